// Builds the command line. Its commands are the folders of src/commands, so adding one edits no shared file.
//
// dist/main.js has them all, and imports the Xylem packages as any program would. The commands that package.json lists
// as `xylem.standalone` are built once more, with those packages inside, for bin/xylem.js to start from cached code.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { build } from 'rolldown';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const sourceOf = (name) => resolve(`src/commands/${name}/command.ts`);
const commands = readdirSync('src/commands').filter((name) => existsSync(sourceOf(name)));
const isBare = (id) => !/^(\.|src|xylem:|#|\0)/.test(id) && !isAbsolute(id);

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

// These use their own copies of the other packages, so a standalone command may pass them plain data but no nodes.
const NEVER_INLINED = /^@xylem\/(xslt|db|pipeline|table)(\/|$)/;
const INLINED = /^(@xylem\/|commander$|picocolors$)/;
// Requiring node:process opens the standard streams, and child processes are for commands that are separate programs.
const FOR_COMMANDER = { 'node:process': 'process', 'node:child_process': '{}' };
const OWNER = /[\\/]packages[\\/]([\w-]+)[\\/]dist[\\/]/;

/** An inlined package still finds its workers and its own dependencies from where it is installed. */
function inlining() {
  const entryOf = (owner) => `nodeRequire.resolve('@xylem/${owner}')`;
  return {
    name: 'inlining',
    resolveId(id, importer = '') {
      if (!isBare(id) || (INLINED.test(id) && !NEVER_INLINED.test(id))) return null;
      if (importer.includes('commander') && Object.hasOwn(FOR_COMMANDER, id)) return `\0stand-in-${id.slice(5)}`;
      const owner = OWNER.exec(importer)?.[1];
      return owner && !isBuiltin(id) ? `\0dependency+${owner}+${id}+.cjs` : { id, external: true };
    },
    load(id) {
      if (id.startsWith('\0stand-in-')) return `module.exports = ${FOR_COMMANDER[`node:${id.slice(10)}`]};`;
      if (!id.startsWith('\0dependency')) return null;
      const [, owner, name] = id.split('+');
      return `module.exports = nodeRequire('node:module').createRequire(${entryOf(owner)})('${name}');`;
    },
    transform(code, id) {
      // Its guess at colour support, which goes unused, would open standard output as a stream.
      if (id.endsWith('picocolors.js')) return code.replace('p.stdout', 'undefined');
      const owner = OWNER.exec(id)?.[1];
      if (!owner || !code.includes('import.meta.url')) return null;
      return code.replaceAll('import.meta.url', `nodeRequire('node:url').pathToFileURL(${entryOf(owner)}).href`);
    },
    generateBundle(_, bundle) {
      for (const chunk of Object.values(bundle)) {
        // ASCII is read and compiled faster. The function is how bin/xylem.js hands over `require`.
        const ascii = chunk.code.replace(/[^\0-~]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);
        chunk.code = `(function (exports, require, module, nodeRequire) {${ascii}\n})`;
      }
    },
  };
}

async function buildStandalone(name, warmUp) {
  await build({
    input: 'src/main.ts',
    platform: 'node',
    plugins: [generated([name]), inlining()],
    output: {
      dir: `dist/standalone/${name}`,
      format: 'cjs',
      strict: true,
      dynamicImportInCjs: false,
      entryFileNames: 'main.cjs',
      chunkFileNames: '[name]-[hash].cjs',
      comments: false,
    },
  });
  // A typical run leaves the cache behind. Without it the command still works, so its outcome does not matter.
  spawnSync(process.execPath, ['../bin/xylem.js', name, ...warmUp], { cwd: 'warm-up' });
}

rmSync('dist', { recursive: true, force: true });
await build({
  input: 'src/main.ts',
  platform: 'node',
  plugins: [generated(commands)],
  external: isBare,
  output: { dir: 'dist', format: 'esm', chunkFileNames: '[name]-[hash].js' },
});
for (const [name, warmUp] of Object.entries(manifest.xylem.standalone)) await buildStandalone(name, warmUp);

if (!process.argv.includes('--no-types')) {
  const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');
  process.exitCode = spawnSync(process.execPath, [tsc], { stdio: 'inherit' }).status ?? 1;
}
