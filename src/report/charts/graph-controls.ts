import { drag, least, pointer, select } from 'd3';
import { formatClock } from '../../core/model/clock.js';
import type { Showing } from '../../core/study/pictures/train-graph.js';
import { type Context, WIDTH } from './canvas.js';
import {
  courseOf,
  type DrawnGraph,
  drawGraph,
  type Graph,
  type GraphView,
  initialView,
  isWithin,
} from './train-graph.js';

type Span = [number, number];

/** The closest and the widest look, in seconds and in kilometres. */
const EXTENTS = { time: [240, 3 * 86_400], km: [0.5, 5000] };
const ZOOM_STEP = 1.6;

/** Lets the reader move about in the train graph. */
export class GraphControls {
  private view: GraphView;
  private drawn: DrawnGraph;
  private readonly picture: HTMLElement;
  private readonly tooltip: HTMLElement;

  constructor(
    private readonly figure: HTMLElement,
    private readonly graph: Graph,
    private readonly context: Context,
  ) {
    this.picture = figure.querySelector('.picture') as HTMLElement;
    this.tooltip = select(figure).append('div').attr('class', 'tooltip').attr('hidden', '').node() as HTMLElement;
    this.view = this.chosenView();
    this.drawn = this.show({});

    this.control('line').addEventListener('change', () => this.show({ ...this.chosenView(), time: this.view.time }));
    this.control('showing').addEventListener('change', () => this.show({ showing: this.chosenView().showing }));
    this.control('stairways').addEventListener('change', () => this.show({ stairways: this.chosenView().stairways }));
    this.control('reset').addEventListener('click', () => this.show(this.chosenView()));
    for (const axis of ['time', 'km'] as const) {
      this.control(`${axis}-in`).addEventListener('click', () => this.zoom(axis, 1 / ZOOM_STEP));
      this.control(`${axis}-out`).addEventListener('click', () => this.zoom(axis, ZOOM_STEP));
    }
    this.picture.addEventListener('wheel', (event) => this.onWheel(event), { passive: false });
    this.picture.addEventListener('mousemove', (event) => this.onHover(event));
    this.picture.addEventListener('mouseleave', () => this.tooltip.toggleAttribute('hidden', true));
    select(this.picture).call(drag<HTMLElement, unknown>().on('drag', ({ dx, dy }) => this.pan(dx, dy)));
  }

  /** Picks out some trains on a line, and brings the first into sight; with none, shows all again. */
  highlight(trains: string[], line: number): void {
    if (line >= 0 && line !== this.view.line) {
      this.control('line').value = String(line);
      this.view = { ...this.chosenView(), time: this.view.time };
    }
    this.show({ highlighted: new Set(trains), ...this.sightOf(trains[0]) });
  }

  /** What must change for a train's run on this line to be seen. */
  private sightOf(name: string | undefined): Partial<GraphView> {
    const { trains, patterns } = this.graph.data;
    const train = trains.find((each) => each.name === name);
    const leg = train && patterns[train.pattern].legs.find(({ line }) => line === this.view.line);
    if (!train || !leg) return {};
    const course = courseOf(leg, train.times[this.view.showing] as number[]);
    const [time, km] = course[course.length >> 1];
    const about = (middle: number, [from, to]: Span): Span =>
      isWithin(middle, [from, to]) ? [from, to] : [middle - (to - from) / 2, middle + (to - from) / 2];
    return { time: about(time, this.view.time), km: about(km, this.view.km) };
  }

  private control(name: string): HTMLInputElement {
    return this.figure.querySelector(`[name="${name}"]`) as HTMLInputElement;
  }

  private chosenView(): GraphView {
    const view = initialView(this.graph, Number(this.control('line').value), this.control('showing').value as Showing);
    return { ...view, stairways: this.control('stairways').checked };
  }

  private show(change: Partial<GraphView>): DrawnGraph {
    this.view = { ...this.view, ...change };
    this.drawn = drawGraph(this.graph, this.view, this.context);
    this.picture.replaceChildren(this.drawn.svg);
    return this.drawn;
  }

  private zoom(axis: 'time' | 'km', factor: number, about = (this.view[axis][0] + this.view[axis][1]) / 2): void {
    const [from, to] = this.view[axis];
    const [closest, widest] = EXTENTS[axis];
    const limited = Math.min(widest, Math.max(closest, factor * (to - from))) / (to - from);
    this.show({ [axis]: [about + (from - about) * limited, about + (to - about) * limited] });
  }

  private pan(dx: number, dy: number): void {
    const scale = WIDTH / this.picture.clientWidth;
    const moved = ({ invert, range }: DrawnGraph['x'], by: number): Span =>
      range().map((pixel) => invert(pixel - by * scale)) as Span;
    // A line that is all in sight stays put, so that panning in time does not make it drift.
    const [low, high] = this.chosenView().km;
    const seesAll = this.view.km[0] <= low && this.view.km[1] >= high;
    this.show({ time: moved(this.drawn.x, dx), km: seesAll ? this.view.km : moved(this.drawn.y, dy) });
  }

  /** A plain wheel is left to scroll the page. */
  private onWheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    this.zoom('time', ZOOM_STEP ** (event.deltaY / 200), this.drawn.x.invert(pointer(event, this.drawn.svg)[0]));
  }

  private onHover(event: MouseEvent): void {
    const index = (event.target as Element).closest('[data-train]')?.getAttribute('data-train');
    this.tooltip.hidden = !index;
    if (!index) return;
    const { data, words } = this.graph;
    const { x, y, svg } = this.drawn;
    const [px, py] = pointer(event, svg);
    const train = data.trains[Number(index)];
    const times = train.times[this.view.showing] as number[];
    const { legs, points } = data.patterns[train.pattern];
    const events = legs
      .filter(({ line }) => line === this.view.line)
      .flatMap((leg) =>
        courseOf(leg, times).map(([time, km], step) => ({
          event: 2 * leg.first + step,
          distance: Math.hypot(x(time) - px, y(km) - py),
        })),
      );
    const arrival = (least(events, ({ distance }) => distance)?.event ?? 0) & ~1;
    const clocks = (events: number[]): string =>
      [...new Set(events.slice(arrival, arrival + 2))].map(formatClock).join(' – ');
    const late = ((times[arrival + 1] - train.times.planned[arrival + 1]) / 60).toLocaleString(this.context.language, {
      maximumFractionDigits: 1,
    });
    this.tooltip.textContent = [
      `${train.name} (${data.categories[train.category]})`,
      points[arrival / 2],
      `${words.planned}: ${clocks(train.times.planned)}`,
      ...(this.view.showing === 'planned' ? [] : [`${clocks(times)}, ${words.late.replace('{0}', late)}`]),
    ].join('\n');
    const [left, top] = pointer(event, this.figure);
    const isRight = left > this.figure.clientWidth / 2;
    select(this.tooltip)
      .style('left', `${isRight ? left - this.tooltip.offsetWidth - 12 : left + 12}px`)
      .style('top', `${top + 12}px`);
  }
}
