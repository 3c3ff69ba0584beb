import { type Limits, limitError, type Position, type XmlError } from '@xylem/base';

/** What a reference costs besides its text, so that empty entities cannot be multiplied for free. */
const COST_PER_REFERENCE = 8;

/** Measures what entities and attribute defaults add to a document, against the size of what was really read. */
export class Growth {
  added = 0;
  private externalSize = 0;
  private readonly externalUrls = new Set<string>();

  constructor(private readonly limits: Readonly<Limits>) {}

  countAsInput(url: string, size: number): void {
    if (!this.externalUrls.has(url)) this.externalSize += size;
    this.externalUrls.add(url);
  }

  /** Returns false once both the size and the ratio are passed. `read` is how much of the document was read. */
  add(size: number, read: number): boolean {
    this.added += size + COST_PER_REFERENCE;
    const { maxEntitySize, maxEntityRatio } = this.limits;
    return this.added <= maxEntitySize || this.added <= maxEntityRatio * (read + this.externalSize);
  }

  error(at: Position): XmlError {
    const what = `Entities and attribute defaults expand to more than ${this.limits.maxEntityRatio} times the size of the input`;
    return limitError('maxEntitySize', this.limits, what, at);
  }
}
