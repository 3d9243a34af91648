import { appendFileSync, cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { run, worker } from '../../../src/index.js';
import { ROOT, tempFolder } from '../../support/cli.js';
import { bytesIn, copyOfKnockon, launch, until } from '../../support/processes.js';
import { smallStudy } from '../../support/small-study.js';
import { startRedis } from './server.js';

const HASTY = { KNOCKON_WAIT_SECONDS: '2' };
const longRun = () => ['run', smallStudy(), '--replications', '3000'];

async function startWorker(url: string, env = {}, cli?: string) {
  const own = launch(['worker', '--redis', url, '--workers', '1'], env, cli);
  await own.says('is ready');
  return own;
}

/** An environment in which a worker's threads run `code` before each batch, with `first` and `mark()` in reach. */
function meddling(code: string) {
  const folder = tempFolder();
  const [marker, script] = ['marker', 'meddle.mjs'].map((name) => join(folder, name));
  const source = `import { appendFileSync } from 'node:fs';
    import { isMainThread } from 'node:worker_threads';
    import { JobRunner } from '${new URL('../../../dist/core/study/jobs/job.js', import.meta.url)}';
    const mark = () => appendFileSync(${JSON.stringify(marker)}, 'x');
    const pause = (time) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, time);
    const { tally } = JobRunner.prototype;
    if (!isMainThread) JobRunner.prototype.tally = function (batch) {
      const { first } = batch;
      ${code};
      return tally.call(this, batch);
    };`;
  writeFileSync(script, source);
  const marks = () => (existsSync(marker) ? readFileSync(marker).length : 0);
  return { env: { NODE_OPTIONS: `--import=${pathToFileURL(script)}` }, marks };
}

function start(args: string[], env = {}, out = tempFolder()) {
  return Object.assign(launch([...args, '--out', out], env), { out });
}

async function expectAsLocal(queued: ReturnType<typeof start>, args: string[]) {
  expect(await queued.ended, queued.text).toBe(0);
  const local = start([...args, '--workers', '1']);
  expect(await local.ended).toBe(0);
  expect(bytesIn(queued.out)).toEqual(bytesIn(local.out));
}

async function expectFault(process: ReturnType<typeof launch>, message: RegExp) {
  expect(await process.ended, process.text).toBe(2);
  expect(process.text).toMatch(message);
  expect(process.text).not.toMatch(/\n\s+at /);
}

const batchesOf = ({ text }) => Number(/in (\d+) batches/.exec(text)?.[1]);

async function expectOnlyExpiringKeys(redis) {
  const keys = await redis.keys('*');
  expect(keys.length).toBeGreaterThan(0);
  for (const key of keys) expect(await redis.ttl(key), key).not.toBe(-1);
}

test('two workers give the files of a local run, compare and sweep, and leave nothing for ever', async () => {
  const { url, redis } = await startRedis();
  const workers = await Promise.all([startWorker(url), startWorker(url)]);
  const commands = [
    ['run', 'praha-benesov/variant-1', '--replications', '300'],
    ['run', smallStudy(), '--precision', '5', '--method', 'section'],
    ['compare', smallStudy(), smallStudy(), '--replications', '450'],
    ['sweep', smallStudy(), '--vary', 'delay_scale=0:4:2', '--replications', '250'],
  ];
  // All at once, as a queue is shared.
  const runs = commands.map((args) => start([...args, '--redis', url]));
  for (const [index, args] of commands.entries()) await expectAsLocal(runs[index], args);
  for (const own of workers) {
    expect(await own.stop('SIGINT')).toBe(0);
    expect(batchesOf(own)).toBeGreaterThan(0);
  }
  expect(await redis.keys('knockon:[jr]*')).toEqual([]);
  await expectOnlyExpiringKeys(redis);
});

test('the batch of a worker that is killed in the middle of it is redone', async () => {
  const { url } = await startRedis();
  const { env, marks } = meddling('mark(); pause(Infinity)');
  const victim = await startWorker(url, env);
  const args = longRun();
  const queued = start([...args, '--redis', url]);
  await until(marks);
  const survivor = await startWorker(url);
  await victim.stop('SIGKILL');
  await expectAsLocal(queued, args);
  await survivor.stop('SIGTERM');
  expect(batchesOf(survivor)).toBe(30);
});

test('a batch that is done twice counts once', async () => {
  const { url, redis } = await startRedis();
  // One worker freezes with batches in hand, and hands them in after the other has redone them.
  const slow = meddling('if (first === 1) { mark(); pause(500); }');
  const sleeper = await startWorker(url, slow.env);
  const args = longRun();
  const queued = start([...args, '--redis', url]);
  await until(slow.marks);
  sleeper.child.kill('SIGSTOP');
  const other = meddling('if (first === 1501) { mark(); pause(4000); }');
  const deputy = await startWorker(url, other.env);
  await until(other.marks);
  sleeper.child.kill('SIGCONT');
  await expectAsLocal(queued, args);
  for (const own of [sleeper, deputy]) await own.stop('SIGINT');
  expect(batchesOf(sleeper) + batchesOf(deputy)).toBeGreaterThan(30);
  await expectOnlyExpiringKeys(redis);
});

test('a batch that outlasts its lock is done once, and the scenario is sent and fetched once', async () => {
  const { url, redis } = await startRedis();
  const monitor = await redis.monitor();
  const transfers: string[] = [];
  monitor.on('monitor', (_, [command, key]) => {
    if (/^[gs]et$/i.test(command) && key.startsWith('knockon:job:')) transfers.push(command.toLowerCase());
  });
  const { env, marks } = meddling('mark(); if (first === 1) pause(9000)');
  await startWorker(url, env);
  expect(await start([...longRun(), '--redis', url]).ended).toBe(0);
  monitor.disconnect();
  expect(marks()).toBe(30);
  expect(transfers).toEqual(['set', 'get']);
});

test('a failing batch stops the run with the reason', async () => {
  const { url } = await startRedis();
  await startWorker(url, meddling('if (first === 201) throw new Error("out of coal")').env);
  await expectFault(start([...longRun(), '--redis', url]), /replications 201 to 300 failed on worker .*out of coal/);
});

test('no address, no Redis and no worker are each said', async () => {
  await expectFault(launch(['worker']), /no server is named/);
  const { url, redis, stop } = await startRedis();
  await expectFault(start([...longRun(), '--redis', url], HASTY), /Waiting up to 2 s.*there is no worker\. Start/s);
  expect(await redis.keys('knockon:job:*')).toEqual([]);
  await stop();
  for (const args of [longRun(), ['worker']])
    await expectFault(launch([...args, '--redis', url]), /Redis cannot be used \(connect ECONNREFUSED/);
});

test('a worker of another build is refused on both sides, and one that is changed on disk stops', async () => {
  const { url } = await startRedis();
  const { root, cli } = copyOfKnockon();
  const outdated = await startWorker(url, {}, cli);
  appendFileSync(join(root, 'dist/core/plan/compile.js'), '// changed\n');
  const stranger = await startWorker(url, {}, cli);
  await expectFault(start([...longRun(), '--redis', url], HASTY), /Refused worker .*no worker of this version/s);
  await stranger.says('Refused a run from');
  await stranger.stop('SIGINT');
  expect(batchesOf(stranger)).toBe(0);
  await expectFault(outdated, /changed on disk/);
});

test('a worker with another release of a numeric package is refused', async () => {
  const { url } = await startRedis();
  const { root, cli } = copyOfKnockon(['seedrandom']);
  const folder = join(root, 'node_modules/seedrandom');
  cpSync(join(ROOT, 'node_modules/seedrandom'), folder, { recursive: true });
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, version: '3.99.0' }));
  await startWorker(url, {}, cli);
  await expectFault(start([...longRun(), '--redis', url], HASTY), /Refused worker .*releases of its dependencies/s);
});

