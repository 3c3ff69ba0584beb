import type { Element } from '@xylem/dom';
import { type Expression, isNode } from '@xylem/xpath/host';
import type { Queries } from '../compile/queries.js';
import type { Scope } from '../compile/scope.js';
import { invalid, required } from '../load/vocabulary.js';
import type { Compute, Items } from '../run/focus.js';

/** Gives the text of a sequence, by XSLT's rules for simple content: adjacent text nodes take no separator. */
export function compileJoin(items: Items, separator: Compute<string>, queries: Queries): Compute<string> {
  const strings = queries.helper('data(.) ! string()');
  return (focus) => {
    const pieces: string[] = [];
    let followsText = false;
    for (const item of items(focus)) {
      const isText = isNode(item) && (item.nodeType === 3 || item.nodeType === 4);
      const texts = typeof item === 'string' ? [item] : (strings.evaluate(focus.session, item) as string[]);
      if (isText && texts[0] === '') continue;
      if (isText && followsText) pieces[pieces.length - 1] += texts[0];
      else for (const text of texts) pieces.push(text);
      followsText = isText;
    }
    return pieces.join(separator(focus));
  };
}

/** An attribute value template. Without the attribute, it gives `fallback`, or is an error if there is none. */
export function compileTemplate(
  element: Element,
  attribute: string,
  scope: Scope,
  queries: Queries,
  fallback?: string,
): Compute<string> {
  if (fallback !== undefined && !element.hasAttribute(attribute)) return () => fallback;
  return compileValueTemplate(required(element, attribute), element, attribute, scope, queries);
}

/** Text with expressions in curly brackets. `where` names its place in the element, for errors. */
export function compileValueTemplate(
  template: string,
  element: Element,
  where: string,
  scope: Scope,
  queries: Queries,
): Compute<string> {
  const text = scope.substitute(template);
  const parts: (string | Expression)[] = [];
  const tokens = /\{\{|\}\}|[{}]|[^{}]+/y;
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const [token] = match;
    if (token !== '{' && token !== '}') {
      parts.push(token === '{{' || token === '}}' ? token[0] : token);
      continue;
    }
    const end = token === '{' ? closingBracket(text, tokens.lastIndex) : -1;
    if (end < 0) {
      const hint = 'For the bracket itself, write it twice.';
      throw invalid(element, `The ${where} of <${element.tagName}> has a "${token}" without its partner`, hint);
    }
    const source = text.slice(tokens.lastIndex, end);
    if (source.trim() !== '') parts.push(queries.expression(element, where, scope, source));
    tokens.lastIndex = end + 1;
  }
  return (focus) => parts.map((part) => (typeof part === 'string' ? part : focus.string(part))).join('');
}

function closingBracket(text: string, start: number): number {
  let depth = 0;
  for (const { 0: token, index } of text.slice(start).matchAll(/"[^"]*"|'[^']*'|[{}]/g)) {
    if (token === '{') depth++;
    else if (token === '}' && depth-- === 0) return start + index;
  }
  return -1;
}
