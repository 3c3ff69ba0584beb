import { type Position, XmlError } from '@xylem/base';
import { type BuiltinType, builtinType, collapseWhiteSpace, type Value } from '@xylem/datatypes';
import type { BinaryDecoder } from '../binary/codec.js';
import { type Cursor, concatenate, type Step } from './cursor.js';
import { ReaderNode } from './node.js';

/** Gives the pieces of text in the current node one by one, and then null. */
function pieces(cursor: Cursor, method: string, allowChildren: boolean): Step<ReaderNode | null> {
  cursor.requireContent(method);
  const start = cursor.node;
  if (cursor.attribute >= 0 || !start.isOpen) {
    const only = [cursor.attribute < 0 ? start : attributePiece(cursor)];
    return () => only.pop() ?? null;
  }
  return () => {
    for (;;) {
      const moved = cursor.advance();
      if (moved === undefined) return undefined;
      const { node } = cursor;
      if (node.isText) return node;
      if (!moved || node.closes(start)) return null;
      if (node.type === 'entity-reference') {
        const message = `The text of <${start.name?.qualifiedName}> has the unexpanded entity &${node.name?.localName};`;
        throw new XmlError('unavailable', { code: 'unexpanded-entity', message, ...cursor.position });
      }
      if (node.type === 'element' && !allowChildren) {
        const message = `Expected a value in <${start.name?.qualifiedName}>, but found <${node.name?.qualifiedName}>`;
        throw new XmlError('invalid', { code: 'bad-content', message, ...cursor.position });
      }
    }
  };
}

function attributePiece({ node, attribute }: Cursor): ReaderNode {
  const { value, line, column } = node.attributes[attribute];
  return Object.assign(new ReaderNode('attribute', 0, node.scope), { value, line, column, file: node.file });
}

export function stringContent(cursor: Cursor, method: string, allowChildren: boolean): Step<string> {
  const next = pieces(cursor, method, allowChildren);
  let text = '';
  return () => {
    for (let piece = next(); piece !== null; piece = next()) {
      if (piece === undefined) return undefined;
      text = concatenate(text, piece);
    }
    return text;
  };
}

/** Reads the content as the built-in type that `choose` names for its text. */
export function typedContent(cursor: Cursor, method: string, choose: (text: string) => string): Value {
  const { position } = cursor;
  const text = collapseWhiteSpace(cursor.now(stringContent(cursor, method, false)));
  const type = builtinType(choose(text)) as BuiltinType;
  const value = type.parse(text);
  if (value !== undefined) return value;
  const { message: reason, hint } = type.explain(text);
  const shown = JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
  const message = `${shown} is not a valid ${type.name}: ${reason}`;
  throw new XmlError('invalid', { code: 'bad-content', message, hint, ...position });
}

/** Gives the decoded bytes piece by piece, and then null. */
export function binaryContent(cursor: Cursor, method: string, decoder: BinaryDecoder): Step<Uint8Array | null> {
  const next = pieces(cursor, method, false);
  return () => {
    for (let piece = next(); piece !== null; piece = next()) {
      if (piece === undefined) return undefined;
      const bytes = decoder.write(piece.value, textPosition(piece));
      if (bytes.length > 0) return bytes;
    }
    decoder.end(cursor.position);
    return null;
  };
}

function textPosition({ type, isContinuation, file, line, column }: ReaderNode): Position {
  if (type === 'attribute') return { file, line };
  return { file, line, column: type === 'cdata' && !isContinuation && column ? column + '<![CDATA['.length : column };
}
