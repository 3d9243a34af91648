import { parse, resolve } from 'node:path';
import { Option } from 'commander';
import type { GtfsOptions } from '../../formats/gtfs/import.js';
import type { RailmlOptions } from '../../formats/railml/import.js';
import type { ImportResult } from '../../formats/scenario/imported.js';
import { CSV_DIALECTS } from '../../formats/tables/csv-dialect.js';
import { checkWritable } from '../../node/write.js';
import { refuseToOverwrite, type ScenarioWriteOptions, writeScenario } from '../../node/write-scenario.js';
import { toJson } from '../../report/files/tables.js';
import { wordsOf } from '../../report/language.js';
import { formatImport } from '../../report/terminal/import.js';
import { printable } from '../../report/terminal/text.js';
import type { WordedCommand } from '../command.js';
import { parseFolder, terminal } from '../shared.js';

export interface ImportFlags extends ScenarioWriteOptions {
  out?: string;
  json?: boolean;
}

/** Loaded on demand, so that the other commands start sooner. */
const importers = () => import('../../node/files/import.js');

export function withImportFlags(command: WordedCommand): WordedCommand {
  const { say } = command.words;
  const dialect = new Option('--csv <dialect>', say('help.output.csv'));
  return command
    .option('--out <dir>', say('help.import.out'), parseFolder)
    .option('--force', say('help.import.force'))
    .addOption(dialect.choices(CSV_DIALECTS))
    .option('--json', say('help.output.json'));
}

/** Checks the folder, imports, writes the scenario and prints what was assumed. */
export async function deliverImport(
  source: string,
  flags: ImportFlags,
  read: () => Promise<ImportResult>,
): Promise<void> {
  const folder = flags.out ?? `${parse(resolve(source)).name}-scenario`;
  checkWritable(folder);
  refuseToOverwrite(folder, flags);
  const result = await read();
  const kept = writeScenario(result, folder, flags);
  const words = wordsOf(flags.lang);
  if (kept.length > 0) process.stderr.write(printable(`${words.say('import.tables-kept', { folder, files: kept })}\n`));
  const command = `knockon run ${/[^\w./\\:-]/.test(folder) ? `"${folder}"` : folder}`;
  const next = words.say(result.scenario.timetable?.length ? 'import.try' : 'import.add-timetable', {
    folder,
    command,
  });
  process.stdout.write(
    flags.json ? toJson(result) : `${formatImport(result, terminal(), words)}\n\n${printable(next)}\n`,
  );
}

function addGtfsCommand(parent: WordedCommand): void {
  const { say } = parent.words;
  const command = parent
    .command('gtfs')
    .description(say('help.gtfs'))
    .argument('<feed>', say('help.gtfs.feed'))
    .option('--date <day>', say('help.gtfs.date'))
    .option('--route <names...>', say('help.gtfs.route'))
    .option('--agency <names...>', say('help.gtfs.agency'))
    .option('--route-type <types...>', say('help.gtfs.route-type'))
    .option('--corridor <stations...>', say('help.gtfs.corridor'));
  withImportFlags(command).action((feed: string, flags: ImportFlags & GtfsOptions) =>
    deliverImport(feed, flags, async () => (await importers()).importGtfs(feed, flags)),
  );
}

function addRailmlCommand(parent: WordedCommand): void {
  const { say } = parent.words;
  const command = parent
    .command('railml')
    .description(say('help.railml'))
    .argument('<file>', say('help.railml.file'))
    .option('--date <day>', say('help.railml.date'));
  withImportFlags(command).action((file: string, flags: ImportFlags & RailmlOptions) =>
    deliverImport(file, flags, async () => (await importers()).importRailml(file, flags)),
  );
}

export function addImportCommand(program: WordedCommand): void {
  const { say } = program.words;
  const command = program.command('import').description(say('help.import'));
  for (const addFormat of FORMATS) addFormat(command);
}

const FORMATS: ((command: WordedCommand) => void)[] = [addGtfsCommand, addRailmlCommand];
