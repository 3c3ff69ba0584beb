// What the rest of the package knows of XPath. The implementation in ../xpath is loaded only for schemas that need it.
import type { EventContext, Name, NamespaceScope, StartTag } from '@xylem/base';
import type { Assertion, Type, TypedValue } from './components.js';

export interface ConditionContext {
  readonly kind: 'assert' | 'assertion' | 'alternative';
  readonly namespaces: NamespaceScope;
  readonly defaultNamespace: string;
  readonly baseUrl: string | undefined;
}

/** An attribute as XPath is to see it. */
export interface AttributeItem {
  readonly name: Name;
  readonly text: string;
  /** Nothing where it is untyped. */
  readonly value: TypedValue | undefined;
}

/** A compiled test. One that raises an error does not hold. */
export interface Condition {
  /** For a facet. */
  holdsFor(value: TypedValue): boolean;
  /** For a type alternative, which sees an element without content. */
  selects(context: EventContext, name: Name, namespaces: NamespaceScope, attributes: readonly AttributeItem[]): boolean;
}

/** Holds an element that has assertions, with all that is in it. */
export interface Subtree {
  startElement(tag: StartTag, attributes: readonly AttributeItem[], hasAssertions: boolean): void;
  text(text: string): void;
  /** Closes the innermost element, and gives the assertions that fail on it, each with its error if any. */
  endElement(
    type: Type | undefined,
    value: TypedValue | undefined,
    nil: boolean,
    assertions: readonly Assertion[],
  ): [index: number, error?: string][];
}

export interface XPathSupport {
  /** Throws an `XmlError` for a static error. */
  compile(test: string, context: ConditionContext): Condition;
  createSubtree(context: EventContext): Subtree;
}
