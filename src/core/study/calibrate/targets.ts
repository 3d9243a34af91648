import { mean, sampleCovariance } from 'simple-statistics';
import type { Figure } from '../../analysis/balance/rows.js';
import { addSample, emptyMoments, estimateOf } from '../../analysis/tally/moments.js';
import { leftOutBecause, type Observations } from '../../delays/fit/observed.js';
import { english } from '../../messages/wording.js';
import { FaultList } from '../../model/faults.js';
import type { Category, Scenario } from '../../model/scenario.js';
import { suggest } from '../../model/suggest.js';
import { clamp, MINUTE, round, TIME_TOLERANCE } from '../../model/units.js';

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

/** From independent samples: observed trains, or replications. Not `random`, a single sample is exact. */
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
): { groups: Group[]; warnings: string[] } {
  const faults = new FaultList();
  const warnings = (observations?.warnings ?? []).map(english);
  const named = (name: string): Category[] => running.filter((own) => own.name === name.normalize('NFC'));
  const names = running.map(({ name }) => name);
  const hint = (name: string): string => suggest(name, names, 'Name a category that has trains');
  const groups: Group[] = [];
  if (!Object.hasOwn(ROUNDINGS, rounding))
    faults.add({ file: 'option rounding' }, undefined, `it cannot be ${rounding}`, 'Give nearest, down or up');
  for (const [name, { punctual_pct: punctual, mean_delay_min: minutes }] of Object.entries(given)) {
    const refuse = (problem: string, cure: string): void =>
      faults.add({ file: 'option target' }, undefined, problem, cure);
    const late = 1 - punctual / 100;
    const least = (late * scenario.punctuality) / MINUTE;
    if (named(name).length === 0) refuse(`no counted train is of the category "${name}"`, hint(name));
    if (!(punctual >= 0 && punctual <= 100))
      refuse(`the punctuality of "${name}" cannot be ${punctual}`, 'Give 0 to 100 %');
    else if (!(minutes >= 0 && minutes <= LONGEST_MEAN_MINUTES))
      refuse(`the mean delay of "${name}" cannot be ${minutes}`, `Give 0 to ${LONGEST_MEAN_MINUTES} minutes`);
    else if (minutes < least)
      refuse(
        `with ${punctual} % of "${name}" punctual, the others alone make a mean delay of over ${round(least, 2)} min, not ${minutes}`,
        'Give the punctuality in per cent, and check punctuality_min',
      );
    const target = measure([[late, minutes * MINUTE, late]], false);
    groups.push({ name, categories: named(name), target, observed: null, resolution: 0 });
  }

  const taken = groups.flatMap(({ categories }) => categories);
  for (const { category, delays, resolution } of observations?.categories ?? []) {
    const label = category === undefined ? 'trains' : `trains of "${category}"`;
    const categories = category === undefined ? running : named(category);
    if (categories.length === 0)
      warnings.push(
        `Left out: ${delays.length} observed ${label}, as the scenario counts none. ${hint(category ?? '')}`,
      );
    else if (categories.some((own) => taken.includes(own)))
      warnings.push(`Left out: ${delays.length} observed ${label}, as a target was given directly.`);
    else if (delays.length < 2) warnings.push(`Left out: the ${label}, as only one was observed.`);
    else {
      if (delays.length < FEW_TRAINS)
        warnings.push(`Only ${delays.length} ${label} were observed: the target is rough.`);
      const target = measure(delays.map((delay) => latenessOf(delay, scenario)));
      groups.push({ name: category ?? null, categories, target, observed: delays.length, resolution, rounding });
    }
  }
  for (const { reason, rows, first_row } of observations?.leftOut ?? [])
    warnings.push(`Left out: ${rows} of the rows, from row ${first_row} (${english(leftOutBecause(reason))}).`);
  if (groups.length === 0 && observations)
    faults.add(
      { file: observations.file },
      undefined,
      `no category with counted trains has two observations; the file has ${observations.categories
        .map((own) => own.category ?? 'one train')
        .slice(0, 10)
        .join(', ')}`,
      `Use the scenario's categories: ${names.join(', ')}`,
    );
  else if (groups.length === 0)
    faults.add(
      { file: 'calibrate' },
      undefined,
      'there is nothing to match',
      'Give a file of observed delays, or --target',
    );
  faults.throwIfAny();
  const place = ({ categories }: Group): number => running.indexOf(categories[0]);
  return { groups: groups.sort((a, b) => place(a) - place(b)), warnings };
}
