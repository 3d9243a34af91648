import { getOrCreate } from '../../core/model/collections.js';
import type { Feed } from './feed.js';
import type { Link, Network } from './network.js';
import { distanceBetween, METRES_PER_DEGREE, type Place, type Position } from './stops.js';
import type { Trip } from './trips.js';

/** A shape that passes further from a stop than this says nothing about it. */
const GREATEST_OFFSET = 300;
/** A length along a shape counts between these multiples of the straight line. */
const PLAUSIBLE = { least: 0.9, most: 3 };

/** What `shape_dist_traveled` may count, in metres: feet, metres, kilometres or miles. */
const UNITS = [0.3048, 1, 1000, 1609.344];
/** Stops lie a little off the track, so that the straight line may be this much the longer. */
const STRAIGHT_SHARE = 0.98;

/** How far along the shape lies its nearest spot to `place`. */
function positionAlong(shape: Position[], place: Place): number | undefined {
  const narrowing = Math.cos((place.latitude * Math.PI) / 180);
  const flat = ({ latitude, longitude }: Position): number[] => [
    (longitude - place.longitude) * narrowing * METRES_PER_DEGREE,
    (latitude - place.latitude) * METRES_PER_DEGREE,
  ];
  let nearest: { offset: number; index: number; share: number } | undefined;
  for (let index = 1; index < shape.length; index++) {
    const [[x, y], [nextX, nextY]] = [flat(shape[index - 1]), flat(shape[index])];
    const [dx, dy] = [nextX - x, nextY - y];
    const share = Math.min(1, Math.max(0, -(x * dx + y * dy) / (dx * dx + dy * dy) || 0));
    const offset = Math.sqrt((x + share * dx) ** 2 + (y + share * dy) ** 2);
    if (offset < (nearest?.offset ?? GREATEST_OFFSET)) nearest = { offset, index, share };
  }
  if (!nearest) return undefined;
  let along = nearest.share * distanceBetween(shape[nearest.index - 1], shape[nearest.index]);
  for (let index = 1; index < nearest.index; index++) along += distanceBetween(shape[index - 1], shape[index]);
  return along;
}

function readShapes(feed: Feed, wanted: Set<string>): Map<string, Position[]> {
  const shapes = new Map<string, (Position & { sequence: number })[]>();
  feed.each('shapes', (row) => {
    if (!wanted.has(row.cell('shape_id'))) return;
    getOrCreate(shapes, row.cell('shape_id'), () => []).push({
      latitude: feed.number(row, 'shape_pt_lat', -90, 90) ?? 0,
      longitude: feed.number(row, 'shape_pt_lon', -180, 180) ?? 0,
      sequence: feed.number(row, 'shape_pt_sequence', 0, Number.MAX_SAFE_INTEGER) ?? 0,
    });
  });
  feed.faults.throwIfAny();
  for (const shape of shapes.values()) shape.sort((a, b) => a.sequence - b.sequence);
  return shapes;
}

/** The lengths that stop_times.txt gives, in the least unit that makes them no shorter than the straight lines. */
function travelledLengths(trips: Trip[], network: Network): [Link, number][] {
  const travelled = new Map<Link, number>();
  for (const { times } of trips)
    for (const [index, { place, distance }] of times.slice(1).entries()) {
      const length = (distance ?? Number.NaN) - (times[index].distance ?? Number.NaN);
      const way = network.wayBetween(times[index].place, place);
      if (length > 0 && way.length === 1 && !travelled.has(way[0])) travelled.set(way[0], length);
    }
  const share =
    [...travelled.values()].reduce((sum, length) => sum + length, 0) /
    [...travelled.keys()].reduce((sum, link) => sum + link.length, 0);
  const unit = UNITS.find((metres) => metres * share >= STRAIGHT_SHARE);
  return unit ? [...travelled].map(([link, length]) => [link, length * unit]) : [];
}

const isPlausible = (link: Link, length: number): boolean =>
  length >= PLAUSIBLE.least * link.length && length <= PLAUSIBLE.most * link.length;

/** Gives links their length along the trips' shapes, or else by `shape_dist_traveled`. Returns those that got one. */
export function measureAlongShapes(feed: Feed, trips: Trip[], network: Network): Set<Link> {
  const lengths = new Map<Link, number>();
  const wanted = new Set(trips.map((trip) => trip.shape).filter(Boolean));
  const shapes = wanted.size > 0 ? readShapes(feed, wanted) : new Map<string, Position[]>();
  const tried = new Map<Position[], Set<Link>>();
  for (const trip of trips) {
    const shape = shapes.get(trip.shape);
    if (!shape) continue;
    const triedLinks = getOrCreate(tried, shape, () => new Set<Link>());
    for (const [index, { place }] of trip.times.slice(1).entries()) {
      for (const link of network.wayBetween(trip.times[index].place, place)) {
        if (lengths.has(link) || triedLinks.has(link)) continue;
        triedLinks.add(link);
        const [from, to] = link.ends.map((end) => positionAlong(shape, end) ?? Number.NaN);
        const length = Math.abs(to - from);
        if (isPlausible(link, length)) lengths.set(link, length);
      }
    }
  }
  for (const [link, length] of travelledLengths(trips, network))
    if (!lengths.has(link) && isPlausible(link, length)) lengths.set(link, length);
  for (const [link, length] of lengths) link.length = length;
  return new Set(lengths.keys());
}
