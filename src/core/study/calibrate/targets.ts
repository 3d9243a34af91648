import { mean, sampleCovariance } from 'simple-statistics';
import type { Figure } from '../../analysis/balance/rows.js';
import { estimateOf } from '../../analysis/tally/estimate.js';
import { addSample, emptyMoments } from '../../analysis/tally/moments.js';
import type { Observations } from '../../delays/fit/observed.js';
import { type Message, message } from '../../messages/message.js';
import { FaultList } from '../../model/faults.js';
import { leftOutBecause } from '../../model/records.js';
import type { Category, Scenario } from '../../model/scenario.js';
import { suggestion } from '../../model/suggest.js';
import { clamp, MINUTE, round, TIME_TOLERANCE } from '../../model/units.js';
import { asGiven } from '../phrases.js';

/** Slightly late is over this share of the punctuality limit: 1 min of 5. */
export const SLIGHT = 0.2;
const FEW_TRAINS = 100;
const LONGEST_MEAN_MINUTES = 1440;

/** At the trains' last points. The mean is over all trains, with early ones as 0. */
export interface Performance {
  punctual_pct: number;
  mean_delay_min: number;
}

export type PerformanceFigures = Record<keyof Performance, Figure>;

/** The share of trains that are not punctual, the mean delay in seconds, and the share that are at least slightly late. */
export type Lateness = [late: number, delay: number, slight: number];

/** An estimate of lateness. */
export interface Measured {
  value: Lateness;
  covariance: Lateness[];
  figures: PerformanceFigures;
}

/** How a record is made of a delay, in steps. A train on time to within the arithmetic stays so. */
export const ROUNDINGS = {
  nearest: Math.round,
  down: (steps: number): number => Math.floor(steps + 1e-6),
  up: (steps: number): number => Math.ceil(steps - 1e-6),
};
export type Rounding = keyof typeof ROUNDINGS;

/** Adds a fault if the option `rounding` is none that is known, and returns the list. */
export function checkRounding(rounding: string, faults = new FaultList()): FaultList {
  if (!Object.hasOwn(ROUNDINGS, rounding)) {
    const problem = message('option.impossible', { value: String(rounding) });
    faults.add({ file: 'option rounding' }, undefined, problem, message('calibrate.give-rounding'));
  }
  return faults;
}

/** Trains that share a target, and so a probability and a mean. */
export interface Group {
  /** Null for all trains, where the observations have no categories. */
  name: string | null;
  categories: Category[];
  target: Measured;
  /** Null if the target was given directly. */
  observed: number | null;
  /** The step of the records, in seconds; simulated delays are rounded to it too. */
  resolution: number;
  rounding?: Rounding;
}

export const latenessOf = (delay: number, { punctuality }: Scenario): Lateness => [
  Number(delay > punctuality + TIME_TOLERANCE),
  Math.max(0, delay),
  Number(delay > SLIGHT * punctuality + TIME_TOLERANCE),
];

/** From observed trains or replications, taken as independent. Not `random`, a single sample is exact. */
export function measure(samples: Lateness[], random = true): Measured {
  const columns = [0, 1, 2].map((column) => samples.map((sample) => sample[column]));
  const moments = emptyMoments(2);
  for (const [late, delay] of samples) addSample(moments, Float64Array.of(100 * (1 - late), delay / MINUTE));
  const figure = (index: number, decimals: number, most: number, unseen?: [number, number]): Figure => {
    const { mean, low, high } = estimateOf(moments, index, random, unseen);
    const shown = (value: number): number => round(clamp(value, 0, most), decimals);
    const end = (value?: number): number | null => (value === undefined ? null : shown(value));
    return { mean: shown(mean), ci_low: end(low), ci_high: end(high) };
  };
  return {
    value: columns.map(mean) as Lateness,
    covariance: columns.map((one) =>
      columns.map((other) => (samples.length > 1 ? sampleCovariance(one, other) / samples.length : 0)),
    ) as Measured['covariance'],
    figures: { punctual_pct: figure(0, 2, 100, [0, 100]), mean_delay_min: figure(1, 3, Infinity) },
  };
}

