import type { Forecast } from '../forecast.js';
import {
  goSameWay,
  lagAfter,
  sectionFreeAt,
  sectionOf,
  sectionWantedAt,
  waitBehind,
  weightedLoss,
} from '../headways.js';
import type { TrainView } from '../view.js';

// Two trains by themselves: priority × time lost, for each order that they could run in.

/** How many sections ahead the two are followed. */
export const LOOK_AHEAD = 4;

/** The next visit at which the train can be passed, or its last, within the look-ahead. */
function nextPassingPlace(forecast: Forecast, train: TrainView, visit: number, lag: number): number {
  const furthest = Math.min(visit + LOOK_AHEAD, train.card.visitCount - 1);
  let next = visit + 1;
  while (next < furthest && !(train.card.canStandAside(next) && forecast.hasTwoTracks(train, next, lag))) next++;
  return next;
}

/**
 * A rival that asks for the section after a visit later than this is not hindered before the train can be passed. On
 * single track the train also fills a track at that place, where others were to cross, so it counts for as long again.
 */
export function horizonOf(forecast: Forecast, train: TrainView, visit: number, lag: number, isTwoWay: boolean): number {
  const place = nextPassingPlace(forecast, train, visit, lag);
  const outOfTheWay = sectionFreeAt(train, place - 1, lag);
  const horizon = place === visit + 1 ? outOfTheWay : 2 * outOfTheWay - sectionFreeAt(train, visit, lag);
  return isTwoWay ? horizon + outOfTheWay - sectionWantedAt(train, visit, lag) : horizon;
}

/** The train may be overtaken here, at a later station, or not at all. */
function gainOfBeingOvertaken(
  forecast: Forecast,
  train: TrainView,
  visit: number,
  rival: TrainView,
  rivalVisit: number,
  lag: number,
  rivalLag: number,
): number {
  const here = weightedLoss(train, visit, lag, waitBehind(rival, rivalVisit, rivalLag, train, visit, lag));
  let rivalCost = 0;
  let later = Infinity;
  for (let ahead = 0; ahead < LOOK_AHEAD && rivalCost < later; ) {
    const wait = waitBehind(train, visit + ahead, lag, rival, rivalVisit + ahead, rivalLag);
    rivalCost += weightedLoss(rival, rivalVisit + ahead, rivalLag, wait);
    rivalLag = lagAfter(rival, rival.card.exitStep(rivalVisit + ahead), rivalLag, wait);
    ahead++;
    const there = visit + ahead;
    const rivalThere = rivalVisit + ahead;
    if (there === train.card.visitCount - 1 || !goSameWay(train, there, rival, rivalThere)) break;
    if (forecast.hasRoomForBoth(train, there, lag, rival, rivalThere, rivalLag)) {
      const waitThere = waitBehind(rival, rivalThere, rivalLag, train, there, lag);
      later = Math.min(later, rivalCost + weightedLoss(train, there, lag, waitThere));
    }
    if (later <= here) return 0;
  }
  return Math.min(later, rivalCost) - here;
}

/** The two cross either here, or at the next station where they can. */
function gainOfCrossingHere(
  forecast: Forecast,
  train: TrainView,
  visit: number,
  rival: TrainView,
  rivalVisit: number,
  lag: number,
  rivalLag: number,
): number {
  let ahead = 0;
  while (
    ahead < LOOK_AHEAD &&
    ahead < rivalVisit &&
    !train.card.canStandAside(visit + ahead + 1) &&
    !rival.card.canStandAside(rivalVisit - ahead)
  ) {
    const way = train.card.wayAfter(visit + ahead + 1);
    if (
      sectionOf(way) !== sectionOf(rival.card.wayAfter(rivalVisit - ahead - 1)) ||
      !forecast.traffic.isSingleTrack(way) ||
      forecast.traffic.nextExit(rival) >= rivalVisit - ahead
    )
      break;
    ahead++;
  }
  const rivalWait = sectionFreeAt(train, visit + ahead, lag) - sectionWantedAt(rival, rivalVisit - ahead, rivalLag);
  const wait = sectionFreeAt(rival, rivalVisit, rivalLag) - sectionWantedAt(train, visit, lag);
  return weightedLoss(rival, rivalVisit - ahead, rivalLag, rivalWait) - weightedLoss(train, visit, lag, wait);
}

/** How much weighted delay is saved if the train lets the rival onto the section after `visit` first. */
export function gainOfYielding(
  forecast: Forecast,
  train: TrainView,
  visit: number,
  rival: TrainView,
  rivalVisit: number,
  lag: number,
  rivalLag: number,
): number {
  return goSameWay(train, visit, rival, rivalVisit)
    ? gainOfBeingOvertaken(forecast, train, visit, rival, rivalVisit, lag, rivalLag)
    : gainOfCrossingHere(forecast, train, visit, rival, rivalVisit, lag, rivalLag);
}
