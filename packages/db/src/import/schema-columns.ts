import { type ColumnType, NAMESPACE, type TypeName, XSD_TYPES } from '../model.js';
import { decodeName, decodeText } from '../values/escapes.js';
import type { SchemaNode } from './head.js';
import { invalid, type SourceColumn } from './staged.js';

export const own = (node: SchemaNode, name: string): string | undefined => node.attributes.get(`{${NAMESPACE}}${name}`);
export const msdata = (node: SchemaNode, name: string): string | undefined =>
  node.attributes.get(`{urn:schemas-microsoft-com:xml-msdata}${name}`);
export const child = (node: SchemaNode | undefined, name: string): SchemaNode | undefined =>
  node?.children.find((other) => other.name === name);
export const localPart = (name = ''): string => name.slice(name.indexOf(':') + 1);

const BUILT_IN = new Map<string, ColumnType>([
  ...Object.entries(XSD_TYPES).map(([type, name]): [string, ColumnType] => [name, { type: type as TypeName }]),
  ['string', { type: 'text' }],
  ['anySimpleType', { type: 'text' }],
  ['dateTime', { type: 'timestamp' }],
  ['byte', { type: 'smallint' }],
  ['unsignedByte', { type: 'smallint' }],
  ['unsignedShort', { type: 'integer' }],
  ['unsignedInt', { type: 'bigint' }],
  ['unsignedLong', { type: 'decimal', precision: 20, scale: 0 }],
  ...['integer', 'positiveInteger', 'negativeInteger', 'nonPositiveInteger', 'nonNegativeInteger'].map(
    (name): [string, ColumnType] => [name, { type: 'decimal', scale: 0 }],
  ),
]);

function count(node: SchemaNode | undefined, text = node?.attributes.get('value')): number | undefined {
  if (node === undefined || text === undefined) return undefined;
  if (/^\d{1,10}$/.test(text)) return Number(text);
  throw invalid('bad-export', `"${text}" is not a size`, node);
}

/** The type of a declaration, through any chain of named simple types. */
function typeOf(declaration: SchemaNode, simpleTypes: Map<string, SchemaNode>): ColumnType {
  const restrictions: SchemaNode[] = [];
  let name = localPart(declaration.attributes.get('type') ?? declaration.attributes.get('base'));
  let restriction = child(child(declaration, 'simpleType') ?? simpleTypes.get(name), 'restriction');
  while (restriction && !restrictions.includes(restriction)) {
    restrictions.push(restriction);
    name = localPart(restriction.attributes.get('base'));
    restriction = child(simpleTypes.get(name), 'restriction');
  }
  const facet = (kind: string): number | undefined => count(restrictions.map((r) => child(r, kind)).find(Boolean));
  const base = BUILT_IN.get(name) ?? { type: 'text' };
  if (base.type === 'text') return { ...base, length: facet('maxLength') };
  if (base.type !== 'decimal') return base;
  return { ...base, precision: facet('totalDigits') ?? base.precision, scale: facet('fractionDigits') ?? base.scale };
}

/** The column that an element or attribute declaration stands for, in a schema of ours or of a .NET DataSet. */
export function columnOf(node: SchemaNode, name: string, simpleTypes: Map<string, SchemaNode>): SourceColumn {
  const nullable =
    node.attributes.get('nillable') === 'true' ||
    (node.name === 'element' ? node.attributes.get('minOccurs') === '0' : node.attributes.get('use') !== 'required');
  const column: SourceColumn = { name: decodeName(name), nullable, ...typeOf(node, simpleTypes) };
  const type = own(node, 'type');
  if (type === undefined) {
    const dataType = msdata(node, 'DataType') ?? '';
    if (dataType.startsWith('System.Guid')) column.type = 'uuid';
    if (dataType.startsWith('System.DateTimeOffset')) column.type = 'timestamptz';
    column.isWallClock = column.type === 'timestamp' && !/^(?:Utc|Local)$/.test(msdata(node, 'DateTimeMode') ?? '');
    column.autoIncrement = msdata(node, 'AutoIncrement') === 'true';
    column.defaultValue = node.attributes.get('default');
    return column;
  }
  if (!Object.hasOwn(XSD_TYPES, type)) throw invalid('bad-export', `"${type}" is not a column type`, node);
  const nativeType = own(node, 'nativeType');
  const defaultValue = own(node, 'default');
  return {
    ...column,
    type: type as TypeName,
    length: count(node, own(node, 'length') ?? column.length?.toString()),
    scale: count(node, own(node, 'scale') ?? column.scale?.toString()),
    nativeType: nativeType && decodeText(nativeType),
    autoIncrement: own(node, 'autoIncrement') === 'true',
    defaultValue: defaultValue && decodeText(defaultValue),
    defaultNow: own(node, 'defaultNow') === 'true',
  };
}
