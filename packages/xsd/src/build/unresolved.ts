import { type Diagnostic, nearest, type Position, XSD_NAMESPACE } from '@xylem/base';
import type { QName } from '@xylem/datatypes';
import { errorAt } from '../load/schema-node.js';
import { isBuiltinTypeName } from '../load/versioning.js';
import { ALLOWED_IN_1_1, describeNamespace } from '../wording.js';
import { NOUNS, type Space } from './registry.js';
import type { Site } from './site.js';

/** Looking for near misses costs time for each defined name, so it stops when errors abound. */
const MAX_HINTED = 100;

/** The error for a reference that leads nowhere. */
export function explainUnresolved(site: Site, space: Space, name: QName, at: Position): Diagnostic {
  const { namespaceURI, localName } = name;
  const { registry, loader, builtins, problems } = site.builder;
  const subject = `${NOUNS[space]} "${name}"`;
  const unloaded = loader.unloaded.get(namespaceURI);
  const isKnown = registry.space(space).get(namespaceURI, localName) !== undefined;
  if (unloaded && !isKnown) return unloaded;

  const message = `There is no ${subject} in ${describeNamespace(namespaceURI)}`;
  const loaded = [...new Set(loader.documents.map((document) => document.targetNamespace))];
  const elsewhere =
    loaded.find((namespace) => registry.space(space).get(namespace, localName)) ??
    (space === 'type' && builtins.types.has(localName) ? XSD_NAMESPACE : undefined);
  if (!isKnown && elsewhere !== undefined) {
    const advice = elsewhere === '' ? 'no prefix, and no default namespace in scope' : 'a prefix that is bound to it';
    return errorAt(at, 'src-resolve', message, `There is one in ${describeNamespace(elsewhere)}: use ${advice}.`);
  }
  if (!site.sees(namespaceURI)) {
    const hint = `Add <import${namespaceURI && ` namespace="${namespaceURI}"`}/> at the top of this schema document.`;
    const cause = `The ${subject} is in ${describeNamespace(namespaceURI)}, which this document does not import`;
    return errorAt(at, 'src-resolve.4', cause, hint);
  }
  const isBuiltinSought = space === 'type' && namespaceURI === XSD_NAMESPACE;
  if (isBuiltinSought && isBuiltinTypeName(localName, '1.1'))
    return errorAt(at, 'src-resolve', message, ALLOWED_IN_1_1);
  if (!isBuiltinSought && !loaded.includes(namespaceURI)) {
    const hint = 'No schema for it was loaded. Give its import a schemaLocation, map it in a catalog, or pass it too.';
    return errorAt(at, 'src-resolve', message, hint);
  }
  const other = (Object.keys(NOUNS) as Space[]).find((it) => registry.space(it).get(namespaceURI, localName));
  if (other)
    return errorAt(
      at,
      'src-resolve',
      message,
      `That is the name of ${/^[aei]/.test(NOUNS[other]) ? 'an' : 'a'} ${NOUNS[other]}.`,
    );
  const candidates = isBuiltinSought ? builtins.types.keys() : registry.space(space).namesIn(namespaceURI);
  const meant = problems.length < MAX_HINTED ? nearest(localName, candidates) : undefined;
  return errorAt(at, 'src-resolve', message, meant && `Did you mean "${name.prefix && `${name.prefix}:`}${meant}"?`);
}
