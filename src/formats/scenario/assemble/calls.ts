import { type Message, message } from '../../../core/messages/message.js';
import { formatClock } from '../../../core/model/clock.js';
import { last } from '../../../core/model/collections.js';
import type { Call, Point } from '../../../core/model/scenario.js';
import { DAY, HOUR } from '../../../core/model/units.js';
import type { RowOf } from '../tables.js';
import type { Names, Reading } from './references.js';

type CallRow = RowOf<'timetable'>;

/** A smaller step back would be a leg of over 20 hours, if it were overnight. */
const LEAST_OVERNIGHT_STEP = 4 * HOUR;

function toCall(row: CallRow, isEnd: boolean): Call {
  return {
    point: row.point,
    arrival: row.arrival,
    departure: row.departure,
    stop: row.stop === undefined ? isEnd || row.arrival !== undefined : row.stop !== false,
    optional: typeof row.stop === 'string' ? row.stop : undefined,
    stopProbability: row.stop_probability,
    track: row.track,
    line: row.line,
    lineTrack: row.line_track,
    minimumDwell: row.min_dwell_s,
    headwayType: row.headway_type,
    source: row.source,
  };
}

/** Carries times past 24:00 where they wrap at midnight, and reports those that run backwards or leap by a day. */
function putInOrder(calls: Call[], { faults }: Reading): void {
  let previous: number | undefined;
  for (const call of calls) {
    for (const column of ['arrival', 'departure'] as const) {
      let time = call[column];
      if (time === undefined) continue;
      // A step back of more than half a day is a new day, a smaller one a slip.
      while (previous !== undefined && previous - time > DAY / 2) time += DAY;
      if (previous !== undefined && time < previous) {
        const problem = message('scenario.time-goes-back', {
          time: formatClock(time),
          previous: formatClock(previous),
        });
        const cure =
          previous - time >= LEAST_OVERNIGHT_STEP
            ? message('slip.overnight.cure', { meant: formatClock(time + DAY) })
            : message('scenario.time-goes-back.cure');
        faults.add(call.source, column, problem, cure);
      }
      if (previous !== undefined && time - previous > DAY) {
        const problem = message('scenario.time-leaps', { time: formatClock(time), previous: formatClock(previous) });
        faults.add(call.source, column, problem, message('scenario.time-leaps.cure'));
        continue;
      }
      call[column] = previous = time;
    }
  }
}

/** Gives the first call a departure and the last an arrival, and a pass one time for both. */
function completeTimes(train: string, calls: Call[], { faults }: Reading): void {
  for (const call of calls.filter((other) => !other.stop)) {
    if (call.arrival !== undefined && call.departure !== undefined && call.arrival !== call.departure) {
      faults.add(call.source, 'stop', message('scenario.pass-with-dwell'), message('scenario.pass-with-dwell.cure'));
    }
    call.arrival = call.departure ??= call.arrival;
  }
  const [first, final] = [calls[0], last(calls)];
  if (first.departure === undefined)
    faults.add(
      first.source,
      'departure',
      message('scenario.no-first-time', { train }),
      message('scenario.no-first-time.cure'),
    );
  final.arrival ??= final.departure;
  if (final.arrival === undefined)
    faults.add(
      final.source,
      'arrival',
      message('scenario.no-last-time', { train }),
      message('scenario.no-last-time.cure'),
    );
}

function checkOptionalStops(calls: Call[], { faults }: Reading): void {
  calls.forEach(({ optional, stopProbability, source }, index) => {
    if (optional && (index === 0 || index === calls.length - 1))
      faults.add(source, 'stop', message('driving.optional-end'), message('driving.optional-end.cure'));
    if (stopProbability !== undefined && optional !== 'request')
      faults.add(source, 'stop_probability', message('driving.no-request'), message('driving.no-request.cure'));
  });
}

/** A train's rows of the timetable; undefined if they are too faulty to follow. */
export function readCalls(train: string, rows: CallRow[], points: Names<Point>, reading: Reading): Call[] | undefined {
  const { faults } = reading;
  let sound = rows.every((row) => !row.faulty);
  const reject = (row: CallRow, problem: Message, cure: Message): void => {
    faults.add(row.source, 'point', problem, cure);
    sound = false;
  };
  rows.forEach((row, index) => {
    const point = points.find(row.point, row.source, 'point');
    if (!point) sound = false;
    else if (row.point === rows[index - 1]?.point) {
      reject(row, message('scenario.doubled-call', { train, point: row.point }), message('scenario.doubled-call.cure'));
    } else if (point.kind === 'halt' && (index === 0 || index === rows.length - 1) && !toCall(row, true).stop) {
      reject(
        row,
        message('scenario.train-ends-at-halt', { train, point: row.point }),
        message('scenario.train-ends-at-halt.cure'),
      );
    }
  });
  if (rows.length < 2)
    reject(rows[0], message('scenario.single-call', { train }), message('scenario.single-call.cure'));
  const calls = rows.map((row, index) => toCall(row, index === 0 || index === rows.length - 1));
  putInOrder(calls, reading);
  checkOptionalStops(calls, reading);
  if (!sound) return undefined;
  completeTimes(train, calls, reading);
  return calls;
}
