// V8 takes longer to compile the command's bundle than a small check takes. So the build keeps the bytecode beside it.

import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Script } from 'node:vm';

const SEAL_BYTES = 20;

const cacheFileOf = (file: string): string => `${file}.cache`;

/** V8 checks its own version and flags, but of the source only the length, and it trusts the bytecode. */
const sealOf = (source: Buffer, bytecode: Buffer): Buffer =>
  createHash('sha1')
    .update(`${process.version} ${process.platform} ${process.arch}`)
    .update(source)
    .update(bytecode)
    .digest();

function bytecodeOf(file: string, source: Buffer): Buffer | undefined {
  try {
    const cache = readFileSync(cacheFileOf(file));
    const bytecode = cache.subarray(SEAL_BYTES);
    return sealOf(source, bytecode).equals(cache.subarray(0, SEAL_BYTES)) ? bytecode : undefined;
  } catch {
    // The cache only saves time.
    return undefined;
  }
}

export interface Loaded {
  isFromCache: boolean;
  /** Writes the cache, with every function that has run so far. */
  save(): void;
}

/** Runs a CommonJS bundle that exports nothing and has no `import()`: from its cache if that fits, or else from its text. */
export function runBundle(file: string): Loaded {
  const source = readFileSync(file);
  const cachedData = bytecodeOf(file, source);
  const script = new Script(`(function (require, __filename) {${source}\n})`, { filename: file, cachedData });
  script.runInThisContext()(createRequire(file), file);
  return {
    isFromCache: script.cachedDataRejected === false,
    save() {
      const bytecode = script.createCachedData();
      writeFileSync(cacheFileOf(file), Buffer.concat([sealOf(source, bytecode), bytecode]));
    },
  };
}
