// What dyn:evaluate does at run time. See `modules/dynamic.ts`.
import { NamespaceScope } from '@xylem/base';
import { Calls } from '../modules/calls.js';
import { type CallRewriter, rewriteExpression } from '../modules/expressions.js';
import type { Element } from '../modules/tree.js';

/** The local names of the variables that an expression may read. */
export const variableNames = (text: string): string[] =>
  Array.from(text.matchAll(/\$(?:[\p{L}\p{N}\p{M}_.·-]+:)?([\p{L}\p{N}\p{M}_.·-]+)/gu), (match) => match[1]);

/** Like a pattern, `xsl:evaluate` has no compatibility mode. `bindings` is a JSON list of prefixes and namespaces. */
export function rewriteDynamic(text: string, bindings: string): string {
  let namespaces = NamespaceScope.root;
  for (const [prefix, uri] of JSON.parse(bindings)) namespaces = namespaces.bind(prefix, uri);
  const calls = new Calls([]);
  const dialect = { xpath1: true, isPattern: true };
  const site = { element: { namespaces } as Element, place: {}, dialect, isStep: false, locals: [] };
  const call: CallRewriter = (name, args) => calls.rewrite(name, args, site);
  return rewriteExpression(`(${text})`, call, dialect);
}
