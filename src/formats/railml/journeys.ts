import { message } from '../../core/messages/message.js';
import { groupBy, last } from '../../core/model/collections.js';
import { DAY } from '../../core/model/units.js';
import type { XmlElement } from '../bytes/xml.js';
import type { Calendar } from './calendar.js';
import { all, byId, isTrue, listed, type RailmlDocument, textOf, uniqueNames } from './document.js';
import type { Ocp } from './ocps.js';
import { append, clockReader, inOrder, settleTimes, type Visit, visitsOf } from './visits.js';

/** One train on the chosen day. */
export interface Journey {
  name: string;
  element: XmlElement;
  /** For each stretch, the parts that run coupled, the leading one first. */
  parts: XmlElement[][];
  visits: Visit[];
}

/** Each train's stretches of parts. Operational trains come first, and a part that they use is not used again. */
function trainsOf(document: RailmlDocument, parts: XmlElement[]): { element: XmlElement; stretches: XmlElement[][] }[] {
  const partsById = byId(parts);
  const trains = all(document.root, 'timetable/trains/train').map((element) => ({
    element,
    isCommercial: textOf(element, 'type') === 'commercial',
    stretches: inOrder(document, all(element, 'trainPartSequence'), 'sequence').map((sequence) =>
      inOrder(document, all(sequence, 'trainPartRef'), 'position').flatMap(
        (one) => document.target(one, 'ref', partsById) ?? [],
      ),
    ),
  }));
  const operational = trains.filter(({ isCommercial }) => !isCommercial);
  const used = new Set(operational.flatMap(({ stretches }) => stretches.flat()));
  const commercial = trains
    .filter(({ isCommercial }) => isCommercial)
    .flatMap(({ element, stretches }) => {
      const unused = stretches.map((stretch) => stretch.filter((part) => !used.has(part)));
      for (const part of unused.flat()) used.add(part);
      if (unused.flat().length > 0) return [{ element, stretches: unused }];
      document.omit(message('railml.omitted.commercial'));
      return [];
    });
  const alone = parts.filter((part) => !used.has(part)).map((part) => ({ element: part, stretches: [[part]] }));
  return [...operational, ...commercial, ...alone];
}

const isSecondary = ({ element }: Journey): boolean => textOf(element, 'scope')?.startsWith('secondary') ?? false;

function continues(before: Journey, after: Journey): boolean {
  const [end, start] = [before.visits.at(-1), after.visits.at(0)];
  if (!end || end.ocp !== start?.ocp) return false;
  const wait = (start.departure ?? start.arrival ?? NaN) - (end.arrival ?? end.departure ?? NaN);
  return (wait + DAY) % DAY < DAY / 2 && wait > -DAY;
}

/** A secondary run is the start, the end or a middle stretch of the train of its number. */
function joinSecondaryRuns(document: RailmlDocument, pieces: Journey[]): Journey[] {
  const absorbed = new Set<Journey>();
  for (const [name, namesakes] of groupBy(pieces, (piece) => piece.name)) {
    const left = (): Journey[] => namesakes.filter((piece) => !absorbed.has(piece));
    if (namesakes.some(isSecondary))
      for (const piece of namesakes) {
        const before = left().find((other) => other !== piece && continues(other, piece));
        if (!before) continue;
        before.parts.push(...piece.parts);
        append(before.visits, piece.visits);
        absorbed.add(piece);
      }
    const trains = new Set(left().map(({ element }) => element));
    if (left().length > (namesakes.some(isSecondary) ? 1 : trains.size))
      document.assume(message('railml.note.split-train', { name }));
  }
  return pieces.filter((piece) => !absorbed.has(piece));
}

