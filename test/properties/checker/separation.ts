// Rules that keep trains apart. Only the first trusts the engine's names for its resources.
import { groups, pairs, SLACK, timeAt } from './survey.js';

function* overlaps(spans) {
  let latest = { to: -Infinity };
  for (const span of spans.toSorted((a, b) => a.from - b.from)) {
    if (span.from < latest.to - SLACK && span.train !== latest.train) yield [latest, span];
    if (span.to > latest.to) latest = span;
  }
}

export function* resources({ trace }) {
  for (const [resource, held] of groups(trace.occupations, (own) => own.resource)) {
    for (const { train, from, to } of held)
      if (!(from <= to && to < Infinity)) yield `${train} holds ${resource} from ${from} to ${to} s`;
    for (const [first, second] of overlaps(held))
      yield `${first.train} and ${second.train} hold ${resource} at ${second.from} s`;
  }
}

/** The line between the ends of the two stations' tracks, in metres from the station left behind. */
function openLine({ section, from, to }) {
  const [start, end] = [from.station.half, section.length - to.station.half];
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

export function* lineTracks({ passages }) {
  for (const [section, legs] of passages) {
    const spans = legs
      .map((leg) => ({ leg, from: headPasses(leg, openLine(leg)[0]), to: tailPasses(leg, openLine(leg)[1]) }))
      .sort((a, b) => a.from - b.from);
    for (const [track, own] of groups(spans, ({ leg }) => leg.track)) {
      if (!(track <= section.tracks)) yield `${own[0].leg.journey.name} is on no track after ${own[0].leg.from.point}`;
      for (const [first, second] of pairs(own)) {
        if (first.leg.journey === second.leg.journey) continue;
        if (first.leg.sign === second.leg.sign) yield* following(first.leg, second.leg);
        else if (second.from < first.to - SLACK)
          yield `${first.leg.journey.name} meets ${second.leg.journey.name} beyond ${second.leg.from.point}`;
      }
    }
    const middle = section.length / 2;
    const abreast = legs.map((leg) => ({ from: headPasses(leg, middle), to: tailPasses(leg, middle) }));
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
        from: Math.min(from, arrival),
        to: Math.max(to, departure),
      };
    }),
  );
}

export function* stationTracks(survey) {
  const stays = staysOf(survey).filter(({ visit }) => !visit.station.isJunction);
  for (const [track, own] of groups(stays, ({ visit }) => `track ${visit.track} of ${visit.point}`)) {
    for (const [first, second] of overlaps(own)) yield `${first.train} and ${second.train} are on ${track}`;
  }
}

/** A train that stands on too short a track blocks the line track behind it. */
export function* fouling(survey) {
  for (const { journey, visit, behind } of staysOf(survey)) {
    if (!behind || visit.station.isJunction || journey.length <= visit.trackLength) continue;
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
