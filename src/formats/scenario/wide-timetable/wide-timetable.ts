import { joined, type Message, message, namesUpTo, type Value } from '../../../core/messages/message.js';
import { parseClock } from '../../../core/model/clock.js';
import { last } from '../../../core/model/collections.js';
import { inputError } from '../../../core/model/faults.js';
import { LIMITS } from '../../../core/model/limits.js';
import { DAY } from '../../../core/model/units.js';
import { cellKey, columnsOf, type Findings, type Grid } from '../../tables/table.js';
import { TABLES } from '../tables.js';
import { CellFaultList, columnLetters, isFiller, passingTime, rowLabel, rowMarker, type WideSource } from './cells.js';
import { findLayout, type Layout, type Station, splitLabel } from './layout.js';

const COLUMNS = columnsOf(TABLES.timetable);
const MOST_NAMED = 8;

/** One row of trains' names and the stations below it. A sheet may have several, such as one for each direction. */
interface Block {
  header: number;
  /** The rows of the category and the vehicle. */
  attributes: Map<string, number>;
  stations: Station[];
}

interface Entry {
  text: string;
  row: number;
}

/** What one train's column holds at one station, by the column of the long layout. */
interface Visit {
  station: Station;
  entries: Record<string, Entry | undefined>;
  /** Times in rows without a marker, from the top. */
  unmarked: Entry[];
  passes: boolean;
}

const allOf = (names: Value[]): Value => joined('join.and', names);

function readBlocks(file: string, layout: Layout, { faults, warnings }: Findings): Block[] {
  const { rows, stationColumn, firstTrainColumn, codes } = layout;
  const labelOf = (cells: string[]): string | undefined =>
    codes.has(cells[stationColumn]) ? undefined : cells.slice(0, firstTrainColumn).map(rowLabel).find(Boolean);
  const blocks: Block[] = [{ header: layout.header, attributes: new Map(), stations: [] }];
  rows.forEach((cells, row) => {
    const source = { file, row: row + 1 };
    const label = labelOf(cells);
    const filled = cells.slice(firstTrainColumn).filter((cell) => !isFiller(cell));
    if (row === layout.header) return;
    if (label && filled.length > 0) {
      // A label that comes again after the stations starts the next block.
      if (
        last(blocks).stations.length > 0 &&
        (label === 'train' || label === 'point' || last(blocks).attributes.has(label))
      )
        blocks.push({ header: -1, attributes: new Map(), stations: [] });
      const block = last(blocks);
      if (label === 'train' || label === 'point') {
        if (block.header < 0 || (label === 'train' && blocks.length > 1)) block.header = row;
      } else if (block.attributes.has(label))
        faults.add(
          source,
          undefined,
          message('scenario.wide.doubled-label', { label }),
          message('scenario.wide.doubled-label.cure'),
        );
      else block.attributes.set(label, row);
      return;
    }
    if (row < layout.header || label) return;
    const text = cells[stationColumn] ?? '';
    // Above the stations, a row for the line names the trains' service, and is not ours.
    const isService = last(blocks).stations.length === 0 && rowMarker(text) === 'line';
    const [name, suffix] = isService ? [text, undefined] : splitLabel(text, codes);
    const beside = cells.slice(stationColumn + 1, firstTrainColumn);
    const marker = suffix ?? beside.map(rowMarker).find(Boolean);
    const known = [...(codes.get(name) ?? [])];
    if (known.length === 0 && (name || !marker) && filled.length === 0) return;
    if (known.length === 0 && !marker && !filled.some((cell) => passingTime(cell) === '' || /\d[:., ]\d/.test(cell))) {
      const problem = name ? message('scenario.wide.idle-row', { name }) : message('scenario.wide.idle-unnamed-row');
      warnings.add(source, undefined, problem, message('scenario.wide.idle-row.cure'));
      return;
    }
    const column = columnLetters(stationColumn);
    if (known.length > 1)
      faults.add(
        source,
        column,
        message('scenario.wide.shared-name', { name, points: allOf(known) }),
        message('scenario.wide.shared-name.cure'),
      );
    const { stations } = last(blocks);
    const [point, above] = [known[0] ?? name, stations.at(-1)];
    if (above && (point === above.point || (!point && (marker || above.rows.length === 1)))) {
      const alike = above.rows.filter((other) => other.marker === marker).length;
      if (alike < (marker ? 1 : 2)) above.rows.push({ row, marker });
      else
        faults.add(
          source,
          column,
          message('scenario.wide.too-many-rows', { point: above.point }),
          message('scenario.wide.too-many-rows.cure'),
        );
    } else if (point) stations.push({ point, rows: [{ row, marker }] });
    else faults.add(source, column, message('scenario.wide.no-station'), message('tables.empty-cell.cure'));
  });
  return blocks;
}

