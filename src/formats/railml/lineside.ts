// Speeds, gradients and signals along a line's main tracks.
import { type Message, message } from '../../core/messages/message.js';
import { getOrCreate, groupBy, last, leastBy } from '../../core/model/collections.js';
import { KILOMETRE } from '../../core/model/units.js';
import type { XmlElement } from '../bytes/xml.js';
import type { RowData } from '../scenario/load.js';
import { all, byId, type RailmlDocument, textOf } from './document.js';
import type { Ocp } from './ocps.js';
import { along, extentOf, type Placed, posOf, type RailmlLine, type Track } from './topology.js';

export const SPEED_CHANGES = 'trackElements/speedChanges/speedChange';
export const GRADIENT_CHANGES = 'trackElements/gradientChanges/gradientChange';
export const SIGNALS = 'ocsElements/signals/signal';
/** Before railML 2.3, the end of a restriction was written as a speed of 999.9. */
const NO_SPEED = 999;

export const toKm = (position: number): number => Math.round(position) / KILOMETRE;
const directionOf = (sense: number): string => (sense > 0 ? 'up' : 'down');

/** +1 for up a track, -1 for down, 0 for both. */
export const senseOf = (element: XmlElement, name = 'dir'): number =>
  Number(textOf(element, name) === 'up') - Number(textOf(element, name) === 'down');

export const covers = (placed: Placed, position: number): boolean => {
  const [low, high] = extentOf(placed);
  return position >= low && position <= high;
};

/** The track that trains in this sense run on: a main track, in its main direction if it has one. */
function runningTrack({ tracks }: RailmlLine, position: number, sense: number): Placed | undefined {
  const there = tracks.filter((placed) => !placed.track.isSiding && covers(placed, position));
  return leastBy(there, ({ track, sign }) => (track.isMain ? 0 : 3) - senseOf(track.element, 'mainDir') * sign * sense);
}

interface Change {
  element: XmlElement;
  position: number;
  /** Undefined where a limit ends. */
  value?: number;
}

interface Stretch {
  from: number;
  to: number;
  value?: number;
}

export class Lineside {
  /** The elements that went into a table. */
  readonly used = new Set<XmlElement>();
  private readonly profile: string | undefined;

  constructor(
    private readonly document: RailmlDocument,
    private readonly tracks: Track[],
  ) {
    const profiles = byId(all(document.root, 'infrastructure/speedProfiles/speedProfile'));
    const changes = groupBy(
      tracks.flatMap(({ element }) => all(element, SPEED_CHANGES)),
      (change) => textOf(change, 'profileRef'),
    );
    const general = [...changes].filter(([id]) => textOf(profiles.get(id), 'influence') !== 'decreasing');
    this.profile = leastBy(general, ([id, inProfile]) => (id === undefined ? -Infinity : -inProfile.length))?.[0];
    if (this.profile !== undefined && changes.size > 1)
      document.assume(
        message('railml.note.speed-profile', { name: textOf(profiles.get(this.profile), 'name') ?? this.profile }),
      );
  }

  private speedChanges({ element }: Track): XmlElement[] {
    return all(element, SPEED_CHANGES).filter((change) => textOf(change, 'profileRef') === this.profile);
  }

  private speedOf(change: XmlElement): number | undefined {
    const speed = textOf(change, 'vMax') === 'end' ? undefined : this.document.number(change, 'vMax');
    return speed && speed < NO_SPEED ? speed : undefined;
  }

  /** The lowest limit on a station track, or on a switch that leads to it. */
  turnoutSpeed(track: Track): number | undefined {
    const changes = this.speedChanges(track);
    for (const change of changes) this.used.add(change);
    const speeds = [...changes.map((change) => this.speedOf(change)), ...track.links.map(({ speed }) => speed)];
    return leastBy(speeds.filter(Boolean), Number);
  }

  /** Each change holds, in the sense `flow` of its track, until the next, which may be on a later track. */
  private stretches(
    line: RailmlLine,
    sense: number,
    changesOf: (placed: Placed) => Change[],
    flow: (placed: Placed) => number,
  ): Stretch[] {
    const changes = new Map(line.tracks.map((placed) => [placed, changesOf(placed)]));
    const marks = [...changes].flatMap(([placed, onTrack]) => [
      ...extentOf(placed),
      ...onTrack.map(({ position }) => position),
    ]);
    const bounds = [...new Set(marks.map(Math.round))].sort((a, b) => a - b);
    const pieces = bounds.slice(1).map((to, index) => {
      const middle = (bounds[index] + to) / 2;
      const placed = runningTrack(line, middle, sense);
      const heading = placed ? flow(placed) : sense;
      const behind = ((placed && changes.get(placed)) ?? []).filter(
        ({ position }) => heading * (middle - position) > 0,
      );
      // Of several at one place, which are for kinds of train, the lowest holds.
      const change = leastBy(behind, ({ position, value = NO_SPEED }) => Math.abs(middle - position) + value / 1e6);
      return { from: bounds[index], to, heading, change };
    });
    for (const [heading, ordered] of [
      [1, pieces],
      [-1, pieces.toReversed()],
    ] as const)
      ordered.forEach((piece, index) => {
        if (piece.heading === heading) piece.change ??= ordered[index - 1]?.change;
      });
    const merged: Stretch[] = [];
    for (const { from, to, change } of pieces) {
      if (change) this.used.add(change.element);
      if (merged.length > 0 && last(merged).value === change?.value) last(merged).to = to;
      else merged.push({ from, to, value: change?.value });
    }
    return merged.filter(({ from, to }) => to > line.points[0].position && from < last(line.points).position);
  }

