import type { IndicatorsResult } from '../../core/analysis/indicators/indicators.js';
import type { Words } from '../language.js';
import { alignColumns, bulleted, coloursOf, printable, type Terminal } from './text.js';

const GAP_COLUMNS = ['departures', 'mean-gap', 'mean-wait', 'random-wait', 'irregularity', 'above', 'below'] as const;
const SPEED_COLUMNS = ['runs', 'train-km', 'technical', 'section', 'coefficient'] as const;

export function formatIndicators(result: IndicatorsResult, terminal: Terminal, words: Words): string {
  const { bold } = coloursOf(terminal);
  const { say, number, reword, rewordAll } = words;
  const table = (
    heading: 'gaps' | 'speeds',
    names: ('point' | 'towards' | 'category' | 'train')[],
    figures: typeof GAP_COLUMNS | typeof SPEED_COLUMNS,
    rows: string[][],
  ): string[] => {
    if (rows.length === 0) return [];
    const header = [
      ...names.map((column) => say(`analysis.column.${column}`)),
      ...figures.map((column) => say(`indicators.column.${column}`)),
    ];
    return ['', bold(say(`indicators.heading.${heading}`)), ...alignColumns([header, ...rows], names.length)];
  };
  const nameOrAll = (name: string | undefined): string => printable(name ?? say('indicators.all'));
  const regularity = result.regularity.map((row) => [
    ...[row.point, row.towards, row.category].map(nameOrAll),
    String(row.departures),
    ...[
      row.mean_gap_min,
      row.mean_wait_min,
      row.random_wait_min,
      row.irregularity_min2,
      row.above_mean_min,
      row.below_mean_min,
    ].map((value) => (value === undefined ? '-' : number(value, 1))),
  ]);
  const speeds = result.speeds.map((row) => [
    ...[row.category, row.train].map(nameOrAll),
    String(row.runs),
    ...[row.train_km, row.technical_kmh, row.section_kmh].map((value) => number(value, 1)),
    number(row.speed_coefficient, 3),
  ]);
  const sets = result.trainsets.map(
    ({ trains, trainsets }) => `${trains}: ${trainsets ?? say('indicators.sets-unknown')}`,
  );
  if (result.unlinked_trains.length > 0) sets.push(say('indicators.unlinked', { trains: result.unlinked_trains }));
  return [
    bold(printable(result.scenario)),
    reword(result.counted, result.counted_message),
    ...table('gaps', ['point', 'towards', 'category'], GAP_COLUMNS, regularity),
    ...table('speeds', ['category', 'train'], SPEED_COLUMNS, speeds),
    ...bulleted(say('indicators.heading.trainsets'), sets, terminal),
    ...bulleted(say('heading.warnings'), rewordAll('warning', result), terminal),
  ].join('\n');
}
