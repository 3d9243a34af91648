import { expect, test } from 'vitest';
import { resultOf } from '../../../support/results.js';
import { calls, line } from '../../../support/scenarios.js';

// Every run takes exactly its 9 min, so no delay is recovered on the way.
const up = calls('up', 'A 6:00, B 6:09-6:09:30, C 6:18:30');
const hold = (minutes) => ({ kind: 'hold', train: 'up', point: 'B', minutes });

async function recoveryOf(disruptions, lastTrain = 'A 8:00, B 8:09', options = {}) {
  const data = { points: line({ A: 0, B: 10, C: 20 }), timetable: [...up, ...calls('last', lastTrain)], disruptions };
  const { recovery } = await resultOf(data, options);
  return [recovery.recovery_min.mean, recovery.unrecovered_pct];
}

test('recovery counts from the end of the last disruption', async () => {
  // The hold ends at 6:19:30 and the train arrives at 6:28:30. The closure hinders nobody.
  const closure = (end) => ({ kind: 'closed', from: 'A', to: 'B', track: 1, start: '6:00', end });
  expect(await recoveryOf([hold(10), closure('6:10')])).toEqual([9, 0]);
  expect(await recoveryOf([hold(10), closure('6:25')])).toEqual([3.5, 0]);
  expect(await recoveryOf([hold(10), closure('7:00')])).toEqual([0, 0]);
});

test('a train that has lost less than a minute is not affected', async () => {
  expect(await recoveryOf([hold(0.9)])).toEqual([0, 0]);
  expect(await recoveryOf([hold(1.1)])).toEqual([9, 0]);
});

test('a delay that a train would have had anyway is not an effect', async () => {
  expect(await recoveryOf([hold(10)], undefined, { delays: { last: 20 } })).toEqual([9, 0]);
});

test('an effect that outlasts the departure of the last train is no recovery, in every batch', async () => {
  expect(await recoveryOf([hold(10)], 'C 6:29, B 6:38')).toEqual([9, 0]);
  expect(await recoveryOf([hold(10)], 'C 6:28, B 6:37')).toEqual([9, 100]);
  expect((await recoveryOf([hold(60)], 'C 6:28, B 6:37', { random: true, replications: 120 }))[1]).toBe(100);
});
