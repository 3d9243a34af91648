import jStat from 'jstat';
import { mean, sampleVariance } from 'simple-statistics';
import { dayLevelAt } from '../../delays/days.js';
import { clamp } from '../../model/units.js';
import type { Comparison } from './statistics.js';

const LARGEST_SPREAD = 1.5;
/** Days are taken to differ only if chance alone would spread them so widely less often than this. */
const SIGNIFICANCE = 0.1;
const DAMPING = 0.7;

/** The variance of so many days, over the true one, stays under this in a share of cases. */
const varianceRatio = (share: number, days: number): number =>
  (2 * jStat.gammapinv(share, (days - 1) / 2)) / (days - 1);

/** Levels that cover good and bad days evenly, in an order that has nothing in common with that of the recorded days. */
export function evenLevels(spread: number, count: number): number[] {
  const golden = (Math.sqrt(5) - 1) / 2;
  const ranks = Array.from({ length: count }, (_, rank) => rank).sort(
    (a, b) => ((a * golden) % 1) - ((b * golden) % 1),
  );
  const levels = ranks.map((rank) => dayLevelAt(spread, (rank + 0.5) / count));
  const average = mean(levels);
  return levels.map((level) => level / average);
}

/** Finds the spread of the days' levels with which daily mean delays differ as much as the recorded ones. */
export class DaySpread {
  spread = 0;
  /** The variance of daily means over their squared mean: as recorded, and by the trains' luck alone. */
  private recorded = 0;
  private byLuck = 0;
  private days = 0;

  learn({ recorded, simulated }: Comparison): void {
    this.days = recorded.days.length;
    if (this.days < 2 || mean(recorded.days) === 0 || mean(simulated.days) === 0) return;
    const [real, made] = [recorded, simulated].map(({ days }) => sampleVariance(days) / mean(days) ** 2);
    this.recorded = real;
    if (this.spread === 0) {
      this.byLuck = made;
      // The simulated variance is uncertain too.
      const days = 1 + 1 / (1 / (this.days - 1) + 1 / (simulated.days.length - 1));
      if (real > made * varianceRatio(1 - SIGNIFICANCE, days)) this.spread = Math.sqrt(real - made);
    } else {
      const ratio = (real - this.byLuck) / Math.max(made - this.byLuck, Number.EPSILON);
      this.spread *= clamp(ratio, 1 / 4, 4) ** (DAMPING / 2);
    }
    this.spread = Math.min(this.spread, LARGEST_SPREAD);
  }

  /** A 95 % interval, as if daily means were normal; none where no spread was found. */
  get interval(): [number, number] | undefined {
    if (this.spread === 0) return undefined;
    const at = (share: number): number => {
      const beyondLuck = Math.max(0, this.recorded / varianceRatio(share, this.days) - this.byLuck);
      return this.spread * Math.sqrt(beyondLuck / (this.recorded - this.byLuck));
    };
    return [at(0.975), at(0.025)];
  }
}