test('a full Redis is said to be out of memory', async () => {
  const { url, redis } = await startRedis();
  await redis.config('SET', 'maxmemory', '1');
  for (const args of [longRun(), ['worker']])
    await expectFault(launch([...args, '--redis', url]), /^redis:\S+ Redis is out of memory\. Raise its maxmemory/m);
});

test('a run that loses Redis says so, and resumes on a new one, which the worker finds', async () => {
  const first = await startRedis();
  const { env, marks } = meddling('mark(); pause(100)');
  const own = await startWorker(first.url, env);
  const args = longRun();
  const broken = start([...args, '--redis', first.url], { ...HASTY, KNOCKON_CHECKPOINT_SECONDS: '0' });
  await until(() => marks() > 5);
  await first.stop();
  await expectFault(broken, /Lost redis:.*--resume.*no answer in 2 s/s);
  await own.says('Lost redis:');
  const second = await startRedis({ port: first.port });
  const resumed = start([...args, '--redis', first.url, '--resume'], {}, broken.out);
  await expectAsLocal(resumed, args);
  expect(resumed.text).toMatch(/Resuming after [1-9]/);
  await second.stop();
  expect(await own.stop('SIGINT')).toBe(0);
});

test('a run outlives a restart of Redis that loses everything', async () => {
  const { url, port, stop } = await startRedis();
  const { env, marks } = meddling('mark(); pause(100)');
  await startWorker(url, env);
  const args = longRun();
  const queued = start([...args, '--redis', url]);
  await until(() => marks() > 3);
  await stop();
  await startRedis({ port });
  await expectAsLocal(queued, args);
});

