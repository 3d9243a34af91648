import { getOrCreate } from '../../core/model/collections.js';
import type { Feed } from './feed.js';
import type { Link, Network } from './network.js';
import { distanceBetween, METRES_PER_DEGREE, type Place, type Position } from './stops.js';
import type { Trip } from './trips.js';

/** A shape that passes further from a stop than this says nothing about it. */
const GREATEST_OFFSET = 300;
/** A length along a shape counts between these multiples of the straight line. */
const PLAUSIBLE = { least: 0.9, most: 3 };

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

/** Gives links their length along the trips' shapes. Returns those that got one. */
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
        if (length >= PLAUSIBLE.least * link.length && length <= PLAUSIBLE.most * link.length)
          lengths.set(link, length);
      }
    }
  }
  for (const [link, length] of lengths) link.length = length;
  return new Set(lengths.keys());
}
