import type { Element } from '@xylem/dom';
import { atomic, lazyVariable, type Sequence, type VariableDeclaration, xs } from '@xylem/xpath/host';
import { invalid, token } from '../load/vocabulary.js';
import { type Compute, Focus, type RuleSession } from '../run/focus.js';
import type { SchematronOptions } from '../types.js';
import { compileBinding } from '../xslt/instructions.js';
import type { Queries } from './queries.js';
import type { Scope } from './scope.js';

/**
 * Declares a variable of the schema, the phase or a pattern, whose context is the document. `given` takes the place of
 * the value that the element has. Calling the result marks the variable as needed.
 */
export function declareGlobal(
  element: Element,
  scope: Scope,
  queries: Queries,
  given?: Sequence,
): () => VariableDeclaration {
  const name = token(element, 'name');
  let compute: Compute;
  const variable = lazyVariable(name ?? '', (session) => compute(new Focus(session, (session as RuleSession).root)));
  const compile = (): void => {
    if (given === undefined && /^(yes|true|1)$/.test(token(element, 'required') ?? '')) {
      throw invalid(element, `The parameter $${name} needs a value`, `Give --param ${name}=…, or the option params.`);
    }
    compute = compileBinding(element, scope, queries, given);
  };
  return () => {
    queries.need(compile);
    return variable;
  };
}

/** As on the command line of an XSLT processor, text has no type until it is used. */
export function paramValue(value: NonNullable<SchematronOptions['params']>[string], scope: Scope): Sequence {
  if (typeof value === 'boolean') return value;
  if (typeof value === 'number') return Number.isSafeInteger(value) ? value : atomic(xs.double, value);
  return scope.mode === '1.0' ? String(value) : atomic(xs.untypedAtomic, String(value));
}
