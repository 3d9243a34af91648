import { format } from 'node:util';
import { vi } from 'vitest';
import { carryOut } from '../../src/cli/program.js';
import released from '../data/released.json' with { type: 'json' };
import { ROOT, tempFolder } from './cli.js';

/** Carries out a command line in this process, which is far quicker than starting one. */
export async function knockonHere(args: string[]) {
  const printed = { stdout: '', stderr: '' };
  const print = (stream: keyof typeof printed, text: unknown): boolean => {
    printed[stream] += text;
    return true;
  };
  const spies = [
    vi.spyOn(process.stdout, 'write').mockImplementation((text) => print('stdout', text)),
    vi.spyOn(process.stderr, 'write').mockImplementation((text) => print('stderr', text)),
    vi.spyOn(console, 'error').mockImplementation((...parts) => print('stderr', `${format(...parts)}\n`)),
  ];
  try {
    await carryOut(args);
    return { status: process.exitCode ?? 0, ...printed };
  } finally {
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
  }
}

/** Carries out one of the command lines of released.json, where `@/` is the project and `./` holds the `inputs`. */
export async function releasedCommand(line: string, ...flags: string[]) {
  const folders = { '@': ROOT, '.': tempFolder(released.inputs) };
  const args = line.split(' ').map((arg) => arg.replace(/^[@.](?=\/)/, (mark) => folders[mark]));
  const out = `${folders['.']}/out`;
  return { out, ...(await knockonHere([...args, ...flags, '--out', out])) };
}
