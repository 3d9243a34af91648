import { last } from '../../dist/core/model/collections.js';
import { THROAT_LENGTH } from '../../dist/core/model/defaults.js';
import type { Direction, Range } from '../../dist/core/model/scenario.js';
import type { Model, TrainRun } from '../../dist/core/plan/model.js';
import type { SectionEnd, Track } from '../../dist/core/railway/layout.js';
import { element } from './xml.js';

// SUMO gets the tracks that the timetable uses and no others. A line track that is used in both directions has two
// edges between the same nodes, which netconvert makes into bidirectional track.

/** Metres of line beyond a run's ends, for trains that enter or leave at speed. */
const RUN_IN = 4000;
/** A change of speed this near to a signal or a switch moves there, since short edges only cost SUMO time. */
const SHORTEST_EDGE = 30;
/** Metres between tracks in the drawing. Lengths are given apart from it. */
const SPACING = 5;
const UNLIMITED_SPEED = 100;

interface Node {
  id: string;
  position: number;
  lateral: number;
  signalFor?: Direction;
  turnoutSpeed?: number;
}

interface Edge {
  id: string;
  from: Node;
  to: Node;
  length: number;
}

export interface Itinerary {
  edges: string[];
  /** The edge, and the place on it, of a position along the run's own path. */
  locate(distance: number): { edge: string; offset: number };
}

export interface Network {
  /** netconvert's plain input. */
  files: { nodes: string; edges: string; connections: string };
  /** By run. */
  itineraries: Itinerary[];
}

const nodeAt = (track: string, lateral: number, position: number, signalFor?: Direction): Node => ({
  id: `${track}_${Math.round(position * 10)}`,
  position,
  lateral,
  signalFor,
});

/** One side of a station, outwards from its km: exit signal, switch, home signal. */
function throatOf({ linePoint, near, far, leadsUp }: SectionEnd, upwards: boolean) {
  const { exit, home } = leadsUp === upwards ? near : far;
  const at = (offset: number): number => linePoint.position + (upwards ? offset : -offset);
  return { exit: at(exit), switch: at(exit + Math.min(THROAT_LENGTH, (home - exit) / 2)), home: at(home) };
}

/** SUMO cannot choose another track, so where trains cross on single track each direction keeps to its own. */
function trackOf(run: TrainRun, visit: number, direction: Direction): Track {
  const { station } = run.path.visits[visit];
  if (station.ends.every((end) => end.section.tracks.length > 1)) return run.tracks[visit][0];
  return direction === 'up' ? last(station.tracks) : station.tracks[0];
}

/** The nodes of a run, by rising position. */
function nodesOf(run: TrainRun, direction: Direction, speedChanges: number[]): Node[] {
  const isUp = direction === 'up';
  const stations = run.path.visits.map(({ station, inbound, outbound }, visit) => {
    const end = inbound?.to ?? (outbound?.from as SectionEnd);
    const [lineBehind, lineAhead] = [run.lineTracks[visit - 1]?.[0], run.lineTracks[visit]?.[0]];
    const sideOf = (upwards: boolean) => {
      const own = station.ends.find(({ leadsUp }) => leadsUp === upwards);
      const lineTrack = upwards === isUp ? lineAhead : lineBehind;
      const section = lineTrack && own?.section;
      // As in our model, a train that enters or leaves here takes no block of the line beyond.
      const lateral = lineTrack?.index ?? (isUp ? -1 : -2);
      const name = section ? `line${section.index}.${lateral}` : `outside${station.index}.${direction}`;
      return { ...throatOf(own ?? end, upwards), lateral, name, section };
    };
    return { station, track: trackOf(run, visit, direction), low: sideOf(false), high: sideOf(true) };
  });
  if (!isUp) stations.reverse();

  const lineNodes = ({ name, lateral, section }: (typeof stations)[0]['low'], from: number, to: number): Node[] => {
    const signals = (['up', 'down'] as const).flatMap((own) =>
      (section?.blockSignals[own] ?? []).map((position) => nodeAt(name, lateral, position, own)),
    );
    const taken = [from, to, ...signals.map((node) => node.position)];
    const changes = speedChanges.filter((position) => taken.every((own) => Math.abs(own - position) > SHORTEST_EDGE));
    return [...signals, ...changes.map((position) => nodeAt(name, lateral, position))]
      .filter(({ position }) => position > from && position < to)
      .sort((a, b) => a.position - b.position);
  };
  const nodes = stations.flatMap(({ station, track, low, high }, index) => {
    // SUMO would start a train on a track that an opposing one is entering, so each direction has a copy of it.
    const name = `station${station.index}.${track.lateral}.${direction}`;
    const onTrack = (position: number, signalFor: Direction): Node => ({
      ...nodeAt(name, track.lateral, position, signalFor),
      turnoutSpeed: track.speedLimit,
    });
    const next = stations[index + 1];
    return [
      ...(index === 0 && !low.section ? [nodeAt(low.name, low.lateral, low.home - RUN_IN)] : []),
      nodeAt(low.name, low.lateral, low.home, 'up'),
      nodeAt(low.name, low.lateral, low.switch),
      onTrack(low.exit, 'down'),
      onTrack(high.exit, 'up'),
      nodeAt(high.name, high.lateral, high.switch),
      nodeAt(high.name, high.lateral, high.home, 'down'),
      ...(next ? lineNodes(high, high.home, next.low.home) : []),
      ...(!next && !high.section ? [nodeAt(high.name, high.lateral, high.home + RUN_IN)] : []),
    ];
  });
  // Two signals may share a place, one for each direction.
  return nodes
    .filter(
      (node) => node.signalFor === direction || !nodes.some((own) => own.id === node.id && own.signalFor === direction),
    )
    .filter((node, index, kept) => node.id !== kept[index - 1]?.id);
}

