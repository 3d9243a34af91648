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
    .option('--planned-arrival <column>', say('help.records.planned-arrival'))
    .option('--actual-arrival <column>', say('help.records.actual-arrival'))
    .option('--arrival-delay <column>', say('help.records.arrival-delay'))
    .option('--planned-departure <column>', say('help.records.planned-departure'))
    .option('--actual-departure <column>', say('help.records.actual-departure'))
    .option('--departure-delay <column>', say('help.records.departure-delay'))
    .option('--event-column <column>', say('help.records.event-column'))
    .option('--date-column <column>', say('help.records.date-column'))
    .option('--train-column <column>', say('help.records.train-column'))
    .option('--point-column <column>', say('help.records.point-column'))
    .option('--category-column <column>', say('help.observations.category-column'))
    .option('--where <condition>', say('help.observations.where'), collect)
    .option('--cancelled <condition>', say('help.observations.cancelled'), collect)
    .option('--ignore-above <minutes>', say('help.observations.ignore-above'), parseNumber)
    .option('--resolution <seconds>', say('help.observations.resolution'), parseNumber);
}
