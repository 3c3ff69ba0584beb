import { splitList } from '@xylem/datatypes';
import type { SchemaNode } from '../load/schema-node.js';
import type { Wildcard } from '../model/components.js';
import { allowsNamespace } from '../model/wildcards.js';
import type { Site } from './site.js';

export function buildWildcard(site: Site, node: SchemaNode): Wildcard {
  const { namespace = '##any', notNamespace, notQName = '', processContents = 'strict' } = node.attributes;
  const { keys } = site.builder;
  if (notNamespace !== undefined) site.forbid(node, 'src-wildcard.1', ['namespace'], '"notNamespace"');
  const keywords: Record<string, string[] | undefined> = {
    '##any': [],
    '##other': [site.targetNamespace, ''],
    '##targetNamespace': [site.targetNamespace],
    '##local': [''],
  };
  const tokens = splitList(notNamespace ?? namespace);
  const namespaces = [...new Set(tokens.flatMap((token) => (token.startsWith('##') && keywords[token]) || token))];
  for (const uri of namespaces) keys.intern(uri, '');

  const excluded = splitList(notQName);
  const names = excluded.filter((text) => !text.startsWith('##')).map((text) => site.qualify(node, text));
  const wildcard: Wildcard = {
    kind: 'any',
    namespaces,
    negated: notNamespace !== undefined || namespace === '##any' || namespace === '##other',
    processContents: processContents as Wildcard['processContents'],
    disallowedNames: names.map(({ namespaceURI, localName }) => keys.intern(namespaceURI, localName)),
    disallowsDefined: excluded.includes('##defined'),
    disallowsSiblings: excluded.includes('##definedSibling'),
    position: site.position(node),
  };
  for (const name of names) {
    if (allowsNamespace(wildcard, name.namespaceURI)) continue;
    site.error(
      node,
      'w-props-correct.4',
      `notQName lists "${name}", whose namespace the wildcard does not allow`,
      'notQName',
    );
  }
  return wildcard;
}
