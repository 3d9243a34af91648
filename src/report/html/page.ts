import type { Scenario } from '../../core/model/scenario.js';
import { VERSION } from '../../core/study/version.js';
import type { Words } from '../language.js';
import { entriesShownIn, type Names, namesOf, titleOf } from '../names.js';
import type { PageData, View } from './charts.js';
import { type Content, html, list, Markup, note } from './markup.js';
import { STYLE } from './style.js';

/** Tells our pages from a user's file of the same name. */
export const GENERATOR = '<meta name="generator" content="knockon">';

/** Nothing can be fetched, whatever a user's text holds. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

/** Control characters as JSON escapes them or leaves them; and an escaped backslash, so that what follows it is not misread. */
const CONTROLS = /\\(?:[\\bfnrt]|u00[01].)|[\x7F-\x9F\uFFFE\uFFFF]/g;

/** SVG cannot hold control characters, even escaped. A replacer would be called for each of millions of numbers. */
const withoutControls = (data: PageData): string =>
  JSON.stringify(data).replace(CONTROLS, (found) => (found === '\\\\' ? found : ' '));

const termList = (facts: [string, Content][]): Markup =>
  html`<dl>${facts.map(([term, value]) => html`<dt>${term}</dt><dd>${value}</dd>`)}</dl>`;

/** One self-contained HTML file. Its text and tables need no script; its figures are drawn when it opens. */
export class Page {
  readonly data: PageData;
  private readonly sections: { id: string; heading: string; content: Content }[] = [];
  private opening: Content;
  private credits: [string, string][] = [];
  private names: Names = new Map();
  /** Those that have trains, in the order that gives them their colours in a run's pictures. */
  categories: string[] = [];

  constructor(
    readonly words: Words,
    private readonly kind: string,
    private title: string,
    private readonly subtitle = '',
  ) {
    this.data = { language: words.language, figures: [] };
  }

  /**
   * Takes from the scenarios their author and client, the names for a key to the codes, and a title in place of a
   * folder's name. `date` is written as YYYY-MM-DD.
   */
  about(scenarios: Scenario[], date?: string): this {
    const { say, language } = this.words;
    const all = (role: 'author' | 'client'): string =>
      [...new Set(scenarios.flatMap(({ origin }) => origin?.[role] ?? []))].join('; ');
    const dates = new Intl.DateTimeFormat(language === 'en' ? 'en-GB' : language, {
      dateStyle: 'long',
      timeZone: 'UTC',
    });
    const credits: [string, string][] = [
      [say('document.client'), all('client')],
      [say('document.author'), all('author')],
      [say('document.date'), date ? dates.format(new Date(date)) : ''],
    ];
    this.credits = credits.filter(([, value]) => value);
    this.names = namesOf(...scenarios);
    const inUse = scenarios.flatMap(({ categories, trains }) =>
      categories.filter(({ name }) => trains.some(({ category }) => category === name)),
    );
    this.categories = [...new Set(inUse.map(({ name }) => name))];
    if (this.title === scenarios[0].name) this.title = titleOf(scenarios[0]);
    return this;
  }

  /** The answer, which comes before all else. `tone` colours it. */
  verdict(tone: 'good' | 'doubtful' | 'bad', text: string, ...details: Content[]): void {
    this.opening = html`<section id="verdict" class="verdict ${tone}"><p class="answer">${text}</p>${details}</section>`;
  }

  section(id: string, heading: string, ...content: Content[]): void {
    this.sections.push({ id, heading, content });
  }

  /** With several views it gets a chooser. */
  figure(id: string, title: string, views: View[]): Markup {
    if (views.length === 0) return note(this.words.say('page.nothing-to-show'));
    this.data.figures.push({ id, title, views });
    const options = views.map(({ label }) => html`<option>${label}</option>`);
    return this.frame(id, views.length > 1 && html`<select name="view" aria-label="${title}">${options}</select>`);
  }

  /** The place of a picture, under its controls. */
  frame(id: string, controls: Content): Markup {
    const { say } = this.words;
    return html`<figure data-figure="${id}"><div class="controls">${controls}<button name="export">${say('page.save-svg')}</button></div>
<div class="picture"></div><noscript>${say('page.needs-script')}</noscript></figure>`;
  }

  /** The closing section: what the figures rest on. */
  basis(facts: [string, Content][], assumptions: string[], warnings: string[]): void {
    const { say } = this.words;
    this.section(
      'basis',
      say('heading.basis'),
      termList([...facts, ['knockon', VERSION]]),
      assumptions.length > 0 && [html`<h3>${say('heading.assumed')}</h3>`, list(assumptions)],
      warnings.length > 0 && [html`<h3 id="warnings">${say('heading.warnings')}</h3>`, list(warnings)],
    );
  }

  /** The names of the codes that still stand in the text or the pictures. */
  private key(): Content {
    const text = html`${this.opening}${this.sections.map(({ content }) => content)}`.text.replace(/<[^>]*>/g, ' ');
    const all = `${text} ${JSON.stringify(this.data.figures)}`;
    // A code that is also a category's counts only in a section's name or on an axis.
    const isShown = (code: string): boolean =>
      !this.categories.includes(code) ||
      [`–${code}`, `${code}–`, `"label":"${code}"}`].some((form) => all.includes(form));
    const entries = entriesShownIn(all, this.names)
      .filter(([code]) => isShown(code))
      .map(([code, name], index) => html`${index > 0 && ' · '}<b>${code}</b>\u00a0${name}`);
    return entries.length > 0 && html`<footer><h3>${this.words.say('document.key')}</h3>${note(entries)}</footer>`;
  }

  /** `script` is the bundle of charts/page.ts. */
  toHtml(script: string): string {
    const json = withoutControls(this.data).replaceAll('<', '\\u003c');
    return html`<!doctype html>
<html lang="${this.words.language}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}"><link rel="icon" href="data:,">${new Markup(GENERATOR)}
<title>${this.title} – ${this.kind}</title><style>${new Markup(STYLE)}</style></head>
<body><header><p class="kind">${this.kind}</p><h1>${this.title}</h1>${note(this.subtitle)}${this.credits.length > 0 && termList(this.credits)}</header>
${this.opening}
<nav>${this.sections.map(({ id, heading }) => html`<a href="#${id}">${heading}</a> `)}</nav>
${this.sections.map(({ id, heading, content }) => html`<section id="${id}"><h2>${heading}</h2>${content}</section>\n`)}${this.key()}
<script type="application/json" id="data">${new Markup(json)}</script>
<script>${new Markup(script)}</script></body></html>
`.text;
  }

  /** What the pictures are drawn from, as the page's script gets it. */
  drawingData(): PageData {
    return JSON.parse(withoutControls(this.data));
  }
}
