import { type Diagnostic, formatPosition, type Position } from '@xylem/base';
import type { SourceAttribute, SourceElement } from './source-tree.js';

/** An element of a schema document that the schema for schemas allows. What was wrong is left out. */
export interface SchemaNode {
  /** The local name. */
  readonly name: string;
  /** Valid and normalised. */
  readonly attributes: Readonly<Record<string, string | undefined>>;
  /** Without annotations. */
  readonly children: readonly SchemaNode[];
  readonly documentation: string | undefined;
  /** Something in it was left out, so that what seems to be missing has been reported already. */
  readonly damaged: boolean;
  readonly source: SourceElement;
}

export function child({ children }: SchemaNode, ...names: string[]): SchemaNode | undefined {
  for (let i = 0; i < children.length; i++) if (names.includes(children[i].name)) return children[i];
  return undefined;
}

export function isTrue(value: string | undefined): boolean {
  return value === 'true' || value === '1';
}

/** As the document writes it: `<xs:element>`. */
export function tagOf({ source }: SchemaNode): string {
  return `<${source.name.qualifiedName}>`;
}

export function findAttribute(source: SourceElement, qualifiedName: string): SourceAttribute | undefined {
  return source.attributes.find(({ name }) => name.qualifiedName === qualifiedName);
}

/** The place of an attribute, or else of its element. */
export function positionOf(source: SourceElement, attribute?: string): Position {
  const at = (attribute && findAttribute(source, attribute)) || source;
  return { file: source.file, line: at.line || undefined, column: at.column || undefined };
}

export function errorAt(at: Position, code: string, message: string, hint?: string): Diagnostic {
  return { severity: 'error', code, message, ...at, ...(hint === undefined ? {} : { hint }) };
}

/** How a message about one place refers to another. */
export function describePlace(place: Position, from: Position): string {
  if (place.file === from.file) return `on line ${place.line}`;
  return `at ${formatPosition(place)}`;
}
