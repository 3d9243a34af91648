import { type CheckOptions, check } from '../../core/analysis/check/check.js';
import { loadScenario } from '../../node/files/load.js';
import { toJson } from '../../report/files/tables.js';
import { formatCheck } from '../../report/terminal/check.js';
import { namedText } from '../../report/terminal/named.js';
import type { WordedCommand } from '../command.js';
import { checkOutput, deliver, EXIT, type OutputFlags, parseNumber, withOutputFlags } from '../shared.js';

export function addCheckCommand(program: WordedCommand): void {
  const { say } = program.words;
  const command = program
    .command('check')
    .description(say('help.check'))
    .argument('<scenario>', say('help.scenario'))
    .option('--tolerance <seconds>', say('help.check.tolerance'), parseNumber);
  withOutputFlags(command).action((path: string, flags: OutputFlags & CheckOptions) => {
    if (flags.out !== undefined) checkOutput(path, flags);
    const scenario = loadScenario(path);
    const result = check(scenario, flags);
    const files = flags.out === undefined ? undefined : { 'check.json': toJson(result) };
    deliver(path, flags, { result, files, text: namedText(scenario, result, formatCheck) });
    if (!result.passed) process.exitCode = EXIT.failed;
  });
}
