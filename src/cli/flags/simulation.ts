import { join } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { DISPATCH_RULES } from '../../core/dispatch/rules.js';
import { optionError } from '../../core/model/faults.js';
import { METHODS, type RunOptions } from '../../core/study/jobs/options.js';
import type { Overrides } from '../../core/study/parameters/run.js';
import type { Arrangements } from '../../node/arrangements.js';
import { checkWritable } from '../../node/write.js';
import { watched } from '../progress.js';
import { type OutputFlags, parseNumber } from '../shared.js';

export interface SimulationFlags extends OutputFlags, Overrides, Omit<RunOptions & Arrangements, 'delays' | 'redis'> {
  /** True for the URL in the environment. */
  redis?: string | true;
  delay?: Record<string, number>;
}

export const REDIS_VARIABLE = 'KNOCKON_REDIS_URL';

/** A URL that is given in the wrong place is quoted in the complaint about it. */
export const withoutPasswords = (text: string): string => text.replace(/(rediss?:\/+)(?!HOST)[^\n]*@/gi, '$1***@');

function secondsIn(variable: string): number | undefined {
  const text = process.env[variable];
  if (text && !/^\d+(\.\d+)?$/.test(text))
    throw optionError(variable, `it cannot be ${text}`, 'Give a number of seconds');
  return text ? Number(text) : undefined;
}

export function queueOptions(flag: string | true): { redis: string; waitSeconds?: number } {
  const redis = flag === true ? process.env[REDIS_VARIABLE] : flag;
  if (!redis)
    throw optionError('option redis', 'no server is named', `Give --redis URL, or put the URL in ${REDIS_VARIABLE}`);
  return { redis, waitSeconds: secondsIn('KNOCKON_WAIT_SECONDS') };
}

/** Simulates as the flags say, then delivers. Saved work is kept until the results are written. */
export async function simulate<Flags extends SimulationFlags, Input, Result>(
  command: Command,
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
  await watched(({ clear, ...watch }) => {
    const options = {
      ...others,
      ...watch,
      ...(redis === undefined ? {} : queueOptions(redis)),
      delays: flags.delay,
      // Commands share a folder, so each has a file of its own.
      checkpoint: join(folder, `${command.name()}.checkpoint`),
      checkpointSeconds: secondsIn('KNOCKON_CHECKPOINT_SECONDS'),
    };
    return study(input, options, (result) => {
      clear();
      deliver(result);
    });
  });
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
    .option('--redis [url]', `have the workers at this Redis server do the work (with no URL: ${REDIS_VARIABLE})`)
    .option('--resume', 'carry on from the work that an interrupted run saved')
    .option('--restart', 'discard that work, and start from the beginning')
    .option('--no-random', 'draw no delays')
    .option('--delay <train=min>', "fix a train's entry delay; repeatable", addDelay)
    .addOption(new Option('--dispatch <rule>', 'who goes first').choices(DISPATCH_RULES).default('weighted'))
    .option(
      '--set <name=value>',
      'override a parameter, such as delay_scale=1.5 or Os.priority=2; repeatable',
      addNamed('Os.delay_mean_min=6'),
    );
}
