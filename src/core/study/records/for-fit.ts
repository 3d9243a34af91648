// Which delays of the records a fit is made to.
import { type Observations, observationsOf, type Sighting } from '../../delays/fit/observed.js';
import type { FitOptions } from '../../delays/fit/result.js';
import { message } from '../../messages/message.js';
import { followsTrains, journeyKey, type Records } from '../../model/records.js';
import type { Model } from '../../plan/model.js';
import { matchRecords, type RecordedRun } from './match.js';
import { routesOf, type Stop, stopsOf } from './stops.js';

type Kind = NonNullable<FitOptions['kind']>;

const gain = (from: number | undefined, to: number | undefined): Sighting['delay'] =>
  from === undefined || to === undefined ? 'no-gain' : to - from;

const delayAt = ({ delay, departureDelay, arrivalDelay }: Stop): number =>
  (delay ?? departureDelay ?? arrivalDelay) as number;

function sightingsOfRun({ run, arrival, departure, rows }: RecordedRun, kind: Kind, hasEvents: boolean): Sighting[] {
  const { timings, visits } = run.path;
  return timings.flatMap(({ point, visit, isHalt, stops }, timing) => {
    if (rows[timing].length === 0) return [];
    const next = visits[visit + 1];
    let delay: Sighting['delay'];
    if (kind === 'entry') delay = timing === 0 ? (departure[0] as number) : 'not-entry';
    else if (!next || (kind === 'running' ? isHalt : !stops)) delay = 'no-gain';
    else if (!hasEvents) delay = (arrival[timing] ?? departure[timing]) as number;
    else
      delay =
        kind === 'dwell' ? gain(arrival[timing], departure[timing]) : gain(departure[timing], arrival[next.timing]);
    const sources = rows[timing].map(({ source }) => source);
    return [{ category: run.category.name, point, towards: next?.station.point.code, delay, sources }];
  });
}

function sightingsByPoint(stops: Stop[], kind: Kind, hasEvents: boolean): Sighting[] {
  const routes = routesOf(stops);
  const at = new Map(stops.map((stop) => [`${journeyKey(stop)}\n${stop.point}`, stop]));
  // Unnamed trains may run either way.
  const nextOf = ({ train, point }: Stop): string | undefined => {
    const route = train === '' ? [] : (routes.get(train) ?? []);
    return route.includes(point) ? route[route.indexOf(point) + 1] : undefined;
  };
  return stops.map((stop) => {
    const { category, point, sources, arrivalDelay, departureDelay } = stop;
    const towards = nextOf(stop);
    let delay: Sighting['delay'] = delayAt(stop);
    if (point === '') delay = 'unnamed';
    else if (hasEvents && kind === 'dwell') delay = gain(arrivalDelay, departureDelay);
    else if (hasEvents && kind === 'running')
      delay = gain(departureDelay, at.get(`${journeyKey(stop)}\n${towards}`)?.arrivalDelay);
    return { category, point, towards, delay, sources };
  });
}

/** By category; and by point and direction where rows follow trains along, so that no train counts twice in one fit. */
export function observationsToFit(
  records: Records,
  model: Model | undefined,
  { kind = 'entry', byPoint, resolution }: FitOptions & { resolution?: number },
): Observations {
  const hasEvents = records.rows.some(({ delay }) => delay === undefined);
  const isFollowed = followsTrains(records);
  const assumptions = hasEvents && kind !== 'entry' ? [message('fit.assumed.gains')] : [];
  const doubts = isFollowed && !hasEvents && kind !== 'entry' ? [message('fit.not-gains')] : [];
  let observations: Observations;
  if (model) {
    const matched = matchRecords(model, records);
    observations = observationsOf(
      matched,
      matched.runs.flatMap((run) => sightingsOfRun(run, kind, hasEvents)),
      resolution,
    );
  } else {
    const stops = stopsOf(records);
    const isByPoint = isFollowed || byPoint;
    const sightings = isByPoint
      ? sightingsByPoint(stops.rows, kind, hasEvents)
      : stops.rows.map((stop): Sighting => {
          const { category, sources, arrivalDelay, departureDelay } = stop;
          const ofStop = kind === 'dwell' ? gain(arrivalDelay, departureDelay) : 'no-gain';
          return { category, sources, delay: hasEvents && kind !== 'entry' ? ofStop : delayAt(stop) };
        });
    observations = observationsOf(stops, sightings, resolution);
    if (sightings.some(({ towards }) => towards !== undefined)) assumptions.push(message('fit.assumed.next-point'));
    if (isFollowed && kind === 'entry') doubts.push(message('fit.not-all-entries'));
  }
  return { ...observations, assumptions, warnings: [...doubts, ...observations.warnings] };
}
