import { ANY_TYPES, type AnyTag, type Row, type TypeName, XSD_TYPES } from '../model.js';
import { encodeText } from '../values/escapes.js';
import type { Layout } from './plan.js';

const CHUNK_SIZE = 256 * 1024;

/** Longer values are cheaper to check with a pattern and copy natively than to walk. */
const SHORT = 64;
const NEEDS_CARE = /[^ !#-%'-;=?-\ud7ff]|_x/;
const REFERENCES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

export const escapeAttribute = (text: string): string => text.replace(/[&<>"\t\n\r]/g, (c) => REFERENCES[c]);
const escapeText = (text: string): string => text.replace(/[&<>\r]/g, (c) => REFERENCES[c]);

const PLAIN = 0;
const REFERENCE = 1;
const SUSPECT = 2;

/** The kind of each ASCII character. */
const kindsUnder = (escaper: (text: string) => string): Uint8Array =>
  Uint8Array.from({ length: 0x80 }, (_, code) => {
    const c = String.fromCharCode(code);
    return escaper(c) !== c ? REFERENCE : encodeText(`${c}x0000`) === `${c}x0000` ? PLAIN : SUSPECT;
  });
const IN_TEXT = kindsUnder(escapeText);
const IN_ATTRIBUTE = kindsUnder(escapeAttribute);

/** Markup as 32-bit words, to be copied four bytes at a time. */
class Markup {
  readonly size: number;
  readonly words: Int32Array;

  constructor(text: string) {
    this.size = Buffer.byteLength(text);
    const bytes = Buffer.alloc((this.size + 3) & ~3);
    bytes.write(text);
    this.words = Int32Array.from({ length: bytes.length / 4 }, (_, i) => bytes.readInt32LE(i * 4));
  }
}

interface Field {
  index: number;
  type: TypeName;
  isAttribute: boolean;
  before: Markup;
  after: Markup;
}

/** A table's tags, encoded once. */
export class RowMarkup {
  readonly attributes: Field[] = [];
  readonly elements: Field[] = [];
  readonly start: Markup;
  readonly end: Markup;
  readonly endOnOwnLine: Markup;

  constructor({ table, element, fields }: Layout, depth: number) {
    const line = `\n${'  '.repeat(depth)}`;
    this.start = new Markup(`${line}<${element}`);
    this.end = new Markup(`</${element}>`);
    this.endOnOwnLine = new Markup(`${line}</${element}>`);
    for (const [index, { name, isAttribute }] of fields.entries()) {
      const { type } = table.columns[index];
      const before = new Markup(isAttribute ? ` ${name}="` : type === 'any' ? `<${name}` : `<${name}>`);
      const after = new Markup(isAttribute ? '"' : `</${name}>`);
      (isAttribute ? this.attributes : this.elements).push({ index, type, isAttribute, before, after });
    }
  }
}

/**
 * Writes rows as UTF-8. `XmlWriter` checks names and nesting on every call; here they are known beforehand, and an
 * export has to keep up with a database's cursor.
 */
export class RowWriter {
  #bytes = Buffer.allocUnsafeSlow(CHUNK_SIZE);
  #view = new DataView(this.#bytes.buffer);
  #at = 0;

  get isFull(): boolean {
    return this.#at >= CHUNK_SIZE / 2;
  }

  take(): Uint8Array {
    const chunk = Buffer.from(this.#bytes.subarray(0, this.#at));
    this.#at = 0;
    return chunk;
  }

  raw(text: string): void {
    this.#reserve(text.length > CHUNK_SIZE ? Buffer.byteLength(text) : text.length * 3);
    this.#at += this.#bytes.write(text, this.#at);
  }

  /** A row without child rows. */
  row(markup: RowMarkup, row: Row): void {
    if (markup.elements.length > 0) {
      this.startRow(markup, row);
      this.markup(markup.end);
    } else {
      this.markup(markup.start);
      this.#fields(markup.attributes, row);
      this.#bytes[this.#at++] = 0x2f;
      this.#bytes[this.#at++] = 0x3e;
    }
  }

  startRow(markup: RowMarkup, row: Row): void {
    this.markup(markup.start);
    this.#fields(markup.attributes, row);
    this.#bytes[this.#at++] = 0x3e;
    this.#fields(markup.elements, row);
  }

  /** Leaves room for a short value after it. */
  markup({ size, words }: Markup): void {
    this.#reserve(size + SHORT * '&quot;'.length + 4);
    const view = this.#view;
    const at = this.#at;
    for (let i = 0; i < words.length; i++) view.setInt32(at + i * 4, words[i], true);
    this.#at = at + size;
  }

  #fields(fields: Field[], row: Row): void {
    for (let i = 0; i < fields.length; i++) {
      const field = fields[i];
      const value = row[field.index];
      if (value === null) continue;
      this.markup(field.before);
      if (field.type === 'any') {
        this.raw(
          ` xsi:type="xs:${XSD_TYPES[ANY_TYPES[value[0] as AnyTag]]}">${escapeText(encodeText(value.slice(1)))}`,
        );
      } else if (value.length > SHORT || !this.#short(value, field.isAttribute)) {
        const isPlain = field.type === 'binary' || !NEEDS_CARE.test(value);
        this.raw(isPlain ? value : (field.isAttribute ? escapeAttribute : escapeText)(encodeText(value)));
      }
      this.markup(field.after);
    }
  }

  /** Writes the value unless it needs an `_xHHHH_` escape or has a surrogate. */
  #short(value: string, isAttribute: boolean): boolean {
    const bytes = this.#bytes;
    const kinds = isAttribute ? IN_ATTRIBUTE : IN_TEXT;
    let at = this.#at;
    for (let i = 0; i < value.length; i++) {
      const c = value.charCodeAt(i);
      if (c < 0x80 && kinds[c] === PLAIN) {
        bytes[at++] = c;
      } else if (c < 0x80) {
        if (c === 0x5f ? value.charCodeAt(i + 1) === 0x78 : kinds[c] !== REFERENCE) return false;
        const text = c === 0x5f ? '_' : REFERENCES[value[i]];
        for (let j = 0; j < text.length; j++) bytes[at++] = text.charCodeAt(j);
      } else if (c < 0x800) {
        bytes[at++] = 0xc0 | (c >> 6);
        bytes[at++] = 0x80 | (c & 0x3f);
      } else if (c < 0xd800) {
        bytes[at++] = 0xe0 | (c >> 12);
        bytes[at++] = 0x80 | ((c >> 6) & 0x3f);
        bytes[at++] = 0x80 | (c & 0x3f);
      } else {
        return false;
      }
    }
    this.#at = at;
    return true;
  }

  #reserve(size: number): void {
    if (this.#at + size <= this.#bytes.length) return;
    const larger = Buffer.allocUnsafeSlow(Math.max(this.#at + size, this.#bytes.length * 2));
    this.#bytes.copy(larger, 0, 0, this.#at);
    this.#bytes = larger;
    this.#view = new DataView(larger.buffer);
  }
}
