import { appendFileSync, existsSync, readdirSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compare, run, sweep } from '../../src/index.js';
import { threadsThatFit } from '../../src/node/threads/executor.js';
import { tempFolder } from '../support/cli.js';
import { bytesIn, copyOfKnockon, launch, until } from '../support/processes.js';
import { EVERY_TABLE, smallStudy } from '../support/small-study.js';

const EAGER = { KNOCKON_CHECKPOINT_SECONDS: '0' };
const newFile = () => join(tempFolder(), 'saved');

/** Stops a job at its `steps`th report of progress, and returns its checkpoint. */
async function interrupt(job, steps: number, checkpoint = newFile(), more = {}) {
  const controller = new AbortController();
  const onProgress = () => --steps === 0 && controller.abort(new Error('stopped'));
  const options = { checkpoint, checkpointSeconds: 0, signal: controller.signal, onProgress, ...more };
  await expect(job(options)).rejects.toThrow('stopped');
  return checkpoint;
}

const JOBS = {
  run: (scenario, options) => run(scenario, { replications: 1050, ...options }),
  'run to a precision': (scenario, options) => run(scenario, { replications: 100, precision: 8, ...options }),
  compare: (scenario, options) => compare([scenario, EVERY_TABLE], { replications: 650, ...options }),
  sweep: (scenario, options) => sweep(scenario, { replications: 150, vary: { delay_scale: '0:4:0.4' }, ...options }),
};

test.each(Object.keys(JOBS))('a %s resumes from any point to the same result', async (name) => {
  const scenario = smallStudy();
  const job = (options) => JOBS[name](scenario, options);
  const whole: number[] = [];
  const expected = JSON.stringify(await job({ onProgress: (done) => whole.push(done) }));
  expect(whole.length).toBeGreaterThan(3);
  for (const steps of [1, 3, whole.length - 1]) {
    const checkpoint = await interrupt(job, steps);
    const seen: number[] = [];
    const resumed = await job({ checkpoint, resume: true, onProgress: (done) => seen.push(done) });
    expect(JSON.stringify(resumed)).toBe(expected);
    expect(seen.filter((done) => done <= whole[steps - 1]).length).toBeLessThan(Math.max(2, steps));
    expect(seen.filter((done) => done >= whole[steps - 1])).toEqual(whole.slice(steps - 1));
    expect(existsSync(checkpoint)).toBe(false);
  }
});

/** Two trains that seldom meet, and one that meets none: its interval rests on the size of the others' losses. */
const rareLosses = (gap: number) =>
  tempFolder({
    'points.csv': 'line,point,km\nL,A,0\nL,B,10\n',
    'timetable.csv': `train,category,point,arrival,departure
1,R,A,,06:00\n1,R,B,06:05,\n2,Pn,A,,06:${gap}\n2,Pn,B,06:${gap + 6},\n3,R,B,,06:00\n3,R,A,06:05,\n`,
  });

const SHORT_JOBS = {
  run: (scenario, options) => run(scenario, { replications: 350, ...options }),
  'run to a precision': (scenario, options) =>
    run(scenario, { replications: 100, precision: 20, maxReplications: 450, ...options }),
  compare: (scenario, options, other) => compare([scenario, other], { replications: 250, ...options }),
  sweep: (scenario, options) =>
    sweep(scenario, { replications: 150, vary: { delay_scale: '0.5:4.5:0.5' }, ...options }),
};

test.each(Object.keys(SHORT_JOBS))('with rare losses, a %s that is stopped at random gives the same bytes', (name) => {
  const stops = fc.array(fc.nat(), { minLength: 1, maxLength: 2 });
  const property = fc.asyncProperty(fc.integer({ min: 10, max: 20 }), fc.nat(), stops, async (gap, seed, places) => {
    const scenario = rareLosses(gap);
    const other = rareLosses(12);
    const job = ({ onProgress, ...options }) =>
      SHORT_JOBS[name](scenario, { seed, onProgress, onCrossCheck: onProgress, ...options }, other);
    let reports = 0;
    const expected = JSON.stringify(await job({ onProgress: () => reports++ }));
    const checkpoint = newFile();
    for (const place of places) {
      let left = place % reports;
      const onProgress = () => {
        if (left-- === 0) throw new Error('stopped');
      };
      // A second stop may lie beyond the work that is left.
      const outcome = await job({ checkpoint, checkpointSeconds: 0, resume: true, onProgress }).catch(String);
      if (left < 0) expect(outcome).toBe('Error: stopped');
      else expect(JSON.stringify(outcome)).toBe(expected);
    }
    expect(JSON.stringify(await job({ checkpoint, resume: true, onProgress: undefined }))).toBe(expected);
  });
  return fc.assert(property, { seed: 1, numRuns: 3, endOnFailure: true });
});

