// Says why a text is not a value of a simple type.
import type { NamespaceScope } from '@xylem/base';
import { collapseWhiteSpace, fractionDigits, splitList, totalDigits } from '@xylem/datatypes';
import type { Assertion } from '../model/components.js';
import { describeType } from '../model/derivation.js';
import type { SimpleType } from '../model/simple-type.js';
import { closest, count, list, listOf, quote } from '../wording.js';
import type { Failure } from './checker.js';

export interface ValueFault {
  readonly code: string;
  /** A clause, to follow a colon. */
  readonly reason: string;
  readonly hint?: string;
}

const BOUND_WORDS = {
  minInclusive: 'at least',
  minExclusive: 'more than',
  maxInclusive: 'at most',
  maxExclusive: 'less than',
};
const DATE_BOUND_WORDS = {
  minInclusive: 'no earlier than',
  minExclusive: 'later than',
  maxInclusive: 'no later than',
  maxExclusive: 'earlier than',
};

/** For a text that the type does not accept. */
export function explainValue(type: SimpleType, raw: string, scope: NamespaceScope): ValueFault {
  const failure = type.checker.failure(raw, scope) as Failure;
  const text = type.checker.normalize(raw);
  if (failure === 'lexical') {
    const { message, hint } = type.builtin.explain(text, scope);
    return { code: 'cvc-datatype-valid.1.2.1', reason: message, hint };
  }
  if (failure === 'notation')
    return { code: 'enumeration-required-notation', reason: 'its type enumerates no notations' };
  if (failure === 'item') return explainItem(type.itemType as SimpleType, text, scope);
  if (failure === 'members') return explainUnion(type, raw, scope);
  const hint = paddingHint(type, raw, scope) ?? facetHint(type, failure, text, scope);
  return { code: `cvc-${failure}-valid`, reason: facetReason(type, failure, text, scope), hint };
}

function explainItem(type: SimpleType, text: string, scope: NamespaceScope): ValueFault {
  const items = splitList(text);
  const index = items.findIndex((item) => !type.checker.accepts(item, scope));
  const { reason, hint } = explainValue(type, items[index], scope);
  const pieces = items[index].split(/[,;]/).filter(Boolean);
  const isJoined = pieces[0] !== items[index] && pieces.every((piece) => type.checker.accepts(piece, scope));
  return {
    code: 'cvc-datatype-valid.1.2.2',
    reason: `in item ${index + 1}, ${quote(items[index])}, ${reason}`,
    hint: isJoined ? `Separate the items with spaces.${hint ? ` Or: ${hint}` : ''}` : hint,
  };
}

function explainUnion(type: SimpleType, raw: string, scope: NamespaceScope): ValueFault {
  const code = 'cvc-datatype-valid.1.2.3';
  if (type.memberTypes.length === 0) return { code, reason: 'its type, xs:error, has no valid values' };
  const hint = type.memberTypes.map((member) => explainValue(member, raw, scope).hint).find(Boolean);
  return { code, reason: `expected ${list([...new Set(describeValues(type))])}`, hint };
}

/** What a type allows, as alternatives. */
function describeValues(type: SimpleType): string[] {
  const { enumeration, patterns } = type.facets;
  if (enumeration) return enumeration.map(({ text }) => quote(text));
  if (type.variety === 'union') return type.memberTypes.flatMap(describeValues);
  if (type.name !== undefined) return [`a value of ${describeType(type)}`];
  if (type.itemType) return [`a list of items that are each ${list(describeValues(type.itemType))}`];
  return [patterns.length > 0 ? `a match of ${patterns.at(-1)?.source}` : `a restricted xs:${type.builtin.name}`];
}

