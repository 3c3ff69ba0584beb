import type { DateTime } from '../values/date-time.js';
import type { DateTimeKind } from '../values/date-time-text.js';
import type { Decimal } from '../values/decimal.js';
import type { Duration } from '../values/duration.js';
import type { Integer } from '../values/integer.js';
import type { PrefixLookup, QName } from '../values/qname.js';
import type { WhiteSpace } from '../values/text.js';
import type { XsdVersion } from '../version.js';

/** Floats and doubles are numbers, the integer types `Integer`s, binary types bytes, and anyURI a string. */
export type AtomicValue = string | boolean | number | bigint | Decimal | DateTime | Duration | QName | Uint8Array;
export type Value = AtomicValue | readonly AtomicValue[];

export type PrimitiveName =
  | 'string'
  | 'boolean'
  | 'decimal'
  | 'float'
  | 'double'
  | 'duration'
  | DateTimeKind
  | 'hexBinary'
  | 'base64Binary'
  | 'anyURI'
  | 'QName'
  | 'NOTATION';

export type FacetName =
  | 'length'
  | 'minLength'
  | 'maxLength'
  | 'pattern'
  | 'enumeration'
  | 'whiteSpace'
  | 'minInclusive'
  | 'minExclusive'
  | 'maxInclusive'
  | 'maxExclusive'
  | 'totalDigits'
  | 'fractionDigits'
  | 'assertion'
  | 'explicitTimezone';

/** Why a text is not a value of a type. */
export interface Explanation {
  /** A clause, to follow a colon: `February 2023 has only 28 days`. */
  message: string;
  /** A sentence that says what to write instead. */
  hint?: string;
}

/** From text to values. The text has had the type's `whiteSpace` rule applied; only QName and NOTATION use `scope`. */
export interface LexicalSpace {
  /** Whether `parse` would give a value, without building it. */
  check(text: string, scope?: PrefixLookup): boolean;
  parse(text: string, scope?: PrefixLookup): Value | undefined;
  /** For a text that fails `check`. */
  explain(text: string, scope?: PrefixLookup): Explanation;
  canonical(value: Value): string;
  /** What the length facets measure in a valid text: characters, octets or items. Nothing where they measure nothing. */
  length(text: string): number | undefined;
}

/** Relations between the values of one primitive type. */
export interface ValueSpace {
  equals(a: Value, b: Value): boolean;
  /** Differs from `equals` only in XSD 1.1: for NaN, the two zeros, and one instant in two time zones. */
  identical(a: Value, b: Value): boolean;
  /** -1, 0 or 1, or NaN for values that have no order. */
  compare(a: Value, b: Value): number;
  /** The same for two values, of whatever types, exactly when they are equal or identical. */
  key(value: Value): string;
}

/** A built-in simple type. Its functions do not use `this`, so they can be stored and called on their own. */
export interface BuiltinType extends Readonly<LexicalSpace>, Readonly<ValueSpace> {
  /** The local name, in the XML Schema namespace. */
  readonly name: string;
  readonly version: XsdVersion;
  /** Nothing for anySimpleType. */
  readonly base: BuiltinType | undefined;
  /** Nothing for the lists, anySimpleType and anyAtomicType. */
  readonly primitive: PrimitiveName | undefined;
  /** Nothing for anySimpleType. */
  readonly variety: 'atomic' | 'list' | undefined;
  readonly itemType: BuiltinType | undefined;
  readonly whiteSpace: WhiteSpace;
  /** The facets by which a schema may restrict the type. */
  readonly applicableFacets: ReadonlySet<FacetName>;
  /** The bounds of the integer types, which `check` and `parse` enforce. */
  readonly minInclusive: Integer | undefined;
  readonly maxInclusive: Integer | undefined;
  /** Whether this is the named type or has it among its bases. */
  derivesFrom(name: string): boolean;
}
