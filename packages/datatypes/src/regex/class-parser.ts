import { nearest } from '@xylem/base';
import type { XsdVersion } from '../version.js';
import { blockNames, blockRanges } from './blocks.js';
import {
  ANY,
  CATEGORIES,
  type CharSet,
  categories,
  complement,
  ignoringCase,
  multiCharEscape,
  ranges,
} from './char-set.js';
import { RegexSyntaxError } from './syntax.js';

export interface Dialect {
  /** XPath builds on the syntax of XSD 1.1. */
  language: XsdVersion | 'xpath';
  ignoreCase?: boolean;
  dotAll?: boolean;
  multiline?: boolean;
}

/** Parsing and matching recurse on nesting, so it is bounded. */
const MAX_NESTING = 250;
const CONTROL_ESCAPES: Readonly<Record<string, number>> = { n: 0xa, r: 0xd, t: 0x9 };

/** The part of the parser that reads escapes and character classes. */
export class ClassParser {
  protected position = 0;
  private depth = 0;

  constructor(
    protected readonly source: string,
    protected readonly dialect: Dialect,
  ) {}

  protected fail(offset: number, reason: string, hint?: string): never {
    throw new RegexSyntaxError(this.source, offset, reason, hint);
  }

  protected at(text: string): boolean {
    return this.source.startsWith(text, this.position);
  }

  protected take(text: string): boolean {
    const found = this.at(text);
    if (found) this.position += text.length;
    return found;
  }

  protected takeCodePoint(): number {
    const c = this.source.codePointAt(this.position) as number;
    this.position += c > 0xffff ? 2 : 1;
    return c;
  }

  protected nested<T>(parse: () => T): T {
    if (++this.depth > MAX_NESTING) this.fail(this.position, `it is nested more than ${MAX_NESTING} levels deep`);
    const result = parse();
    this.depth--;
    return result;
  }

  /** Characters and ranges, which unlike escapes such as `\p{Lu}` heed the `i` flag. */
  protected literals(bounds: number[]): CharSet {
    return this.dialect.ignoreCase ? ignoringCase(ranges(bounds)) : ranges(bounds);
  }

  /** From the backslash: one character, or a set of them. */
  protected escape(): number | CharSet {
    const start = this.position++;
    if (this.position === this.source.length)
      this.fail(start, 'it ends in a backslash', 'Write "\\\\" for a backslash.');
    const c = this.takeCodePoint();
    const letter = String.fromCodePoint(c);
    if ('\\|.?*+(){}-[]^'.includes(letter) || (letter === '$' && this.dialect.language === 'xpath')) return c;
    if (letter === 'p' || letter === 'P') return this.property(start, letter);
    const known = CONTROL_ESCAPES[letter] ?? multiCharEscape(letter);
    return known ?? this.fail(start, `"\\${letter}" is not an escape`, this.escapeHint(letter));
  }

  private escapeHint(letter: string): string | undefined {
    const xpath = this.dialect.language === 'xpath';
    const code = /^(?:u([\da-f]{4})|x([\da-f]{2})|[ux]\{([\da-f]+)\})/i.exec(this.source.slice(this.position - 1));
    if (code) return `Write the character itself, or in an XML file "&#x${code[1] ?? code[2] ?? code[3]};".`;
    if (/[bB]/.test(letter)) return 'There are no word boundaries; match the character beside the word, as with "\\W".';
    if (/[AZz]/.test(letter))
      return xpath ? 'Use "^" and "$".' : 'Leave it out: a pattern always matches the whole value.';
    if (/[1-9]/.test(letter)) {
      return xpath ? 'A back-reference cannot stand in a character class.' : 'A pattern cannot have back-references.';
    }
    return /[\p{L}\d]/u.test(letter) ? undefined : `Write "${letter}" without the backslash.`;
  }

  private property(start: number, letter: string): CharSet {
    const end = this.source.indexOf('}', this.position);
    if (!this.at('{') || end < 0) this.fail(start, `"\\${letter}" needs a name in braces, as in "\\${letter}{Lu}"`);
    const name = this.source.slice(this.position + 1, end);
    this.position = end + 1;
    let set: CharSet;
    if (CATEGORIES.includes(name)) set = categories(name);
    else {
      const isBlockName = /^Is[a-zA-Z0-9-]+$/.test(name);
      const bounds = isBlockName ? blockRanges(name.slice(2)) : [];
      if (bounds.length === 0) {
        // XSD 1.1 lets a block from a later Unicode match anything.
        if (isBlockName && this.dialect.language === '1.1') return ANY;
        const meant = nearest(name, [...CATEGORIES, ...blockNames().map((block) => `Is${block}`)]);
        const hint = meant && `Did you mean "\\${letter}{${meant}}"?`;
        this.fail(start, `"${name}" is not a Unicode ${isBlockName ? 'block' : 'category or block'}`, hint);
      }
      set = ranges(bounds);
    }
    return letter === 'P' ? complement(set) : set;
  }

  /** From the opening bracket. */
  protected characterClass(): CharSet {
    const start = this.position++;
    const negated = this.take('^');
    const first = this.position;
    const bounds: number[] = [];
    const sets = [this.literals(bounds)];
    while (!this.atGroupEnd(this.position)) {
      const part = this.classPart(this.position === first);
      if (Array.isArray(part)) bounds.push(...part);
      else sets.push(part);
    }
    if (this.position === first && first < this.source.length) {
      this.fail(start, 'a character class cannot be empty', 'Write "\\[" and "\\]" for the brackets themselves.');
    }
    const excluded = this.take('-') ? this.nested(() => this.characterClass()) : undefined;
    if (this.position === this.source.length)
      this.fail(start, '"[" is never closed', 'Write "\\[" for the bracket itself.');
    if (!this.take(']')) this.fail(this.position, 'a subtraction must come last in its character class');
    return (c) => sets.some((set) => set(c)) !== negated && !excluded?.(c);
  }

  private atGroupEnd(position: number): boolean {
    return position >= this.source.length || this.source[position] === ']' || this.source.startsWith('-[', position);
  }

  private classPart(isFirst: boolean): [first: number, last: number] | CharSet {
    const start = this.position;
    const bareHyphen = this.at('-');
    const hyphenHint = 'Write "\\-" for a hyphen.';
    if (bareHyphen && this.dialect.language === '1.0' && !isFirst && !this.atGroupEnd(start + 1)) {
      this.fail(start, 'in XSD 1.0, a "-" that makes no range must be first or last in its class', hyphenHint);
    }
    const first = this.classCharacter();
    if (typeof first !== 'number') return first;
    if (!this.at('-') || this.atGroupEnd(this.position) || this.atGroupEnd(this.position + 1)) return [first, first];
    this.position++;
    if (bareHyphen || this.at('-')) this.fail(start, 'a range cannot start or end with a bare "-"', hyphenHint);
    const last = this.classCharacter();
    const range = this.source.slice(start, this.position);
    if (typeof last !== 'number')
      this.fail(start, `the range "${range}" does not end in a single character`, hyphenHint);
    if (last < first) this.fail(start, `the range "${range}" runs backwards`, `Put the lower end first. ${hyphenHint}`);
    return [first, last];
  }

  private classCharacter(): number | CharSet {
    if (this.at('[')) {
      const hint = this.at('[:') ? 'There are no POSIX classes; use "\\p{L}", "\\d" and the like.' : 'Write "\\[".';
      this.fail(this.position, 'a "[" inside a character class must be escaped', hint);
    }
    return this.at('\\') ? this.escape() : this.takeCodePoint();
  }
}
