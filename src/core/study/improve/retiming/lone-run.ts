import { drawDayLevel } from '../../../delays/days.js';
import { type Chance, drawDelay } from '../../../delays/draw.js';
import { type ReplicationKey, replicationKey } from '../../../delays/streams.js';
import { type Model, plannedAt, type TrainRun } from '../../../plan/model.js';
import { markKey } from '../../../signalling/path.js';
import type { Batch } from '../../jobs/replicator.js';
import { isMeasured } from '../trial.js';
import { givenTimesOf } from './retiming.js';

/** The luck of one replication. */
export interface Day {
  key: ReplicationKey;
  level: number;
}

export const daysOf = ({ scenario }: Model, seed: number, { first, count }: Batch): Day[] =>
  Array.from({ length: count }, (_, index) => {
    const key = replicationKey(seed, first + index);
    return { key, level: drawDayLevel(scenario.daySpread ?? 0, key) };
  });

/** An arrival, a departure or a pass. */
interface Event {
  timing: number;
  node: number;
  planned: number;
  /** Since the event before. */
  slack: number;
  /** Of a second's delay here, in the objective. */
  weight: number;
  /** Its place among the train's given times, or −1. */
  given: number;
}

function eventsOf(run: TrainRun): Event[] {
  const { timings, minimum, planned } = run.path;
  const givenTimes = givenTimesOf(run.train);
  const events: Event[] = [];
  timings.forEach(({ row, stops, arrivalNode, departureNode }, timing) => {
    const isLast = timing === timings.length - 1;
    for (const departs of isLast ? [false] : stops && timing > 0 ? [false, true] : [true]) {
      const node = departs ? departureNode : arrivalNode;
      const before = events.at(-1)?.node ?? node;
      events.push({
        timing,
        node,
        planned: plannedAt(run, node),
        slack: planned[node] - planned[before] - (minimum[node] - minimum[before]),
        weight: run.counted && !departs && isMeasured(run.path, timing) ? run.category.priority : 0,
        given: givenTimes.findIndex((time) => time.row === row && time.departs === departs),
      });
    }
  });
  return events;
}

/** A run as if it were alone: it meets its primary delays, and makes them up from its slack. */
export class LoneRun {
  readonly events: Event[];
  /** By event: how much later it is planned than in the model. */
  readonly moved: Float64Array;
  /** By event and day: how much later it happens than the model plans it. */
  readonly behind: Float64Array;
  /** The weighted arrival delay, summed over the days. */
  cost = 0;
  /** By event and day: the primary delay since the event before, less the slack. */
  private readonly growth: Float64Array;
  private readonly dayCount: number;

  constructor(
    readonly run: TrainRun,
    model: Model,
    days: Day[],
  ) {
    const events = eventsOf(run);
    this.events = events;
    this.dayCount = days.length;
    this.moved = new Float64Array(events.length);
    this.behind = new Float64Array(events.length * days.length);
    this.growth = new Float64Array(events.length * days.length);
    for (const [event, { slack }] of events.entries())
      this.growth.fill(-slack, event * days.length, (event + 1) * days.length);
    const meet = (event: number, chance: Chance | undefined, parts = 1): void => {
      if (!chance || event < 0) return;
      for (const [day, { key, level }] of days.entries())
        this.growth[event * days.length + day] += drawDelay(chance, key, level) / parts;
    };
    const after = (node: number): number => events.findIndex((event) => event.node > node);
    const { entry, dwell, running, legs } = model.chances[run.index];
    const { timings, visits, marks } = run.path;
    meet(0, entry);
    for (const [timing, chance] of dwell?.entries() ?? []) meet(after(timings[timing].arrivalNode), chance);
    for (const [visit, chance] of running?.entries() ?? [])
      meet(after(timings[visits[visit].timing].departureNode), chance);
    for (let mark = 0; legs && mark < marks.length; mark++) {
      const leg = legs.get(markKey(marks.kind(mark), marks.subject(mark)));
      meet(after(marks.node(mark)), leg?.chance, leg?.parts);
    }
    this.retime([]);
  }

  /** The event that is planned nearest to a time. */
  eventNear(time: number): number {
    const { events } = this;
    let event = 0;
    while (event + 1 < events.length && events[event + 1].planned - time <= time - events[event].planned) event++;
    return event;
  }

  /** By given time: the slack since the one before. */
  givenSlack(): number[] {
    const slack: number[] = [];
    let sum = 0;
    for (const event of this.events) {
      sum += event.slack;
      if (event.given >= 0) [slack[event.given], sum] = [sum, 0];
    }
    return slack;
  }

  /** Plans each given time so much later than the model has it. Times between them follow in proportion. */
  retime(later: number[]): void {
    const { events, moved, behind, growth, dayCount } = this;
    let from = 0;
    events.forEach(({ given, planned }, event) => {
      if (given < 0) return;
      moved[event] = later[given] ?? 0;
      for (let between = from + 1; between < event; between++) {
        const share = (events[between].planned - events[from].planned) / (planned - events[from].planned || 1);
        moved[between] = moved[from] + share * (moved[event] - moved[from]);
      }
      from = event;
    });
    let cost = 0;
    for (let event = 0; event < events.length; event++) {
      const due = moved[event];
      let delays = 0;
      for (let at = event * dayCount, end = at + dayCount; at < end; at++) {
        const time = Math.max(due, (event === 0 ? due : behind[at - dayCount]) + growth[at]);
        behind[at] = time;
        delays += time - due;
      }
      cost += events[event].weight * delays;
    }
    this.cost = cost;
  }

  /** The weighted arrival delay that comes of losing time at an event on one day. */
  costOfLoss(event: number, day: number, loss: number): number {
    const { events, behind, growth, dayCount } = this;
    let time = behind[event * dayCount + day] + loss;
    let cost = events[event].weight * loss;
    for (let next = event + 1; next < events.length; next++) {
      time += growth[next * dayCount + day];
      const left = time - behind[next * dayCount + day];
      if (left <= 0) break;
      cost += events[next].weight * left;
    }
    return cost;
  }
}
