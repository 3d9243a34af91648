import { DISPATCH_RULES, type DispatchRuleName } from '../../dispatch/rules.js';
import { type Message, message } from '../../messages/message.js';
import { FaultList } from '../../model/faults.js';
import { LIMITS } from '../../model/limits.js';
import { suggestion } from '../../model/suggest.js';
import { asGiven } from '../phrases.js';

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
  /** Entry delays in minutes, in place of the drawn ones, by the name of a run or of a whole series. Negative down to `early_min`. */
  delays?: Record<string, number>;
  /** Default `weighted`. */
  dispatch?: DispatchRuleName;
  /** The replication, from 1, whose events and occupations the result is to hold. */
  trace?: number;
  /** False to skip the further runs that test for overload, try the guesses and give the section method's verdict. */
  crossChecks?: boolean;
  /** Stops the run, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  onProgress?: (done: number, total: number) => void;
  onCrossCheck?: (done: number, total: number) => void;
}

/** All that decides what happens in a replication, besides the scenario. */
export interface Conditions extends Required<Pick<RunOptions, 'method' | 'seed' | 'random' | 'delays' | 'dispatch'>> {
  /** Whether each replication has a warm-up of its own, even where it could share one. */
  alone?: boolean;
  /** Whether delays are drawn freely, or stratified. Scenarios that are to share their luck need the same. */
  freeDraws?: boolean;
  /** For the trial of derived throats. */
  freeThroats?: boolean;
  /** The names of runs that do not run, as on a recorded day. */
  absent?: string[];
  /** Levels of the day in place of the drawn ones, which the replications take in turn. */
  dayLevels?: number[];
}

export const DEFAULT_REPLICATIONS = 500;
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
  const refuse = (option: string, problem: Message, cure: Message): void =>
    faults.add({ file: `option ${option}` }, undefined, problem, cure);
  const reject = (option: string, value: unknown, cure: Message): void =>
    refuse(option, message('option.impossible', { value: asGiven(value) }), cure);
  const wholeNumbers: [string, number | undefined, number, number][] = [
    ['replications', replications, 1, LIMITS.replications],
    ['max-replications', maxReplications, replications, LIMITS.replications],
    ['seed', seed, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER],
    ['workers', workers, 1, MOST_WORKERS],
    ['trace', trace, 1, Math.max(1, replications)],
  ];
  for (const [option, value, least, most] of wholeNumbers) {
    if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) continue;
    reject(
      option,
      value,
      option === 'seed'
        ? message('study.give-whole-number')
        : message('study.give-whole-number-between', { least, most }),
    );
  }
  if (precision !== undefined && !(precision > 0 && precision <= 100))
    reject('precision', precision, message('study.give-percentage'));
  if (precision === undefined && maxReplications !== undefined)
    refuse('max-replications', message('study.cap-alone'), message('study.cap-alone.cure'));
  if (!METHODS.includes(method))
    reject('method', method, suggestion(String(method), METHODS, message('study.give-method')));
  if (!DISPATCH_RULES.includes(dispatch))
    reject('dispatch', dispatch, suggestion(String(dispatch), DISPATCH_RULES, message('study.give-rule')));
  for (const [train, minutes] of Object.entries(delays)) {
    // How early a train may be depends on its category, which the replicator knows.
    if (!(Number.isFinite(minutes) && minutes <= LONGEST_DELAY_MINUTES))
      refuse(
        'delay',
        message('study.impossible-delay', { minutes: asGiven(minutes), train }),
        message('study.give-minutes', { most: LONGEST_DELAY_MINUTES }),
      );
  }
  faults.throwIfAny();
  const cap =
    precision === undefined || !random ? replications : (maxReplications ?? Math.max(DEFAULT_CAP, replications));
  return { conditions: { method, seed, random, delays, dispatch }, replications, cap };
}
