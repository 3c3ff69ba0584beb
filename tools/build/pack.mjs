// Packs each built package into FOLDER/xylem-NAME.tgz: node tools/build/pack.mjs FOLDER
import { execSync } from 'node:child_process';
import { mkdirSync, readdirSync, renameSync } from 'node:fs';
import { join, resolve } from 'node:path';

const folder = resolve(process.argv[2]);
mkdirSync(folder, { recursive: true });
execSync(`pnpm --filter "./packages/*" --filter @xylem/cli pack --pack-destination "${folder}"`, {
  stdio: ['ignore', 'ignore', 'inherit'],
});
// Without the version, the install commands in the README hold for every release.
for (const name of readdirSync(folder)) {
  renameSync(join(folder, name), join(folder, name.replace(/-\d+\.\d+\.\d+.*\.tgz$/, '.tgz')));
}
