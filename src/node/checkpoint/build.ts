import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { VERSION } from '../../core/study/version.js';
import { inPackage } from '../package.js';

/** The folders whose code decides a tally. */
const ENGINE = ['core', 'node'];
/** The packages that the engine computes with. Two installations of one knockon may hold different releases of them. */
export const NUMERIC_PACKAGES = ['@noble/hashes', 'jstat', 'seedrandom', 'simple-statistics'];
const DIGITS = 12;

/** Looked up by folder, as a package need not export its package.json. */
function installedVersion(name: string): string | undefined {
  const folders = createRequire(import.meta.url).resolve.paths(name) ?? [];
  const file = folders.map((folder) => join(folder, name, 'package.json')).find(existsSync);
  return file && JSON.parse(readFileSync(file, 'utf8')).version;
}

/**
 * The version with a fingerprint of the engine and its packages as they now are on disk, such as `0.2.0+3fa94c01b7de`. Tallies of different
 * builds must never be merged, and two commits can share a version.
 */
export function engineBuild(): string {
  const hash = createHash('sha256');
  for (const name of ENGINE) {
    const folder = inPackage(`dist/${name}`);
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => file.replaceAll('\\', '/'));
    for (const file of files.filter((path) => path.endsWith('.js')).sort())
      hash.update(`${name}/${file}\n`).update(readFileSync(join(folder, file), 'utf8').replaceAll('\r', ''));
  }
  for (const name of NUMERIC_PACKAGES) hash.update(`${name}@${installedVersion(name)}\n`);
  return `${VERSION}+${hash.digest('hex').slice(0, DIGITS)}`;
}
