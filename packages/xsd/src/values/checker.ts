import type { NamespaceScope } from '@xylem/base';
import {
  type AtomicValue,
  type BuiltinType,
  collapseWhiteSpace,
  compareDecimalText,
  type FacetName,
  fractionDigits,
  hasTimezone,
  type Pattern,
  replaceWhiteSpace,
  splitList,
  totalDigits,
} from '@xylem/datatypes';
import type { TypedValue } from '../model/components.js';
import type { Bound, Facets, SimpleType } from '../model/simple-type.js';
import { ShortNumber } from './short-number.js';

/** What a text fails on: the built-in type, an item of a list, every member of a union, a bare xs:NOTATION, or a facet. */
export type Failure = 'lexical' | 'item' | 'members' | 'notation' | FacetName;

const MAX_SCANNED_CHOICES = 8;
const BOUNDS = ['minInclusive', 'minExclusive', 'maxInclusive', 'maxExclusive'] as const;

interface Limit {
  readonly facet: (typeof BOUNDS)[number];
  readonly bound: Bound;
  /** The result of comparing with the bound that is always fine. */
  readonly side: 1 | -1;
  readonly inclusive: boolean;
}

/** The same for two values exactly when XSD counts them as equal. A list of one item equals that item. */
export function keyOf(value: TypedValue): string {
  if (value.items) return value.items.map(keyOf).join('\0');
  return value.type.builtin.key(value.value as AtomicValue);
}

/** A simple type, laid out for checking texts quickly. Values are built only where a facet needs them. */
export class ValueChecker {
  /** Every text is valid, so that none needs to be read. */
  readonly acceptsAll: boolean;
  /** Its values may be IDs, or refer to IDs or entities. */
  readonly hasReferences: boolean;
  /** Its values are their normalised texts. */
  readonly isText: boolean;
  private readonly type: SimpleType;
  private readonly builtin: BuiltinType;
  private readonly facets: Facets;
  private readonly isAtomic: boolean;
  /** Nothing where normalising leaves nothing to check. */
  private readonly check: BuiltinType['check'] | undefined;
  /** No valid text holds white space, so that one which passes as it is needs no normalising. */
  private readonly isCompact: boolean;
  private readonly collapses: boolean;
  private readonly replaces: boolean;
  private readonly hasFacets: boolean;
  private readonly patterns: readonly Pattern[];
  private readonly minLength: number;
  private readonly maxLength: number;
  private readonly hasLength: boolean;
  private readonly isDecimal: boolean;
  private readonly totalDigits: number;
  private readonly fractionDigits: number;
  private readonly limits: Limit[] = [];
  private readonly enumeratedTexts: Set<string> | undefined;
  // Short ways for the commonest kinds of type: plain numbers, a few choices, and a string with only a pattern.
  private readonly number: ShortNumber | undefined;
  private readonly choices: readonly string[] | undefined;
  private readonly pattern: Pattern | undefined;
  private enumeratedKeys: Set<string> | undefined = undefined;

