import { TIME_TOLERANCE } from '../../model/units.js';
import type { Forecast } from '../forecast.js';
import { goSameWay, sectionFreeAt, sectionWantedAt, waitBehind, weightedLoss } from '../headways.js';
import { maxYieldOf } from '../patience.js';
import { DONE } from '../uses.js';
import type { TrafficView, TrainView, Yield } from '../view.js';
import { horizonOf, LOOK_AHEAD } from './precedence.js';
import { Player, Rehearsal, type Sequel } from './rehearsal.js';

/** The search is bounded in trains, and in moves for each choice, so a decision costs the same in any network. */
const MOST_TRAINS = 4;
const MOST_MOVES = 1000;

/** Another train, and the visit after which it wants one of this train's sections. */
interface Rival {
  train: TrainView;
  visit: number;
}

/** A rival, and when it wants that section. */
interface Meeting extends Rival {
  time: number;
}

/** A rival that could be waited for, and what that would save if the two were alone. */
export interface Contender extends Rival {
  gain: number;
  wait: Yield;
}

/** A player's decision to let another onto a line track first, and the least that this will cost it. */
interface Concession {
  rival: Player;
  move: number;
  cost: number;
}

/** Tries the orders in which the few trains near a conflict could run over the next sections, by branch and bound. */
export class LookAhead implements Sequel {
  private readonly rehearsal: Rehearsal;
  private players: Player[] = [];
  private readonly concessions: (Concession | undefined)[] = Array.from({ length: MOST_TRAINS }, () => undefined);
  private least = Infinity;
  private movesLeft = 0;

  constructor(
    private readonly traffic: TrafficView,
    private readonly forecast: Forecast,
  ) {
    this.rehearsal = new Rehearsal(traffic, forecast);
  }

  /** Chooses the trains to be played: this one, its rivals, and those that it will meet soonest. */
  private gather(train: TrainView, visit: number, lock: number, rivals: Rival[]): void {
    const { traffic } = this;
    const lag = train.lagAt(traffic.now);
    const lastVisit = Math.min(visit + LOOK_AHEAD, train.card.visitCount - 1);
    const until = Math.max(sectionFreeAt(train, lastVisit - 1, lag), horizonOf(this.forecast, train, visit, lag, true));
    const first = new Player(train, 2 * visit + 1, lag, lastVisit);
    first.locks.push(lock);
    this.players = [first];
    for (const rival of rivals)
      if (this.players.length < MOST_TRAINS && !this.playerOf(rival.train))
        this.players.push(this.newPlayer(rival, until));
    const met = this.players.length < MOST_TRAINS ? this.meetings(first, until) : [];
    while (this.players.length < MOST_TRAINS) {
      let soonest: Meeting | undefined;
      for (const other of met)
        if (!(soonest && soonest.time <= other.time) && !this.playerOf(other.train)) soonest = other;
      if (!soonest) break;
      this.players.push(this.newPlayer(soonest, until));
    }
    for (const { train, locks, firstVisit, lastVisit, lag } of this.players)
      for (let next = firstVisit + locks.length; next < lastVisit; next++)
        locks.push(this.forecast.lockOf(train, next, traffic.hasClosures ? sectionWantedAt(train, next, lag) : 0));
  }

  /** The trains that want any of a player's sections by a time. */
  private meetings({ train, firstVisit, lastVisit }: Player, until: number): Meeting[] {
    const { traffic } = this;
    const { uses } = traffic;
    const met: Meeting[] = [];
    for (let next = firstVisit; next < lastVisit; next++) {
      const way = train.card.wayAfter(next);
      for (let opposing = 0, ways = traffic.isTwoWay(way) ? 2 : 1; opposing < ways; opposing++) {
        for (let use = uses.first(way ^ opposing); uses.dueAt(use) < until; use = uses.next(use)) {
          if (uses.trainOf(use) === DONE) continue;
          const other = traffic.trains[uses.trainOf(use)];
          if ((other.isOverdue && !other.isFormed) || this.playerOf(other)) continue;
          const time = sectionWantedAt(other, uses.visitOf(use), other.lagAt(traffic.now));
          if (time < until) met.push({ train: other, visit: uses.visitOf(use), time });
        }
      }
    }
    return met;
  }

