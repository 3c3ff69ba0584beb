import type { XPathExpression } from '@xylem/xpath';
import { failure } from '../errors.js';
import type { Item, SetupContext } from '../step.js';
import { compileXPath, optionsOf, rootOf, variablesOf } from './expression.js';

interface Field {
  source: string;
  /** Absent for a lone variable, which needs no tree. */
  expression?: XPathExpression;
}

/** Turns the values of a field, as text, into what stands in its place. */
export type Join = (values: string[], source: string) => string;
export type Template = (item: Item, join?: Join) => Promise<string>;

/** Text in which `{XPath}` is replaced, as in XSLT's attribute value templates. `{{` and `}}` are braces. */
export async function compileTemplate(text: string, context: SetupContext): Promise<Template> {
  const parts: (string | Field)[] = [];
  for (const part of scan(text)) {
    const isPlain = typeof part === 'string' || /^\$[\w-]+$/.test(part.source);
    if (!isPlain) await compileXPath(part.source, context);
    parts.push(
      isPlain ? part : { ...part, expression: await compileXPath(`data((${part.source})) ! string()`, context) },
    );
  }
  return async (item, join = (values) => values.join(' ')) => {
    let result = '';
    for (const part of parts) result += typeof part === 'string' ? part : join(await valuesOf(part, item), part.source);
    return result;
  };
}

async function valuesOf({ source, expression }: Field, item: Item): Promise<string[]> {
  if (expression) return expression.evaluate(await rootOf(item), optionsOf(item)) as string[];
  const variables = variablesOf(item);
  if (Object.hasOwn(variables, source.slice(1))) return [String(variables[source.slice(1)])];
  const hint = `The variables are $${Object.keys(variables).join(', $')}.`;
  throw failure('XPST0008', `There is no variable ${source}`, { hint });
}

function* scan(text: string): Generator<string | Field> {
  const unbalanced = (): Error =>
    failure('bad-template', `The braces in "${text}" do not match`, { hint: 'For a brace itself, write {{ or }}.' });
  for (let at = 0; at < text.length; ) {
    const [literal] = /^(?:[^{}]|\{\{|\}\})*/.exec(text.slice(at)) as RegExpExecArray;
    yield literal.replace(/([{}])\1/g, '$1');
    at += literal.length;
    if (at === text.length) return;
    let depth = 0;
    const tokens = [...text.slice(at).matchAll(/"[^"]*"|'[^']*'|[{}]/g)];
    const end = tokens.find(([token]) => {
      depth += token === '{' ? 1 : token === '}' ? -1 : 0;
      return depth <= 0;
    });
    if (!end || depth < 0) throw unbalanced();
    yield { source: text.slice(at + 1, at + end.index).trim() };
    at += end.index + 1;
  }
}
