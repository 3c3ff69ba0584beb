// What must work on the repository as a whole.
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkCommandLine } from './install.js';
import { packages, readManifest, root, run, tool } from './workspace.js';

/** The working tree, uncommitted changes included, as a repository of one commit. */
async function snapshot(folder: string): Promise<void> {
  const files = await run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const name of files.split('\0')) {
    if (name && existsSync(join(root, name))) cpSync(join(root, name), join(folder, name));
  }
  await run(folder, 'git', 'init', '--quiet', '--initial-branch=main');
  await run(folder, 'git', 'add', '--all');
  await run(
    folder,
    'git',
    '-c',
    'user.name=check',
    '-c',
    'user.email=check@example.org',
    'commit',
    '--quiet',
    '-m',
    'Snapshot',
  );
}

export async function checkGitInstall(scratch: string): Promise<void> {
  // npm reads the root's dependencies before it builds anything, so they must be listed there too.
  const listed = readManifest(root).dependencies ?? {};
  const needed = packages
    .flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}))
    .filter(([name]) => !name.startsWith('@xylem/'));
  const wrong = [
    ...needed.filter(([name, range]) => listed[name] !== range),
    ...Object.entries(listed).filter(([name]) => !needed.some(([other]) => other === name)),
  ];
  if (wrong.length > 0)
    throw new Error(
      `The root's dependencies differ from the packages' in: ${wrong.map((pair) => pair.join('@')).join(', ')}`,
    );

  const [repository, project] = [join(scratch, 'repository'), join(scratch, 'project')];
  await snapshot(repository);
  mkdirSync(project);
  cpSync(join(root, 'examples'), project, { recursive: true });
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  await run(project, 'npm', 'install', '--prefer-offline', `git+${pathToFileURL(repository)}`);
  await checkCommandLine(project);
}

export async function checkVersioning(scratch: string): Promise<void> {
  await snapshot(scratch);
  symlinkSync(join(root, 'node_modules'), join(scratch, 'node_modules'));
  writeFileSync(join(scratch, '.changeset/check.md'), "---\n'@xylem/base': patch\n---\n\nA change.\n");
  await run(scratch, tool('changeset'), 'version');
  const left = readdirSync(join(scratch, '.changeset')).filter((name) => name.endsWith('.md'));
  const versions = new Set(packages.map(({ folder }) => readManifest(folder.replace(root, `${scratch}/`)).version));
  if (left.length > 0 || versions.size !== 1 || versions.has(packages[0].manifest.version)) {
    throw new Error(`The versions are ${[...versions].join(', ')}, and ${left.length} changesets are left`);
  }
}
