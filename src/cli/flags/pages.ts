import { type Command, Option } from 'commander';
import { LANGUAGES } from '../../report/language.js';

/** The flags of every command that writes a page. They make up its `PageOptions`. */
export function withPageFlags(command: Command): Command {
  return command
    .addOption(new Option('--lang <language>', 'the language of the report').choices(LANGUAGES).default('en'))
    .option('--svg', "also write the page's pictures as SVG files")
    .option('--no-report', 'write no page');
}
