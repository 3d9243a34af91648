import { expect, test } from 'vitest';
import { isAtLeast } from '../../../../src/core/analysis/balance/rating.js';
import { resultOf } from '../../../support/results.js';
import { calls, line } from '../../../support/scenarios.js';

// The second train is planned exactly one headway behind the first, so it loses all that the first is late.
// Its limit is 100 s, so each second is one per cent.
const data = {
  points: line({ A: 0, B: 10 }),
  categories: ['Os', 'R'].map((category) => ({
    category,
    priority: 1,
    delay_probability: 0,
    delay_mean_min: 0,
    limit_min: 100 / 60,
  })),
  timetable: [
    ...calls('first', 'A 6:00, B 6:09', { headway_type: 'T' }),
    ...calls('second', 'A 6:10, B 6:19', { headway_type: 'T', category: 'R' }),
  ],
  headways: [{ from: 'A', to: 'B', first: 'T', second: 'T', minutes: 10 }],
};

test.for([
  [49, 'premium'],
  [50, 'optimal'],
  [100, 'optimal'],
  [101, 'risky'],
  [150, 'risky'],
  [151, 'deficient'],
])('a balance of %i per cent is %s', async ([seconds, rating]) => {
  const options = { method: 'section', dispatch: 'timetable', delays: { first: seconds / 60 } };
  const { balance, verdict } = await resultOf(data, options);
  expect(balance.find((row) => row.category === 'R')).toMatchObject({ balance_pct: seconds, rating });
  expect(verdict.rating).toBe(rating);
});

test('a threshold is reached by its own rating and by worse ones', () => {
  const reached = ['premium', 'optimal', 'risky', 'deficient'].filter((rating) => isAtLeast(rating, 'risky'));
  expect(reached).toEqual(['risky', 'deficient']);
});
