import { expect, test } from 'vitest';
import { english, rewordAll, word } from '../../../src/core/messages/wording.js';
import { parseDay } from '../../../src/core/model/days.js';
import { memoryFiles } from '../../../src/formats/bytes/file-system.js';
import { importGtfs } from '../../../src/formats/gtfs/import.js';
import { describeDay } from '../../../src/formats/scenario/imported.js';
import { feedFiles } from '../gtfs/small-feed.js';

test.each([4, 5, 6, 7, 8, 9, 10])('January %i has the weekday of the calendar in both languages', (dayOfMonth) => {
  const date = new Date(Date.UTC(2026, 0, dayOfMonth));
  const written = date.toISOString().slice(0, 10);
  const weekday = (locale) => date.toLocaleDateString(locale, { weekday: 'long', timeZone: 'UTC' });
  const day = describeDay(parseDay(written));
  expect([english(day), word(day, 'cs')]).toEqual([`${weekday('en')} ${written}`, `${written} (${weekday('cs')})`]);
});

test('an import keeps its English, with the messages for Czech beside it', () => {
  const result = importGtfs(memoryFiles(feedFiles({ 1: 'A 6:00, B 6:05', 2: 'A 7:00' })), '/');
  expect(result.summary_messages.map(english)).toEqual(result.summary);
  expect(result.omissions.at(-1)).toBe('Trip 2: it calls at fewer than two stations.');
  expect(rewordAll('omission', result, 'cs').at(-1)).toBe('Spoj 2: zastavuje v méně než dvou stanicích.');
  expect(rewordAll('assumption', result, 'cs')).toContain(
    'Oddíly (blocks): tolik, kolik vyžaduje nejtěsnější sled vlaků, žádný kratší než 1 km, nejsou-li zastávky blízko sebe.',
  );
});
