import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { routes, run } from '../../src/index.js';
import { readCsv, tempFolder } from '../support/cli.js';
import { knockonHere } from '../support/in-process.js';
import { calls, line, scenarioOf } from '../support/scenarios.js';
import { smallStudy } from '../support/small-study.js';

test.each(['standard', 'excel'])('routes.csv in the %s dialect goes back into its scenario', async (dialect) => {
  const [study, out] = [smallStudy(), tempFolder()];
  const before = await run(study, { replications: 10, workers: 1 });
  expect((await knockonHere(['routes', study, '--out', out, '--csv', dialect])).status).toBe(0);
  copyFileSync(join(out, 'routes.csv'), join(study, 'routes.csv'));
  const after = await run(study, { replications: 10, workers: 1 });
  expect(after.balance).toEqual(before.balance);
  expect([before, after].map(({ assumptions }) => /Routes .* are derived/.test(assumptions.join()))).toEqual([
    true,
    false,
  ]);
});

test('--point writes one station, with the crossings of its double track', async () => {
  const out = tempFolder();
  await knockonHere(['routes', smallStudy(), '--point', 'C', '--out', out]);
  const rows = readCsv(out, 'routes.csv');
  expect(rows).toHaveLength(8);
  expect(rows.find(({ route }) => route === 'B.1>1').conflicts).toBeFalsy();
  expect(rows.find(({ route }) => route === 'B.1>2').conflicts).toBe('B.2>1 1>B.2');
  expect(readFileSync(join(out, 'routes.html'), 'utf8')).toContain('C: routes derived');
  const { status, stderr } = await knockonHere(['routes', smallStudy(), '--point', 'Q', '--out', out]);
  expect([status, stderr]).toEqual([2, expect.stringContaining('no station or junction "Q"')]);
});

test('a flat junction has one crossing among the routes of the timetable, and one with a flyover none', () => {
  const crossings = (flyover) => {
    const points = [
      ...line({ A: 0, J: 6, B: 12 }, {}, { J: { kind: 'junction' } }),
      ...line({ J: 0, C: 6 }, { line: 'N' }, { J: { hand: 'right', flyover } }),
    ];
    const timetable = ['A B', 'B A', 'C A'].flatMap((ends) => calls(ends, `${ends[0]} 6:00, ${ends[2]} 6:12`));
    return routes(scenarioOf({ points, timetable }), { point: 'J' }).points[0].crossings;
  };
  expect([crossings('no'), crossings('yes')]).toEqual([[['C.1>A.1', 'A.2>B.2']], []]);
});

test("a scenario's own table is never replaced, nor one that it inherits", async () => {
  const table = 'point,route,from,from_track,to,to_track\nC,in,B,2,C,2\n';
  const study = smallStudy({ 'routes.csv': table });
  const variant = tempFolder({ 'scenario.yaml': `extends: ${study}\n` });
  for (const [input, out] of [
    [study, study],
    [variant, variant],
    [variant, study],
  ])
    expect(await knockonHere(['routes', input, '--out', out])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/replace/),
    });
  expect(readFileSync(join(study, 'routes.csv'), 'utf8')).toBe(table);
});
