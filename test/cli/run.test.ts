import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { run } from '../../src/index.js';
import { ResultFolder } from '../../src/node/results.js';
import { knockon, ROOT, readFiles, SLOW, startKnockon, tempFolder } from '../support/cli.js';
import { smallStudy } from '../support/small-study.js';

test('two tables are enough for a balance, in plain text and in the default folder', SLOW, () => {
  const [study, cwd] = [smallStudy(), tempFolder()];
  const { status, stdout, stderr } = knockon(['run', study], { cwd, env: { CI: 'true' } });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).toMatch(/500 replications, seed 1.*Delay balance.*A–B +B–C/s);
  expect(stdout).not.toContain('\x1b');
  expect(Object.keys(readFiles(join(cwd, 'results', basename(study))))).toEqual(
    expect.arrayContaining(['balance.csv', 'sections.csv', 'train-delays.csv', 'causes.csv', 'result.json']),
  );
});

test('every table is the same to the byte with 1 and 2 workers', SLOW, () => {
  const [one, two] = ['1', '2'].map((workers) => {
    const out = tempFolder();
    const flags = ['--replications', '130', '--trace', '70', '--workers', workers, '--out', out];
    expect(knockon(['run', join(ROOT, 'scenarios/praha-benesov/variant-1'), ...flags]).status).toBe(0);
    return Object.entries(readFiles(out)).filter(([name]) => /\.(csv|json)$/.test(name));
  });
  expect(one.length).toBeGreaterThanOrEqual(9);
  expect(two).toEqual(one);
});

test('--json prints result.json alone, and seed 0 is a seed of its own', SLOW, async () => {
  const [study, out] = [smallStudy(), tempFolder()];
  const { stdout } = knockon(['run', study, '--json', '--seed', '0', '--replications', '50', '--out', out], {
    env: { FORCE_COLOR: '1' },
  });
  expect(stdout).toBe(readFiles(out)['result.json']);
  const [zero, one] = await Promise.all([0, 1].map((seed) => run(study, { seed, replications: 50 })));
  expect(JSON.parse(stdout)).toEqual(zero);
  expect(zero).toMatchObject({ format: 1, seed: 0, random: true });
  expect(zero.train_delays).not.toEqual(one.train_delays);
});

test.each([
  ['optimal', 1],
  ['risky', 1],
  ['deficient', 0],
])('--fail-on %s exits with %d for a risky result, and writes it', SLOW, async (rating, expected) => {
  // The limit is set so that the worst balance is 125 %.
  const { balance } = await run(smallStudy(), { random: false, delays: { slow: 8 } });
  const limit = Math.max(...balance.map((row) => row.knock_on_min)) / 1.25;
  const study = smallStudy({
    'categories.csv': `category,priority,delay_probability,delay_mean_min,limit_min\nOs,1,0.33,4.5,${limit}`,
  });
  const out = tempFolder();
  expect(knockon(['run', study, '--no-random', '--delay', 'slow=8', '--fail-on', rating, '--out', out]).status).toBe(
    expected,
  );
  expect(JSON.parse(readFiles(out)['result.json']).verdict.rating).toBe('risky');
});

test('bad input gets every fault at once, status 2, no stack trace and no files', SLOW, () => {
  const cwd = smallStudy({
    'scenario.yaml': 'period_min: hourly\n',
    'tracks.csv': 'point,track,length_m\nB,1,0\n',
    'timetable.csv': 'train,point,arrival,departure\n1,A,,6:75\n1,c,7:20,\n',
  });
  const { status, stdout, stderr } = knockon(['run', '.', '--json'], { cwd });
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr.trimEnd().split('\n')).toEqual([
    '4 faults in the input:',
    'scenario.yaml, row 1: period_min cannot be "hourly". Give a number of minutes from 1 to 10080.',
    'tracks.csv, row 2, column length_m: 0 is out of range. Give a value from 10 to 10000, in the unit of the column name.',
    'timetable.csv, row 2, column departure: "6:75" is not a time. Write it as HH:MM or HH:MM:SS, such as 06:05:30.',
    'timetable.csv, row 3, column point: the point "c" is not known. Did you mean "C"?',
  ]);
  expect(existsSync(join(cwd, 'results'))).toBe(false);
});

test.each([
  ['rnu .', /Did you mean run/],
  ['run nowhere', /no such folder/],
  ['run . --replication 5', /Did you mean --replications/],
  ['run . --replications 1,000', /in digits/],
  ['run . --replications 0 --seed 1.5 --workers 0 --trace 9', /4 faults/],
  ['run . --dispatch best', /first-come/],
  ['run . --delay slow', /TRAIN=MIN/],
  ['run . --delay slov=5', /Did you mean "slow"/],
  ['run . --out=', /path of a folder/],
  // Were the folder tried only afterwards, this would take minutes.
  ['run . --replications 10000000 --out points.csv/out', /is a file/],
])('knockon %s is refused', SLOW, (line, words) => {
  const { status, stdout, stderr } = knockon(line.split(' '), { cwd: smallStudy() });
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(words);
  expect(stderr).not.toMatch(/^\s+at /m);
});

// Windows cannot send the signal to a child.
test.skipIf(process.platform === 'win32').each(['1', '2'])(
  'Ctrl-C with %s workers stops cleanly and leaves earlier results',
  SLOW,
  async (workers) => {
    const out = tempFolder();
    new ResultFolder(out, { command: 'run' }).write({ 'balance.csv': 'earlier', 'result.json': '{}' });
    const earlier = readFiles(out);
    // Posing as a terminal brings out the progress bar, which shows that the run is under way.
    const preload = pathToFileURL(join(tempFolder({ 'tty.mjs': 'process.stderr.isTTY = true;' }), 'tty.mjs'));
    const child = startKnockon(
      ['run', smallStudy(), '--replications', '10000000', '--workers', workers, '--out', out],
      { env: { NODE_OPTIONS: `--import=${preload}` } },
    );
    let stderr = '';
    child.stderr.on('data', (chunk) => {
      stderr += chunk;
    });
    await once(child.stderr, 'data');
    child.kill('SIGINT');
    expect(await once(child, 'close')).toEqual([130, null]);
    expect(stderr).toMatch(/of 10000000 replications.*Stopped\. No results were written\.\n$/s);
    expect(readFiles(out)).toEqual(earlier);
  },
);
