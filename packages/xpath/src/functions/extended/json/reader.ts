import { limitError, resolveLimits } from '@xylem/base';
import { codePointLength } from '@xylem/datatypes';
import type { Context } from '../../../model/context.js';
import { fail, quote, XPathError } from '../../../model/errors.js';
import type { FunctionItem } from '../../../model/function-item.js';
import { firstOf } from '../../../model/items.js';
import type { Options } from '../options.js';
import { escapeCharacter, NOT_XML, SPECIAL } from './strings.js';

/** Makes values from the inside out. Strings and keys have had the options `escape` and `fallback` applied. */
export interface JsonBuilder<T> {
  string(value: string): T;
  /** As written. */
  number(text: string): T;
  boolean(value: boolean): T;
  null(): T;
  array(members: T[]): T;
  map(entries: [key: string, value: T][]): T;
}

export type Duplicates = 'use-first' | 'use-last' | 'reject' | 'retain';

export interface ReadOptions {
  duplicates: Duplicates;
  escape: boolean;
  fallback: FunctionItem | undefined;
}

/** `policies` are the values that `duplicates` may have, the default first. */
export function readOptions(options: Options, policies: readonly Duplicates[]): ReadOptions {
  // Only the type of this one is checked: the specification leaves open what more it accepts, and here that is nothing.
  options.flag('liberal');
  const result = {
    duplicates: options.choice('duplicates', policies),
    escape: options.flag('escape'),
    fallback: options.item<FunctionItem>('fallback', 'function(xs:string) as xs:string'),
  };
  if (result.escape && result.fallback) fail('FOJS0005', 'The options "escape" and "fallback" cannot be used together');
  return result;
}

/** An array or object that has begun and not ended. */
type Open<T> = { members: T[] } | { entries: [string, T][]; indexes: Map<string, number>; key: string };

export class JsonReader<T> {
  #position = 0;
  readonly #literal = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
  readonly #escape = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

  constructor(
    private readonly context: Context,
    private readonly text: string,
    private readonly options: ReadOptions,
    private readonly builder: JsonBuilder<T>,
    /** For messages. */
    private readonly file?: string,
  ) {}

  read(): T {
    const { builder } = this;
    const limits = resolveLimits(this.context.session.options.limits);
    const open: Open<T>[] = [];
    if (this.text.startsWith('\ufeff')) this.#position++;
    for (;;) {
      this.context.session.spend(1);
      let value: T;
      const isArray = this.#take('[');
      if (isArray || this.#take('{')) {
        if (open.length >= limits.maxDepth) {
          const [{ message, hint }] = limitError(
            'maxDepth',
            limits,
            `The JSON is nested too deeply ${this.#place()}`,
            {},
          ).diagnostics;
          throw new XPathError('XPDY0130', message, { hint, kind: 'limit' });
        }
        if (!this.#take(isArray ? ']' : '}')) {
          const indexes = isArray ? undefined : new Map<string, number>();
          open.push(indexes ? { entries: [], indexes, key: this.#key(indexes) } : { members: [] });
          continue;
        }
        value = isArray ? builder.array([]) : builder.map([]);
      } else value = this.#scalar();

      for (let top = open.at(-1); top && this.#add(top, value); top = open.at(-1)) {
        open.pop();
        value = 'members' in top ? builder.array(top.members) : builder.map(top.entries);
      }
      if (open.length > 0) continue;
      this.#skipWhiteSpace();
      return this.#position === this.text.length ? value : this.#expected('the end of the text');
    }
  }

  /** Adds a value, and tells whether it was the last. */
  #add(container: Open<T>, value: T): boolean {
    if ('members' in container) container.members.push(value);
    else {
      const { entries, indexes, key } = container;
      const earlier = this.options.duplicates === 'retain' ? undefined : indexes.get(key);
      if (earlier === undefined) indexes.set(key, entries.push([key, value]) - 1);
      else if (this.options.duplicates === 'use-last') entries[earlier][1] = value;
    }
    const closer = 'members' in container ? ']' : '}';
    if (this.#take(closer)) return true;
    if (!this.#take(',')) this.#expected(`"," or "${closer}"`);
    if ('entries' in container) container.key = this.#key(container.indexes);
    return false;
  }

  #key(earlier: ReadonlyMap<string, number>): string {
    if (!this.#take('"')) this.#expected('a key in double quotes');
    const start = this.#position - 1;
    const key = this.#string();
    if (this.options.duplicates === 'reject' && earlier.has(key)) {
      fail('FOJS0003', `The key ${quote(key)} comes a second time ${this.#place(start)}`);
    }
    if (!this.#take(':')) this.#expected('":"');
    return key;
  }

  #scalar(): T {
    if (this.#take('"')) return this.builder.string(this.#string());
    this.#literal.lastIndex = this.#position;
    const literal = this.#literal.exec(this.text)?.[0] ?? this.#expected('a value');
    this.#position += literal.length;
    if (literal === 'null') return this.builder.null();
    return literal === 'true' || literal === 'false'
      ? this.builder.boolean(literal === 'true')
      : this.builder.number(literal);
  }

  /** From just after the opening quote. */
  #string(): string {
    const { text } = this;
    const start = this.#position;
    let plain = true;
    for (let c = text.charCodeAt(start); c !== 0x22; c = text.charCodeAt(this.#position)) {
      if (!(c >= 0x20)) this.#expected('the closing quote of the string');
      if (c === 0x5c) {
        this.#escape.lastIndex = this.#position;
        if (!this.#escape.test(text)) this.#expected('an escape such as \\n, \\\\ or \\u00E9');
        this.#position = this.#escape.lastIndex;
      } else this.#position++;
      plain &&= c !== 0x5c && c < 0x7f;
    }
    if (plain) return text.slice(start, this.#position++);
    const value: string = JSON.parse(text.slice(start - 1, ++this.#position));
    const { escape: keepEscapes, fallback } = this.options;
    if (keepEscapes) return value.replace(SPECIAL, escapeCharacter);
    return value.replace(NOT_XML, (character) =>
      fallback ? (firstOf(fallback.call(this.context, [escapeCharacter(character)])) as string) : '\ufffd',
    );
  }

  #skipWhiteSpace(): void {
    for (; this.#position < this.text.length; this.#position++) {
      const c = this.text.charCodeAt(this.#position);
      if (c !== 0x20 && c !== 0xa && c !== 0xd && c !== 0x9) return;
    }
  }

  #take(character: string): boolean {
    this.#skipWhiteSpace();
    if (this.text[this.#position] !== character) return false;
    this.#position++;
    return true;
  }

  #place(position = this.#position): string {
    const lines = this.text.slice(0, position).split(/\r\n?|\n/);
    const column = codePointLength(lines[lines.length - 1].replace(/^\ufeff/, '')) + 1;
    return `at line ${lines.length}, column ${column}${this.file ? ` of ${this.file}` : ''}`;
  }

  #expected(what: string): never {
    const found = /^(?:\w+|\\?.)/su.exec(this.text.slice(this.#position, this.#position + 20))?.[0];
    return fail(
      'FOJS0001',
      `The JSON is not valid ${this.#place()}: expected ${what}, but ${found ? `found ${quote(found)}` : 'the text ends'}`,
    );
  }
}
