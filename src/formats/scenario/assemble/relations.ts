import { message } from '../../../core/messages/message.js';
import { last } from '../../../core/model/collections.js';
import type { Source } from '../../../core/model/faults.js';
import type { Headway, HeadwayType, Link, Point, Train } from '../../../core/model/scenario.js';
import type { Tables } from '../tables.js';
import type { Names, Reading } from './references.js';

/** Checks the rows of a table that is keyed by section, and reports those that say the same thing twice. */
function checkSectionRows<Row extends { from: string; to: string; line?: string; source: Source }>(
  rows: Row[],
  keyOf: (row: Row) => string[],
  points: Names<Point>,
  { faults }: Reading,
): void {
  const seen = new Map<string, Source>();
  for (const row of rows) {
    points.find(row.from, row.source, 'from');
    points.find(row.to, row.source, 'to');
    const key = [row.from, row.to, ...keyOf(row), ...(row.line ? [row.line] : [])].join(', ');
    const earlier = seen.get(key);
    if (earlier)
      faults.add(
        row.source,
        undefined,
        message('scenario.doubled-row', { key, row: earlier.row as number }),
        message('scenario.remove-row'),
      );
    else seen.set(key, row.source);
  }
}

export function readHeadways(rows: Tables['headways'], points: Names<Point>, reading: Reading): Headway[] {
  checkSectionRows(rows, (row) => [row.first, row.second, ...(row.opposing ? ['opposing'] : [])], points, reading);
  return rows.map(({ from, to, first, second, opposing = false, minutes, line }) => ({
    from,
    to,
    first,
    second,
    opposing,
    time: minutes,
    line,
  }));
}

export function readHeadwayTypes(rows: Tables['headway-types'], points: Names<Point>, reading: Reading): HeadwayType[] {
  checkSectionRows(rows, (row) => [row.type], points, reading);
  return rows.map(({ from, to, type, running_min, line }) => ({ from, to, type, runningTime: running_min, line }));
}

export function readLinks(
  rows: Tables['links'],
  points: Names<Point>,
  trains: Names<Train>,
  { faults }: Reading,
): Link[] {
  return rows.map((row) => {
    const { source, point, kind } = row;
    const from = trains.find(row.from_train, source, 'from_train');
    const to = trains.find(row.to_train, source, 'to_train');
    const place = points.find(point, source, 'point');
    if (place?.kind === 'halt' && (kind === 'split' || kind === 'join'))
      faults.add(source, 'point', message('scenario.link-at-halt', { point }), message('scenario.link-at-halt.cure'));
    else if (place && from?.calls.length && to?.calls.length && !row.faulty) {
      const isTurnaround = kind !== 'connection';
      const arrivals = isTurnaround ? [last(from.calls)] : from.calls.slice(1);
      const departures = isTurnaround ? [to.calls[0]] : to.calls.slice(0, -1);
      const cure = isTurnaround ? message('scenario.turnaround-point.cure') : message('scenario.connection-point.cure');
      if (!arrivals.some((call) => call.point === point && call.stop)) {
        faults.add(source, 'point', message('scenario.link-without-arrival', { train: from.name, kind, point }), cure);
      }
      if (!departures.some((call) => call.point === point && call.stop)) {
        faults.add(source, 'point', message('scenario.link-without-departure', { train: to.name, kind, point }), cure);
      }
    }
    return {
      fromTrain: row.from_train,
      toTrain: row.to_train,
      point,
      kind,
      minimum: row.min_s,
      maxWait: row.max_wait_s,
      source,
    };
  });
}
