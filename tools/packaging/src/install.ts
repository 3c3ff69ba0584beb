// One packed package, as its users meet it: installed alone, with no install scripts.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { entriesOf, type Package, packages, readManifest, root, run, tool } from './workspace.js';

export const tarballOf = (tarballs: string, { id }: Package): string => join(tarballs, `xylem-${id}.tgz`);

function exampleOf(folder: string): string {
  return /^```js\n(.*?)^```$/ms.exec(readFileSync(join(folder, 'README.md'), 'utf8'))?.[1] ?? '';
}

/** Makes a project that depends on `subject` alone. pnpm without hoisting lets each package see only what it declares. */
export async function install(subject: Package, tarballs: string, project: string): Promise<void> {
  mkdirSync(project, { recursive: true });
  cpSync(join(root, 'examples'), project, { recursive: true });
  const overrides = Object.fromEntries(
    packages.map((other) => [other.manifest.name, `file:${tarballOf(tarballs, other)}`]),
  );
  const { name } = subject.manifest;
  // What the README's example imports besides must be among the package's own dependencies.
  const beside = Object.keys(subject.manifest.dependencies ?? {}).filter(
    (other) => other in overrides && exampleOf(subject.folder).includes(`'${other}'`),
  );
  const dependencies = Object.fromEntries([name, ...beside].map((other) => [other, overrides[other]]));
  const manifest = { private: true, type: 'module', dependencies, pnpm: { overrides } };
  writeFileSync(join(project, 'package.json'), JSON.stringify(manifest));
  await run(
    project,
    'pnpm',
    'install',
    '--ignore-scripts',
    '--prefer-offline',
    '--no-frozen-lockfile',
    '--config.hoist=false',
  );
  const scripted = withInstallScripts(join(project, 'node_modules/.pnpm'));
  if (scripted.length > 0) throw new Error(`These dependencies have install scripts: ${scripted.join(', ')}`);
}

function withInstallScripts(store: string): string[] {
  return readdirSync(store).filter((entry) => {
    const folder = join(store, entry, 'node_modules', entry.replace(/(?<=.)@.*/, '').replace('+', '/'));
    if (!existsSync(join(folder, 'package.json'))) return false;
    const { scripts = {} } = readManifest(folder);
    return (
      existsSync(join(folder, 'binding.gyp')) ||
      ['preinstall', 'install', 'postinstall'].some((name) => name in scripts)
    );
  });
}

export async function checkLibrary(subject: Package, project: string): Promise<void> {
  const example = exampleOf(join(project, 'node_modules', subject.manifest.name));
  if (!example) throw new Error('The README has no example');
  writeFileSync(join(project, 'example.js'), example);
  await run(project, process.execPath, 'example.js');

  const entries = entriesOf(subject);
  const sameExports = `for (const entry of ${JSON.stringify(entries)}) {
    const required = Object.keys(require(entry));
    import(entry).then((imported) => require('node:assert').deepStrictEqual(required, Object.keys(imported)));
  }`;
  writeFileSync(join(project, 'require.cjs'), sameExports);
  await run(project, process.execPath, 'require.cjs');

  writeFileSync(join(project, 'example.ts'), example);
  writeFileSync(
    join(project, 'entries.ts'),
    entries.map((entry, i) => `export * as entry${i} from '${entry}';\n`).join(''),
  );
  const common = [
    '--noEmit',
    '--strict',
    '--target',
    'es2022',
    '--types',
    'node',
    '--typeRoots',
    join(root, 'node_modules/@types'),
  ];
  for (const [module, resolution] of [
    ['nodenext', 'nodenext'],
    ['esnext', 'bundler'],
  ]) {
    await run(
      project,
      tool('tsc'),
      ...common,
      '--module',
      module,
      '--moduleResolution',
      resolution,
      'example.ts',
      'entries.ts',
    );
  }
}

/** The main job, with the `xylem` that `project` has installed. */
export async function checkCommandLine(project: string): Promise<void> {
  const xylem = join(project, 'node_modules/.bin/xylem');
  await run(project, xylem, 'validate', 'orders.xml', '--schema', 'orders.xsd');
  const refusal = await run(project, xylem, 'validate', 'order-broken.xml', '--schema', 'orders.xsd').catch(
    (error) => error,
  );
  if (!(refusal instanceof Error && refusal.message.includes('48,50')))
    throw new Error(`An invalid file got: ${refusal}`);
  const html = await run(project, xylem, 'transform', 'orders.xsl', 'orders.xml');
  if (!html.includes('<td>o1001</td>')) throw new Error(`The transform wrote: ${html}`);
}

export async function lint(subject: Package, tarballs: string): Promise<void> {
  const tarball = tarballOf(tarballs, subject);
  await run(tarballs, tool('publint', 'tools/packaging'), 'run', tarball, '--strict');
  if (!subject.manifest.exports) return;
  // The packages are ES modules, which Node 20.19 and later can require; `checkLibrary` proves that.
  const rules = ['--profile', 'node16', '--ignore-rules', 'cjs-resolves-to-esm', '--no-definitely-typed'];
  await run(tarballs, tool('attw', 'tools/packaging'), tarball, ...rules);
}
