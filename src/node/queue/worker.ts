import { availableParallelism } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { serialize } from 'node:v8';
import { gunzip } from 'node:zlib';
import type { Worker } from 'bullmq';
import { message } from '../../core/messages/message.js';
import { faultMessage, InputError } from '../../core/model/faults.js';
import { type RunOptions, resolveOptions } from '../../core/study/jobs/options.js';
import { type Arrangements, checkArrangements, notify } from '../arrangements.js';
import { engineBuild } from '../checkpoint/build.js';
import { threadsThatFit } from '../threads/executor.js';
import { Crew } from './crew.js';
import {
  HEARTBEAT,
  jobKey,
  KEY_SECONDS,
  Link,
  lastingKeys,
  type Order,
  QUEUE_PREFIX,
  type Reply,
  repliesKey,
  SILENCE_SECONDS,
  spanOf,
} from './link.js';

export interface WorkerOptions
  extends Pick<RunOptions, 'workers' | 'signal'>,
    Pick<Arrangements, 'onNotice' | 'waitSeconds'> {
  /** The URL of the Redis server. */
  redis: string;
}

/** What a worker did before it was stopped. */
export interface WorkerResult {
  batches: number;
  replications: number;
}

/** One in work and one fetched, so that a thread does not wait for the network. */
const ORDERS_PER_THREAD = 2;
/** Milliseconds that a stopped worker waits for the batches in hand. */
const LAST_WAIT = 700;
/**
 * Drops the orders whose locks have lapsed, so that their runs send them anew. BullMQ's search for those would make a
 * key afresh every second, without an expiry.
 */
const DROP_ABANDONED = `for _, id in ipairs(redis.call('lrange', KEYS[1], 0, -1)) do
  if redis.call('exists', ARGV[1] .. id .. ':lock') == 0 then
    redis.call('lrem', KEYS[1], 1, id)
    redis.call('del', ARGV[1] .. id)
  end
end`;
/** One step, so that no reply arrives after its run has tidied up. */
const HAND_IN = `if redis.call('exists', KEYS[1]) == 0 then return 0 end
redis.call('rpush', KEYS[2], ARGV[1])
return redis.call('expire', KEYS[2], ARGV[2])`;

/** Works out the batches that a queue hands it. Only its threads simulate, so it is always free to renew its locks. */
class Foreman {
  readonly done: WorkerResult = { batches: 0, replications: 0 };
  readonly threads: number;
  /** Set when the files that new threads would load are no longer those of the build that it has announced. */
  isOutdated = false;
  private readonly crews = new Map<string, Promise<Crew | undefined>>();
  private refused = new Set<string>();

  constructor(
    private readonly link: Link,
    private readonly options: WorkerOptions,
  ) {
    this.threads = options.workers ?? availableParallelism();
  }

  async carryOut({ job, first, count }: Order): Promise<void> {
    const { redis, name } = this.link;
    const reply: Reply = { first, worker: name };
    try {
      if (!this.crews.has(job)) this.crews.set(job, this.hire(job));
      const crew = await this.crews.get(job);
      if (!crew) return void this.crews.delete(job);
      reply.tally = await crew.tally({ first, count });
    } catch (error) {
      reply.failure = this.link.reasonOf(error);
    }
    if (!(await redis.eval(HAND_IN, 2, jobKey(job), repliesKey(job), serialize(reply), KEY_SECONDS))) return;
    if (reply.tally) {
      this.done.batches++;
      this.done.replications += count;
    } else
      notify(
        this.options,
        message('queue.failed-here', { ...spanOf({ first, count }), reason: String(reply.failure) }),
      );
  }

  /** Nothing, if the run has ended. */
  private async hire(id: string): Promise<Crew | undefined> {
    const packed = await this.link.redis.getBuffer(jobKey(id));
    this.isOutdated ||= engineBuild() !== this.link.build;
    if (!packed || this.isOutdated) return undefined;
    const job = await promisify(gunzip)(packed);
    notify(this.options, message('queue.new-job'));
    return new Crew(job, () => this.options.workers ?? Math.min(this.threads, 1 + threadsThatFit()));
  }

  async beat(queue: Pick<Worker, 'keys' | 'toKey'>): Promise<void> {
    const { link } = this;
    const strangers = (await link.announce(this.threads)).filter(
      ({ threads, build }) => !threads && build !== link.build,
    );
    for (const { name, build } of strangers.filter(({ id }) => !this.refused.has(id)))
      notify(this.options, message('queue.refused-run', { name, other: build, build: link.build }));
    this.refused = new Set(strangers.map(({ id }) => id));
    await link.redis.eval(DROP_ABANDONED, 1, queue.keys.active, queue.toKey(''));
    await link.renew(lastingKeys(queue));
    for (const id of [...this.crews.keys()]) if (!(await link.redis.exists(jobKey(id)))) await this.dismiss(id);
  }

  async dismissAll(): Promise<void> {
    for (const id of [...this.crews.keys()]) await this.dismiss(id);
  }

  private async dismiss(id: string): Promise<void> {
    const hired = this.crews.get(id);
    this.crews.delete(id);
    const dismissed = hired?.then((crew) => crew?.dismiss()).catch(() => undefined);
    // A job that is still being fetched from a lost Redis never arrives.
    await Promise.race([dismissed, sleep(HEARTBEAT, undefined, { ref: false })]);
  }
}

/** Works for the runs on a queue until `signal` stops it. Batches that it cannot finish at once go to other workers. */
export async function serveQueue(options: WorkerOptions): Promise<WorkerResult> {
  const { workers, signal } = options;
  resolveOptions({ workers });
  checkArrangements({ waitSeconds: options.waitSeconds });
  const link = await Link.open(options.redis, options);
  const foreman = new Foreman(link, options);
  const worker = new link.bullmq.Worker<Order>(link.queueName, ({ data }) => foreman.carryOut(data), {
    connection: link.redis,
    prefix: QUEUE_PREFIX,
    concurrency: ORDERS_PER_THREAD * foreman.threads,
    lockDuration: 1000 * SILENCE_SECONDS,
    skipStalledCheck: true,
    runRetryDelay: HEARTBEAT,
  });
  let lastComplaint = '';
  const complain = (error: unknown): void => {
    const reason = link.reasonOf(error);
    // The link itself reports a lost connection.
    if (link.redis.status === 'ready' && !signal?.aborted && reason !== lastComplaint)
      notify(
        options,
        error instanceof InputError ? faultMessage(error.faults[0]) : message('queue.complaint', { reason }),
      );
    lastComplaint = reason;
  };
  worker.on('error', complain);
  try {
    await link.answer(foreman.beat(worker));
    notify(
      options,
      message('queue.ready', { name: link.name, server: link.label, build: link.build, threads: foreman.threads }),
    );
    while (!signal?.aborted && !foreman.isOutdated) {
      await sleep(HEARTBEAT, undefined, { signal }).catch(() => undefined);
      if (link.redis.status === 'ready') await link.answer(foreman.beat(worker), signal).catch(complain);
    }
    if (foreman.isOutdated) throw link.fault(message('queue.outdated'), message('queue.outdated.cure'));
    // What takes longer is handed to another worker.
    if (link.redis.status === 'ready')
      await link.answer(worker.pause(), AbortSignal.timeout(LAST_WAIT)).catch(() => undefined);
    return foreman.done;
  } finally {
    const closed = worker.close(true).catch(() => undefined);
    await link.tidy(() => closed);
    await link.close(lastingKeys(worker));
    await foreman.dismissAll();
  }
}
