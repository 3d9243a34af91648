import { all, first, type RailmlDocument, textOf, uniqueNames } from './document.js';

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

/** The points by their ids. */
export function readOcps(document: RailmlDocument): Map<string | undefined, Ocp> {
  const unique = uniqueNames();
  const elements = all(document.root, 'infrastructure/operationControlPoints/ocp');
  return new Map(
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
}