/** Parts in no train that share a number, points and times are the units of one train. */
function coupleLoneParts(document: RailmlDocument, pieces: Journey[]): Journey[] {
  const runOf = (piece: Journey): unknown =>
    piece.element.name === 'trainPart'
      ? JSON.stringify([piece.name, piece.visits.map(({ ocp, arrival, departure }) => [ocp.code, arrival, departure])])
      : piece;
  const groups = [...groupBy(pieces, runOf).values()];
  const coupled = groups.filter((units) => units.length > 1).map(([{ name }]) => name);
  if (coupled.length > 0) document.assume(message('railml.note.coupled', { trains: listed(coupled) }));
  return groups.map((units) =>
    units.length > 1 ? { ...units[0], parts: [units.flatMap(({ parts }) => parts.flat())] } : units[0],
  );
}

/** A scenario has no times before 00:00. Returns whether a run is left. */
function fitIntoDay(document: RailmlDocument, { name, visits }: Journey, runsNextDay: boolean): boolean {
  const start = visits.findIndex(({ arrival, departure }) => (departure ?? arrival ?? -1) >= 0);
  if (start >= 0 && start < visits.length - 1) {
    if (start > 0) document.omit(message('railml.omitted.before-midnight'), name);
    visits.splice(0, start);
    visits[0].departure ??= visits[0].arrival;
    if ((visits[0].arrival ?? 0) < 0) visits[0].arrival = undefined;
    return true;
  }
  if (!runsNextDay || (visits[0].arrival ?? visits[0].departure ?? 0) < -DAY) return false;
  for (const visit of visits)
    for (const time of ['arrival', 'departure'] as const) if (visit[time] !== undefined) visit[time] += DAY;
  document.assume(message('railml.note.next-day', { name }));
  return true;
}

export function readJourneys(
  document: RailmlDocument,
  ocps: Map<string | undefined, Ocp>,
  { parts: calendar, holdsOn }: Calendar,
  day: number,
): Journey[] {
  const unique = uniqueNames();
  const idle = new Set(calendar.keys());
  const reading = {
    ocps,
    readClock: clockReader(document),
    holdsToday: (element: XmlElement) => holdsOn(element, day),
  };
  const runs = trainsOf(document, [...calendar.keys()]).flatMap(({ element, stretches }) => {
    const name =
      textOf(element, 'trainNumber') ??
      textOf(stretches[0]?.[0], 'trainNumber') ??
      textOf(element, 'name', 'code', 'id') ??
      'train';
    const due = stretches.map((stretch) => stretch.filter((part) => calendar.get(part)?.runsOn(day)));
    const running = due
      .map((stretch) => stretch.filter((part) => !isTrue(part, 'cancellation') && !isTrue(element, 'cancellation')))
      .filter((stretch) => stretch.length > 0);
    if (due.flat().length === 0) document.omit(message('railml.omitted.trains.other-days'));
    else if (running.length === 0) document.omit(message('railml.omitted.trains.cancelled'), name);
    const pieces: Journey[] = [];
    for (const parts of running) {
      for (const part of parts) idle.delete(part);
      const visits = visitsOf(document, parts[0], reading, calendar.get(parts[0])?.dayOffset ?? 0);
      // Coupled parts share their times.
      for (const part of parts.slice(1)) part.children = part.children.filter((child) => child.name !== 'ocpsTT');
      if (pieces.length === 0 || last(pieces).visits.at(-1)?.ocp !== visits[0]?.ocp)
        pieces.push({ name, element, parts: [], visits: [] });
      last(pieces).parts.push(parts);
      append(last(pieces).visits, visits);
    }
    return pieces;
  });
  const journeys = coupleLoneParts(document, joinSecondaryRuns(document, runs)).flatMap((journey) => {
    const runsNextDay = journey.parts.flat().every((part) => calendar.get(part)?.runsOn(day + 1));
    const reason =
      settleTimes(journey.visits) ??
      (fitIntoDay(document, journey, runsNextDay) ? undefined : message('railml.omitted.trains.day-before'));
    if (reason) document.omit(reason, journey.name);
    return reason ? [] : [{ ...journey, name: unique(journey.name) }];
  });
  for (const part of idle) {
    document.omit(message('railml.omitted.idle-parts'));
    part.children = [];
  }
  return journeys;
}