/** `running`: the categories that have counted trains. A given target goes before an observed one. */
export function groupsOf(
  scenario: Scenario,
  running: Category[],
  observations: Observations | undefined,
  given: Record<string, Performance>,
  rounding: Rounding,
): { groups: Group[]; warnings: Message[] } {
  const faults = new FaultList();
  const warnings = [...(observations?.warnings ?? [])];
  const named = (name: string): Category[] => running.filter((category) => category.name === name.normalize('NFC'));
  const names = running.map(({ name }) => name);
  const hint = (name: string): Message => suggestion(name, names, message('calibrate.unknown-category.cure'));
  const groups: Group[] = [];
  checkRounding(rounding, faults);
  for (const [name, { punctual_pct: punctual, mean_delay_min: minutes }] of Object.entries(given)) {
    const refuse = (problem: Message, cure: Message): void =>
      faults.add({ file: 'option target' }, undefined, problem, cure);
    const late = 1 - punctual / 100;
    const least = (late * scenario.punctuality) / MINUTE;
    if (named(name).length === 0) refuse(message('calibrate.unknown-category', { name }), hint(name));
    if (!(punctual >= 0 && punctual <= 100))
      refuse(
        message('calibrate.impossible-punctuality', { name, value: asGiven(punctual) }),
        message('calibrate.impossible-punctuality.cure'),
      );
    else if (!(minutes >= 0 && minutes <= LONGEST_MEAN_MINUTES))
      refuse(
        message('calibrate.impossible-mean', { name, value: asGiven(minutes) }),
        message('study.give-minutes', { most: LONGEST_MEAN_MINUTES }),
      );
    else if (minutes < least)
      refuse(
        message('calibrate.contradiction', { percent: punctual, name, least: round(least, 2), minutes }),
        message('calibrate.contradiction.cure'),
      );
    const target = measure([[late, minutes * MINUTE, late]], false);
    groups.push({ name, categories: named(name), target, observed: null, resolution: 0 });
  }

  const taken = groups.flatMap(({ categories }) => categories);
  for (const { category, delays, resolution } of observations?.categories ?? []) {
    const trains = category === undefined ? message('calibrate.trains') : message('calibrate.trains-of', { category });
    const count = delays.length;
    const categories = category === undefined ? running : named(category);
    if (categories.length === 0)
      warnings.push(message('calibrate.not-counted', { count, trains, hint: hint(category ?? '') }));
    else if (categories.some((observed) => taken.includes(observed)))
      warnings.push(message('calibrate.given-directly', { count, trains }));
    else if (count < 2) warnings.push(message('calibrate.observed-once', { trains }));
    else {
      if (count < FEW_TRAINS) warnings.push(message('calibrate.few-observed', { count, trains }));
      const target = measure(delays.map((delay) => latenessOf(delay, scenario)));
      groups.push({ name: category ?? null, categories, target, observed: count, resolution, rounding });
    }
  }
  for (const each of observations?.leftOut ?? [])
    warnings.push(
      message('calibrate.rows-left-out', { count: each.rows, row: each.first_row, reason: leftOutBecause(each) }),
    );
  if (groups.length === 0 && observations)
    faults.add(
      { file: observations.file },
      undefined,
      message('calibrate.no-observations', {
        names: observations.categories.map(({ category }) => category ?? message('calibrate.one-train')).slice(0, 10),
      }),
      message('calibrate.no-observations.cure', { names }),
    );
  else if (groups.length === 0)
    faults.add({ file: 'calibrate' }, undefined, message('calibrate.no-target'), message('calibrate.no-target.cure'));
  faults.throwIfAny();
  const place = ({ categories }: Group): number => running.indexOf(categories[0]);
  return { groups: groups.sort((a, b) => place(a) - place(b)), warnings };
}
