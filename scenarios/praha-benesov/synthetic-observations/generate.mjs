// Writes arrivals.csv, which is synthetic: variant 1, simulated for 100 mornings with known entry delays.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { loadScenario, run } from '../../../dist/index.js';

const DAYS = 100;
const set = { 'R.delay_probability': 0.3, 'R.delay_mean_min': 10, 'Os.delay_probability': 0.5, 'Os.delay_mean_min': 3 };

const scenario = loadScenario(fileURLToPath(new URL('../variant-1', import.meta.url)));
const series = new Map(scenario.trains.map((train) => [train.name, train]));
const rows = ['day,train,category,delay_min'];
for (let day = 1; day <= DAYS; day++) {
  // These seeds keep clear of the default one, whose draws a calibration would share.
  const { trace } = await run(scenario, { replications: 1, trace: 1, seed: 1000 + day, set });
  const ends = new Map(trace.events.filter(({ counted }) => counted).map((event) => [event.train, event.arrival_s]));
  for (const [train, arrival] of ends) {
    const [name, hours, minutes] = train.split(/[@:]/);
    const category = name.split('-')[0];
    if (category !== 'R' && category !== 'Os') continue;
    const { calls } = series.get(name);
    const start = 3600 * hours + 60 * minutes + (calls[0].departure % 60);
    const planned = start + calls.at(-1).arrival - calls[0].departure;
    rows.push([day, train, category, Math.round((arrival - planned) / 60)].join(','));
  }
}
writeFileSync(new URL('arrivals.csv', import.meta.url), `${rows.join('\n')}\n`);
