import { sum } from 'simple-statistics';
import type { Figure } from '../../analysis/balance/rows.js';
import { NORMAL_975, unseenChance } from '../../analysis/tally/estimate.js';
import { clamp, MINUTE } from '../../model/units.js';
import { dot, type Problem, search, slopesAt, solveNormal } from './search.js';
import type { Group, Lateness, Measured } from './targets.js';
import type { Entry } from './trials.js';

// Punctuality and mean delay do not settle two parameters. For exponential delays and a limit T, the late share over the
// mean delay is exp(−T/m) / m, which peaks at m = T: one mean below T and one above give the same two figures. So the
// share of slightly late trains joins them where it was observed, and otherwise both solutions are looked for.

export const LEAST: Entry = [0.001, 0.1 * MINUTE];
export const MOST: Entry = [1, 120 * MINUTE];
/** The search starts no lower, as the slopes vanish with the delays. */
const LEAST_START: Entry = [0.1, 2 * MINUTE];
/** Misses are logarithms of ratios, in which the problem is nearly linear. This is added first, so that 0 has one. */
const OFFSET: Lateness = [0.01, 0.1 * MINUTE, 0.01];
/** A miss of less than this ratio never counts, whatever the sampling error. */
const LEAST_ERROR = 0.003;
/** A target with a greater standard error than this ratio weighs less in the search. */
const VAGUE = 0.3;
/** The search ends when every miss is within this share of its standard error. */
const CLOSE = 0.2;
/** A parameter with a smaller slope than the root of this counts as unknown, to a factor of e to `UNKNOWN`. */
const FLAT = 1e-6;
const UNKNOWN = 10;
/** A parameter is poorly determined if it could be off by this factor. */
export const POOR = 1.5;
/** Two solutions are one if their means are within this factor. */
const SAME = 1.2;

export const digits = (value: number): number => Number(value.toPrecision(4));

/** Rounded as they are written, so that the file gives the figures shown. */
const entriesOf = (parameters: number[]): Entry[] =>
  Array.from({ length: parameters.length / 2 }, (_, index) => [
    digits(Math.exp(parameters[2 * index])),
    digits(Math.exp(parameters[2 * index + 1]) / MINUTE) * MINUTE,
  ]);

export const missesOf = ({ target }: Group, { value }: Measured): number[] =>
  OFFSET.map((offset, index) => Math.log((value[index] + offset) / (target.value[index] + offset)));

const relativeCovariance = ({ covariance, value }: Measured, i: number, j: number): number =>
  covariance[i][j] / (value[i] + OFFSET[i]) / (value[j] + OFFSET[j]);

/** A share of none or all of the observed trains shows no spread, and yet is not exact. */
function unseenVariance({ target, observed }: Group, figure: number): number {
  const [share, offset] = [target.value[figure], OFFSET[figure]];
  if (observed === null || figure === 1 || (share > 0 && share < 1)) return 0;
  return (Math.log((Math.abs(share - unseenChance(observed)) + offset) / (share + offset)) / NORMAL_975) ** 2;
}

/** Of two of a group's misses, from the observations and the simulation. */
const covarianceOf = (group: Group, simulated: Measured, i: number, j: number): number =>
  relativeCovariance(group.target, i, j) +
  relativeCovariance(simulated, i, j) +
  (i === j ? LEAST_ERROR ** 2 + unseenVariance(group, i) : 0);

const weightOf = (group: Group, figure: number): number =>
  Math.min(1, VAGUE / Math.sqrt(relativeCovariance(group.target, figure, figure) + unseenVariance(group, figure)));

const weightedMissesOf = (group: Group, simulated: Measured): number[] =>
  missesOf(group, simulated).map((miss, figure) => miss * weightOf(group, figure));

/** The misses in standard errors. */
const scoresOf = (group: Group, simulated: Measured): number[] =>
  missesOf(group, simulated).map(
    (miss, figure) => Math.abs(miss) / Math.sqrt(covarianceOf(group, simulated, figure, figure)),
  );

/** By the intervals that are printed, which allow for few trains and a long tail as a standard error does not. */
function isWithinIntervals(one: Figure, other: Figure): boolean {
  const [low, high] = one.mean < other.mean ? [one, other] : [other, one];
  return (
    high.mean - low.mean <= Math.hypot((low.ci_high ?? low.mean) - low.mean, high.mean - (high.ci_low ?? high.mean))
  );
}

/** Whether punctuality and mean delay are both within sampling error. */
export function isReached(group: Group, simulated: Measured): boolean {
  const scores = scoresOf(group, simulated);
  return (['punctual_pct', 'mean_delay_min'] as const).every(
    (name, figure) =>
      scores[figure] <= NORMAL_975 || isWithinIntervals(group.target.figures[name], simulated.figures[name]),
  );
}

interface Match {
  entries: Entry[];
  /** By parameter: the factor that its 95 % interval reaches to either side. */
  spreads: number[];
  alternatives: (Entry | undefined)[];
  /** By group: whether the observed share of slightly late trains is missed. */
  misshapen: boolean[];
}

export class Matcher {
  private readonly tried = new Map<string, Measured[]>();
  /** By group: whether the share of slightly late trains is matched too. */
  private shaped: boolean[];

  constructor(
    private readonly groups: Group[],
    private readonly punctuality: number,
    private readonly trial: (entries: Entry[]) => Promise<Measured[]>,
  ) {
    this.shaped = groups.map(({ observed }) => observed !== null);
  }

  get trials(): number {
    return this.tried.size;
  }

