import type { Element } from '@xylem/dom';
import type { Expression, PatternIndex, Pattern as XsltPattern } from '@xylem/xpath/host';
import type { Items } from '../run/focus.js';
import type { Reach } from '../run/walk.js';

/** The attributes that pass from the schema to the report. */
export type Labels = Readonly<Record<string, string | undefined>>;

/** `emph`, `span` or `dir`, which SVRL keeps. */
export interface Markup<Part> {
  readonly markup: string;
  readonly labels: Labels;
  readonly parts: readonly Part[];
}

export type MessagePart = string | Items | Markup<MessagePart>;

/** A `diagnostic` or a `property`. */
export interface Detail {
  readonly element: Element;
  readonly kind: 'diagnostic' | 'property';
  readonly id: string;
  readonly labels: Labels;
  readonly message: readonly MessagePart[];
}

export interface Assertion {
  readonly element: Element;
  readonly isReport: boolean;
  readonly test: Expression;
  readonly subject: Expression | undefined;
  readonly code: string;
  readonly labels: Labels;
  /** For a `flag`, `role` or `severity` that is a reference to a variable. */
  readonly computedLabels: readonly (readonly [string, Expression])[];
  readonly message: readonly MessagePart[];
  readonly details: readonly Detail[];
}

export interface Rule {
  readonly element: Element;
  readonly pattern: Pattern;
  readonly context: XsltPattern;
  readonly visitEach: Expression | undefined;
  readonly labels: Labels;
  readonly assertions: readonly Assertion[];
  /** Whether it may ask for the place of its context node among the siblings. */
  readonly isPositional: boolean;
}

export interface Pattern {
  readonly element: Element;
  readonly labels: Labels;
  /** In a `group`, every rule that matches fires; in a `pattern`, only the first. */
  readonly isGroup: boolean;
}

/** Rules that share one walk over a document. */
export interface Pass {
  readonly index: PatternIndex<Rule>;
  readonly reach: Reach;
  /** For a pattern that applies to other documents than the one validated. */
  readonly subordinate?: { readonly pattern: Pattern; readonly documents: Expression };
}

export interface Schema {
  readonly labels: Labels;
  readonly phases: readonly string[];
  readonly namespaces: ReadonlyMap<string, string>;
  readonly patterns: readonly Pattern[];
  readonly passes: readonly Pass[];
}
