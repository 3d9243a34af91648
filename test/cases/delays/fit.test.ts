import { expect, test } from 'vitest';
import * as library from '../../../src/browser.js';
import { refusalOf } from '../../support/small-study.js';

const fitted = (text) => library.fit({ in: text }, 'in', { planned: 'planned', actual: 'actual' });

test.each(['_', '-', '—', '?', '--:--', '.', '\\N'])('"%s" in place of a time is a blank', (mark) => {
  const result = fitted(
    `planned;actual\n05.01.2026 06:00;05.01.2026 06:02\n05.01.2026 07:00;${mark}\n05.01.2026 08:00;05.01.2026 08:00\n`,
  );
  expect(result).toMatchObject({ used: 2, left_out: [{ reason: 'missing', rows: 1, first_row: 3 }] });
});

test.each([
  ['JSON', '[{"train":1,"planned":"2026-01-05T06:00:00Z","actual":"2026-01-05T06:02:00Z"}]\n'],
  ['JSON', '{\n  "trains": []\n}'],
  ['XML', '<?xml version="1.0"?>\n<trains/>'],
])('%s is named, and a table asked for', (format, text) => {
  expect(refusalOf(() => fitted(text)).message).toContain(`the file is ${format}, and a table is needed`);
});
