// pnpm check:packages [--only REGEX]   checks the built packages from outside the checkout
// pnpm api                             rewrites the reports in api/
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { checkApiReport } from './api-report.js';
import { BROWSER_SAFE, bundleForBrowser } from './browser.js';
import { checkCommandLine, checkLibrary, install, lint } from './install.js';
import { checkGitInstall, checkVersioning } from './repository.js';
import { packages, root, run } from './workspace.js';

const { values } = parseArgs({
  options: { only: { type: 'string', default: '' }, 'write-api': { type: 'boolean', default: false } },
});
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'xylem-packages-')));
const tarballs = join(scratch, 'tarballs');
let packing: Promise<unknown> | undefined;
const packed = (): Promise<unknown> => {
  packing ??= run(root, process.execPath, 'tools/build/pack.mjs', tarballs);
  return packing;
};

/** Each check may return a remark for its line. */
const checks = new Map<string, () => Promise<unknown>>();
for (const subject of packages) {
  checks.set(`${subject.id}: API report`, () => checkApiReport(subject, join(scratch, 'api'), values['write-api']));
}
if (values['write-api']) {
  mkdirSync(join(root, 'api'), { recursive: true });
} else {
  checks.set('npm install git+file://', () => checkGitInstall(join(scratch, 'git')));
  checks.set('changeset version', () => checkVersioning(join(scratch, 'versioning')));
  for (const subject of packages) {
    const project = join(scratch, 'projects', subject.id);
    checks.set(`${subject.id}: publint and arethetypeswrong`, () => packed().then(() => lint(subject, tarballs)));
    checks.set(`${subject.id}: installed alone`, async () => {
      await packed();
      await install(subject, tarballs, project);
      await (subject.manifest.exports ? checkLibrary(subject, project) : checkCommandLine(project));
      return BROWSER_SAFE.includes(subject.id)
        ? `in a browser, ${await bundleForBrowser(subject, project)}`
        : undefined;
    });
  }
}

const pending = [...checks].filter(([name]) => new RegExp(values.only).test(name));
let passed = 0;
let failed = 0;
async function work(): Promise<void> {
  for (let next = pending.shift(); next; next = pending.shift()) {
    const [name, check] = next;
    try {
      const remark = await check();
      console.log(`ok   ${name}${typeof remark === 'string' ? ` (${remark})` : ''}`);
      passed++;
    } catch (error) {
      console.log(`FAIL ${name}: ${(error as Error).message}`);
      failed++;
    }
  }
}
await Promise.all(Array.from({ length: Math.min(availableParallelism(), 4) }, work));
rmSync(scratch, { recursive: true, force: true });
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
