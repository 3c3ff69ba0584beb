// pnpm bench [WORKLOAD…] [--size MEGABYTES] [--runs N]
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import type { Workload } from './measure.js';

const workloads = readdirSync(new URL('../src/workloads', import.meta.url)).map((name) => basename(name, '.ts'));
const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { size: { type: 'string' }, runs: { type: 'string' } },
});

if (positionals.some((name) => !workloads.includes(name))) {
  console.error(`Usage: pnpm bench [${workloads.join('|')}]… [--size MEGABYTES] [--runs N]`);
  process.exitCode = 2;
} else if (positionals.length === 1 && globalThis.gc) {
  const { run } = (await import(`./${positionals[0]}.js`)) as { run: Workload };
  await run({
    size: values.size ? Number(values.size) : undefined,
    runs: values.runs ? Number(values.runs) : undefined,
  });
} else {
  console.log(`Node ${process.version}, ${cpus().length} cores, ${cpus()[0]?.model}`);
  const flags = Object.entries(values).map(([flag, value]) => `--${flag}=${value}`);
  // A process for each workload, so that one's heap and compiled code do not slow the next.
  for (const name of positionals.length > 0 ? positionals : workloads) {
    const { status } = spawnSync(process.execPath, ['--expose-gc', process.argv[1], name, ...flags], {
      stdio: 'inherit',
    });
    if (status !== 0) process.exitCode = 1;
  }
}
