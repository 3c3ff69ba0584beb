import { nearest } from '@xylem/base';
import type { Element } from '@xylem/dom';
import {
  atomize,
  type Context,
  type Item,
  itemsOf,
  type MapKey,
  PatternIndex,
  sameKey,
  stringOf,
  type XdmNode,
  XPathError,
} from '@xylem/xpath/host';
import { expandName, type Queries } from '../compile/queries.js';
import type { Scope } from '../compile/scope.js';
import { refuseAttributes } from '../load/vocabulary.js';
import { Focus, type Items } from '../run/focus.js';
import { reachOf, walk } from '../run/walk.js';
import { compileContent } from './instructions.js';

type Table = Map<MapKey, XdmNode[]>;
type Key = PatternIndex<Items>;

/** The `xsl:key` declarations. A document is indexed when a key is first looked up in it. */
export class Keys {
  readonly #keys = new Map<string, Key>();

  /** Schematron 1.5 puts `key` inside `rule`, whose context it matches, and calls `use` `path`. */
  declare(element: Element, rule: Element | undefined, scope: Scope, queries: Queries): void {
    refuseAttributes(element, 'collation', 'composite');
    const name = queries.name(element, scope);
    const match =
      rule && !element.hasAttribute('match')
        ? queries.pattern(rule, 'context', scope)
        : queries.pattern(element, 'match', scope);
    const attribute = element.hasAttribute('path') ? 'path' : 'use';
    const key: Key = this.#keys.get(name) ?? new PatternIndex();
    this.#keys.set(name, key);
    if (element.firstElementChild && !element.hasAttribute(attribute)) {
      key.add(match, compileContent(element, scope, queries));
    } else {
      const use = queries.expression(element, attribute, scope);
      key.add(match, (focus) => focus.evaluate(use));
    }
  }

  /** The nodes in the tree of `root` that have one of the values. */
  find(context: Context, name: string, values: readonly Item[], root: XdmNode): readonly XdmNode[] {
    const { session } = context;
    const key = this.#keys.get(expandName(name.trim(), context.staticContext) ?? name);
    if (!key) {
      const similar = nearest(
        name,
        [...this.#keys.keys()].map((known) => known.replace('Q{}', '')),
      );
      throw new XPathError('XTDE1260', `There is no key "${name}"`, { hint: similar && `Did you mean "${similar}"?` });
    }
    const tables = session.memo(key, () => new Map<XdmNode, Table | 'busy'>());
    let table = tables.get(root);
    if (table === 'busy') throw new XPathError('XTDE0640', `The key "${name}" is defined in terms of itself`);
    if (!table) {
      tables.set(root, 'busy');
      try {
        table = index(key, root, context);
      } finally {
        if (table) tables.set(root, table);
        else tables.delete(root);
      }
    }
    const found = table;
    const lists = keysOf(values, context).map((value) => found.get(value) ?? []);
    return lists.length === 1 ? lists[0] : session.inDocumentOrder(lists.flat());
  }
}

function keysOf(values: readonly Item[], context: Context): MapKey[] {
  const isTyped = context.staticContext.mode === '3.1';
  return itemsOf(atomize(values, context)).map((atom) => sameKey(isTyped ? atom : stringOf(atom, context)));
}

function index(key: Key, root: XdmNode, context: Context): Table {
  const { session } = context;
  const table: Table = new Map();
  walk(root, reachOf(key), (node) => {
    for (const { pattern, value: use } of key.candidates(node)) {
      if (!pattern.matches(session, node)) continue;
      for (const value of keysOf(use(new Focus(session, node)), context)) {
        const nodes = table.get(value);
        if (!nodes) table.set(value, [node]);
        else if (nodes.at(-1) !== node) nodes.push(node);
      }
    }
  });
  return table;
}
