/** A line and column, in a small integer wherever they fit: the engine stores those inside the node. 0 is unknown. */
export type PackedPosition = number | { readonly line: number; readonly column: number };

export function pack(line: number, column: number): PackedPosition {
  if (column < 0x400 && line < 0x200000) return (line << 10) | column;
  // A file without line breaks has few lines and huge columns.
  if (line > 0 && line < 8 && column < 0x10000000) return -((column << 3) | line);
  return { line, column };
}

export function lineOf(position: PackedPosition): number {
  if (typeof position !== 'number') return position.line;
  return position < 0 ? -position & 7 : position >> 10;
}

export function columnOf(position: PackedPosition): number {
  if (typeof position !== 'number') return position.column;
  return position < 0 ? -position >> 3 : position & 0x3ff;
}
