import type { Model } from '../../../plan/model.js';
import { StepKind } from '../../../signalling/path.js';
import { routeLimit } from '../../../signalling/route-speeds.js';
import { chargedWay, isOutside } from '../../../signalling/steps.js';
import type { Restriction, TrainState } from '../train-state.js';

function restrict(train: TrainState, restriction: Restriction): void {
  train.restrict([...train.restrictions, restriction]);
}

/** A temporary limit holds for a train that is given its route into it while it is in force. */
function applySlowOrders(model: Model, train: TrainState, stepIndex: number, visit: number): void {
  const { steps, visits, geometry, vehicle } = train.path;
  const way = visits[visit]?.outbound;
  const orders = way && model.slowOrders[way.section.index];
  if (!orders) return;
  const { origin, sign } = geometry.pieces[visit];
  const { standing, brakeNode, position } = steps[stepIndex];
  // A limit that began during a stop holds from the platform on, not only from the exit signal.
  const start = stepIndex === 0 ? -Infinity : standing ? train.path.position[brakeNode] : position;
  const end = steps[stepIndex + 1]?.position ?? Infinity;
  for (const order of orders) {
    if (train.time < order.start || train.time >= order.end) continue;
    const [near, far] = [order.from, order.to].map((position) => sign * (position - origin)).sort((a, b) => a - b);
    const from = Math.max(near, start, steps[0].position);
    if (from < Math.min(far, end)) {
      restrict(train, {
        from,
        to: Math.min(far, end) + vehicle.length,
        speedSquared: order.speed ** 2,
        cause: undefined,
        kind: 'conflict',
        way: way.index,
      });
    }
  }
}

/** Whether the track that a step takes is not the planned one. The route off it then differs too. */
function leavesPlan({ path, run, tracks, trackChoices, lineTracks }: TrainState, stepIndex: number): boolean {
  const { kind, visit } = path.steps[stepIndex];
  if (kind === StepKind.Block) return false;
  return kind === StepKind.Entry
    ? tracks[visit] !== trackChoices[visit][0]
    : lineTracks[visit] !== run.lineTracks[visit]?.[0];
}

/** The profile keeps to the speeds of the planned routes only. */
function applyRouteSpeed(train: TrainState, stepIndex: number): void {
  const { path, run, tracks, trackChoices, lineTracks } = train;
  const { kind, visit } = path.steps[stepIndex];
  const limit = routeLimit(path.route, path.geometry, train, kind, visit);
  const isPlanned = (at: number): boolean => lineTracks[at] === run.lineTracks[at]?.[0];
  if (!limit || (tracks[visit] === trackChoices[visit][0] && isPlanned(visit - 1) && isPlanned(visit))) return;
  restrict(train, {
    from: limit.from,
    to: limit.to + path.vehicle.length,
    speedSquared: limit.value ** 2,
    cause: train.divertedBy,
    kind: isOutside(train.path, stepIndex) ? 'approach' : 'conflict',
    way: chargedWay(path, stepIndex),
  });
}

/** Gives the train the limits on a step that its profile lacks. It is still short of the step's signal, so it can keep them. */
export function restrictSpeed(
  model: Model,
  train: TrainState,
  stepIndex: number,
  divertedBy: TrainState | undefined,
): void {
  const { visit, sectionVisit } = train.path.steps[stepIndex];
  const isEntry = sectionVisit < visit;
  if (isEntry) {
    const { speedLimit, routeStart, routeEnd } = train.path.visits[visit];
    const turnoutSpeed = train.tracks[visit]?.speedLimit ?? Infinity;
    if (turnoutSpeed < speedLimit) {
      const way = chargedWay(train.path, stepIndex);
      restrict(train, {
        from: routeStart,
        to: routeEnd,
        speedSquared: turnoutSpeed ** 2,
        cause: divertedBy,
        kind: isOutside(train.path, stepIndex) ? 'approach' : 'conflict',
        way,
      });
    }
  }
  if (leavesPlan(train, stepIndex)) train.divert(divertedBy);
  if (train.path.visits[visit].station.point.routes) applyRouteSpeed(train, stepIndex);
  if (model.scenario.disruptions.length === 0) return;
  // A section's kilometres reach into the stations at both its ends.
  applySlowOrders(model, train, stepIndex, visit);
  if (isEntry) applySlowOrders(model, train, stepIndex, sectionVisit);
}
