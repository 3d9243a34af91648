import { firstDeparture } from '../../model/scenario.js';
import { TIME_TOLERANCE } from '../../model/units.js';
import { type Card, Spot, StepFact, StepFigure } from '../../plan/card.js';
import type { TrainRun } from '../../plan/model.js';
import { type Path, stretchOf } from '../../signalling/path.js';

/**
 * Where a train is on its path, and when it will be further on. Once a signal is cleared, the train is moved on at once
 * to where it must brake for the next, so its `time` is usually ahead of the simulation's.
 */
export class Progress {
  // Fields start at 0.5 so that the JavaScript engine stores them as floating point from the first.
  /** Its run's, unless it leaves out stops. The path may be that of a like train at another time of day. */
  card: Card;
  path: Path;
  /** The last node that the head has reached. */
  node = 0;
  time = 0.5;
  /** Its time less the path's minimum time there. It grows with every loss, and with waiting for the timetable. */
  lag = 0.5;
  /** On its profile, these two are set only where it needs a signal. */
  position = 0.5;
  speedSquared = 0.5;
  /** Whether it runs the path's own profile, for which look-ups do. */
  onProfile = true;
  /** Whether it came to where it is at its timetable's pace, so that only what it loses against that is a loss. */
  isEased = false;
  /** Time spent keeping to the timetable instead of running ahead of it. */
  slackUsed = 0.5;
  /** How many of its arrivals are settled, and how many it has. */
  arrivalsKnown = 0;
  readonly timingCount: number;

  readonly early: number = 0.5;
  /** Zero until it is announced. It moves the timetable up to the first departure. */
  entryDelay = 0.5;
  /** The node of that departure, and its time in the path. */
  protected firstDeparture = 0;
  private start = 0.5;
  /** From a time in the path to the run's; and to the earliest that it may keep, up to its first departure and beyond. */
  private offset = 0.5;
  private entryOffset = 0.5;
  private earlyOffset = 0.5;
  private readonly plannedOffset: number = 0.5;

  constructor(
    readonly run: TrainRun,
    readonly plannedCard: Card,
  ) {
    this.card = plannedCard;
    this.path = plannedCard.path;
    this.timingCount = run.path.timings.length;
    this.early = run.category.early ?? 0;
    this.plannedOffset = run.offset + (firstDeparture(run.path.route.train) - firstDeparture(this.path.route.train));
  }

  /** Puts it where it asks to enter, on time. */
  protected restart(): void {
    const card = this.plannedCard;
    const at = card.stepAt(0);
    this.entryDelay = this.slackUsed = 0;
    this.arrivalsKnown = 0;
    this.follow(card);
    this.node = card.facts[at + StepFact.PacedNode];
    this.onProfile = true;
    this.isEased = card.facts[at + StepFact.Eases] === 1;
    this.position = card.figures[at + StepFigure.Paced + Spot.Position];
    this.speedSquared = card.figures[at + (this.isEased ? StepFigure.Paced : StepFigure.Brake) + Spot.SpeedSquared];
    this.time = this.offset + card.figures[at + StepFigure.Paced + Spot.Planned];
    this.lag = this.time - card.figures[at + StepFigure.Paced + Spot.Minimum];
  }

  protected follow(card: Card): void {
    this.card = card;
    this.path = card.path;
    this.firstDeparture = card.firstDeparture;
    this.start = card.start;
    this.offset = card === this.plannedCard ? this.plannedOffset : this.run.offset;
    this.entryOffset = this.offset + this.entryDelay;
    this.earlyOffset = this.offset - this.early;
  }

  protected enterLate(delay: number): void {
    this.entryDelay = delay;
    this.entryOffset = this.offset + delay;
    this.postpone(delay);
  }

  /** Its run ends with its last arrival, though it may still have to pull clear. */
  get hasEnded(): boolean {
    return this.arrivalsKnown === this.timingCount;
  }

  /** How late it is where it is. */
  get delay(): number {
    return Math.max(0, this.lag + this.path.minimum[this.node] - this.offset - this.path.planned[this.node]);
  }

  /** The earliest that it may be where the path has this planned time. */
  private earliest(planned: number): number {
    return planned + (planned > this.start ? this.earlyOffset : this.entryOffset);
  }

  /** The lag with which it makes its first departure as early as it may. */
  protected get leastLagToStart(): number {
    return this.start + this.entryOffset - this.card.startMinimum;
  }

  /** The same for any node. */
  private leastLag(node: number): number {
    return this.earliest(this.path.planned[node]) - this.path.minimum[node];
  }

  predict(node: number, lag: number): number {
    return Math.max(this.earliest(this.path.planned[node]), lag + this.path.minimum[node]);
  }

  predictAt(spot: number, lag: number): number {
    const { figures } = this.card;
    return Math.max(this.earliest(figures[spot]), lag + figures[spot + Spot.Minimum]);
  }

