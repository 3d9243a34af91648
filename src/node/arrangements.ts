import { FaultList } from '../core/model/faults.js';

const LONGEST_WAIT_SECONDS = 86_400;

/** Where the work is done, and how it is kept safe. None of it changes a result. */
export interface Arrangements {
  /** The URL of a Redis server, whose workers are to do the work in place of this machine's threads. */
  redis?: string;
  /** How long to wait for Redis, or for a worker. Default 20. */
  waitSeconds?: number;
  /** The file in which a long run saves its work. It is removed when the run ends. */
  checkpoint?: string;
  /** The time before the first saving, and between two. Default 10. */
  checkpointSeconds?: number;
  /** Carry on from the checkpoint, if there is one. */
  resume?: boolean;
  /** Discard the checkpoint. With neither this nor `resume`, a run refuses to replace one. */
  restart?: boolean;
  /** Hears of waiting, refused workers and saved work. */
  onNotice?: (text: string) => void;
}

/** Throws an InputError with all that is wrong. */
export function checkArrangements(options: Arrangements & { workers?: number }): void {
  const faults = new FaultList();
  const reject = (option: string, problem: string, cure: string): void =>
    faults.add({ file: `option ${option}` }, undefined, problem, cure);
  for (const option of ['waitSeconds', 'checkpointSeconds'] as const) {
    const seconds = options[option] ?? 0;
    if (!(seconds >= 0 && seconds <= LONGEST_WAIT_SECONDS))
      reject(option, `it cannot be ${seconds}`, `Give 0 to ${LONGEST_WAIT_SECONDS}`);
  }
  if (options.resume && options.restart) reject('resume', 'it cannot be given with restart', 'Give one of them');
  if (options.resume && options.checkpoint === undefined)
    reject('resume', 'there is no checkpoint to resume from', 'Give its file as checkpoint');
  if (options.redis !== undefined && options.workers !== undefined)
    reject('workers', 'with redis, this machine starts no threads', 'Give it to knockon worker instead');
  faults.throwIfAny();
}
