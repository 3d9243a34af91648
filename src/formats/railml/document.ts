import { getOrCreate, listUpTo } from '../../core/model/collections.js';
import { FaultList, InputError } from '../../core/model/faults.js';
import type { XmlElement } from '../bytes/xml.js';
import { parseDay } from '../tables/days.js';

const MOST_NAMED = 20;

/** The elements at a path such as `tracks/track`, which thereby count as read. */
export function all(parent: XmlElement | undefined, path: string): XmlElement[] {
  let found = parent ? [parent] : [];
  for (const name of path.split('/')) {
    found = found.flatMap(({ children }) => children.filter((child) => child.name === name));
    for (const element of found) element.read = true;
  }
  return found;
}

export const first = (parent: XmlElement | undefined, path: string): XmlElement | undefined => all(parent, path)[0];

/** The first of these attributes that is filled in. */
export function textOf(element: XmlElement | undefined, ...names: string[]): string | undefined {
  return names.map((name) => element?.attributes[name]?.replace(/\s+/g, ' ').trim()).find(Boolean);
}

export const isTrue = (element: XmlElement | undefined, name: string): boolean =>
  ['true', '1'].includes(textOf(element, name) ?? '');

export const byId = (elements: XmlElement[]): Map<string | undefined, XmlElement> =>
  new Map(elements.map((element) => [textOf(element, 'id') ?? '', element]));

/** Gives out each name once, adding a number to a repeat. */
export function uniqueNames(): (wanted: string) => string {
  const taken = new Set<string>();
  const repeats = new Map<string, number>();
  return (wanted) => {
    let name = wanted;
    while (taken.has(name)) {
      repeats.set(wanted, (repeats.get(wanted) ?? 1) + 1);
      name = `${wanted}-${repeats.get(wanted)}`;
    }
    taken.add(name);
    return name;
  };
}

export const listed = (names: string[]): string => listUpTo(MOST_NAMED, names);

/** A railML file being read: its faults, and what is assumed and left out on the way. */
export class RailmlDocument {
  readonly faults = new FaultList();
  readonly assumptions = new Set<string>();
  private readonly omitted = new Map<string, { count: number; names: string[] }>();

  constructor(
    readonly file: string,
    readonly root: XmlElement,
  ) {
    const version = textOf(root, 'version') ?? '';
    const refuse = (problem: string, cure: string): InputError => new InputError([{ file, problem, cure }]);
    if (root.name.toLowerCase() !== 'railml')
      throw refuse(`this is not railML: it starts with <${root.name}>`, 'Give a railML 2 file');
    // Only railML 3 spells its root with capitals.
    const major = /^\d+/.exec(version)?.[0] ?? (root.name === 'railML' ? '3' : '2');
    if (major !== '2')
      throw refuse(`this is railML ${version || major}, and only railML 2 is read`, 'Export it as railML 2.0 to 2.5');
  }

  fault(element: XmlElement, attribute: string, problem: string, cure: string): undefined {
    this.faults.add(
      { file: this.file, row: element.row },
      undefined,
      `${attribute} of <${element.name}> ${problem}`,
      cure,
    );
  }

  /** An attribute as `parse` reads it; a fault if it cannot. */
  value<Value>(
    element: XmlElement | undefined,
    name: string,
    parse: (text: string) => Value | undefined,
    cure: string,
  ): Value | undefined {
    const text = textOf(element, name);
    if (!element || text === undefined) return undefined;
    return parse(text) ?? this.fault(element, name, `cannot be "${text}"`, cure);
  }

  number(element: XmlElement | undefined, name: string): number | undefined {
    const parse = (text: string): number | undefined =>
      /^[+-]?(\d{1,12}\.?\d*|\.\d+)(e[+-]?\d)?$/i.test(text) ? Number(text) : undefined;
    return this.value(element, name, parse, 'Give a number with a decimal point');
  }

  day(element: XmlElement | undefined, name: string): number | undefined {
    return this.value(element, name, (text) => parseDay(text.slice(0, 10)), 'Give a date such as 2025-03-18');
  }

  /** What an attribute refers to; a fault if the file lacks it. */
  target<Target>(
    element: XmlElement | undefined,
    name: string,
    known: Map<string | undefined, Target>,
  ): Target | undefined {
    const id = textOf(element, name);
    if (!element || id === undefined) return undefined;
    return known.get(id) ?? this.fault(element, name, `names "${id}", which is not in the file`, 'Export that too');
  }

  omit(kind: string, name?: string): void {
    const entry = getOrCreate(this.omitted, kind, () => ({ count: 0, names: [] }));
    entry.count++;
    if (name !== undefined) entry.names.push(name);
  }

  /** What was passed over for a reason, then the elements that were never read. */
  omissions(): string[] {
    const unread = new Map<string, number>();
    const visit = (element: XmlElement): void => {
      if (element.name === 'metadata') return;
      const isList = Object.keys(element.attributes).length === 0 && element.children.length > 0;
      if (element === this.root || element.read || isList) element.children.forEach(visit);
      else unread.set(element.name, (unread.get(element.name) ?? 0) + 1);
    };
    visit(this.root);
    const counts = [...unread].sort(([, a], [, b]) => b - a).map(([name, count]) => `${name} ${count}`);
    return [
      ...[...this.omitted].map(
        ([kind, { count, names }]) => `${kind}: ${count}${names.length ? ` (${listed(names)})` : ''}.`,
      ),
      ...(counts.length > 0 ? [`Elements that are not read, with all that they hold: ${counts.join(', ')}.`] : []),
    ];
  }
}
