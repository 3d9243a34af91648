import { capacityStudy } from '../../analysis/capacity/capacity.js';
import type { CapacityResult } from '../../analysis/capacity/result.js';
import { plannedTraffic } from '../../analysis/routes/named-routes.js';
import { stationRoutesOf } from '../../analysis/routes/route-table.js';
import { busiest, type Schematic, schematicOf } from '../../analysis/routes/schematic.js';
import { pointNamesOf } from '../../analysis/timetable/places.js';
import { type SpeedProfile, speedProfiles } from '../../analysis/timetable/speed-profiles.js';
import { InputError } from '../../model/faults.js';
import type { Category, DelayRule, Line, Scenario } from '../../model/scenario.js';
import type { Model } from '../../plan/model.js';
import type { Replicator } from '../jobs/replicator.js';
import type { RunResult } from '../run/run.js';
import { type Sample, sampleOf } from './sample.js';
import { GraphBuilder, type Showing, type TrackUse, type TrainGraph } from './train-graph.js';

export const MOST_SPEED_PROFILES = 60;
const MOST_SCHEMATICS = 60;
/** Capacity may need the timetable compiled anew, which for more trains than this takes seconds. */
const MOST_TRAINS_FOR_CAPACITY = 1000;

/** What the report of a run shows beyond its result. */
export interface Pictures {
  scenario: Scenario;
  /** Only the network method has trains that go on from one section to the next. */
  sample?: Sample;
  graph: TrainGraph;
  stations: { name: string; tracks: { name: string; resource: number }[] }[];
  schematics: Schematic[];
  trackUses: Partial<Record<Showing, TrackUse[]>>;
  speeds: SpeedProfile[];
  capacity?: CapacityResult;
  categories: Category[];
  delayRules: DelayRule[];
  pointNames: Map<string, string>;
  lines: Line[];
  series: number;
}

function capacityIfAny(model: Model): CapacityResult | undefined {
  const { scenario } = model;
  const isWhole = scenario.period === undefined && scenario.disruptions.length === 0;
  try {
    return capacityStudy(scenario, {}, isWhole ? () => model : undefined).result;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function picturesOf(replicator: Replicator, { method, replications, verdict }: RunResult): Pictures {
  const { model } = replicator;
  const { scenario, railway, runs } = model;
  const builder = new GraphBuilder(replicator);
  const sample = method === 'network' ? sampleOf(replicator, replications) : undefined;
  if (sample) builder.addReplication('typical', sample.typical.replication);
  if (sample && sample.bad !== sample.typical) builder.addReplication('bad', sample.bad.replication);
  builder.addReasons(verdict.reasons ?? []);
  return {
    scenario,
    sample,
    graph: builder.graph,
    stations: railway.stations.map(({ point, tracks }) => ({ name: point.name, tracks })),
    schematics: busiest(stationRoutesOf(railway, plannedTraffic(model)), MOST_SCHEMATICS).map((station) =>
      schematicOf(station),
    ),
    trackUses: builder.trackUses,
    speeds: speedProfiles(model, MOST_SPEED_PROFILES),
    capacity: runs.length <= MOST_TRAINS_FOR_CAPACITY ? capacityIfAny(model) : undefined,
    categories: scenario.categories.filter(({ name }) => builder.graph.categories.includes(name)),
    delayRules: scenario.delayRules,
    pointNames: pointNamesOf(scenario),
    lines: scenario.lines,
    series: scenario.trains.length,
  };
}
