// Finds room for the names in a train graph.
import { pairs, range, sum } from 'd3';
import { widthOf } from './canvas.js';

export type Pixel = [number, number];

export const NAME_SIZE = 11;
/** A name may lie along a path that strays from a straight line by so many pixels, over so many corners. */
const MOST_BEND = 4;
const MOST_CORNERS = 10;
/** In pixels: from a path to the middle of its name, and the grid on which paths are remembered. */
const OFFSET = 9;
const CELL = 4;
/** In fewer pixels than these, a straight has no room for more than one place. */
const SPACING = 20;

const cellOf = (x: number, y: number): number => 4096 * Math.floor(x / CELL) + Math.floor(y / CELL);

/** The stretches of a path that look straight, such as over a halt: the longest from each of its corners. */
function straightsOf(pixels: Pixel[]): [Pixel, Pixel][] {
  return pixels.slice(0, -1).map(([x1, y1], first) => {
    const isStraight = (final: number): boolean => {
      const [dx, dy] = [pixels[final][0] - x1, pixels[final][1] - y1];
      const most = MOST_BEND * Math.hypot(dx, dy);
      return pixels.slice(first, final).every(([px, py]) => Math.abs((px - x1) * dy - (py - y1) * dx) <= most);
    };
    let final = first + 1;
    while (final + 1 < pixels.length && final - first < MOST_CORNERS && isStraight(final + 1)) final++;
    return [pixels[first], pixels[final]];
  });
}

/**
 * Puts each name beside its path, where it touches no other name and nothing `taken`, and covers least of any path:
 * at a crossing it could be either train's. A name that finds no room is left out.
 */
export function placeNames<Path extends { text: string; pixels: Pixel[] }>(
  paths: Path[],
  [[left, right], [top, bottom]]: number[][],
  taken: Pixel[],
): { path: Path; centre: Pixel; angle: number }[] {
  const isInside = ([x, y]: Pixel): boolean => x > left + 8 && x < right - 8 && y > top + 8 && y < bottom - 8;
  /** Points along a straight, so many pixels apart, as far as they are in sight. */
  const along = ([[x1, y1], [x2, y2]]: [Pixel, Pixel], step: number): Pixel[] => {
    const count = Math.ceil(Math.hypot(x2 - x1, y2 - y1) / step);
    if (Math.max(x1, x2) < left || Math.min(x1, x2) > right || Math.max(y1, y2) < top || Math.min(y1, y2) > bottom)
      return [];
    return range(0.5, count)
      .map((index): Pixel => [x1 + ((x2 - x1) * index) / count, y1 + ((y2 - y1) * index) / count])
      .filter(isInside);
  };
  const inked = new Set(
    paths.flatMap(({ pixels }) =>
      pairs(pixels).flatMap((piece) => along(piece, CELL / 2).map(([x, y]) => cellOf(x, y))),
    ),
  );
  const isFree = ([x, y]: Pixel): boolean =>
    taken.every(([ox, oy]) => (x - ox) ** 2 + (y - oy) ** 2 > (NAME_SIZE + 3) ** 2);

  return paths.flatMap((path) => {
    const width = widthOf(path.text, NAME_SIZE);
    const count = Math.ceil(width / 6);
    let reach = 0;
    const places = straightsOf(path.pixels).flatMap(([[x1, y1], [x2, y2]]) => {
      const length = Math.hypot(x2 - x1, y2 - y1);
      // A straight within the one before offers nothing new.
      if (y1 === y2 || length < width / 2 || x2 === reach) return [];
      reach = x2;
      const [dx, dy] = [(x2 - x1) / length, (y2 - y1) / length];
      return along(
        [
          [x1, y1],
          [x2, y2],
        ],
        SPACING,
      ).flatMap(([x, y]) =>
        [OFFSET, -OFFSET].map((side) => {
          const centre: Pixel = [x + side * dy, y - side * dx];
          const covered = range(count + 1).map((index): Pixel => {
            const by = width * (index / count - 0.5);
            return [centre[0] + by * dx, centre[1] + by * dy];
          });
          const hidden = sum(covered, ([px, py]) =>
            sum([-4, 0, 4], (by) => Number(inked.has(cellOf(px + by * dy, py - by * dx)))),
          );
          const overhang = Math.max(0, Math.hypot(x - (x1 + x2) / 2, y - (y1 + y2) / 2) + (width - length) / 2);
          const cost = hidden + overhang / CELL + (side < 0 ? 1.5 : 0);
          return { centre, covered, cost, angle: (Math.atan2(dy, dx) * 180) / Math.PI };
        }),
      );
    });
    const best = places
      .sort((a, b) => a.cost - b.cost)
      .find(({ covered }) => covered.every(isInside) && covered.every(isFree));
    if (!best) return [];
    taken.push(...best.covered);
    return [{ path, centre: best.centre, angle: best.angle }];
  });
}
