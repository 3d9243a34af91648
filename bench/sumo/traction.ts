import type { Vehicle } from '../../dist/core/model/scenario.js';
import type { Model } from '../../dist/core/plan/model.js';
import type { Network } from './network.js';
import type { Sumo } from './program.js';
import { minimumTime, routesOf } from './trains.js';

/** SUMO 1.15's Rail model takes no traction curve of ours, only one of these. */
const TRAIN_TYPES = ['RB425', 'RB628', 'REDosto7', 'ICE1', 'ICE3', 'Freight'];
/**
 * By what share a train's least running time in SUMO may differ from ours. A longer one costs SUMO steps and would
 * flatter us. A shorter one only helps it, and cannot be avoided for a train that is heavier than all of its types.
 */
const LONGER = 0.05;
const SHORTER = 0.25;

export interface Traction {
  trainTypes: Map<Vehicle, string>;
  /** For each train of the timetable, alone on the line: SUMO's least running time over ours, less 1. */
  deviations: number[];
}

/** Gives each vehicle the type that runs most like it. Throws if the two programs would not be doing the same job. */
export function matchTraction({ runs }: Model, network: Network, sumo: Sumo): Traction {
  const samples = [...new Map(runs.map((run) => [run.train, run])).values()];
  const gap = 2 * Math.max(...samples.map(minimumTime));
  const trials = TRAIN_TYPES.map((trainType) => {
    const alone = samples.map((run, index) => ({ run, time: index * gap, trainType, keepsTimetable: false }));
    sumo.write('alone.xml', routesOf(alone, network));
    const times = sumo.journeyTimes('alone.xml', samples.length);
    return { trainType, deviations: samples.map((run, index) => times[index] / minimumTime(run) - 1) };
  });

  const trainTypes = new Map<Vehicle, string>();
  const deviations = samples.map(({ path: { vehicle }, train }, index) => {
    const worst = (trial: (typeof trials)[0]): number =>
      Math.max(...trial.deviations.filter((_, other) => samples[other].path.vehicle === vehicle).map(Math.abs));
    const best = trials.reduce((a, b) => (worst(b) < worst(a) ? b : a));
    const deviation = best.deviations[index];
    if (!(deviation <= LONGER && deviation >= -SHORTER))
      throw new Error(`SUMO's running time of "${train.name}" differs from ours by ${(100 * deviation).toFixed(1)} %`);
    trainTypes.set(vehicle, best.trainType);
    return deviation;
  });
  return { trainTypes, deviations };
}