function speedOn({ from, to }: Edge, limits: Range[]): number {
  const middle = (from.position + to.position) / 2;
  const lineSpeed = limits.find((range) => range.from <= middle && middle < range.to)?.value;
  return Math.min(
    ...[lineSpeed, from.turnoutSpeed, to.turnoutSpeed].map((speed) => speed ?? Infinity),
    UNLIMITED_SPEED,
  );
}

function assertConvertible({ scenario, railway, runs }: Model): void {
  const isPlain =
    scenario.lines.length === 1 &&
    scenario.lines[0].gradients.length === 0 &&
    scenario.disruptions.length === 0 &&
    railway.stations.every((station) => station.tracks.length > 0) &&
    runs.every((run) => run.path.geometry.stations.every((station) => !station.reverses));
  if (!isPlain)
    throw new Error('Only one level line, without junctions, reversals or disruptions, can be converted for SUMO');
}

export function networkOf(model: Model): Network {
  assertConvertible(model);
  const [limits] = model.railway.limits.values();
  const speedChanges = [...new Set([...limits.up, ...limits.down].map(({ from }) => from))].filter(Number.isFinite);
  const [nodes, signals] = [new Map<string, Node>(), new Set<string>()];
  const [edges, connections] = [new Set<string>(), new Set<string>()];
  const links: { before: Edge; after: Edge; signalled: boolean }[] = [];

  const itineraries = model.runs.map((run): Itinerary => {
    const [{ origin, sign }] = run.path.geometry.pieces;
    const direction = sign > 0 ? 'up' : 'down';
    const passed = nodesOf(run, direction, speedChanges);
    if (sign < 0) passed.reverse();
    const all = passed.slice(1).map((to, index): Edge => {
      const from = passed[index];
      return { id: `${from.id}-${to.id}`, from, to, length: Math.abs(to.position - from.position) };
    });
    const indexAt = (distance: number): number =>
      Math.max(
        0,
        all.findLastIndex(({ from }) => sign * (from.position - origin) < distance - 0.1),
      );
    const first = indexAt(run.path.position[0]);
    const own = all.slice(first, indexAt(run.path.position[run.path.position.length - 1]) + 1);
    own.forEach((edge, index) => {
      const { id, from, to, length } = edge;
      nodes.set(from.id, from).set(to.id, to);
      const speed = speedOn(edge, limits[direction]);
      edges.add(element('edge', { id, from: from.id, to: to.id, length, speed, allow: 'rail', spreadType: 'center' }));
      if (index === 0) return;
      const signalled = from.signalFor === direction;
      if (signalled) signals.add(from.id);
      links.push({ before: own[index - 1], after: edge, signalled });
    });
    return {
      edges: own.map(({ id }) => id),
      locate(distance) {
        const { id, from, length } = all[indexAt(distance)];
        const offset = distance - sign * (from.position - origin);
        return { edge: id, offset: Math.max(0.5, Math.min(length - 0.5, offset)) };
      },
    };
  });

  for (const { before, after, signalled } of links) {
    // SUMO's signal stands for both directions unless one is exempted.
    const uncontrolled = signals.has(after.from.id) && !signalled ? 'true' : undefined;
    connections.add(element('connection', { from: before.id, to: after.id, fromLane: 0, toLane: 0, uncontrolled }));
  }
  const nodeElements = [...nodes.values()].map(({ id, position, lateral }) =>
    element('node', { id, x: position, y: -SPACING * lateral, type: signals.has(id) ? 'rail_signal' : 'priority' }),
  );
  return {
    files: {
      nodes: element('nodes', {}, nodeElements),
      edges: element('edges', {}, [...edges]),
      connections: element('connections', {}, [...connections]),
    },
    itineraries,
  };
}
