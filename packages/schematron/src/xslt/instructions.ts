import type { Element } from '@xylem/dom';
import {
  childrenOf,
  constructDocument,
  constructText,
  convert,
  Expression,
  type Item,
  type Sequence,
  XPathError,
} from '@xylem/xpath/host';
import type { Queries } from '../compile/queries.js';
import { localVariable, type Scope } from '../compile/scope.js';
import {
  childElements,
  invalid,
  kindOf,
  refuseAttributes,
  token,
  unsupported,
  XSLT_NAMESPACE,
} from '../load/vocabulary.js';
import type { Compute, Focus, Items } from '../run/focus.js';
import { compileAttribute, compileElement, compileLiteral } from './elements.js';
import { compileGroups } from './grouping.js';
import { compileAnalyzeString, compileSorts } from './loops.js';
import { compileCall } from './templates.js';
import { compileJoin, compileTemplate, compileValueTemplate } from './text.js';

const NOTHING: Items = () => [];

/** The name of an XSLT element. In a `function` that is in Schematron's namespace, the instructions are there too. */
export function instructionOf(element: Element): string | undefined {
  const kind = kindOf(element);
  if (kind.startsWith('xsl:') || kind === 'value-of') return element.localName;
  for (let at = element.parentElement; at && kind !== ''; at = at.parentElement) {
    if (at.localName === 'function') return kind;
  }
  return undefined;
}

/** The value of a `let`, `xsl:variable` or `xsl:param`; `given` takes the place of the one that it has. */
export function compileBinding(element: Element, scope: Scope, queries: Queries, given?: Sequence): Compute {
  const attribute = element.hasAttribute('value') && element.namespaceURI !== XSLT_NAMESPACE ? 'value' : 'select';
  const isTyped = element.hasAttribute('as');
  let value: Compute;
  if (given !== undefined) value = () => given;
  else if (element.hasAttribute(attribute)) value = selected(element, attribute, scope, queries);
  else {
    const content = compileContent(element, scope, queries);
    if (isTyped) value = content;
    else value = content === NOTHING ? () => '' : (focus) => constructDocument(content(focus));
  }
  return withDeclaredType(element, value, scope, queries);
}

/** Converts `value` to the type in the attribute `as`, if there is one. */
export function withDeclaredType(element: Element, value: Compute, scope: Scope, queries: Queries): Compute {
  if (!element.hasAttribute('as')) return value;
  const type = queries.type(element, scope);
  const name = token(element, 'name');
  const what = element.localName === 'template' ? `The result of the template ${name}` : `The variable $${name}`;
  const statics = queries.statics(element, scope).with({
    variable: () => ({ read: (context) => convert(context.frame as Sequence, type, context, what, 'XTTE0570') }),
  });
  const converted = new Expression(`$${name}`, statics);
  return (focus) => converted.evaluate(focus.session, undefined, value(focus));
}

/** A sequence constructor. Children named `skip` have been dealt with. */
export function compileContent(parent: Element, outer: Scope, queries: Queries, skip?: string): Items {
  const steps: Items[] = [];
  let scope = outer;
  for (const child of childrenOf(parent)) {
    if (child.nodeType === 3 || child.nodeType === 4) {
      if (/[^ \t\r\n]/.test(child.wholeText)) steps.push(compileText(child.wholeText, parent, scope, queries));
    } else if (child.nodeType === 1 && (kindOf(child) === '' || queries.isUsed(child, scope))) {
      const name = instructionOf(child);
      if (name === undefined) steps.push(compileLiteral(child, compileContent(child, scope, queries), scope, queries));
      else if (name === 'variable') {
        const slot = queries.newSlot();
        scope = scope.with(queries.name(child, scope), localVariable(slot, compileBinding(child, scope, queries)));
        steps.push((focus) => {
          focus.locals[slot] = focus;
          return [];
        });
      } else if (name !== skip) steps.push(compileInstruction(child, scope, queries));
    }
  }
  if (steps.length <= 1) return steps[0] ?? NOTHING;
  return (focus) => {
    const items: Item[] = [];
    for (const step of steps) for (const item of step(focus)) items.push(item);
    return items;
  };
}

