import type { Command } from 'commander';
import { optionError } from '../../core/model/faults.js';
import { init } from '../../node/new-scenario.js';
import { toJson } from '../../report/files/tables.js';
import { printable } from '../../report/terminal/text.js';

export function addInitCommand(program: Command): void {
  program
    .command('init')
    .description('write a small, commented scenario to start from')
    .argument('[dir]', 'folder for the new scenario')
    .option('--out <dir>', 'the same as dir')
    .option('--json', 'print the result as JSON, and nothing else')
    .action((dir: string | undefined, { out, json }: { out?: string; json?: boolean }) => {
      const folder = dir ?? out;
      if (!folder?.trim() || (out ?? folder) !== folder)
        throw optionError('init', 'one folder is needed', 'Name it, as in: knockon init my-line');
      const result = init(folder);
      const typed = /\s/.test(folder) ? `"${folder}"` : folder;
      const text = [
        `Wrote ${result.files.join(', ')} to ${folder}.`,
        'It is an invented line that runs as it is. To make it yours:',
        '  - put your stations in points.csv and your trains in timetable.csv;',
        '  - rewrite or delete tracks.csv, trains.csv, vehicles.csv and categories.csv;',
        '  - in scenario.yaml, change the name, and change or remove period_min and window.',
        'Then:',
        `  knockon check ${typed}`,
        `  knockon run ${typed}`,
      ];
      process.stdout.write(json ? toJson(result) : `${printable(text.join('\n'))}\n`);
    });
}
