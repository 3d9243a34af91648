import type { TrafficView, TrainView } from '../view.js';

// What the dispatcher can work out from the present delays. A `lag` is a train's, as it is or as it would be.

/** What it costs a train to be held for `wait` at a station's exit, with the cost of stopping if it was to pass. */
export function waitingCost(train: TrainView, visit: number, wait: number): number {
  if (wait <= 0) return 0;
  const { brakingTime, stoppingCost } = train.path.visits[visit];
  return wait + (wait < brakingTime ? stoppingCost * (wait / brakingTime) ** 2 : stoppingCost);
}

/** When the train will have left the section after a visit. */
export function sectionFreeAt(train: TrainView, visit: number, lag: number): number {
  const { clearNode, release } = train.path.steps[train.path.visits[visit].lastBlockStep];
  return train.predict(clearNode, lag) + release;
}

/** When the train will ask for the section after a visit. */
export function sectionWantedAt(train: TrainView, visit: number, lag: number): number {
  const { exitStep } = train.path.visits[visit];
  return train.neededAt(exitStep, lag) - train.path.steps[exitStep].lead;
}

/** How much later the follower must run to be unhindered behind the leader in one section; negative if it has time in hand. */
export function followingWait(
  leader: TrainView,
  leaderVisit: number,
  leaderLag: number,
  follower: TrainView,
  followerVisit: number,
  followerLag: number,
): number {
  const { exitStep, lastBlockStep } = leader.path.visits[leaderVisit];
  const shift = follower.path.visits[followerVisit].exitStep - exitStep;
  let wait = -Infinity;
  for (
    let step = exitStep;
    step <= Math.min(lastBlockStep, follower.path.visits[followerVisit].lastBlockStep - shift);
    step++
  ) {
    const ahead = leader.path.steps[step];
    const behind = follower.path.steps[step + shift];
    wait = Math.max(
      wait,
      leader.predict(ahead.clearNode, leaderLag) +
        ahead.release +
        behind.lead -
        follower.neededAt(step + shift, followerLag),
    );
  }
  return wait;
}

/** The lag of a train that loses `loss` in the section after a visit. */
export function lagAfter(train: TrainView, visit: number, lag: number, loss: number): number {
  const { brakeNode } = train.path.steps[train.path.visits[visit].exitStep];
  return train.predict(brakeNode, lag) - train.path.minimum[brakeNode] + loss;
}

/** The lag with which a train will enter the section after `visit`, behind the trains that are now on its way there. */
export function lagBehindOthers(train: TrainView, visit: number, traffic: TrafficView): number {
  const { now } = traffic;
  const { steps, visits } = train.path;
  let lag = train.lagAt(now);
  const { block, visit: present } = steps[train.step];
  for (let next = present + Number(block > 0); next <= visit; next++) {
    const { lock } = train.run.lineTracks[next][0];
    const holder = traffic.holderOf(lock);
    if (!holder || holder === train || traffic.freeAt(lock) <= now) continue;
    const held = traffic.holdingVisit(lock);
    const wait =
      holder.path.visits[held].outbound === visits[next].outbound
        ? followingWait(holder, held, holder.lagAt(now), train, next, lag)
        : sectionFreeAt(holder, held, holder.lagAt(now)) - sectionWantedAt(train, next, lag);
    if (wait > 0) lag = lagAfter(train, next, lag, waitingCost(train, next, wait));
  }
  return lag;
}