export function compileInstruction(element: Element, scope: Scope, queries: Queries): Items {
  refuseAttributes(element, 'default-collation');
  switch (element.localName) {
    case 'sequence':
      return selectOrContent(element, scope, queries);
    case 'copy-of':
      return selected(element, 'select', scope, queries);
    case 'text':
      return compileText(element.textContent, element, scope, queries);
    case 'value-of':
      return textNode(compileValueOf(element, scope, queries));
    case 'if':
      return compileChoice([element], scope, queries);
    case 'choose':
      return compileChoice(only(element, 'when', 'otherwise'), scope, queries);
    case 'for-each': {
      const select = selected(element, 'select', scope, queries);
      return compileLoop(element, (focus) => focus.over(select(focus)), scope, queries);
    }
    case 'for-each-group':
      return compileLoop(element, compileGroups(element, scope, queries), scope, queries);
    case 'call-template':
      return compileCall(element, scope, queries);
    case 'analyze-string': {
      const names = ['matching-substring', 'non-matching-substring'];
      const branches = only(element, ...names, 'fallback');
      const [matching, nonMatching] = names.map((name) => {
        const branch = branches.find(({ localName }) => localName === name);
        return branch && compileContent(branch, scope, queries);
      });
      return compileAnalyzeString(element, matching, nonMatching, scope, queries);
    }
    case 'element':
      return compileElement(element, compileContent(element, scope, queries), scope, queries);
    case 'attribute':
      return compileAttribute(element, compileValueOf(element, scope, queries), scope, queries);
    case 'message':
      return compileMessage(element, scope, queries);
    case 'fallback':
      return NOTHING;
    default: {
      const hint =
        'The instructions are variable, sequence, copy-of, value-of, text, if, choose, for-each, for-each-group, call-template, analyze-string, element, attribute and message.';
      throw unsupported(element, `<xsl:${element.localName}> in <${element.parentElement?.tagName}>`, hint);
    }
  }
}

export function only(parent: Element, ...names: string[]): Element[] {
  const children = childElements(parent);
  const stray = children.find((child) => !names.includes(instructionOf(child) ?? ''));
  if (stray) throw invalid(stray, `<${stray.tagName}> is not allowed in <${parent.tagName}>`);
  return children;
}

function selected(element: Element, attribute: string, scope: Scope, queries: Queries): Items {
  const expression = queries.expression(element, attribute, scope);
  return (focus) => focus.evaluate(expression);
}

function selectOrContent(element: Element, scope: Scope, queries: Queries): Items {
  if (element.hasAttribute('select')) return selected(element, 'select', scope, queries);
  return compileContent(element, scope, queries);
}

function compileLoop(element: Element, rounds: Compute<Focus[]>, scope: Scope, queries: Queries): Items {
  const sorts = childElements(element).filter((child) => instructionOf(child) === 'sort');
  const sorted = compileSorts(sorts, rounds, scope, queries);
  const body = compileContent(element, scope, queries, 'sort');
  return (focus) => sorted(focus).flatMap((round) => body(round));
}

function textNode(text: Compute<string>): Items {
  return (focus) => [constructText(focus.session, text(focus))];
}

function compileText(text: string, parent: Element, scope: Scope, queries: Queries): Items {
  let holder: Element | null = parent;
  while (holder && !holder.hasAttribute('expand-text')) holder = holder.parentElement;
  if (holder && isYes(token(holder, 'expand-text'))) {
    return textNode(compileValueTemplate(text, parent, 'text', scope, queries));
  }
  const substituted = scope.substitute(text);
  return textNode(() => substituted);
}

function compileValueOf(element: Element, scope: Scope, queries: Queries): Compute<string> {
  const hasSelect = element.hasAttribute('select');
  if (hasSelect && scope.mode !== '3.1' && !element.hasAttribute('separator')) {
    const select = queries.expression(element, 'select', scope);
    return (focus) => focus.string(select);
  }
  const separator = compileTemplate(element, 'separator', scope, queries, hasSelect ? ' ' : '');
  return compileJoin(selectOrContent(element, scope, queries), separator, queries);
}

function compileChoice(elements: readonly Element[], scope: Scope, queries: Queries): Items {
  const branches = elements
    .filter((element) => queries.isUsed(element, scope))
    .map((element) => ({
      test: element.localName === 'otherwise' ? undefined : queries.expression(element, 'test', scope),
      body: compileContent(element, scope, queries),
    }));
  return (focus) => branches.find(({ test }) => !test || focus.test(test))?.body(focus) ?? [];
}

/** A message that does not terminate is a trace for the rules' author, and has no part in the result. */
function compileMessage(element: Element, scope: Scope, queries: Queries): Items {
  const terminate = compileTemplate(element, 'terminate', scope, queries, 'no');
  const text = compileJoin(selectOrContent(element, scope, queries), () => '', queries);
  return (focus) => {
    if (isYes(terminate(focus))) throw new XPathError('XTMM9000', text(focus));
    return [];
  };
}

export function isYes(value: string | undefined): boolean {
  return /^\s*(yes|true|1)\s*$/.test(value ?? '');
}
