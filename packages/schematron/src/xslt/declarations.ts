import type { Element } from '@xylem/dom';
import {
  type Context,
  convert,
  declareFunction,
  type FunctionDefinition,
  type Sequence,
  XPathError,
} from '@xylem/xpath/host';
import type { Queries } from '../compile/queries.js';
import { localVariable, Scope } from '../compile/scope.js';
import { childElements, invalid, isInStylesheet, optional, required, unsupported } from '../load/vocabulary.js';
import { type Compute, Focus } from '../run/focus.js';
import { compileContent, instructionOf } from './instructions.js';

/** The last of a name and arity counts. */
export function declareFunctions(elements: readonly Element[], outer: Scope, queries: Queries): void {
  // XSLT 1.0 has no functions; a later processor runs them in its compatible mode.
  const scope = outer.mode === '1.0' ? new Scope('compatible', outer.variable) : outer;
  for (const element of elements) declare(element, scope, queries);
}

function declare(element: Element, outer: Scope, queries: Queries): void {
  const written = required(element, 'name').trim();
  const expandedName = queries.name(element, outer);
  if (expandedName.startsWith('Q{}')) {
    throw invalid(element, `The name of a function needs a prefix, and "${written}" has none`);
  }
  const params = childElements(element).filter((child) => instructionOf(child) === 'param');
  const result = queries.type(element, outer);
  const what = `The result of ${written}()`;
  let body: Compute = () => {
    throw unsupported(element, `Calling ${written}() of a stylesheet only through function-lookup()`);
  };
  const implementation = (context: Context, ...args: Sequence[]): Sequence =>
    convert(body(new Focus(context.session, undefined, 1, 1, args)), result, context, what, 'XTTE0780');
  const definition: FunctionDefinition = {
    ...declareFunction(`${written}() as item()*`, implementation, 'arguments', queries.statics(element, outer)),
    parameters: params.map((param) => ({ name: required(param, 'name'), type: queries.type(param, outer) })),
    result,
    sequences: true,
  };
  const compile = (): void => {
    let scope = outer;
    for (const param of params)
      scope = scope.with(queries.name(param, scope), localVariable(queries.newSlot(), absent));
    body = compileContent(element, scope, queries, 'param');
  };
  if (!isInStylesheet(element)) queries.need(compile);
  queries.functions.set(`${expandedName}#${params.length}`, () => {
    queries.need(compile);
    return definition;
  });
}

/** An argument has no value outside a call, where only the search for the schema's own files reads it. */
function absent(): Sequence {
  throw new XPathError('XPDY0002', 'The function has not been called');
}

const SYMBOLS = [
  ...['decimal-separator', 'grouping-separator', 'exponent-separator', 'infinity', 'minus-sign', 'NaN', 'percent'],
  ...['per-mille', 'zero-digit', 'digit', 'pattern-separator'],
];

export function declareDecimalFormat(element: Element, scope: Scope, queries: Queries): void {
  const name = element.hasAttribute('name') ? queries.name(element, scope) : '';
  const symbols = SYMBOLS.filter((symbol) => element.hasAttribute(symbol)).map((symbol) => [
    symbol.replace(/-(.)/, (_, letter: string) => letter.toUpperCase()),
    optional(element, symbol),
  ]);
  queries.decimalFormats.set(name, { ...queries.decimalFormats.get(name), ...Object.fromEntries(symbols) });
}
