import { describe, expect, test } from 'vitest';
import { at, calls, line, simulate } from '../../support/scenarios.js';

// Release r and setting p in minutes, from the table in docs/model.md. A standing train is dispatched in 0.3 min.
describe.for([
  ['electronic', 0.1, 0.1],
  ['relay', 0.1, 0.1],
  ['electromechanical', 0.35, 1.05],
  ['manual', 0.5, 1.5],
])('an interlocking that is %s', ([interlocking, release, setting]) => {
  const points = line({ A: 0, B: 10, C: 20 }, {}, { B: { interlocking } });
  const timetable = calls('up', 'A 6:00, B 6:09-6:10, C 6:19');

  test('lets a train leave p + d after the line reopens', () => {
    const disruptions = [{ kind: 'closed', from: 'B', to: 'C', start: '6:05', end: '6:30' }];
    const { departure } = simulate({ points, timetable, disruptions }).event('up', 'B');
    expect(departure).toBeCloseTo(at('6:30') + (setting + 0.3) * 60, 3);
  });

  test('releases a track r after the tail has left it', () => {
    const { trace, event } = simulate({ points, timetable });
    const { to } = trace.occupations.find(({ resource }) => resource === `B track ${event('up', 'B').track}`);
    // The head stops at the middle of the 700 m track. The tail is out after 450 m: 400 m in 40 s, then 50 m at 20 m/s.
    expect(to).toBeCloseTo(at('6:10') + 42.5 + release * 60, 1);
  });
});
