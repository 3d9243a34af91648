import type { InsertResult } from '../../core/analysis/insert/insert.js';
import { MINUTE, round } from '../../core/model/units.js';
import { alignColumns, bulleted, coloursOf, printable, type Terminal, wrap } from './text.js';

const VERBS = { crosses: 'crosses', overtakes: 'overtakes', overtaken: 'is overtaken by' };

function pathLines(result: InsertResult, terminal: Terminal): string[] {
  const { train, departure, arrival, journey_min, alone_min, path, meetings } = result;
  const rows = path.map((own) => [
    printable(own.point),
    own.arrival ?? '',
    own.departure ?? '',
    printable(own.track ?? ''),
    own.purpose,
    own.km.toFixed(1),
    own.wait_s > 0 ? String(round(own.wait_s / MINUTE, 1)) : '',
  ]);
  const summary = `"${train}" leaves at ${departure} and arrives at ${arrival}: ${journey_min} min, against ${alone_min} min alone on the line.`;
  return [
    ...wrap(printable(summary), terminal),
    '',
    ...alignColumns([['Point', 'Arrival', 'Departure', 'Track', 'Purpose', 'km', 'Waits, min'], ...rows], 5),
    ...bulleted(
      'Meetings',
      meetings.map((own) => `${own.point}: ${VERBS[own.kind]} "${own.train}", which comes at ${own.time}`),
      terminal,
    ),
    '',
    ...wrap('With this train added, check finds nothing new and an undisturbed run delays no other train.', terminal),
  ];
}

export function formatInsert(result: InsertResult, terminal: Terminal): string {
  const failures = result.failures.map(({ condition, message }) => `${condition}: ${message}`);
  return [
    coloursOf(terminal).bold(printable(result.scenario)),
    ...(result.found ? pathLines(result, terminal) : [printable(`No path was found for "${result.train}".`)]),
    ...bulleted('Conditions that fail', failures, terminal),
    ...bulleted('Warnings', result.warnings, terminal),
  ].join('\n');
}
