import type { RunningTimeRow } from '../../core/analysis/balance/rows.js';
import type { CheckResult, Finding } from '../../core/analysis/check/check.js';
import { alignColumns, bulleted, coloursOf, plural, printable, type Terminal, wrap } from './text.js';

const HEADINGS: Record<Finding['kind'], string> = {
  'cannot-run': 'Trains that cannot run',
  plan: 'Not possible as planned',
  'running-time': 'Times that are too short',
  'section-period': 'Single track that is overfull',
  conflict: 'Conflicts without any delay',
};
const MOST_OF_A_KIND = 40;

export function formatCheck(
  { scenario, passed, tolerance_s, findings, warnings }: CheckResult,
  terminal: Terminal,
): string {
  const { bold, green, red } = coloursOf(terminal);
  const minor = findings.filter(({ severity }) => severity === 'minor');
  const groups = Object.entries(HEADINGS).flatMap(([kind, heading]) => {
    const own = findings
      .filter((finding) => finding.kind === kind)
      .sort((a, b) => Number(minor.includes(a)) - Number(minor.includes(b)));
    const items = own.map(({ severity, message }) => (severity === 'minor' ? `(minor) ${message}` : message));
    return bulleted(heading, items, terminal, MOST_OF_A_KIND, 'the output of --json');
  });
  const verdict = passed ? green('Passed.') : red(`Failed: ${plural(findings.length - minor.length, 'fault')}.`);
  const remark = minor.length > 0 ? ` ${plural(minor.length, 'minor finding')} of up to ${tolerance_s} s.` : '';
  return [
    bold(printable(scenario)),
    ...groups,
    ...bulleted('Warnings', warnings, terminal),
    '',
    ...wrap(bold(verdict) + remark, terminal),
  ].join('\n');
}

export function formatRunningTimes(rows: RunningTimeRow[], terminal: Terminal): string {
  const { red } = coloursOf(terminal);
  const cells = rows.map(({ train, from, to, minimum_s, scheduled_s, rounded_min }) => {
    const slack = scheduled_s - minimum_s;
    return [
      ...[train, from, to].map(printable),
      minimum_s.toFixed(1),
      rounded_min.toFixed(1),
      scheduled_s.toFixed(1),
      slack < 0 ? red(`${slack.toFixed(1)} !`) : `${slack.toFixed(1)}  `,
    ];
  });
  return alignColumns(
    [['train', 'from', 'to', 'minimum, s', 'rounded up, min', 'scheduled, s', 'slack, s  '], ...cells],
    3,
  ).join('\n');
}
