import { clamp, MINUTE, round } from '../../model/units.js';
import type { Model } from '../../plan/model.js';
import { endsOf, parallelLineOf, type Way } from '../../railway/layout.js';
import { estimateOf } from '../tally/estimate.js';
import type { Measures } from '../tally/measures.js';
import { rootOf } from '../tally/roots.js';
import { causeOf, RUN_SUMS, type Tally } from '../tally/tally.js';
import { pointNamesOf } from '../timetable/places.js';
import { ratingOf } from './rating.js';
import type {
  BalanceRow,
  CategoryRow,
  CauseRow,
  ConnectionRow,
  Figure,
  PointDelayRow,
  RootCauseRow,
  SectionRow,
  TrainDelayRow,
} from './rows.js';

const MINUTE_DECIMALS = 4;
/** Causes are many and small, and must still add up. */
const CAUSE_DECIMALS = 6;
const PERCENT_DECIMALS = 1;

/** What the replications of a run come to. */
export interface Summary {
  totals: {
    trains: number;
    knock_on_min: Figure;
    /** Each train's knock-on times its priority. */
    weighted_knock_on_min: Figure;
    connections_kept_pct: Figure | null;
  };
  /** With disruptions: the time from their end until no train feels them, and how often that was not reached. */
  recovery: { recovery_min: Figure; unrecovered_pct: number } | null;
  balance: BalanceRow[];
  sections: SectionRow[];
  categories: CategoryRow[];
  train_delays: TrainDelayRow[];
  causes: CauseRow[];
  root_causes: RootCauseRow[];
  connections: ConnectionRow[];
  /** Absent from results that earlier releases stored. */
  point_delays?: PointDelayRow[];
}

const placeOf = (way: Way): Pick<SectionRow, 'line' | 'direction'> => ({
  line: way.section.line.name,
  direction: way.direction,
});

/** The size of a cell's loss in one replication, weighted by size: ΣE[x²] / ΣE[x]. Absent if there was none. */
function lossSize({ ways }: Measures, { moments: { mean, variance } }: Tally): number | undefined {
  let [sum, squares] = [0, 0];
  for (const { knockOn } of ways.flatMap(({ cells }) => cells)) {
    sum += mean[knockOn];
    squares += variance[knockOn] + mean[knockOn] ** 2;
  }
  return sum > 0 ? squares / sum : undefined;
}

/** Reads a tally out as rows. */
export class Summariser {
  private readonly random: boolean;
  private readonly largestDelay: number;
  private loss: { replications: number; size: number } | undefined;

  constructor(
    private readonly model: Model,
    private readonly measures: Measures,
    private readonly tally: Tally,
    random: boolean,
  ) {
    const laws = model.chances
      .flatMap(({ entry, dwell = [], running = [], legs = [] }) => [
        entry,
        ...dwell,
        ...running,
        ...[...legs].map(([, leg]) => leg.chance),
      ])
      .flatMap((chance) => (chance && chance.law.probability > 0 ? [chance.law] : []));
    this.largestDelay = laws.reduce((most, { distribution }) => Math.max(most, distribution.mean), 0);
    this.random = random && this.largestDelay > 0;
  }

  /** From the tally as it now stands, since it grows between readings. */
  private get usualLoss(): number {
    const { count } = this.tally.moments;
    if (this.loss?.replications !== count)
      this.loss = { replications: count, size: lossSize(this.measures, this.tally) ?? this.largestDelay };
    return this.loss.size;
  }

  summary(): Summary {
    const { measures, tally } = this;
    const connections = measures.links.reduce((sum, link) => sum + link.connections.length, 0);
    const unrecovered = round((100 * tally.unrecovered) / tally.moments.count, PERCENT_DECIMALS);
    return {
      totals: {
        trains: measures.runs.length,
        knock_on_min: this.knockOn(),
        weighted_knock_on_min: this.minutes(measures.weightedKnockOn),
        connections_kept_pct: connections > 0 ? this.percent(measures.connectionsKept, connections) : null,
      },
      recovery: measures.disrupted
        ? { recovery_min: this.minutes(measures.recovery), unrecovered_pct: unrecovered }
        : null,
      balance: this.balance(),
      sections: this.sections(),
      categories: this.categories(),
      train_delays: this.trainDelays(),
      causes: this.causes(),
      root_causes: this.rootCauses(),
      connections: this.connections(),
      point_delays: this.pointDelays(),
    };
  }

