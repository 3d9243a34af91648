import { expect, test } from 'vitest';
import { generate } from '../properties/generate.js';
import { examine } from '../properties/harness.js';

// The first few of the networks in properties/networks.test.ts, which takes too long to run for every mutant.
test.for([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])('network %i keeps every rule of the checker', (seed) => {
  expect(examine(generate(seed), seed)).toMatchObject({ failures: [], refusal: undefined });
});
