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

/** Block signals work like an electronic route with no switch. */
export const BLOCK_TIMES = ELECTRONIC;

/** The part d: a moving train's driver sights the signal, a standing train is dispatched. */
export const SIGHTING_TIME = 0.2 * MINUTE;
export const DISPATCH_TIME = 0.3 * MINUTE;

/** p + d: from the order to set a route until the train may act on it. */
export function routeLead(times: InterlockingTimes, switches: number, standing: boolean): number {
  return times.setting + times.settingPerSwitch * switches + (standing ? DISPATCH_TIME : SIGHTING_TIME);
}

export const BLOCK_LEAD = routeLead(BLOCK_TIMES, 0, false);
