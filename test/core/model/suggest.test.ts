import { expect, test } from 'vitest';
import { nearestName } from '../../../src/core/model/suggest.js';

test.for([
  ['trian', 'train'],
  ['Trains', 'train'],
  ['3', undefined],
  ['track', undefined],
])('"%s" is taken for %s', ([typed, meant]) => {
  expect(nearestName(typed, ['train', 'point', '1'])).toBe(meant);
});
