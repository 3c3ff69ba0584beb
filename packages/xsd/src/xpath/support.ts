// The only part of the package that loads XPath and the DOM.
import type { EventContext, Name, NamespaceScope } from '@xylem/base';
import {
  Expression,
  type Item,
  type Sequence,
  type Session,
  StaticContext,
  type VariableDeclaration,
  XPathError,
} from '@xylem/xpath/host';
import type { TypedValue } from '../model/components.js';
import type { AttributeItem, Condition, ConditionContext, XPathSupport } from '../model/conditions.js';
import { createSession, itemsOfValue, TypedTree } from './typed-tree.js';

const VALUE: VariableDeclaration = { read: ({ frame }) => frame as Sequence };

export class XPathCondition implements Condition {
  readonly #expression: Expression;

  constructor(test: string, { kind, namespaces, defaultNamespace, baseUrl }: ConditionContext) {
    const statics = new StaticContext({
      namespaces: namespaces.bindings(),
      defaultElementNamespace: defaultNamespace,
      baseUrl,
      variable: ({ expandedName }) => (expandedName === 'Q{}value' && kind !== 'alternative' ? VALUE : undefined),
    });
    this.#expression = new Expression(test, statics);
  }

  holdsFor(value: TypedValue): boolean {
    return this.evaluate(createSession(), undefined, value) === true;
  }

  selects(
    context: EventContext,
    name: Name,
    namespaces: NamespaceScope,
    attributes: readonly AttributeItem[],
  ): boolean {
    return (
      this.evaluate(createSession(), TypedTree.bareElement(context, name, namespaces, attributes), undefined) === true
    );
  }

  /** The verdict, or the text of a dynamic error. */
  evaluate(session: Session, item: Item | undefined, value: TypedValue | undefined): boolean | string {
    try {
      return this.#expression.test(session, item, value ? itemsOfValue(value) : []);
    } catch (error) {
      if (!(error instanceof XPathError) || error.kind === 'limit') throw error;
      return error.reason;
    }
  }
}

export const xpathSupport: XPathSupport = {
  compile: (test, context) => new XPathCondition(test, context),
  createSubtree: (context) => new TypedTree(context),
};
