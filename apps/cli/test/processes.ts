// Commands that a test talks to while they run.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished, vi } from 'vitest';
import { bin } from '../../../tools/testing/index.js';

export const until = (condition) => vi.waitUntil(condition, { timeout: 60_000, interval: 25 });

/** Starts a program that is killed when the test ends. */
export function start(program, args, options = {}) {
  const child = spawn(program, args, { ...options, env: { ...process.env, NO_COLOR: '1', ...options.env } });
  const running = { output: '', kill: (signal) => child.kill(signal), ended: once(child, 'close') };
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (data) => {
      running.output += data;
    });
  }
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await running.ended;
  });
  return running;
}

export const startXylem = (args, options) => start(process.execPath, [bin, ...args], options);

/** A step that, where the variable HOLD is set, stops for good at the document so named and leaves the file `held`. */
export const holdingStep = `import { writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
export default {
  async process(item, _, { signal }) {
    if (process.env.HOLD === item.name + (item.index ?? '')) {
      writeFileSync('held', '');
      await setTimeout(600_000, undefined, { signal });
    }
    return item;
  },
};`;
