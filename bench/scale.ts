// How time and memory grow with the timetable and the line.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stringify } from 'csv-stringify/sync';
import { writeFiles } from '../dist/node/write.js';
import { inTemporaryFolder, knockon } from './commands.js';
import { mainLine, type Network, national } from './networks.js';

const PROBE = fileURLToPath(new URL('scale-probe.mjs', import.meta.url));

/** Times are CPU seconds, and memory is in bytes. */
interface Cost {
  trains: number;
  /** For one train. */
  signals: number;
  /** Loading, compiling and a first replication. */
  setUp: number;
  perTrain: number;
  live: number;
  resident: number;
}

function costOf(name: string, folder: string, replications: number): Cost {
  const cost: Cost = JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', PROBE, folder, `${replications}`], { encoding: 'utf8' }),
  );
  const { trains, signals, setUp, perTrain, live, resident } = cost;
  console.log(
    `  ${name}: ${trains} trains of ${signals.toFixed(0)} signals; set-up ${setUp.toFixed(2)} s; ${(perTrain * 1e6).toFixed(1)} µs a train; ` +
      `${(live / 1e6).toFixed(1)} MB live, ${(resident / 1e6).toFixed(0)} MB resident`,
  );
  return cost;
}

function costOfNetwork(name: string, network: Network, replications: number): Cost {
  return inTemporaryFolder((folder) => {
    const tables = Object.entries(network) as [string, object[]][];
    writeFiles(
      folder,
      Object.fromEntries(tables.map(([table, rows]) => [`${table}.csv`, stringify(rows, { header: true })])),
    );
    return costOf(name, folder, replications);
  });
}

export function compareSizes(): void {
  const base = costOfNetwork('12 sections, 18 hours', mainLine(12, 18), 1000);
  for (const [name, network] of Object.entries({
    'ten times the trains': mainLine(12, 180),
    'ten times the line': mainLine(120, 18),
  })) {
    const cost = costOfNetwork(name, network, 100);
    const times = (of: (own: Cost) => number): string => (of(cost) / of(base)).toFixed(1);
    console.log(
      `    a replication takes ${times((own) => own.perTrain * own.trains)} times as long, set-up ${times((own) => own.setUp)} times; ` +
        `${times((own) => own.live)} times the live data`,
    );
  }
}

/** `feed` is a national GTFS feed, if one is at hand. */
export function compareNational(reference: string, feed: string | undefined): void {
  const base = costOf('praha-benesov, variant 2', reference, 1000);
  const against = ({ perTrain, signals }: Cost): void => {
    const ratio = perTrain / base.perTrain;
    console.log(
      `    ${ratio.toFixed(1)} times the time for a train, ${((ratio * base.signals) / signals).toFixed(1)} times for a signal`,
    );
  };
  against(costOfNetwork('generated', national(93), 2));
  if (!feed) console.log('  Set KNOCKON_BENCH_GTFS to a national GTFS feed to measure that too.');
  else
    inTemporaryFolder((folder) => {
      knockon('import', 'gtfs', feed, '--out', join(folder, 'feed'));
      against(costOf('GTFS feed', join(folder, 'feed'), 15));
    });
}