function visitsOf({ stations }: Block, rows: string[][], column: number): Visit[] {
  return stations.flatMap((station) => {
    const visit: Visit = { station, entries: {}, unmarked: [], passes: false };
    let isFilled = false;
    for (const { row, marker } of station.rows) {
      const cell = rows[row][column];
      if (!cell || isFiller(cell)) continue;
      isFilled = true;
      const passing = !marker || marker === 'arrival' || marker === 'departure' ? passingTime(cell) : undefined;
      if (passing !== undefined) visit.passes = true;
      const entry = { text: passing ?? cell, row };
      if (entry.text && marker) visit.entries[marker] = entry;
      else if (entry.text) visit.unmarked.push(entry);
    }
    return isFilled ? [visit] : [];
  });
}

/** 1 if the second time is the later, -1 if the earlier, by the shorter way round the clock; 0 if unknown. */
function order(first: Entry | undefined, second: Entry | undefined): number {
  const [from, to] = [first, second].map((entry) => {
    const text = entry?.text ?? '';
    return parseClock(text) ?? Date.parse(`${/^\d{4}-/.test(text) ? text.replace(' ', 'T') : '?'}Z`) / 1000;
  });
  const step = to - from;
  return Math.sign(Math.max(from, to) >= DAY ? step : step - DAY * Math.round(step / DAY)) || 0;
}

const timeOf = ({ entries, unmarked }: Visit): Entry | undefined => entries.departure ?? entries.arrival ?? unmarked[0];

function runsUpThePage(visits: Visit[]): boolean {
  const times = visits.map(timeOf).filter(Boolean);
  return times.reduce((sum, time, index) => sum + order(times[index - 1], time), 0) < 0;
}

/** Settles which of a visit's times is the arrival and which the departure. `visits` are in running order. */
function assignTimes(visits: Visit[], isUp: boolean): void {
  // Markers printed for the trains going down are the wrong way round for those going up.
  const dwells = visits.reduce((sum, { entries }) => sum + order(entries.arrival, entries.departure), 0);
  const startsByArriving = visits[0].entries.arrival !== undefined && !visits[0].entries.departure;
  const isMirrored = isUp && (dwells < 0 || (dwells === 0 && startsByArriving));
  visits.forEach((visit, index) => {
    const { entries, station } = visit;
    if (isMirrored) [entries.arrival, entries.departure] = [entries.departure, entries.arrival];
    const unmarked = isUp ? [...visit.unmarked].reverse() : visit.unmarked;
    if (unmarked.length > 0 && !entries.departure) entries.departure = unmarked.pop();
    entries.arrival ??= unmarked.pop();
    const hasOneRow = station.rows.filter(({ marker }) => !marker || /^(arrival|departure)$/.test(marker)).length === 1;
    if (entries.arrival && entries.departure) return;
    const only = entries.arrival ?? entries.departure;
    if (index === visits.length - 1) [entries.arrival, entries.departure] = [only, undefined];
    else if (index === 0 || (isMirrored && hasOneRow)) [entries.arrival, entries.departure] = [undefined, only];
  });
}

