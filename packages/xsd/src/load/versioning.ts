// Conditional inclusion, by the attributes of the vc: namespace.
import { XSD_NAMESPACE } from '@xylem/base';
import { builtinType, collapseWhiteSpace, Decimal, QName, splitList, type XsdVersion } from '@xylem/datatypes';
import type { SourceAttribute, SourceElement } from './source-tree.js';

export const VERSIONING_NAMESPACE = 'http://www.w3.org/2007/XMLSchema-versioning';

const FACETS_1_0 =
  /^(length|m(in|ax)(Length|Inclusive|Exclusive)|pattern|enumeration|whiteSpace|(total|fraction)Digits)$/;

export function isBuiltinTypeName(name: string, version: XsdVersion): boolean {
  return name === 'anyType' || (name === 'error' && version === '1.1') || builtinType(name, version) !== undefined;
}

function isFacetName(name: string, version: XsdVersion): boolean {
  return FACETS_1_0.test(name) || (version === '1.1' && (name === 'assertion' || name === 'explicitTimezone'));
}

/** Whether an attribute keeps its element in the schema; nothing if its value is malformed. */
export function admits(attribute: SourceAttribute, element: SourceElement, version: XsdVersion): boolean | undefined {
  const { localName } = attribute.name;
  if (localName === 'minVersion' || localName === 'maxVersion') {
    const bound = Decimal.parse(collapseWhiteSpace(attribute.value));
    return bound && Decimal.from(Number(version)).compare(bound) >= 0 === (localName === 'minVersion');
  }
  const [, subject, state] = /^(type|facet)(Available|Unavailable)$/.exec(localName) ?? [];
  if (!subject) return true;
  const names = splitList(attribute.value).map((name) => QName.parse(name, element.scope));
  if (names.includes(undefined)) return undefined;
  const isKnown = subject === 'type' ? isBuiltinTypeName : isFacetName;
  const available = names.every((name) => name?.namespaceURI === XSD_NAMESPACE && isKnown(name.localName, version));
  return available === (state === 'Available');
}
