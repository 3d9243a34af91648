import { DISPATCH_RULES, type DispatchRuleName } from '../../dispatch/rules.js';
import { FaultList } from '../../model/faults.js';
import { LIMITS } from '../../model/limits.js';
import { suggest } from '../../model/suggest.js';

export const METHODS = ['network', 'section'] as const;
export type Method = (typeof METHODS)[number];

export interface RunOptions {
  /** Default `network`. `section` simulates each line track alone, as TK-SIM does. */
  method?: Method;
  /** Default 500, or 1 without randomness. With `precision`, the least number. */
  replications?: number;
  /** Go on until every section's total is known to so many per cent. */
  precision?: number;
  /** Where `precision` gives up. Default 50,000, or `replications` if that is more. */
  maxReplications?: number;
  /** Any whole number. Default 1. */
  seed?: number;
  /** Threads, if the executor has any. By default as many as there are cores and memory for, once the run proves long enough to pay for them. */
  workers?: number;
  /** False for no random delays. */
  random?: boolean;
  /** Entry delays in minutes, in place of the drawn ones, by the name of a run or of a whole series. */
  delays?: Record<string, number>;
  /** Default `weighted`. */
  dispatch?: DispatchRuleName;
  /** The replication, from 1, whose events and occupations the result is to hold. */
  trace?: number;
  /** Stops the run, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  onProgress?: (done: number, total: number) => void;
}

/** All that decides what happens in a replication, besides the scenario. */
export type Conditions = Required<Pick<RunOptions, 'method' | 'seed' | 'random' | 'delays' | 'dispatch'>>;

const DEFAULT_REPLICATIONS = 500;
const DEFAULT_CAP = 50_000;
const MOST_WORKERS = 256;
const LONGEST_DELAY_MINUTES = 1440;

/** Fills in the defaults, or throws an InputError with all that is wrong. */
export function resolveOptions(options: RunOptions): { conditions: Conditions; replications: number; cap: number } {
  const { method = 'network', seed = 1, random = true, delays = {}, dispatch = 'weighted', workers, trace } = options;
  const { precision, maxReplications } = options;
  // A cap below the usual number lowers that too; a faulty cap is reported once, below.
  const usual = Math.min(DEFAULT_REPLICATIONS, Math.max(1, Math.floor(maxReplications || DEFAULT_REPLICATIONS)));
  const { replications = random ? usual : 1 } = options;
  const faults = new FaultList();
  const reject = (option: string, value: unknown, cure: string): void =>
    faults.add({ file: `option ${option}` }, undefined, `it cannot be ${value}`, cure);
  const wholeNumbers: [string, number | undefined, number, number][] = [
    ['replications', replications, 1, LIMITS.replications],
    ['max-replications', maxReplications, replications, LIMITS.replications],
    ['seed', seed, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER],
    ['workers', workers, 1, MOST_WORKERS],
    ['trace', trace, 1, Math.max(1, replications)],
  ];
  for (const [option, value, least, most] of wholeNumbers) {
    if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) continue;
    reject(option, value, option === 'seed' ? 'Give a whole number' : `Give a whole number from ${least} to ${most}`);
  }
  if (precision !== undefined && !(precision > 0 && precision <= 100))
    reject('precision', precision, 'Give a percentage above 0, such as 5');
  if (precision === undefined && maxReplications !== undefined)
    reject(
      'max-replications',
      'given without a precision',
      'Give a precision too, or a number of replications instead',
    );
  if (!METHODS.includes(method)) reject('method', method, suggest(String(method), METHODS, 'Give a method'));
  if (!DISPATCH_RULES.includes(dispatch))
    reject('dispatch', dispatch, suggest(String(dispatch), DISPATCH_RULES, 'Give a rule'));
  for (const [train, minutes] of Object.entries(delays)) {
    if (!(minutes >= 0 && minutes <= LONGEST_DELAY_MINUTES))
      reject('delay', `${minutes} for "${train}"`, `Give 0 to ${LONGEST_DELAY_MINUTES} minutes`);
  }
  faults.throwIfAny();
  const cap =
    precision === undefined || !random ? replications : (maxReplications ?? Math.max(DEFAULT_CAP, replications));
  return { conditions: { method, seed, random, delays, dispatch }, replications, cap };
}
