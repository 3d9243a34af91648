import { type Selection, select } from 'd3';

/** Every picture is drawn this wide, and scaled to its page. */
export const WIDTH = 960;
export const FONT_SIZE = 13;
const FONT = 'Arial, "Liberation Sans", Helvetica, sans-serif';
const LEGEND_ROW = 19;

export interface Context {
  document: Document;
  language: string;
}

export type Drawing = Selection<SVGSVGElement, unknown, null, undefined>;

export function blankSvg({ document }: Context): Drawing {
  const svg = select(document.createElementNS('http://www.w3.org/2000/svg', 'svg'));
  svg.attr('font-family', FONT).attr('font-size', FONT_SIZE).attr('color', '#1c1c1c').attr('role', 'img');
  svg.append('rect').attr('width', '100%').attr('height', '100%').attr('fill', 'white');
  return svg;
}

export function finish(svg: Drawing, height: number, title: string): SVGSVGElement {
  svg.attr('viewBox', `0 0 ${WIDTH} ${height}`).attr('width', WIDTH).attr('height', height).attr('aria-label', title);
  return svg.node() as SVGSVGElement;
}

/** An upper estimate for Arial: pictures are also drawn where text cannot be measured. */
export function widthOf(text: string, size = FONT_SIZE): number {
  let width = 0;
  for (const character of text)
    width += /[ijlftrí .,:;!|'()/-]/.test(character)
      ? 0.34
      : /[mwMW@%…]/.test(character)
        ? 1
        : /\p{Ll}|[\d–]/u.test(character)
          ? 0.57
          : 0.76;
  return width * size;
}

/** Shortens text in the middle, as names often differ only at their ends. */
export function fitted(text: string, room: number, size = FONT_SIZE): string {
  const characters = [...text];
  let shown = text;
  for (let kept = Math.min(characters.length - 1, Math.ceil(room / 3)); kept > 1 && widthOf(shown, size) > room; kept--)
    shown = `${characters.slice(0, Math.ceil(kept / 2)).join('')}…${characters.slice(-Math.floor(kept / 2)).join('')}`;
  return shown;
}

export const widest = (texts: string[], most: number): number =>
  Math.min(
    most,
    texts.reduce((widest, text) => Math.max(widest, widthOf(text)), 0),
  );

/** The items whose labels can stand side by side; the earlier ones have the first choice. */
export function uncrowded<Item>(items: Item[], centre: (item: Item) => number, extent: (item: Item) => number): Item[] {
  const kept: Item[] = [];
  for (const item of items)
    if (kept.every((other) => Math.abs(centre(item) - centre(other)) >= (extent(item) + extent(other)) / 2))
      kept.push(item);
  return kept;
}

export interface LegendItem {
  label: string;
  colour: string;
  symbol?: 'box' | 'line' | 'dashed' | 'ring';
  opacity?: number;
}

/** Draws a legend from `top` down, inside the picture so that it is exported with it. Returns where it ends. */
export function drawLegend(svg: Drawing, items: LegendItem[], top: number): number {
  let [x, y] = [0, top];
  for (const { label, colour, symbol = 'box', opacity = 1 } of items) {
    const text = fitted(label, WIDTH / 2);
    const width = widthOf(text) + 40;
    if (x + width > WIDTH) [x, y] = [0, y + LEGEND_ROW];
    const item = svg.append('g').attr('transform', `translate(${x},${y + 10})`);
    item
      .append('path')
      .attr('d', symbol === 'ring' ? 'M9 0a5 5 0 0 0 10 0a5 5 0 0 0-10 0' : 'M2 0H22')
      .attr('fill', 'none')
      .attr('stroke', colour)
      .attr('stroke-opacity', opacity)
      .attr('stroke-width', symbol === 'box' ? 11 : 2)
      .attr('stroke-dasharray', symbol === 'dashed' ? '4 3' : null);
    item.append('text').attr('x', 27).attr('dy', '0.35em').text(text);
    x += width;
  }
  return items.length > 0 ? y + LEGEND_ROW + 2 : top;
}

export function drawHeading(svg: Drawing, text: string, top: number): number {
  svg
    .append('text')
    .attr('y', top + 15)
    .attr('font-weight', 'bold')
    .text(fitted(text, 0.9 * WIDTH));
  return top + 22;
}

/** Round clock times within a span, in seconds, about `count` of them. */
export function clockTicks([from, to]: [number, number], count: number): number[] {
  const step =
    60 * ([1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720].find((minutes) => 60 * minutes * count >= to - from) ?? 1440);
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, index) => (first + index) * step);
}
