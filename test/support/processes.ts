import { type ChildProcess, spawn } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import { CLI, ROOT, tempFolder } from './cli.js';

export async function until(condition: () => unknown): Promise<void> {
  const limit = Date.now() + 120_000;
  while (!(await condition())) {
    if (Date.now() > limit) throw new Error(`never true: ${condition}`);
    await sleep(10);
  }
}

/** Follows a process, and kills it if it outlives the test. `text` is all that it has printed. */
export function follow(child: ChildProcess) {
  let hasEnded = false;
  const own = {
    child,
    text: '',
    ended: new Promise<number | null>((resolve) => child.on('close', resolve)).finally(() => {
      hasEnded = true;
    }),
    says: (words: string) =>
      until(() => {
        if (hasEnded && !own.text.includes(words)) throw new Error(`ended without "${words}":\n${own.text}`);
        return own.text.includes(words);
      }),
    stop(signal: NodeJS.Signals) {
      child.kill(signal);
      return own.ended;
    },
  };
  for (const stream of [child.stdout, child.stderr])
    stream?.on('data', (chunk) => {
      own.text += chunk;
    });
  onTestFinished(() => void child.kill('SIGKILL'));
  return own;
}

export function launch(args: string[], env: Record<string, string> = {}, cli = CLI) {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('KNOCKON_'));
  const options = { cwd: tempFolder(), env: { ...Object.fromEntries(inherited), ...env } };
  return follow(spawn(process.execPath, [cli, ...args], options));
}

/** A second installation, to be tampered with. It lacks the packages in `without`. */
export function copyOfKnockon(without: string[] = []) {
  const root = tempFolder({ 'node_modules/.keep': '' });
  for (const name of ['dist', 'package.json']) cpSync(join(ROOT, name), join(root, name), { recursive: true });
  for (const name of readdirSync(join(ROOT, 'node_modules')).filter((own) => !without.includes(own)))
    symlinkSync(join(ROOT, 'node_modules', name), join(root, 'node_modules', name));
  return { root, cli: join(root, 'dist/cli/main.js') };
}

/** Every file of a folder, byte for byte. */
export const bytesIn = (folder: string) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'latin1')]));
