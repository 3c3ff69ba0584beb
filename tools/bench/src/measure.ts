import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from './inputs.js';

export interface Settings {
  /** From `--size`: replaces a workload's usual input size, in megabytes. */
  size: number | undefined;
  /** From `--runs`: replaces the usual number of runs. */
  runs: number | undefined;
}

/** What each module in workloads/ exports as `run`. */
export type Workload = (settings: Settings) => void | Promise<void>;

export interface Measurement {
  name: string;
  /** The median. */
  milliseconds: number;
  peakMegabytes?: number;
}

/** The command that runs the built command line. */
export const xylem = (...args: string[]): string[] => [process.execPath, join(root, 'apps/cli/bin/xylem.js'), ...args];

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Prints a table in which every time is also a multiple of the first row's. */
export function report(title: string, measurements: Measurement[]): void {
  console.log(`\n${title}`);
  const width = Math.max(...measurements.map(({ name }) => name.length));
  for (const { name, milliseconds, peakMegabytes } of measurements) {
    const time = `${milliseconds.toFixed(milliseconds < 100 ? 2 : 0).padStart(9)} ms`;
    const ratio = `${(milliseconds / measurements[0].milliseconds).toFixed(2).padStart(7)}×`;
    const memory = peakMegabytes === undefined ? '' : `${peakMegabytes.toFixed(0).padStart(7)} MB`;
    console.log(`  ${name.padEnd(width)}${time}${ratio}${memory}`);
  }
}

const GNU_TIME = '/usr/bin/time';

/** One whole process. Peak memory is known where GNU time is installed. */
function runProcess(command: string[], exitCodes: readonly number[]): { milliseconds: number; peakMegabytes?: number } {
  const folder = mkdtempSync(join(tmpdir(), 'xylem-bench-'));
  const log = join(folder, 'time');
  const timed = process.platform === 'linux' && existsSync(GNU_TIME);
  const [program, ...args] = timed ? [GNU_TIME, '-qf%M', '-o', log, ...command] : command;
  // Extra certificates are read at every start of Node, which would flatter any ratio to `node -e 0`.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };
  try {
    const start = performance.now();
    const run = spawnSync(program, args, { env, stdio: ['ignore', 'ignore', 'pipe'], maxBuffer: 2 ** 30 });
    const milliseconds = performance.now() - start;
    if (!exitCodes.includes(run.status ?? -1))
      throw new Error(`${command.join(' ')} failed: ${run.error ?? run.stderr}`);
    return { milliseconds, peakMegabytes: timed ? (Number(readFileSync(log, 'utf8')) * 1024) / 1e6 : undefined };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Times whole processes, taking turns so that a change in the machine's load falls on all alike. */
export function compareProcesses(
  title: string,
  commands: Record<string, string[]>,
  runs = 5,
  exitCodes: readonly number[] = [0],
): Measurement[] {
  const contenders = Object.entries(commands).filter(([name, [program]]) => {
    const installed = program === process.execPath || !spawnSync(program, ['--version']).error;
    if (!installed) console.log(`Left out: ${name} (${program} is not installed)`);
    return installed;
  });
  const rounds = Array.from({ length: runs }, () => contenders.map(([, command]) => runProcess(command, exitCodes)));
  const measurements = contenders.map(([name], i) => ({
    name,
    milliseconds: median(rounds.map((round) => round[i].milliseconds)),
    peakMegabytes: rounds[0][i].peakMegabytes && Math.max(...rounds.map((round) => round[i].peakMegabytes as number)),
  }));
  report(`${title} (whole process, median of ${runs})`, measurements);
  return measurements;
}

/** Times functions in this process, taking turns, after one run each to warm up. */
export async function compareFunctions(
  title: string,
  functions: Record<string, () => unknown>,
  runs = 5,
): Promise<Measurement[]> {
  const contenders = Object.entries(functions).map(([name, action]) => ({ name, action, times: [] as number[] }));
  for (let round = 0; round <= runs; round++) {
    for (const { action, times } of contenders) {
      const start = performance.now();
      await action();
      if (round > 0) times.push(performance.now() - start);
    }
  }
  const measurements = contenders.map(({ name, times }) => ({ name, milliseconds: median(times) }));
  report(`${title} (in process, warm, median of ${runs})`, measurements);
  return measurements;
}
