import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { VERSION } from '../../core/study/version.js';

/** The folders whose code decides a tally. */
const ENGINE = ['core', 'node'];
const DIGITS = 12;

/**
 * The version with a fingerprint of the engine as it now is on disk, such as `0.1.0+3fa94c01b7de`. Tallies of different
 * builds must never be merged, and two commits can share a version.
 */
export function engineBuild(): string {
  const hash = createHash('sha256');
  for (const name of ENGINE) {
    const folder = fileURLToPath(new URL(`../../../dist/${name}`, import.meta.url));
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => file.replaceAll('\\', '/'));
    for (const file of files.filter((path) => path.endsWith('.js')).sort())
      hash.update(`${name}/${file}\n`).update(readFileSync(join(folder, file), 'utf8').replaceAll('\r', ''));
  }
  return `${VERSION}+${hash.digest('hex').slice(0, DIGITS)}`;
}
