import { expect, test } from 'vitest';
import { calibrate } from '../../../src/core/study/calibrate/calibrate.js';
import { compare } from '../../../src/core/study/compare/compare.js';
import { run } from '../../../src/core/study/run/run.js';
import { sweep } from '../../../src/core/study/sweep/sweep.js';
import { wordsOf } from '../../../src/report/language.js';
import { formatCalibration } from '../../../src/report/terminal/calibrate.js';
import { formatComparison } from '../../../src/report/terminal/compare.js';
import { formatRun } from '../../../src/report/terminal/run.js';
import { formatSweep } from '../../../src/report/terminal/sweep.js';
import { calls, line, scenarioOf } from '../../support/scenarios.js';

const ENGLISH = /\b(the|of|is|are|and|with|in|than|trains?|replications?|knock-on)\b/i;

/** As from a stored file. */
function inCzech(format, result) {
  const text = format(JSON.parse(JSON.stringify(result)), { colour: false, width: 1000 }, wordsOf('cs'));
  expect(text).not.toMatch(ENGLISH);
  return text;
}

const twoTrains = (second, name = 'two') =>
  scenarioOf({
    points: line({ A: 0, B: 6 }),
    timetable: [...calls('one', 'A 6:00, B 6:07'), ...calls(name, second)],
  });
const close = twoTrains('A 6:07, B 6:14');

test('the warnings of a run are Czech in a Czech report', async () => {
  // The climb holds 500 t back with 123 kN, and the vehicle has only 100 kN to start again.
  const heavy = scenarioOf({
    points: line({ A: 0, B: 10 }, { blocks: 2 }),
    gradients: [{ line: 'L', from_km: 4.8, to_km: 5.3, permille: 25 }],
    vehicles: [
      {
        vehicle: 'heavy',
        length_m: 100,
        max_speed_kmh: 72,
        max_accel_ms2: 0.5,
        brake_ms2: 0.5,
        mass_t: 500,
        max_force_kn: 100,
      },
    ],
    timetable: calls('up', 'A 6:00, B 6:20', { category: 'Pn', vehicle: 'heavy' }),
    delays: [{ kind: 'dwell', point: 'B', probability: 0.5, mean_min: 2 }],
  });
  const result = await run(heavy, { replications: 5 });
  expect(result.warnings).toEqual([expect.stringMatching(ENGLISH), expect.stringMatching(ENGLISH)]);
  const warnings = inCzech(formatRun, result).split('Upozornění\n')[1];
  expect(warnings.split('\n')).toHaveLength(2);
});

test('a comparison is told in Czech, with decimal commas', async () => {
  const options = { labels: ['X', 'Y'], replications: 300, set: { delay_scale: 1.5 } };
  const text = inCzech(formatComparison, await compare([close, twoTrains('A 6:25, B 6:32', 'late')], options));
  expect(text).toMatch(/Varianta Y je v souhrnu lepší než X: celkové následné zpoždění je \d,\d\d proti \d,\d\d min/);
  expect(text).toContain('delay_scale = 1,5');
  expect(text).toContain('Jen Y má tyto vlaky');
});

test('a sweep is told in Czech, and says at which points a warning holds', async () => {
  const options = { replications: 30, vary: { delay_scale: [0.5], 'two.shift_min': [0, 1424] } };
  const result = await sweep(
    scenarioOf({
      points: line({ A: 0, B: 6 }),
      timetable: [...calls('one', 'A 0:05, B 0:12'), ...calls('two', 'A 0:20, B 0:27')],
    }),
    options,
  );
  expect(result.warnings).toContainEqual(expect.stringMatching(/^At delay_scale = 0.5, two.shift_min = 1424: "/));
  const text = inCzech(formatSweep, result);
  expect(text).toContain('Pro two.shift_min = 1424: bilance „riziková“ nenastává až do delay_scale = 0,5.');
  expect(text).toContain('Pro delay_scale = 0,5, two.shift_min = 1424: ');
});

test('calibration warns of what a run does, in Czech too', async () => {
  const hasty = scenarioOf({
    points: line({ A: 0, B: 6 }, { speed_kmh: 60 }),
    vehicles: [{ vehicle: 'unit', length_m: 100, max_speed_kmh: 100, max_accel_ms2: 1, brake_ms2: 1 }],
    timetable: calls('one', 'A 6:00, B 6:04', { vehicle: 'unit' }),
  });
  const targets = { Os: { punctual_pct: 100, mean_delay_min: 0 } };
  const result = await calibrate(hasty, undefined, { replications: 30, targets });
  const { warnings } = await run(hasty, { random: false });
  expect(result.warnings).toEqual([expect.stringContaining('cannot tell where delay arises'), ...warnings]);
  const text = inCzech(formatCalibration, result);
  expect(text).toContain('Příliš krátké doby v jízdním řádu: 1');
  expect(text).toContain('Os: Už bez vlastního vstupního zpoždění');
});
