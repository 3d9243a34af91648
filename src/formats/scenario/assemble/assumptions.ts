import { type Message, message, namesUpTo } from '../../../core/messages/message.js';
import {
  DEFAULT_MINIMUM_DWELL,
  DEFAULT_STOP_PROBABILITY,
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
  used: { defaultCategories: boolean; uncategorised: number; unmeasuredTracks: number },
): Message[] {
  const { points, lines, trains } = scenario;
  const stations = points.filter((point) => point.kind === 'station');
  const trackless = stations.filter((point) => point.tracks.length === 0).length;
  const unplatformed = stations.filter(
    ({ tracks }) => tracks.length > 0 && tracks.every((track) => !track.platformLength),
  );
  const withThroats = points.filter((point) => point.kind !== 'halt');
  const derived = withThroats.filter((point) => !point.routes).map(({ code }) => code);
  const vehicleless = trains.filter((train) => train.vehicle === undefined).length;
  const unlimited = lines.some(
    (line) => line.speeds.every(({ category }) => category) && line.points[0].speedLimit === undefined,
  );
  const defaultDwell = trains.some((train) =>
    train.calls.slice(1, -1).some((call) => call.stop && call.minimumDwell === undefined),
  );
  const candidates: [unknown, Message][] = [
    [
      used.defaultCategories,
      message(
        scenario.delayRules.length > 0 ? 'scenario.assumed.categories-but-delays' : 'scenario.assumed.categories',
      ),
    ],
    [used.uncategorised, message('scenario.assumed.category', { category: FALLBACK_CATEGORY })],
    [
      trackless,
      message('scenario.assumed.tracks', { count: trackless, total: stations.length, length: DEFAULT_TRACK_LENGTH }),
    ],
    [
      used.unmeasuredTracks,
      message('slip.assumed.track-length', { count: used.unmeasuredTracks, length: DEFAULT_TRACK_LENGTH }),
    ],
    [
      derived.length,
      message('routes.assumed', { count: derived.length, total: withThroats.length, names: namesUpTo(12, derived) }),
    ],
    [unplatformed.length, message('scenario.assumed.platforms', { count: unplatformed.length })],
    [lines.some((line) => line.signals.length === 0), message('scenario.assumed.signals', { distance: THROAT_LENGTH })],
    [unlimited, message('scenario.assumed.speed')],
    [lines.every((line) => line.gradients.length === 0), message('scenario.assumed.level')],
    [
      vehicleless,
      message('scenario.assumed.vehicle', {
        count: vehicleless,
        total: trains.length,
        length: GENERIC_VEHICLE.length,
        margin: round(scenario.runningMargin * 100, 1),
      }),
    ],
    [defaultDwell, message('scenario.assumed.dwell', { seconds: DEFAULT_MINIMUM_DWELL })],
    [scenario.leastTimes, message('least-times.assumed')],
    [scenario.daySpread, message('days.assumed', { percent: round((scenario.daySpread ?? 0) * 100, 1) })],
    [
      trains.some(({ calls }) =>
        calls.some((call) => call.optional === 'request' && call.stopProbability === undefined),
      ),
      message('driving.assumed.requests', { percent: 100 * DEFAULT_STOP_PROBABILITY }),
    ],
  ];
  return candidates.filter(([applies]) => applies).map(([, assumption]) => assumption);
}