  private change(placed: Placed, element: XmlElement, value: number | undefined): Change {
    return { element, position: along(placed, posOf(this.document, element)), value };
  }

  /** Where a restriction ends without a new speed, the limit before it holds again. */
  private endRestrictions(inRunningOrder: Stretch[]): void {
    inRunningOrder.forEach((stretch, index) => {
      const [before, restricted] = [2, 1].map((back) => inRunningOrder[index - back]?.value);
      if (stretch.value !== undefined || !before || !restricted || before < restricted) return;
      stretch.value = before;
      this.document.assume(message('railml.note.restriction-end'));
    });
  }

  speeds(line: RailmlLine): (RowData<'speeds'> & { speed_kmh: number })[] {
    const stretches = [1, -1].flatMap((sense) => {
      const changesOf = (placed: Placed): Change[] =>
        this.speedChanges(placed.track)
          .filter((change) => senseOf(change) * placed.sign !== -sense)
          .map((change) => this.change(placed, change, this.speedOf(change)));
      const found = this.stretches(line, sense, changesOf, () => sense);
      this.endRestrictions(sense > 0 ? found : found.toReversed());
      return found.map((stretch) => ({ ...stretch, sense }));
    });
    const highest = Math.max(0, ...stretches.map(({ value }) => value ?? 0));
    if (highest === 0) return [];
    const gaps = stretches
      .filter(({ value }) => value === undefined)
      .map(({ from, to, sense }) =>
        message('railml.stretch', { from: toKm(from), to: toKm(to), direction: directionOf(sense) }),
      );
    if (gaps.length > 0) this.document.assume(message('railml.note.speed-gaps', { line: line.name, gaps, highest }));
    return stretches.map(({ from, to, value, sense }) => ({
      line: line.name,
      from_km: toKm(from),
      to_km: toKm(to),
      speed_kmh: value ?? highest,
      direction: directionOf(sense),
    }));
  }

  gradients(line: RailmlLine): RowData<'gradients'>[] {
    const changesOf = (placed: Placed): Change[] =>
      all(placed.track.element, GRADIENT_CHANGES)
        .filter((change) => senseOf(change) >= 0)
        .map((change) => this.change(placed, change, placed.sign * (this.document.number(change, 'slope') ?? 0)));
    return this.stretches(line, 1, changesOf, ({ sign }) => sign)
      .filter(({ value }) => value)
      .map(({ from, to, value }) => ({ line: line.name, from_km: toKm(from), to_km: toKm(to), permille: value }));
  }

  /** A station keeps its outermost home and exit signal in each direction. */
  signals(line: RailmlLine, ocps: Map<string | undefined, Ocp>): (RowData<'signals'> & { element: XmlElement })[] {
    const stations = line.points.filter(({ ocp }) => ocp.kind !== 'halt');
    const found = new Map<
      string,
      { element: XmlElement; position: number; sense: number; kind: string; point?: string }[]
    >();
    for (const placed of line.tracks.filter(({ track }) => !track.isSiding)) {
      for (const element of all(placed.track.element, SIGNALS)) {
        const role = textOf(element, 'function');
        const sense = senseOf(element) * placed.sign;
        if (!isMainSignal(element) || sense === 0) continue;
        const position = along(placed, posOf(this.document, element));
        if (!covers(placed, position)) continue;
        const named = ocps.get(textOf(element, 'ocpStationRef'));
        if (role === 'home' || role === 'exit') {
          const station = named ?? leastBy(stations, (one) => Math.abs(one.position - position))?.ocp;
          if (stations.some(({ ocp }) => ocp === station))
            getOrCreate(found, `${role} ${sense} ${station?.code}`, () => []).push({
              element,
              position,
              sense,
              kind: role,
              point: station?.code,
            });
        } else if ((role === 'blocking' || (!role && !named)) && runningTrack(line, position, sense) === placed) {
          found.set(`block ${sense} ${position}`, [{ element, position, sense, kind: 'block' }]);
        }
      }
    }
    return [...found.values()]
      .flatMap(
        (same) => leastBy(same, ({ kind, sense, position }) => (kind === 'home' ? 1 : -1) * sense * position) ?? [],
      )
      .sort((a, b) => b.sense - a.sense || a.position - b.position)
      .map(({ element, position, sense, kind, point }) => {
        this.used.add(element);
        return { line: line.name, km: toKm(position), direction: directionOf(sense), kind, point, element };
      });
  }

  /** Counts what went into no table. */
  reportUnused(): void {
    const reasons: Record<string, (element: XmlElement) => Message> = {
      [SPEED_CHANGES]: (change) =>
        textOf(change, 'profileRef') === this.profile
          ? message('railml.omitted.speeds-off-track')
          : message('railml.omitted.speed-profiles'),
      [GRADIENT_CHANGES]: () => message('railml.omitted.gradients'),
      [SIGNALS]: (signal) =>
        isMainSignal(signal) ? message('railml.omitted.main-signals') : message('railml.omitted.other-signals'),
    };
    for (const [path, reasonOf] of Object.entries(reasons))
      for (const element of this.tracks.flatMap((track) => all(track.element, path)))
        if (!this.used.has(element)) this.document.omit(reasonOf(element));
  }
}

export function isMainSignal(signal: XmlElement): boolean {
  const type = textOf(signal, 'type');
  return type === undefined ? textOf(signal, 'function') !== undefined : type === 'main' || type === 'combined';
}
