import type { WordedCommand } from '../command.js';

/** The flags of every command that writes a page. They make up its `PageOptions`. */
export function withPageFlags(command: WordedCommand): WordedCommand {
  const { say } = command.words;
  return command.option('--svg', say('help.pages.svg')).option('--no-report', say('help.pages.no-report'));
}
