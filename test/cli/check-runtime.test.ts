import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { knockon, ROOT, readCsv, readFiles, SLOW, tempFolder } from '../support/cli.js';
import { smallStudy } from '../support/small-study.js';

// 10 km at 20 m/s take 500 s. Starting and stopping at 0.5 m/s² add 20 s each: 540 s.
const railcar = (arrival) =>
  smallStudy({
    'vehicles.csv': 'vehicle,length_m,max_speed_kmh,brake_ms2,max_accel_ms2\nrailcar,25,72,0.5,0.5\n',
    'timetable.csv': `train,point,arrival,departure,vehicle\n1,A,,06:00,railcar\n1,B,${arrival},,\n`,
  });

test.each([
  ['06:10', [], 0, /Passed\.\n/],
  ['06:08:40', [], 0, /Passed\. 1 minor/],
  ['06:08:40', ['--tolerance', '10'], 1, /needs 540 s.*has 520 s.*Failed: 1 fault/s],
  ['soon', [], 2, /^$/],
])('check of an arrival at %s with %j exits with %d', SLOW, (arrival, flags, status, words) => {
  const outcome = knockon(['check', railcar(arrival), ...flags]);
  expect(outcome.status).toBe(status);
  expect(outcome.stdout.replaceAll('\n    ', ' ')).toMatch(words);
});

test('a failed check prints JSON alone, and writes it to --out', SLOW, () => {
  const out = tempFolder();
  const { status, stdout } = knockon(['check', railcar('06:08'), '--json', '--out', out]);
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({ passed: false, findings: [{ kind: 'running-time', lacks_s: 60 }] });
  expect(readFiles(out)).toEqual({ 'check.json': stdout, '.knockon-check.sha256': expect.any(String) });
});

test('runtime writes the running times', SLOW, () => {
  const out = tempFolder();
  const { stdout } = knockon(['runtime', railcar('06:10'), '--json', '--out', out]);
  expect(JSON.parse(stdout).running_times).toMatchObject([{ minimum_s: 540 }]);
  expect(readCsv(out, 'running-times.csv')).toMatchObject([
    { train: '1', from: 'A', to: 'B', minimum_s: '540', scheduled_s: '600' },
  ]);
});

test('runtime tells the paths of a railtoolkit file apart', SLOW, () => {
  // 50 kN on 100 t without resistance give 0.5 m/s², as above.
  const unit =
    '{id: u, vehicle_type: multiple unit, length: 25, mass: 100, rotation_mass: 1, a_braking: -0.5, tractive_effort: [[0, 50000], [100, 50000]]}';
  const path = (id, metres) => `{id: ${id}, characteristic_sections: [[0, 72, 0], [${metres}, 72, 0]]}`;
  const cwd = tempFolder({
    'train.yaml': `trains: [{id: t, formation: [u]}]\nvehicles: [${unit}]`,
    'path.yaml': `paths: [${path('long', 10_000)}, ${path('short', 2000)}]`,
  });
  expect(knockon(['runtime', '--train', 'train.yaml', '--path', 'path.yaml'], { cwd }).status).toBe(0);
  const rows = readCsv(cwd, 'results/runtime/running-times.csv');
  expect(rows.map((row) => [row.path, Number(row.minimum_s)])).toEqual([
    ['long', expect.closeTo(540, 1)],
    ['short', expect.closeTo(140, 1)],
  ]);
});

test.each(['run', 'check', 'runtime'])('docs/commands.md has every flag of %s', SLOW, (command) => {
  const sections = readFileSync(join(ROOT, 'docs/commands.md'), 'utf8').split(/^## /m);
  const text = sections
    .filter((section) => section.startsWith('Common flags') || section.startsWith(`${command}\n`))
    .join();
  const flags = knockon(['help', command]).stdout.match(/(?<=^ {2})--[\w-]+/gm);
  expect(flags.filter((flag) => !text.includes(`\`${flag}`))).toEqual([]);
});
