import type { Interlocking } from '../model/scenario.js';
import { MINUTE } from '../model/units.js';

/** The parts r and p of an interval j1 + r + p + j2 + d, in seconds. */
export interface InterlockingTimes {
  release: number;
  setting: number;
  settingPerSwitch: number;
}

const ELECTRONIC: InterlockingTimes = { release: 0.1 * MINUTE, setting: 0.1 * MINUTE, settingPerSwitch: 0.1 * MINUTE };

export const INTERLOCKING_TIMES: Record<Interlocking, InterlockingTimes> = {
  electronic: ELECTRONIC,
  // No figure is published for relay interlockings.
  relay: ELECTRONIC,
  electromechanical: { release: 0.35 * MINUTE, setting: 1.05 * MINUTE, settingPerSwitch: 0 },
  // Only the sum of 2 min is published; it is split as for electromechanical.
  manual: { release: 0.5 * MINUTE, setting: 1.5 * MINUTE, settingPerSwitch: 0 },
};

/** The part p, for a route over so many switches. */
export function settingTime(times: InterlockingTimes, switches: number): number {
  return times.setting + times.settingPerSwitch * switches;
}
