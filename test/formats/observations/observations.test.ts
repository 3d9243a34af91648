import { join } from 'node:path';
import { expect, test } from 'vitest';
import { english } from '../../../src/core/messages/wording.js';
import { DISK } from '../../../src/node/files/disk.js';
import { tempFolder } from '../../support/cli.js';
import { readObservations } from '../../support/observations.js';
import { refusalOf } from '../../support/small-study.js';

const read = (text, mapping?) => readObservations(DISK, join(tempFolder({ 'seen.csv': text }), 'seen.csv'), mapping);

test('every row is used or counted', () => {
  const { rows, categories, leftOut } = read(
    'Export\nCategory;Delay (min);at;status\nOs;1,5;A;\nOs;-1;B;\nR;2;a;\nR;3;C;\nR;x;A;C\nR;NA;A;\n;4;A;\nR;99;A;\n',
    { where: ['at=A', 'at=B'], cancelled: ['status!='], ignoreAbove: 60 },
  );
  expect(categories).toEqual([
    { category: 'Os', delays: [90, -60], resolution: 30 },
    { category: 'R', delays: [120], resolution: 60 },
  ]);
  expect(rows).toBe(8);
  expect(leftOut).toEqual(
    ['filtered', 'cancelled', 'missing', 'no-category', 'too-late'].map((reason, index) => ({
      reason,
      rows: 1,
      first_row: 6 + index,
    })),
  );
});

test.each([
  ['23:58', '00:03', 300],
  ['00:01', '23:59', -120],
  ['24:10', '00:11:30', 90],
  ['2023-12-31 23:58:00', '2024-01-01 00:03:00', 300],
  ['2024-03-31T01:59:00+01:00', '2024-03-31T03:01:00.000+02:00', 120],
  ['29. 2. 2024 23:59', '1.3.2024 0:01', 120],
  ['01/02/2024 23:59', '02/02/2024 00:01', 120],
  ['2/1/24 11:59 PM', '2/2/24 12:01 AM', 120],
])('%s to %s is %i s', (planned, actual, delay) => {
  expect(read(`p,a\n${planned},${actual}\n`, { planned: 'p', actual: 'a' }).categories[0].delays).toEqual([delay]);
});

test('categories that look alike get a warning', () => {
  expect(read('category,delay_min\nOs,1\nOS.,2\nR,1\n').warnings.map(english)).toEqual([
    expect.stringContaining('"Os", "OS." are'),
  ]);
});

test('actual times coarser than the planned ones get a warning', () => {
  expect(read('p,a\n06:00:30,06:02\n', { planned: 'p', actual: 'a' }).warnings.map(english).join()).toContain(
    'whole minutes',
  );
});

test.each([
  ['delay\n1\n', { delayColumn: 'delay' }, /Give --unit/],
  ['delay_mn\n1\n', {}, /Did you mean "delay_mn"/],
  ['delay_min\n1\nlate\n9999\n', {}, /row 3.*not a number.*\n.*row 4.*more than a day/],
  [`delay_min\n${'x\n'.repeat(500)}`, {}, /480 more rows/],
  ['delay_min,at\n1,Praha\n', { where: ['at=Prha'] }, /no row has a delay.*\n.*Did you mean "Praha"/],
  ['delay_min\n1\n', { where: ['at'], planned: 'p' }, /needs two times.*\n.*not a condition/],
  ['p,a\n30.2.2024 6:00,6:00\n', { planned: 'p', actual: 'a' }, /column p.*no possible date/],
  ['', {}, /empty/],
])('bad input %# is refused with a cure', (text, mapping, message) => {
  expect(refusalOf(() => read(text, mapping)).message).toMatch(message);
});