test('Ctrl-C takes a run off the queue, and all that a killed run leaves expires', async () => {
  const { url, redis } = await startRedis();
  const { env, marks } = meddling('mark(); pause(Infinity)');
  const own = await startWorker(url, env);
  const stopped = start([...longRun(), '--redis', url]);
  await until(marks);
  expect(await stopped.stop('SIGINT')).toBe(130);
  expect(await redis.keys('knockon:job:*')).toEqual([]);
  const killed = start([...longRun(), '--redis', url]);
  await until(() => marks() > 1);
  await sleep(3000);
  await Promise.all([killed.stop('SIGKILL'), own.stop('SIGKILL')]);
  // BullMQ's search for stalled batches would leave this key, most often without an expiry.
  expect(await redis.keys('*:stalled')).toEqual([]);
  await expectOnlyExpiringKeys(redis);
});

test('a password and TLS work, and the password is never shown or stored', async () => {
  const password = 'sesame/@#:%';
  const { tlsPort, port, certificate } = await startRedis({ password, tls: true });
  const url = `rediss://:${encodeURIComponent(password)}@127.0.0.1:${tlsPort}/2`;
  const trusting = { NODE_EXTRA_CA_CERTS: certificate };
  const own = await startWorker(url, trusting);
  const args = longRun();
  const queued = start([...args, '--redis'], { ...trusting, KNOCKON_REDIS_URL: url });
  await expectAsLocal(queued, args);
  const texts = [own.text, queued.text, ...Object.values(bytesIn(queued.out))];
  for (const [flags, message] of [
    [['--redis', url], /certificate.*NODE_EXTRA_CA_CERTS/],
    [['--redis', `redis://:sesame-wrong@127.0.0.1:${port}`], /WRONGPASS.*Check the user and the password/],
    [['--redis', `redis://127.0.0.1:${port}`], /NOAUTH/],
    [['--redis', url.replace('rediss', 'redis')], /whether it wants TLS/],
    [['--redis', `redis://:${password}@127.0.0.1:${port}`], /not the URL.*%2F/],
    [[`--reddis=${url}`], /unknown option/],
  ] as const) {
    const failed = launch([...args, ...flags], HASTY);
    await expectFault(failed, message);
    texts.push(failed.text);
  }
  expect(texts.filter((text) => text.includes('sesame'))).toEqual([]);
});

test('the library runs and works on a queue', async () => {
  const { url: redis } = await startRedis();
  const controller = new AbortController();
  const working = worker({ redis, signal: controller.signal });
  const scenario = smallStudy();
  expect(await run(scenario, { redis, replications: 2000 })).toEqual(await run(scenario, { replications: 2000 }));
  controller.abort();
  expect(await working).toEqual({ batches: 20, replications: 2000 });
});
