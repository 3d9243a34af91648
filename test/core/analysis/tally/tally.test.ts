import { expect, test } from 'vitest';
import { resultOf } from '../../../support/results.js';
import { calls, line } from '../../../support/scenarios.js';

// A run of 10 km from a stand to a stand takes 9 min.

test('delay gained is exit delay less entry delay, as a mean over the trains of a category', async () => {
  const { categories } = await resultOf(
    {
      points: line({ A: 0, B: 10 }),
      timetable: [
        ...calls('keeps', 'A 6:00, B 6:09'),
        ...calls('loses', 'A 7:00, B 7:06'),
        ...calls('recovers', 'A 8:00, B 8:11', { category: 'R' }),
      ],
    },
    { delays: { keeps: 4, loses: 7, recovers: 10 } },
  );
  // Os: (4 − 4 + 10 − 7) / 2, and one of the two is within 5 min. R: 8 − 10.
  expect(categories).toMatchObject([
    { category: 'R', trains: 1, delay_gained_min: -2, punctual_pct: 0 },
    { category: 'Os', trains: 2, delay_gained_min: 1.5, punctual_pct: 50 },
  ]);
});