  /** The rival that the train had best wait for; none if it had best go. The rivals come by falling gain. */
  choose(train: TrainView, visit: number, lock: number, rivals: Contender[]): Contender | undefined {
    this.gather(train, visit, lock, rivals);
    const { players, rehearsal } = this;
    const [first] = players;
    rehearsal.begin(players);
    this.least = Infinity;
    this.movesLeft = MOST_MOVES;
    let best: Contender | undefined;
    // The likeliest choice is tried first, as its cost cuts the other searches short.
    for (const rival of rivals[0].gain > 0 ? [rivals[0], undefined, ...rivals.slice(1)] : [undefined, ...rivals]) {
      const before = this.least;
      this.movesLeft = MOST_MOVES;
      const player = rival && this.playerOf(rival.train);
      if (player) this.searchYielding(0, player, rival.visit, 0);
      else if (!rival) {
        // A wait must gain something.
        this.least += TIME_TOLERANCE;
        const wait = rehearsal.waitOf(first);
        rehearsal.play(first, wait < Infinity ? wait : 0, 0, this);
        if (this.least < before + TIME_TOLERANCE) best = undefined;
      }
      if (this.least < before) best = rival;
    }
    return best;
  }

  private playerOf(train: TrainView): Player | undefined {
    for (const player of this.players) if (player.train === train) return player;
    return undefined;
  }

  private newPlayer({ train, visit }: Rival, until: number): Player {
    const { traffic, forecast } = this;
    const present = traffic.nextExit(train);
    const start = Math.max(present, visit - LOOK_AHEAD);
    const isInside = traffic.hasEntered(train, start);
    let lag = start > present ? forecast.lagFrom(train, start - 1) : forecast.readyLag(train);
    if (isInside) lag = forecast.lagAfterConnections(train, start, lag);
    const furthest = Math.min(visit + LOOK_AHEAD, train.card.visitCount - 1);
    let lastVisit = visit + 1;
    while (lastVisit < furthest && sectionWantedAt(train, lastVisit, lag) < until) lastVisit++;
    return new Player(train, 2 * start + (isInside ? 1 : 0), lag, lastVisit);
  }

  /** Plays on in the order of time. `cost` is what has been lost so far. */
  search(cost: number): void {
    const { players, concessions, rehearsal } = this;
    let bound = cost;
    let isOver = true;
    for (let index = 0; index < players.length; index++) {
      if (players[index].isDone) continue;
      isOver = false;
      const concession = concessions[index];
      if (concession) bound += concession.cost;
    }
    if (bound >= this.least) return;
    if (isOver) this.least = cost;
    let next = -1;
    let nextWait = 0;
    let soonest = Infinity;
    for (let index = 0; index < players.length; index++) {
      const player = players[index];
      if (player.isDone || player.asksAt >= soonest) continue;
      const concession = concessions[index];
      if (concession && concession.rival.move <= concession.move) continue;
      const wait = rehearsal.waitOf(player);
      const time = player.asksAt + wait;
      if (time >= soonest) continue;
      soonest = time;
      next = index;
      nextWait = wait;
    }
    // With nobody able to move, this order is a deadlock.
    if (next < 0) return;
    this.movesLeft--;

    const player = players[next];
    const concession = concessions[next];
    concessions[next] = undefined;
    rehearsal.play(player, nextWait, cost, this);
    if (player.move & 1) this.searchYields(next, nextWait, cost);
    concessions[next] = concession;
  }

  /** Tries letting each train go first that the player would otherwise hinder. */
  private searchYields(index: number, wait: number, cost: number): void {
    const player = this.players[index];
    const visit = player.move >> 1;
    const lock = player.lockAfter(visit);
    const isTwoWay = this.traffic.isTwoWay(player.train.card.wayAfter(visit));
    let horizon = NaN;
    for (const rival of this.players) {
      if (rival === player || this.movesLeft <= 0) continue;
      let there = rival.move >> 1;
      while (there < rival.lastVisit && rival.lockAfter(there) !== lock) there++;
      if (there >= rival.lastVisit) continue;
      if (Number.isNaN(horizon)) horizon = horizonOf(this.forecast, player.train, visit, player.lag, isTwoWay) + wait;
      if (sectionWantedAt(rival.train, there, rival.lag) < horizon) this.searchYielding(index, rival, there, cost);
    }
  }

  private searchYielding(index: number, rival: Player, rivalVisit: number, cost: number): void {
    const { train, move, lag, asksAt } = this.players[index];
    const visit = move >> 1;
    const { card } = rival.train;
    const follows = goSameWay(train, visit, rival.train, rivalVisit);
    const step = follows ? card.exitStep(rivalVisit) : card.lastBlockStep(rivalVisit);
    if (index > 0 && rival.train.freedAt(step, rival.lag) - asksAt > maxYieldOf(train)) return;
    const least = weightedLoss(train, visit, lag, waitBehind(rival.train, rivalVisit, rival.lag, train, visit, lag));
    if (cost + least >= this.least) return;
    this.concessions[index] = { rival, move: 2 * rivalVisit + 1, cost: least };
    this.search(cost);
    this.concessions[index] = undefined;
  }
}
