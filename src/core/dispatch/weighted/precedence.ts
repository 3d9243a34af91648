import type { TrainView } from '../view.js';
import { followingWait, lagAfter, sectionFreeAt, sectionWantedAt, waitingCost } from './forecast.js';

// The `weighted` rule weighs two trains at a time: priority × time lost, for each order that they could run in.

/** How many sections ahead the two are followed. */
const LOOK_AHEAD = 4;

/** The next visit at which the train can be passed, or its last, within the look-ahead. */
export function nextPassingPlace(train: TrainView, visit: number): number {
  const furthest = Math.min(visit + LOOK_AHEAD, train.path.visits.length - 1);
  let next = visit + 1;
  while (next < furthest && !train.canStandAside[next]) next++;
  return next;
}

/** The train may be overtaken here, at a later station, or not at all. */
function gainOfBeingOvertaken(
  train: TrainView,
  visit: number,
  rival: TrainView,
  rivalVisit: number,
  lag: number,
  rivalLag: number,
): number {
  const costOfYielding = (ahead: number): number =>
    train.priority *
    waitingCost(train, visit + ahead, followingWait(rival, rivalVisit + ahead, rivalLag, train, visit + ahead, lag));
  const here = costOfYielding(0);
  let rivalCost = 0;
  let later = Infinity;
  for (let ahead = 0; ahead < LOOK_AHEAD && rivalCost < later; ) {
    const loss = waitingCost(
      rival,
      rivalVisit + ahead,
      followingWait(train, visit + ahead, lag, rival, rivalVisit + ahead, rivalLag),
    );
    if (loss > 0) rivalLag = lagAfter(rival, rivalVisit + ahead, rivalLag, loss);
    rivalCost += rival.priority * loss;
    ahead++;
    const way = train.path.visits[visit + ahead].outbound;
    if (!way || way !== rival.path.visits[rivalVisit + ahead].outbound) break;
    if (train.canStandAside[visit + ahead]) later = Math.min(later, rivalCost + costOfYielding(ahead));
    if (later <= here) return 0;
  }
  return Math.min(later, rivalCost) - here;
}

/** The two cross either here, or at the next station where they can. */
function gainOfCrossingHere(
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
    if (section !== before.outbound?.section || section?.tracks.length !== 1 || rival.step > before.exitStep) break;
    ahead++;
  }
  const rivalWait = sectionFreeAt(train, visit + ahead, lag) - sectionWantedAt(rival, rivalVisit - ahead, rivalLag);
  const ownWait = sectionFreeAt(rival, rivalVisit, rivalLag) - sectionWantedAt(train, visit, lag);
  return (
    rival.priority * waitingCost(rival, rivalVisit - ahead, rivalWait) -
    train.priority * waitingCost(train, visit, ownWait)
  );
}

/** How much weighted delay is saved if the train lets the rival onto the section after `visit` first. */
export function gainOfYielding(
  train: TrainView,
  visit: number,
  rival: TrainView,
  rivalVisit: number,
  lag: number,
  rivalLag: number,
): number {
  const follows = rival.path.visits[rivalVisit].outbound === train.path.visits[visit].outbound;
  return (follows ? gainOfBeingOvertaken : gainOfCrossingHere)(train, visit, rival, rivalVisit, lag, rivalLag);
}
