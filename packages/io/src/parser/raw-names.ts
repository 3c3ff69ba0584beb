import { isQName, type Name, type NamespaceScope, type NameTable } from '@xylem/base';
import type { AttributeList, DtdModel } from '../dtd/model.js';
import { NAME_BYTES } from './bytes.js';
import type { Input } from './input.js';

/** Selects the first `count` bytes of a little-endian word. */
function maskOf(count: number): number {
  return count >= 4 ? -1 : count <= 0 ? 0 : (1 << (8 * count)) - 1;
}

/** A name as written, interned by its bytes, with all that the tokenizer has learnt about it. */
export class RawName {
  readonly prefix: string;
  readonly localName: string;
  readonly isQName: boolean;
  readonly declaresNamespace: boolean;
  // The first eight bytes as two masked words, which settle most comparisons without a loop.
  private readonly word0: number = 0;
  private readonly word1: number = 0;
  private readonly mask0: number = 0;
  private readonly mask1: number = 0;
  /** The further bytes four at a time; the last word ends where the name does. */
  private readonly rest: number[] = [];

  // Documents repeat themselves, so what came next last time is tried before any hashing.
  firstChild: RawName | undefined = undefined;
  nextSibling: RawName | undefined = undefined;
  firstAttribute: RawName | undefined = undefined;
  nextAttribute: RawName | undefined = undefined;

  // What the name resolved to last, and in which scope.
  element: Name | undefined = undefined;
  elementScope: NamespaceScope | undefined = undefined;
  attribute: Name | undefined = undefined;
  attributeScope: NamespaceScope | undefined = undefined;

  /** The last tag that had this as an attribute, which finds duplicates without a search. */
  seenInTag = 0;
  dtd: DtdModel | undefined = undefined;
  attributeList: AttributeList | undefined = undefined;

  constructor(
    readonly text: string,
    readonly length: number,
    readonly hash: number,
    public nextInBucket: RawName | undefined,
    words: DataView,
    start: number,
  ) {
    this.isQName = isQName(text);
    const colon = this.isQName ? text.indexOf(':') : -1;
    this.prefix = colon < 0 ? '' : text.slice(0, colon);
    this.localName = text.slice(colon + 1);
    this.declaresNamespace = text === 'xmlns' || this.prefix === 'xmlns';
    this.mask0 = maskOf(length);
    this.mask1 = maskOf(length - 4);
    this.word0 = words.getInt32(start, true) & this.mask0;
    this.word1 = words.getInt32(start + 4, true) & this.mask1;
    for (let i = 8; i < length; i += 4) this.rest.push(words.getInt32(start + Math.min(i, length - 4), true));
  }

  /** Whether the input continues with these bytes. The zero after its data ends the comparison in time. */
  isPrefixAt(words: DataView, start: number): boolean {
    const difference =
      ((words.getInt32(start, true) & this.mask0) ^ this.word0) |
      ((words.getInt32(start + 4, true) & this.mask1) ^ this.word1);
    return difference === 0 && (this.length <= 8 || this.restIsAt(words, start));
  }

  private restIsAt(words: DataView, start: number): boolean {
    const { rest } = this;
    const last = rest.length - 1;
    for (let i = 0; i < last; i++) if (words.getInt32(start + 8 + 4 * i, true) !== rest[i]) return false;
    return words.getInt32(start + this.length - 4, true) === rest[last];
  }

  /** Whether this name, and no longer one, stands at `start`. */
  isAt(input: Input, start: number): boolean {
    return this.isPrefixAt(input.words, start) && NAME_BYTES[input.bytes[start + this.length]] === 0;
  }
}

/** One for each name table, so that documents which share a table also share what was learnt. */
export class RawNames {
  static readonly #aware = new WeakMap<NameTable, RawNames>();
  static readonly #unaware = new WeakMap<NameTable, RawNames>();

  static of(table: NameTable, namespaceAware: boolean): RawNames {
    const all = namespaceAware ? RawNames.#aware : RawNames.#unaware;
    let names = all.get(table);
    if (!names) {
      names = new RawNames();
      all.set(table, names);
    }
    return names;
  }

  /** Counts start tags, for `seenInTag`. */
  tagCount = 0;
  private buckets: (RawName | undefined)[] = new Array(64).fill(undefined);
  private size = 0;
  /** Random, so that a document cannot be built to collide. */
  private readonly seed = (Math.random() * 2 ** 30) | 0;

  intern(input: Input, start: number, end: number): RawName {
    const bytes = input.bytes;
    let hash = this.seed;
    for (let i = start; i < end; i++) {
      hash = Math.imul(hash ^ bytes[i], 0x5bd1e995);
      hash ^= hash >>> 15;
    }
    hash &= 0x3fffffff;
    const index = hash & (this.buckets.length - 1);
    for (let name = this.buckets[index]; name !== undefined; name = name.nextInBucket) {
      if (name.hash === hash && name.length === end - start && name.isPrefixAt(input.words, start)) return name;
    }
    const name = new RawName(input.string(start, end), end - start, hash, this.buckets[index], input.words, start);
    this.buckets[index] = name;
    if (++this.size > this.buckets.length) this.grow();
    return name;
  }

  private grow(): void {
    const buckets: (RawName | undefined)[] = new Array(this.buckets.length * 4).fill(undefined);
    for (let name of this.buckets) {
      while (name !== undefined) {
        const next = name.nextInBucket;
        const index = name.hash & (buckets.length - 1);
        name.nextInBucket = buckets[index];
        buckets[index] = name;
        name = next;
      }
    }
    this.buckets = buckets;
  }
}
