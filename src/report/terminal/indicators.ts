import type { IndicatorsResult } from '../../core/analysis/indicators/indicators.js';
import { alignColumns, bulleted, coloursOf, printable, type Terminal } from './text.js';

export function formatIndicators(result: IndicatorsResult, terminal: Terminal): string {
  const { bold } = coloursOf(terminal);
  const table = (heading: string, header: string[], rows: string[][], textColumns: number): string[] =>
    rows.length > 0 ? ['', bold(heading), ...alignColumns([header, ...rows], textColumns)] : [];
  const regularity = result.regularity.map((row) => [
    ...[row.point, row.towards, row.category ?? '(all)'].map(printable),
    String(row.departures),
    ...[
      row.mean_gap_min,
      row.mean_wait_min,
      row.random_wait_min,
      row.irregularity_min2,
      row.above_mean_min,
      row.below_mean_min,
    ].map((value) => value?.toFixed(1) ?? '-'),
  ]);
  const speeds = result.speeds.map((row) => [
    ...[row.category, row.train].map((name) => printable(name ?? '(all)')),
    String(row.runs),
    ...[row.train_km, row.technical_kmh, row.section_kmh].map((value) => value.toFixed(1)),
    row.speed_coefficient.toFixed(3),
  ]);
  const sets = result.trainsets.map(
    ({ trains, trainsets }) => `${trains}: ${trainsets ?? 'not known, as the turnarounds do not bring every set back'}`,
  );
  if (result.unlinked_trains.length > 0)
    sets.push(`Not counted, for want of a turnaround in links.csv: ${result.unlinked_trains.join(', ')}`);
  return [
    bold(printable(result.scenario)),
    result.counted,
    ...table(
      'Gaps between departures, min',
      [
        'point',
        'towards',
        'category',
        'departures',
        'mean gap',
        'mean wait',
        'random wait',
        'irregularity, min²',
        'above',
        'below',
      ],
      regularity,
      3,
    ),
    ...table(
      'Speeds',
      ['category', 'train', 'runs', 'train-km', 'technical, km/h', 'section, km/h', 'coefficient'],
      speeds,
      2,
    ),
    ...bulleted('Trainsets', sets, terminal),
    ...bulleted('Warnings', result.warnings, terminal),
  ].join('\n');
}
