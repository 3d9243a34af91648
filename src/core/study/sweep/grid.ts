import { FaultList, optionError } from '../../model/faults.js';
import type { Scenario } from '../../model/scenario.js';
import { MINUTE, round } from '../../model/units.js';
import {
  findParameter,
  numberOf,
  type Parameter,
  type Parameters,
  type Refuse,
  readValue,
  refuser,
  shownValue,
} from '../parameters/parameters.js';

/** By parameter: a list of values, or text: `FROM:TO:STEP`, or values with commas between. */
export type Variations = Record<string, string | (number | string)[]>;

export interface Axis {
  name: string;
  values: (number | string)[];
  isDelayLevel: boolean;
}

const MOST_POINTS = 1000;
/** Drops the noise of adding steps such as 0.1. */
const STEP_DECIMALS = 9;

function rangeOf(parameter: Parameter, text: string, refuse: Refuse): number[] | undefined {
  const parts = parameter.isClock ? (/^(\d+:\d\d):(\d+:\d\d):([^:]+)$/.exec(text)?.slice(1) ?? []) : text.split(':');
  const example = parameter.isClock ? '06:00:06:10:2, with the step in minutes' : '0:2:0.5';
  if (parts.length !== 3) return refuse(`"${text}" is not FROM:TO:STEP`, `Write it like ${example}`);
  const [from, to] = parts.slice(0, 2).map((part) => readValue(parameter, part, refuse));
  const step = numberOf(parts[2]) * (parameter.isClock ? MINUTE : 1);
  if (!(step > 0)) return refuse(`the step cannot be "${parts[2]}"`, 'Give a number above 0');
  if (from === undefined || to === undefined) return undefined;
  if (to < from) return refuse('the range ends before it starts', 'Give the lower value first');
  const length = Math.floor(round((to - from) / step, STEP_DECIMALS)) + 1;
  if (length > MOST_POINTS) return refuse(`it has ${length} values, more than ${MOST_POINTS}`, 'Take a longer step');
  return Array.from({ length }, (_, index) => round(from + index * step, STEP_DECIMALS));
}

function valuesOf(parameter: Parameter, given: Variations[string], refuse: Refuse): number[] {
  const list = (items: (number | string)[]): number[] =>
    items.flatMap((item) => readValue(parameter, item, refuse) ?? []);
  if (Array.isArray(given)) return given.length > 0 ? list(given) : (refuse('it has no values', 'Give some') ?? []);
  const text = String(given).trim();
  const isRange = parameter.isClock ? /^[^,;]*(:[^,;]*){3}/.test(text) : text.includes(':');
  if (isRange) return rangeOf(parameter, text, refuse) ?? [];
  const values = list(text.split(text.includes(';') ? ';' : ','));
  // `0,5,1,5` is most likely two numbers with decimal commas.
  if (new Set(values).size < values.length)
    refuse('it has a value twice', 'Give each once; with decimal commas, put semicolons between the values');
  return values;
}

export function axesOf(scenario: Scenario, vary: Variations, set: Parameters): Axis[] {
  const faults = new FaultList();
  const axes = Object.entries(vary).flatMap(([name, given]): Axis[] => {
    const refuse = refuser(faults, `option vary ${name}`);
    if (Object.hasOwn(set, name)) refuse('it is both set and varied', 'Leave one of the two out');
    const parameter = findParameter(scenario, name, refuse);
    if (!parameter) return [];
    const values = [...new Set(valuesOf(parameter, given, refuse))].sort((a, b) => a - b);
    return [
      { name, values: values.map((value) => shownValue(parameter, value)), isDelayLevel: !!parameter.isDelayLevel },
    ];
  });
  faults.throwIfAny();
  if (axes.length === 0) throw optionError('option vary', 'nothing is varied', 'Give one, such as delay_scale=0:2:0.5');
  const points = axes.reduce((product, { values }) => product * values.length, 1);
  if (points > MOST_POINTS)
    throw optionError('option vary', `the grid has ${points} points, more than ${MOST_POINTS}`, 'Take longer steps');
  return axes;
}

/** Every combination; the last axis changes fastest. */
export const gridOf = (axes: Axis[]): Parameters[] =>
  axes.reduce<Parameters[]>(
    (grid, { name, values }) => grid.flatMap((point) => values.map((value) => ({ ...point, [name]: value }))),
    [{}],
  );
