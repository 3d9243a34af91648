// What the thread of a command shares with the main thread, which hears Ctrl-C and may end it at any moment but one.

/** A command was stopped by Ctrl-C or SIGTERM. */
export class Interrupted extends Error {}

const WRITING = 1;
const WRITTEN = 2;
const STOPPED = 4;

/** Keeps stopping and the writing of files apart. */
export class Gate {
  private readonly state: Int32Array;

  constructor(readonly memory = new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)) {
    this.state = new Int32Array(memory);
  }

  get isWriting(): boolean {
    return (Atomics.load(this.state, 0) & WRITING) > 0;
  }

  get hasWritten(): boolean {
    return (Atomics.load(this.state, 0) & WRITTEN) > 0;
  }

  /** No writing begins after this. */
  close(): void {
    Atomics.or(this.state, 0, STOPPED);
  }

  pass(write: () => void): void {
    try {
      if (Atomics.or(this.state, 0, WRITING) & STOPPED) throw new Interrupted();
      write();
      Atomics.or(this.state, 0, WRITTEN);
    } finally {
      Atomics.and(this.state, 0, ~WRITING);
    }
  }
}

/** How the command on this thread is stopped. A program that uses the library handles signals itself. */
export const stopping: { gate?: Gate; signal?: AbortSignal; noteCheckpoint?: (file: string) => void } = {};

/** Writes to the end, or, if the command has been stopped, not at all. */
export function uninterrupted(write: () => void): void {
  if (stopping.gate) stopping.gate.pass(write);
  else write();
}
