// Draws a page's pictures without a browser.
import { parseHTML } from 'linkedom';
import type { Showing } from '../../core/study/pictures/train-graph.js';
import type { PageData } from '../html/charts.js';
import { drawView } from './charts.js';
import { drawGraph, initialView } from './train-graph.js';

const escaped = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** linkedom's own serialiser writes HTML, which leaves some of the user's text unescaped for XML. */
function toXml(node: Node): string {
  if (node.nodeType !== node.ELEMENT_NODE) return escaped(node.textContent ?? '');
  const { localName, attributes, childNodes } = node as Element;
  const name = localName === 'clippath' ? 'clipPath' : localName;
  const written = [...attributes].map((attribute) => ` ${attribute.name}="${escaped(attribute.value)}"`).join('');
  return `<${name}${written}>${[...childNodes].map(toXml).join('')}</${name}>`;
}

export function svgFiles({ figures, graph, language }: PageData): Record<string, string> {
  const context = { document: parseHTML('<html></html>').document, language };
  const files: Record<string, string> = {};
  const add = (id: string, index: number, count: number, svg: SVGSVGElement): void => {
    svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
    files[`${id}${count > 1 ? `-${index + 1}` : ''}.svg`] = `${toXml(svg)}\n`;
  };
  for (const figure of figures)
    for (const [index, view] of figure.views.entries())
      add(figure.id, index, figure.views.length, drawView(figure, view, context));
  for (const line of graph?.data.lines.keys() ?? []) {
    if (!graph) break;
    for (const showing of Object.keys(graph.data.conflicts) as Showing[])
      add(
        `train-graph-${showing}`,
        line,
        graph.data.lines.length,
        drawGraph(graph, initialView(graph, line, showing), context).svg,
      );
  }
  return files;
}
