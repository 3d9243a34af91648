import type { Curve } from '../../dynamics/curve.js';
import { brakingPoints } from '../../dynamics/nodes.js';
import type { Geometry } from '../../railway/geometry.js';
import { NODE_TOLERANCE } from '../../signalling/path.js';
import type { Approach, ByPace, Running } from '../../signalling/system.js';
import type { Draft } from './draft-steps.js';

/** A paced approach point less than so many metres beyond the other would only cost a node. */
const LEAST_PACED_GAIN = 0.01;

/** By step, each from the system of its signal. */
export function approachesOf(
  drafts: Draft[],
  { spots }: Geometry,
  run: Pick<Running, 'vehicle' | 'gradients' | 'profiles'>,
): Approach[] {
  const running: Running = {
    ...run,
    signals: drafts.filter(({ isSignal }) => isSignal).map(({ position }) => position),
    stops: spots.filter(({ stops }) => stops).map(({ departure }) => departure),
  };
  const positions = drafts.map(({ position }) => position);
  const [flatOut, paced] = run.profiles.map((profile) => brakingPoints(profile, run.vehicle.braking, positions));
  let notBefore = run.profiles[0].position[0];
  const approaches = drafts.map(({ system, position, standsAt }, step): Approach => {
    const points: ByPace<number> = [flatOut[step], paced[step]];
    notBefore = standsAt ?? notBefore;
    if (standsAt !== undefined) return { points: [standsAt, standsAt] };
    return position > notBefore ? system.approach({ position, brakingPoints: points, notBefore }, running) : { points };
  });
  for (let step = drafts.length - 2; step >= 0; step--)
    if (drafts[step].standsAt === undefined) approaches[step] = noLaterThan(approaches[step], approaches[step + 1]);
  return approaches.map(({ points, caution, sightings }) => ({
    points: [points[0], points[1] > points[0] + LEAST_PACED_GAIN ? points[1] : points[0]],
    caution,
    sightings,
  }));
}

const NO_CAUTION: Curve = { position: [], speedSquared: [] };

/** A train gets its signals in their order, so it needs each as soon as it needs the next. Until its own point it is free. */
function noLaterThan(own: Approach, next: Approach): Approach {
  const points: ByPace<number> = [Math.min(own.points[0], next.points[0]), Math.min(own.points[1], next.points[1])];
  if (points[0] > own.points[0] - NODE_TOLERANCE && points[1] > own.points[1] - NODE_TOLERANCE) return own;
  const sightings = own.sightings && [{ from: points[0], to: own.points[0] }, ...own.sightings];
  return { points, caution: own.caution ?? NO_CAUTION, sightings };
}
