import type { Element } from '@xylem/dom';
import { childrenOf, isNode } from '@xylem/xpath/host';
import { kindOf, misplaced, optional } from '../load/vocabulary.js';
import { compileInstruction } from '../xslt/instructions.js';
import type { Labels, MessagePart } from './model.js';
import type { Queries } from './queries.js';
import type { Scope } from './scope.js';

const INLINE = ['value-of', 'name', 'emph', 'span', 'dir'];

export function labelsOf(element: Element, scope: Scope, names: readonly string[]): Labels {
  const labels: Record<string, string> = {};
  for (let i = 0; i < element.attributeCount; i++) {
    const name = element.attributeName(i).qualifiedName;
    if (names.includes(name)) labels[name] = scope.substitute(element.attributeValue(i));
  }
  return labels;
}

/** The `xml:lang` that holds for an element. */
export function languageOf(element: Element): string | undefined {
  let holder: Element | null = element;
  while (holder && !holder.hasAttribute('xml:lang')) holder = holder.parentElement;
  return holder ? optional(holder, 'xml:lang') : undefined;
}

/** The content of an assertion, a diagnostic or a property. Foreign elements give their content. */
export function compileMessage(parent: Element, scope: Scope, queries: Queries): MessagePart[] {
  if (!parent.firstElementChild) return [scope.substitute(parent.textContent)];
  return childrenOf(parent).flatMap((child): MessagePart | MessagePart[] => {
    if (child.nodeType === 3 || child.nodeType === 4) return scope.substitute(child.wholeText);
    if (child.nodeType !== 1) return [];
    const kind = kindOf(child);
    switch (kind) {
      case '':
        return compileMessage(child, scope, queries);
      case 'emph':
      case 'span':
      case 'dir': {
        const { class: style, value } = labelsOf(child, scope, ['class', 'value']);
        return { markup: kind, labels: { class: style, dir: value }, parts: compileMessage(child, scope, queries) };
      }
      case 'value-of': {
        const select = queries.expression(child, 'select', scope);
        return (focus) => [focus.string(select)];
      }
      case 'name': {
        const path = queries.optionalExpression(child, 'path', scope);
        const name = queries.helper('name()');
        return (focus) => {
          const item = path ? focus.evaluate(path)[0] : focus.item;
          if (item === undefined) return [];
          // Some schemas write path="..", and others path="name(..)".
          return [isNode(item) ? name.string(focus.session, item) : item];
        };
      }
      default:
        if (!kind.startsWith('xsl:')) throw misplaced(child, parent, INLINE);
        return compileInstruction(child, scope, queries);
    }
  });
}
