import { getOrCreate, groupBy, leastBy } from '../../model/collections.js';
import { type LeftOut, type PointRecord, plainName } from '../../model/records.js';
import { DAY, MINUTE } from '../../model/units.js';
import { type Model, plannedAt, type TrainRun } from '../../plan/model.js';
import { countedSpan } from '../../plan/services.js';

/** Public and working times differ by up to this much. A greater gap means another timetable. */
export const PLANNED_TOLERANCE = 2 * MINUTE;

export type Event = 'arrival' | 'departure';

/** A run, as it is repeated `shift` later by a timetable that has a period. */
export interface Occurrence {
  run: TrainRun;
  shift: number;
}

/** A row at a point of the scenario. */
export interface Placed {
  row: PointRecord;
  point: string;
}

export function plannedTime(run: TrainRun, timing: number, event: Event): number {
  return plannedAt(run, run.path.timings[timing][`${event}Node`]);
}

export const withinDay = (gap: number): number => gap - DAY * Math.round(gap / DAY);

/** How much later the row plans an event than the scenario does; undefined if it does not say. */
export function plannedGap(
  row: PointRecord,
  { run, shift }: Occurrence,
  timing: number,
  event: Event,
): number | undefined {
  const planned = event === 'arrival' ? row.plannedArrival : row.plannedDeparture;
  return planned === undefined ? undefined : withinDay(planned - shift - plannedTime(run, timing, event));
}

/** The events that a run has at a timing. */
export const eventsAt = (run: TrainRun, timing: number): Event[] =>
  timing === 0 ? ['departure'] : timing === run.path.timings.length - 1 ? ['arrival'] : ['arrival', 'departure'];

/** How far the row's planned times are from a timing's; undefined if it has none to compare. */
export function distanceTo(row: PointRecord, occurrence: Occurrence, timing: number): number | undefined {
  const gaps = eventsAt(occurrence.run, timing).flatMap((event) => plannedGap(row, occurrence, timing, event) ?? []);
  if (gaps.length === 0) return undefined;
  // A lone time may be that of either event.
  return (row.delay === undefined ? Math.max : Math.min)(...gaps.map(Math.abs));
}

export const timingsAt = (run: TrainRun, point: string): number[] =>
  run.path.timings.flatMap((timing, index) => (timing.point === point ? [index] : []));

/** Finds by the name as typed; failing that, by its plain form, if only one has it. */
function finder<Item>(entries: [name: string, item: Item][]): (name: string) => Item | undefined {
  // A spreadsheet takes the zeros off a train's number, and a data frame adds a decimal.
  const plain = (name: string): string => plainName(name.replace(/^(\d+)[.,]0$/, '$1')).replace(/^0+(?=\d)/, '');
  const exact = new Map([...entries].reverse());
  const alike = groupBy(entries, ([name]) => plain(name));
  const found = new Map<string, Item | undefined>();
  return (name) =>
    getOrCreate(found, name, () => {
      const items = new Set(alike.get(plain(name))?.map(([, item]) => item));
      return exact.get(name) ?? (name !== '' && items.size === 1 ? [...items][0] : undefined);
    });
}

/** A model's points and runs, by what records call them. */
export class Timetable {
  /** By code or by name. */
  readonly pointNamed: (name: string) => string | undefined;
  /** The time after which the counted runs come again, if they do. */
  readonly cycle: number | undefined;
  readonly runsNamed: (name: string) => TrainRun[] | undefined;
  private readonly candidates: TrainRun[];
  private readonly series: TrainRun[];

  constructor({ scenario, runs }: Model) {
    const { points, period } = scenario;
    const { start, end } = countedSpan(scenario);
    this.cycle = period && period < DAY ? period * Math.ceil((end - start) / period) : undefined;
    this.pointNamed = finder([
      ...points.map(({ code }): [string, string] => [code, code]),
      ...points.map(({ name, code }): [string, string] => [name, code]),
    ]);
    this.candidates = runs.filter(({ counted }) => counted || period === undefined);
    this.series = this.candidates.filter(({ train }) => train.every !== undefined || this.cycle !== undefined);
    const byTrain = [...groupBy(this.candidates, ({ train }) => train)];
    this.runsNamed = finder([
      ...byTrain.map(([{ name }, ofTrain]): [string, TrainRun[]] => [name, ofTrain]),
      ...runs.filter(({ name, train }) => name !== train.name).map((run): [string, TrainRun[]] => [run.name, [run]]),
      // Many railways put the category before the number.
      ...byTrain.map(([{ name, category }, ofTrain]): [string, TrainRun[]] => [`${category} ${name}`, ofTrain]),
    ]);
  }

  knows(train: string): boolean {
    return this.runsNamed(train) !== undefined;
  }

  /** The run whose planned time is nearest to the row's, and how near. Undefined where the row cannot tell. */
  private nearest({ row, point }: Placed, runs: TrainRun[]): (Occurrence & { distance: number })[] {
    const planned = row.plannedDeparture ?? row.plannedArrival;
    const { cycle } = this;
    return runs.flatMap((run) =>
      timingsAt(run, point).flatMap((timing) => {
        const gap = (planned ?? 0) - plannedTime(run, timing, 'departure');
        const shift = cycle && run.counted ? cycle * Math.round(gap / cycle) : 0;
        const distance = distanceTo(row, { run, shift }, timing);
        return distance === undefined ? [] : [{ run, shift, distance }];
      }),
    );
  }

  /** For the rows of one train's name on one day: the run that each is of, or why it has none. */
  occurrencesOf(rows: Placed[]): (Occurrence | LeftOut['reason'])[] {
    const { train, category } = rows[0].row;
    const runs = train === '' ? this.candidates : this.runsNamed(train);
    if (!runs) {
      const found = this.seriesRunOf(rows, category);
      return rows.map(() => found ?? 'unknown-train');
    }
    return rows.map((placed) => {
      const calling = runs.filter((run) => timingsAt(run, placed.point).length > 0);
      if (calling.length === 0) return 'off-route';
      const options = this.nearest(placed, calling);
      const best = leastBy(options, ({ distance }) => distance);
      if (!best) return calling.length === 1 ? { run: calling[0], shift: 0 } : 'unknown-run';
      return options.some(
        ({ run, distance }) => run !== best.run && distance === best.distance && distance <= PLANNED_TOLERANCE,
      )
        ? 'unknown-run'
        : best;
    });
  }

  /** Real trains have a number each, where a scenario has one series. The run must fit at every point. */
  private seriesRunOf(rows: Placed[], category: string | undefined): Occurrence | undefined {
    const isKnown = this.candidates.some((run) => run.category.name === category);
    const runs = this.series.filter((run) => !isKnown || run.category.name === category);
    const fits = rows.flatMap((placed) =>
      this.nearest(placed, runs).filter(({ distance }) => distance <= PLANNED_TOLERANCE),
    );
    const whole = [...groupBy(fits, ({ run }) => run).values()].filter((ofRun) => {
      const timed = rows.filter((placed) => this.nearest(placed, [ofRun[0].run]).length > 0);
      return ofRun.length >= Math.max(timed.length, Math.min(2, rows.length));
    });
    return leastBy(whole, (ofRun) => ofRun.reduce((sum, { distance }) => sum + distance - PLANNED_TOLERANCE, 0))?.[0];
  }
}
