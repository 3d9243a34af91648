// Writes the JSON Schema of scenario.yaml again, after a change to the settings.
import { writeFileSync } from 'node:fs';
import { SCHEMA_FILE } from '../src/input/examples.js';
import { settingsJsonSchema } from '../src/input/settings-schema.js';

writeFileSync(new URL(`../${SCHEMA_FILE}`, import.meta.url), `${JSON.stringify(settingsJsonSchema(), null, 2)}\n`);
