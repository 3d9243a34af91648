import type { RunningTimeRow } from '../../core/analysis/balance/rows.js';
import type { CheckResult, Finding } from '../../core/analysis/check/check.js';
import { messageOf } from '../../core/analysis/sentences.js';
import { message } from '../../core/messages/message.js';
import type { Words } from '../language.js';
import { alignColumns, bulleted, coloursOf, forTerminal, itemsUpTo, printable, type Terminal, wrap } from './text.js';

const KINDS: Finding['kind'][] = ['cannot-run', 'plan', 'running-time', 'section-period', 'conflict'];
const MOST_OF_A_KIND = 40;

const isMinor = ({ severity }: Finding): boolean => severity === 'minor';

export function formatCheck(result: CheckResult, terminal: Terminal, words: Words): string {
  const { bold, green, red } = coloursOf(terminal);
  const { say, reword, rewordAll } = words;
  const { scenario, passed, tolerance_s, findings } = result;
  const groups = KINDS.flatMap((kind) => {
    const items = findings
      .filter((finding) => finding.kind === kind)
      .sort((a, b) => Number(isMinor(a)) - Number(isMinor(b)))
      .map((finding) => {
        const text = reword(finding.message, messageOf(finding));
        return isMinor(finding) ? say('check.minor', { finding: text }) : text;
      });
    return bulleted(
      say(`check.heading.${kind}`),
      itemsUpTo(MOST_OF_A_KIND, items, message('check.json-output'), words),
      terminal,
    );
  });
  const minor = findings.filter(isMinor).length;
  const verdict = passed ? green(say('check.passed')) : red(say('check.failed', { count: findings.length - minor }));
  const remark = minor > 0 ? ` ${say('check.minor-findings', { count: minor, tolerance: tolerance_s })}` : '';
  return [
    bold(printable(scenario)),
    ...groups,
    ...bulleted(say('heading.warnings'), rewordAll('warning', result), terminal),
    '',
    ...wrap(bold(verdict) + remark, terminal),
  ].join('\n');
}

export function formatRunningTimes(rows: RunningTimeRow[], terminal: Terminal, words: Words): string {
  const { red } = coloursOf(terminal);
  const { say, number } = forTerminal(words);
  const header = [
    say('analysis.column.train'),
    ...(['from', 'to', 'minimum', 'rounded', 'scheduled'] as const).map((column) =>
      say(`running-times.column.${column}`),
    ),
    `${say('running-times.column.slack')}  `,
  ];
  const cells = rows.map(({ train, from, to, minimum_s, scheduled_s, rounded_min }) => {
    const slack = scheduled_s - minimum_s;
    return [
      ...[train, from, to].map(printable),
      ...[minimum_s, rounded_min, scheduled_s].map((time) => number(time, 1)),
      slack < 0 ? red(`${number(slack, 1)} !`) : `${number(slack, 1)}  `,
    ];
  });
  return alignColumns([header, ...cells], 3).join('\n');
}
