import { type Message, message } from '../../core/messages/message.js';
import { english, type Worded, worded } from '../../core/messages/wording.js';
import { formatDay, weekdayOf } from '../../core/model/days.js';
import type { ScenarioData } from './load.js';

/**
 * What an importer hands over. `assumptions` are what the source does not say, and what was put in its place.
 * `omissions` are what the source holds and the scenario does not, with the reason.
 */
export interface ImportResult extends Worded<'assumption'>, Worded<'omission'> {
  /** Its `notes` go on into the results of every run. */
  scenario: ScenarioData;
  /** Sentences on what was read. */
  summary: string[];
  summary_messages?: Message[];
}

/** An import's texts, in English and as messages. */
export function findings(
  summary: Message[],
  assumptions: Message[],
  omissions: Message[],
): Omit<ImportResult, 'scenario'> {
  return {
    summary: summary.map(english),
    summary_messages: summary,
    ...worded('assumption', assumptions),
    ...worded('omission', omissions),
  };
}

export const weekdayName = (day: number): Message => message('import.weekday', { weekday: weekdayOf(day) });

export const describeDay = (day: number): Message =>
  message('import.day', { weekday: weekdayName(day), date: formatDay(day) });
