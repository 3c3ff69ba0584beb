// Builds the package in the working folder: bundles into dist/, then checks types and writes dist/types/.
// Every entry and chunk lands directly in dist/, so `new URL('./x.js', import.meta.url)` finds a worker.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { build } from 'rolldown';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const checkTypes = !process.argv.includes('--no-types');

/** The source of each `./dist/NAME.js` that an exports or imports map names. */
function sourcesOf(target) {
  if (typeof target !== 'string') return Object.values(target ?? {}).flatMap(sourcesOf);
  const name = /^\.\/dist\/([^/]+)\.js$/.exec(target)?.[1];
  return name ? [`src/${name}.ts`] : [];
}

function expand(entry) {
  if (basename(entry) !== '*.ts') return [entry];
  const folder = dirname(entry);
  return readdirSync(folder)
    .filter((name) => name.endsWith('.ts'))
    .map((name) => join(folder, name));
}

const entries = [
  ...sourcesOf([manifest.exports, manifest.imports]),
  ...(manifest.xylem?.entries ?? []).flatMap(expand),
];
if (checkTypes) rmSync('dist', { recursive: true, force: true });
await build({
  input: Object.fromEntries(entries.map((entry) => [basename(entry, '.ts'), entry])),
  platform: 'neutral',
  external: (id) => !id.startsWith('.') && !id.startsWith('src') && !isAbsolute(id),
  // Inlined constants let V8 compile comparisons and switches on them to immediates.
  optimization: { inlineConst: { mode: 'all' } },
  output: { dir: 'dist', format: 'esm', chunkFileNames: '[name]-[hash].js', minifyInternalExports: false },
});

if (checkTypes) {
  const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');
  process.exitCode = spawnSync(process.execPath, [tsc], { stdio: 'inherit' }).status ?? 1;
}
