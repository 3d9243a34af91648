import { type Message, message } from '../core/messages/message.js';
import { english } from '../core/messages/wording.js';
import { FaultList } from '../core/model/faults.js';
import { asGiven } from '../core/study/phrases.js';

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
  /** Hears of waiting, refused workers and saved work: in English, and as a message for other languages. */
  onNotice?: (text: string, message: Message) => void;
}

export const notify = ({ onNotice }: Arrangements, notice: Message): void => onNotice?.(english(notice), notice);

/** Throws an InputError with all that is wrong. */
export function checkArrangements(options: Arrangements & { workers?: number }): void {
  const faults = new FaultList();
  const reject = (option: string, problem: Message, cure: Message): void =>
    faults.add({ file: `option ${option}` }, undefined, problem, cure);
  for (const option of ['waitSeconds', 'checkpointSeconds'] as const) {
    const seconds = options[option] ?? 0;
    if (!(seconds >= 0 && seconds <= LONGEST_WAIT_SECONDS))
      reject(
        option,
        message('option.impossible', { value: asGiven(seconds) }),
        message('machines.give-seconds', { most: LONGEST_WAIT_SECONDS }),
      );
  }
  if (options.resume && options.restart)
    reject('resume', message('machines.resume-and-restart'), message('machines.resume-and-restart.cure'));
  if (options.resume && options.checkpoint === undefined)
    reject('resume', message('machines.no-checkpoint'), message('machines.no-checkpoint.cure'));
  if (options.redis !== undefined && options.workers !== undefined)
    reject('workers', message('machines.workers-and-redis'), message('machines.workers-and-redis.cure'));
  faults.throwIfAny();
}
