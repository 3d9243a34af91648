import { parse, resolve } from 'node:path';
import { type Command, Option } from 'commander';
import type { GtfsOptions } from '../../formats/gtfs/import.js';
import type { RailmlOptions } from '../../formats/railml/import.js';
import type { ImportResult } from '../../formats/scenario/imported.js';
import { CSV_DIALECTS } from '../../formats/tables/csv-dialect.js';
import { DISK } from '../../node/files/disk.js';
import { checkWritable } from '../../node/write.js';
import {
  formatImport,
  refuseToOverwrite,
  type ScenarioWriteOptions,
  writeScenario,
} from '../../report/files/scenario.js';
import { toJson } from '../../report/files/tables.js';
import { wordsOf } from '../../report/language.js';
import { printable } from '../../report/terminal/text.js';
import { parseFolder, terminal } from '../shared.js';

export interface ImportFlags extends ScenarioWriteOptions {
  out?: string;
  json?: boolean;
}

export function withImportFlags(command: Command): Command {
  const dialect = new Option('--csv <dialect>', 'excel: semicolons and decimal commas, for a Czech or German Excel');
  return command
    .option('--out <dir>', "folder for the scenario (default: the source's name with -scenario)", parseFolder)
    .option('--force', 'replace the files of a scenario that is already there')
    .addOption(dialect.choices(CSV_DIALECTS))
    .option('--json', 'print the result as JSON, and nothing else');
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
  const words = wordsOf();
  if (kept.length > 0) process.stderr.write(printable(`${words.say('import.tables-kept', { folder, files: kept })}\n`));
  const command = `knockon run ${/[^\w./\\:-]/.test(folder) ? `"${folder}"` : folder}`;
  const next = words.say(result.scenario.timetable?.length ? 'import.try' : 'import.add-timetable', {
    folder,
    command,
  });
  process.stdout.write(flags.json ? toJson(result) : `${formatImport(result, terminal())}\n\n${printable(next)}\n`);
}

function addGtfsCommand(parent: Command): void {
  const command = parent
    .command('gtfs')
    .description("make a scenario from one day of a GTFS feed's rail trips")
    .argument('<feed>', 'folder or zip file')
    .option('--date <day>', 'the service day, such as 2026-01-15 (default: the busiest weekday)')
    .option('--route <names...>', 'only these routes, by id or name')
    .option('--agency <names...>', 'only these agencies, by id or name')
    .option('--corridor <stations...>', 'only the line through these stations, two or more');
  withImportFlags(command).action((feed: string, flags: ImportFlags & GtfsOptions) =>
    deliverImport(feed, flags, async () =>
      (await import('../../formats/gtfs/import.js')).importGtfs(DISK, feed, flags),
    ),
  );
}

function addRailmlCommand(parent: Command): void {
  const command = parent
    .command('railml')
    .description('make a scenario from the timetable and infrastructure in a railML 2 file')
    .argument('<file>', 'railML 2.0 to 2.5')
    .option('--date <day>', 'the operating day, such as 2026-01-15 (default: the busiest weekday)');
  withImportFlags(command).action((file: string, flags: ImportFlags & RailmlOptions) =>
    deliverImport(file, flags, async () =>
      (await import('../../formats/railml/import.js')).importRailml(DISK, file, flags),
    ),
  );
}

export function addImportCommand(program: Command): void {
  const command = program.command('import').description('make a scenario from a GTFS feed or a railML file');
  for (const addFormat of FORMATS) addFormat(command);
}

const FORMATS: ((command: Command) => void)[] = [addGtfsCommand, addRailmlCommand];
