import type { Forecast } from '../forecast.js';
import { goSameWay, lagAfter, sectionFreeAt, sectionWantedAt, waitBehind, weightedLoss } from '../headways.js';
import type { TrainView } from '../view.js';

// Two trains by themselves: priority × time lost, for each order that they could run in.

/** How many sections ahead the two are followed. */
export const LOOK_AHEAD = 4;

/** The next visit at which the train can be passed, or its last, within the look-ahead. */
function nextPassingPlace(forecast: Forecast, train: TrainView, visit: number, lag: number): number {
  const furthest = Math.min(visit + LOOK_AHEAD, train.path.visits.length - 1);
  let next = visit + 1;
  while (next < furthest && !(train.canStandAside[next] && forecast.hasTwoTracks(train, next, lag))) next++;
  return next;
}

/**
 * A rival that asks for the section after a visit later than this is not hindered before the train can be passed. On
 * single track the train also fills a track at that place, where others were to cross, so it counts for as long again.
 */
export function horizonOf(forecast: Forecast, train: TrainView, visit: number, lag: number, isTwoWay: boolean): number {
  const place = nextPassingPlace(forecast, train, visit, lag);
  const outOfTheWay = sectionFreeAt(train, place - 1, lag);
  const horizon = 2 * outOfTheWay - sectionFreeAt(train, visit, lag);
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
  const costOfYielding = (ahead: number): number =>
    weightedLoss(train, visit + ahead, lag, waitBehind(rival, rivalVisit + ahead, rivalLag, train, visit + ahead, lag));
  const here = costOfYielding(0);
  let rivalCost = 0;
  let later = Infinity;
  for (let ahead = 0; ahead < LOOK_AHEAD && rivalCost < later; ) {
    const wait = waitBehind(train, visit + ahead, lag, rival, rivalVisit + ahead, rivalLag);
    rivalCost += weightedLoss(rival, rivalVisit + ahead, rivalLag, wait);
    rivalLag = lagAfter(rival, rival.path.visits[rivalVisit + ahead].exitStep, rivalLag, wait);
    ahead++;
    const way = train.path.visits[visit + ahead].outbound;
    if (!way || way !== rival.path.visits[rivalVisit + ahead].outbound) break;
    if (forecast.hasRoomForBoth(train, visit + ahead, lag, rival, rivalVisit + ahead, rivalLag))
      later = Math.min(later, rivalCost + costOfYielding(ahead));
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
    !train.canStandAside[visit + ahead + 1] &&
    !rival.canStandAside[rivalVisit - ahead]
  ) {
    const section = train.path.visits[visit + ahead + 1].outbound?.section;
    const before = rival.path.visits[rivalVisit - ahead - 1];
    if (
      section !== before.outbound?.section ||
      section?.tracks.length !== 1 ||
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