  async simulate(entries: Entry[]): Promise<Measured[]> {
    const measured = this.tried.get(String(entries)) ?? (await this.trial(entries));
    this.tried.set(String(entries), measured);
    return measured;
  }

  async match(start: Entry[]): Promise<Match> {
    const { groups } = this;
    let entries = await this.searchFrom(
      start.map((entry) => entry.map((value, parameter) => Math.max(value, LEAST_START[parameter])) as Entry),
    );
    let reached = await this.reachedBy(entries);
    // Where the family cannot give all three figures, the two targets go first.
    if (this.shaped.some((shaped, index) => shaped && !reached[index])) {
      this.shaped = this.shaped.map((shaped, index) => shaped && reached[index]);
      entries = await this.searchFrom(entries);
      reached = await this.reachedBy(entries);
    }

    let alternatives: Match['alternatives'] = [];
    const doubtful = groups.map(({ observed }, index) => observed === null || !reached[index]);
    if (doubtful.includes(true)) {
      const mirrored = entries.map(([probability, mean], index): Entry => {
        const other = doubtful[index] ? clamp(this.punctuality ** 2 / mean, LEAST[1], MOST[1]) : mean;
        return [(probability * mean) / other, other];
      });
      const others = await this.searchFrom(mirrored);
      const alsoReached = await this.reachedBy(others);
      const differs = (index: number): boolean =>
        Math.abs(Math.log(others[index][1] / entries[index][1])) > Math.log(SAME);
      alternatives = others.map((other, index) =>
        doubtful[index] && reached[index] && alsoReached[index] && differs(index) ? other : undefined,
      );
      if (sum(alsoReached.map(Number)) > sum(reached.map(Number)))
        [entries, alternatives] = [others, alternatives.map((other, index) => other && entries[index])];
    }
    alternatives = await this.withNeighbours(entries, alternatives);
    const after = await this.simulate(entries);
    const misshapen = groups.map(
      (group, index) => group.observed !== null && scoresOf(group, after[index])[2] > NORMAL_975,
    );
    return { entries, alternatives, misshapen, spreads: await this.spreadsAt(entries) };
  }

  /**
   * Near the peak, a long ridge of parameters meets two figures, and rough slopes can hide that. So groups that have no
   * third figure are tried with their mean held well to either side.
   */
  private async withNeighbours(entries: Entry[], known: Match['alternatives']): Promise<Match['alternatives']> {
    const found = entries.map((_, index) => known[index]);
    const reached = await this.reachedBy(entries);
    for (const factor of [POOR, 1 / POOR]) {
      const open = entries.map((_, index) => reached[index] && !this.shaped[index] && !found[index]);
      if (!open.includes(true)) break;
      const problem = this.problemFrom(
        entries.map(([probability, mean], index) =>
          open[index] ? [probability / factor, mean * factor] : [probability, mean],
        ),
      );
      problem.start.forEach((value, place) => {
        if (place % 2 === 1 && open[(place - 1) / 2]) problem.bounds[place] = [value, value];
      });
      const others = entriesOf(await search(problem));
      (await this.reachedBy(others)).forEach((also, index) => {
        if (also && open[index] && others[index][1] !== entries[index][1]) found[index] = others[index];
      });
    }
    return found;
  }

  private async reachedBy(entries: Entry[]): Promise<boolean[]> {
    return (await this.simulate(entries)).map((measured, index) => isReached(this.groups[index], measured));
  }

  private problemFrom(start: Entry[]): Problem {
    let latest: Measured[] = [];
    const byGroup = (figures: typeof missesOf): number[] =>
      this.groups.flatMap((group, index) =>
        figures(group, latest[index]).map((value, figure) => (figure < 2 || this.shaped[index] ? value : 0)),
      );
    return {
      start: start.flatMap((entry) =>
        entry.map((value, parameter) => Math.log(clamp(value, LEAST[parameter], MOST[parameter]))),
      ),
      bounds: start.flatMap(() =>
        LEAST.map((least, parameter): [number, number] => [Math.log(least), Math.log(MOST[parameter])]),
      ),
      misses: async (parameters) => {
        latest = await this.simulate(entriesOf(parameters));
        return byGroup(weightedMissesOf);
      },
      isCloseEnough: () => byGroup(scoresOf).every((score) => score <= CLOSE),
    };
  }

  private async searchFrom(start: Entry[]): Promise<Entry[]> {
    return entriesOf(await search(this.problemFrom(start)));
  }

  /** By the delta method: the misses' sampling errors, carried through the least-squares solution. */
  private async spreadsAt(entries: Entry[]): Promise<number[]> {
    const problem = this.problemFrom(entries);
    const slopes = await slopesAt(problem, problem.start);
    const simulated = await this.simulate(entries);
    return slopes.map((_, parameter) => {
      const inverse = solveNormal(
        slopes,
        FLAT,
        slopes.map((_, other) => Number(other === parameter)),
      );
      let variance = (FLAT * UNKNOWN) ** 2 * dot(inverse, inverse);
      this.groups.forEach((group, index) => {
        const weights = OFFSET.map(
          (_, figure) =>
            weightOf(group, figure) *
            dot(
              inverse,
              slopes.map((column) => column[OFFSET.length * index + figure]),
            ),
        );
        variance += dot(
          weights,
          weights.map((_, i) => sum(weights.map((weight, j) => weight * covarianceOf(group, simulated[index], i, j)))),
        );
      });
      return Math.exp(NORMAL_975 * Math.sqrt(variance));
    });
  }
}
