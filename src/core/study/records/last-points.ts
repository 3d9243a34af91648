// Each train's delay at its last point.
import { type Observations, observationsOf } from '../../delays/fit/observed.js';
import { message, namesUpTo } from '../../messages/message.js';
import { last } from '../../model/collections.js';
import { followsTrains, type Records } from '../../model/records.js';
import type { Model, TrainRun } from '../../plan/model.js';
import { routesOf, type Stop, stopsOf } from './stops.js';
import { Timetable } from './timetable.js';

const MOST_NAMES = 8;

const endOf = (run: TrainRun): string => last(run.path.timings).point;

/** Needs neither days nor the scenario's names, but uses those where they are. */
export function lastPoints(records: Records, model: Model, resolution?: number): Observations {
  const stops = stopsOf(records);
  const timetable = new Timetable(model);
  const ends = new Set(model.runs.map(endOf));
  const routes = routesOf(stops.rows);
  const isKnown = (name: string): boolean => timetable.pointNamed(name) !== undefined;
  const knowsPoints = stops.rows.some(({ point }) => isKnown(point));
  const isLast = ({ day, train, point: name }: Stop): boolean => {
    const point = timetable.pointNamed(name);
    const runs = timetable.runsNamed(train);
    if (knowsPoints && runs) return runs.some((run) => endOf(run) === point);
    const route = (routes.get(train) ?? []).filter((each) => !knowsPoints || isKnown(each));
    if (train !== '') return name === last(route);
    return knowsPoints ? ends.has(point as string) : day === '' || name === last(route);
  };
  const kept = new Set(followsTrains(records) ? stops.rows.filter(isLast) : stops.rows);
  const observations = observationsOf(
    stops,
    stops.rows.map((stop) => {
      const { category, sources, delay, arrivalDelay, departureDelay } = stop;
      return {
        category,
        sources,
        delay: kept.has(stop) ? ((delay ?? arrivalDelay ?? departureDelay) as number) : 'not-last',
      };
    }),
    resolution,
  );
  const elsewhere = [...new Set([...kept].map(({ point }) => point))].filter(
    (name) => name !== '' && !ends.has(timetable.pointNamed(name) as string),
  );
  if (elsewhere.length > 0)
    observations.warnings.push(message('calibrate.not-ends', { points: namesUpTo(MOST_NAMES, elsewhere) }));
  return observations;
}
