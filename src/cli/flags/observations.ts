import type { Command } from 'commander';
import { parseNumber } from '../shared.js';

const collect = (text: string, earlier: string[] = []): string[] => [...earlier, text];

/** The parsed flags are an `ObservationMapping`. */
export function withObservationFlags(command: Command): Command {
  return command
    .option('--delay-column <column>', 'the column of delays (default: delay_min)')
    .option('--unit <unit>', "its unit, min or s (default: from the end of the column's name)")
    .option('--planned <column>', 'instead of delays: the column of planned times, with or without dates')
    .option('--actual <column>', 'and that of actual times')
    .option('--category-column <column>', 'the column of categories (default: category, if there is one)')
    .option('--where <condition>', 'keep rows with COLUMN=VALUE or COLUMN!=VALUE; repeatable', collect)
    .option('--cancelled <condition>', 'what marks a cancelled train, such as status=C; repeatable', collect)
    .option('--ignore-above <minutes>', 'leave out longer delays', parseNumber)
    .option('--resolution <seconds>', 'the step of the records, 0 for exact (default: from the values)', parseNumber);
}
