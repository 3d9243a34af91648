// The script of every page.
import { select } from 'd3';
import type { PageData } from '../html/charts.js';
import { drawView } from './charts.js';
import { GraphControls } from './graph-controls.js';

const data: PageData = JSON.parse(document.getElementById('data')?.textContent ?? '');
const context = { document, language: data.language };
const frameOf = (id: string): HTMLElement => document.querySelector(`[data-figure="${id}"]`) as HTMLElement;

function save(frame: HTMLElement): void {
  const text = new XMLSerializer().serializeToString(frame.querySelector('.picture > svg') as Element);
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([text], { type: 'image/svg+xml' }));
  link.download = `${frame.dataset.figure}.svg`;
  link.click();
}

/** Choosing a cell of the balance lists the trains behind it, and picks them out in the graph. */
function offerDrillDown(
  { header, cells }: NonNullable<PageData['drillDowns']>,
  graph: GraphControls | undefined,
): void {
  const onChoice = (cell: HTMLElement): void => {
    const wasChosen = cell.classList.contains('chosen');
    document.querySelector('.chosen')?.classList.remove('chosen');
    document.getElementById('drill-down')?.remove();
    const { title, line, guesses, rows, rest } = cells[Number(cell.dataset.cell)];
    graph?.highlight(wasChosen ? [] : rows.flatMap((row) => row.slice(0, 2)), line);
    if (wasChosen) return;
    cell.classList.add('chosen');
    const panel = select(document.createElement('div')).attr('id', 'drill-down').attr('role', 'status');
    panel.append('h3').text(title);
    for (const guess of guesses) panel.append('p').text(guess);
    const table = panel.append('table');
    for (const [index, row] of (rows.length > 0 ? [header, ...rows] : []).entries()) {
      const tr = table.append('tr');
      for (const [column, text] of row.entries())
        tr.append(index === 0 ? 'th' : 'td')
          .attr('class', column < 3 ? 'text' : 'number')
          .text(text);
    }
    panel.append('p').attr('class', 'note').text(rest);
    cell.closest('.wide')?.after(panel.node() as Element);
  };
  document.addEventListener('click', ({ target }) => {
    const cell = (target as Element).closest<HTMLElement>('[data-cell]');
    if (cell) onChoice(cell);
  });
}

for (const figure of data.figures) {
  const frame = frameOf(figure.id);
  const chooser = frame.querySelector('select');
  const show = (): void =>
    frame
      .querySelector('.picture')
      ?.replaceChildren(drawView(figure, figure.views[chooser?.selectedIndex ?? 0], context));
  chooser?.addEventListener('change', show);
  show();
}
const graph = data.graph && new GraphControls(frameOf('train-graph'), data.graph, context);
if (data.drillDowns) offerDrillDown(data.drillDowns, graph);
for (const frame of document.querySelectorAll<HTMLElement>('[data-figure]'))
  frame.querySelector('[name="export"]')?.addEventListener('click', () => save(frame));
