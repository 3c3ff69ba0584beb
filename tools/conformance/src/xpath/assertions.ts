import { readFileSync } from 'node:fs';
import { XmlError } from '@xylem/base';
import { collapseWhiteSpace } from '@xylem/datatypes';
import { type Element, parseXml } from '@xylem/dom';
import {
  attributesOf,
  childrenOf,
  constructDocument,
  Expression,
  FunctionItem,
  type Item,
  isAtomic,
  itemToString,
  type Sequence,
  typeOf,
  type XdmNode,
} from '@xylem/xpath/host';
import { urlOf } from './catalog.js';
import type { Environment } from './environment.js';

export type Result = readonly Item[] | XmlError;

export function show(result: Result): string {
  if (result instanceof XmlError) return `the error ${result.code} (${result.diagnostics[0].message})`;
  const items = result.slice(0, 20).map((item) => {
    if (item instanceof FunctionItem) return item.constructor.name;
    return `${isAtomic(item) ? typeOf(item) : item.nodeName}("${itemToString(item)}")`;
  });
  return `(${items.join(', ')})`;
}

/** Whether the result meets an assertion of the catalog. An expected error must have the expected code. */
export function check(assertion: Element, result: Result, environment: Environment): boolean {
  const parts = [...assertion.children];
  switch (assertion.localName) {
    case 'any-of':
      return parts.some((part) => check(part, result, environment));
    case 'all-of':
      return parts.every((part) => check(part, result, environment));
    case 'not':
      return !(result instanceof XmlError && parts[0].localName !== 'error') && !check(parts[0], result, environment);
    case 'error': {
      const code = (assertion.getAttribute('code') as string).replace(
        /^Q\{(http:\/\/www.w3.org\/2005\/xqt-errors)?\}/,
        '',
      );
      return result instanceof XmlError && (code === '*' || code === result.code);
    }
  }
  if (result instanceof XmlError)
    return assertion.localName === 'assert-serialization-error' && result.code === assertion.getAttribute('code');
  try {
    return checkValue(assertion, result, environment);
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    return assertion.localName === 'assert-serialization-error' && error.code === assertion.getAttribute('code');
  }
}

function checkValue(assertion: Element, result: readonly Item[], { statics, session }: Environment): boolean {
  const text = assertion.hasAttribute('file') ? readFileSync(urlOf(assertion), 'utf8') : assertion.textContent;
  const holds = (source: string, variables: Record<string, Sequence> = {}): boolean => {
    const values = new Map(Object.entries({ result, ...variables }));
    const scope = statics.with({
      mode: '3.1',
      variable: (name) =>
        values.has(name.localName) ? { read: () => values.get(name.localName) as Sequence } : statics.variable(name),
    });
    return new Expression(source, scope).test(session);
  };
  switch (assertion.localName) {
    case 'assert':
      return holds(text);
    case 'assert-true':
    case 'assert-false':
      return result.length === 1 && result[0] === (assertion.localName === 'assert-true');
    case 'assert-empty':
      return result.length === 0;
    case 'assert-count':
      return result.length === Number(text);
    case 'assert-eq':
      return (
        result.length === 1 &&
        holds(
          `let $expected := (${text}) return $result = $expected or ($result ne $result and $expected ne $expected)`,
        )
      );
    case 'assert-deep-eq':
      return holds(`deep-equal($result, (${text}))`);
    case 'assert-type':
      return holds(`$result instance of ${text}`);
    case 'assert-permutation': {
      const rest = [...new Expression(text, statics).evaluate(session)];
      for (const a of result) {
        const index = rest.findIndex((b) => holds('deep-equal($a, $b)', { a, b }));
        if (index < 0) return false;
        rest.splice(index, 1);
      }
      return rest.length === 0;
    }
    case 'assert-string-value': {
      const actual = result.map(itemToString).join(' ');
      const normalizes = /^(true|1)$/.test(assertion.getAttribute('normalize-space') ?? '');
      return normalizes ? collapseWhiteSpace(actual) === collapseWhiteSpace(text) : actual === text;
    }
    case 'assert-xml': {
      const content = text.replace(/^\uFEFF?<\?xml\s[^>]*\?>\s*/, '');
      const expected = parseXml(
        `<w>${/^\s*<[\s\S]*>\s*$/.test(content) && !isPadded(result) ? content.trim() : content}</w>`,
      ).documentElement as Element;
      const withPrefixes = !/^(true|1)$/.test(assertion.getAttribute('ignore-prefixes') ?? '');
      return outline(constructDocument(result), withPrefixes) === outline(expected, withPrefixes);
    }
    case 'serialization-matches':
      return holds('matches(serialize($result), $text, $flags)', {
        text,
        flags: assertion.getAttribute('flags') ?? '',
      });
    case 'assert-serialization':
      return holds('serialize($result) = $text', { text });
    case 'assert-serialization-error':
      return holds('serialize($result)[false()]');
    default:
      throw new Error(`Unknown assertion ${assertion.localName}`);
  }
}

/** Whether white space around the expected markup could be part of the result, rather than the catalog's layout. */
function isPadded(result: readonly Item[]): boolean {
  const nodes = childrenOf(constructDocument(result));
  return [nodes[0], nodes.at(-1)].some((node) => node?.nodeType === 3);
}

/** The content of a node, in a form that is the same for equal trees. */
function outline(parent: XdmNode, withPrefixes: boolean): string {
  const name = (node: Element): string => `{${node.namespaceURI}}${withPrefixes ? node.nodeName : node.localName}`;
  const parts = childrenOf(parent).map((node) => {
    if (node.nodeType !== 1) return JSON.stringify([node.nodeType === 4 ? '#text' : node.nodeName, itemToString(node)]);
    const attributes = attributesOf(node).map((each) => `${name(each as Element)}=${JSON.stringify(each.nodeValue)}`);
    return `<${name(node)} ${attributes.sort()}>${outline(node, withPrefixes)}</>`;
  });
  return parts.join('');
}
