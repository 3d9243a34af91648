import {
  DEFAULT_MINIMUM_DWELL,
  DEFAULT_TRACK_LENGTH,
  GENERIC_VEHICLE,
  THROAT_LENGTH,
} from '../../../core/model/defaults.js';
import type { Scenario } from '../../../core/model/scenario.js';
import { round } from '../../../core/model/units.js';
import { FALLBACK_CATEGORY } from './trains.js';

/** The defaults that this scenario leans on, so that whoever signs the result knows what was not given. */
export function listAssumptions(
  scenario: Scenario,
  used: { defaultCategories: boolean; uncategorised: number },
): string[] {
  const { points, lines, trains } = scenario;
  const stations = points.filter((point) => point.kind === 'station');
  const trackless = stations.filter((point) => point.tracks.length === 0).length;
  const unplatformed = stations.filter(
    ({ tracks }) => tracks.length > 0 && tracks.every((track) => !track.platformLength),
  );
  const vehicleless = trains.filter((train) => train.vehicle === undefined).length;
  const unlimited = lines.some((line) => line.speeds.length === 0 && line.points[0].speedLimit === undefined);
  const defaultDwell = trains.some((train) =>
    train.calls.slice(1, -1).some((call) => call.stop && call.minimumDwell === undefined),
  );
  const candidates: [unknown, string][] = [
    [
      used.defaultCategories,
      `Priorities, entry delays${scenario.delayRules.length > 0 ? ' not in delays.csv' : ''} and limits are TK-SIM's, as there is no categories.csv.`,
    ],
    [used.uncategorised, `No train has a category, so all count as ${FALLBACK_CATEGORY}.`],
    [
      trackless,
      `${trackless} of ${stations.length} stations have default tracks: ${DEFAULT_TRACK_LENGTH} m, with platforms, no turnout speed.`,
    ],
    [
      unplatformed.length,
      `${unplatformed.length} stations list no platform, so passenger trains may stop on any of their tracks.`,
    ],
    [
      lines.some((line) => line.signals.length === 0),
      `Where no signals are given, exit signals stand at the track ends and home signals ${THROAT_LENGTH} m further out.`,
    ],
    [unlimited, "Where no line speed is given, the vehicle's own is the limit."],
    [lines.every((line) => line.gradients.length === 0), 'The track is level.'],
    [
      vehicleless,
      `${vehicleless} of ${trains.length} trains have no vehicle: they are ${GENERIC_VEHICLE.length} m long, and can run ${round(scenario.runningMargin * 100, 1)} % faster than timetabled.`,
    ],
    [defaultDwell, `Where min_dwell_s is blank, a late train cuts its stop to ${DEFAULT_MINIMUM_DWELL} s.`],
  ];
  return candidates.filter(([applies]) => applies).map(([, sentence]) => sentence);
}
