import type { Model } from '../../plan/model.js';
import type { Trace } from '../network/trace.js';
import type { SectionEngine } from './engine.js';

/** The engine's latest replication. A train occupies its line track for the headway to the train behind it. */
export function sectionTraceOf({ runs }: Model, engine: SectionEngine): Trace {
  const events = runs.flatMap((run) =>
    run.path.timings.map(({ point, visit, isHalt }, timing, timings) => ({
      train: run.name,
      point,
      arrival: engine.arrivalOf(run, timing),
      departure: timing === timings.length - 1 ? engine.arrivalOf(run, timing) : engine.departureOf(run, timing),
      track: (!isHalt && run.tracks[visit][0]?.name) || '',
      counted: run.counted,
    })),
  );
  const occupations = engine.tracks.flatMap(({ name, passages, sequencer }) => {
    const { order, entry } = sequencer;
    return Array.from(order, (train, place) => ({
      resource: name,
      train: passages[train].run.name,
      from: entry[place],
      to: entry[place] + (place + 1 < order.length ? sequencer.headway(train, order[place + 1]) : 0),
    }));
  });
  return { events, occupations, movements: new Map(), authorities: new Map() };
}
