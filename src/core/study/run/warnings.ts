import { overloadWarnings } from '../../analysis/balance/overload.js';
import { DEFAULT_TOLERANCE } from '../../analysis/check/check.js';
import { clockWarnings } from '../../analysis/check/clock-warnings.js';
import { pathsOf, shortfallsOf } from '../../analysis/timetable/running-times.js';
import { english } from '../../messages/wording.js';
import { describeFault } from '../../model/faults.js';
import type { Model } from '../../plan/model.js';
import type { Replicator } from '../jobs/replicator.js';

function tightTimeWarnings(model: Model): string[] {
  const lacks = pathsOf(model)
    .flatMap(shortfallsOf)
    .map(({ minimum, scheduled }) => Math.round(minimum - scheduled))
    .filter((time) => time > DEFAULT_TOLERANCE);
  if (lacks.length === 0) return [];
  const most = lacks.reduce((own, time) => Math.max(own, time));
  return [`Timetabled times that are too short: ${lacks.length}, by up to ${most} s. \`knockon check\` tells where.`];
}

/** What to know before relying on a scenario's result. `crawlers` are the trains that a climb brought down to a crawl. */
export function warningsOf(replicator: Replicator, crawlers: string[]): string[] {
  const { model } = replicator;
  return [
    ...[...model.scenario.warnings, ...model.doubts].map(describeFault),
    ...clockWarnings(model).map(english),
    ...tightTimeWarnings(model),
    ...crawlers.map(
      (name) =>
        `In some replications "${name}" lost the momentum that a climb needs, and was let crawl on: its real delay would be greater.`,
    ),
    ...(model.scenario.period === undefined
      ? []
      : overloadWarnings(model, replicator.undisturbed(), replicator.sections?.tracks).map(english)),
  ];
}
