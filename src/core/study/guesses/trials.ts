import { changedCell, type GuessedCell, type GuessTrial } from '../../analysis/balance/guesses.js';
import type { BalanceRow } from '../../analysis/balance/rows.js';
import { message } from '../../messages/message.js';
import { english } from '../../messages/wording.js';
import { InputError } from '../../model/faults.js';
import { clamp } from '../../model/units.js';
import { workOf } from '../../plan/model.js';
import { type SideJobs, tallyAside } from '../jobs/batches.js';
import { drawsFreely } from '../jobs/chain/stride.js';
import { JobRunner } from '../jobs/job.js';
import { Replicator } from '../jobs/replicator.js';
import type { Alternative } from './alternatives.js';

/** The trials share this part of their run's work, and so many train-sections besides, which take a moment. */
const WORK_SHARE = 0.2;
const SPARE_WORK = 30_000;
/** A trial is left out if the deadlock guard needs more than this for a train-section. */
const SCANS_PER_SECTION = 50;
const LEAST_REPLICATIONS = 10;
const MOST_REPLICATIONS = 2000;

function replicationsOf({ model }: Replicator, replications: number, trials: number): number {
  const each = Math.floor((WORK_SHARE * replications + SPARE_WORK / workOf(model)) / trials);
  return Math.min(replications, clamp(each, LEAST_REPLICATIONS, MOST_REPLICATIONS));
}

/** How many replications a run must keep for its trials. */
export const sampledOf = (replicator: Replicator, replications: number): number =>
  replicationsOf(replicator, replications, 1);

/** A finished run, with the cells' knock-on in its first replications. */
export interface Base {
  replicator: Replicator;
  replications: number;
  balance: BalanceRow[];
  samples: Float64Array[];
}

export interface GuessTask extends Pick<Alternative, 'scenario' | 'conditions' | 'model'> {
  replications: number;
}

/** By replication, the knock-on of each cell; undefined if the trial cannot be run. */
export type Tried = Float64Array[] | undefined;

/** Works out trials side by side, if that pays for ones that take about `milliseconds` each. Else it gives undefined. */
export type GuessThreads = (tasks: GuessTask[], milliseconds: number, side: SideJobs) => Promise<Tried[] | undefined>;

function runnerOf({ scenario, conditions, model, replications: sampled }: GuessTask): JobRunner | undefined {
  try {
    const replicator = new Replicator(scenario, conditions, model);
    const runner = new JobRunner({ scenarios: [scenario], conditions, sampled }, [replicator]);
    // Many sets that shuttle all day with nowhere to stand make one search go through the whole day.
    const scans = SCANS_PER_SECTION * (workOf(replicator.model) + SPARE_WORK);
    return replicator.sections || replicator.engine.runsWithin(scans) ? runner : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export async function samplesOf(task: GuessTask, side: SideJobs): Promise<Tried> {
  const runner = runnerOf(task);
  return runner && (await tallyAside(runner, task.replications, side)).samples;
}

/** A trial tells how long the next will take. Trials of many batches are better shared out batch by batch. */
async function tryAll(tasks: GuessTask[], batchSize: number, side: SideJobs, threads?: GuessThreads): Promise<Tried[]> {
  const all: Tried[] = [];
  for (const task of tasks) {
    const started = performance.now();
    all.push(await samplesOf(task, side));
    const others = tasks.slice(all.length);
    if (task.replications > batchSize * others.length) continue;
    const rest = await threads?.(others, performance.now() - started, side);
    if (rest) return [...all, ...rest];
  }
  return all;
}

/** The run's own samples with the luck of a trial. One that brings the first links draws otherwise than the run did. */
async function samplesLike(task: GuessTask, { replicator, samples }: Base, side: SideJobs): Promise<Tried> {
  const { model, conditions } = replicator;
  const freeDraws = drawsFreely(task.scenario, task.conditions);
  if (!conditions.random || freeDraws === drawsFreely(model.scenario, conditions)) return samples;
  const own = { ...task, scenario: model.scenario, model, conditions: { ...conditions, freeDraws } };
  return samplesOf(own, { ...side, onDone: () => undefined });
}

/** Runs each alternative on the draws of the first replications. Also gives each row's guesses, as balance.csv has them. */
export async function tryGuesses(
  alternatives: Alternative[],
  base: Base,
  side: SideJobs,
  threads?: GuessThreads,
): Promise<{ trials: GuessTrial[]; marks: string[] }> {
  const { replicator, replications, balance } = base;
  const count = replicationsOf(replicator, replications, alternatives.length);
  const cells = replicator.tallier.measures.ways.flatMap((way) => way.cells);
  // An alternative has the same trains on the same ways, and so the same cells.
  const balancesIn = (kept: Float64Array[], index: number): number[] =>
    kept.slice(0, count).map((sample) => (100 * sample[index]) / (cells[index].trains * cells[index].category.limit));
  const marks = balance.map((): string[] => []);
  const trials: GuessTrial[] = [];
  const tasks = alternatives.map((alternative) => ({ ...alternative, replications: count }));
  for (const [at, tried] of (await tryAll(tasks, replicator.batchSize, side, threads)).entries()) {
    const { guess, points, description } = alternatives[at];
    const samples = tried && (await samplesLike(tasks[at], base, side));
    const changed = balance.flatMap((row, index): GuessedCell[] => {
      const cell = tried && samples && changedCell(row, balancesIn(samples, index), balancesIn(tried, index));
      if (cell) marks[index].push(guess);
      return cell ? [cell] : [];
    });
    const sizeOf = (cell: GuessedCell): number => Math.abs(cell.trial_pct - cell.balance_pct);
    const told = samples ? description : message('guess.untried');
    trials.push({
      guess,
      points,
      replications: samples ? count : 0,
      cells: changed.sort((a, b) => sizeOf(b) - sizeOf(a)),
      text: english(told),
      message: told,
    });
  }
  return { trials, marks: marks.map((guesses) => guesses.join(' ')) };
}
