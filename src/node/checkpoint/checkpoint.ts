import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { joined, type Message, message, type Value } from '../../core/messages/message.js';
import { type InputError, optionError } from '../../core/model/faults.js';
import type { Checkpoint, Standing, Terms } from '../../core/study/jobs/batches.js';
import type { JobRunner } from '../../core/study/jobs/job.js';
import { type Arrangements, notify } from '../arrangements.js';
import { engineBuild } from './build.js';

const SIGNATURE = 'knockon checkpoint\n';
const CHECKSUM_BYTES = 32;
/** A large tally is saved less often, so that saving takes no more than this share of the time. */
const SAVING_SHARE = 0.02;
const DEFAULT_SECONDS = 10;
const NONE = 'none';

interface Stage extends Standing {
  inputs: string[];
  terms: Record<string, string>;
}

interface Content {
  build: string;
  /** One for each job, serialised. A sweep has several. */
  stages: Uint8Array[];
}

const checksumOf = (bytes: Uint8Array): Buffer => createHash('sha256').update(bytes).digest();

function describeTerm(value: unknown): string {
  if (typeof value !== 'object') return String(value ?? NONE);
  const entries = Object.entries(value as object).map(([name, item]) => `${name}=${item}`);
  return entries.sort().join(' ') || NONE;
}

const shownTerm = (term = NONE): Value => (term === NONE ? message('checkpoint.no-value') : term);

/** The file in which the jobs of one command keep their standing. */
export class FileCheckpoint implements Checkpoint {
  private readonly build = engineBuild();
  private readonly stages: Uint8Array[] = [];
  private readonly interval: number;
  private readonly started = performance.now();
  private due: number;
  private stage: Stage | undefined;
  private index = -1;
  /** Whether the file is there, and holds this command's work. */
  private isSaved = false;

  constructor(
    private readonly file: string,
    private readonly options: Arrangements,
  ) {
    this.interval = 1000 * (options.checkpointSeconds ?? DEFAULT_SECONDS);
    this.due = this.started + this.interval;
    if (!existsSync(file)) {
      if (options.resume) notify(options, message('checkpoint.absent', { file }));
    } else if (options.resume) this.stages = this.read();
    else if (!options.restart)
      throw optionError(file, message('checkpoint.unfinished'), message('checkpoint.unfinished.cure'));
  }

  begin(runner: JobRunner, options: Terms): Standing {
    const { scenarios, conditions } = runner.job;
    const { delays: delay, ...others } = conditions;
    const inputs = scenarios.map(({ hash }) => hash);
    const terms = Object.fromEntries(
      Object.entries({ ...others, delay, ...options }).map(([name, value]) => [name, describeTerm(value)]),
    );
    if (this.stage) this.stages[this.index] = serialize(this.stage);
    this.stage = undefined;
    const bytes = this.stages[++this.index];
    if (!bytes) {
      this.stage = { inputs, terms, total: runner.emptyTally(), notes: [] };
      return this.stage;
    }
    const saved: Stage = deserialize(bytes);
    const reasons = Object.keys({ ...saved.terms, ...terms })
      .filter((name) => saved.terms[name] !== terms[name])
      .map((option) =>
        message('checkpoint.other-option', {
          option,
          saved: shownTerm(saved.terms[option]),
          given: shownTerm(terms[option]),
        }),
      );
    if (String(saved.inputs) !== String(inputs)) reasons.unshift(message('checkpoint.other-input'));
    if (reasons.length > 0)
      throw this.refusal(
        message('checkpoint.other-run', { differences: joined('join.and-further', reasons) }),
        message('checkpoint.other-run.cure'),
      );
    if (this.index === this.stages.length - 1) {
      const { count } = saved.total.tallies[0].moments;
      notify(this.options, message('checkpoint.resuming', { count, part: this.index + 1 }));
    }
    this.isSaved = true;
    this.stage = saved;
    return saved;
  }

  saveIfDue(): void {
    if (performance.now() >= this.due) this.save();
  }

  /** For a command that stops early. A short one is not worth a file. */
  keep(): void {
    if (!this.stage) return;
    if (this.isSaved || performance.now() - this.started >= this.interval) this.save();
    if (this.isSaved) notify(this.options, message('checkpoint.kept', { file: this.file }));
  }

  remove(): void {
    // A file that has appeared meanwhile is another run's.
    if (!this.isSaved && !this.options.restart) return;
    for (const file of [this.file, `${this.file}.part`]) if (existsSync(file)) rmSync(file);
  }

  private save(): void {
    if (!this.stage || (this.index === 0 && this.stage.total.tallies[0].moments.count === 0)) return;
    const before = performance.now();
    this.stages[this.index] = serialize(this.stage);
    const body = serialize({ build: this.build, stages: this.stages } satisfies Content);
    try {
      mkdirSync(dirname(this.file), { recursive: true });
      const bytes = Buffer.concat([Buffer.from(SIGNATURE), checksumOf(body), body]);
      writeFileSync(`${this.file}.part`, bytes, { flush: true });
      renameSync(`${this.file}.part`, this.file);
      this.isSaved = true;
    } catch (error) {
      // The run itself is still good.
      const reason = String((error as { code?: string }).code);
      notify(this.options, message('checkpoint.not-saved', { file: this.file, reason }));
    }
    const now = performance.now();
    this.due = now + Math.max(this.interval, (now - before) / SAVING_SHARE);
  }

  private read(): Uint8Array[] {
    let content: Content | undefined;
    try {
      const bytes = readFileSync(this.file).subarray(SIGNATURE.length);
      const body = bytes.subarray(CHECKSUM_BYTES);
      if (checksumOf(body).equals(bytes.subarray(0, CHECKSUM_BYTES))) content = deserialize(body);
    } catch {
      // Refused below.
    }
    if (!content) throw this.refusal(message('checkpoint.damaged'), message('checkpoint.damaged.cure'));
    if (content.build !== this.build)
      throw this.refusal(
        message('checkpoint.other-build', { saved: content.build, build: this.build }),
        message('checkpoint.other-build.cure'),
      );
    return content.stages;
  }

  private refusal(reason: Message, cure: Message): InputError {
    return optionError(
      this.file,
      message('checkpoint.refused', { reason }),
      message('checkpoint.refused.cure', { cure }),
    );
  }
}
