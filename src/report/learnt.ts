// What the terminal and the page both say of learnt delays.
import { sum } from 'simple-statistics';
import { groupBy } from '../core/model/collections.js';
import type { LearnResult, LearntPlace, PointFit } from '../core/study/learn/result.js';
import { directionName, withInterval } from './figures.js';
import type { Words } from './language.js';

export interface TextTable {
  header: string[];
  rows: string[][];
}

/** Weighted by their observations. */
export function meanOver<Row extends { observed: number }>(rows: Row[], value: (row: Row) => number): number {
  return sum(rows.map((row) => row.observed * value(row))) / sum(rows.map(({ observed }) => observed));
}

export function learntVerdict({ points, reached }: LearnResult, { say }: Words): string {
  const miss = (key: 'before_min' | 'after_min'): number =>
    meanOver(points, (point: PointFit) => Math.abs(point[key] - point.recorded_min.mean));
  return say(reached ? 'learn.reached' : 'learn.not-reached', { before: miss('before_min'), after: miss('after_min') });
}

export function daysFinding(
  { day_spread_pct: spread, day_deviation_min: deviation }: LearnResult,
  words: Words,
): string {
  if (!deviation) return words.say('learn.one-day');
  return spread.mean > 0
    ? words.say('learn.days-differ', { spread: withInterval(words, spread, 0), ...deviation })
    : words.say('learn.days-alike', { recorded: deviation.recorded, after: deviation.after });
}

export const placeName = ({ kind, point, to }: LearntPlace, { say }: Words): string =>
  say(`learn.place.${kind}`, { point, to });

/** For each direction and category, the minutes that a recorded train meets on average. */
export function sourcesTable({ places }: LearnResult, words: Words): TextTable {
  const { say, number } = words;
  const groups = groupBy(places, ({ line, direction, category }) => JSON.stringify([line, direction, category]));
  const rows = [...groups.values()].map((group) => {
    const ofKind = (kind: LearntPlace['kind']): LearntPlace[] => group.filter((place) => place.kind === kind);
    const entries = ofKind('entry');
    // Places that only some of the trains pass count for less.
    const trains = Math.max(sum(entries.map(({ observed }) => observed)), ...group.map(({ observed }) => observed));
    const perTrain = (chosen: LearntPlace[], value: (place: LearntPlace) => number): string =>
      number(sum(chosen.map((place) => place.observed * value(place))) / trains, 2);
    const primary = ({ primary_min }: LearntPlace): number => primary_min.mean;
    return [
      directionName(words, group[0]),
      group[0].category,
      String(trains),
      entries.length > 0 ? number(meanOver(entries, primary), 2) : '',
      perTrain(ofKind('dwell'), primary),
      perTrain([...ofKind('running'), ...ofKind('section')], primary),
      perTrain(group, ({ planned_min, least_min }) => (planned_min ?? 0) - (least_min?.mean ?? 0)),
    ];
  });
  const header = (['direction', 'category', 'trains', 'entry', 'dwell', 'running', 'slack'] as const).map((column) =>
    say(`learn.column.${column}`),
  );
  return { header, rows: rows.sort((a, b) => a[0].localeCompare(b[0]) || a[1].localeCompare(b[1])) };
}

export function placesTable(places: LearntPlace[], words: Words): TextTable {
  const { say, number } = words;
  const columns = ['place', 'category', 'observed', 'hindered', 'planned', 'least', 'primary'] as const;
  return {
    header: columns.map((column) => say(`learn.column.${column}`)),
    rows: places.map((place) => [
      placeName(place, words),
      place.category,
      String(place.observed),
      place.kind === 'entry' ? '' : String(place.hindered),
      place.planned_min === null ? '' : number(place.planned_min, 2),
      place.least_min ? withInterval(words, place.least_min, 2) : '',
      withInterval(words, place.primary_min, 2),
    ]),
  };
}

/** The places that cost the recorded trains most: by primary delay, and by time that the timetable lacks. */
export function costliest({ places }: LearnResult, count: number): LearntPlace[] {
  const cost = ({ observed, primary_min, least_min, planned_min }: LearntPlace): number =>
    observed * (primary_min.mean + Math.max(0, (least_min?.mean ?? 0) - (planned_min ?? 0)));
  return places
    .filter((place) => cost(place) > 0)
    .sort((a, b) => cost(b) - cost(a))
    .slice(0, count);
}
