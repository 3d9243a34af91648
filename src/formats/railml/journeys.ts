import { type Message, message } from '../../core/messages/message.js';
import { parseClock } from '../../core/model/clock.js';
import { last } from '../../core/model/collections.js';
import { DAY, HOUR, MINUTE } from '../../core/model/units.js';
import type { XmlElement } from '../bytes/xml.js';
import type { OperatingDays } from './calendar.js';
import { all, byId, first, isTrue, type RailmlDocument, textOf, uniqueNames } from './document.js';
import type { Ocp } from './ocps.js';

/** The first that a train part has at both its ends is used. */
const SCOPES = ['scheduled', 'published', 'calculated', 'expected', 'earliest', 'latest', 'actual'];

export interface Visit {
  ocp: Ocp;
  arrival?: number;
  departure?: number;
  stop: boolean;
  minimumDwell?: number;
  trackId?: string;
  trackName?: string;
  /** To the next visit. */
  distance?: number;
  lineTrackIds?: (string | undefined)[];
}

/** One train on the chosen day. */
export interface Journey {
  name: string;
  element: XmlElement;
  /** For each stretch, the parts that run coupled, the leading one first. */
  parts: XmlElement[][];
  visits: Visit[];
}

function parseDuration(text: string): number | undefined {
  const match = /^P(?:0+Y)?(?:0+M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/.exec(text);
  return match
    ? [DAY, HOUR, MINUTE, 1].reduce((sum, unit, index) => sum + unit * Number(match[index + 1] ?? 0), 0)
    : undefined;
}

const inOrder = (document: RailmlDocument, elements: XmlElement[], by: string): XmlElement[] =>
  elements.toSorted((a, b) => (document.number(a, by) ?? 0) - (document.number(b, by) ?? 0));

function visitsOf(
  document: RailmlDocument,
  part: XmlElement,
  ocps: Map<string | undefined, Ocp>,
  dayOffset: number,
): Visit[] {
  const calls = inOrder(document, all(part, 'ocpsTT/ocpTT'), 'sequence');
  const timesIn = (call: XmlElement | undefined, scope?: string): XmlElement | undefined =>
    all(call, 'times').find((times) => textOf(times, 'scope') === scope && textOf(times, 'arrival', 'departure'));
  const scope =
    SCOPES.find((one) => timesIn(calls[0], one) && timesIn(last(calls), one)) ??
    textOf(first(calls[0], 'times'), 'scope');
  if (scope !== undefined && scope !== SCOPES[0]) document.assume(message('railml.note.other-scope', { scope }));
  return calls.flatMap((call) => {
    const ocp = document.target(call, 'ocpRef', ocps);
    if (!textOf(call, 'ocpRef'))
      document.fault(call, 'ocpRef', message('railml.attribute.missing'), message('railml.give-point'));
    const times = timesIn(call, scope);
    for (const other of all(call, 'times'))
      if (other !== times) document.omit(message('railml.omitted.scope', { scope: String(textOf(other, 'scope')) }));
    const [arrival, departure] = ['arrival', 'departure'].map((name) => {
      const time = document.value(
        times,
        name,
        (text) => parseClock(text.replace(/(Z|[+-]\d\d:\d\d)$/, '')),
        message('railml.give-time'),
      );
      if (/[Z+-]/.test(textOf(times, name) ?? '')) document.assume(message('railml.note.time-zones'));
      return time === undefined ? undefined : time + DAY * (dayOffset + (document.number(times, `${name}Day`) ?? 0));
    });
    const type = textOf(call, 'ocpType');
    const stands = arrival !== undefined && departure !== undefined && arrival !== departure;
    const isEnd = call === calls[0] || call === last(calls);
    const visit: Omit<Visit, 'ocp'> = {
      arrival,
      departure,
      stop: type === undefined ? stands || isEnd : type !== 'pass',
      minimumDwell: document.value(
        first(call, 'stopDescription/stopTimes'),
        'minimalTime',
        parseDuration,
        message('railml.give-duration'),
      ),
      trackId: textOf(call, 'trackRef'),
      trackName: textOf(call, 'trackInfo'),
      distance: document.number(first(call, 'sectionTT'), 'distance'),
      lineTrackIds: all(call, 'sectionTT/trackRef').map((track) => textOf(track, 'ref')),
    };
    return ocp ? [{ ocp, ...visit }] : [];
  });
}

/** Where one part ends and the next begins, the two rows are one visit. */
function append(visits: Visit[], next: Visit[]): void {
  for (const visit of next) {
    const before = visits.at(-1);
    if (before?.ocp !== visit.ocp) visits.push(visit);
    else
      Object.assign(before, {
        arrival: before.arrival ?? before.departure ?? visit.arrival,
        departure: visit.departure ?? before.departure,
        stop: before.stop || visit.stop,
        distance: visit.distance,
        lineTrackIds: visit.lineTrackIds,
        minimumDwell: before.minimumDwell ?? visit.minimumDwell,
      });
  }
}

/** Carries times over midnight where no day is given. Returns why the train cannot be used, if so. */
function settleTimes(visits: Visit[]): Message | undefined {
  if (visits.length < 2) return message('railml.omitted.trains.one-point');
  const [start, end] = [visits[0], last(visits)];
  start.departure ??= start.arrival;
  end.arrival ??= end.departure;
  if (start.departure === undefined || end.arrival === undefined) return message('railml.omitted.trains.untimed-end');
  if (start.departure < 0) return message('railml.omitted.trains.day-before');
  if (start.arrival !== undefined && (start.arrival < 0 || start.arrival > start.departure)) start.arrival = undefined;
  let previous = 0;
  for (const visit of visits) {
    for (const name of ['arrival', 'departure'] as const) {
      let time = visit[name];
      if (time === undefined) continue;
      if (previous - time > DAY / 2) time += DAY * Math.round((previous - time) / DAY);
      if (time < previous) return message('railml.omitted.trains.backwards');
      visit[name] = previous = time;
    }
  }
  return undefined;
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

export function readJourneys(
  document: RailmlDocument,
  ocps: Map<string | undefined, Ocp>,
  calendar: Map<XmlElement, OperatingDays>,
  day: number,
): Journey[] {
  const unique = uniqueNames();
  const idle = new Set(calendar.keys());
  const journeys = trainsOf(document, [...calendar.keys()]).flatMap(({ element, stretches }) => {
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
      const visits = visitsOf(document, parts[0], ocps, calendar.get(parts[0])?.dayOffset ?? 0);
      // Coupled parts share their times.
      for (const part of parts.slice(1)) part.children = part.children.filter((child) => child.name !== 'ocpsTT');
      if (pieces.length === 0 || last(pieces).visits.at(-1)?.ocp !== visits[0]?.ocp)
        pieces.push({ name, element, parts: [], visits: [] });
      last(pieces).parts.push(parts);
      append(last(pieces).visits, visits);
    }
    if (pieces.length > 1) document.assume(message('railml.note.split-train', { name }));
    return pieces.flatMap((piece) => {
      const reason = settleTimes(piece.visits);
      if (reason) document.omit(reason, name);
      return reason ? [] : [{ ...piece, name: unique(name) }];
    });
  });
  for (const part of idle) {
    document.omit(message('railml.omitted.idle-parts'));
    part.children = [];
  }
  return journeys;
}
