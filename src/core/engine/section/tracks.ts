import type { Chance } from '../../delays/draw.js';
import { getOrCreate, groupBy } from '../../model/collections.js';
import { entryChance } from '../../plan/chances.js';
import { Headways, type SectionRun } from '../../plan/headways.js';
import { type Model, plannedDeparture, type Use } from '../../plan/model.js';
import { endsOf, type LineTrack, type Way } from '../../railway/layout.js';
import { Sequencer } from './sequencer.js';

/** A run on one section. */
export interface TrackUse extends Use {
  way: number;
  departure: number;
  chance: Chance;
}

/** A line track with its trains of both directions, in planned order. */
export interface SectionTrack {
  name: string;
  passages: TrackUse[];
  sequencer: Sequencer;
  /** By passage: its shortest headway to any train of the track. */
  leastHeadways: Float64Array;
  /** Whether any of its headways comes from headways.csv, and whether any does not. */
  hasGiven: boolean;
  hasComputed: boolean;
}

function trackUseOf({ scenario }: Model, use: Use, way: Way): TrackUse {
  const { run, visit } = use;
  const { from, to } = endsOf(way);
  const lap = run.path.visits.slice(0, visit).filter(({ outbound }) => outbound === way).length;
  // Named by point codes, so that variants of a scenario share their luck.
  const purpose = JSON.stringify(['section entry', from, to, lap]);
  const chance = entryChance(scenario.delayRules, run, run.path.visits[visit].timing, purpose);
  return { ...use, way: way.index, departure: plannedDeparture(run, visit), chance };
}

function trackOf(name: string, passages: TrackUse[], headways: Headways): SectionTrack {
  const examples: TrackUse[] = [];
  const kinds = new Map<SectionRun, number>();
  const kind = Int32Array.from(passages, (use) =>
    getOrCreate(kinds, headways.sectionRunOf(use), () => examples.push(use) - 1),
  );
  const pairs = examples.flatMap((first) => examples.map((second) => [first, second]));
  const times = Float64Array.from(pairs, ([first, second]) => Math.max(0, headways.between(first, second)));
  const least = examples.map((_, row) => Math.min(...times.subarray(row * kinds.size, (row + 1) * kinds.size)));
  const sequencer = new Sequencer({
    priority: Float64Array.from(passages, ({ run }) => run.category.priority),
    kind,
    kinds: kinds.size,
    headways: times,
    run: Int32Array.from(passages, ({ run }) => run.index),
  });
  return {
    name,
    passages,
    sequencer,
    leastHeadways: Float64Array.from(kind, (row) => least[row]),
    hasGiven: pairs.some(([first, second]) => headways.isGiven(first, second)),
    hasComputed: pairs.some(([first, second]) => !headways.isGiven(first, second)),
  };
}

/** Every line track that a train is planned on. */
export function sectionTracksOf(model: Model): SectionTrack[] {
  const { ways, resources } = model.railway;
  const headways = new Headways(model);
  const passages = ways.flatMap((way) => model.uses[way.index].map((use) => trackUseOf(model, use, way)));
  passages.sort((a, b) => a.departure - b.departure || a.run.index - b.run.index);
  const byTrack = groupBy(passages, ({ run, visit }): LineTrack => run.lineTracks[visit][0]);
  return [...byTrack].map(([{ lock }, uses]) => trackOf(resources[lock].name, uses, headways));
}
