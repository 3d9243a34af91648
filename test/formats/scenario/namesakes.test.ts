import { expect, test } from 'vitest';
import { memoryFiles } from '../../../src/formats/bytes/file-system.js';
import { loadScenario } from '../../../src/formats/scenario/load.js';

const load = (files) =>
  loadScenario(
    memoryFiles({
      's/points.csv': 'line,point,km\nL,A,0\nL,B,10',
      's/timetable.csv': 'train,point,arrival,departure\n1,A,,6:00\n1,B,6:10,',
      ...files,
    }),
    's',
  );

test.each([
  ['s/timetable.csv', 'train,point,arrival,departure,line\n1,A,,6:00,S9\n1,B,6:10,,S9', 'assemble.namesake-column'],
  ['s/routes.csv', 'route,from_station,colour\nS9,A,blue', 'assemble.namesake-table'],
])('a user’s own use of a newer name in %s is ignored with a warning', (file, text, code) => {
  const { hash, warnings } = load({ [file]: text });
  expect(hash).toBe(load({}).hash);
  expect(warnings.map((warning) => warning.code)).toEqual([code]);
});

test('one unknown name among known ones is a fault', () => {
  const text = 'train,point,arrival,departure,line\n1,A,,6:00,L\n1,B,6:10,,\n2,A,,7:00,S9\n2,B,7:10,,';
  expect(() => load({ 's/timetable.csv': text })).toThrow(/row 4, column line/);
});
