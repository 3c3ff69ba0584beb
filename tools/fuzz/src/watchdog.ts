import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import type { Verdict } from './target.js';

const JUDGE = fileURLToPath(new URL('./judge.js', import.meta.url));
/** Milliseconds for one case. Xylem's are generous, so that a busy machine makes no false find. */
const PATIENCE = { xylem: 15_000, libxml2: 2000 };

export interface Run {
  target: string;
  seed: number;
  from: number;
  to: number;
}

/** One side's verdict on each case. A case that crashes or hangs its process gets that outcome, and a new one goes on. */
export async function* verdicts(side: keyof typeof PATIENCE, { target, seed, from, to }: Run): AsyncGenerator<Verdict> {
  for (let next = from; next < to; ) {
    const args = ['--max-old-space-size=1024', JUDGE, side, target, seed, next, to].map(String);
    const child = spawn(process.execPath, args);
    let errors = '';
    child.stderr.on('data', (data) => {
      errors = (errors + data).slice(-2000);
    });
    const closed = new Promise((resolve) => child.on('close', resolve));
    const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
    try {
      if ((await lines.next()).done) {
        await closed;
        throw new Error(`The ${side} side did not start. For libxml2, run pnpm build:libxml2.\n${errors}`);
      }
      for (let alive = true; alive && next < to; next++) {
        const timer = setTimeout(() => child.kill('SIGKILL'), PATIENCE[side]);
        const line = await lines.next();
        clearTimeout(timer);
        alive = !line.done;
        yield alive ? JSON.parse(line.value) : { outcome: child.killed ? 'hung' : 'crashed', message: errors };
      }
    } finally {
      child.kill('SIGKILL');
    }
  }
}
