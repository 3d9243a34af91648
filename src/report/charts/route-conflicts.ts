import type { Schematic } from '../../core/analysis/routes/schematic.js';
import { type Drawing, fitted, WIDTH, widthOf } from './canvas.js';

export const [CROSSING, SHARING] = ['#c62828', '#b9b9b9'];
const CELL = 17;
const SIZE = 11;
const NAME_ROOM = 190;

/** The table of which routes conflict, from `top` down. Its columns go by the rows' numbers. Returns where it ends. */
export function drawConflicts(svg: Drawing, station: Schematic, trainsLabel: string, top: number): number {
  const { routes, compared, sharing, crossing } = station;
  if (compared.length === 0) return top;
  const names = compared.map((route) => fitted(routes[route].name, NAME_ROOM, SIZE));
  const nameRoom = Math.max(...names.map((name) => widthOf(name, SIZE))) + 32;
  const side = CELL * compared.length;
  const left = (WIDTH - side + nameRoom - 50) / 2;
  const table = svg
    .append('g')
    .attr('transform', `translate(${left},${top + CELL})`)
    .attr('font-size', SIZE);
  const write = (text: string | number, x: number, row: number, anchor: string): void => {
    const y = CELL * (row + 0.5);
    table.append('text').attr('x', x).attr('y', y).attr('dy', '0.35em').attr('text-anchor', anchor).text(text);
  };
  write(trainsLabel, side + 46, -1, 'end');
  compared.forEach((route, index) => {
    write(names[index], -24, index, 'end');
    write(index + 1, -5, index, 'end');
    write(index + 1, CELL * (index + 0.5), -1, 'middle');
    write(routes[route].trains, side + 46, index, 'end');
  });

  const cells = (pairs: number[][], shape: string): string =>
    pairs
      .flatMap((pair) => [pair, pair.toReversed()])
      .map((pair) => `M${pair.map((route) => CELL * compared.indexOf(route))}${shape}`)
      .join('');
  const lines = Array.from({ length: compared.length + 1 }, (_, index) => CELL * index);
  const draw = (path: string, fill: string, colour = 'none', width = 1): void => {
    table.append('path').attr('d', path).attr('fill', fill).attr('stroke', colour).attr('stroke-width', width);
  };
  const square = `h${CELL}v${CELL}h${-CELL}z`;
  draw(cells(sharing, square), SHARING);
  draw(cells(crossing, square), '#fbdcdc');
  draw(cells(crossing, `m${CELL / 2 - 4.5} ${CELL / 2}a4.5 4.5 0 0 0 9 0a4.5 4.5 0 0 0-9 0`), 'none', CROSSING, 2);
  draw(`M0 0L${side} ${side}${lines.map((at) => `M0 ${at}h${side}M${at} 0v${side}`).join('')}`, 'none', '#d8d8d8');
  return top + CELL + side + 8;
}
