import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Network } from './network.js';
import { elementsOf } from './xml.js';

const INSTALL = `This part needs Eclipse SUMO's programs sumo and netconvert on the PATH.
  Debian, Ubuntu:  sudo apt-get install sumo
  Elsewhere:       https://sumo.dlr.de/docs/Installing/
The parts that do not compare with SUMO run without it: npm run bench -- memory`;

/** SUMO teleports a train that has stood at a signal for so many seconds, which is how a deadlock shows. */
const DEADLOCK_AFTER = 7200;
const TIME_OUT_MS = 120_000;

/** Validation would also fetch schemas from the web. Routes are read at the start, so they count as start-up. */
const SUMO_FLAGS = `--net-file net.xml --xml-validation never --xml-validation.net never --xml-validation.routes never
  --route-steps 0 --no-step-log --no-warnings --duration-log.disable --time-to-teleport ${DEADLOCK_AFTER}
  --statistic-output statistics.xml`.split(/\s+/);

/** Lanes within junctions would slow SUMO, and a railway needs none. */
const NETCONVERT_FLAGS = `--node-files nodes.xml --edge-files edges.xml --connection-files connections.xml
  --output-file net.xml --xml-validation never --no-internal-links --no-turnarounds`.split(/\s+/);

/** Throws, saying how to install it, if SUMO is missing. */
export function sumoVersion(): string {
  const [sumo, netconvert] = ['sumo', 'netconvert'].map((name) => spawnSync(name, ['--version'], { encoding: 'utf8' }));
  if (sumo.status !== 0 || netconvert.status !== 0) throw new Error(INSTALL);
  return /\d+\.\d+\.\d+/.exec(sumo.stdout)?.[0] ?? 'of unknown version';
}

/** Runs a program and returns its CPU seconds, which Node does not tell of a child but the shell does. */
function execute(folder: string, command: string[]): number {
  const { status, stderr, error } = spawnSync('bash', ['-c', 'time "$@"', 'bash', ...command], {
    cwd: folder,
    encoding: 'utf8',
    timeout: TIME_OUT_MS,
    env: { ...process.env, LC_ALL: 'C', TIMEFORMAT: 'cpu %3U %3S' },
  });
  const times = /cpu (\S+) (\S+)\s*$/.exec(stderr ?? '');
  if (status !== 0 || !times) throw new Error(`${command[0]} failed: ${error?.message ?? stderr.slice(-2000)}`);
  return Number(times[1]) + Number(times[2]);
}

/** SUMO with one network, in a folder of its own. */
export class Sumo {
  constructor(
    private readonly folder: string,
    network: Network,
  ) {
    for (const [name, xml] of Object.entries(network.files)) this.write(`${name}.xml`, xml);
    execute(folder, ['netconvert', ...NETCONVERT_FLAGS]);
  }

  write(file: string, xml: string): void {
    writeFileSync(join(this.folder, file), xml);
  }

  /** The CPU seconds of loading the network and the routes, and stopping after one step. */
  startUp(routes: string): number {
    return this.execute(routes, '--end', '1');
  }

  /** Runs until the last train has arrived. `fault` says why the run does not count. */
  run(routes: string, trains: number, ...flags: string[]): { cpu: number; fault?: string } {
    const cpu = this.execute(routes, ...flags);
    const [[vehicles], [teleports], [safety]] = ['vehicles', 'teleports', 'safety'].map((name) =>
      this.read('statistics.xml', name),
    );
    const arrived = Number(vehicles.inserted) - Number(vehicles.running);
    if (arrived === trains && teleports.total === '0' && safety.collisions === '0') return { cpu };
    const fault = `${arrived} of ${trains} trains arrived, with ${teleports.total} teleports and ${safety.collisions} collisions`;
    return { cpu, fault };
  }

  /** The seconds that each train is under way, by id. */
  journeyTimes(routes: string, trains: number): number[] {
    const { fault } = this.run(routes, trains, '--tripinfo-output', 'trips.xml');
    if (fault) throw new Error(`In SUMO ${fault}`);
    const times: number[] = [];
    for (const { id, duration } of this.read('trips.xml', 'tripinfo')) times[Number(id)] = Number(duration);
    return times;
  }

  private execute(routes: string, ...flags: string[]): number {
    return execute(this.folder, ['sumo', ...SUMO_FLAGS, '--route-files', routes, ...flags]);
  }

  private read(file: string, name: string): Record<string, string>[] {
    return elementsOf(readFileSync(join(this.folder, file), 'utf8'), name);
  }
}
