// The types of the attributes in schema documents, by the names that grammar.ts uses.
import { isNCName, isQName, type NamespaceScope } from '@xylem/base';
import { builtinType, splitList, type XsdVersion } from '@xylem/datatypes';
import { list, quote } from '../wording.js';

const CHOICES: Record<string, string[]> = {
  boolean: ['true', 'false', '1', '0'],
  form: ['qualified', 'unqualified'],
  use: ['optional', 'required', 'prohibited'],
  process: ['strict', 'lax', 'skip'],
  whiteSpace: ['preserve', 'replace', 'collapse'],
  timezone: ['optional', 'required', 'prohibited'],
  openMode: ['none', 'interleave', 'suffix'],
  defaultOpenMode: ['interleave', 'suffix'],
};

const SETS: Record<string, string[]> = {
  derivationSet: ['extension', 'restriction'],
  blockSet: ['extension', 'restriction', 'substitution'],
  simpleFinalSet: ['restriction', 'list', 'union', 'extension'],
  fullFinalSet: ['extension', 'restriction', 'list', 'union'],
};

/** What was expected, if a normalised value is not of its kind. */
export function expectation(
  kind: string,
  value: string,
  scope: NamespaceScope,
  version: XsdVersion,
): string | undefined {
  const isUri = (text: string): boolean => builtinType('anyURI', version)?.check(text) === true;
  const unless = (ok: boolean, expected: string): string | undefined => (ok ? undefined : expected);
  switch (kind) {
    case 'string':
    case 'token':
    // Files are named in ways that are no URIs, and resolvers cope.
    case 'location':
      return undefined;
    case 'ID':
    case 'NCName':
      return unless(isNCName(value), 'a name without a prefix or spaces');
    case 'QName':
      return nameExpectation([value], scope);
    case 'QNames':
      return nameExpectation(splitList(value), scope);
    case 'elementNames':
    case 'attributeNames': {
      const isKeyword = (name: string): boolean =>
        name === '##defined' || (name === '##definedSibling' && kind === 'elementNames');
      return nameExpectation(
        splitList(value).filter((name) => !isKeyword(name)),
        scope,
      );
    }
    case 'count':
      return unless(/^(\+?\d+|-0+)$/.test(value), 'a whole number, 0 or more');
    case 'positive':
      return unless(/^\+?0*[1-9]\d*$/.test(value), 'a whole number, 1 or more');
    case 'limit':
      return unless(/^(\+?\d+|-0+|unbounded)$/.test(value), 'a whole number, 0 or more, or "unbounded"');
    case 'anyURI':
      return unless(isUri(value), 'a URI');
    case 'xpathNamespace':
      return unless(
        !value.startsWith('##') || /^##(defaultNamespace|targetNamespace|local)$/.test(value),
        'a URI, "##defaultNamespace", "##targetNamespace" or "##local"',
      );
    case 'namespaces':
    case 'notNamespaces': {
      const names = splitList(value);
      const valid = names.every((name) =>
        name.startsWith('##') ? /^##(targetNamespace|local)$/.test(name) : isUri(name),
      );
      const expected = 'a list of URIs, "##targetNamespace" and "##local"';
      if (kind === 'notNamespaces') return unless(valid && names.length > 0, expected);
      return unless(valid || value === '##any' || value === '##other', `"##any", "##other", or ${expected}`);
    }
  }
  if (kind in CHOICES) return CHOICES[kind].includes(value) ? undefined : list(CHOICES[kind].map(quote));
  const members = kind === 'simpleFinalSet' && version === '1.0' ? SETS[kind].slice(0, 3) : SETS[kind];
  const valid = value === '#all' || splitList(value).every((member) => members.includes(member));
  return unless(valid, `"#all", or a list of ${list(members.map(quote), 'and')}`);
}

function nameExpectation(names: string[], scope: NamespaceScope): string | undefined {
  for (const name of names) {
    if (!isQName(name)) return 'a name, with or without a prefix';
    const prefix = name.slice(0, Math.max(0, name.indexOf(':')));
    if (scope.lookup(prefix) === undefined) return `a declared prefix, but there is no xmlns:${prefix}`;
  }
  return undefined;
}
