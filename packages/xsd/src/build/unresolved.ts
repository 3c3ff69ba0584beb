import { type Diagnostic, XSD_NAMESPACE } from '@xylem/base';
import type { QName } from '@xylem/datatypes';
import { errorAt, positionOf } from '../load/schema-node.js';
import type { SourceElement } from '../load/source-tree.js';
import { isBuiltinTypeName } from '../load/versioning.js';
import { qualifiedName } from '../validate/naming.js';
import { ALLOWED_IN_1_1, closest, describeNamespace } from '../wording.js';
import { NOUNS, type Space } from './registry.js';
import type { Site } from './site.js';

/** Looking for near misses costs time for each defined name, so it stops when errors abound. */
const MAX_HINTED = 100;

export const UNDECLARED = '\0';

/** The error for a reference that leads nowhere. */
export function explainUnresolved(
  site: Site,
  space: Space,
  name: QName,
  source: SourceElement,
  attribute: string,
): Diagnostic {
  const at = positionOf(source, attribute);
  const { namespaceURI, localName } = name;
  const { registry, loader, builtins, problems } = site.builder;
  const subject = `${NOUNS[space]} "${name}"`;
  if (namespaceURI === UNDECLARED) {
    const hint = `Add xmlns:${name.prefix}="…" to the schema element.`;
    return errorAt(at, 's4s-att-invalid-value', `The prefix of the ${subject} is not declared`, hint);
  }
  const unloaded = loader.unloaded.get(namespaceURI);
  const isKnown = registry.space(space).get(namespaceURI, localName) !== undefined;
  if (unloaded && !isKnown) return unloaded;

  const message = `The ${subject} is not defined${namespaceURI && ` in ${describeNamespace(namespaceURI)}`}`;
  const loaded = [...new Set(loader.documents.map((document) => document.targetNamespace))];
  const elsewhere =
    loaded.find((namespace) => registry.space(space).get(namespace, localName)) ??
    (space === 'type' && builtins.types.has(localName) ? XSD_NAMESPACE : undefined);
  if (!isKnown && elsewhere !== undefined) {
    const written = qualifiedName({ namespace: elsewhere, name: localName }, source.scope);
    const advice = written ? `write "${written}"` : elsewhere ? 'declare a prefix for it' : 'add xmlns="" here';
    return errorAt(at, 'src-resolve', message, `There is one in ${describeNamespace(elsewhere)}: ${advice}.`);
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
  const meant = problems.length < MAX_HINTED ? closest(localName, candidates) : undefined;
  return errorAt(at, 'src-resolve', message, meant && `Did you mean "${name.prefix && `${name.prefix}:`}${meant}"?`);
}
