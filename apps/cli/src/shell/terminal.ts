import { fstatSync, writeSync } from 'node:fs';
import { XmlError } from '@xylem/base';
import picocolors from 'picocolors';

export type Colors = ReturnType<typeof picocolors.createColors>;

/**
 * Standard output or error. It writes straight to the descriptor, which keeps the two in order, gives backpressure for
 * free and spares a short run the loading of Node's streams.
 */
class Channel {
  /** The reader has gone, as `head` does. */
  isClosed = false;
  #isTerminal: boolean | undefined;
  #colors: Colors | undefined;

  constructor(private readonly fd: 1 | 2) {}

  get isTerminal(): boolean {
    this.#isTerminal ??= fstatSync(this.fd).isCharacterDevice() && this.#stream.isTTY === true;
    return this.#isTerminal;
  }

  get columns(): number {
    return (this.isTerminal && this.#stream.columns) || 120;
  }

  get colors(): Colors {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    this.#colors ??= picocolors.createColors(
      !NO_COLOR && (FORCE_COLOR ? !['0', 'false'].includes(FORCE_COLOR) : this.isTerminal && TERM !== 'dumb'),
    );
    return this.#colors;
  }

  get #stream(): NodeJS.WriteStream {
    return this.fd === 1 ? process.stdout : process.stderr;
  }

  /** On standard output, throws once the reader has gone, so that the command unwinds; `reportError` keeps quiet. */
  write(data: string | Uint8Array): void {
    if (data.length === 0) return;
    if (this.isTerminal) {
      // A Windows console needs Node's translation of text.
      this.#stream.write(statusLine.take() + (typeof data === 'string' ? data : ''));
      if (typeof data !== 'string') this.#stream.write(data);
      return;
    }
    const bytes = typeof data === 'string' ? Buffer.from(data) : data;
    for (let done = 0; done < bytes.length; ) {
      try {
        done += writeSync(this.fd, bytes, done);
      } catch (cause) {
        const { code, message } = cause as NodeJS.ErrnoException;
        if (code === 'EAGAIN') {
          Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
          continue;
        }
        this.isClosed = code === 'EPIPE' || code === 'EOF' || code === 'ECONNRESET';
        if (this.fd === 2) return;
        const problem = { code: 'write-failed', message: `Cannot write to standard output: ${message}` };
        throw new XmlError('failure', problem, { cause });
      }
    }
  }
}

export const stdout = new Channel(1);
export const stderr = new Channel(2);

/** The terminal's last line, which shows progress until anything else is written. */
export const statusLine = {
  isShown: false,
  show(text: string): void {
    process.stderr.write(`\r${text}\x1b[K`);
    this.isShown = true;
  },
  /** What erases it. */
  take(): string {
    const erase = this.isShown ? '\r\x1b[K' : '';
    this.isShown = false;
    return erase;
  },
};
