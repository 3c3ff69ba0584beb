import type { Element } from '@xylem/dom';
import { itemsOf, type Sequence } from '@xylem/xpath/host';
import type { Queries } from '../compile/queries.js';
import { localVariable, type Scope } from '../compile/scope.js';
import { childElements, invalid, refuseAttributes, token } from '../load/vocabulary.js';
import { type Compute, Focus, type Items } from '../run/focus.js';
import { compileBinding, compileContent, instructionOf, isYes, only, withDeclaredType } from './instructions.js';

export interface Template {
  /** By expanded name. A call puts the value that it gives for the nth in the nth slot. */
  params: ReadonlyMap<string, Element>;
  body: Compute;
}

/** Named templates, each compiled only if it is called. The last of a name counts. */
export function declareTemplates(elements: readonly Element[], scope: Scope, queries: Queries): void {
  for (const element of elements) {
    const params = childElements(element).filter((child) => instructionOf(child) === 'param');
    const template: Template = {
      params: new Map(params.map((param) => [queries.name(param, scope), param])),
      body: () => [],
    };
    const compile = (): void => {
      template.body = compileBody(element, template.params, scope, queries);
    };
    queries.templates.set(queries.name(element, scope), () => {
      queries.need(compile);
      return template;
    });
  }
}

function compileBody(element: Element, params: Template['params'], outer: Scope, queries: Queries): Compute {
  let scope = outer;
  const slots = [...params]
    .map(([name, param]) => ({ name, param, given: queries.newSlot() }))
    .map(({ name, param, given }) => {
      refuseAttributes(param, 'tunnel');
      const byDefault = compileBinding(param, scope, queries);
      const converted = withDeclaredType(param, (focus) => focus.locals[given] as Sequence, scope, queries);
      const slot = queries.newSlot();
      const value: Compute = (focus) => (focus.locals[given] === undefined ? byDefault : converted)(focus);
      scope = scope.with(name, localVariable(slot, value));
      return slot;
    });
  const body = withDeclaredType(element, compileContent(element, scope, queries, 'param'), scope, queries);
  return (focus) => {
    for (const slot of slots) focus.locals[slot] = focus;
    return body(focus);
  };
}

export function compileCall(element: Element, scope: Scope, queries: Queries): Items {
  const written = token(element, 'name');
  const template = queries.templates.get(queries.name(element, scope))?.();
  if (!template) throw invalid(element, `There is no template named "${written}"`);
  // The template may ask for its caller's position.
  queries.positional++;
  const given = new Map(only(element, 'with-param').map((param) => [queries.name(param, scope), param]));
  for (const [name, param] of given) {
    refuseAttributes(param, 'tunnel');
    if (scope.mode === '3.1' && !template.params.has(name)) {
      throw invalid(param, `The template "${written}" has no parameter $${token(param, 'name')}`);
    }
  }
  const values = [...template.params].map(([name, declaration]) => {
    const param = given.get(name);
    if (!param && isYes(token(declaration, 'required'))) {
      throw invalid(element, `The template "${written}" needs the parameter $${token(declaration, 'name')}`);
    }
    return param && compileBinding(param, scope, queries);
  });
  return (focus) => {
    const { session, item, position, size, groups, group } = focus;
    const locals = values.map((value) => value?.(focus));
    return itemsOf(template.body(new Focus(session, item, position, size, locals, groups, group)));
  };
}
