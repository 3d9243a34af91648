// Bundles the command, and the code that draws charts: page.js for the browser, inlined in every page, and svg.cjs for Node.
// The charting libraries thus travel inside the build, and are no runtime dependencies.
import { appendFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { licencesOf } from './licences.mjs';

const notices = ({ inputs }) => `/*\n${licencesOf(Object.keys(inputs)).replace(/\*\/|<|https?:\/\//g, '')}*/\n`;

for (const [name, options] of [
  ['page', { format: 'iife', target: 'es2022' }],
  ['svg', { format: 'cjs', platform: 'node', external: ['canvas'] }],
]) {
  const outfile = `dist/report/${name}.${options.format === 'cjs' ? 'cjs' : 'js'}`;
  const entryPoints = [`src/report/charts/${name}.ts`];
  const { metafile } = await build({ entryPoints, outfile, bundle: true, minify: true, metafile: true, ...options });
  appendFileSync(outfile, notices(metafile));
}
rmSync('dist/report/charts', { recursive: true, force: true });

// The command starts in half the time from one file as from its hundreds of modules. The packages that the engine
// computes with stay outside, so that it uses the same ones as its worker threads. Any release gives the same SHA-256.
const { NUMERIC_PACKAGES } = await import('../dist/node/checkpoint/build.js');
const external = [...NUMERIC_PACKAGES.filter((name) => name !== '@noble/hashes'), 'piscina', 'bullmq', 'ioredis'];

/** A package's functions and classes, each of which loads the package when it is first called. */
async function onFirstUse(name) {
  const exported = Object.entries(await import(name)).filter(([, value]) => typeof value === 'function');
  return `let loaded;
    const call = (key, args, isNew) => ((loaded ??= require('${name}')), isNew ? new loaded[key](...args) : loaded[key](...args));
    ${exported.map(([key]) => `export function ${key}(...args) { return call('${key}', args, new.target); }`).join('\n')}`;
}

/** What stands in for an import in the bundle: its name, by whom it is imported, and the code. */
const STAND_INS = [
  // Commander would load all of Node's networking, for subcommands that are programs of their own. We have none.
  [/^node:child_process$/, /node_modules.commander/, 'module.exports = {};'],
  [
    /^@noble.hashes.sha2.js$/,
    /./,
    `import { createHash } from 'node:crypto';
     export const sha256 = (bytes) => createHash('sha256').update(bytes).digest();`,
  ],
  // Many commands never need these.
  [
    /^jstat$/,
    /./,
    `let loaded; export default new Proxy({}, { get: (_, key) => (loaded ??= require('jstat'))[key] });`,
  ],
  [/^simple-statistics$/, /./, await onFirstUse('simple-statistics')],
  [/^fflate$/, /./, await onFirstUse('fflate')],
];

const standIns = (all) => ({
  name: 'stand-ins',
  setup({ onResolve, onLoad }) {
    for (const [filter, by, contents] of all)
      onResolve({ filter, namespace: 'file' }, ({ path, importer }) =>
        by.test(importer) ? { path, namespace: 'stand-in', pluginData: contents } : undefined,
      );
    onLoad({ filter: /./, namespace: 'stand-in' }, ({ pluginData }) => ({ contents: pluginData, resolveDir: '.' }));
  },
});

/** One letter beyond ASCII makes V8 decode the whole file to two bytes a letter. esbuild leaves them in regular expressions. */
const inAscii = (code) =>
  code.replace(/\P{ASCII}/gu, (letter) =>
    letter.split('').reduce((text, unit) => `${text}\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`, ''),
  );

// A check is over so soon that it pays not to read the other commands' code: those whose names do not start with `ch`.
const OTHER_COMMANDS = [/^\.\/commands\/(?:[^c]|c[^h])/, /cli.program/, 'module.exports = {};'];

for (const [name, entry, ...more] of [
  ['thread', 'thread'],
  ['check', 'thread', OTHER_COMMANDS],
  ['launch', 'launch'],
]) {
  const outfile = `dist/cli/${name}.cjs`;
  const { metafile } = await build({
    entryPoints: [`dist/cli/${entry}.js`],
    outfile,
    bundle: true,
    metafile: true,
    format: 'cjs',
    platform: 'node',
    minifyWhitespace: true,
    lineLimit: 200,
    external,
    plugins: [standIns([...STAND_INS, ...more])],
    // Code from a cache cannot import.
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'bundleUrl' },
    banner: { js: `'use strict'; const bundleUrl = require('node:url').pathToFileURL(__filename).href;` },
  });
  writeFileSync(outfile, inAscii(readFileSync(outfile, 'utf8') + notices(metafile)));
}
