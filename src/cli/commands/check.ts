import type { Command } from 'commander';
import { type CheckOptions, check } from '../../core/analysis/check/check.js';
import { loadScenario } from '../../node/files/load.js';
import { toJson } from '../../report/files/tables.js';
import { wordsOf } from '../../report/language.js';
import { formatCheck } from '../../report/terminal/check.js';
import { deliver, EXIT, type OutputFlags, parseNumber, SCENARIO_HELP, withOutputFlags } from '../shared.js';

export function addCheckCommand(program: Command): void {
  const command = program
    .command('check')
    .description('find faults in the data, impossible running times and planned conflicts')
    .argument('<scenario>', SCENARIO_HELP)
    .option('--tolerance <seconds>', 'time that may be lacking without failing the check (default: 30)', parseNumber);
  withOutputFlags(command).action((path: string, flags: OutputFlags & CheckOptions) => {
    const result = check(loadScenario(path), flags);
    const files = flags.out === undefined ? undefined : { 'check.json': toJson(result) };
    deliver(path, flags, { result, files, text: (terminal) => formatCheck(result, terminal, wordsOf(flags.lang)) });
    if (!result.passed) process.exitCode = EXIT.failed;
  });
}