  /** Whether its timetable, and not its power, decides when it reaches a node. */
  keepsTime(node: number, lag: number): boolean {
    return lag <= this.leastLag(node) + TIME_TOLERANCE;
  }

  /** The same for a spot of its card, with the lag that it has. */
  keepsTimeAt(spot: number): boolean {
    const { figures } = this.card;
    return this.lag + figures[spot + Spot.Minimum] <= this.earliest(figures[spot]) + TIME_TOLERANCE;
  }

  /** How much later it is than it may be, where it is. That may lie between two nodes. */
  get lateness(): number {
    const { path, node, lag } = this;
    // From its first departure on, its entry delay counts as late.
    const least =
      path.planned[node] + (node < this.firstDeparture ? this.entryOffset : this.earlyOffset) - path.minimum[node];
    return lag - least - (stretchOf(path, node) - 1) * (this.time - lag - path.minimum[node]);
  }

  /** Whether it is all one, up to a node, at which step the train loses time: not if it may have time to spare at some. */
  losesEvenly(node: number): boolean {
    return this.early === 0 && this.node >= this.firstDeparture && (this.isEased || this.lag >= this.leastLag(node));
  }

  /** Its entry delay moves its timetable only up to its first departure. It then hurries, if it is later than it may be. */
  get turnsLate(): boolean {
    return this.entryDelay + this.early > 0;
  }

  turnsLateAt(node: number): boolean {
    return node === this.firstDeparture && this.turnsLate;
  }

  wantedAt(step: number, lag: number): number {
    const { figures } = this.card;
    const at = this.card.stepAt(step);
    const due = this.earliest(figures[at + StepFigure.Paced]);
    const soonest = lag + figures[at + StepFigure.Paced + Spot.Minimum];
    const needed =
      soonest <= due + TIME_TOLERANCE
        ? due
        : Math.max(this.earliest(figures[at + StepFigure.Brake]), lag + figures[at + StepFigure.Brake + Spot.Minimum]);
    return needed - figures[at + StepFigure.Lead];
  }

  freedAt(step: number, lag: number): number {
    const { figures } = this.card;
    const at = this.card.stepAt(step);
    const due = this.earliest(figures[at + StepFigure.Clear]);
    return Math.max(due, lag + figures[at + StepFigure.Clear + Spot.Minimum]) + figures[at + StepFigure.Release];
  }

  get plannedEnd(): number {
    return this.plannedOffset + this.plannedCard.end;
  }

  plannedRequest(step: number): number {
    const { figures } = this.plannedCard;
    const at = this.plannedCard.stepAt(step);
    return this.plannedOffset + figures[at + StepFigure.Paced] - figures[at + StepFigure.Lead];
  }

  timeInHand(node: number, lag: number): number {
    const isBefore = node <= this.firstDeparture;
    if (!isBefore && this.early === 0) return 0;
    const { planned, minimum, timings } = this.path;
    // Before it starts, it has the slack of its stand in hand too.
    const at = isBefore && timings[0].stops ? this.firstDeparture : node;
    const due = this.offset + planned[at] + (isBefore ? Math.max(0, this.entryDelay) : 0);
    return Math.max(0, due - this.predict(node, lag) - (minimum[at] - minimum[node]));
  }

  /** Makes it later where it is. The ledger keeps the account of that. */
  postpone(time: number): void {
    this.lag += time;
    this.time += time;
  }

  /** Time that it spends without loss, as its timetable has it to spare. */
  useSlack(time: number): void {
    if (this.arrivalsKnown < this.timingCount) this.slackUsed += time;
  }

  followProfile(follows: boolean): void {
    this.onProfile = follows;
    if (follows) this.isEased = false;
  }

  ease(isEased: boolean): void {
    this.isEased = isEased;
  }

  /** Moves it along its profile to a node that is a spot of its card. */
  reach(node: number, spot: number): void {
    const { figures } = this.card;
    const minimum = figures[spot + Spot.Minimum];
    this.node = node;
    this.keepTo(this.earliest(figures[spot]) - minimum);
    this.time = this.lag + minimum;
  }

  place(position: number, speedSquared: number): void {
    this.position = position;
    this.speedSquared = speedSquared;
  }

  /** `due` is the path's minimum time there, and `loss` what the move took beyond that. */
  moveTo(node: number, due: number, loss: number): void {
    this.node = node;
    this.lag += loss;
    this.keepTo(this.leastLag(node));
    this.time = this.lag + due;
  }

  /** A train that is ahead of its timetable has in truth been running more slowly. */
  private keepTo(leastLag: number): void {
    if (leastLag <= this.lag) return;
    this.useSlack(leastLag - this.lag);
    this.lag = leastLag;
  }
}
