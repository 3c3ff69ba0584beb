// A child process that prints one side's verdict on each case from a number on, a line each, until it is killed.
import { writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Random } from './random.js';
import type { Verdict } from './target.js';
import { TARGETS } from './targets.js';

const [side, name, seed, from, to] = process.argv.slice(2);
const target = TARGETS[name];
const libxml = side === 'libxml2' ? createRequire(import.meta.url)('libxmljs2') : undefined;

async function judge(input: unknown): Promise<Verdict> {
  try {
    return (libxml ? target.libxml2?.(input, libxml) : await target.xylem(input)) ?? { outcome: 'unjudged' };
  } catch (error) {
    return { outcome: 'threw', message: error instanceof Error ? error.stack : String(error) };
  }
}

// Blocking writes: if the next case hangs or crashes, the parent has every line before it.
writeSync(1, 'ready\n');
for (let index = Number(from); index < Number(to); index++) {
  writeSync(1, `${JSON.stringify(await judge(target.generate(new Random(Number(seed), index))))}\n`);
}
