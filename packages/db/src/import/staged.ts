import { type Position, XmlError } from '@xylem/base';
import type { Column, Engine, Table, Value } from '../model.js';
import type { Spool } from '../spool.js';

export interface SourceColumn extends Column {
  /** A .NET DateTime without a kind: the offset that it is written with is only that of the writer's machine. */
  isWallClock?: boolean;
  /** Taken from a document that says nothing about its type. */
  isUntyped?: boolean;
  /** The document does not mention it, so it keeps its default, or on an update its value. */
  isAbsent?: boolean;
}

export interface SourceTable extends Table {
  columns: SourceColumn[];
}

/** A row's line and column in the document, and its values. */
export type StagedRow = [line: number, column: number, values: Value[]];

/** A table's rows, read from the document and waiting to be written. */
export interface StagedTable {
  table: SourceTable;
  rows: Spool<StagedRow>;
  /** The engine that the columns' native types belong to. */
  engine?: Engine;
  file?: string;
}

export const invalid = (code: string, message: string, { file, line, column }: Position, hint?: string): XmlError =>
  new XmlError('invalid', { code, message, file, line, column, hint });