function addCall(
  long: Required<Omit<Grid, 'delimiter'>>,
  grid: Grid,
  layout: Layout,
  column: number,
  visit: Visit,
): void {
  const { entries, station } = visit;
  const { row } = timeOf(visit) ?? station.rows[0];
  const heading = `${columnLetters(column)} (train ${entries.train?.text})`;
  const source: WideSource = { file: grid.file, row: row + 1, cells: { departure: { row: row + 1, column: heading } } };
  const cells = COLUMNS.map((name, index) => {
    const entry = entries[name];
    if (name === 'point') return station.point;
    if (!entry) return name === 'stop' ? (visit.passes ? 'no' : 'yes') : '';
    source.cells[name] = { row: entry.row + 1, column: heading };
    if (grid.numbers?.has(cellKey(entry.row, column))) long.numbers.add(cellKey(long.rows.length, index));
    return entry.text;
  });
  // An unknown station is one fault, in its own cell, however many trains call there.
  if (!layout.codes.has(station.point))
    source.cells.point = { row: station.rows[0].row + 1, column: columnLetters(layout.stationColumn) };
  if (long.rows.length > LIMITS.rows)
    throw inputError(
      { file: grid.file },
      message('scenario.wide.too-many-calls', { most: LIMITS.rows }),
      message('scenario.wide.too-large.cure'),
    );
  long.rows.push(cells);
  long.sources.push(source);
}

/**
 * A timetable with stations down and trains across, as one with a row for each call; any other grid as it is.
 * From here on, `findings` tell of its rows by the user's own cells.
 */
export function longTimetable(grid: Grid, points: Grid | null | undefined, findings: Findings): Grid {
  const layout = findLayout(grid, points);
  if (!layout) return grid;
  const { file } = grid;
  const { rows, firstTrainColumn } = layout;
  findings.faults = new CellFaultList(findings.faults);
  findings.warnings = new CellFaultList(findings.warnings);
  const long = { file, rows: [COLUMNS], numbers: new Set<number>(), sources: [{ file, row: layout.header + 1 }] };
  const seen = new Map<string, string>();
  const upwards: string[] = [];
  for (const block of readBlocks(file, layout, findings)) {
    const names = rows[block.header] ?? [];
    const stationRows = block.stations.flatMap((station) => station.rows);
    const width = stationRows.reduce((most, { row }) => Math.max(most, rows[row].length), names.length);
    if (width * stationRows.length > LIMITS.cells)
      throw inputError(
        { file },
        message('scenario.wide.too-many-cells', { most: LIMITS.cells }),
        message('scenario.wide.too-large.cure'),
      );
    for (let column = firstTrainColumn; column < width; column++) {
      const [train, letters] = [names[column], columnLetters(column)];
      const visits = visitsOf(block, rows, column);
      const refuse = (problem: Message, cure: Message): void =>
        findings.faults.add(
          { file, row: (block.header < 0 ? stationRows[0].row : block.header) + 1 },
          letters,
          problem,
          cure,
        );
      if (!train) {
        if (visits.length > 0) refuse(message('scenario.wide.no-train'), message('scenario.wide.no-train.cure'));
      } else if (visits.length === 0)
        refuse(message('scenario.wide.no-times', { train }), message('scenario.wide.no-times.cure'));
      else if (seen.has(train))
        refuse(
          message('scenario.wide.doubled-train', { train, cell: seen.get(train) as string }),
          message('scenario.wide.doubled-train.cure'),
        );
      else {
        seen.set(train, `${letters}${block.header + 1}`);
        const isUp = runsUpThePage(visits);
        if (isUp) upwards.push(train);
        assignTimes(isUp ? visits.reverse() : visits, isUp);
        for (const [name, row] of block.attributes)
          if (!isFiller(rows[row][column] ?? '')) visits[0].entries[name] = { text: rows[row][column], row };
        for (const visit of visits) {
          visit.entries.train = { text: train, row: block.header };
          addCall(long, grid, layout, column, visit);
        }
      }
    }
  }
  if (upwards.length > 0) {
    const problem = message('scenario.wide.trains-run-up', { trains: namesUpTo(MOST_NAMED, upwards) });
    findings.warnings.add({ file }, undefined, problem, message('scenario.wide.trains-run-up.cure'));
  }
  return long;
}
