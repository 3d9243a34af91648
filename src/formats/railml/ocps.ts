import { message } from '../../core/messages/message.js';
import { all, byId, first, listed, type RailmlDocument, textOf, uniqueNames } from './document.js';

/** An operation control point. */
export interface Ocp {
  code: string;
  name?: string;
  kind: 'station' | 'junction' | 'halt';
  isTyped: boolean;
}

const KINDS = new Map<string | undefined, Ocp['kind']>([
  ['stoppingPoint', 'halt'],
  ['junction', 'junction'],
  ['crossover', 'junction'],
  ['blockPost', 'junction'],
  ['blockSignal', 'junction'],
]);

/** The points by their ids. The id of a part of a station gives the whole station. */
export function readOcps(document: RailmlDocument): Map<string | undefined, Ocp> {
  const unique = uniqueNames();
  const elements = all(document.root, 'infrastructure/operationControlPoints/ocp');
  const ocps = new Map<string | undefined, Ocp>(
    elements.map((element) => {
      const designator = textOf(first(element, 'designator'), 'entry');
      // railML 2.0 and 2.1 misspell the abbreviation.
      const code =
        textOf(element, 'code', 'abbrevation', 'abbreviation') ?? designator ?? textOf(element, 'name', 'id');
      const type = textOf(first(element, 'propOperational'), 'operationalType');
      const ocp: Ocp = {
        code: unique(code ?? 'point'),
        name: textOf(element, 'name'),
        kind: KINDS.get(type) ?? 'station',
        isTyped: type !== undefined,
      };
      return [textOf(element, 'id') ?? '', ocp];
    }),
  );
  const elementsById = byId(elements);
  const parts: string[] = [];
  const wholes = new Map(ocps);
  for (const [id, element] of elementsById) {
    const ancestors = new Set([element]);
    let top = element;
    for (top of ancestors) ancestors.add(elementsById.get(textOf(top, 'parentOcpRef')) ?? top);
    // Points that are each other's parents stay apart.
    if (top === element || elementsById.has(textOf(top, 'parentOcpRef'))) continue;
    const whole = ocps.get(textOf(top, 'id')) as Ocp;
    parts.push(`${ocps.get(id)?.code} → ${whole.code}`);
    wholes.set(id, whole);
  }
  if (parts.length > 0) document.assume(message('railml.note.station-parts', { parts: listed(parts) }));
  return wholes;
}
