// npm run bench [-- PART...]. docs/performance.md explains the method.
// The parts import from dist, so that what is timed is what users run.
import { availableParallelism, cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { compareSystems, compareWithSumo } from './against-sumo.js';
import { compareFirstRun, compareStartUp, compareWorkers } from './commands.js';
import { compareMemory } from './memory.js';
import { comparePictures } from './pictures.js';
import { compareNational, compareSizes } from './scale.js';

const bundled = (name: string): string => fileURLToPath(new URL(`../scenarios/${name}`, import.meta.url));

/** A part prints its figures, and throws if they cannot be trusted. */
const PARTS: Record<string, { title: string; run(): void | Promise<void> }> = {
  'double-track': {
    title: 'CPU time on praha-benesov, variant 2',
    run: () => compareWithSumo(bundled('praha-benesov/variant-2')),
  },
  'single-track': {
    title: 'CPU time on plzen-domazlice',
    run: () => compareWithSumo(bundled('plzen-domazlice')),
  },
  'section-method': {
    title: 'CPU time on praha-benesov, variant 2, by the section method',
    run: () => compareWithSumo(bundled('praha-benesov/variant-2'), { method: 'section' }),
  },
  signalling: {
    title: 'CPU time on praha-benesov, variant 2, against ideal signalling',
    run: () => compareSystems(bundled('praha-benesov/variant-2')),
  },
  'start-up': { title: '`knockon check` on each bundled scenario, by the wall clock', run: compareStartUp },
  pictures: {
    title: 'what only its page needs, as a share of a command of over five seconds',
    run: () => comparePictures(process.env.KNOCKON_BENCH_GTFS),
  },
  start: {
    title: 'the job of `npm start`, by the wall clock',
    run: () => compareFirstRun(bundled('praha-benesov/variant-1')),
  },
  workers: {
    title: 'praha-benesov, variant 2, by the wall clock',
    run: () => compareWorkers(bundled('praha-benesov/variant-2')),
  },
  scale: { title: 'a generated double-track line', run: compareSizes },
  national: {
    title: 'a day on a whole network',
    run: () => compareNational(bundled('praha-benesov/variant-2'), process.env.KNOCKON_BENCH_GTFS),
  },
  memory: {
    title: 'ever longer runs of praha-benesov, variant 2',
    run: () => compareMemory(bundled('praha-benesov/variant-2')),
  },
};

const asked = process.argv.slice(2);
const unknown = asked.filter((name) => !Object.hasOwn(PARTS, name));
if (unknown.length > 0) {
  console.error(`No such part: ${unknown.join(', ')}. Give any of ${Object.keys(PARTS).join(', ')}, or none for all.`);
  process.exit(2);
}

console.log(
  `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${process.platform}, Node ${process.version}`,
);
for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) {
  console.log(`\n${name}: ${PARTS[name].title}`);
  try {
    await PARTS[name].run();
  } catch (error) {
    console.error(`  FAILED. ${(error as Error).message}`);
    process.exitCode = 1;
  }
}
