import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'csv-parse/sync';
import { onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
/** The built command. `npm test` builds it; before a bare `vitest`, run `npm run setup`. */
export const CLI = join(ROOT, 'dist/cli/main.js');
/** For tests that start processes, on a busy machine. */
export const SLOW = { timeout: 120_000 };

export type FileContents = Record<string, string | Uint8Array>;

/** A new folder with these files (names may hold `/`), removed when the running test ends. */
export function tempFolder(files: FileContents = {}): string {
  const folder = mkdtempSync(join(tmpdir(), 'knockon-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export interface Launch {
  /** By default a new temporary folder, so that default output never lands in the project. */
  cwd?: string;
  env?: Record<string, string>;
}

function optionsOf({ cwd = tempFolder(), env }: Launch) {
  const { FORCE_COLOR, NO_COLOR, ...inherited } = process.env;
  return { cwd, env: { ...inherited, ...env } };
}

/** Runs the built command to its end. */
export function knockon(args: string[], launch: Launch = {}) {
  const options = { ...optionsOf(launch), encoding: 'utf8', maxBuffer: 2 ** 28, ...SLOW } as const;
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [CLI, ...args], options);
  if (error) throw error;
  return { status, stdout, stderr };
}

/** Starts the built command. It is killed if it outlives the test. */
export function startKnockon(args: string[], launch: Launch = {}): ChildProcess {
  const child = spawn(process.execPath, [CLI, ...args], optionsOf(launch));
  onTestFinished(() => void child.kill('SIGKILL'));
  return child;
}

/** Every entry of a folder, by name: a file's text, or null for a folder. */
export function readFiles(folder: string): Record<string, string | null> {
  return Object.fromEntries(
    readdirSync(folder, { withFileTypes: true }).map((entry) => [
      entry.name,
      entry.isDirectory() ? null : readFileSync(join(folder, entry.name), 'utf8'),
    ]),
  );
}

export function readCsv(...path: string[]): Record<string, string>[] {
  return parse(readFileSync(join(...path)), { columns: true, bom: true });
}
