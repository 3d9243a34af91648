import { RULES } from '../../dispatch/rules.js';
import { NetworkEngine } from '../../engine/network/engine.js';
import { type Message, message } from '../../messages/message.js';
import { last } from '../../model/collections.js';
import type { Scenario, Train } from '../../model/scenario.js';
import { compile } from '../../plan/compile.js';
import { noDisruptions } from '../../plan/disruptions.js';
import type { Model, TrainRun } from '../../plan/model.js';
import { unhinderedTimes } from '../../signalling/stairway.js';
import { check } from '../check/check.js';
import { messageOf } from '../sentences.js';
import { plannedConflicts } from '../timetable/conflicts.js';
import { PlannedRun, planRuns } from '../timetable/planned-moves.js';

/** A difference of less than this, in seconds, is rounding. */
const NOISE = 0.01;

function runUndisturbed(model: Model): NetworkEngine {
  const engine = new NetworkEngine({ ...model, ...noDisruptions(model.railway, model.runs) }, RULES.weighted);
  engine.replicate({ entryDelay: () => 0, toTheEnd: true });
  return engine;
}

/** The arrival and the departure at each timing, by node. The departure from the last is outside the run. */
const eventsOf = (engine: NetworkEngine, run: TrainRun): { node: number; time: number }[] =>
  run.path.timings
    .flatMap(({ arrivalNode, departureNode }, timing) => [
      { node: arrivalNode, time: engine.arrivalOf(run, timing) },
      { node: departureNode, time: engine.departureOf(run, timing) },
    ])
    .slice(1, -1);

/** Every run as planned, and once more as it really goes where the timetable's own conflicts make it late. */
export function runsToAvoid(model: Model): PlannedRun[][] {
  const engine = runUndisturbed(model);
  const late = model.runs.flatMap((run) => {
    const alone = unhinderedTimes(run.path).map((time) => time + run.offset);
    const lags = eventsOf(engine, run).map(({ node, time }) => ({ node, lag: time - alone[node] }));
    if (lags.every(({ lag }) => lag < NOISE) || !Number.isFinite(last(lags).lag)) return [];
    const lagAt = (node: number): number => (lags.find((event) => event.node >= node) ?? last(lags)).lag;
    return new PlannedRun(
      run,
      alone.map((time, node) => time + lagAt(node)),
    );
  });
  return [planRuns(model), late];
}

/** Why a train cannot be added, and about when in its run that shows. */
export interface Objection {
  reason: Message;
  time: number;
}

const tracksOf = (run: TrainRun): string => run.tracks.map((choices) => choices[0]?.name).join('\n');

/** Judges a path by the means that the user has: `check`, and a run without delays. */
export class Verifier {
  private readonly scenario: Scenario;
  private readonly findings: Set<string>;
  private readonly before: Map<string, { tracks: string; times: number[] }>;

  /** Every train counts: all there are, or those of one period from `start`. */
  constructor(scenario: Scenario, start: number) {
    const window = scenario.period === undefined ? undefined : { start, end: start + scenario.period };
    this.scenario = { ...scenario, window };
    this.findings = new Set(check(this.scenario).findings.map((finding) => finding.message));
    const model = compile(this.scenario);
    const engine = runUndisturbed(model);
    this.before = new Map(
      model.runs.map((run) => [
        run.name,
        { tracks: tracksOf(run), times: eventsOf(engine, run).map(({ time }) => time) },
      ]),
    );
  }

  objectionTo(train: Train): Objection | undefined {
    const scenario = { ...this.scenario, trains: [...this.scenario.trains, train] };
    const model = compile(scenario);
    const engine = runUndisturbed(model);
    const objections: Objection[] = [];
    const departure = train.calls[0].departure as number;
    // In a repeating timetable, any repetition of the train may be the one in the way.
    const { period } = scenario;
    const object = (reason: Message, time: number): void => {
      objections.push({ reason, time: period ? time - Math.floor((time - departure) / period) * period : time });
    };
    for (const { first, second, place, time } of plannedConflicts(model, planRuns(model))) {
      const isExtra = [second, first].some((run) => run.train === train && run.offset === 0);
      if (isExtra)
        return { reason: message('insert.would-conflict', { first: first.name, second: second.name, place }), time };
    }
    for (const run of model.runs.filter(({ counted }) => counted)) {
      const before = run.train === train ? undefined : this.before.get(run.name);
      const events = eventsOf(engine, run);
      const dueAt = (index: number): number =>
        before?.times[index] ?? run.path.planned[events[index].node] + run.offset;
      const late = events.findIndex(({ time }, index) => time > dueAt(index) + NOISE);
      if (late >= 0) object(message('insert.would-delay', { train: run.name }), dueAt(late));
      else if (before && before.tracks !== tracksOf(run))
        object(message('insert.would-move', { train: run.name }), dueAt(0));
    }
    if (objections.length > 0) return objections.sort((a, b) => a.time - b.time)[0];
    const finding = check(scenario).findings.find((found) => !this.findings.has(found.message));
    return finding && { reason: message('insert.would-fail-check', { finding: messageOf(finding) }), time: departure };
  }
}
