import { tableWarnings } from '../../core/analysis/capacity/load.js';
import type {
  CapacityResult,
  CapacityRow,
  CompressionRow,
  LoadRow,
  PeriodRow,
} from '../../core/analysis/capacity/result.js';
import { stretchName, trackName } from '../../core/analysis/capacity/verdict.js';
import { round } from '../../core/model/units.js';
import { alignColumns, bulleted, coloursOf, printable, type Terminal, wrap } from './text.js';

const LOAD_COLUMNS: [string, (row: LoadRow) => string | number][] = [
  ['trains', (row) => row.trains],
  ['occupied', (row) => row.occupation_min.toFixed(1)],
  ['closure', (row) => row.closure_min.toFixed(0)],
  ['maximum', (row) => row.maximum],
  ['practical', (row) => row.practical],
  ['reserve', (row) => row.reserve],
  ['utilisation', (row) => row.utilisation?.toFixed(2) ?? '-'],
  ['occupancy', (row) => row.occupancy.toFixed(2)],
  ['rating', (row) => row.rating],
];
const LOAD_HEADINGS = LOAD_COLUMNS.map(([heading]) => heading);
const loadCells = (row: LoadRow): string[] => LOAD_COLUMNS.map(([, cell]) => String(cell(row)));

const methodOf = ({ convention, conditions }: Pick<LoadRow, 'convention' | 'conditions'>): string =>
  `D24, buffer by ${convention} ${conditions}; times in minutes`;

export function formatLoad(row: LoadRow, terminal: Terminal): string {
  return [
    coloursOf(terminal).bold(methodOf(row)),
    ...alignColumns([LOAD_HEADINGS, loadCells(row)], 0),
    '',
    `A train occupies ${row.mean_occupation_min} min and needs a buffer of ${row.buffer_min} min.`,
    ...bulleted('Warnings', tableWarnings([row]), terminal),
  ].join('\n');
}

const table = (headings: string[], rows: string[][]): string[] =>
  rows.length > 0 ? ['', ...alignColumns([headings, ...rows])] : [];

const capacityTable = (rows: CapacityRow[]): string[] =>
  table(
    ['section', 'track', ...LOAD_HEADINGS, ''],
    rows.map((row) => [
      printable(trackName(row)),
      String(row.line_track),
      ...loadCells(row),
      row.limiting ? 'limiting' : '',
    ]),
  );

const periodTable = (rows: PeriodRow[]): string[] =>
  table(
    ['single track', 'running', 'crossing', 'running back', 'crossing', 'period', 'attainable', 'available', 'fits'],
    rows.map((row) => [
      printable(`${row.from} – ${row.to}`),
      ...[
        row.running_min,
        row.crossing_to_min,
        row.running_back_min,
        row.crossing_from_min,
        row.period_min,
        row.attainable_min,
        row.available_min,
      ].map((minutes) => round(minutes, 1).toFixed(1)),
      row.fits ? 'yes' : 'NO',
    ]),
  );

const compressionTable = (rows: CompressionRow[]): string[] =>
  table(
    ['UIC 406', 'trains', 'compressed', 'occupancy, %', 'limit, %'],
    rows.map((row) => [
      printable(stretchName(row)),
      String(row.trains),
      row.compressed_min?.toFixed(1) ?? '-',
      row.occupancy_pct?.toFixed(1) ?? '-',
      String(row.limit_pct),
    ]),
  );

export function formatCapacity(result: CapacityResult, terminal: Terminal): string {
  const { bold, green, red } = coloursOf(terminal);
  const windows = result.windows.flatMap(({ name, verdict }) => {
    const own = <Row extends { window: string }>(rows: Row[]): Row[] => rows.filter(({ window }) => window === name);
    const colour = verdict?.rating === 'overloaded' ? red : green;
    return [
      '',
      bold(printable(name)),
      ...(verdict ? wrap(printable(verdict.text), terminal).map((line) => colour(line)) : ['No train runs.']),
      ...capacityTable(own(result.capacity)),
      ...periodTable(own(result.single_track_periods)),
      ...compressionTable(own(result.compression)),
    ];
  });
  return [
    bold(printable(result.scenario)),
    methodOf(result),
    ...windows,
    ...bulleted('Assumptions', result.assumptions, terminal),
    ...bulleted('Warnings', result.warnings, terminal),
  ].join('\n');
}
