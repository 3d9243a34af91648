// Whether learning from records in whole minutes finds the knock-on of planted delays again, section by section.
// Arguments: the days of records, then the seeds.
import { LINES, recovery } from '../test/support/planted.js';

const [days = 500, ...seeds] = process.argv.slice(2).map(Number);

for (const seed of seeds.length > 0 ? seeds : [2, 3])
  for (const [name, data] of Object.entries(LINES)) {
    const { sections } = await recovery(data, { days, seed, replications: undefined, checks: 6000 });
    const errors = sections.map(
      ({ section, real, found }) => `${section} ${real.toFixed(1)} min ${(100 * (found / real - 1)).toFixed(0)} %`,
    );
    console.log(`${name} track, seed ${seed}: ${errors.join(', ')}`);
  }
