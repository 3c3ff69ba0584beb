// Makes `npm install git+…` of this repository give a working `xylem`. npm clones it, runs this, and packs the root
// package, which holds the built packages in release/node_modules and lists their dependencies as its own.
import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';

// pnpm runs this at every install in a checkout, and npm runs it a second time when it packs.
if (process.env.npm_config_user_agent?.startsWith('pnpm/') || existsSync('release')) process.exit(0);

const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'));
// npm has put its own node_modules here, so pnpm builds in a copy.
const copy = mkdtempSync(join(tmpdir(), 'xylem-release-'));
try {
  cpSync('.', copy, { recursive: true, filter: (path) => !['node_modules', '.git'].includes(basename(path)) });
  const steps = [
    'pnpm install --frozen-lockfile --filter xylem --filter @xylem/cli...',
    'pnpm build --filter @xylem/cli',
  ];
  execSync(`npm exec --yes --global=false --package=${packageManager} -c "${steps.join(' && ')}"`, {
    cwd: copy,
    stdio: ['ignore', 2, 2],
    env: { ...process.env, npm_config_global: 'false' },
  });
  const folders = [...readdirSync('packages').map((name) => join('packages', name)), 'apps/cli'];
  for (const folder of folders) {
    const target = join('release/node_modules/@xylem', basename(folder));
    const { files } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    mkdirSync(target, { recursive: true });
    for (const name of ['package.json', ...files.filter((pattern) => !pattern.startsWith('!'))]) {
      cpSync(join(copy, folder, name), join(target, name), {
        recursive: true,
        filter: (path) => !path.endsWith('.cache'),
      });
    }
  }
} finally {
  rmSync(copy, { recursive: true, force: true });
}
