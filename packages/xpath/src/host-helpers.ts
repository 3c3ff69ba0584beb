import { Document, type DocumentFragment, type Text } from '@xylem/dom';
import { ArrayItem } from './model/array-item.js';
import type { VariableDeclaration } from './model/context.js';
import { fail } from './model/errors.js';
import { type Item, isAtomic, itemsOf, type Sequence } from './model/items.js';
import { childrenOf, isNode, isText, kindOf, NodeKind, stringValue } from './model/nodes.js';
import type { Session } from './model/session.js';
import { describe, itemToString } from './operators/atomize.js';

/** A global variable that is computed on first use, once in each session. `name` is for the error if it needs itself. */
export function lazyVariable(name: string, compute: (session: Session) => Sequence): VariableDeclaration {
  const declaration: VariableDeclaration = {
    global: true,
    read({ session }) {
      const state = session.memo(declaration, (): { value?: Sequence; busy: boolean } => ({ busy: false }));
      if (state.value !== undefined) return state.value;
      if (state.busy) fail('XTDE0640', `The variable $${name} is defined in terms of itself`);
      state.busy = true;
      try {
        state.value = compute(session);
        return state.value;
      } finally {
        state.busy = false;
      }
    },
  };
  return declaration;
}

function scratchDocument(session: Session): Document {
  return session.memo(scratchDocument, () => new Document());
}

/** A text node without a parent, as `xsl:value-of` and `xsl:text` make. */
export function constructText(session: Session, text: string): Text {
  return scratchDocument(session).createTextNode(text);
}

/** A document node, as `xsl:variable` makes of its content: nodes are copied, and atomic values become text. */
export function constructDocument(content: Sequence): DocumentFragment {
  // A document of its own, since changing a tree renumbers all trees of its document.
  const document = new Document();
  const fragment = document.createDocumentFragment();
  let followsAtom = false;
  for (const item of flatten(content)) {
    if (isAtomic(item)) fragment.append((followsAtom ? ' ' : '') + itemToString(item));
    else if (!isNode(item) || item.nodeType === 2 || item.nodeType === 13) {
      fail(isNode(item) ? 'XTDE0420' : 'XTDE0450', `A document cannot hold ${describe(item)}`);
    } else {
      for (const node of kindOf(item) === NodeKind.document ? childrenOf(item) : [item]) {
        fragment.append(isText(node) ? stringValue(node) : document.importNode(node, true));
      }
    }
    followsAtom = isAtomic(item);
  }
  fragment.normalize();
  return fragment;
}

function flatten(sequence: Sequence): Item[] {
  return itemsOf(sequence).flatMap((item) => (item instanceof ArrayItem ? item.members.flatMap(flatten) : item));
}
