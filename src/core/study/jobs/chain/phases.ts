import type { Chance } from '../../../delays/draw.js';
import { getOrCreate } from '../../../model/collections.js';
import type { Train } from '../../../model/scenario.js';
import { TIME_TOLERANCE } from '../../../model/units.js';
import type { Chances, Model, TrainRun } from '../../../plan/model.js';
import { countedSpan } from '../../../plan/services.js';
import { startOf } from './stride.js';

/** A run as the repeat of a `first` one, which starts within one stride from the window's start, `shift` strides later. */
export interface Phase {
  first: TrainRun;
  shift: number;
}

/** By run of `model`. The first runs are those of `base`. */
export function phasesOf(model: Model, base: Model, stride: number): Phase[] {
  const { start } = countedSpan(base.scenario);
  const byOffset = new Map<Train, Map<number, TrainRun>>();
  const keyOf = (offset: number): number => Math.round(offset * 1000);
  for (const run of base.runs) getOrCreate(byOffset, run.train, () => new Map()).set(keyOf(run.offset), run);
  return model.runs.map((run) => {
    const shift = Math.floor((startOf(run) - start + TIME_TOLERANCE) / stride);
    return { first: byOffset.get(run.train)?.get(keyOf(run.offset - shift * stride)) as TrainRun, shift };
  });
}

/** A chance is drawn as its first run's, in the replication `shift` places on. So a counted train has the same luck alone. */
export interface Stroke {
  chance: Chance;
  shift: number;
}

export interface Luck {
  byChance: Map<Chance, Stroke>;
  /** By run. */
  entries: Stroke[];
  firstShift: number;
  lastShift: number;
}

function* pairsOf(own: Chances, first: Chances): Generator<[Chance | undefined, Chance | undefined]> {
  yield [own.entry, first.entry];
  for (const kind of ['dwell', 'running', 'passing'] as const)
    for (const [place, chance] of own[kind]?.entries() ?? []) yield [chance, first[kind]?.[place]];
  for (const [mark, { chance }] of own.legs ?? []) yield [chance, first.legs?.get(mark)?.chance];
}

export function luckOf(model: Model, base: Model, phases: Phase[]): Luck {
  const luck = new Map<Chance, Stroke>();
  for (const [run, { first, shift }] of phases.entries())
    for (const [chance, twin] of pairsOf(model.chances[run], base.chances[first.index]))
      if (chance && (twin || !luck.has(chance))) luck.set(chance, { chance: twin ?? chance, shift });
  const shifts = phases.map(({ shift }) => shift);
  return {
    byChance: luck,
    entries: model.chances.map(({ entry }) => luck.get(entry) as Stroke),
    firstShift: Math.min(...shifts),
    lastShift: Math.max(...shifts),
  };
}
