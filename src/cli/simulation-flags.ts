import { type Command, InvalidArgumentError, Option } from 'commander';
import { METHODS, type RunOptions } from '../experiment/options.js';
import type { Overrides } from '../experiment/parameters-run.js';
import { DISPATCH_RULES } from '../simulation/network/dispatcher.js';
import { type OutputFlags, parseNumber } from './shared.js';

export interface SimulationFlags extends OutputFlags, Overrides, Omit<RunOptions, 'delays'> {
  delay?: Record<string, number>;
}

function addDelay(text: string, delays: Record<string, number> = {}): Record<string, number> {
  const equals = text.lastIndexOf('=');
  if (equals < 1) throw new InvalidArgumentError('Give TRAIN=MIN, such as Os-up@06:09=5.');
  return { ...delays, [text.slice(0, equals)]: parseNumber(text.slice(equals + 1)) };
}

/** Gathers a repeatable `NAME=TEXT`. */
export const addNamed =
  (example: string) =>
  (text: string, earlier: Record<string, string> = {}): Record<string, string> => {
    const equals = text.lastIndexOf('=');
    if (equals < 1) throw new InvalidArgumentError(`Give a name, = and a value, such as ${example}.`);
    const name = text.slice(0, equals).trim();
    if (Object.hasOwn(earlier, name)) throw new InvalidArgumentError(`Give ${name} only once.`);
    return { ...earlier, [name]: text.slice(equals + 1) };
  };

/** The flags of every command that runs replications. */
export function withSimulationFlags(command: Command): Command {
  return command
    .addOption(
      new Option('--method <method>', 'simulate the whole network, or each section alone')
        .choices(METHODS)
        .default('network'),
    )
    .option('--replications <n>', 'how many times to run the timetable (default: 500)', parseNumber)
    .option('--seed <s>', 'any whole number; the same seed gives the same result (default: 1)', parseNumber)
    .option('--workers <n>', 'threads (default: all cores, for a run long enough to gain)', parseNumber)
    .option('--no-random', 'draw no delays')
    .option('--delay <train=min>', "fix a train's entry delay; repeatable", addDelay)
    .addOption(new Option('--dispatch <rule>', 'who goes first').choices(DISPATCH_RULES).default('weighted'))
    .option(
      '--set <name=value>',
      'override a parameter, such as delay_scale=1.5 or Os.priority=2; repeatable',
      addNamed('Os.delay_mean_min=6'),
    );
}
