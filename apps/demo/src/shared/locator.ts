import type { Diagnostic } from '@xylem/base';
import type { Span } from './problems.js';

/** How many of the first `length` indexes pass a test that holds up to some index and then no more. */
export function countWhile(length: number, test: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Turns Xylem's lines and columns, which count code points, into the editor's offsets, which count UTF-16 units. */
export class Locator {
  readonly #length: number;
  /** The code points before each line, and before each character that takes two units. */
  readonly #lines = [0];
  readonly #pairs: number[] = [];

  constructor(text: string) {
    this.#length = text.length;
    const isXml11 = /^<\?xml\s+version\s*=\s*["']1\.1/.test(text);
    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i);
      if (unit === 10 || (isXml11 && (unit === 0x85 || unit === 0x2028))) this.#lines.push(i + 1 - this.#pairs.length);
      else if (unit >= 0xd800 && (text.codePointAt(i) as number) > 0xffff) this.#pairs.push(i - this.#pairs.length);
    }
  }

  offset(line: number, column: number): number {
    const pairs = this.#pairs;
    const point = (this.#lines[line - 1] ?? this.#length) + column - 1;
    return Math.min(point + countWhile(pairs.length, (i) => pairs[i] < point), this.#length);
  }

  span({ line, column = 1, endLine = line, endColumn }: Partial<Diagnostic>): Span | undefined {
    if (!line) return undefined;
    const from = this.offset(line, column);
    return { from, to: endLine && endColumn ? Math.max(from, this.offset(endLine, endColumn)) : from };
  }
}
