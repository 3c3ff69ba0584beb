// Builds the command line. Its commands are the folders of src/commands, so adding one edits no shared file.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { build } from 'rolldown';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const sourceOf = (name) => resolve(`src/commands/${name}/command.ts`);
const commands = readdirSync('src/commands').filter((name) => existsSync(sourceOf(name)));

/** Supplies the module that src/generated.d.ts describes. */
function generated(names) {
  const loaders = names.map((name) => `['${name}', () => import(${JSON.stringify(sourceOf(name))})]`);
  const code = `export const version = '${manifest.version}'; export const commands = new Map([${loaders}]);`;
  return {
    name: 'generated',
    resolveId: { filter: { id: /^xylem:generated$/ }, handler: () => '\0generated' },
    load: { filter: { id: /^\0generated$/ }, handler: () => code },
  };
}

rmSync('dist', { recursive: true, force: true });
await build({
  input: 'src/main.ts',
  platform: 'node',
  plugins: [generated(commands)],
  external: (id) => !/^(\.|src|xylem:|\0)/.test(id) && !isAbsolute(id),
  output: { dir: 'dist', format: 'esm', chunkFileNames: '[name]-[hash].js' },
});

if (!process.argv.includes('--no-types')) {
  const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');
  process.exitCode = spawnSync(process.execPath, [tsc], { stdio: 'inherit' }).status ?? 1;
}
