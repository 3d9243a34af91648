import { z } from 'zod';
import { settingsSchema } from './settings.js';

const MEANINGS: Record<string, string> = {
  format: 'The version of the scenario format.',
  name: "The title of the results. Default: the folder's name.",
  extends: 'The path of a scenario that supplies the tables and settings not given here.',
  window: 'The trains to count, such as 06:00-08:00. Default: all.',
  period_min: 'The timetable repeats for ever, after so many minutes.',
  running_margin_pct: 'The share of slack in the running times of trains without a vehicle.',
  punctuality_min: 'The delay up to which a train counts as punctual.',
  running_side: 'The side to which trains keep where a line has several tracks. Default: right.',
  notice_min: 'How long before a late train enters the dispatcher learns when it will. Default: 10.',
  day_spread_pct: 'Good and bad days: the standard deviation of a factor on all primary delays of a replication.',
  encoding: 'The code page of files that are not Unicode.',
  notes: 'Assumptions to be listed with every result.',
  note_messages: 'Written by an import, so that its notes can be shown in other languages.',
};

/** The JSON Schema of scenario.yaml, in the draft that editors know best. `npm run schema` writes it to its file. */
export function settingsJsonSchema(): object {
  // An empty value takes back an inherited one.
  const shape = Object.entries(settingsSchema.shape).map(([key, setting]) => [
    key,
    setting.unwrap().nullable().meta({ description: MEANINGS[key] }).optional(),
  ]);
  const schema = z.strictObject(Object.fromEntries(shape)).meta({ title: 'knockon scenario.yaml' });
  return z.toJSONSchema(schema, { target: 'draft-7', io: 'input' });
}
