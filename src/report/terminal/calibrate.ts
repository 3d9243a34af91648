import type { CalibratedCategory, CalibrateResult } from '../../core/study/calibrate/result.js';
import type { PerformanceFigures } from '../../core/study/calibrate/targets.js';
import { withInterval } from './run.js';
import { alignColumns, bulleted, coloursOf, printable, type Terminal, wrap } from './text.js';

const MOST_WARNINGS = 10;

const nameOf = ({ category }: CalibratedCategory): string => printable(category ?? 'all trains');

function rowsOf(own: CalibratedCategory): string[][] {
  const { target, before, after, observed_trains: observed } = own;
  const cells = (figures: PerformanceFigures): string[] => [
    withInterval(figures.punctual_pct, 1),
    withInterval(figures.mean_delay_min, 2),
  ];
  return [
    [nameOf(own), observed === null ? 'target' : `${observed} observed`, ...cells(target), '', ''],
    [
      '',
      'before',
      ...cells(before),
      before.probability?.toFixed(3) ?? 'various',
      before.mean_min?.toFixed(2) ?? 'various',
    ],
    [
      '',
      own.reached ? 'after' : 'after (missed)',
      ...cells(after),
      withInterval(after.probability, 3),
      withInterval(after.mean_min, 2),
    ],
  ];
}

export function formatCalibration(result: CalibrateResult, terminal: Terminal): string {
  const { bold } = coloursOf(terminal);
  const { categories } = result;
  const header = [
    '',
    '',
    `punctual (≤ ${result.punctuality_min} min), %`,
    'mean delay, min',
    'entry probability',
    'entry mean, min',
  ];
  const notes = (reached: boolean): string[] =>
    categories.filter((own) => own.note && own.reached === reached).map((own) => `${nameOf(own)}: ${own.note}`);
  const verdict = result.reached
    ? "Every target is reached within its sampling error. To use the result, copy delays.csv into the scenario's folder."
    : 'Not every target is reached. delays.csv holds the nearest values found.';
  return [
    bold(printable(result.scenario)),
    `${result.trials} trials of ${result.replications} replications, seed ${result.seed}, with 95 % intervals`,
    '',
    ...alignColumns([header, ...categories.flatMap(rowsOf)], 2),
    '',
    ...wrap(verdict, terminal).map(bold),
    ...bulleted('Not reached', notes(false), terminal),
    ...bulleted('Poorly determined', notes(true), terminal),
    ...bulleted('Assumed', result.assumptions, terminal),
    ...bulleted('Warnings', result.warnings, terminal, MOST_WARNINGS, 'calibration.json'),
  ].join('\n');
}
