// The plain part of XPath, which can be followed while streaming and written back.
import { isNCName, XML_NAMESPACE } from '@xylem/base';
import { badOption } from './mapping.js';

export interface Step {
  name: string;
  /** Nothing where the name has no prefix. */
  namespace?: string;
  /** From 1. */
  position?: number;
}

export interface PlainPath {
  /** It starts with `/` or `//`. */
  start?: '/' | '//';
  /** How many `..` it starts with. */
  up: number;
  steps: Step[];
  attribute?: Step;
  /** It ends in `text()`: the element's own text, without that of its children. */
  isOwnText?: boolean;
}

const STEP =
  /(?:(\.\.?|text\(\))|(@)?(?:Q\{([^{}]*)\}|([^\s/[\]:@]+):)?([^\s/[\]:@]+)(?:\[([1-9]\d*)\])?)(?:\/(?=.)|$)/y;

/** Nothing for an expression that needs the XPath engine. */
export function parsePlainPath(source: string, namespaces: ReadonlyMap<string, string>): PlainPath | undefined {
  const text = source.trim();
  const start = /^\/\/?/.exec(text)?.[0] as PlainPath['start'];
  const path: PlainPath = { start, up: 0, steps: [] };
  const pattern = new RegExp(STEP);
  pattern.lastIndex = start?.length ?? 0;
  do {
    const match = pattern.exec(text);
    if (!match || path.attribute || path.isOwnText) return undefined;
    const [, special, at, uri, prefix, name, position] = match;
    if (special === '..') {
      if (start || path.steps.length > 0) return undefined;
      path.up++;
    } else if (special === 'text()') {
      path.isOwnText = true;
    } else if (!special) {
      if (!isNCName(name) || (prefix && !isNCName(prefix)) || (at && position)) return undefined;
      const namespace = prefix ? lookUp(prefix, namespaces, text) : uri;
      if (at) path.attribute = { name, namespace };
      else path.steps.push({ name, namespace, position: position ? Number(position) : undefined });
    }
  } while (pattern.lastIndex < text.length);
  return path;
}

function lookUp(prefix: string, namespaces: ReadonlyMap<string, string>, text: string): string {
  const uri = prefix === 'xml' ? XML_NAMESPACE : namespaces.get(prefix);
  if (uri !== undefined) return uri;
  throw badOption(
    `The prefix "${prefix}" in ${text} is not bound`,
    `Bind it: --ns ${prefix}=URI, or the option namespaces.`,
  );
}

export function prefixOf(uri: string, namespaces: ReadonlyMap<string, string>): string | undefined {
  if (uri === XML_NAMESPACE) return 'xml';
  for (const [prefix, other] of namespaces) if (prefix && other === uri) return prefix;
  return undefined;
}

export function formatPlainPath(path: PlainPath, namespaces: ReadonlyMap<string, string>): string {
  const format = ({ name, namespace, position }: Step, unprefixed: string): string => {
    const prefix = namespace && prefixOf(namespace, namespaces);
    const qualifier = (namespace ?? unprefixed) === unprefixed ? '' : prefix ? `${prefix}:` : `Q{${namespace}}`;
    return `${qualifier}${name}${position ? `[${position}]` : ''}`;
  };
  const parts = [...Array(path.up).fill('..'), ...path.steps.map((step) => format(step, namespaces.get('') ?? ''))];
  if (path.attribute) parts.push(`@${format(path.attribute, '')}`);
  if (path.isOwnText) parts.push('text()');
  return (path.start ?? '') + (parts.join('/') || '.');
}
