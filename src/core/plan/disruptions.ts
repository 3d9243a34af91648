import { message } from '../messages/message.js';
import { leastBy } from '../model/collections.js';
import type { FaultList } from '../model/faults.js';
import type { Disruption, Scenario } from '../model/scenario.js';
import { suggestion } from '../model/suggest.js';
import { endsOf, type Railway, type Section, sectionLength } from '../railway/layout.js';
import type { Model, TrainRun } from './model.js';

type OfKind<Kind extends Disruption['kind']> = Extract<Disruption, { kind: Kind }>;

type Disruptions = Pick<Model, 'closures' | 'slowOrders' | 'holds'>;

export function noDisruptions({ resources, sections }: Railway, runs: TrainRun[]): Disruptions {
  const none = (): undefined => undefined;
  return { closures: resources.map(none), slowOrders: sections.map(none), holds: runs.map(none) };
}

/** The sections between two stations of one line. Where several lines join them, the direct or the shortest. */
function sectionsBetween(
  { from, to, source }: OfKind<'line-closed' | 'speed'>,
  railway: Railway,
  faults: FaultList,
): Section[] {
  const stretches: Section[][] = [];
  for (const line of railway.limits.keys()) {
    const ways = railway.ways.filter((way) => way.section.line === line && way.direction === 'up');
    for (const [low, high] of [
      [from, to],
      [to, from],
    ]) {
      const first = ways.findIndex((way) => endsOf(way).from === low);
      const final = ways.findIndex((way) => endsOf(way).to === high);
      if (first >= 0 && final >= first) stretches.push(ways.slice(first, final + 1).map((way) => way.section));
    }
  }
  const lengthOf = (sections: Section[]): number => sections.reduce((sum, section) => sum + sectionLength(section), 0);
  const direct = stretches.filter((sections) => sections.length === 1);
  const shortest = leastBy(direct.length > 0 ? direct : stretches, lengthOf);
  if (shortest) return shortest;
  faults.add(source, 'to', message('railway.no-stretch', { from, to }), message('railway.no-stretch.cure'));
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
    const series = runs.filter((other) => other.counted && other.train.name === train).map(({ name }) => name);
    faults.add(
      source,
      'train',
      message('railway.no-such-run', { train }),
      series.length > 0
        ? message('railway.no-such-run.cure-series', { example: series[0] })
        : suggestion(
            train,
            runs.map(({ name }) => name),
            message('railway.no-such-run.cure'),
          ),
    );
    return;
  }
  const timing = run.path.timings
    .slice(0, -1)
    .findIndex((place) => place.point === point && (place.stops || !place.isHalt));
  if (timing < 0) {
    faults.add(
      source,
      'point',
      message('railway.hold-off-route', { train, point }),
      message('railway.hold-off-route.cure'),
    );
    return;
  }
  const held = holds[run.index] ?? new Map<number, number>();
  holds[run.index] = held.set(timing, (held.get(timing) ?? 0) + duration);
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
          message('railway.no-such-track', { point: disruption.point, track: disruption.track }),
          suggestion(
            disruption.track,
            tracks.map(({ name }) => name),
            message('railway.no-such-track.cure-closure'),
          ),
        );
    } else if (disruption.kind === 'line-closed') {
      for (const { tracks } of sectionsBetween(disruption, railway, faults)) {
        const closed = tracks.filter(({ index }) => index + 1 === (disruption.lineTrack ?? index + 1));
        if (closed.length === 0)
          faults.add(
            source,
            'track',
            message('railway.no-line-track-to-close', { track: disruption.lineTrack as number }),
            message('railway.no-line-track-to-close.cure', { count: tracks.length }),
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
          message('railway.km-outside-stretch'),
          message('railway.km-outside-stretch.cure'),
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
