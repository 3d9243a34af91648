// For each guess that a scenario leans on, the same scenario with that guess made otherwise.

import { GUESSES, type Guess } from '../../analysis/balance/guesses.js';
import { inferTurnarounds, LEAST_TURNAROUND } from '../../analysis/timetable/unlinked-ends.js';
import { type Message, message } from '../../messages/message.js';
import { DEFAULT_RUNNING_MARGIN, GENERIC_VEHICLE } from '../../model/defaults.js';
import { FaultList } from '../../model/faults.js';
import type { LinePoint, Scenario, Signal } from '../../model/scenario.js';
import type { StretchSignalling } from '../../model/signalling.js';
import { HOUR, KILOMETRE, KMH, MINUTE } from '../../model/units.js';
import type { Model } from '../../plan/model.js';
import { buildRailway } from '../../railway/build-railway.js';
import { type Section, type SectionEnd, type Station, sectionLength } from '../../railway/layout.js';
import { usesEtcs } from '../../signalling/etcs/settings.js';
import type { Conditions } from '../jobs/options.js';

/** As on a line with automatic block. */
const SHORT_BLOCK = 1.5 * KILOMETRE;
const LONG_NOTICE = HOUR;
const BOLD_DRIVER = { sighting: 500, approachSpeed: 80 * KMH };

export interface Alternative {
  guess: Guess;
  /** Where the guess was made. */
  points: string[];
  scenario: Scenario;
  conditions: Conditions;
  /** The scenario compiled, where the change leaves the run's own railway and plan as they are. */
  model?: Model;
  /** What is tried, and what would settle the guess. */
  description: Message;
}

type Change = Pick<Alternative, 'points' | 'description'> & {
  scenario?: Partial<Scenario>;
  freeThroats?: boolean;
  keepsPlan?: boolean;
};
type Changer = (model: Model, conditions: Conditions) => Change | undefined;

const codesOf = (stations: Station[]): string[] => [...new Set(stations.map(({ point }) => point.code))];

const usedSections = ({ railway, uses }: Model): Section[] => [
  ...new Set(railway.ways.filter(({ index }) => uses[index].length > 0).map(({ section }) => section)),
];

function usedStations(model: Model): Station[] {
  const used = new Set(usedSections(model).flatMap(({ low, high }) => [low.station, high.station]));
  return model.railway.stations.filter((station) => used.has(station));
}

const withLinePoints = ({ lines }: Scenario, changes: Map<LinePoint, Partial<LinePoint>>): Scenario['lines'] =>
  lines.map((line) => ({ ...line, points: line.points.map((point) => ({ ...point, ...changes.get(point) })) }));

const turnarounds: Changer = (model, { method }) => {
  const links = method === 'network' ? inferTurnarounds(model) : [];
  if (links.length === 0) return undefined;
  return {
    points: [...new Set(links.map(({ point }) => point))],
    scenario: { links: [...model.scenario.links, ...links] },
    description: message('guess.turnarounds', { count: links.length, minutes: LEAST_TURNAROUND / MINUTE }),
  };
};

const throats: Changer = (model) => {
  const points = codesOf(usedStations(model).filter(({ guesses }) => guesses.throat));
  return points.length > 0 ? { points, freeThroats: true, description: message('guess.throats') } : undefined;
};

