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
import type { Words } from '../language.js';
import { alignColumns, bulleted, coloursOf, forTerminal, printable, type Terminal, wrap } from './text.js';

const LOAD_COLUMNS = [
  'trains',
  'occupied',
  'closure',
  'maximum',
  'practical',
  'reserve',
  'utilisation',
  'occupancy',
  'rating',
] as const;
const PERIOD_COLUMNS = [
  'single-track',
  'running',
  'crossing',
  'running-back',
  'crossing',
  'period',
  'attainable',
  'available',
  'fits',
] as const;
const COMPRESSION_COLUMNS = ['trains', 'compressed', 'occupancy-share', 'limit'] as const;

const loadHeadings = ({ say }: Words): string[] => LOAD_COLUMNS.map((column) => say(`capacity.column.${column}`));

const loadCells = (row: LoadRow, { say, number }: Words): string[] => [
  String(row.trains),
  number(row.occupation_min, 1),
  number(row.closure_min, 0),
  ...[row.maximum, row.practical, row.reserve].map(String),
  row.utilisation === null ? '-' : number(row.utilisation, 2),
  number(row.occupancy, 2),
  say(`capacity.rating.${row.rating}`),
];

const methodOf = ({ convention, conditions }: Pick<LoadRow, 'convention' | 'conditions'>, { say }: Words): string =>
  say(`capacity.method.${convention}`, { conditions });

export function formatLoad(row: LoadRow, terminal: Terminal, words: Words): string {
  const { say, word } = words;
  return [
    coloursOf(terminal).bold(methodOf(row, words)),
    ...alignColumns([loadHeadings(words), loadCells(row, words)], 0),
    '',
    say('capacity.per-train', { occupation: row.mean_occupation_min, buffer: row.buffer_min }),
    ...bulleted(say('heading.warnings'), tableWarnings([row]).map(word), terminal),
  ].join('\n');
}

const table = (headings: string[], rows: string[][]): string[] =>
  rows.length > 0 ? ['', ...alignColumns([headings, ...rows])] : [];

const capacityTable = (rows: CapacityRow[], words: Words): string[] =>
  table(
    [words.say('capacity.column.section'), words.say('capacity.column.track'), ...loadHeadings(words), ''],
    rows.map((row) => [
      printable(trackName(row)),
      String(row.line_track),
      ...loadCells(row, words),
      row.limiting ? words.say('capacity.limiting') : '',
    ]),
  );

const periodTable = (rows: PeriodRow[], { say, number }: Words): string[] =>
  table(
    PERIOD_COLUMNS.map((column) => say(`capacity.column.${column}`)),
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
      ].map((minutes) => number(round(minutes, 1), 1)),
      say(row.fits ? 'capacity.fits' : 'capacity.does-not-fit'),
    ]),
  );

const compressionTable = (rows: CompressionRow[], { say, number, word }: Words): string[] =>
  table(
    ['UIC 406', ...COMPRESSION_COLUMNS.map((column) => say(`capacity.column.${column}`))],
    rows.map((row) => [
      printable(stretchName(row)),
      String(row.trains),
      ...[row.compressed_min, row.occupancy_pct].map((value) => (value === null ? '-' : number(value, 1))),
      word(row.limit_pct),
    ]),
  );

export function formatCapacity(result: CapacityResult, terminal: Terminal, words: Words): string {
  const { bold, green, red } = coloursOf(terminal);
  const { say, reword, rewordAll } = words;
  const windows = result.windows.flatMap(({ name, verdict }) => {
    const inWindow = <Row extends { window: string }>(rows: Row[]): Row[] =>
      rows.filter(({ window }) => window === name);
    const colour = verdict?.rating === 'overloaded' ? red : green;
    return [
      '',
      bold(printable(name)),
      ...(verdict
        ? wrap(printable(reword(verdict.text, verdict.message)), terminal).map((line) => colour(line))
        : [say('capacity.no-train')]),
      ...capacityTable(inWindow(result.capacity), words),
      ...periodTable(inWindow(result.single_track_periods), forTerminal(words)),
      ...compressionTable(inWindow(result.compression), words),
    ];
  });
  return [
    bold(printable(result.scenario)),
    methodOf(result, words),
    ...windows,
    ...bulleted(say('heading.assumptions'), rewordAll('assumption', result), terminal),
    ...bulleted(say('heading.warnings'), rewordAll('warning', result), terminal),
  ].join('\n');
}
