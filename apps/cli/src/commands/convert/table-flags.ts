// The flags that describe a table mapping, which `xylem db import` takes too.
import { file, XmlError } from '@xylem/base';
import { decodeText, readBytes } from '@xylem/io';
import type { ColumnOption, ColumnType, TableMapping } from '@xylem/table';
import { usageError } from '../../shell/index.js';

/** `XPATH`, `NAME=XPATH` or `NAME:TYPE=XPATH`. An `=` inside a predicate or a call belongs to the XPath. */
export function parseColumn(text: string): ColumnOption {
  const match = /^([^=]*?)(?::(string|boolean|integer|decimal|double|date|time|dateTime|base64Binary))?=(.+)$/s.exec(
    text,
  );
  const count = (pattern: RegExp): number => match?.[1].match(pattern)?.length ?? 0;
  if (!match || count(/[[(]/g) !== count(/[\])]/g)) return text;
  return { name: match[1].trim(), type: match[2] as ColumnType | undefined, path: match[3].trim() };
}

export async function readMapping(path: string): Promise<TableMapping> {
  const bytes = await readBytes(file(path));
  try {
    return JSON.parse(decodeText(bytes));
  } catch (error) {
    const reason = error instanceof XmlError ? error.diagnostics[0].message : (error as Error).message;
    throw usageError(`The mapping ${path} is not JSON: ${reason}`, 'xylem convert --save-mapping FILE writes one.');
  }
}
