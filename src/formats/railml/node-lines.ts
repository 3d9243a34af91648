// Joins the lines that meet only at a macroscopic node, which says nothing of their direction or mileage.
import { groupBy, last } from '../../core/model/collections.js';
import { all } from './document.js';
import type { Journey } from './journeys.js';
import type { Ocp } from './ocps.js';
import type { RailmlLine } from './topology.js';

function moved(line: RailmlLine, sign: number, shift: number): RailmlLine {
  const move = (position: number): number => shift + sign * position;
  const points = line.points.map(({ ocp, position }) => ({ ocp, position: move(position) }));
  return {
    ...line,
    points: sign > 0 ? points : points.reverse(),
    tracks: line.tracks.map((placed) => ({
      ...placed,
      offset: move(placed.offset),
      sign: sign * placed.sign,
      part: placed.part?.map(move).sort((a, b) => a - b),
    })),
  };
}

const reversed = (line: RailmlLine): RailmlLine =>
  moved(line, -1, line.points[0].position + last(line.points).position);

const hasNodes = ({ tracks }: RailmlLine): boolean =>
  tracks.some(({ track }) =>
    ['trackBegin', 'trackEnd'].some((end) => all(track.element, `trackTopology/${end}/macroscopicNode`).length > 0),
  );

/** Where more than two lines end, those that the most trains run through become one. */
export function joinAtNodes(lines: RailmlLine[], journeys: Journey[]): RailmlLine[] {
  const passages = groupBy(
    journeys.flatMap(({ visits }) =>
      visits.map(({ ocp }, index) => ({ ocp, sides: [visits[index - 1]?.ocp, visits[index + 1]?.ocp] })),
    ),
    ({ ocp }) => ocp,
  );
  const result = [...lines];
  const open = new Set(lines.filter((line) => !line.name && hasNodes(line)));
  const endsOf = ({ points }: RailmlLine): Ocp[] => [points[0].ocp, last(points).ocp];
  const has = ({ points }: RailmlLine, place?: Ocp): boolean => points.some(({ ocp }) => ocp === place);
  for (const node of new Set([...open].flatMap(endsOf))) {
    const ending = [...open].filter((line) => endsOf(line).includes(node));
    const [best] = ending
      .flatMap((one, index) => ending.slice(index + 1).map((other) => ({ one, other })))
      .filter(({ one, other }) => one.points.every(({ ocp }) => ocp === node || !has(other, ocp)))
      .map(({ one, other }) => ({
        one,
        other,
        trains: (passages.get(node) ?? []).filter(({ sides }) =>
          [one, other].every((line) => sides.some((side) => has(line, side))),
        ).length,
      }))
      .sort((a, b) => b.trains - a.trains);
    if (!best || (ending.length > 2 && best.trains === 0)) continue;
    const [head, tail] = best.one.points[0].ocp === node ? [best.other, best.one] : [best.one, best.other];
    const before = last(head.points).ocp === node ? head : reversed(head);
    const onward = tail.points[0].ocp === node ? tail : reversed(tail);
    const after = moved(onward, 1, last(before.points).position - onward.points[0].position);
    const line = {
      name: '',
      points: [...before.points, ...after.points.slice(1)],
      tracks: [...before.tracks, ...after.tracks],
    };
    result[result.indexOf(best.one)] = line;
    result.splice(result.indexOf(best.other), 1);
    open.add(line).delete(best.one);
    open.delete(best.other);
  }
  return result;
}
