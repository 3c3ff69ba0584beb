import { type EntityDeclaration, resolveUrl } from '@xylem/base';
import type { Document } from '@xylem/dom';
import {
  atomic,
  atomize,
  type Context,
  constructDocument,
  type Dependency,
  declareFunction,
  Expression,
  FN_NAMESPACE,
  type FunctionDefinition,
  type Implementation,
  type Item,
  isNode,
  itemsOf,
  itemToString,
  loadDocument,
  type Mode,
  parentOf,
  type XdmNode,
  XPathError,
  xs,
} from '@xylem/xpath/host';
import { expandName, type Queries } from '../compile/queries.js';
import { XSLT_NAMESPACE } from '../load/vocabulary.js';
import type { Focus, Group } from '../run/focus.js';
import type { Keys } from './keys.js';

/** Adds the functions that XSLT has beyond XPath's, and EXSLT's `node-set`. */
export function addXsltFunctions(queries: Queries, keys: Keys, mode: Mode): void {
  const add = (signature: string, dependsOn: Dependency, implementation: Implementation): void => {
    const name = signature.slice(0, signature.indexOf('(')).replace('fn:', `Q{${FN_NAMESPACE}}`);
    let definition: FunctionDefinition | undefined;
    queries.functions.set(`${name}#${signature.split('$').length - 1}`, () => {
      definition ??= declareFunction(signature, implementation, dependsOn);
      return definition;
    });
  };
  add('fn:current() as item()', 'evaluation', ({ current }) => {
    if (current === undefined) throw new XPathError('XTDE1360', 'There is no current item');
    return current;
  });
  add('fn:document($uris as item()*) as node()*', 'arguments', documents);
  add('fn:document($uris as item()*, $base as node()) as node()*', 'arguments', documents);
  add('fn:key($name as xs:string, $values as item()*) as node()*', 'document', (context, name, values) =>
    keys.find(context, name, values, contextRoot(context, 'XTDE1270')),
  );
  add(
    'fn:key($name as xs:string, $values as item()*, $top as node()) as node()*',
    'arguments',
    (context, name: string, values: Item[], top: XdmNode) => {
      const root = context.session.rootOf(top);
      const found = keys.find(context, name, values, root);
      return root === top ? found : found.filter((node) => isWithin(node, top));
    },
  );
  add('fn:regex-group($number as xs:integer) as xs:string', 'evaluation', ({ frame }, number: number) => {
    return (frame as Focus | undefined)?.groups?.[number] ?? '';
  });
  add('fn:current-group() as item()*', 'evaluation', (context) => currentGroup(context, 'XTDE1061').items);
  add(
    'fn:current-grouping-key() as xs:anyAtomicType?',
    'evaluation',
    (context) => currentGroup(context, 'XTDE1071').key ?? [],
  );
  add('fn:system-property($name as xs:string) as xs:anyAtomicType', 'arguments', ({ staticContext }, name: string) => {
    const property = expandName(name, staticContext);
    if (property === `Q{${XSLT_NAMESPACE}}version`) return mode === '1.0' ? atomic(xs.double, 1) : '3.0';
    return ['vendor', 'product-name'].some((it) => property === `Q{${XSLT_NAMESPACE}}${it}`) ? 'Xylem' : '';
  });
  add('fn:function-available($name as xs:string) as xs:boolean', 'arguments', (context, name: string) =>
    [0, 1, 2, 3, 4, 5, 6, 7, 8].some((arity) => isAvailable(context, name, arity)),
  );
  add('fn:function-available($name as xs:string, $arity as xs:integer) as xs:boolean', 'arguments', isAvailable);
  add('fn:unparsed-entity-uri($name as xs:string) as xs:anyURI', 'document', (context, name: string) => {
    const entity = unparsedEntity(context, name);
    return atomic(xs.anyURI, entity?.systemId === undefined ? '' : resolveUrl(entity.systemId, entity.base));
  });
  add('fn:unparsed-entity-public-id($name as xs:string) as xs:string', 'document', (context, name: string) => {
    return unparsedEntity(context, name)?.publicId ?? '';
  });
  add('Q{http://exslt.org/common}node-set($value as item()*) as node()*', 'arguments', (_, value: Item[]) =>
    value.every(isNode) ? value : constructDocument(value),
  );
}

function currentGroup({ frame }: Context, code: string): Group {
  const group = (frame as Focus | undefined)?.group;
  if (!group) throw new XPathError(code, 'There is no current group outside xsl:for-each-group');
  return group;
}

function contextRoot(context: Context, code: string): XdmNode {
  const item = context.requireItem();
  if (!isNode(item)) throw new XPathError(code, 'The context item is not a node');
  return context.session.rootOf(item);
}

function isWithin(node: XdmNode, top: XdmNode): boolean {
  for (let at: XdmNode | null = node; at; at = parentOf(at)) if (at === top) return true;
  return false;
}

export function baseOf(node: XdmNode): string | undefined {
  return (node.nodeType === 13 ? node.ownerElement : node).baseURI ?? undefined;
}

/** A reference in a node is relative to that node, and one in a string to the rule file. */
function documents(context: Context, references: Item[], base?: XdmNode): readonly XdmNode[] {
  const { session, staticContext } = context;
  const found = references.flatMap((reference) => {
    const origin = base ?? (isNode(reference) ? reference : undefined);
    return itemsOf(atomize(reference, context)).flatMap((atom): XdmNode | XdmNode[] => {
      const [href, fragment] = itemToString(atom).trim().split('#');
      const document = loadDocument(session, resolveUrl(href, origin ? baseOf(origin) : staticContext.baseUrl));
      return fragment ? (document.getElementById(fragment) ?? []) : document;
    });
  });
  return session.inDocumentOrder(found);
}

function isAvailable({ staticContext }: Context, name: string, arity: number): boolean {
  if (!/^[\p{L}\p{N}_.:-]+$/u.test(name)) throw new XPathError('XTDE1400', `"${name}" is not the name of a function`);
  try {
    new Expression(`${name}#${arity}`, staticContext.with({ mode: '3.1' }));
    return true;
  } catch (error) {
    if (error instanceof XPathError) return false;
    throw error;
  }
}

function unparsedEntity(context: Context, name: string): EntityDeclaration | undefined {
  const entity = (contextRoot(context, 'XTDE1370') as Document).dtd?.entities.get(name);
  return entity?.notation === undefined ? undefined : entity;
}
