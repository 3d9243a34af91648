// Rules that keep trains apart. Only the first trusts the engine's names for its resources.
import { formationsOf } from './formations.js';
import { groups, pairs, placeAt, SLACK, THROAT_LENGTH, timeAt } from './survey.js';

function* overlaps(spans) {
  const sorted = spans.toSorted((a, b) => a.from - b.from);
  for (const [index, first] of sorted.entries())
    for (let next = index + 1; sorted[next]?.from < first.to - SLACK; next++)
      if (sorted[next].train !== first.train) yield [first, sorted[next]];
}

/** Trains may share only a station track, and `stationTracks` judges whether they should. */
export function* resources({ trace, journeys }) {
  const stationTracks = new Set(
    journeys.flatMap(({ visits }) => visits.map(({ point, track }) => `${point} track ${track}`)),
  );
  for (const [resource, held] of groups(trace.occupations, (own) => own.resource)) {
    for (const { train, from, to } of held)
      if (!(from <= to && to < Infinity)) yield `${train} holds ${resource} from ${from} to ${to} s`;
    for (const [first, second] of overlaps(held))
      if (
        !stationTracks.has(resource) ||
        !(second.beside?.includes(first.train) || first.beside?.includes(second.train))
      )
        yield `${first.train} and ${second.train} hold ${resource} at ${second.from} s`;
  }
}

/** The line between the ends of the two stations' tracks, or up to a halt, in metres from the station behind. */
function openLine(leg) {
  const { section, from, to } = leg;
  const start = from.station.isHalt ? placeAt(leg, from.departure) : from.station.half;
  const end = to.station.isHalt ? placeAt(leg, to.arrival) : section.length - to.station.half;
  return start < end ? [start, end] : [section.length / 2, section.length / 2];
}

const headPasses = (leg, place) => timeAt(leg.journey, leg.origin + place, true);
const tailPasses = (leg, place) => Math.min(leg.clearBy, timeAt(leg.journey, leg.origin + place + leg.journey.length));

function* following(leader, follower) {
  const [start, end] = openLine(follower);
  const names = `${follower.journey.name} behind ${leader.journey.name} after ${follower.from.point}`;
  for (const { distance, time } of follower.journey.moves) {
    const place = distance - follower.origin;
    if (place > start + 1 && place < end - 1 && time < tailPasses(leader, place) - SLACK) yield `${names} runs into it`;
  }
  for (const [signal, next] of pairs([...follower.journey.signals, { distance: Infinity }])) {
    const [place, limit] = [signal.distance - follower.origin, Math.min(end, next.distance - follower.origin)];
    if (limit > start + 1 && place < end - 1 && signal.time < tailPasses(leader, limit) - SLACK)
      yield `${names} is let into its block at ${signal.time} s`;
  }
}

/** A train that sets off from a halt has no need of the throat behind it, where an opposing one may still be. */
function clearedFor(first, second) {
  if (!second.leg.from.station.isHalt || first.leg.to.station.isHalt) return first.to;
  const halt = first.leg.section.length - openLine(second.leg)[0] + second.leg.journey.length;
  return Math.min(first.to, tailPasses(first.leg, Math.max(halt, openLine(first.leg)[1] - THROAT_LENGTH)));
}

/** A train that starts at a halt is on the line from when it is let onto it. */
const comesOnAt = (leg) =>
  leg.from.station.isHalt && leg === leg.journey.legs[0]
    ? Math.min(leg.from.arrival, leg.journey.signals[0]?.time ?? Infinity)
    : headPasses(leg, openLine(leg)[0]);

export function* lineTracks({ passages }) {
  for (const [section, legs] of passages) {
    const spans = legs
      .map((leg) => ({ leg, from: comesOnAt(leg), to: tailPasses(leg, openLine(leg)[1]) }))
      .sort((a, b) => a.from - b.from);
    for (const [track, own] of groups(spans, ({ leg }) => leg.track)) {
      if (!(track <= section.tracks)) yield `${own[0].leg.journey.name} is on no track after ${own[0].leg.from.point}`;
      for (const [first, second] of pairs(own)) {
        if (first.leg.journey === second.leg.journey) continue;
        if (first.leg.sign === second.leg.sign) yield* following(first.leg, second.leg);
        else if (second.from < clearedFor(first, second) - SLACK)
          yield `${first.leg.journey.name} meets ${second.leg.journey.name} beyond ${second.leg.from.point}`;
      }
    }
    const middle = section.length / 2;
    const isShort = (leg) =>
      (leg.from.station.isHalt && openLine(leg)[0] > middle) ||
      (leg.to.station.isHalt && openLine(leg)[1] < middle + leg.journey.length);
    const abreast = legs
      .filter((leg) => !isShort(leg))
      .map((leg) => ({ from: headPasses(leg, middle), to: tailPasses(leg, middle) }));
    for (const { from } of abreast) {
      if (abreast.filter((other) => other.from <= from && from < other.to - SLACK).length > section.tracks)
        yield `more trains than tracks are abreast between ${Object.keys(section.ends).join(' and ')} at ${from} s`;
    }
  }
}

