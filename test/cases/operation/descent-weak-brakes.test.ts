import { describe, expect, it } from 'vitest';
import { check } from '../../../src/core/analysis/check/check.js';
import { runtime } from '../../../src/core/analysis/timetable/running-times.js';
import { calls, line, scenarioOf } from '../../support/scenarios.js';

const ORE = { vehicle: 'unit', length_m: 400, max_speed_kmh: 72, mass_t: 1500, max_force_kn: 900, power_kw: 9000 };
const descent = (vehicle, { run = 'Top 6:00, Foot 6:30', from_km = -1, to_km = 11 } = {}) =>
  scenarioOf({
    points: line({ Top: 0, Foot: 10 }, { speed_kmh: 72 }),
    gradients: [{ line: 'L', from_km, to_km, permille: -40 }],
    vehicles: [vehicle],
    timetable: calls('F1', run, { category: 'Pn' }),
  });

describe('brakes on a descent', () => {
  it('warns in check and runtime where they cannot hold the train', () => {
    // 9.81 × (40 − 3.06) / 1000 / 1.06 = 0.34 m/s² at 72 km/h, and 0.356 with the 1.5 ‰ of a stand.
    const scenario = descent({ ...ORE, brake_ms2: 0.2 });
    const warning =
      /cannot hold F1 on the descent of 40 ‰ at km .* of line L.* 0\.34 m\/s² at 72 km\/h.* 0\.2\..*at least 0\.36/;
    for (const { warnings } of [check(scenario), runtime(scenario)])
      expect(warnings).toEqual([expect.stringMatching(warning)]);
  });

  it('warns where they hold its speed but cannot stop it', () =>
    expect(descent({ ...ORE, brake_ms2: 0.35 }).warnings[0].params).toMatchObject({ pull: 0.36, speed: 0 }));

  it('judges a vehicle with constant acceleration too', () => {
    const simple = { vehicle: 'unit', length_m: 400, max_speed_kmh: 72, max_accel_ms2: 0.3, brake_ms2: 0.2 };
    expect(descent(simple).warnings[0].params).toMatchObject({ pull: 0.34 });
  });

  it('is silent for enough brakes, uphill, and on a dip of a quarter of the train', () => {
    expect(descent({ ...ORE, brake_ms2: 0.36 }).warnings).toEqual([]);
    expect(descent({ ...ORE, brake_ms2: 0.2 }, { run: 'Foot 6:00, Top 6:30' }).warnings).toEqual([]);
    expect(descent({ ...ORE, brake_ms2: 0.2 }, { from_km: 5, to_km: 5.1 }).warnings).toEqual([]);
  });
});
