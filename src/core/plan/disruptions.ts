import type { FaultList } from '../model/faults.js';
import type { Disruption, Scenario } from '../model/scenario.js';
import { suggest } from '../model/suggest.js';
import { endsOf, type Railway, type Section } from '../railway/layout.js';
import type { Model, TrainRun } from './model.js';

type OfKind<Kind extends Disruption['kind']> = Extract<Disruption, { kind: Kind }>;

type Disruptions = Pick<Model, 'closures' | 'slowOrders' | 'holds'>;

export function noDisruptions({ resources, sections }: Railway, runs: TrainRun[]): Disruptions {
  const none = (): undefined => undefined;
  return { closures: resources.map(none), slowOrders: sections.map(none), holds: runs.map(none) };
}

/** The sections between two stations of one line. */
function sectionsBetween(
  { from, to, source }: OfKind<'line-closed' | 'speed'>,
  railway: Railway,
  faults: FaultList,
): Section[] {
  for (const line of railway.limits.keys()) {
    const ways = railway.ways.filter((way) => way.section.line === line && way.direction === 'up');
    for (const [low, high] of [
      [from, to],
      [to, from],
    ]) {
      const first = ways.findIndex((way) => endsOf(way).from === low);
      const final = ways.findIndex((way) => endsOf(way).to === high);
      if (first >= 0 && final >= first) return ways.slice(first, final + 1).map((way) => way.section);
    }
  }
  faults.add(
    source,
    'to',
    `"${from}" and "${to}" are not two stations or junctions of one line`,
    'Name the two ends of the stretch, with a row for each line',
  );
  return [];
}

function holdTrain(
  { train, point, duration, source }: OfKind<'hold'>,
  runs: TrainRun[],
  holds: Model['holds'],
  faults: FaultList,
): void {
  const run = runs.find(({ name }) => name === train);
  if (!run) {
    const own = runs.filter((other) => other.counted && other.train.name === train).map(({ name }) => name);
    faults.add(
      source,
      'train',
      `no run is named "${train}"`,
      own.length > 0
        ? `Name one run of the series, such as ${own[0]}`
        : suggest(
            train,
            runs.map(({ name }) => name),
            'Name a train of the timetable',
          ),
    );
    return;
  }
  const timing = run.path.timings.slice(0, -1).findIndex((own) => own.point === point && (own.stops || !own.isHalt));
  if (timing < 0) {
    faults.add(source, 'point', `"${train}" does not leave "${point}"`, 'Name a station or a stop before its last');
    return;
  }
  const own = holds[run.index] ?? new Map<number, number>();
  holds[run.index] = own.set(timing, (own.get(timing) ?? 0) + duration);
}

/** Ties the scenario's disruptions to resources, sections and runs. */
export function placeDisruptions(
  scenario: Scenario,
  railway: Railway,
  runs: TrainRun[],
  faults: FaultList,
): Disruptions {
  const { closures, slowOrders, holds } = noDisruptions(railway, runs);
  for (const disruption of scenario.disruptions) {
    if (disruption.kind === 'hold') {
      holdTrain(disruption, runs, holds, faults);
      continue;
    }
    const { start, end, source } = disruption;
    const close = (resource: number): void => {
      closures[resource] = [...(closures[resource] ?? []), { start, end }];
    };
    if (disruption.kind === 'track-closed') {
      const tracks = railway.stations.find(({ point }) => point.code === disruption.point)?.tracks ?? [];
      const track = tracks.find(({ name }) => name === disruption.track);
      if (track) close(track.resource);
      else
        faults.add(
          source,
          'track',
          `"${disruption.point}" has no track ${disruption.track}`,
          suggest(
            disruption.track,
            tracks.map(({ name }) => name),
            'Name a track of a station',
          ),
        );
    } else if (disruption.kind === 'line-closed') {
      for (const { tracks } of sectionsBetween(disruption, railway, faults)) {
        const closed = tracks.filter(({ index }) => index + 1 === (disruption.lineTrack ?? index + 1));
        if (closed.length === 0)
          faults.add(
            source,
            'track',
            `the line has no track ${disruption.lineTrack} there`,
            `Give a number up to ${tracks.length}, or none to close all`,
          );
        for (const { lock } of closed) close(lock);
      }
    } else {
      const [low, high] = disruption.range ?? [-Infinity, Infinity];
      const sections = sectionsBetween(disruption, railway, faults);
      const orders = sections
        .map((section) => ({
          section,
          from: Math.max(low, section.low.linePoint.position),
          to: Math.min(high, section.high.linePoint.position),
        }))
        .filter(({ from, to }) => from < to);
      if (sections.length > 0 && orders.length === 0)
        faults.add(
          source,
          'from_km',
          'these kilometres are not between the two stations',
          'Correct them, or leave them blank',
        );
      for (const { section, from, to } of orders) {
        slowOrders[section.index] = [
          ...(slowOrders[section.index] ?? []),
          { start, end, from, to, speed: disruption.speedLimit },
        ];
      }
    }
  }
  return { closures, slowOrders, holds };
}
