import { ANY, type CharSet, NOT_LINE_END } from './char-set.js';
import { ClassParser, type Dialect } from './class-parser.js';
import type { Expression } from './syntax.js';

export interface ParsedRegex {
  expression: Expression;
  /** For each capturing group, the number of the one around it; group 0 is the whole match. */
  groupParents: number[];
  /** The groups that back-references name. */
  referenced: number[];
}

class RegexParser extends ClassParser {
  private readonly groupParents = [0];
  private readonly openGroups = [0];
  private readonly referenced = new Set<number>();
  /** One set for each character, however often it is written, keeps the automaton's alphabet small. */
  private readonly characters = new Map<number, CharSet>();

  private get xpath(): boolean {
    return this.dialect.language === 'xpath';
  }

  parse(): ParsedRegex {
    const expression = this.choice();
    if (this.at(')')) this.fail(this.position, '")" closes no group', 'Write "\\)" for the parenthesis itself.');
    return { expression, groupParents: this.groupParents, referenced: [...this.referenced] };
  }

  private choice(): Expression {
    const items = [this.branch()];
    while (this.take('|')) items.push(this.branch());
    return items.length === 1 ? items[0] : { type: 'choice', items };
  }

  private branch(): Expression {
    const items: Expression[] = [];
    while (this.position < this.source.length && !this.at('|') && !this.at(')')) items.push(this.piece());
    return items.length === 1 ? items[0] : { type: 'sequence', items };
  }

  private piece(): Expression {
    const body = this.atom();
    const bounds = this.quantifier();
    if (!bounds) return body;
    const greedy = !(this.xpath && this.take('?'));
    if (this.at('?') && !this.xpath) {
      this.fail(
        this.position,
        'a pattern cannot have reluctant quantifiers',
        'Leave out the "?": the same values match.',
      );
    }
    const second = this.position;
    if (this.quantifier()) this.fail(second, 'one quantifier follows another', 'Put the first part in parentheses.');
    return { type: 'repeat', body, min: bounds[0], max: bounds[1], greedy };
  }

  private quantifier(): [min: number, max: number] | undefined {
    if (this.take('?')) return [0, 1];
    if (this.take('*')) return [0, Infinity];
    if (this.take('+')) return [1, Infinity];
    const start = this.position;
    if (!this.take('{')) return undefined;
    const min = this.number();
    const max = this.take(',') ? (this.number() ?? Infinity) : min;
    if (min === undefined || max === undefined || !this.take('}')) {
      const hint =
        min === undefined && Number.isFinite(max) ? `Write "{0,${max}}".` : 'Write "\\{" for the brace itself.';
      this.fail(start, 'expected a quantifier such as {3}, {3,} or {3,5}, without spaces', hint);
    }
    if (max < min) this.fail(start, `the quantifier's minimum, ${min}, is above its maximum, ${max}`);
    return [min, max];
  }

  private number(): number | undefined {
    const start = this.position;
    while (this.digitAt(this.position) >= 0) this.position++;
    if (start === this.position) return undefined;
    return Math.min(Number(this.source.slice(start, this.position)), Number.MAX_SAFE_INTEGER);
  }

  private digitAt(position: number): number {
    const digit = this.source.charCodeAt(position) - 0x30;
    return digit >= 0 && digit <= 9 ? digit : -1;
  }

  private atom(): Expression {
    const character = this.source[this.position];
    if ('?*+{}]'.includes(character)) {
      const reason = '}]'.includes(character) ? 'closes nothing' : 'has nothing before it to repeat';
      this.fail(this.position, `"${character}" ${reason}`, `Write "\\${character}" for the character itself.`);
    }
    if (character === '(') return this.nested(() => this.group());
    if (character === '[') return { type: 'set', set: this.characterClass() };
    if (this.take('.')) return { type: 'set', set: this.dialect.dotAll ? ANY : NOT_LINE_END };
    if (this.xpath) {
      if (this.take('^')) return { type: 'anchor', anchor: this.dialect.multiline ? 'lineStart' : 'start' };
      if (this.take('$')) return { type: 'anchor', anchor: this.dialect.multiline ? 'lineEnd' : 'end' };
      if (character === '\\' && this.digitAt(this.position + 1) > 0) return this.backReference();
    }
    const found = character === '\\' ? this.escape() : this.takeCodePoint();
    return { type: 'set', set: typeof found === 'number' ? this.character(found) : found };
  }

  private character(c: number): CharSet {
    const set = this.characters.get(c) ?? this.literals([c, c]);
    this.characters.set(c, set);
    return set;
  }

  private group(): Expression {
    const start = this.position++;
    const capturing = this.xpath && !this.take('?:');
    if (this.at('?') && (capturing || !this.xpath)) this.rejectExtension(start);
    const index = this.groupParents.length;
    if (capturing) {
      this.groupParents.push(this.openGroups.at(-1) as number);
      this.openGroups.push(index);
    }
    const body = this.choice();
    if (!this.take(')')) this.fail(start, '"(" is never closed', 'Write "\\(" for the parenthesis itself.');
    if (!capturing) return body;
    this.openGroups.pop();
    return { type: 'group', body, index };
  }

  /** Names the `(?…)` forms that people bring from other languages. */
  private rejectExtension(start: number): never {
    const language = this.xpath ? 'XPath' : 'XML Schema';
    const rest = this.source.slice(this.position + 1);
    if (rest.startsWith(':')) this.fail(start, `${language} has no "(?:…)" groups`, 'Write a plain group: "(…)".');
    if (/^<?[=!]/.test(rest)) this.fail(start, `${language} has no lookahead or lookbehind`);
    if (/^P?</.test(rest)) this.fail(start, `${language} has no named groups`, 'Write a plain group: "(…)".');
    if (/^[imsx]+[):]/.test(rest)) {
      const hint = this.xpath ? 'Pass them in the flags argument.' : 'To ignore case, list both forms: "[Aa]".';
      this.fail(start, `${language} has no inline flags`, hint);
    }
    this.fail(start, `${language} has no such "(?…)" construct`);
  }

  private backReference(): Expression {
    const start = this.position++;
    let index = this.digitAt(this.position++);
    // Further digits belong to the number only while a group of that number has been opened.
    while (this.digitAt(this.position) >= 0 && index * 10 + this.digitAt(this.position) < this.groupParents.length) {
      index = index * 10 + this.digitAt(this.position++);
    }
    if (index >= this.groupParents.length || this.openGroups.includes(index)) {
      this.fail(start, `"\\${index}" refers to a group that does not end before it`);
    }
    this.referenced.add(index);
    return { type: 'backReference', index };
  }
}

export function parseRegex(source: string, dialect: Dialect): ParsedRegex {
  return new RegexParser(source, dialect).parse();
}
