// Packs each built package into FOLDER/xylem-NAME.tgz: node tools/build/pack.mjs FOLDER
import { execSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { join, resolve } from 'node:path';

const folder = resolve(process.argv[2]);
mkdirSync(folder, { recursive: true });
execSync(`pnpm --filter "./packages/*" --filter @xylem/cli pack --pack-destination "${folder}"`, {
  stdio: ['ignore', 'ignore', 'inherit'],
});
// Without the version, an install command holds for every release.
for (const name of readdirSync(folder)) {
  renameSync(join(folder, name), join(folder, name.replace(/-\d+\.\d+\.\d+.*\.tgz$/, '.tgz')));
}

/** A package and all the others that it needs, which npm cannot fetch from the registry. */
function closureOf(id) {
  const ids = new Set([id]);
  for (const member of ids) {
    const { dependencies = {} } = JSON.parse(readFileSync(`packages/${member}/package.json`, 'utf8'));
    for (const name of Object.keys(dependencies)) if (name.startsWith('@xylem/')) ids.add(name.slice('@xylem/'.length));
  }
  return [...ids];
}

for (const id of readdirSync('packages')) {
  const tarballs = closureOf(id).map((member) => `"${join(folder, `xylem-${member}.tgz`)}"`);
  console.log(`\n# @xylem/${id}\nnpm install ${tarballs.join(' ')}`);
}