  constructor(type: SimpleType) {
    const { builtin, facets, primitive, variety } = type;
    this.type = type;
    this.builtin = builtin;
    this.facets = facets;
    this.isAtomic = variety !== 'list' && variety !== 'union';
    const isFree = !primitive || ['string', 'normalizedString', 'token'].includes(builtin.name);
    this.check = isFree || (primitive === 'anyURI' && builtin.version === '1.1') ? undefined : builtin.check;
    this.isCompact = !isFree && primitive !== 'anyURI' && primitive !== 'base64Binary';
    this.collapses = facets.whiteSpace === 'collapse';
    this.replaces = facets.whiteSpace === 'replace';
    this.patterns = facets.patterns;
    this.minLength = facets.length ?? facets.minLength ?? 0;
    this.maxLength = facets.length ?? facets.maxLength ?? Infinity;
    this.hasLength = this.minLength > 0 || this.maxLength < Infinity;
    this.isText = this.isAtomic && (primitive === 'string' || primitive === 'anyURI');
    this.isDecimal = primitive === 'decimal';
    this.totalDigits = facets.totalDigits ?? Infinity;
    this.fractionDigits = builtin.derivesFrom('integer') ? Infinity : (facets.fractionDigits ?? Infinity);
    for (const facet of BOUNDS) {
      const bound = facets[facet];
      const inclusive = facet === 'minInclusive' || facet === 'maxInclusive';
      if (!bound || (inclusive && bound.value === builtin[facet])) continue;
      this.limits.push({ facet, bound, side: facet.startsWith('min') ? 1 : -1, inclusive });
    }
    const textsTell = this.isAtomic && primitive !== 'QName' && primitive !== 'NOTATION';
    this.enumeratedTexts = facets.enumeration && new Set(textsTell ? facets.enumeration.map(({ text }) => text) : []);
    this.hasFacets =
      this.hasLength ||
      this.patterns.length + this.limits.length + facets.assertions.length > 0 ||
      Math.min(this.totalDigits, this.fractionDigits) < Infinity ||
      facets.enumeration !== undefined ||
      facets.explicitTimezone !== undefined ||
      primitive === 'NOTATION';
    this.number = ShortNumber.of(type);
    const isPlainText = this.isText && !this.check && !this.hasLength && facets.assertions.length === 0;
    const texts = isPlainText && this.patterns.length === 0 ? facets.enumeration?.map(({ text }) => text) : undefined;
    this.choices =
      texts && texts.length <= MAX_SCANNED_CHOICES ? texts.filter((text) => this.normalize(text) === text) : undefined;
    const hasOnlyPattern = isPlainText && facets.whiteSpace === 'preserve' && !facets.enumeration;
    this.pattern = hasOnlyPattern && this.patterns.length === 1 ? this.patterns[0] : undefined;
    this.acceptsAll = this.isAtomic && !this.check && !this.hasFacets;
    this.hasReferences = [type.itemType, ...type.memberTypes].some((part) => part?.checker.hasReferences);
    this.hasReferences ||= builtin.name === 'ID' || builtin.name === 'IDREF' || builtin.name === 'ENTITY';
  }

  accepts(raw: string, scope: NamespaceScope): boolean {
    const { number, choices, pattern } = this;
    if (number !== undefined) {
      if (number.accepts(raw)) return true;
    } else if (choices !== undefined) {
      for (let i = 0; i < choices.length; i++) if (choices[i] === raw) return true;
    } else if (pattern !== undefined) {
      return pattern.test(raw);
    }
    return this.failure(raw, scope) === undefined;
  }

  normalize(raw: string): string {
    return this.collapses ? collapseWhiteSpace(raw) : this.replaces ? replaceWhiteSpace(raw) : raw;
  }

  failure(raw: string, scope: NamespaceScope): Failure | undefined {
    if (!this.isAtomic) return this.type.itemType ? this.listFailure(raw, scope) : this.unionFailure(raw, scope);
    const { check } = this;
    let text = raw;
    if (!this.isCompact || !(check as BuiltinType['check'])(raw, scope)) {
      text = this.normalize(raw);
      if (check && !check(text, scope)) return 'lexical';
    }
    return this.hasFacets ? this.facetFailure(text, scope) : undefined;
  }

  parse(raw: string, scope: NamespaceScope): TypedValue | undefined {
    return this.accepts(raw, scope) ? this.valueOf(raw, scope) : undefined;
  }

  /** The value of a text that passes all but perhaps this type's own facets. */
  valueOf(raw: string, scope: NamespaceScope): TypedValue {
    const { type } = this;
    if (type.variety === 'union') return (this.memberFor(raw, scope) as ValueChecker).valueOf(raw, scope);
    const text = this.normalize(raw);
    const item = type.itemType?.checker;
    if (item) return { text, type, value: undefined, items: splitList(text).map((it) => item.valueOf(it, scope)) };
    return {
      text,
      type,
      value: this.isText ? text : (this.builtin.parse(text, scope) as AtomicValue),
      items: undefined,
    };
  }

