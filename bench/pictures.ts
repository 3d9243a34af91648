// What share of a long command goes on its page. Each command runs once under V8's sampling profiler, so that the part
// and the whole are from the same run.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import type { Profiler } from 'node:inspector';
import { join } from 'node:path';
import { stringify } from 'csv-stringify/sync';
import { writeFiles } from '../dist/node/write.js';
import { CLI, inTemporaryFolder, knockon } from './commands.js';
import { national } from './networks.js';

/** Seconds. */
const LONG = 5;
const GROWTH = 1.3;
/** All that `--no-report` would save or could save: the page with its replays, and what is gathered for it beforehand. */
const FOR_PAGES = ['pageFiles', 'keepForPictures', 'capacityOf'];

/** The seconds of a profile that are spent within these functions. A collection of garbage counts with the code that it stopped. */
export function secondsWithin({ nodes, samples = [], timeDeltas = [] }: Profiler.Profile, names: string[]): number {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const nameOf = (id: number): string => byId.get(id)?.callFrame.functionName ?? '';
  // The bundler numbers functions whose names clash.
  const within = new Set(nodes.map(({ id }) => id).filter((id) => names.includes(nameOf(id).replace(/\d+$/, ''))));
  for (const id of within) for (const child of byId.get(id)?.children ?? []) within.add(child);
  let [microseconds, isWithin] = [0, false];
  samples.forEach((id, index) => {
    if (nameOf(id) !== '(garbage collector)') isWithin = within.has(id);
    if (isWithin) microseconds += timeDeltas[index + 1] ?? 0;
  });
  return microseconds / 1e6;
}

function timesOf(words: string[]): { whole: number; pictures: number } {
  return inTemporaryFolder((folder) => {
    const flags = ['--cpu-prof', '--cpu-prof-dir', folder];
    execFileSync(process.execPath, [...flags, CLI, ...words, '--out', join(folder, 'out')], { stdio: 'ignore' });
    const profiles = readdirSync(folder)
      .filter((name) => name.endsWith('.cpuprofile'))
      .map((name): Profiler.Profile => JSON.parse(readFileSync(join(folder, name), 'utf8')));
    // The time to write the profiles is no part of the command, so the whole is that of the thread that makes the page.
    const own = profiles.find((profile) => secondsWithin(profile, ['pageFiles']) > 0);
    if (!own) throw new Error(`No profile of \`${words.join(' ')}\` shows pageFiles.`);
    return { whole: (own.endTime - own.startTime) / 1e6, pictures: secondsWithin(own, FOR_PAGES) };
  });
}

/** The share is largest where a command is only just long enough, so the replications grow until it is. */
function shareOf(name: string, words: string[], least: number): { name: string; share: number } {
  for (let replications = least; ; ) {
    const { whole, pictures } = timesOf([...words, '--replications', `${replications}`, '--workers', '1']);
    if (whole > LONG) {
      const share = (100 * pictures) / whole;
      console.log(
        `  ${name}, ${replications} replications: ${pictures.toFixed(2)} s of ${whole.toFixed(1)} s, or ${share.toFixed(1)} %`,
      );
      return { name, share };
    }
    replications = Math.ceil(replications * Math.max(GROWTH, LONG / whole));
  }
}

/** `feed` is a national GTFS feed, if one is at hand. */
export function comparePictures(feed: string | undefined): void {
  inTemporaryFolder((folder) => {
    const networks = new Map<string, string>();
    for (const lines of [1, 4, 20]) {
      const network = national(lines);
      const tables = Object.entries(network) as [string, object[]][];
      const path = join(folder, `${lines}`);
      writeFiles(
        path,
        Object.fromEntries(tables.map(([table, rows]) => [`${table}.csv`, stringify(rows, { header: true })])),
      );
      networks.set(`${new Set(network.timetable.map(({ train }) => train)).size} generated trains`, path);
    }
    if (feed) {
      knockon('import', 'gtfs', feed, '--out', join(folder, 'feed'));
      networks.set('the GTFS feed', join(folder, 'feed'));
    } else console.log('  Set KNOCKON_BENCH_GTFS to a national GTFS feed to measure that too.');

    const [one, two] = ['praha-benesov/variant-1', 'praha-benesov/variant-2'];
    const shares = [
      shareOf('run on variant 2', ['run', two], 1000),
      shareOf('compare of variants 1 and 2', ['compare', one, two], 1000),
      shareOf('sweep of variant 2', ['sweep', two, '--vary', 'Os.delay_mean_min=2,4,6'], 500),
      ...[...networks].flatMap(([name, path]) => [
        shareOf(`run on ${name}`, ['run', path], 10),
        shareOf(`run --no-cross-checks on ${name}`, ['run', path, '--no-cross-checks'], 10),
      ]),
    ];
    const { name, share } = shares.reduce((worst, own) => (own.share > worst.share ? own : worst));
    console.log(`  the largest share is that of ${name}: ${share.toFixed(1)} %`);
  });
}
