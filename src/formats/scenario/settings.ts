import { isMap, isScalar, isSeq, LineCounter, parseDocument, type Scalar } from 'yaml';
import { z } from 'zod';
import { parseWindow } from '../../core/model/clock.js';
import type { FaultList, Source } from '../../core/model/faults.js';
import { suggest } from '../../core/model/suggest.js';
import { CODE_PAGES } from '../bytes/decode.js';
import { withPlainSpaces } from '../bytes/files.js';

const NOTES_CURE = 'Start each note on a line of its own with "- ", and put one with a colon in quotation marks';
const WINDOW_CURE = 'Give two different times, such as 06:00-08:00';

// Each `error` is the cure that the user is shown.
export const settingsSchema = z
  .object({
    format: z.literal(1, { error: 'This version of knockon reads format 1; a later format needs a later version' }),
    name: z.union([z.string(), z.number()], { error: 'Give a line of text' }),
    extends: z.string({ error: "Give the path of a scenario's folder or workbook, such as ../line" }),
    window: z.string({ error: WINDOW_CURE }).refine(parseWindow, { error: WINDOW_CURE }),
    period_min: z.number({ error: 'Give a number of minutes from 1 to 10080' }).min(1).max(10_080),
    running_margin_pct: z.number({ error: 'Give a percentage from 0 to 50' }).min(0).max(50),
    punctuality_min: z.number({ error: 'Give a number of minutes from 0 to 1440' }).min(0).max(1440),
    notes: z.array(z.string({ error: NOTES_CURE }), { error: NOTES_CURE }),
    encoding: z.enum(CODE_PAGES, { error: `Give ${CODE_PAGES.join(' or ')}; Unicode is recognised without it` }),
  })
  .partial();

export type Settings = z.infer<typeof settingsSchema>;

/** Keeps the good settings and reports the others. An empty value takes back an inherited one. */
export function readSettings(
  values: Record<string, unknown>,
  sourceOf: (key: string) => Source,
  faults: FaultList,
): Settings {
  const settings: Record<string, unknown> = {};
  for (const [written, value] of Object.entries(values)) {
    const key = written.toLowerCase();
    if (!Object.hasOwn(settingsSchema.shape, key)) {
      const cure = suggest(key, Object.keys(settingsSchema.shape), 'Remove it');
      faults.add(sourceOf(written), undefined, `the setting "${written}" is not known`, cure);
      continue;
    }
    const parsed = settingsSchema.shape[key as keyof Settings].safeParse(value ?? undefined);
    if (parsed.success) settings[key] = parsed.data;
    else
      faults.add(
        sourceOf(written),
        undefined,
        `${key} cannot be ${JSON.stringify(value)}`,
        parsed.error.issues[0].message,
      );
  }
  return settings;
}

/** A name such as 1.10 stays as typed, and a number counts in quotation marks or with a decimal comma too. */
function settingValue(key: string, { value, source }: Scalar): unknown {
  if (value === null) return null;
  if (/^(name|extends)$/i.test(key)) return source ?? value;
  const isNumber = typeof value === 'string' && /^\d+(\.\d+|,\d\d?)?$/.test(value.trim());
  return isNumber ? Number(value.replace(',', '.')) : value;
}

const NESTED = { nested: '…' };

/** A single note needs no list. */
function notesOf(node: unknown): unknown[] {
  return (isSeq(node) ? node.items : [node])
    .filter((item) => item && !(isScalar(item) && item.value === null))
    .map((item) => (isScalar(item) ? (item.source ?? item.value) : NESTED));
}

export function parseSettings(file: string, text: string, faults: FaultList): Settings {
  const lineCounter = new LineCounter();
  const document = parseDocument(withPlainSpaces(text), { lineCounter, prettyErrors: false });
  const at = (offset: number): Source => ({ file, row: lineCounter.linePos(offset).line });
  const cure = 'Write one "setting: value" on each line, and put a value with a colon or # in quotation marks';
  for (const error of document.errors)
    faults.add(at(error.pos[0]), undefined, `this is not valid YAML (${error.message})`, cure);
  if (document.errors.length > 0 || document.contents === null) return {};
  if (!isMap(document.contents)) {
    faults.add({ file, row: 1 }, undefined, 'this is not a list of settings', cure);
    return {};
  }
  // Only plain values are taken, so aliases are never expanded.
  const pairs = document.contents.items;
  const values = Object.fromEntries(
    pairs.map(({ key, value }) => [
      String(key),
      /^notes$/i.test(String(key))
        ? notesOf(value)
        : isScalar(value)
          ? settingValue(String(key), value)
          : value && NESTED,
    ]),
  );
  return readSettings(values, (name) => at(pairs.find(({ key }) => String(key) === name)?.key.range[0] ?? 0), faults);
}