/** From when the head comes onto a station track until the tail has left it. */
export function staysOf({ journeys }) {
  return journeys.flatMap((journey) =>
    journey.visits.map((visit, index) => {
      const [behind, ahead] = [journey.legs[index - 1], journey.legs[index]];
      const reach = visit.station.isExact ? visit.trackLength / 2 : 0;
      const from = behind ? headPasses(behind, behind.section.length - reach) : Infinity;
      const to = ahead ? tailPasses(ahead, reach) : -Infinity;
      const { arrival, departure } = visit;
      return {
        train: journey.name,
        journey,
        visit,
        behind,
        ahead,
        from: Math.min(from, arrival),
        to: Math.max(to, departure),
      };
    }),
  );
}

/** When the signal before the station was cleared for a train. One that starts there just appears. */
function letInAt({ journey, behind, from }) {
  const end = behind && behind.origin + behind.section.length - 1;
  return behind ? (journey.signals.findLast(({ distance }) => distance < end)?.time ?? from) : from;
}

/** At a reversal, the other end of the standing train becomes its head. */
const reverses = ({ journey, visit }) =>
  pairs(journey.moves.filter(({ time }) => time > visit.arrival - SLACK && time < visit.departure + SLACK)).some(
    ([before, after]) => Math.abs(after.distance - before.distance - journey.length) < 0.01,
  );

/** Why a second train may not be on a track with the first. `all` are those that are there as it comes. */
function whyNotShared(first, second, all, formations) {
  const [formation, other] = [first, second].map(({ visit }) => formations.get(visit));
  const isOneFormation = formation !== undefined && formation === other;
  if (isOneFormation && !second.behind) return undefined;
  const { trackRow, trackLength } = first.visit;
  if (!isOneFormation) {
    if (trackRow?.divided !== 'yes') return 'which is not divided';
    if (!first.visit.stops || !second.visit.stops) return 'though one does not stop';
    if (formation?.size > 2 || other?.size > 2) return 'though one splits or joins';
  }
  if (letInAt(second) < (first.behind ? first.visit.arrival : first.from) - SLACK)
    return 'before the first has stopped';
  // A turned set is one vehicle under two names.
  const present = all.filter(
    (stay) =>
      stay.behind ||
      !formations.has(stay.visit) ||
      !all.some((one) => one.behind && formations.get(one.visit) === formations.get(stay.visit)),
  );
  const lengthOf = (stays) => stays.reduce((sum, { journey }) => sum + journey.length, 0);
  if (lengthOf(present) > trackLength) return 'which is too short for them';
  const passengers = present.filter(({ journey }) => journey.category !== 'Pn');
  if (!isOneFormation && trackRow.platform_m > 0 && lengthOf(passengers) > trackRow.platform_m)
    return 'whose platform is too short for them';
  // The second stands between the first and the line that it came by.
  const isInTheWay =
    second.behind &&
    (first.ahead?.section === second.behind.section ||
      (first.behind?.section === second.behind.section && reverses(first)));
  if (isInTheWay && first.visit.departure < second.visit.departure) return 'and the first leaves through the second';
  const isBehind =
    first.behind &&
    second.behind?.section === first.behind.section &&
    first.ahead &&
    second.ahead?.section === first.ahead.section;
  if (isBehind && !isInTheWay && second.visit.departure < first.visit.departure)
    return 'and the second leaves through the first';
  return undefined;
}

export function* stationTracks(survey, { shunted }) {
  const stays = staysOf(survey).filter(({ visit }) => !visit.station.isJunction && !visit.station.isHalt);
  const formations = formationsOf(survey);
  // A formed train is there from when the last of its vehicles has come.
  for (const stay of stays.filter(
    ({ behind, visit, train }) => !behind && formations.has(visit) && !shunted?.includes(train),
  )) {
    const feeders = stays.filter(({ behind, visit }) => behind && formations.get(visit) === formations.get(stay.visit));
    stay.from = Math.min(stay.from, Math.max(...feeders.map(({ visit }) => visit.arrival)));
  }
  for (const [track, own] of groups(stays, ({ visit }) => `track ${visit.track} of ${visit.point}`)) {
    for (const [first, second] of overlaps(own)) {
      const all = own.filter(({ from, to }) => from <= second.from && second.from < to - SLACK);
      const reason = whyNotShared(first, second, all, formations);
      if (reason) yield `${first.train} and ${second.train} are on ${track}, ${reason}`;
    }
  }
}

/** A train that stands on too short a track blocks the line track behind it. */
export function* fouling(survey) {
  for (const { journey, visit, behind } of staysOf(survey)) {
    if (!behind || visit.station.isJunction || visit.station.isHalt || journey.length <= visit.trackLength) continue;
    if (visit.stops) yield `${journey.name} has its stop at ${visit.point} on a track that it does not fit`;
    if (visit.departure === visit.arrival) continue;
    for (const leg of survey.passages.get(behind.section).filter((own) => own.journey !== journey)) {
      if (leg.track !== behind.track) continue;
      const time = headPasses(leg, openLine(leg)[leg.sign === behind.sign ? 1 : 0]);
      if (time > visit.arrival && time < visit.departure)
        yield `${leg.journey.name} passes the tail of ${journey.name}, which sticks out of ${visit.point}`;
    }
  }
}
