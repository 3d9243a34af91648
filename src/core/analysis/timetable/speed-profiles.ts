import { KILOMETRE, KMH, round } from '../../model/units.js';
import type { Model } from '../../plan/model.js';
import { courseOf } from '../../railway/geometry.js';
import { pathsOf } from './running-times.js';

/** A train's fastest run, for a chart: km from its first point, and km/h. */
export interface SpeedProfile {
  train: string;
  /** Without a vehicle the curve is only a generic train's, slowed to the timetable. */
  hasVehicle: boolean;
  speeds: [number, number][];
  limits: [number, number][];
  points: { point: string; km: number }[];
}

/** Points closer than this in speed, in m/s, add nothing to the picture; and a long curve is cut into such steps. */
const SPEED_STEP = 1.5;

/** Whether the square of the speed rises, falls or, to three decimals, stays. */
const trendOf = (change: number): number => (Math.abs(change) < 0.0005 ? 0 : Math.sign(change));

/** The profiles of the first `most` trains. */
export function speedProfiles(model: Model, most: number): SpeedProfile[] {
  return pathsOf(model)
    .slice(0, most)
    .map(({ route, vehicle, geometry, position, speedSquared, timings }) => {
      const [first, final] = [timings[0].departureNode, timings[timings.length - 1].arrivalNode];
      const pointAt = (distance: number, speed: number): [number, number] => [
        round(distance / KILOMETRE, 2),
        round(speed / KMH, 1),
      ];
      const speeds = [pointAt(position[first], Math.sqrt(speedSquared[first]))];
      let kept = Math.sqrt(speedSquared[first]);
      for (let node = first + 1; node <= final; node++) {
        const before = speedSquared[node - 1];
        const here = speedSquared[node];
        const after = speedSquared[node + 1];
        const from = Math.sqrt(before);
        const to = Math.sqrt(here);
        const pieces = Math.floor(Math.abs(to - from) / SPEED_STEP);
        for (let piece = 1; piece < pieces; piece++) {
          const speed = from + ((to - from) * piece) / pieces;
          speeds.push(
            pointAt(
              position[node - 1] + ((position[node] - position[node - 1]) * (speed ** 2 - before)) / (here - before),
              speed,
            ),
          );
        }
        const turns = trendOf(here - before) !== trendOf((after ?? here) - here);
        if (node < final && !turns && Math.abs(to - kept) < SPEED_STEP) continue;
        speeds.push(pointAt(position[node], to));
        kept = to;
      }
      const limits = courseOf(geometry, model.railway, route.train.category)
        .limits.filter(({ from, to }) => to > position[first] && from < position[final])
        .flatMap(({ from, to, value }) =>
          [Math.max(from, position[first]), Math.min(to, position[final])].map((distance) =>
            pointAt(distance, Math.min(value, vehicle.maxSpeed)),
          ),
        );
      const points = timings
        .filter(({ isHalt, stops }) => stops || !isHalt)
        .map(({ point, arrival }) => ({ point, km: round(arrival / KILOMETRE, 2) }));
      return { train: route.train.name, hasVehicle: !vehicle.isGeneric, speeds, limits, points };
    });
}
