import { describe, expect, it } from 'vitest';
import { insert } from '../../../src/core/analysis/insert/insert.js';
import { runtime } from '../../../src/core/analysis/timetable/running-times.js';
import { calls, line, scenarioOf } from '../../support/scenarios.js';

const limit = (from_km, to_km, speed_kmh, category?) => ({ line: 'L', from_km, to_km, speed_kmh, category });
// The same vehicle and the same times, so that only the category tells the two paths apart.
const withSpeeds = (...speeds) =>
  scenarioOf({
    points: line({ A: 0, B: 10 }, { speed_kmh: 72 }),
    speeds,
    timetable: [...calls('P', 'A 6:00, B 6:20'), ...calls('F', 'A 7:00, B 7:20', { category: 'Pn' })],
  });
const times = (...speeds) => runtime(withSpeeds(...speeds)).running_times.map((row) => row.minimum_s);

// 10000 / 20 + 40 = 540 s; and 2100 / 10 − 2100 / 20 + 2 × 5 more for 36 km/h over 2 km.
describe('a speed limit for one category', () => {
  it('slows that category only', () => expect(times(limit(4, 6, 36, 'Pn'))).toEqual([540, 655]));

  it('lifts a general limit that contains it', () =>
    expect(times(limit(4, 6, 36), limit(4, 6, 72, 'Os'))).toEqual([540, 655]));

  it('leaves a more local general limit in force', () =>
    expect(times(limit(4, 6, 36), limit(0, 10, 72, 'Pn'))).toEqual([655, 655]));

  it('holds for an extra train', () => {
    const journey = (category) =>
      insert(withSpeeds(limit(4, 6, 36, 'Pn')), { from: 'A', to: 'B', vehicle: 'unit', category, depart: '9:00' });
    expect([journey('Os').journey_min, journey('Pn').journey_min]).toEqual([9, 11]);
  });

  it('needs a known category', () =>
    expect(() => times(limit(1, 2, 36, 'Pn'), limit(4, 6, 36, 'Pm'))).toThrow(/row 3, column category/));
});
