// Rules for the moves through throats, from the lie of the tracks or the route table. They read no resource of a throat.
import { groups, SLACK, THROAT_LENGTH, timeAt } from './survey.js';

/** The sections that meet a point, and whether each `leads` up or down its own line from there. */
export function armsAt(sections, point) {
  return sections
    .filter(({ ends }) => point in ends)
    .map((section) => {
      const neighbour = Object.keys(section.ends).find((end) => end !== point);
      return { section, neighbour, leads: section.ends[neighbour] > section.ends[point] ? 'up' : 'down' };
    });
}

/**
 * The end of the point at which a line track lies, and its place from the left there, looking up the main line.
 * Undefined where the tables leave that to a guess.
 */
function mouthOf({ tables, sections }, point, { section, track }) {
  const arms = armsAt(sections, point);
  const lines = [...groups(arms, (arm) => arm.section.line).values()];
  const mains = lines.length === 1 ? lines : lines.filter((ofLine) => ofLine.length === 2);
  if (mains.length !== 1) return undefined;
  const arm = arms.find((other) => other.section === section);
  if (mains[0].includes(arm)) return { section, end: arm.leads, place: track };
  const { hand, side, flyover } = tables.points.find((row) => row.point === point && row.line === section.line);
  if (!hand || !side) return undefined;
  const place = (hand === 'left' ? -10 : 10) + (arm.leads === side ? track : -track);
  return { section, end: side, place, hand, flies: flyover === 'yes' };
}

/** Which of two line tracks lies further right. NaN for two branches on one hand, whose order no table gives. */
const orderOf = (one, other) =>
  one.section !== other.section && one.hand && one.hand === other.hand ? Number.NaN : one.place - other.place;

/** From when the head reaches `from` until the tail has passed `to`, in metres along a leg. */
function spanOf({ journey, origin }, from, to) {
  return { from: timeAt(journey, origin + from, true), to: timeAt(journey, origin + to + journey.length) };
}

/** Every move into or out of a station whose signals stand where they do by default. */
export function stationMoves({ journeys, tables }) {
  return journeys.flatMap(({ legs }) =>
    legs.flatMap((leg) =>
      [leg.from, leg.to]
        .filter(({ station }) => station.isExact)
        .map((visit) => {
          const { point, station, track } = visit;
          const isIn = visit === leg.to;
          const start = isIn ? leg.section.length - station.half - THROAT_LENGTH : station.half;
          const [near, far] = isIn ? ['to', 'from'] : ['from', 'to'];
          const route = tables.routes?.find(
            (row) =>
              row.point === point &&
              row[near] === point &&
              row[`${near}_track`] === track &&
              row[far] in leg.section.ends &&
              Number(row[`${far}_track`] || 1) === leg.track &&
              (row[`${far}_line`] || leg.section.line) === leg.section.line,
          );
          return { leg, visit, isIn, start, end: start + THROAT_LENGTH, route };
        }),
    ),
  );
}

function* together(moves) {
  const sorted = moves.toSorted((a, b) => a.from - b.from);
  for (const [index, one] of sorted.entries())
    for (let next = index + 1; sorted[next]?.from < one.to - SLACK; next++)
      if (sorted[next].leg.journey !== one.leg.journey) yield [one, sorted[next]];
}

const hasTable = ({ tables }, point) => tables.routes?.some((row) => row.point === point);
const timed = (move) => ({ ...move, ...spanOf(move.leg, move.start + 1, move.end - 1) });
const namesOf = (one, other) => `${one.leg.journey.name} and ${other.leg.journey.name}`;

/** Two paths meet if they share an end, or, on one level, if they change sides between their ends. */
const meet = (first, second, flies) => first === 0 || second === 0 || (first * second < 0 && !flies);

function* atStations(survey) {
  const moves = stationMoves(survey).flatMap((move) => {
    const { point, station, track } = move.visit;
    const mouth = !hasTable(survey, point) && mouthOf(survey, point, move.leg);
    const place = station.tracks.length ? station.tracks.findIndex((row) => row.track === track) : Number(track);
    return mouth ? [{ ...timed(move), mouth, place }] : [];
  });
  for (const [throat, through] of groups(moves, ({ visit, mouth }) => `${mouth.end} throat of ${visit.point}`))
    for (const [one, other] of together(through))
      if (meet(orderOf(one.mouth, other.mouth), one.place - other.place, one.mouth.flies || other.mouth.flies))
        yield `${namesOf(one, other)} cross in the ${throat} at ${other.from} s`;
}

function* atJunctions(survey) {
  const moves = survey.journeys.flatMap(({ legs }) =>
    legs.slice(1).flatMap((leg, index) => {
      const { point, station } = leg.from;
      if (!station.isJunction || hasTable(survey, point)) return [];
      const mouths = [legs[index], leg].map((side) => mouthOf(survey, point, side));
      const [down, up] = ['down', 'up'].map((end) => mouths.find((mouth) => mouth?.end === end));
      return down && up ? [{ leg, down, up, flies: down.flies || up.flies, ...spanOf(leg, 1, -1) }] : [];
    }),
  );
  for (const [point, over] of groups(moves, ({ leg }) => leg.from.point))
    for (const [one, other] of together(over))
      if (meet(orderOf(one.down, other.down), orderOf(one.up, other.up), one.flies || other.flies))
        yield `${namesOf(one, other)} cross at the junction ${point} at ${other.from} s`;
}

export function* throats(survey) {
  yield* atStations(survey);
  yield* atJunctions(survey);
}

const wordsOf = (text) => (text ?? '').split(/[ ,;]+/).filter(Boolean);
const bars = (one, other) =>
  wordsOf(one.conflicts).includes(other.route) ||
  wordsOf(one.elements).some((element) => wordsOf(other.elements).includes(element));

export function* routeTables(survey) {
  const moves = stationMoves(survey).filter(({ visit }) => hasTable(survey, visit.point));
  for (const { leg, visit, route } of moves)
    if (!route) yield `${leg.journey.name} takes a route that ${visit.point} does not have`;
  const routed = moves.filter(({ route }) => route).map(timed);
  for (const [point, through] of groups(routed, ({ visit }) => visit.point))
    for (const [one, other] of together(through))
      if (bars(one.route, other.route) || bars(other.route, one.route))
        yield `${namesOf(one, other)} are on conflicting routes of ${point} at ${other.from} s`;
}
