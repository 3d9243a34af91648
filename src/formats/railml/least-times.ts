// What a train's legs take at the least, and the top speed that they imply.
import { DEFAULT_RUNNING_MARGIN, GENERIC_VEHICLE } from '../../core/model/defaults.js';
import { KMH, MINUTE, round } from '../../core/model/units.js';
import type { RowData } from '../scenario/load.js';
import type { Journey } from './journeys.js';
import type { Ocp } from './ocps.js';
import type { RailmlLine } from './topology.js';
import type { Visit } from './visits.js';

const SPEED_STEP_KMH = 10;
/** A shunting move has time to spare, which says nothing of how fast it clears a switch. */
const LOWEST_SPEED = 40 * KMH;
const SHORTEST_MIN = 0.01;

/** The planned running time to the next visit, less the default margin. */
function timeLessMargin(from: Visit, to: Visit): number {
  const planned = (to.arrival ?? to.departure ?? NaN) - (from.departure ?? from.arrival ?? NaN);
  return planned * (1 - DEFAULT_RUNNING_MARGIN);
}

/** A train whose speed is a guess is also held to its timetable, as one without a vehicle is. */
export function leastTimeRows(journeys: Journey[], speedGuessed: Set<Journey>): RowData<'least-times'>[] {
  return journeys.flatMap((journey) => {
    const legs = new Map<string, RowData<'least-times'> & { running_min: number }>();
    journey.visits.slice(1).forEach((to, index) => {
      const from = journey.visits[index];
      const time = from.leastRunningTime ?? (speedGuessed.has(journey) ? timeLessMargin(from, to) : NaN);
      const row = { from: from.ocp.code, to: to.ocp.code, train: journey.name, running_min: round(time / MINUTE, 3) };
      const key = `${row.from}\n${row.to}`;
      if (row.running_min >= SHORTEST_MIN && row.running_min < (legs.get(key)?.running_min ?? Infinity))
        legs.set(key, row);
    });
    return [...legs.values()];
  });
}

/** The lowest round speed, in km/h, at which each leg can be run in its least time. NaN if that cannot be told. */
export function speedNeeded({ visits }: Journey, lines: RailmlLine[], acceleration: number, braking: number): number {
  const positionOn = ({ points }: RailmlLine, place: Ocp): number =>
    points.find(({ ocp }) => ocp === place)?.position ?? NaN;
  const speeds = visits.slice(1).map((to, index) => {
    const from = visits[index];
    const length =
      lines.map((line) => Math.abs(positionOn(line, to.ocp) - positionOn(line, from.ocp))).find(Boolean) ??
      from.distance ??
      NaN;
    const time = from.leastRunningTime ?? timeLessMargin(from, to);
    // Solves time = length / speed + loss · speed, where the loss is that of starting and stopping.
    const loss = (Number(from.stop) / acceleration + Number(to.stop) / braking) / 2;
    return (2 * length) / (time + Math.sqrt(time ** 2 - 4 * loss * length));
  });
  const speed = Math.max(LOWEST_SPEED, ...speeds);
  return speed <= GENERIC_VEHICLE.maxSpeed ? Math.ceil(round(speed / KMH, 3) / SPEED_STEP_KMH) * SPEED_STEP_KMH : NaN;
}