test('saved work is refused with the reason, and stays until it is discarded', async () => {
  const scenario = smallStudy();
  const job = (options) => JOBS.run(scenario, options);
  const checkpoint = await interrupt(job, 2);
  const saved = readFileSync(checkpoint);
  for (const [options, reason] of [
    [{ seed: 2 }, 'with seed 1, not 2'],
    [{ replications: 2000 }, 'with replications 1050, not 2000'],
    [{ precision: 5 }, 'with precision none, not 5'],
    [{ dispatch: 'timetable' }, 'with dispatch weighted, not timetable'],
    [{ set: { delay_scale: 2 } }, 'for other input'],
    [{ resume: false }, 'Add --resume to carry on'],
    [{ restart: true }, 'Give one of them'],
  ] as const) {
    await expect(job({ checkpoint, checkpointSeconds: 0, resume: true, ...options })).rejects.toThrow(reason);
    expect(readFileSync(checkpoint).equals(saved)).toBe(true);
  }
  truncateSync(checkpoint, saved.length - 1);
  await expect(job({ checkpoint, resume: true })).rejects.toThrow('damaged');
  await job({ checkpoint, restart: true });
  expect(existsSync(checkpoint)).toBe(false);
});

test('a short run saves nothing, and resuming it says so', async () => {
  const job = (options) => JOBS.run(smallStudy(), options);
  const checkpoint = await interrupt(job, 2, newFile(), { checkpointSeconds: 3600 });
  expect(existsSync(checkpoint)).toBe(false);
  const notices: unknown[] = [];
  await job({ checkpoint, resume: true, onNotice: (...notice) => notices.push(notice) });
  expect(notices).toEqual([
    [expect.stringContaining('no saved work'), { code: 'checkpoint.absent', params: { file: checkpoint } }],
  ]);
});

test('after kill -9 and then Ctrl-C, the command writes the same files; another build may not', async () => {
  const [out, whole] = [tempFolder(), tempFolder()];
  const args = ['run', smallStudy(), '--replications', '30000', '--out'];
  const file = join(out, 'run.checkpoint');
  const first = launch([...args, out], EAGER);
  await until(() => existsSync(file));
  expect(await first.stop('SIGKILL')).toBe(null);

  const other = copyOfKnockon(['bullmq', 'ioredis']);
  appendFileSync(join(other.root, 'dist/core/plan/compile.js'), '// changed\n');
  const refused = launch([...args, out, '--resume'], {}, other.cli);
  expect(await refused.ended).toBe(2);
  expect(refused.text).toMatch(/saved by knockon \S+\+\w+, and this is \S+\+\w+/);

  const second = launch([...args, out, '--resume']);
  await second.says('Resuming after');
  expect(await second.stop('SIGINT')).toBe(130);
  expect(second.text).toContain('give the same command with --resume');
  expect(readdirSync(out)).toEqual(['run.checkpoint']);

  expect(await launch([...args, out, '--resume', '--workers', '3']).ended).toBe(0);
  expect(await launch([...args, whole, '--workers', '1']).ended).toBe(0);
  expect(bytesIn(out)).toEqual(bytesIn(whole));
});

test('the work is kept if the results cannot be written', async () => {
  // Which pictures there are is known only after the work.
  const out = tempFolder({ 'punctuality.svg/in-the-way': '' });
  const blocked = launch(['run', smallStudy(), '--svg', '--out', out], EAGER);
  expect(await blocked.ended).toBe(2);
  expect(readdirSync(out)).toEqual(['punctuality.svg', 'run.checkpoint']);
});

test('only --redis needs the optional packages, or reads the address in the environment', async () => {
  const { cli } = copyOfKnockon(['bullmq', 'ioredis']);
  const env = { KNOCKON_REDIS_URL: 'redis://127.0.0.1:1' };
  expect(await launch(['run', smallStudy(), '--no-report'], env, cli).ended).toBe(0);
  const asked = launch(['run', smallStudy(), '--redis'], env, cli);
  expect(await asked.ended).toBe(2);
  expect(asked.text).toContain('needs the optional packages');
});

test('threads are started only as far as they fit in memory', () => {
  expect([0.5, 1.5, 8].map((free) => threadsThatFit(1e9, free * 1e9))).toEqual([0, 1, 5]);
});
