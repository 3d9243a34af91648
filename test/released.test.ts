// data/released.json is what version 0.1.0 exported, took and wrote. More may be added, but nothing of it may go.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as library from '../src/index.js';
import released from './data/released.json' with { type: 'json' };
import { ROOT, SLOW } from './support/cli.js';
import { knockonHere, releasedCommand } from './support/in-process.js';
import { exportedNames, keysOf, shapesIn, usageIn } from './support/surface.js';

const lost = (names, present) => names.filter((name) => !present.includes(name));

test('the released values and types are exported', () => {
  expect(lost(released.values, Object.keys(library))).toEqual([]);
  expect(lost(released.types, exportedNames(join(ROOT, 'src/index.ts')))).toEqual([]);
});

test.each(Object.entries(released.usage))('%s takes its released arguments and flags', async (command, usage) => {
  const { stdout } = await knockonHere([...command.split(' ').slice(1), '--help']);
  expect(lost(usage, usageIn(stdout))).toEqual([]);
});

test.each(Object.entries(released.results))(
  '%s gives its released files, columns and keys',
  SLOW,
  async (line, was) => {
    const { status, stdout, stderr, out } = await releasedCommand(line, '--json');
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    const shapes = { ...shapesIn(out), '--json': keysOf(JSON.parse(stdout)) };
    expect(lost(Object.keys(was), Object.keys(shapes))).toEqual([]);
    for (const [file, shape] of Object.entries(was)) {
      const names = shape.split(' ').filter(Boolean);
      if (file.endsWith('.csv')) expect(shapes[file].slice(0, names.length), file).toEqual(names);
      else expect(lost(names, shapes[file]), file).toEqual([]);
    }
  },
);
