import { statusLine, stderr } from './terminal.js';

const QUIET_START = 400;
const INTERVAL = 100;
const WIDTH = 24;

/** A progress bar on standard error, shown only on a terminal and only once the job has taken a while. */
export class Progress {
  #done = 0;
  #nextDraw = Date.now() + QUIET_START;

  /** Without a `total`, it shows just the count. */
  constructor(
    private readonly total?: number,
    private readonly unit = 'files',
  ) {}

  advance(count = 1): void {
    this.update(this.#done + count);
  }

  update(done: number): void {
    this.#done = done;
    const now = Date.now();
    if (now < this.#nextDraw || done === this.total) return;
    this.#nextDraw = now + INTERVAL;
    if (!stderr.isTerminal || process.env.TERM === 'dumb') return;
    let text = `${done} ${this.unit}`;
    if (this.total) {
      const filled = Math.min(WIDTH, Math.floor((WIDTH * done) / this.total));
      text = `${'█'.repeat(filled)}${'░'.repeat(WIDTH - filled)} ${done}/${this.total} ${this.unit}`;
    }
    statusLine.show(text.slice(0, stderr.columns - 1));
  }

  end(): void {
    stderr.write(statusLine.take());
  }
}
