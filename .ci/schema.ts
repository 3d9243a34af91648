// Writes the JSON Schema of scenario.yaml again, after a change to the settings.
import { writeFileSync } from 'node:fs';
import { settingsJsonSchema } from '../src/formats/scenario/settings-schema.js';
import { SCHEMA_FILE } from '../src/node/examples.js';

writeFileSync(new URL(`../${SCHEMA_FILE}`, import.meta.url), `${JSON.stringify(settingsJsonSchema(), null, 2)}\n`);
