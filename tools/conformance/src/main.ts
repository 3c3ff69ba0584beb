// pnpm conformance SUITE [--dir DIR] [--only REGEX] [--verbose]
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { readKnownFailures } from './known-failures.js';
import { failed, type Outcome, type Suite } from './suite.js';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const suites = readdirSync(new URL('../src/suites', import.meta.url)).map((name) => basename(name, '.ts'));

function stop(message: string): never {
  console.error(message);
  process.exit(2);
}

/** The suite from ../shared, unpacked on first use. */
function unpack(archive: string): string {
  const folder = join(root, '.cache/suites', archive);
  if (existsSync(folder)) return folder;
  const packed = join(root, '../shared/suites', `${archive}.tar.xz`);
  if (!existsSync(packed)) stop(`${packed} is absent. Download the W3C's ${archive} and pass its folder with --dir.`);
  const partial = `${folder}.${process.pid}`;
  mkdirSync(partial, { recursive: true });
  execFileSync('tar', ['-xf', packed, '-C', partial]);
  renameSync(join(partial, archive), folder);
  rmSync(partial, { recursive: true });
  return folder;
}

class Tally {
  passed = 0;
  failed = 0;
  skipped = 0;

  toString(): string {
    return `${this.passed} passed, ${this.failed} failed, ${this.skipped} skipped`;
  }
}

const [name, ...args] = process.argv.slice(2);
if (!suites.includes(name)) stop(`Usage: pnpm conformance ${suites.join('|')} [--dir DIR] [--only REGEX] [--verbose]`);
const { suite } = (await import(`./${name}.js`)) as { suite: Suite };
const valued = Object.fromEntries(
  ['dir', 'only', ...(suite.flags ?? [])].map((flag) => [flag, { type: 'string' } as const]),
);
const { verbose, ...rest } = parseArgs({ args, options: { ...valued, verbose: { type: 'boolean' } } }).values;
const flags = rest as Record<string, string | undefined>;
let folder = flags.dir ? resolve(process.env.INIT_CWD ?? '.', flags.dir) : unpack(suite.archive);
if (!existsSync(folder)) stop(`${folder} does not exist`);
if (existsSync(join(folder, suite.archive))) folder = join(folder, suite.archive);

const only = new RegExp(flags.only ?? '');
const known = readKnownFailures(name);
const total = new Tally();
const groups = new Map<string, Tally>();
const skips = new Map<string, number>();
let surprises = 0;
for await (const test of suite.cases(folder, flags)) {
  if (!only.test(test.id)) continue;
  let outcome: Outcome;
  try {
    outcome = await test.run();
  } catch (error) {
    outcome = failed(`threw ${verbose && error instanceof Error ? error.stack : error}`);
  }
  total[outcome.status]++;
  if (test.group) {
    const group = groups.get(test.group) ?? new Tally();
    groups.set(test.group, group);
    group[outcome.status]++;
  }
  const isKnown = known.has(test.id);
  if (outcome.status === 'skipped') skips.set(outcome.reason, (skips.get(outcome.reason) ?? 0) + 1);
  if (outcome.status === 'failed' && (verbose || !isKnown)) {
    const reason = verbose ? outcome.reason : outcome.reason.replaceAll('\n', ' ').slice(0, 300);
    console.log(`${isKnown ? 'KNOWN' : 'FAIL'} ${test.id} ${reason}`);
  }
  if (outcome.status !== 'failed' && isKnown)
    console.log(`FIXED ${test.id}: remove it from known-failures/${name}.txt`);
  if ((outcome.status === 'failed') !== isKnown) surprises++;
}

for (const [reason, count] of skips) console.log(`Skipped ${count}: ${reason}`);
for (const [group, tally] of groups) {
  console.log(`${group} (${((100 * tally.passed) / (tally.passed + tally.failed || 1)).toFixed(2)}%): ${tally}`);
}
console.log(String(total));
process.exitCode = surprises > 0 || total.passed === 0 ? 1 : 0;