  private memberFor(raw: string, scope: NamespaceScope): ValueChecker | undefined {
    for (const { checker } of this.type.memberTypes) if (checker.accepts(raw, scope)) return checker;
    return undefined;
  }

  private unionFailure(raw: string, scope: NamespaceScope): Failure | undefined {
    const member = this.memberFor(raw, scope);
    if (!member) return 'members';
    return this.hasFacets ? this.facetFailure(member.valueOf(raw, scope).text, scope, raw) : undefined;
  }

  private listFailure(raw: string, scope: NamespaceScope): Failure | undefined {
    const item = (this.type.itemType as SimpleType).checker;
    let length = 0;
    for (let start = 0, i = 0; i <= raw.length; i++) {
      if (i < raw.length && !isSpace(raw.charCodeAt(i))) continue;
      if (i > start) {
        if (!item.acceptsAll && !item.accepts(raw.slice(start, i), scope)) return 'item';
        length++;
      }
      start = i + 1;
    }
    if (!this.hasFacets) return undefined;
    return this.lengthFailure(length) ?? this.facetFailure(collapseWhiteSpace(raw), scope);
  }

  lengthFailure(length: number): 'length' | 'minLength' | 'maxLength' | undefined {
    if (length >= this.minLength && length <= this.maxLength) return undefined;
    return this.facets.length !== undefined ? 'length' : length < this.minLength ? 'minLength' : 'maxLength';
  }

  private facetFailure(text: string, scope: NamespaceScope, raw = text): Failure | undefined {
    const { patterns, facets } = this;
    if (this.enumeratedTexts && !this.enumeratedTexts.has(text)) {
      if (this.isText) return 'enumeration';
      this.enumeratedKeys ??= new Set(facets.enumeration?.map(keyOf));
      if (!this.enumeratedKeys.has(keyOf(this.valueOf(raw, scope)))) return 'enumeration';
    }
    // A character is one or two code units, so the string's length nearly always settles it.
    const surelyFits = this.isText && text.length <= this.maxLength && text.length >= 2 * this.minLength - 1;
    if (this.hasLength && this.isAtomic && !surelyFits) {
      const length = this.builtin.length(text);
      const failure = length === undefined ? undefined : this.lengthFailure(length);
      if (failure) return failure;
    }
    for (let i = 0; i < patterns.length; i++) if (!patterns[i].test(text)) return 'pattern';
    if (this.isDecimal) {
      if (text.length > this.fractionDigits && fractionDigits(text) > this.fractionDigits) return 'fractionDigits';
      if (text.length > this.totalDigits && totalDigits(text) > this.totalDigits) return 'totalDigits';
    }
    if (this.limits.length > 0) {
      const failure = this.boundFailure(text);
      if (failure) return failure;
    }
    const { explicitTimezone, assertions } = facets;
    if (
      explicitTimezone &&
      explicitTimezone !== 'optional' &&
      hasTimezone(text) !== (explicitTimezone === 'required')
    ) {
      return 'explicitTimezone';
    }
    if (!this.enumeratedTexts && this.type.primitive === 'NOTATION') return 'notation';
    if (assertions.length === 0) return undefined;
    const value = this.valueOf(raw, scope);
    return assertions.every(({ condition }) => condition?.holdsFor(value) !== false) ? undefined : 'assertion';
  }

  private boundFailure(text: string): Failure | undefined {
    const { limits, builtin } = this;
    const value = this.isDecimal ? undefined : builtin.parse(text);
    for (let i = 0; i < limits.length; i++) {
      const { facet, bound, side, inclusive } = limits[i];
      const order = value === undefined ? compareDecimalText(text, bound.text) : builtin.compare(value, bound.value);
      if (order !== side && !(inclusive && order === 0)) return facet;
    }
    return undefined;
  }
}

function isSpace(c: number): boolean {
  return c <= 0x20 && (c === 0x20 || c === 0xa || c === 0x9 || c === 0xd);
}
