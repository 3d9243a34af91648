import { randomUUID } from 'node:crypto';
import { isIP } from 'node:net';
import { hostname } from 'node:os';
import type { ChainableCommander, Redis, RedisOptions } from 'ioredis';
import { type Message, message } from '../../core/messages/message.js';
import { english } from '../../core/messages/wording.js';
import { type InputError, optionError } from '../../core/model/faults.js';
import type { JobTally } from '../../core/study/jobs/job.js';
import type { Batch } from '../../core/study/jobs/replicator.js';
import { type Arrangements, notify } from '../arrangements.js';
import { engineBuild } from '../checkpoint/build.js';

/** Every key expires so many seconds after it was last in use. */
export const KEY_SECONDS = 600;
/** Milliseconds between two signs of life. */
export const HEARTBEAT = 1000;
/** A process that has given no sign for so many seconds is taken for dead. */
export const SILENCE_SECONDS = 6;
const DEFAULT_WAIT_SECONDS = 20;
const REDIS_PORT = 6379;
const MEMBERS = 'knockon:members';
export const QUEUE_PREFIX = 'knockon';

export const jobKey = (job: string): string => `knockon:job:${job}`;
export const repliesKey = (job: string): string => `knockon:replies:${job}`;

/** BullMQ's keys, to which it gives no expiry. */
export const lastingKeys = (queue: { keys: Record<string, string> }): string[] => Object.values(queue.keys);

/** What BullMQ carries. The scenarios lie under `jobKey`, and the tally goes to `repliesKey`, as JSON cannot hold them. */
export interface Order extends Batch {
  job: string;
}

export const spanOf = ({ first, count }: Batch): { first: number; last: number } => ({
  first,
  last: first + count - 1,
});

export interface Reply {
  first: number;
  worker: string;
  tally?: JobTally;
  failure?: string;
}

/** A worker, or a run, which has no threads to offer. */
export interface Member {
  id: string;
  name: string;
  build: string;
  threads: number;
}

/** A faulty URL is never quoted, as there is no telling which part of it is the password. */
function parseAddress(text: string): { label: string; options: RedisOptions } {
  try {
    const { protocol, host, hostname, port, username, password, pathname, search, hash } = new URL(text);
    const name = hostname.replace(/^\[|\]$/g, '');
    if (/^rediss?:$/.test(protocol) && name && /^(\/\d*)?$/.test(pathname) && !search && !hash)
      return {
        label: `${protocol}//${host}${pathname}`,
        options: {
          host: name,
          port: Number(port || REDIS_PORT),
          db: Number(pathname.slice(1)),
          username: decodeURIComponent(username) || undefined,
          password: decodeURIComponent(password) || undefined,
          tls: protocol === 'rediss:' ? { servername: isIP(name) ? undefined : name } : undefined,
        },
      };
  } catch {
    // Refused below.
  }
  throw optionError('option redis', message('queue.bad-url'), message('queue.bad-url.cure'));
}

async function loadLibraries(): Promise<[typeof import('bullmq'), { Redis: typeof Redis }]> {
  try {
    return await Promise.all([import('bullmq'), import('ioredis')]);
  } catch (error) {
    if (!/MODULE_NOT_FOUND/.test(String((error as { code?: string }).code))) throw error;
    throw optionError('option redis', message('queue.not-installed'), message('queue.not-installed.cure'));
  }
}

const isFull = (reason: string): boolean => /\bOOM command not allowed/.test(reason);

function cureFor(reason: string): Message {
  if (/WRONGPASS|NOAUTH|NOPERM/.test(reason)) return message('queue.check-password');
  return message(/certificate/i.test(reason) ? 'queue.check-certificate' : 'queue.check-server');
}

/** A connection to Redis, for a run or a worker. Its errors are fit to print, and hold no password. */
export class Link {
  readonly build = engineBuild();
  /** Each build has a queue of its own, so that no worker can take a batch of another. */
  readonly queueName = `batches-${this.build}`;
  readonly name = `${hostname()}/${process.pid}`;
  readonly waitSeconds: number;
  private readonly id = randomUUID();
  private entry: string | undefined;
  private isUp = false;

  private constructor(
    readonly bullmq: typeof import('bullmq'),
    readonly redis: Redis,
    readonly label: string,
    private readonly options: Arrangements,
  ) {
    this.waitSeconds = options.waitSeconds ?? DEFAULT_WAIT_SECONDS;
  }

