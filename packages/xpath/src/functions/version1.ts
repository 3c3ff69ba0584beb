import type { QName } from '@xylem/datatypes';
import type { Context } from '../model/context.js';
import { double, type Item } from '../model/items.js';
import { FN_NAMESPACE } from '../model/namespaces.js';
import { isNode, type XdmNode } from '../model/nodes.js';
import { numberOf, stringOf } from '../operators/version1.js';
import type { FunctionTable } from './definition.js';
import { elementsWithId } from './identifiers.js';
import { namespaceOf } from './nodes.js';

/** The core function library of XPath 1.0, by the most arguments that each function takes. */
const CORE_LIBRARY: [number, string][] = [
  [0, 'last position true false'],
  [1, 'count id local-name namespace-uri name string string-length normalize-space boolean not lang'],
  [1, 'number sum floor ceiling round'],
  [2, 'starts-with contains substring-before substring-after'],
  [3, 'substring translate'],
  [Number.POSITIVE_INFINITY, 'concat'],
];

/** The most arguments that XPath 1.0 allows a function; -1 for one that it does not have. */
export function version1Arity({ namespaceURI, localName }: QName): number {
  if (namespaceURI !== FN_NAMESPACE) return -1;
  return CORE_LIBRARY.find(([, names]) => names.split(' ').includes(localName))?.[0] ?? -1;
}

/** The functions of XPath 1.0 for which converting the arguments by its rules is not enough. */
export const version1Functions: FunctionTable = {
  'fn:string($arg as item()? := .) as xs:string': (context, item: Item | undefined) => stringOf(item, context),
  'fn:number($arg as item()? := .) as xs:double': (context, item: Item | undefined) => double(numberOf(item, context)),
  'fn:concat($arg1 as xs:string, $arg2 as xs:string, ...) as xs:string': (_, ...parts: string[]) => parts.join(''),
  'fn:namespace-uri($arg as node()? := .) as xs:string': (_, node: XdmNode | undefined) =>
    node ? namespaceOf(node) : '',
  'fn:count($arg as node()*) as xs:integer': (_, nodes: XdmNode[]) => nodes.length,
  'fn:sum($arg as node()*) as xs:double': (context, values: XdmNode[]) =>
    double(values.reduce((sum: number, value) => sum + numberOf(value, context), 0)),
  'fn:id($arg as item()*, $node as item() := .) as element()*': (context: Context, items: Item[], node: Item) => {
    const ids = items.map((item) => stringOf(item, context));
    return isNode(node) ? elementsWithId(ids, context.session.trees.rootOf(node), context) : undefined;
  },
};
