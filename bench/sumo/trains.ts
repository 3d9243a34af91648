import { last } from '../../dist/core/model/collections.js';
import type { Vehicle } from '../../dist/core/model/scenario.js';
import { plannedAt, type TrainRun } from '../../dist/core/plan/model.js';
import type { Network } from './network.js';
import { element } from './xml.js';

export interface Departure {
  run: TrainRun;
  /** When it appears: on its platform, or on the line before its first signal. */
  time: number;
  /** Which of SUMO's built-in traction curves it has. */
  trainType: string;
  /** False to run as fast as it can, with the least dwell. */
  keepsTimetable: boolean;
}

const startNode = ({ path }: TrainRun): number => (path.timings[0].stops ? path.timings[0].departureNode : 0);

export const plannedStart = (run: TrainRun): number => plannedAt(run, startNode(run));

/** Our least time from where SUMO's train appears to where it vanishes. */
export const minimumTime = (run: TrainRun): number =>
  run.path.minimum[run.path.minimum.length - 1] - run.path.minimum[startNode(run)];

function typeElement(id: string, { length, maxSpeed, braking }: Vehicle, trainType: string): string {
  const model = { vClass: 'rail', carFollowModel: 'Rail', trainType };
  return element('vType', { id, ...model, length, maxSpeed, decel: braking, speedFactor: 1, speedDev: 0 });
}

function vehicleElement(id: number, type: string, departure: Departure, network: Network, origin: number): string {
  const { run, time, keepsTimetable } = departure;
  const { timings, position } = run.path;
  const { edges, locate } = network.itineraries[run.index];
  const stops = timings
    .slice(1)
    .filter((timing) => timing.stops)
    .map((timing) => {
      const { edge, offset } = locate(timing.arrival);
      const isTimed = keepsTimetable && timing !== last(timings);
      const until = isTimed ? Math.round(plannedAt(run, timing.departureNode) - origin) : undefined;
      return element('stop', { lane: `${edge}_0`, endPos: offset, duration: timing.minimumDwell, until });
    });
  const attributes = {
    id,
    type,
    depart: Math.round(time - origin),
    departPos: locate(position[0]).offset,
    departSpeed: timings[0].stops ? 0 : 'max',
    arrivalPos: locate(position[position.length - 1]).offset,
  };
  return element('vehicle', attributes, [element('route', { edges: edges.join(' ') }), ...stops]);
}

/** A route file whose clock starts with the first train. A vehicle's id is its place in `departures`. */
export function routesOf(departures: Departure[], network: Network): string {
  const inOrder = [...departures.entries()].sort(([, a], [, b]) => a.time - b.time);
  const types = new Map<string, { id: string; xml: string }>();
  const vehicles = inOrder.map(([id, departure]) => {
    const { vehicle } = departure.run.path;
    const key = `${departure.trainType} ${vehicle.name}`;
    const typeId = types.get(key)?.id ?? `type${types.size}`;
    types.set(key, { id: typeId, xml: typeElement(typeId, vehicle, departure.trainType) });
    return vehicleElement(id, typeId, departure, network, inOrder[0][1].time);
  });
  return element('routes', {}, [...[...types.values()].map(({ xml }) => xml), ...vehicles]);
}
