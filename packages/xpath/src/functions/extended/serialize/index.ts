import { XmlError } from '@xylem/base';
import type { Context } from '../../../model/context.js';
import { fail, XPathError } from '../../../model/errors.js';
import type { Item } from '../../../model/items.js';
import { MapItem } from '../../../model/map-item.js';
import { isNode, NodeKind } from '../../../model/nodes.js';
import { describe } from '../../../operators/atomize.js';
import type { FunctionTable } from '../../definition.js';
import { flatten } from '../arrays.js';
import { serializeAdaptively, serializeAsDocument, serializeAsJson } from './methods.js';
import { OUTPUT_NAMESPACE, parametersAsMap } from './parameter-element.js';
import { readParameters } from './parameters.js';

function asMap(given: Item | undefined): MapItem | undefined {
  if (given === undefined || given instanceof MapItem) return given;
  if (isNode(given) && given.nodeType === NodeKind.element) {
    if (given.namespaceURI === OUTPUT_NAMESPACE && given.localName === 'serialization-parameters')
      return parametersAsMap(given);
  }
  return fail(
    'XPTY0004',
    `The parameters must be a map or an output:serialization-parameters element, but are ${describe(given)}`,
  );
}

function serialize(context: Context, items: Item[], given: Item | undefined): string {
  const parameters = readParameters(context, asMap(given));
  try {
    if (parameters.method === 'json') return serializeAsJson(items, parameters);
    if (parameters.method === 'adaptive') return serializeAdaptively(items, parameters);
    return serializeAsDocument(flatten(context, items), parameters);
  } catch (cause) {
    if (!(cause instanceof XmlError) || cause instanceof XPathError) throw cause;
    const [{ code, message, hint }] = cause.diagnostics;
    const known =
      code === 'unencodable-character' ? 'SERE0008' : code === 'illegal-character' ? 'SERE0006' : 'SERE0003';
    throw new XPathError(known, message, { hint, cause });
  }
}

export const serializeFunctions: FunctionTable = {
  'fn:serialize($arg as item()*, $params as item()? := ()) as xs:string': serialize,
};
