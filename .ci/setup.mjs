// Installs and builds what is missing or stale, so that every npm script works in a fresh clone.
// It runs before any dependency exists, hence plain JavaScript.
import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

function run(command) {
  const PATH = `${join(process.cwd(), 'node_modules', '.bin')}${delimiter}${process.env.PATH}`;
  // Standard output is kept for the command that follows, such as `run --json`.
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2], env: { ...process.env, PATH } });
  if (status !== 0) process.exit(status ?? 1);
}

const modified = (path) => (existsSync(path) ? statSync(path).mtimeMs : 0);

// npm would report success, and leave the command as a link to a temporary clone that it then deletes.
const { npm_config_global, npm_config_install_links } = process.env;
if (
  npm_config_global === 'true' &&
  npm_config_install_links !== 'true' &&
  /_cacache.tmp.git-clone/.test(process.cwd())
) {
  console.error('To install from a git URL for all projects, use: npm install --global --install-links URL');
  process.exit(1);
}

const installed = existsSync('node_modules/typescript') && modified('node_modules/.package-lock.json');
const isFresh = installed && installed + 5000 >= modified('package-lock.json');
// npm runs --build-only after its own install, but `npm install --global <git URL>` leaves the compiler out.
if (process.argv.includes('--build-only') ? !existsSync('node_modules/typescript') : !isFresh) {
  run('npm ci --global=false --include=dev --ignore-scripts --no-audit --no-fund');
}

const stamp = 'node_modules/.knockon-built';
const sources = [
  'tsconfig.json',
  '.ci/bundle.mjs',
  '.ci/constants.mjs',
  '.ci/code-cache.mjs',
  '.ci/licences.mjs',
  '.ci/workbench.mjs',
  // The workbench holds the examples.
  ...['src', 'scenarios'].flatMap((folder) => [
    folder,
    ...readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
  ]),
];
if (!existsSync('dist/cli/main.js') || sources.some((source) => modified(source) > modified(stamp))) {
  rmSync(stamp, { force: true });
  rmSync('dist', { recursive: true, force: true });
  run('tsc');
  run('node .ci/constants.mjs');
  run('node .ci/bundle.mjs');
  run('node .ci/code-cache.mjs');
  run('node .ci/workbench.mjs');
  chmodSync('dist/cli/main.js', 0o755);
  writeFileSync(stamp, '');
}
