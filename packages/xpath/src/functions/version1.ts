import type { Context } from '../model/context.js';
import { double, type Item } from '../model/items.js';
import { isNode, type XdmNode } from '../model/nodes.js';
import { numberOf, stringOf } from '../operators/version1.js';
import type { FunctionTable } from './definition.js';
import { elementsWithId } from './identifiers.js';

/** The core function library of XPath 1.0. */
export const VERSION_1_NAMES: readonly string[] = `last position count id local-name namespace-uri name string concat
  starts-with contains substring-before substring-after substring string-length normalize-space translate boolean not
  true false lang number sum floor ceiling round`
  .split(/\s+/)
  .map((name) => `fn:${name}`);

/** The functions of XPath 1.0 for which converting the arguments by its rules is not enough. */
export const version1Functions: FunctionTable = {
  'fn:string($arg as item()? := .) as xs:string': (context, item: Item | undefined) => stringOf(item, context),
  'fn:number($arg as item()? := .) as xs:double': (context, item: Item | undefined) => double(numberOf(item, context)),
  'fn:concat($arg1 as xs:string, $arg2 as xs:string, ...) as xs:string': (_, ...parts: string[]) => parts.join(''),
  'fn:count($arg as node()*) as xs:integer': (_, nodes: XdmNode[]) => nodes.length,
  'fn:sum($arg as node()*) as xs:double': (context, values: XdmNode[]) =>
    double(values.reduce((sum: number, value) => sum + numberOf(value, context), 0)),
  'fn:id($arg as item()*, $node as item() := .) as element()*': (context: Context, items: Item[], node: Item) => {
    const ids = items.map((item) => stringOf(item, context));
    return isNode(node) ? elementsWithId(ids, context.session.trees.rootOf(node), context) : undefined;
  },
};
