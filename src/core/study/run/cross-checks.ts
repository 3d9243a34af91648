import { type GuessTrial, guessName } from '../../analysis/balance/guesses.js';
import type { BalanceRow, LinkRow } from '../../analysis/balance/rows.js';
import { ratingName } from '../../analysis/balance/verdict.js';
import { pointNamesOf } from '../../analysis/timetable/places.js';
import { type Message, message, namesUpTo } from '../../messages/message.js';
import type { Link } from '../../model/scenario.js';
import { alternativesOf } from '../guesses/alternatives.js';
import { type Base, type GuessThreads, tryGuesses } from '../guesses/trials.js';
import type { Means } from '../jobs/batches.js';
import type { RunOptions } from '../jobs/options.js';
import { type SectionMethodResult, sectionMethodOf, usesDefaultLimits } from './section-verdict.js';
import { plannedSettlingOf, type Settling, settlingOf } from './warnings.js';

const MOST_POINTS_NAMED = 5;

export interface RunMeans extends Means {
  guessThreads?: GuessThreads;
}

/** What further runs tell of a result. A stored result may lack them. */
export interface CrossChecks {
  /** Each guess that the scenario leans on, with the ratings that it decides. */
  guesses?: GuessTrial[];
  /** The scenario's links and the inferred turnarounds, if there are any of those. */
  offered_links?: LinkRow[];
  /** With the network method and TK-SIM's limits. */
  section_method?: SectionMethodResult;
}

const linkRow = ({ fromTrain, toTrain, point, kind, minimum, maxWait }: Link, inferred: boolean): LinkRow => ({
  from_train: fromTrain,
  to_train: toTrain,
  point,
  kind,
  min_s: minimum,
  max_wait_s: maxWait ?? null,
  inferred,
});

function warningsOn({ guess, points, cells, replications }: GuessTrial, names: Map<string, string>): Message[] {
  const nameOf = (code: string): string => names.get(code) ?? code;
  if (replications === 0) return [message('guess.untried-warning', { guess: guessName(guess) })];
  if (guess !== 'turnarounds' || cells.length === 0) return [];
  const [{ from, to, category, rating, trial_rating }] = cells;
  return [
    message('unlinked.changes-ratings', {
      points: namesUpTo(MOST_POINTS_NAMED, points.map(nameOf)),
      count: cells.length,
      from: nameOf(from),
      to: nameOf(to),
      category,
      rating: ratingName(rating),
      other: ratingName(trial_rating),
    }),
  ];
}

/** What the cross-checks add to a result. */
interface Findings {
  checks: CrossChecks;
  balance: BalanceRow[];
  settling: Settling;
  assumptions: Message[];
  warnings: Message[];
}

export function withoutCrossChecks({ replicator, balance }: Base): Findings {
  const assumptions = [message('cross-checks.skipped')];
  return { checks: {}, balance, settling: plannedSettlingOf(replicator), assumptions, warnings: [] };
}

/** Asks whether a run's delays settle, which of its ratings rest on guesses, and what the section method says. */
export async function crossCheck(
  base: Base,
  { workers, signal, onCrossCheck }: RunOptions,
  { executor, guessThreads }: RunMeans,
): Promise<Findings> {
  const { replicator, replications } = base;
  const { model, conditions } = replicator;
  const alternatives = alternativesOf(model, conditions);
  const hasSectionVerdict = conditions.method === 'network' && usesDefaultLimits(model);
  let done = 0;
  const onDone = (): void => onCrossCheck?.(done++, 1 + alternatives.length + Number(hasSectionVerdict));
  const side = { workers, signal, executor, onDone };
  onDone();
  const settling = await settlingOf(replicator, signal);
  onDone();
  const { trials, marks } = await tryGuesses(alternatives, base, side, guessThreads);
  const links = alternatives.find(({ guess }) => guess === 'turnarounds')?.scenario.links;
  const given = model.scenario.links.length;
  return {
    checks: {
      guesses: trials,
      ...(links && { offered_links: links.map((link, index) => linkRow(link, index >= given)) }),
      ...(hasSectionVerdict && { section_method: await sectionMethodOf(replicator, replications, side) }),
    },
    balance: base.balance.map((row, index) => ({ ...row, guesses: marks[index] })),
    settling,
    assumptions: links ? [message('unlinked.offered', { count: links.length - given })] : [],
    warnings: trials.flatMap((trial) => warningsOn(trial, pointNamesOf(model.scenario))),
  };
}
