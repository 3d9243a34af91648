import type { WordedCommand } from '../command.js';
import { parseNumber } from '../shared.js';

const collect = (text: string, earlier: string[] = []): string[] => [...earlier, text];

/** The parsed flags are an `ObservationMapping`. */
export function withObservationFlags(command: WordedCommand): WordedCommand {
  const { say } = command.words;
  return command
    .option('--delay-column <column>', say('help.observations.delay-column'))
    .option('--unit <unit>', say('help.observations.unit'))
    .option('--planned <column>', say('help.observations.planned'))
    .option('--actual <column>', say('help.observations.actual'))
    .option('--category-column <column>', say('help.observations.category-column'))
    .option('--where <condition>', say('help.observations.where'), collect)
    .option('--cancelled <condition>', say('help.observations.cancelled'), collect)
    .option('--ignore-above <minutes>', say('help.observations.ignore-above'), parseNumber)
    .option('--resolution <seconds>', say('help.observations.resolution'), parseNumber);
}
