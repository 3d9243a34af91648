type Attributes = Record<string, string | number | undefined>;

const format = (value: string | number): string => (typeof value === 'number' ? `${Number(value.toFixed(2))}` : value);

/** Nothing is escaped: every id is made of numbers, never of a scenario's names. */
export function element(name: string, attributes: Attributes, children: string[] = []): string {
  const given = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : [` ${key}="${format(value)}"`],
  );
  const open = `<${name}${given.join('')}`;
  return children.length === 0 ? `${open}/>` : `${open}>\n${children.join('\n')}\n</${name}>`;
}

/** The attributes of each element of this name in one of SUMO's flat output files. */
export function elementsOf(xml: string, name: string): Record<string, string>[] {
  return [...xml.matchAll(new RegExp(`<${name} ([^>]*)>`, 'g'))].map(([, attributes]) =>
    Object.fromEntries([...attributes.matchAll(/(\w+)="([^"]*)"/g)].map(([, key, value]) => [key, value])),
  );
}