  static async open(url: string, options: Arrangements & { signal?: AbortSignal }): Promise<Link> {
    const address = parseAddress(url);
    const [bullmq, { Redis }] = await loadLibraries();
    const redis = new Redis({
      ...address.options,
      maxRetriesPerRequest: null,
      retryStrategy: () => HEARTBEAT,
      disconnectTimeout: 0,
    });
    const link = new Link(bullmq, redis, address.label, options);
    try {
      const ready = new Promise((resolve, reject) => redis.once('ready', resolve).on('error', reject));
      await link.answer(ready, options.signal);
    } catch (error) {
      redis.disconnect();
      throw error;
    }
    link.isUp = true;
    redis.on('reconnecting', () => link.noteState(false)).on('ready', () => link.noteState(true));
    return link;
  }

  private noteState(isUp: boolean): void {
    if (isUp !== this.isUp) notify(this.options, message(isUp ? 'queue.back' : 'queue.lost', { server: this.label }));
    this.isUp = isUp;
  }

  reasonOf(error: unknown): string {
    // A transaction that is discarded says only that; the cause is with its first command.
    const [cause = error] = (error as { previousErrors?: unknown[] }).previousErrors ?? [];
    const { message: text, code } = cause as { message?: string; code?: string };
    const { password } = this.redis.options;
    const reason = String(text || code).trim();
    return (password ? reason.replaceAll(password, '***') : reason).replace(/\.$/, '');
  }

  fault(problem: Message, cure: Message): InputError {
    return optionError(this.label, problem, cure);
  }

  /** Waits for Redis, but not for ever. */
  async answer<Value>(request: Promise<Value>, signal?: AbortSignal): Promise<Value> {
    let timer: NodeJS.Timeout | undefined;
    let stop = (): void => undefined;
    const silence = message('queue.no-answer', { seconds: this.waitSeconds });
    const limit = new Promise<never>((_, reject) => {
      stop = () => reject(silence);
      // A request may itself wait for a heartbeat.
      timer = setTimeout(stop, 1000 * this.waitSeconds + HEARTBEAT);
    });
    signal?.addEventListener('abort', stop);
    if (signal?.aborted) stop();
    try {
      return await Promise.race([request, limit]);
    } catch (error) {
      signal?.throwIfAborted();
      const reason = error === silence ? silence : this.reasonOf(error);
      if (isFull(english(reason)))
        throw this.fault(message('stopping.redis-full'), message('stopping.redis-full.cure'));
      throw this.fault(message('queue.unusable', { reason }), cureFor(english(reason)));
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', stop);
    }
  }

  /** Says that this process is alive, and returns all that are. Times are Redis's, so clocks need not agree. */
  async announce(threads: number): Promise<Member[]> {
    this.entry = JSON.stringify({ id: this.id, name: this.name, build: this.build, threads } satisfies Member);
    const now = Number((await this.redis.time())[0]);
    const replies = await all(
      this.redis
        .multi()
        .zadd(MEMBERS, now, this.entry)
        .zremrangebyscore(MEMBERS, 0, now - SILENCE_SECONDS)
        .expire(MEMBERS, KEY_SECONDS)
        .zrangebyscore(MEMBERS, '-inf', '+inf'),
    );
    return (replies.at(-1) as string[]).map((entry) => JSON.parse(entry));
  }

  /** Puts off the keys' expiry, and says which exist. BullMQ's own keys would otherwise never expire. */
  async renew(keys: string[]): Promise<boolean[]> {
    return (await all(this.redis.multi(keys.map((key) => ['expire', key, KEY_SECONDS])))).map(Boolean);
  }

  /** Tidies up as far as Redis answers at once. What is left expires. */
  async tidy(work: () => Promise<unknown>): Promise<void> {
    if (this.redis.status !== 'ready') return;
    await this.answer(work(), AbortSignal.timeout(3 * HEARTBEAT)).catch(() => undefined);
  }

  async close(keys: string[]): Promise<void> {
    await this.tidy(() => Promise.all([this.redis.zrem(MEMBERS, this.entry ?? ''), this.renew(keys)]));
    this.redis.disconnect();
  }
}

/** The replies of a transaction, or its first error. */
async function all(transaction: ChainableCommander): Promise<unknown[]> {
  return ((await transaction.exec()) ?? []).map(([error, reply]) => {
    if (error) throw error;
    return reply;
  });
}
