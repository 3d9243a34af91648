import type { Chance } from '../../../delays/draw.js';
import { TIME_TOLERANCE } from '../../../model/units.js';
import type { Cards } from '../../../plan/cards.js';
import type { OptionalStop, OptionalStops, Variant } from '../../../plan/path/optional-stops.js';
import { cellAt, minimumAt, type Path, type Step } from '../../../signalling/path.js';
import type { TrainState } from '../train-state.js';

/** A train's lag if it went on from where it is by another of its paths. */
function lagOn(train: TrainState, path: Path): number {
  return train.time - minimumAt(path, nodeOn(train, path), train.position);
}

function nodeOn(train: TrainState, path: Path): number {
  const { speedSquared } = train.path;
  const beforeDwell = speedSquared[train.node] + speedSquared[train.node + 1] === 0;
  return beforeDwell
    ? path.timings[train.arrivalsKnown - Number(train.arrivalsKnown > 0)].arrivalNode
    : cellAt(path, train.position);
}

/** Whether the train, flat out on a path without the stop, would get there no sooner than it may leave. */
function isLateEnough(train: TrainState, { path }: Variant, { timing }: OptionalStop): boolean {
  const { departureNode } = path.timings[timing];
  const earliest = train.run.offset + path.planned[departureNode] - train.early;
  return lagOn(train, path) + path.minimum[departureNode] >= earliest - TIME_TOLERANCE;
}

/**
 * Before a train is driven on to its next signal: settles the optional stops that would be too near to settle there, and
 * puts it on the path without those that it leaves out. True if its path has changed.
 */
export function chooseStops(
  train: TrainState,
  optional: OptionalStops,
  draw: (chance: Chance) => number,
  cards: Cards,
): boolean {
  const before = train.path;
  for (let stop = optional.stops[train.stopsChosen]; stop; stop = optional.stops[train.stopsChosen]) {
    const { steps, position, timings } = train.path;
    const step: Step | undefined = steps[train.step];
    // A train that is warned of its signal may drive on as far as that without being asked again.
    const reach = !step ? Infinity : step.isWarned ? step.position : position[step.pacedNode];
    if (reach <= stop.decidedAt && train.step < stop.decidedBy) break;
    const chance = train.chances.passing?.[stop.timing];
    // A stop that was left out before the last one made has no more effect, and leaving it off keeps the paths few.
    const lastMade = timings.findLastIndex(({ stops }, timing) => stops && timing < train.arrivalsKnown);
    const passed = [...train.passed.filter(({ timing }) => timing > lastMade), stop];
    // Its route may have been set together with an earlier one, and then it keeps to that.
    const mayPass = train.step <= stop.decidedBy && (!chance || draw(chance) > 0);
    const variant = mayPass ? optional.without(passed) : undefined;
    if (variant && (chance || isLateEnough(train, variant, stop)))
      train.changePath(
        cards.ofVariant(variant, train.run),
        variant.tracks,
        passed,
        nodeOn(train, variant.path),
        lagOn(train, variant.path),
      );
    train.noteStopChosen();
  }
  return train.path !== before;
}
