import { isNCName } from '@xylem/base';
import type { XPathExpression } from '@xylem/xpath';
import { failure } from '../errors.js';
import { defineStep } from '../step.js';
import { compileXPath, OWN_VARIABLES, optionsOf, rootOf } from './expression.js';

export const filter = defineStep<string, XPathExpression>({
  setup: compileXPath,
  process: async (item, test) => (test.evaluateBoolean(await rootOf(item), optionsOf(item)) ? item : undefined),
});

export const variables = defineStep<Record<string, string>, [string, XPathExpression][]>({
  async setup(options, context) {
    const expressions: [string, XPathExpression][] = [];
    for (const [name, source] of Object.entries(options)) {
      if (!isNCName(name) || OWN_VARIABLES.includes(name)) {
        const hint = `A name is an XML name other than ${OWN_VARIABLES.join(', ')}.`;
        throw failure('bad-project', `"${name}" cannot be the name of a variable`, { hint });
      }
      await compileXPath(source, context);
      // A variable may cross threads, so it keeps its type only where JSON holds the value exactly.
      const isExact = `$v instance of xs:boolean or ($v instance of xs:numeric and abs($v) lt 1e15 and string($v) = string(number($v)))`;
      const value = `let $v := data((${source})) return if (${isExact}) then (if ($v instance of xs:boolean) then $v else number($v)) else string-join($v, ' ')`;
      expressions.push([name, await compileXPath(value, context)]);
    }
    return expressions;
  },
  async process(given, expressions) {
    let item = given;
    for (const [name, expression] of expressions) {
      const [value] = expression.evaluate(await rootOf(item), optionsOf(item)) as (string | number | boolean)[];
      item = item.with(undefined, { variables: { ...item.variables, [name]: value } });
    }
    return item;
  },
});
