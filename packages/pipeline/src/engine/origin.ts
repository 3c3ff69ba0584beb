// Keeps diagnostics pointing at the input file when the content is no longer that file.
import type { Diagnostic, EventContext } from '@xylem/base';
import type { Document, Element, Node } from '@xylem/dom';
import { parse } from '@xylem/io';
import type { Origin } from './task.js';

/** The origin of a tree's serialization, given that of the text which the tree was built from. */
export function originOfTree(document: Document, origin: Origin, file: string): Origin {
  if (origin !== 'input') return origin === 'derived' ? origin : origin.slice(0, 2);
  const positions: number[] = [];
  let [line, column] = [1, 1];
  for (let node: Node | null = document.documentElement; node; node = following(node)) {
    if (node.nodeType !== 1) continue;
    // An element that was included or inserted is placed at the one before it.
    const { position } = node as Element;
    if (position.line && position.file === file) [line, column] = [position.line, position.column ?? 1];
    positions.push(line, column);
  }
  return positions;
}

function following(node: Node): Node | null {
  if (node.firstChild) return node.firstChild;
  let at: Node | null = node;
  while (at && !at.nextSibling) at = at.parentNode;
  return at?.nextSibling ?? null;
}

/** `text` is the content that the diagnostic's position is in. */
export function relocate(diagnostic: Diagnostic, origin: Origin, text: string | undefined): Diagnostic {
  const { line, column = 1, endLine: _, endColumn: __, ...rest } = diagnostic;
  if (origin === 'input' || line === undefined) return diagnostic;
  if (origin === 'derived' || text === undefined) {
    return {
      ...rest,
      column: undefined,
      message: `${rest.message} (line ${line} of what the step was given)`,
    } as Diagnostic;
  }
  const at = Math.min(2 * elementAt(text, line, column), origin.length - 2);
  return { ...rest, line: origin[at], column: origin[at + 1] };
}

/** The number of the innermost element that holds a position. */
function elementAt(text: string, line: number, column: number): number {
  const open: number[] = [];
  let count = 0;
  let found: number | undefined;
  let context: EventContext;
  const isAfter = (l: number, c: number): boolean => l > line || (l === line && c > column);
  parse(
    text,
    {
      startDocument(given) {
        context = given;
      },
      startElement() {
        if (isAfter(context.line, context.column)) found ??= open.at(-1);
        open.push(count++);
      },
      endElement() {
        if (isAfter(context.endLine, context.endColumn)) found ??= open.at(-1);
        open.pop();
      },
    },
    { recover: true, limits: { maxDepth: Number.POSITIVE_INFINITY } },
  );
  return found ?? 0;
}