function facetReason(type: SimpleType, facet: Failure, text: string, scope: NamespaceScope): string {
  const { facets, primitive } = type;
  switch (facet) {
    case 'enumeration':
      return `expected ${listOf(facets.enumeration ?? [], (value) => quote(value.text))}`;
    case 'pattern': {
      const normalized = type.checker.valueOf(text, scope).text;
      return `it must match the pattern ${facets.patterns.find((pattern) => !pattern.test(normalized))?.source}`;
    }
    case 'length':
    case 'minLength':
    case 'maxLength':
      return lengthReason(type, facet, type.itemType ? splitList(text).length : (type.builtin.length(text) as number));
    case 'totalDigits':
      return `it has ${count(totalDigits(text), 'digit')}, and may have at most ${facets.totalDigits}`;
    case 'fractionDigits':
      return `it has ${count(fractionDigits(text), 'decimal place')}, and may have at most ${facets.fractionDigits}`;
    case 'explicitTimezone':
      return facets.explicitTimezone === 'required' ? 'it needs a time zone' : 'it may not have a time zone';
    case 'assertion': {
      const value = type.checker.valueOf(text, scope);
      const failed = facets.assertions.find(({ condition }) => condition?.holdsFor(value) === false) as Assertion;
      return `it fails the assertion ${collapseWhiteSpace(failed.test)}`;
    }
    default: {
      const bound = facet as keyof typeof BOUND_WORDS;
      const words = /^(date|time|g[A-Z])/.test(primitive ?? '') ? DATE_BOUND_WORDS : BOUND_WORDS;
      return `it must be ${words[bound]} ${facets[bound]?.text}`;
    }
  }
}

export function lengthReason(type: SimpleType, facet: 'length' | 'minLength' | 'maxLength', length: number): string {
  const unit = type.itemType ? 'item' : type.primitive?.endsWith('Binary') ? 'byte' : 'character';
  const rule = { length: 'must have exactly', minLength: 'must have at least', maxLength: 'may have at most' }[facet];
  return `${length === 0 ? 'it is empty' : `it has ${count(length, unit)}`}, and ${rule} ${length === 0 ? count(type.facets[facet] as number, unit) : type.facets[facet]}`;
}

function paddingHint(type: SimpleType, raw: string, scope: NamespaceScope): string | undefined {
  const trimmed = raw.trim();
  const helps = trimmed !== raw && type.checker.accepts(trimmed, scope);
  return helps ? 'Remove the white space around the value: this type keeps it.' : undefined;
}

function facetHint(type: SimpleType, facet: Failure, text: string, scope: NamespaceScope): string | undefined {
  const { enumeration, explicitTimezone } = type.facets;
  if (facet === 'explicitTimezone' && explicitTimezone === 'required')
    return 'Add "Z" for UTC, or an offset such as "+01:00".';
  if ((facet !== 'enumeration' && facet !== 'pattern') || text.length > 100) return undefined;
  const candidates = [text.toUpperCase(), text.toLowerCase(), text.replace(/\s/g, ''), text.replace(',', '.')];
  const meant =
    candidates.find((candidate) => type.checker.accepts(candidate, scope)) ??
    (facet === 'enumeration' ? closest(text, enumeration?.map((value) => value.text) ?? []) : undefined);
  if (meant !== undefined) return `Did you mean ${quote(meant)}?`;
  return facet === 'pattern' ? dialectHint(type, text) : undefined;
}

/** For a pattern that was written as for another language's regular expressions. */
function dialectHint({ facets }: SimpleType, text: string): string | undefined {
  const failed = facets.patterns.find((pattern) => !pattern.test(text));
  if (!failed) return undefined;
  if (
    [`^${text}$`, `^${text}`, `${text}$`].some((anchored) => failed.test(anchored)) &&
    /^\^|[^\\]\$$/.test(failed.source)
  ) {
    return 'In XSD, "^" and "$" are ordinary characters. A pattern always matches the whole value, so remove them from the schema.';
  }
  const wantsUnderscore = failed.source.includes('\\w') && failed.test(text.replaceAll('_', 'a'));
  return wantsUnderscore ? 'In XSD, \\w does not match "_".' : undefined;
}
