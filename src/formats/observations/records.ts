import { resolutionOf } from '../../core/delays/fit/observed.js';
import { type Message, message } from '../../core/messages/message.js';
import { groupBy } from '../../core/model/collections.js';
import { FaultList, faultAt, faultMessage, InputError } from '../../core/model/faults.js';
import { LeftOutRows, noneUsable, type PointRecord, type Records } from '../../core/model/records.js';
import { suggestion } from '../../core/model/suggest.js';
import { DAY, HOUR, MINUTE } from '../../core/model/units.js';
import type { FileSystem } from '../bytes/file-system.js';
import { BadCell, mangledTime, parseNumber, spreadsheetError } from '../tables/cells.js';
import { isWorkbook } from '../xlsx/workbook.js';
import { type Condition, type Label, type Measure, type ObservationMapping, planObservations } from './columns.js';
import { readSheet, type Sheet } from './sheet.js';
import { dateIn, daysOf, delayBetween, type ObservedTime, parseObservedTime } from './times.js';

const NOT_RECORDED = /^([-–—_.?*]*|-+:-+(:-+)?|#?n\/?a|nan|nat|null|none|\\n)$/i;
const MOST_FAULTS = 20;

/** How rows name their events, in English, Czech and German. */
const EVENTS: [RegExp, ('arrival' | 'departure')[]][] = [
  [/^(a$|arr|term|dest|p[řr][íi]j|ank|an$)/i, ['arrival']],
  [/^(d$|dep|orig|odj|abf|ab$)/i, ['departure']],
  [/^(pass|pr[ůu]j|durch)/i, ['arrival', 'departure']],
];

type Row = Sheet['rows'][number];

/** One measure of one row. */
interface Reading {
  event: Measure['event'];
  delay: number;
  /** The column that tells it. */
  column: string;
  planned?: number;
  actual?: number;
}

const cellOf = ({ places }: Sheet, { cells }: Row, column: string | undefined): string =>
  column === undefined ? '' : (cells[places.get(column) as number] ?? '');

/** Undefined if nothing was recorded; else the delay, or what is wrong and in which column. */
function readingOf(sheet: Sheet, row: Row, measure: Measure): Reading | [BadCell, string] | undefined {
  const { event, delay, planned, actual, unit = 1 } = measure;
  const isBlank = (column?: string): boolean => NOT_RECORDED.test(cellOf(sheet, row, column));
  const timeIn = (column: string): ObservedTime | BadCell => {
    const cell = cellOf(sheet, row, column);
    const { isNumberCell } = sheet.styleOf(row.row, column);
    return spreadsheetError(cell) ?? mangledTime(cell, isNumberCell) ?? parseObservedTime(cell);
  };
  if (delay === undefined ? isBlank(planned) || isBlank(actual) : isBlank(delay)) return undefined;
  const from = isBlank(planned) ? undefined : timeIn(planned as string);
  if (from instanceof BadCell) return [from, planned as string];
  if (delay !== undefined) {
    const cell = cellOf(sheet, row, delay);
    const value = spreadsheetError(cell) ?? parseNumber(cell, sheet.styleOf(row.row, delay));
    return value instanceof BadCell
      ? [value, delay]
      : { event, delay: value * unit, column: delay, planned: from?.clock };
  }
  const column = actual as string;
  const to = timeIn(column);
  if (to instanceof BadCell) return [to, column];
  const gap = delayBetween(from as ObservedTime, to);
  return gap instanceof BadCell ? [gap, column] : { event, delay: gap, column, planned: from?.clock, actual: to.clock };
}

function enter(record: PointRecord, event: Measure['event'], { delay, planned }: Reading): void {
  record[event ? (`${event}Delay` as const) : 'delay'] = delay;
  if (planned === undefined) return;
  if (event !== 'departure') record.plannedArrival = planned;
  if (event !== 'arrival') record.plannedDeparture = planned;
}

const isSame = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

function doubtConditions(sheet: Sheet, conditions: Condition[], warnings: FaultList): void {
  for (const { option, column, value } of conditions) {
    const known = new Set(sheet.rows.map((row) => cellOf(sheet, row, column)));
    if (value === '' || [...known].some((cell) => isSame(cell, value))) continue;
    warnings.add(
      { file: sheet.file },
      column,
      message('observations.value-absent', { value }),
      suggestion(value, known, message('observations.check-option', { option })),
    );
  }
}

/** The rows of any file of delays, whichever columns say whose they are. Each is used, or counted, or a fault. */
export function readRows(
  files: FileSystem,
  path: string,
  mapping: ObservationMapping = {},
  needs: Label[] = [],
): Records {
  const [faults, warnings] = [new FaultList(), new FaultList()];
  const plan = planObservations(mapping, faults);
  faults.throwIfAny();
  const sheet = readSheet(files, path, mapping, plan, warnings);
  const { file, labels, measures } = sheet;
  const demands = [...groupBy(plan.where, (each) => (each.equal ? sheet.places.get(each.column) : each)).values()];
  doubtConditions(sheet, [...plan.where, ...plan.cancelled], warnings);

  const rows: PointRecord[] = [];
  const used: Reading[] = [];
  const leftOut = new LeftOutRows();
  const far: number[] = [];
  let faulty = 0;
  for (const row of sheet.rows) {
    const source = { file, row: row.row };
    const refuse = (column: string | undefined, problem: Message, cure: Message): void => {
      if (++faulty <= MOST_FAULTS) faults.add(source, column, problem, cure);
    };
    const label = (name: Label): string => cellOf(sheet, row, labels[name]);
    const holds = ({ column, value, equal }: Condition): boolean => isSame(cellOf(sheet, row, column), value) === equal;
    const take = (): void => {
      const read = measures.map((measure) => readingOf(sheet, row, measure)).filter((each) => each !== undefined);
      const readings = read.filter((each): each is Reading => !Array.isArray(each));
      const bad = read.find((each) => Array.isArray(each));
      const failed = spreadsheetError(label('category'));
      const events = EVENTS.find(([name]) => name.test(label('event')))?.[1];
      const overADay = readings.find(({ delay }) => delay > DAY);
      if (read.length === 0) leftOut.add('missing', source);
      else if (failed) refuse(labels.category, failed.problem, failed.cure);
      else if (bad) refuse(bad[1], bad[0].problem, message('observations.or-cancelled', { cure: bad[0].cure }));
      else if (readings.some(({ delay }) => delay > (mapping.ignoreAbove ?? Infinity) * MINUTE))
        leftOut.add('too-late', source);
      else if (overADay)
        refuse(overADay.column, message('observations.over-a-day'), message('observations.check-delay'));
      else if (labels.event !== undefined && !events)
        refuse(
          labels.event,
          message('records.unknown-event', { cell: label('event') }),
          message('records.unknown-event.cure'),
        );
      else {
        const dates = measures.map(({ planned }) => dateIn(cellOf(sheet, row, planned)));
        const day = labels.day === undefined ? (dates.find(Boolean) ?? '') : label('day');
        const record: PointRecord = { day, train: label('train'), point: label('point'), source };
        if (labels.category !== undefined) record.category = label('category');
        for (const reading of readings) for (const event of events ?? [reading.event]) enter(record, event, reading);
        if (readings.some(({ delay }) => Math.abs(delay) > 6 * HOUR)) far.push(row.row);
        rows.push(record);
        used.push(...readings);
      }
    };
    if (row.cells.slice(sheet.header.length).some(Boolean))
      refuse(
        undefined,
        message('observations.extra-cells'),
        isWorkbook(path) ? message('observations.name-column') : message('observations.quote-cell'),
      );
    else if (!demands.every((alternatives) => alternatives.some(holds))) leftOut.add('filtered', source);
    else if (plan.cancelled.some(holds)) leftOut.add('cancelled', source);
    else take();
  }
  if (faulty > MOST_FAULTS) {
    const problem = message('observations.more-faults', { count: faulty - MOST_FAULTS });
    throw new InputError([...faults.all, faultAt({ file }, undefined, problem, message('observations.mend-first'))]);
  }
  faults.throwIfAny();
  if (rows.length === 0) throw new InputError([noneUsable(file, leftOut.all), ...warnings.all]);

  for (const label of needs)
    if (labels[label] === undefined && !(label === 'day' && rows.some(({ day }) => day !== ''))) {
      const column = label === 'day' ? 'date' : label;
      const cure = message('records.name-column', { flag: `--${column}-column` });
      faults.add({ file, row: sheet.headerRow }, column, message('observations.column-missing'), cure);
    }
  faults.throwIfAny();

  const days = daysOf(rows.map(({ day }) => day));
  for (const row of rows) row.day = days.get(row.day) ?? row.day;
  if (far.length > 0) {
    const problem = message('observations.far-off', { count: far.length });
    warnings.add({ file, row: far[0] }, undefined, problem, message('observations.check-dates'));
  }
  const step = resolutionOf(used.map(({ delay }) => delay));
  const clocks = used.flatMap(({ actual }) => actual ?? []);
  if (clocks.length > 0 && resolutionOf(clocks) === MINUTE && step < MINUTE)
    warnings.add({ file }, used[0].column, message('observations.coarse-times'), message('observations.harsh-test'));
  return {
    file: path,
    total: sheet.rows.length,
    rows,
    resolution: mapping.resolution ?? Math.max(step, clocks.length > 0 ? resolutionOf(clocks) : 0),
    isByCalendar: labels.day === undefined,
    leftOut: leftOut.all,
    warnings: warnings.all.map(faultMessage),
  };
}

/** Records with a row for each day, train and point. */
export const readRecords = (files: FileSystem, path: string, mapping: ObservationMapping = {}): Records =>
  readRows(files, path, mapping, ['point', 'day']);
