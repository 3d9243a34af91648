import { join } from 'node:path';
import { Option } from 'commander';
import { DISPATCH_RULES } from '../../core/dispatch/rules.js';
import { type Message, message } from '../../core/messages/message.js';
import { optionError } from '../../core/model/faults.js';
import { METHODS, type RunOptions } from '../../core/study/jobs/options.js';
import type { Overrides } from '../../core/study/parameters/run.js';
import type { Arrangements } from '../../node/arrangements.js';
import { stopping } from '../../node/stopping.js';
import { checkWritable } from '../../node/write.js';
import { BadValue, type WordedCommand } from '../command.js';
import { watched } from '../progress.js';
import { type OutputFlags, parseNumber } from '../shared.js';

export interface SimulationFlags extends OutputFlags, Overrides, Omit<RunOptions & Arrangements, 'delays' | 'redis'> {
  /** True for the URL in the environment. */
  redis?: string | true;
  delay?: Record<string, number>;
}

export const REDIS_VARIABLE = 'KNOCKON_REDIS_URL';

function secondsIn(variable: string): number | undefined {
  const text = process.env[variable];
  if (text && !/^\d+(\.\d+)?$/.test(text))
    throw optionError(variable, message('option.impossible', { value: text }), message('cli.give-seconds'));
  return text ? Number(text) : undefined;
}

export function queueOptions(flag: string | true): { redis: string; waitSeconds?: number } {
  const redis = flag === true ? process.env[REDIS_VARIABLE] : flag;
  if (!redis)
    throw optionError(
      'option redis',
      message('cli.no-server'),
      message('cli.give-server', { variable: REDIS_VARIABLE }),
    );
  return { redis, waitSeconds: secondsIn('KNOCKON_WAIT_SECONDS') };
}

/** Simulates as the flags say, then delivers. Saved work is kept until the results are written. */
export async function simulate<Flags extends SimulationFlags, Input, Result>(
  command: WordedCommand,
  folder: string,
  flags: Flags,
  study: (
    input: Input,
    options: Omit<Flags, 'redis'> & RunOptions & Arrangements,
    deliver: (result: Result) => void,
  ) => Promise<Result>,
  input: Input,
  deliver: (result: Result) => void,
): Promise<void> {
  checkWritable(folder);
  const { redis, ...others } = flags;
  await watched(command.words, ({ clear, ...watch }) => {
    const options = {
      ...others,
      ...watch,
      ...(redis === undefined ? {} : queueOptions(redis)),
      // A program that reads the JSON finds this among its warnings, and may take any other output for a failure.
      onNotice: (text: string, notice?: Message): void => {
        if (!(flags.json && notice?.code === 'stopping.overloaded')) watch.onNotice(text, notice);
      },
      delays: flags.delay,
      // Commands share a folder, so each has a file of its own.
      checkpoint: join(folder, `${command.name()}.checkpoint`),
      checkpointSeconds: secondsIn('KNOCKON_CHECKPOINT_SECONDS'),
    };
    // On a restart, the file may yet be that of the discarded run.
    if (!flags.restart) stopping.noteCheckpoint?.(options.checkpoint);
    return study(input, options, (result) => {
      clear();
      deliver(result);
    });
  });
}

function addDelay(text: string, delays: Record<string, number> = {}): Record<string, number> {
  const equals = text.lastIndexOf('=');
  if (equals < 1) throw new BadValue(message('flag.give-delay'));
  return { ...delays, [text.slice(0, equals)]: parseNumber(text.slice(equals + 1)) };
}

/** Gathers a repeatable `NAME=TEXT`. */
export const addNamed =
  (example: string) =>
  (text: string, earlier: Record<string, string> = {}): Record<string, string> => {
    const equals = text.lastIndexOf('=');
    if (equals < 1) throw new BadValue(message('flag.give-named', { example }));
    const name = text.slice(0, equals).trim();
    if (Object.hasOwn(earlier, name)) throw new BadValue(message('flag.give-once', { name }));
    return { ...earlier, [name]: text.slice(equals + 1) };
  };

export const dispatchOption = ({ words }: WordedCommand): Option =>
  new Option('--dispatch <rule>', words.say('help.simulation.dispatch')).choices(DISPATCH_RULES).default('weighted');

/** The flags of every command that runs replications. */
export function withSimulationFlags(command: WordedCommand): WordedCommand {
  const { say } = command.words;
  return command
    .addOption(new Option('--method <method>', say('help.simulation.method')).choices(METHODS).default('network'))
    .option('--replications <n>', say('help.simulation.replications'), parseNumber)
    .option('--seed <s>', say('help.simulation.seed'), parseNumber)
    .option('--workers <n>', say('help.simulation.workers'), parseNumber)
    .option('--redis [url]', say('help.simulation.redis', { variable: REDIS_VARIABLE }))
    .option('--resume', say('help.simulation.resume'))
    .option('--restart', say('help.simulation.restart'))
    .option('--no-random', say('help.simulation.no-random'))
    .option('--delay <train=min>', say('help.simulation.delay'), addDelay)
    .addOption(dispatchOption(command))
    .option('--set <name=value>', say('help.simulation.set'), addNamed('Os.delay_mean_min=6'));
}
