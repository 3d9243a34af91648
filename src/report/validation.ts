// What the terminal and the page both say of a validation.
import { mean } from 'simple-statistics';
import { namesUpTo } from '../core/messages/message.js';
import { ample, LEAST_RECORDS } from '../core/study/validate/agreement.js';
import type { ValidateResult } from '../core/study/validate/result.js';
import { AGREES } from '../core/study/validate/verdict.js';
import { directionName } from './figures.js';
import type { Words } from './language.js';

const MOST_DAYS_NAMED = 6;
const MOST_DIFFERENCES = 5;

export function validationFacts({ say, word }: Words, result: ValidateResult): [string, string][] {
  const facts: [string, string][] = [
    [say('validate.records'), result.records],
    [say('validate.calibrated-on'), word(namesUpTo(MOST_DAYS_NAMED, result.calibration_days))],
    [say('validate.tested-on'), word(namesUpTo(MOST_DAYS_NAMED, result.tested_days))],
  ];
  return facts.filter(([, value]) => value);
}

/** The header, then a row for each measure. */
export function agreementTable({ say, number }: Words, result: ValidateResult): string[][] {
  const shown = (value: number | null, decimals: number): string => (value === null ? '–' : number(value, decimals));
  const measures = [
    [say('validate.arrival-delay'), result.arrival_delay_min, 2],
    [say('validate.profile'), result.delay_profile_min, 2],
    [say('validate.punctuality'), result.punctual_pct, 1],
  ] as const;
  return [
    [
      say('validate.mean-error'),
      say('validate.simulation'),
      say('validate.other-days'),
      say('validate.ratio'),
      say('validate.rows'),
    ],
    ...measures.flatMap(([name, each, decimals]) =>
      each
        ? [
            [
              name,
              shown(each.error, decimals),
              shown(each.yardstick, decimals),
              shown(each.ratio, 2),
              String(each.rows),
            ],
          ]
        : [],
    ),
  ];
}

export function yardstickText({ say }: Words, { calibration_days, verdict }: ValidateResult): string {
  const yardstick = say(calibration_days.length > 0 ? 'validate.against-calibration' : 'validate.against-halves');
  const rule = say('validate.rule', { least: LEAST_RECORDS, agrees: AGREES });
  return verdict.finding === 'unknown' ? rule : `${yardstick} ${rule}`;
}

export function spreadFinding({ day_spread: spread }: ValidateResult): 'narrow' | 'wide' | 'agrees' {
  if (spread && spread.recorded_min > spread.simulated_high_min) return 'narrow';
  return spread && spread.recorded_min < spread.simulated_low_min ? 'wide' : 'agrees';
}

/** On the days, and on the replay. */
export function findings({ say, number }: Words, result: ValidateResult): string[] {
  const { days, day_spread: spread, replay } = result;
  const level = say('validate.level', {
    recorded: number(mean(days.map((day) => day.recorded_min)), 2),
    simulated: number(mean(days.map((day) => day.simulated_min)), 2),
  });
  const between =
    spread &&
    say('validate.spread', {
      recorded: number(spread.recorded_min, 2),
      simulated: number(spread.simulated_min, 2),
      low: number(spread.simulated_low_min, 2),
      high: number(spread.simulated_high_min, 2),
      finding: spreadFinding(result),
    });
  const texts = [between ? `${level} ${between}` : level];
  if (!replay || replay.error_min === null || replay.as_entered_error_min === null) return texts;
  const [error, plain] = [number(replay.error_min, 2), number(replay.as_entered_error_min, 2)];
  const finding = error === plain ? 'same' : replay.error_min < replay.as_entered_error_min ? 'better' : 'worse';
  return [...texts, say('validate.replayed', { count: replay.trains.length, error, plain, finding })];
}

/** The header, then the rows, of which the first three columns are text. Empty without arrivals. */
export function largestDifferences(words: Words, { points }: ValidateResult): string[][] {
  const { say, number } = words;
  const arrivals = points.flatMap((row) => {
    const { recorded_arrival_delay_min: recorded, simulated_arrival_delay_min: simulated } = row;
    return recorded === null || simulated === null
      ? []
      : { row, recorded, simulated, gap: Math.abs(simulated - recorded) };
  });
  const rows = ample(arrivals, ({ row }) => row.trains)
    .sort((a, b) => b.gap - a.gap)
    .slice(0, MOST_DIFFERENCES)
    .map(({ row, recorded, simulated }) => [
      row.point,
      directionName(words, row),
      row.category,
      String(row.trains),
      number(recorded, 2),
      number(simulated, 2),
    ]);
  const header = [
    say('validate.point'),
    say('validate.direction'),
    say('label.category'),
    say('label.trains'),
    say('validate.recorded-min'),
    say('validate.simulated-min'),
  ];
  return rows.length > 0 ? [header, ...rows] : [];
}
