import { check } from './checker/check.js';
import { record, replicatorOf } from './harness.js';

export const stop = (train, point, arrival, departure, track?) => ({
  train,
  point,
  arrival,
  departure,
  track,
  stop: 'yes',
});

/** Runs a timetable undisturbed on a single line A – B – C, with 6 km sections. */
export function runOnSmallLine(timetable, more = {}, conditions = {}) {
  const tables = {
    points: [0, 6, 12].map((km, index) => ({
      line: 'L',
      point: 'ABC'[index],
      km,
      line_tracks: 1,
      blocks: 2,
      speed_kmh: 80,
    })),
    vehicles: [{ vehicle: 'unit', length_m: 200, max_speed_kmh: 120, brake_ms2: 0.5, max_accel_ms2: 0.5 }],
    trains: [...new Set(timetable.map((row) => row.train))].map((train) => ({
      train,
      category: 'Os',
      vehicle: 'unit',
    })),
    timetable,
    ...more,
  };
  const recorded = record(replicatorOf(tables, { random: false, ...conditions }));
  const eventOf = (train, point) => recorded.trace.events.find((own) => own.train === train && own.point === point);
  return { tables, ...recorded, eventOf, breaches: check(tables, recorded) };
}