  knockOn(): Figure {
    return this.minutes(this.measures.knockOn);
  }

  /** Knock-on before the first station, which is in no balance: its mean in seconds, by that station. */
  approachKnockOn(): Map<string, number> {
    const sums = new Map<string, number>();
    for (const [key, sum] of this.tally.causes) {
      const { way, kind } = causeOf(key, this.model);
      if (kind !== 'approach') continue;
      const { from } = endsOf(this.model.railway.ways[way]);
      sums.set(from, (sums.get(from) ?? 0) + sum / this.tally.moments.count);
    }
    return sums;
  }

  /** The counted trains that a climb brought down to a crawl in some replication. */
  crawlers(): string[] {
    return this.measures.runs.filter((_, index) => this.runMean(index, 'crawled') > 0).map(({ run }) => run.name);
  }

  /** The counted trains that were put together in a siding in some replication. */
  shunted(): string[] {
    return this.measures.runs.filter((_, index) => this.runMean(index, 'shunted') > 0).map(({ run }) => run.name);
  }

  private figure(measure: number, scale: number, decimals: number, [least, most]: [number, number]): Figure {
    const { moments } = this.tally;
    // What never varied still might: a share over its whole range, a time by a loss like those seen elsewhere.
    const ceiling = Number.isFinite(most) ? most / scale : moments.mean[measure] + this.usualLoss;
    const { mean, low, high } = estimateOf(moments, measure, this.random, [
      Math.min(0, moments.mean[measure]),
      ceiling,
    ]);
    const shown = (value: number): number => round(clamp(value * scale, least, most), decimals);
    return {
      mean: shown(mean),
      ci_low: low === undefined ? null : shown(low),
      ci_high: high === undefined ? null : shown(high),
    };
  }

  private minutes(measure: number, trains = 1, least = 0): Figure {
    return this.figure(measure, 1 / MINUTE / trains, MINUTE_DECIMALS, [least, Infinity]);
  }

  private percent(measure: number, whole: number, most = 100): Figure {
    return this.figure(measure, 100 / whole, PERCENT_DECIMALS, [0, most]);
  }

  private runMean(index: number, sum: (typeof RUN_SUMS)[number]): number {
    return this.tally.runSums[index * RUN_SUMS.length + RUN_SUMS.indexOf(sum)] / this.tally.moments.count;
  }

  private balance(): BalanceRow[] {
    return this.measures.ways
      .flatMap(({ cells }) => cells)
      .map(({ way, category, trains, knockOn }) => {
        const { mean, ci_low, ci_high } = this.minutes(knockOn, trains);
        const balance = this.percent(knockOn, trains * category.limit, Infinity);
        return {
          ...endsOf(way),
          category: category.name,
          trains,
          knock_on_min: mean,
          ci_low_min: ci_low,
          ci_high_min: ci_high,
          limit_min: round(category.limit / MINUTE, MINUTE_DECIMALS),
          balance_pct: balance.mean,
          rating: ratingOf(balance.mean),
          uncertain: ratingOf(balance.ci_low ?? 0) !== ratingOf(balance.ci_high ?? Infinity),
          ...placeOf(way),
        };
      });
  }

  sections(): SectionRow[] {
    return this.measures.ways.map(({ way, trains, knockOn }) => {
      const { mean, ci_low, ci_high } = this.minutes(knockOn);
      return {
        ...endsOf(way),
        trains,
        total_knock_on_min: mean,
        ci_low_min: ci_low,
        ci_high_min: ci_high,
        ...placeOf(way),
        from_name: way.from.station.point.name,
        to_name: way.to.station.point.name,
      };
    });
  }