/** Gives each line whose hand or side was guessed the value that lays its station out otherwise. */
const flipped =
  <Column extends 'hand' | 'side'>(column: Column, values: LinePoint[Column][], description: Message): Changer =>
  (model) => {
    const { scenario } = model;
    const guessed = usedStations(model).flatMap(({ ends, guesses }) =>
      ends.filter((end) => guesses[column].includes(end.section.line.name)),
    );
    if (guessed.length === 0) return undefined;
    const linesWith = (choose: (end: SectionEnd) => LinePoint[Column]): Scenario['lines'] =>
      withLinePoints(scenario, new Map(guessed.map((end) => [end.linePoint, { [column]: choose(end) }])));
    const { stations } = buildRailway({ ...scenario, lines: linesWith(() => values[0]) }, new FaultList());
    const placeOf = ({ side, laterals }: SectionEnd): string => String(column === 'side' ? side : laterals);
    const isAsGuessed = (end: SectionEnd): boolean =>
      placeOf(end) === placeOf(stations[end.station.index].ends[end.station.ends.indexOf(end)]);
    return {
      points: codesOf(guessed.map(({ station }) => station)),
      scenario: { lines: linesWith((end) => values[Number(isAsGuessed(end))]) },
      description,
    };
  };

const tracks: Changer = (model) => {
  const stations = usedStations(model).filter(({ guesses }) => guesses.tracks);
  if (stations.length === 0) return undefined;
  const widened = new Map(
    stations.map(({ point, tracks: given }) => {
      const named = (name: string): Station['point']['tracks'][number] => ({
        name,
        length: given[0].length,
        platformLength: given[0].platformLength,
      });
      return [point, { ...point, tracks: ['left', ...given.map(({ name }) => name), 'right'].map(named) }];
    }),
  );
  return {
    points: codesOf(stations),
    scenario: { points: model.scenario.points.map((point) => widened.get(point) ?? point) },
    description: message('guess.tracks'),
  };
};

/** A home signal half as far beyond the exit signals as the default one, unless one is given. */
function nearerHomeSignal({ section, linePoint, station, leadsUp, near }: SectionEnd): Signal[] {
  const outwards = leadsUp ? 1 : -1;
  const direction = leadsUp ? 'down' : 'up';
  const isGiven = section.line.signals.some(
    (signal) =>
      signal.kind === 'home' &&
      signal.direction === direction &&
      Math.abs(signal.position - linePoint.position - outwards * near.home) < 1,
  );
  if (isGiven || near.home <= Math.max(0, near.exit)) return [];
  const position = linePoint.position + (outwards * (near.home + Math.max(0, near.exit))) / 2;
  return [{ kind: 'home', direction, position, point: station.point.code, source: linePoint.source }];
}

const signals: Changer = (model) => {
  const sections = usedSections(model);
  const undivided = sections.filter(
    (section) =>
      section.low.linePoint.hasDefaultBlocks &&
      section.blockSignals.up.length + section.blockSignals.down.length === 0 &&
      sectionLength(section) >= 2 * SHORT_BLOCK,
  );
  const ends = sections.flatMap(({ low, high }) => [low, high]).filter((end) => nearerHomeSignal(end).length > 0);
  if (undivided.length + ends.length === 0) return undefined;
  const blocks = new Map(
    undivided.map((section) => [section.low.linePoint, { blocks: Math.floor(sectionLength(section) / SHORT_BLOCK) }]),
  );
  const lines = withLinePoints(model.scenario, blocks).map((line, index) => ({
    ...line,
    signals: [
      ...line.signals,
      ...ends.filter(({ section }) => section.line === model.scenario.lines[index]).flatMap(nearerHomeSignal),
    ],
  }));
  return {
    points: codesOf([...undivided.flatMap(({ low, high }) => [low, high]), ...ends].map(({ station }) => station)),
    scenario: { lines },
    description:
      undivided.length > 0 ? message('guess.blocks', { km: SHORT_BLOCK / KILOMETRE }) : message('guess.signals'),
  };
};

const vehicles: Changer = ({ scenario, runs }) => {
  const vehicleless = runs.filter(({ train }) => train.vehicle === undefined);
  if (vehicleless.length === 0) return undefined;
  // A train is no longer than the tracks on which it is planned to stop.
  const length = vehicleless
    .flatMap(({ path, tracks }) =>
      path.visits.flatMap(({ timing }, visit) => (path.timings[timing].stops ? tracks[visit].slice(0, 1) : [])),
    )
    .reduce((most, track) => Math.min(most, track.length), 2 * GENERIC_VEHICLE.length);
  const runningMargin = scenario.runningMargin / (scenario.runningMargin === DEFAULT_RUNNING_MARGIN ? 2 : 1);
  return {
    points: [],
    scenario: { genericLength: length, runningMargin },
    description: message('guess.vehicles', { length, margin: Math.round(1000 * runningMargin) / 10 }),
  };
};

