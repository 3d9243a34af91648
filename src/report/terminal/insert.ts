import type { InsertResult } from '../../core/analysis/insert/insert.js';
import { messageOf } from '../../core/analysis/sentences.js';
import { MINUTE, round } from '../../core/model/units.js';
import type { Words } from '../language.js';
import { alignColumns, bulleted, coloursOf, printable, type Terminal, wrap } from './text.js';

const TEXT_COLUMNS = ['point', 'arrival', 'departure', 'track', 'purpose'] as const;

type Found = { [Key in keyof InsertResult]: NonNullable<InsertResult[Key]> };

function pathLines(result: Found, terminal: Terminal, { say, number, word }: Words): string[] {
  const { train, departure, arrival, journey_min, alone_min, path, meetings } = result;
  const header = [...TEXT_COLUMNS.map((column) => say(`insert.column.${column}`)), 'km', say('insert.column.waits')];
  const rows = path.map((call) => [
    printable(call.point),
    call.arrival ?? '',
    call.departure ?? '',
    printable(call.track ?? ''),
    say(`insert.purpose.${call.purpose}`),
    number(call.km, 1),
    call.wait_s > 0 ? word(round(call.wait_s / MINUTE, 1)) : '',
  ]);
  const summary = say('insert.found', { train, departure, arrival, journey: journey_min, alone: alone_min });
  return [
    ...wrap(printable(summary), terminal),
    '',
    ...alignColumns([header, ...rows], TEXT_COLUMNS.length),
    ...bulleted(
      say('insert.heading.meetings'),
      meetings.map(({ kind, ...meeting }) => say(`insert.meeting.${kind}`, meeting)),
      terminal,
    ),
    '',
    ...wrap(say('insert.verified'), terminal),
  ];
}

export function formatInsert(result: InsertResult, terminal: Terminal, words: Words): string {
  const { say, reword, rewordAll } = words;
  const failures = result.failures.map(
    (failure) => `${say(`insert.condition.${failure.condition}`)}: ${reword(failure.message, messageOf(failure))}`,
  );
  return [
    coloursOf(terminal).bold(printable(result.scenario)),
    ...(result.found
      ? pathLines(result as Found, terminal, words)
      : [printable(say('insert.not-found', { train: result.train }))]),
    ...bulleted(say('insert.heading.failures'), failures, terminal),
    ...bulleted(say('heading.warnings'), rewordAll('warning', result), terminal),
  ].join('\n');
}
