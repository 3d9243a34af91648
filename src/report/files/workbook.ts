import type { BalanceRow, SectionRow } from '../../core/analysis/balance/rows.js';
import { groupBy } from '../../core/model/collections.js';
import { optionError } from '../../core/model/faults.js';
import type { Overrides } from '../../core/study/parameters/run.js';
import type { RunResult } from '../../core/study/run/run.js';
import { VERSION } from '../../core/study/version.js';
import { CSV_DIALECTS, type CsvDialect, Table } from '../../formats/tables/csv-dialect.js';
import { type Cell, type Sheet, toXlsx } from '../../formats/xlsx/write.js';
import { shownBalance } from '../figures.js';
import { conditionFacts } from '../html/run/page.js';
import { type Language, type Words, wordsOf } from '../language.js';
import { wrap } from '../terminal/text.js';
import type { Files } from './tables.js';

export interface TableOptions {
  /** Default `standard`. */
  csv?: CsvDialect;
  /** Whether to write the tables as a workbook too. By default only a run's are. */
  xlsx?: boolean;
  lang?: Language;
}

export const RUN_WORKBOOK = 'results.xlsx';

/** A sheet could hold ten times as many, but would take longer to write than the run. */
export const MOST_ROWS = 100_000;
const WIDEST_COLUMN = 40;
const TEXT_WIDTH = 110;

const cells = (values: Cell['value'][], style?: Cell['style']): Cell[] => values.map((value) => ({ value, style }));

/** Lines that run on over the empty cells beside them. */
const paragraph = (text: string, style?: Cell['style']): Cell[][] =>
  wrap(text, { colour: false, width: TEXT_WIDTH }).map((line) => cells([line], style));

function widthsOf(rows: Cell[][]): number[] {
  const widths: number[] = [];
  for (const row of rows.filter(({ length }) => length > 1))
    row.forEach(({ value = '' }, column) => {
      widths[column] = Math.max(widths[column] ?? 12, Math.min(WIDEST_COLUMN, String(value).length + 4));
    });
  return widths.length > 0 ? widths : [TEXT_WIDTH];
}

const sheetOf = (name: string, rows: Cell[][], isTable = false): Sheet => ({
  name,
  rows,
  widths: widthsOf(rows),
  isTable,
});

function cellValue(value: unknown): Cell['value'] {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return Array.isArray(value) ? value.join(' ') : ((value ?? undefined) as Cell['value']);
}

function tableSheet(file: string, { columns, rows }: Table, { t }: Words): Sheet {
  const name = file.replace(/\.csv$/, '');
  if (rows.length > MOST_ROWS)
    return sheetOf(
      name,
      paragraph(t('The table has {0} rows, too many for this workbook. See {1}.', rows.length, file)),
    );
  return sheetOf(name, [cells(columns, 'header'), ...rows.map((row) => cells(row.map(cellValue)))], true);
}

function balanceCell(row: BalanceRow | undefined): Cell {
  if (!row) return { value: undefined };
  return { value: shownBalance(row.balance_pct), style: row.rating, uncertain: row.uncertain };
}

function balanceSheet(result: RunResult, { t, sentence }: Words): Sheet {
  const nameOf = ({ line, direction }: SectionRow | BalanceRow): string =>
    direction === 'up' ? t('Line {0}, up', line) : t('Line {0}, down', line);
  const balances = groupBy(result.balance, nameOf);
  const matrices = [...groupBy(result.sections, nameOf)].flatMap(([name, sections]) => {
    const byCategory = groupBy(balances.get(name) ?? [], (row) => row.category);
    const rows = result.categories.flatMap(({ category }) => {
      const own = byCategory.get(category);
      if (!own) return [];
      const along = sections.map(({ from, to }) => balanceCell(own.find((row) => row.from === from && row.to === to)));
      return [[...cells([category, own[0].limit_min]), ...along]];
    });
    return [
      [],
      cells([name, t('Limit, min'), ...sections.map(({ from, to }) => `${from}–${to}`)], 'header'),
      ...rows,
      cells([t('All, min'), undefined, ...sections.map((row) => row.total_knock_on_min)]),
      cells([t('Trains'), undefined, ...sections.map((row) => row.trains)]),
    ];
  });
  const { length: warnings } = result.warnings;
  return sheetOf(t('Delay balance'), [
    ...paragraph(result.scenario, 'title'),
    ...paragraph(sentence(result.verdict.text), 'title'),
    ...(warnings > 0 ? paragraph(t('Warnings to read before relying on this: {0}', warnings)) : []),
    ...paragraph(`${t('Delay balance')}: ${t("mean knock-on per train, in % of the category's limit")}`),
    ...paragraph(
      t(
        'Under 50 premium, to 100 optimal, to 150 risky (!), above that deficient (!!). ~ marks a rating that could change within the 95 % interval.',
      ),
    ),
    ...matrices,
  ]);
}

type Basis = Partial<Pick<RunResult, 'scenario' | 'input_hash' | 'assumptions' | 'warnings'>>;

function basisSheet(result: Basis & Overrides, { t, sentence }: Words, conditions: string[][]): Sheet {
  const facts = [
    [t('Scenario'), result.scenario],
    ...conditions,
    [
      t('Changed for this run'),
      Object.entries(result.set ?? {})
        .map((pair) => pair.join(' = '))
        .join('; '),
    ],
    [t('Input hash'), result.input_hash],
    ['knockon', VERSION],
  ];
  const listed = (heading: string, items: string[] = []): Cell[][] =>
    items.length > 0 ? [[], ...paragraph(heading, 'title'), ...items.flatMap((item) => paragraph(sentence(item)))] : [];
  return sheetOf(t('Inputs and assumptions'), [
    ...facts.filter(([, value]) => value).map((fact) => cells(fact)),
    ...listed(t('Assumed'), result.assumptions),
    ...listed(t('Warnings'), result.warnings),
  ]);
}

/** The files with their tables as CSV, and with the workbook `name`: new if it is wanted, otherwise to be removed. */
export function withSpreadsheets(
  files: Files,
  name: string,
  result: object,
  { csv = 'standard', xlsx = name === RUN_WORKBOOK, lang }: TableOptions,
): Files {
  if (!CSV_DIALECTS.includes(csv))
    throw optionError('option csv', `it cannot be ${csv}`, `Give ${CSV_DIALECTS.join(' or ')}`);
  const tables = Object.entries(files).filter((file): file is [string, Table] => file[1] instanceof Table);
  const written = { ...files, ...Object.fromEntries(tables.map(([file, table]) => [file, table.toString(csv)])) };
  if (!xlsx || tables.length === 0) return { ...written, [name]: undefined };
  const words = wordsOf(lang);
  const { t } = words;
  const run = result as RunResult;
  const conditions = 'method' in result ? conditionFacts(words, run) : [];
  if (name === RUN_WORKBOOK)
    conditions.push([t('Trains counted'), run.window ? t('starting {0}', run.window) : t('all')]);
  const sheets = [
    ...(name === RUN_WORKBOOK ? [balanceSheet(run, words)] : []),
    ...tables.map(([file, table]) => tableSheet(file, table, words)),
    basisSheet(result, words, conditions),
  ];
  return { ...written, [name]: toXlsx(sheets) };
}