const edge: Changer = ({ scenario }, { method, dispatch, random, delays }) => {
  const mayEnterLate = random || Object.keys(delays).length > 0;
  if (method !== 'network' || dispatch === 'first-come' || scenario.notice !== undefined || !mayEnterLate)
    return undefined;
  return {
    points: [],
    scenario: { notice: LONG_NOTICE },
    // A repeating timetable is lengthened from the scenario that was compiled.
    keepsPlan: scenario.period === undefined,
    description: message('guess.edge', { minutes: LONG_NOTICE / MINUTE }),
  };
};

/** Gives `change` to the sections for which `isOpen`, as far as they do not say otherwise. */
function resignalled(
  model: Model,
  isOpen: (given: StretchSignalling) => boolean,
  change: StretchSignalling,
): Pick<Change, 'points' | 'scenario'> | undefined {
  const sections = usedSections(model).filter(({ low }) => isOpen(low.linePoint.signalling ?? {}));
  if (sections.length === 0) return undefined;
  const changes = sections.map(({ low: { linePoint } }): [LinePoint, Partial<LinePoint>] => {
    const given = Object.entries(linePoint.signalling ?? {}).filter(([, value]) => value !== undefined);
    return [linePoint, { signalling: { ...change, ...Object.fromEntries(given) } }];
  });
  return { points: [], scenario: { lines: withLinePoints(model.scenario, new Map(changes)) } };
}

const system: Changer = (model) => {
  const change = resignalled(model, (given) => !given.system, { system: 'lineside' });
  return change && { ...change, description: message('guess.system') };
};

// Headways are those of unhindered trains, so the section method does not ask how a driver meets a signal at stop.
const drivers: Changer = (model, { method }) => {
  const isOpen = ({ system, sighting, approachSpeed }: StretchSignalling): boolean =>
    method === 'network' && system === 'lineside' && (sighting === undefined || approachSpeed === undefined);
  const change = resignalled(model, isOpen, BOLD_DRIVER);
  const params = { metres: BOLD_DRIVER.sighting, kmh: Math.round(BOLD_DRIVER.approachSpeed / KMH) };
  return change && { ...change, description: message('guess.drivers', params) };
};

const etcs: Changer = (model) => {
  const given = model.scenario.etcs;
  const isUsed = usedSections(model).some(({ low }) => usesEtcs(low.linePoint.signalling?.system));
  if (!isUsed || given?.kv || given?.kr || given?.kt) return undefined;
  return {
    points: [],
    scenario: { etcs: { ...given, kv: [[0, 1]], kr: [[0, 1]], kt: 1 } },
    description: message('guess.etcs'),
  };
};

const CHANGERS: Record<Guess, Changer> = {
  turnarounds,
  throats,
  hands: flipped('hand', ['left', 'right'], message('guess.hands')),
  sides: flipped('side', ['up', 'down'], message('guess.sides')),
  tracks,
  signals,
  vehicles,
  edge,
  system,
  drivers,
  etcs,
};

export function alternativesOf(model: Model, conditions: Conditions): Alternative[] {
  return GUESSES.flatMap((guess) => {
    const change = CHANGERS[guess](model, conditions);
    if (!change) return [];
    const { points, description, freeThroats, keepsPlan } = change;
    const scenario = { ...model.scenario, ...change.scenario };
    return [
      {
        guess,
        points,
        description,
        scenario,
        conditions: { ...conditions, freeThroats },
        model: keepsPlan ? { ...model, scenario } : undefined,
      },
    ];
  });
}
