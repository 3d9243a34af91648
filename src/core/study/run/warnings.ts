import { overloadWarnings } from '../../analysis/balance/overload.js';
import { DEFAULT_TOLERANCE } from '../../analysis/check/check.js';
import { clockWarnings } from '../../analysis/check/clock-warnings.js';
import { pathsOf, shortfallsOf } from '../../analysis/timetable/running-times.js';
import { type Message, message } from '../../messages/message.js';
import { faultMessage } from '../../model/faults.js';
import type { Model } from '../../plan/model.js';
import type { Replicator } from '../jobs/replicator.js';

function tightTimeWarnings(model: Model): Message[] {
  const lacks = pathsOf(model)
    .flatMap(shortfallsOf)
    .map(({ minimum, scheduled }) => Math.round(minimum - scheduled))
    .filter((time) => time > DEFAULT_TOLERANCE);
  if (lacks.length === 0) return [];
  const seconds = lacks.reduce((most, time) => Math.max(most, time));
  return [message('study.tight-times', { count: lacks.length, seconds })];
}

/** What to know before relying on a scenario's result. `crawlers` are the trains that a climb brought down to a crawl. */
export function warningsOf(replicator: Replicator, crawlers: string[]): Message[] {
  const { model } = replicator;
  return [
    ...[...model.scenario.warnings, ...model.doubts].map(faultMessage),
    ...clockWarnings(model),
    ...tightTimeWarnings(model),
    ...crawlers.map((train) => message('study.crawled', { train })),
    ...(model.scenario.period === undefined
      ? []
      : overloadWarnings(model, replicator.undisturbed(), replicator.sections?.tracks)),
  ];
}
