import { randomUUID } from 'node:crypto';
import { deserialize, serialize } from 'node:v8';
import { gzipSync } from 'node:zlib';
import type { Queue } from 'bullmq';
import { message } from '../../core/messages/message.js';
import type { BatchSupply, Executor } from '../../core/study/jobs/executor.js';
import type { JobRunner, JobTally } from '../../core/study/jobs/job.js';
import { type Arrangements, notify } from '../arrangements.js';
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
  spanOf,
} from './link.js';

/** How far, for each of the workers' threads, orders may run ahead of the merging. */
const BATCHES_AHEAD = 6;
/** A batch that vanishes so often is probably what kills the workers. */
const MOST_TRIES = 3;
/** BullMQ's log of events, which nothing here reads. */
const EVENTS_KEPT = 100;

interface Slot {
  order: Order;
  tries: number;
  tally?: JobTally;
}

const idOf = ({ order, tries }: Slot): string => `${order.job}-${order.first}-${tries}`;

/** A run's side of the queue. */
export class QueueClient implements Executor {
  private readonly queue: Queue<Order>;
  private readonly refused = new Set<string>();
  private threads = 0;
  private aloneSince: number | undefined;

  private constructor(
    private readonly link: Link,
    private readonly options: Arrangements & { signal?: AbortSignal },
  ) {
    this.queue = new link.bullmq.Queue(link.queueName, {
      connection: link.redis,
      prefix: QUEUE_PREFIX,
      streams: { events: { maxLen: EVENTS_KEPT } },
    });
    // The link reports a lost connection, and a request its own failure.
    this.queue.on('error', () => undefined);
  }

  static async open(url: string, options: Arrangements & { signal?: AbortSignal }): Promise<QueueClient> {
    return new QueueClient(await Link.open(url, options), options);
  }

  async close(): Promise<void> {
    await this.link.tidy(() => this.queue.close());
    await this.link.close(lastingKeys(this.queue));
  }

  /** Tallies in the order of their batches. Each batch has one slot, so one that is done twice counts once. */
  async *batches({ job }: JobRunner, supply: BatchSupply): AsyncGenerator<JobTally> {
    const { redis } = this.link;
    const id = randomUUID();
    const packed = gzipSync(serialize(job), { level: 1 });
    const slots: Slot[] = [];
    const open = (): Slot[] => slots.filter(({ tally }) => !tally);
    let beatAt = -Infinity;
    try {
      while (supply.left > 0 || slots.length > 0) {
        if (performance.now() - beatAt >= HEARTBEAT) {
          await this.countWorkers();
          await this.keepAlive(id, packed, open());
          beatAt = performance.now();
        }
        const fresh: Slot[] = [];
        while (supply.left > 0 && slots.length + fresh.length < this.threads * BATCHES_AHEAD)
          fresh.push({ order: { job: id, ...supply.take() }, tries: 0 });
        slots.push(...fresh);
        await this.send(fresh);
        const reply = await this.ask(redis.blpopBuffer(repliesKey(id), HEARTBEAT / 1000));
        if (reply) this.accept(deserialize(reply[1]), slots);
        while (slots[0]?.tally) yield slots.shift()?.tally as JobTally;
      }
    } finally {
      // Without its job, a worker drops an order that it has already taken.
      await this.link.tidy(() =>
        Promise.all([redis.del(jobKey(id), repliesKey(id)), ...open().map((slot) => this.queue.remove(idOf(slot)))]),
      );
    }
  }

  private ask<Value>(request: Promise<Value>): Promise<Value> {
    return this.link.answer(request, this.options.signal);
  }

  private accept({ first, worker, tally, failure }: Reply, slots: Slot[]): void {
    const slot = slots.find(({ order }) => order.first === first);
    if (!slot || slot.tally) return;
    if (tally?.tallies[0].moments.count !== slot.order.count)
      throw this.link.fault(
        message('queue.batch-failed', {
          ...spanOf(slot.order),
          worker,
          reason: failure ?? message('queue.incomplete'),
        }),
        message('queue.batch-failed.cure'),
      );
    slot.tally = tally;
  }

  private async send(slots: Slot[]): Promise<void> {
    if (slots.length === 0) return;
    for (const slot of slots) slot.tries++;
    const orders = slots.map((slot) => ({
      name: 'batch',
      data: slot.order,
      opts: { jobId: idOf(slot), removeOnComplete: true, removeOnFail: true },
    }));
    await this.ask(this.queue.addBulk(orders));
    await this.ask(this.link.renew([...this.keysOf(slots), ...lastingKeys(this.queue)]));
  }

  private keysOf(slots: Slot[]): string[] {
    return slots.map((slot) => this.queue.toKey(idOf(slot)));
  }

  /** Stores the job, and whatever Redis has lost of it, as it does on a restart. */
  private async keepAlive(id: string, packed: Buffer, open: Slot[]): Promise<void> {
    const keys = [jobKey(id), repliesKey(id), ...this.keysOf(open), ...lastingKeys(this.queue)];
    const [hasJob, hasReplies, ...isQueued] = await this.ask(this.link.renew(keys));
    if (!hasJob) await this.ask(this.link.redis.set(jobKey(id), packed, 'EX', KEY_SECONDS));
    // A worker replies before its order is removed, so an order is lost only if no reply is waiting.
    const lost = hasReplies ? [] : open.filter((_, index) => !isQueued[index]);
    const hopeless = lost.find(({ tries }) => tries >= MOST_TRIES);
    if (hopeless)
      throw this.link.fault(
        message('queue.batch-lost', { ...spanOf(hopeless.order), times: MOST_TRIES }),
        message('queue.batch-lost.cure'),
      );
    await this.send(lost);
  }

  private async countWorkers(): Promise<void> {
    const { link, options } = this;
    const workers = (await this.ask(link.announce(0))).filter(({ threads }) => threads > 0);
    const others = workers.filter(({ build }) => build !== link.build);
    for (const { id, name, build } of others) {
      if (!this.refused.has(id))
        notify(options, message('queue.refused-worker', { name, other: build, build: link.build }));
      this.refused.add(id);
    }
    this.threads = workers.reduce((sum, { build, threads }) => sum + (build === link.build ? threads : 0), 0);
    if (this.threads > 0) {
      this.aloneSince = undefined;
      return;
    }
    if (this.aloneSince === undefined)
      notify(options, message('queue.waiting', { server: link.label, seconds: link.waitSeconds }));
    this.aloneSince ??= performance.now();
    if (performance.now() - this.aloneSince < 1000 * link.waitSeconds) return;
    throw others.length > 0
      ? link.fault(message('queue.other-builds', { build: link.build }), message('queue.other-builds.cure'))
      : link.fault(message('queue.no-worker'), message('queue.no-worker.cure'));
  }
}
