import { expect, test } from 'vitest';
import { createScenario, loadScenario, run } from '../../src/index.js';
import { writeScenario } from '../../src/node/write-scenario.js';
import { readFiles, tempFolder } from '../support/cli.js';

const notes = ['Tracks: assumed # all of them', 'A long note. '.repeat(20).trim(), '007'];
const scenario = {
  name: '1.10',
  notes,
  points: [
    { line: 'L', point: '=A', km: 0, name: 'Praha; "hl. n.", sever' },
    { line: 'L', point: '007', km: 10.125 },
  ],
  timetable: [
    { train: '1', point: '=A', departure: '06:00' },
    { train: '1', point: '007', arrival: '06:10' },
  ],
};
const result = { scenario, summary: ['One train.'], assumptions: ['Level.'], omissions: [] };

test.each(['standard', 'excel'])(
  'a folder written as %s CSV is the same scenario, and shows its notes',
  async (csv) => {
    const folder = tempFolder();
    writeScenario(result, folder, { csv });
    expect(loadScenario(folder).hash).toBe(createScenario(scenario).hash);
    expect((await run(folder, { replications: 1 })).assumptions).toEqual(expect.arrayContaining(notes));
  },
);

test("a user's tables are replaced only by force, and those that stay are named", () => {
  const own = { 'points.csv': 'mine', 'signals.csv': 'mine too' };
  const folder = tempFolder(own);
  expect(() => writeScenario(result, folder)).toThrow(/already holds points.csv, signals.csv.*--force/);
  expect(readFiles(folder)).toEqual(own);
  expect(writeScenario(result, folder, { force: true })).toEqual(['signals.csv']);
  expect(readFiles(folder)).toMatchObject({ 'points.csv': expect.stringMatching(/^line,/), 'signals.csv': 'mine too' });
});
