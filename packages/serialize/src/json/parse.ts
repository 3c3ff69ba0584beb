// JSON.parse rounds numbers, lets a key overwrite its twin and does not say on which line it failed.
import { type Limits, limitError, type Position, XmlError } from '@xylem/base';
import { type Fields, put } from '../values.js';

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const WORDS = [true, false, null];

/** Reads one JSON value. A number that would not be written the same again stays text, with all its digits. */
export function parseJson(text: string, start: Position, limits: Readonly<Limits>): unknown {
  return new JsonParser(text, start, limits).parse();
}

class JsonParser {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly start: Position,
    private readonly limits: Readonly<Limits>,
  ) {}

  parse(): unknown {
    const open: (Fields | unknown[])[] = [];
    const keys: string[] = [];
    for (;;) {
      let value: unknown;
      const first = this.peek();
      if (first === '{' || first === '[') {
        // One level of elements takes up to three of JSON: an object, its #content list and the item.
        if (open.length > 3 * this.limits.maxDepth + 3) {
          throw limitError('maxDepth', this.limits, 'The JSON is nested too deeply', this.position());
        }
        this.at++;
        value = first === '{' ? {} : [];
        if (this.peek() !== (first === '{' ? '}' : ']')) {
          open.push(value as Fields);
          keys.push(first === '{' ? this.key(value as Fields) : '');
          continue;
        }
        this.at++;
      } else {
        value = first === '"' ? this.string() : this.word();
      }
      for (;;) {
        const parent = open.at(-1);
        const next = this.peek();
        if (parent === undefined) {
          if (next === undefined) return value;
          throw this.unexpected('the end', 'For one value a line, read it as JSON Lines: --from jsonl.');
        }
        const isArray = Array.isArray(parent);
        if (isArray) parent.push(value);
        else put(parent, keys[keys.length - 1], value);
        const closer = isArray ? ']' : '}';
        if (next !== ',' && next !== closer) throw this.unexpected(`"," or "${closer}"`);
        this.at++;
        if (next === ',') {
          if (this.peek() === closer) throw this.error(`JSON allows no comma before "${closer}"`);
          if (!isArray) keys[keys.length - 1] = this.key(parent);
          break;
        }
        keys.pop();
        value = open.pop();
      }
    }
  }

  /** The next character that is not white space. */
  private peek(): string | undefined {
    for (; ; this.at++) {
      const c = this.text.charCodeAt(this.at);
      if (c !== 0x20 && c !== 0xa && c !== 0xd && c !== 0x9) return this.text[this.at];
    }
  }

  private key(object: Fields): string {
    if (this.peek() !== '"') throw this.unexpected('a key in double quotes');
    const { at } = this;
    const key = this.string();
    if (Object.hasOwn(object, key)) {
      this.at = at;
      throw this.error(`The key ${JSON.stringify(key)} comes twice in one object`, 'Use an array for repeats.');
    }
    if (this.peek() !== ':') throw this.unexpected('":"');
    this.at++;
    return key;
  }

  private string(): string {
    const { text, at: start } = this;
    let hasEscapes = false;
    let at = start + 1;
    for (let c = text.charCodeAt(at); c !== 0x22; c = text.charCodeAt(at)) {
      if (c >= 0x20 && c !== 0x5c) {
        at++;
        continue;
      }
      this.at = ESCAPE.lastIndex = at;
      if (c !== 0x5c) throw this.unexpected('the closing quote of the string');
      if (!ESCAPE.test(text)) throw this.error('JSON has no such escape', 'Write a backslash as \\\\.');
      hasEscapes = true;
      at = ESCAPE.lastIndex;
    }
    this.at = at + 1;
    return hasEscapes ? JSON.parse(text.slice(start, at + 1)) : text.slice(start + 1, at);
  }

  private word(): unknown {
    NUMBER.lastIndex = this.at;
    const digits = NUMBER.exec(this.text)?.[0];
    if (digits !== undefined) {
      this.at += digits.length;
      if (/\d/.test(this.text[this.at])) throw this.error('A JSON number cannot start with 0', 'Put it in quotes.');
      return String(Number(digits)) === digits ? Number(digits) : digits;
    }
    const word = WORDS.find((word) => this.text.startsWith(String(word), this.at));
    if (word === undefined)
      throw this.unexpected('a value', this.text[this.at] === '<' ? 'This looks like XML.' : undefined);
    this.at += String(word).length;
    return word;
  }

  private unexpected(expected: string, hint?: string): XmlError {
    const c = this.text.codePointAt(this.at);
    const found = c === undefined ? 'the JSON ends' : `found ${JSON.stringify(String.fromCodePoint(c))}`;
    return this.error(`Expected ${expected}, but ${found}`, hint ?? (c === 0x2f ? 'JSON has no comments.' : undefined));
  }

  private error(message: string, hint?: string): XmlError {
    return new XmlError('malformed', { code: 'bad-json', message, hint, ...this.position() });
  }

  private position(): Position {
    const lines = this.text.slice(0, this.at).split(/\r\n?|\n/);
    let column = 1;
    for (const _ of lines[lines.length - 1]) column++;
    return { file: this.start.file, line: (this.start.line ?? 1) + lines.length - 1, column };
  }
}
