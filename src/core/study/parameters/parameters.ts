import { createHash } from 'node:crypto';
import { formatClock, parseClock } from '../../model/clock.js';
import { FaultList } from '../../model/faults.js';
import type { DelayKind, Scenario } from '../../model/scenario.js';
import { suggest } from '../../model/suggest.js';
import { DAY, MINUTE } from '../../model/units.js';
import { type Change, changeCategories, changeDelays, changeMinimumDwell, moveTrain, type Subject } from './changes.js';

/** Values by name: `PARAMETER` for all trains, or `WHO.PARAMETER`. A `start` is a time such as `06:10`. */
export type Parameters = Record<string, number | string>;

interface Definition {
  subjects: ('all' | 'category' | 'train')[];
  range: [number, number];
  change: Change;
  /** More of it means more primary delay. */
  isDelayLevel?: boolean;
  /** The value is a time of day, in seconds. */
  isClock?: boolean;
  /** Why it may find nothing to change. */
  idle?: string;
}

function delayDefinitions(prefix: string, kind: DelayKind): Record<string, Definition> {
  const shared: Omit<Definition, 'range' | 'change'> = {
    subjects: ['all', 'category'],
    isDelayLevel: true,
    idle: `delays.csv has no ${kind} row for these trains`,
  };
  return {
    [`${prefix}delay_probability`]: {
      ...shared,
      range: [0, 1],
      change: changeDelays(kind, (law, probability) => ({ ...law, probability })),
    },
    [`${prefix}delay_mean_min`]: {
      ...shared,
      range: [0, 1440],
      change: changeDelays(kind, (law, mean) => ({
        ...law,
        distribution: { ...law.distribution, mean: mean * MINUTE },
      })),
    },
  };
}

/** They are applied in this order, whatever the order of the flags. */
const DEFINITIONS = new Map<string, Definition>(
  Object.entries<Definition>({
    ...delayDefinitions('', 'entry'),
    ...delayDefinitions('dwell_', 'dwell'),
    ...delayDefinitions('running_', 'running'),
    delay_scale: {
      subjects: ['all', 'category'],
      range: [0, 100],
      isDelayLevel: true,
      change: changeDelays(undefined, ({ probability, distribution: { mean, cap, ...rest } }, scale) => ({
        probability,
        distribution: { ...rest, mean: mean * scale, cap: cap && cap * scale },
      })),
    },
    priority: {
      subjects: ['all', 'category'],
      range: [0, 1e6],
      change: changeCategories((priority) => ({ priority })),
    },
    min_dwell_s: {
      subjects: ['all', 'category', 'train'],
      range: [0, DAY],
      change: changeMinimumDwell,
      idle: 'these trains have no stop on their way',
    },
    start: {
      subjects: ['train'],
      range: [0, 2 * DAY],
      isClock: true,
      change: (scenario, time, { train }) => moveTrain(scenario, train as string, (start) => time - start),
    },
    shift_min: {
      subjects: ['train'],
      range: [-1440, 1440],
      change: (scenario, minutes, { train }) => moveTrain(scenario, train as string, () => minutes * MINUTE),
    },
  }),
);

export const PARAMETER_NAMES = [...DEFINITIONS.keys()];

export type Refuse = (problem: string, cure: string) => undefined;

export const refuser =
  (faults: FaultList, file: string): Refuse =>
  (problem, cure) =>
    void faults.add({ file }, undefined, problem, cure);

export interface Parameter extends Definition {
  subject: Subject;
  rank: number;
}

export function findParameter(
  { trains, name: scenario }: Scenario,
  name: string,
  refuse: Refuse,
): Parameter | undefined {
  const dot = name.lastIndexOf('.');
  const key = name.slice(dot + 1);
  const definition = DEFINITIONS.get(key);
  if (!definition) return refuse(`there is no parameter "${key}"`, suggest(key, PARAMETER_NAMES, 'Give a parameter'));
  const { subjects } = definition;
  const found = (subject: Subject, narrowness: number): Parameter => ({
    ...definition,
    subject,
    rank: 3 * PARAMETER_NAMES.indexOf(key) + narrowness,
  });
  if (dot < 0)
    return subjects.includes('all')
      ? found({}, 0)
      : refuse('it does not say which train', `Put the train first, such as ${trains[0].name}.${key}`);
  const who = name.slice(0, dot).normalize('NFC');
  const categories = subjects.includes('category') ? trains.map((train) => train.category) : [];
  const names = subjects.includes('train') ? trains.map((train) => train.name) : [];
  if (categories.includes(who)) return found({ category: who }, 1);
  if (names.includes(who)) return found({ train: who }, 2);
  const wanted = subjects.filter((subject) => subject !== 'all').join(' or ');
  return refuse(
    `no ${wanted} "${who}" runs in "${scenario}"`,
    suggest(who, new Set([...categories, ...names]), `Name a ${wanted}`),
  );
}

/** A number with a decimal point or comma; NaN for other text, and for `1,200`, which could mean two things. */
export function numberOf(given: number | string): number {
  if (typeof given === 'number') return given;
  const text = String(given).trim();
  const isNumber = /^[+-]?(\d+[.,]?\d*|[.,]\d+)$/.test(text) && !/^[+-]?[1-9]\d{0,2},\d{3}$/.test(text);
  return isNumber ? Number(text.replace(',', '.')) : NaN;
}

export function readValue({ isClock, range }: Parameter, given: number | string, refuse: Refuse): number | undefined {
  const value = isClock ? (parseClock(String(given)) ?? NaN) : numberOf(given);
  if (value >= range[0] && value <= range[1]) return value;
  const cure = isClock ? 'Give a time up to 48:00, such as 06:10' : `Give a number from ${range[0]} to ${range[1]}`;
  return refuse(`it cannot be "${given}"`, cure);
}

export const shownValue = ({ isClock }: Parameter, value: number): number | string =>
  isClock ? formatClock(value) : value;

export const describeParameters = (set: Parameters): string =>
  Object.entries(set)
    .map(([name, value]) => `${name} = ${value}`)
    .join(', ');

/**
 * A copy of the scenario with parameters overridden and a hash of its own, and the values as they were understood.
 * Throws an InputError with all that is wrong.
 */
export function setParameters(
  original: Scenario,
  given: Parameters = {},
  optionOf: (name: string) => string = () => 'set',
): { scenario: Scenario; set: Parameters } {
  const faults = new FaultList();
  const settings = Object.entries(given).flatMap(([name, text]) => {
    const refuse = refuser(faults, `option ${optionOf(name)} ${name}`);
    const parameter = findParameter(original, name, refuse);
    const value = parameter && readValue(parameter, text, refuse);
    return parameter && value !== undefined ? [{ name, parameter, value, refuse }] : [];
  });
  settings.sort((a, b) => a.parameter.rank - b.parameter.rank || (a.name < b.name ? -1 : 1));
  let scenario = original;
  for (const { parameter, value, refuse } of settings)
    scenario =
      parameter.change(scenario, value, parameter.subject) ??
      refuse(`it would change nothing: ${parameter.idle}`, 'Leave it out, or add what it is to change') ??
      scenario;
  faults.throwIfAny();
  const set = Object.fromEntries(settings.map(({ name, parameter, value }) => [name, shownValue(parameter, value)]));
  if (settings.length === 0) return { scenario, set };
  const hash = createHash('sha256')
    .update(JSON.stringify([original.hash, set]))
    .digest('hex');
  return { scenario: { ...scenario, hash }, set };
}
