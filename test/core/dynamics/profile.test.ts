import { describe, expect, test } from 'vitest';
import { fastestProfile, runningTime, Stall } from '../../../src/core/dynamics/profile.js';

// Each expected time is a closed form of the equation of motion. `toBeCloseTo(x, 1)` holds it to 0.05 s.

const g = 9.80665;
const level = { limits: [], gradients: [] };
const base = { name: 'test', length: 100, maxSpeed: 30, braking: 0.5 };
const traction = (own) => ({
  mass: 200_000,
  rotatingMassFactor: 1.1,
  resistance: { constant: 0, linear: 0, quadratic: 0 },
  gradientAt: 'train',
  ...own,
});
const inertia = 220_000;
const stopToStop = (to) => ({ from: 0, to, startsMoving: false, endsMoving: false });
const time = (vehicle, course, run) => runningTime(fastestProfile(vehicle, course, run));
/** The rest of a run to `distance` after 30 m/s is reached at `reached`: cruising, then 900 m and 60 s of braking. */
const cruiseAndStop = (distance, reached) => (distance - reached - 900) / 30 + 60;

describe('closed forms', () => {
  test('constant acceleration, cruising and braking', () => {
    const vehicle = { ...base, maxAcceleration: 0.6 };
    const { position, speedSquared } = fastestProfile(vehicle, level, stopToStop(5000));
    const cruising = position.filter((_, node) => speedSquared[node] > 900 - 1e-6);
    expect([cruising[0], cruising.at(-1)]).toEqual([expect.closeTo(750, 3), expect.closeTo(4100, 3)]);
    expect(time(vehicle, level, stopToStop(5000))).toBeCloseTo(50 + cruiseAndStop(5000, 750), 1);
  });

  test('a run too short to reach the top speed', () => {
    const peak = Math.sqrt((2 * 800 * 0.6 * 0.5) / 1.1);
    expect(time({ ...base, maxAcceleration: 0.6 }, level, stopToStop(800))).toBeCloseTo(peak / 0.6 + peak / 0.5, 1);
  });

  test('force-limited, then power-limited', () => {
    const [force, power] = [150_000, 1_200_000];
    const corner = power / force;
    const duration = (inertia * corner) / force + (inertia * (30 ** 2 - corner ** 2)) / (2 * power);
    const distance = (inertia * corner ** 2) / (2 * force) + (inertia * (30 ** 3 - corner ** 3)) / (3 * power);
    const vehicle = { ...base, traction: traction({ maxForce: force, power }) };
    expect(time(vehicle, level, stopToStop(8000))).toBeCloseTo(duration + cruiseAndStop(8000, distance), 1);
  });

  test('constant force against air resistance', () => {
    const [force, air] = [60_000, 40];
    const balancing = Math.sqrt(force / air);
    const duration = (inertia / (air * balancing)) * Math.atanh(30 / balancing);
    const distance = (-inertia / (2 * air)) * Math.log(1 - (30 / balancing) ** 2);
    const resistance = { constant: 0, linear: 0, quadratic: air };
    const vehicle = { ...base, traction: traction({ maxForce: force, resistance }) };
    expect(time(vehicle, level, stopToStop(8000))).toBeCloseTo(duration + cruiseAndStop(8000, distance), 1);
  });

  test('a tractive-effort table that falls in a straight line', () => {
    const [force, fall] = [200_000, 5000];
    const duration = (-inertia / fall) * Math.log(1 - (30 * fall) / force);
    const distance = (force * duration - inertia * 30) / fall;
    const effort = [
      [0, force],
      [40, 0],
    ];
    const vehicle = { ...base, traction: traction({ effort }) };
    expect(time(vehicle, level, stopToStop(8000))).toBeCloseTo(duration + cruiseAndStop(8000, distance), 1);
  });

  test('a lower limit is reached by braking, and holds until the tail has left it', () => {
    const vehicle = { ...base, length: 300, maxAcceleration: 0.5 };
    const course = { limits: [{ from: 3000, to: 3500, value: 10 }], gradients: [] };
    const run = { from: 0, to: 6000, startsMoving: true, endsMoving: true };
    // 800 m and 40 s each to brake and to regain speed, and 500 + 300 m at 10 m/s.
    expect(time(vehicle, course, run)).toBeCloseTo(40 + 80 + 40 + (6000 - 2400) / 30, 1);
  });

  test('the gradient is averaged over the train', () => {
    // With its head 400 m into a climb of 20 ‰, a 400 m train has risen 4 m on average; traction just meets resistance.
    const own = traction({ maxForce: 1000, resistance: { constant: 1000, linear: 0, quadratic: 0 } });
    const course = { limits: [], gradients: [{ from: 1000, to: 9000, value: 0.02 }] };
    const run = { from: 0, to: 1400, startsMoving: true, endsMoving: true };
    const { speedSquared } = fastestProfile({ ...base, length: 400, traction: own }, course, run);
    expect(speedSquared.at(-1)).toBeCloseTo(900 - (2 * g * 4) / 1.1, 3);
  });
});

test('a train stalls where its momentum runs out', () => {
  const vehicle = { ...base, traction: traction({ maxForce: 20_000, gradientAt: 'head' }) };
  const course = { limits: [], gradients: [{ from: 1000, to: 20_000, value: 0.03 }] };
  const deceleration = (200_000 * g * 0.03 - 20_000) / inertia;
  const attempt = () => fastestProfile(vehicle, course, { from: 0, to: 9000, startsMoving: true, endsMoving: true });
  expect(attempt).toThrow(Stall);
  expect(attempt).toThrow(expect.objectContaining({ position: expect.closeTo(1000 + 450 / deceleration, -1) }));
});
