// Gives each built module of the engine its own copy of the numbers that it imports. The JavaScript engine folds a
// module's own constants into its code, but loads and checks an imported one at every use, which took 5 % of the time.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const FOLDERS = ['dispatch', 'dynamics', 'engine', 'signalling'].map((name) => join('dist/core', name));
const IMPORT = /^import \{([^}]*)\} from '(\.[^']*)';$/gm;

for (const folder of FOLDERS) {
  for (const name of readdirSync(folder, { recursive: true }).filter((own) => own.endsWith('.js'))) {
    const file = join(folder, name);
    let code = readFileSync(file, 'utf8');
    for (const [line, list, from] of [...code.matchAll(IMPORT)]) {
      const exported = await import(new URL(from, pathToFileURL(file)).href);
      const names = list.split(',').map((own) => own.trim());
      const numbers = names.filter((own) => typeof exported[own] === 'number');
      const others = names.filter((own) => !numbers.includes(own));
      const copies = numbers.map((own) => ` const ${own} = ${exported[own]};`);
      code = code.replace(line, () => `import { ${others.join(', ')} } from '${from}';${copies.join('')}`);
    }
    writeFileSync(file, code);
  }
}
