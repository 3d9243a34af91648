import type { JobTally } from '../../core/study/jobs/job.js';
import type { Batch } from '../../core/study/jobs/replicator.js';
import { type Pool, startPool } from '../threads/pool.js';

type Thread = Promise<Pool>;

/** A worker's threads for one job. The first works alone, which shows how much memory each will need. */
export class Crew {
  private readonly threads: Thread[] = [];
  private readonly idle: Thread[] = [];
  private readonly waiting: ((thread: Thread) => void)[] = [];
  private size: number | undefined;
  private isDismissed = false;

  /** `sizeOf` is asked once, after the first batch. */
  constructor(
    private readonly job: Uint8Array,
    private readonly sizeOf: () => number,
  ) {}

  async tally(batch: Batch): Promise<JobTally> {
    // Wrapped, as a promise that is resolved with a promise would unwrap it.
    const { thread } = await new Promise<{ thread: Thread }>((resolve) => {
      this.waiting.push((thread) => resolve({ thread }));
      this.assign();
    });
    try {
      const pool = await thread;
      if (this.isDismissed) throw new Error('the run has ended');
      const tally = await pool.run(batch);
      this.size ??= this.sizeOf();
      return tally;
    } finally {
      this.idle.push(thread);
      this.assign();
    }
  }

  async dismiss(): Promise<void> {
    this.isDismissed = true;
    await Promise.all(this.threads.map(async (thread) => (await thread).destroy()));
  }

  private assign(): void {
    while (this.waiting.length > 0) {
      if (this.idle.length === 0) {
        if (this.isDismissed || this.threads.length >= (this.size ?? 1)) return;
        const thread = startPool(this.job, 1);
        this.threads.push(thread);
        this.idle.push(thread);
      }
      this.waiting.shift()?.(this.idle.pop() as Thread);
    }
  }
}
