import type { Diagnostic } from '@xylem/base';
import { harmless } from '@xylem/validate/inputs';
import type { Excerpt } from './excerpts.js';

/** A line of source as shown, and the marks to put under it. */
export interface CodeFrame {
  text: string;
  marks: string;
}

const TAB = '    ';

/** Fits the excerpt into `width` cells, around the diagnostic's range. */
export function codeFrame(diagnostic: Diagnostic, excerpt: Excerpt, width: number): CodeFrame {
  const cells = excerpt.characters.map((character) => (character === '\t' ? TAB : harmless(character)));
  const { line, column, endLine, endColumn } = diagnostic;
  const indent = Math.max(
    0,
    cells.findIndex((cell) => cell.trim() !== ''),
  );
  const start = Math.min(column ? column - excerpt.column : indent, cells.length);
  let end = start + 1;
  if (endLine !== undefined && endLine !== line) end = cells.length;
  else if (endColumn) end = endColumn - excerpt.column;

  let from = 0;
  if (widthOf(cells) > width) {
    const lead = Math.max(width / 3, width - widthOf(cells.slice(start)));
    from = start;
    for (let used = 0; from > Math.min(indent, start) && used < lead; ) used += cellWidth(cells[--from]);
  }
  let to = from;
  for (let used = 0; to < cells.length && (used < width || to <= start); ) used += cellWidth(cells[to++]);

  const before = from > indent || excerpt.column > 1 ? '…' : '';
  const after = to < cells.length || excerpt.isCutAtEnd ? '…' : '';
  const offset = before.length + widthOf(cells.slice(from, start));
  const length = Math.max(1, widthOf(cells.slice(start, Math.min(end, to))));
  return {
    text: before + cells.slice(from, to).join('') + after,
    marks: column ? ' '.repeat(offset) + '^'.repeat(length) : '',
  };
}

function widthOf(cells: string[]): number {
  return cells.reduce((sum, cell) => sum + cellWidth(cell), 0);
}

/** Terminals give none to combining marks, and two to East Asian scripts and emoji. */
function cellWidth(cell: string): number {
  if (cell.charCodeAt(0) < 0x300) return cell.length;
  if (/[\p{Mn}\p{Me}\p{Cf}]/u.test(cell)) return 0;
  const wide =
    /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;
  return wide.test(cell) ? 2 : 1;
}
