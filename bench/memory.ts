import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const PROBE = fileURLToPath(new URL('memory-probe.mjs', import.meta.url));
const REPLICATIONS = [500, 5000, 50_000];
/** The longest run may need this much more than the shortest. Resident memory follows the collector's whims. */
const LARGEST_GROWTH = { live: 1.25, resident: 1.5 };

/** Peaks, in bytes. */
export interface Memory {
  /** Heap and typed arrays of the main thread that survive a collection. */
  live: number;
  /** Of the whole process. */
  resident: number;
}

/** Runs a scenario in a process of its own. */
export function memoryOf(folder: string, replications: number, workers = 1): Memory {
  const words = ['--expose-gc', PROBE, folder, `${replications}`, `${workers}`];
  return JSON.parse(execFileSync(process.execPath, words, { encoding: 'utf8' }));
}

const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`.padStart(15);

/** Prints the memory of ever longer runs, and throws if it grows with them. */
export function compareMemory(folder: string): void {
  console.log('  replications      live data  peak resident');
  const peaks = REPLICATIONS.map((replications) => {
    const peak = memoryOf(folder, replications);
    console.log(`${`${replications}`.padStart(14)}${megabytes(peak.live)}${megabytes(peak.resident)}`);
    return peak;
  });
  for (const kind of ['live', 'resident'] as const) {
    const growth = peaks[peaks.length - 1][kind] / peaks[0][kind];
    if (!(growth <= LARGEST_GROWTH[kind]))
      throw new Error(`The ${kind} memory grew ${growth.toFixed(2)} times with the number of replications`);
  }
}