  private categories(): CategoryRow[] {
    return this.measures.categories.map((measured) => {
      const trains = measured.runs.length;
      const [knockOn, gained, punctual] = [
        this.minutes(measured.knockOn, trains),
        this.minutes(measured.gained, trains, -Infinity),
        this.percent(measured.punctual, trains),
      ];
      return {
        category: measured.category.name,
        trains,
        knock_on_min: knockOn.mean,
        knock_on_ci_low_min: knockOn.ci_low,
        knock_on_ci_high_min: knockOn.ci_high,
        delay_gained_min: gained.mean,
        delay_gained_ci_low_min: gained.ci_low,
        delay_gained_ci_high_min: gained.ci_high,
        punctual_pct: punctual.mean,
        punctual_ci_low_pct: punctual.ci_low,
        punctual_ci_high_pct: punctual.ci_high,
      };
    });
  }

  private trainDelays(): TrainDelayRow[] {
    return this.measures.runs.map(({ run, knockOn }, index) => {
      const minutes = (sum: (typeof RUN_SUMS)[number]): number =>
        round(this.runMean(index, sum) / MINUTE, MINUTE_DECIMALS);
      const { ci_low, ci_high } = this.minutes(knockOn);
      return {
        train: run.name,
        category: run.category.name,
        entry_delay_min: minutes('entry'),
        primary_min: minutes('primary'),
        knock_on_min: minutes('knockOn'),
        timetable_min: minutes('timetable'),
        recovered_min: minutes('recovered'),
        exit_delay_min: minutes('exit'),
        punctual_pct: round(100 * this.runMean(index, 'punctual'), PERCENT_DECIMALS),
        knock_on_ci_low_min: ci_low,
        knock_on_ci_high_min: ci_high,
      };
    });
  }

  pointDelays(): PointDelayRow[] {
    const { pointSums, moments } = this.tally;
    const minutes = (sum: number, trains: number): number | null =>
      trains > 0 ? round(sum / trains / moments.count / MINUTE, MINUTE_DECIMALS) : null;
    return this.measures.points.cells.map(
      ({ point, direction, category, trains, arrivals, departures, firstSum, line }) => ({
        point,
        direction,
        category: category.name,
        trains,
        arrival_delay_min: minutes(pointSums[firstSum], arrivals),
        departure_delay_min: minutes(pointSums[firstSum + 1], departures),
        punctual_pct: round((100 * pointSums[firstSum + 2]) / trains / moments.count, PERCENT_DECIMALS),
        line,
      }),
    );
  }

  /** Means in minutes, the largest first. */
  private ranked(sums: Map<number, number>): [number, number][] {
    return [...sums]
      .map(([key, sum]): [number, number] => [key, round(sum / this.tally.moments.count / MINUTE, CAUSE_DECIMALS)])
      .filter(([, mean]) => mean > 0)
      .sort((a, b) => b[1] - a[1] || a[0] - b[0]);
  }

  private causes(): CauseRow[] {
    const { runs, railway } = this.model;
    return this.ranked(this.tally.causes).map(([key, mean]) => {
      const { cause, affected, way, kind } = causeOf(key, this.model);
      const ends = endsOf(railway.ways[way]);
      return {
        cause_train: runs[cause].name,
        affected_train: runs[affected].name,
        ...(kind === 'approach' ? { from: '', to: ends.from } : ends),
        knock_on_min: mean,
        kind,
        ...(kind !== 'approach' && parallelLineOf(railway.ways[way])),
      };
    });
  }

  private rootCauses(): RootCauseRow[] {
    const { runs, railway } = this.model;
    return this.ranked(this.tally.roots).map(([key, mean]) => {
      const { run, kind, way } = rootOf(key, this.model);
      const place = kind === 'entry' ? { from: runs[run].train.calls[0].point, to: '' } : endsOf(railway.ways[way]);
      return {
        train: runs[run].name,
        kind,
        ...place,
        knock_on_min: mean,
        ...(place.to && parallelLineOf(railway.ways[way])),
      };
    });
  }

  private connections(): ConnectionRow[] {
    const names = pointNamesOf(this.model.scenario);
    return this.measures.links.map(({ link, connections, kept }) => {
      const { fromTrain, toTrain, point } = this.model.scenario.links[link];
      const { mean, ci_low, ci_high } = this.percent(kept, connections.length);
      return {
        from_train: fromTrain,
        to_train: toTrain,
        point,
        connections: connections.length,
        kept_pct: mean,
        ci_low_pct: ci_low,
        ci_high_pct: ci_high,
        point_name: names.get(point),
      };
    });
  }
}
