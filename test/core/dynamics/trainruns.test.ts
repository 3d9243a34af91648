import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { fastestProfile, runningTime } from '../../../src/core/dynamics/profile.js';
import { readRollingStock, readRunningPaths } from '../../../src/formats/scenario/railtoolkit.js';
import { DISK } from '../../../src/node/files/disk.js';

// The test trains and paths of railtoolkit/TrainRuns.jl (7ca94cb) are not ours to ship.
const folder = fileURLToPath(new URL('../../../../shared/external/trainruns/', import.meta.url));
const cases = parse(readFileSync(new URL('../../data/trainruns-times.csv', import.meta.url)), { columns: true });

test.for(cases)('TrainRuns: $train on $path', ({ train, path, published_s, converged_s }, { skip }) => {
  skip(!existsSync(folder), "TrainRuns' files are absent");
  const [vehicle] = readRollingStock(DISK, `${folder}${train}.yaml`);
  const [{ course, from, to }] = readRunningPaths(DISK, `${folder}${path}.yaml`);
  const time = runningTime(fastestProfile(vehicle, course, { from, to, startsMoving: false, endsMoving: false }));
  expect(Math.abs(time / published_s - 1)).toBeLessThan(0.006);
  expect(Math.abs(time / converged_s - 1)).toBeLessThan(0.002);
});
