import type { Doctype, EventContext, EventSink, Name, XmlDeclaration } from '@xylem/base';
import { isWhitespace } from '@xylem/base';
import type { Cursor, Step } from './cursor.js';
import { NodeTag, type ReaderNode } from './node.js';

export interface Replay {
  /** Sends the next event, and gives false after the last. */
  step: Step<boolean>;
  /** Whether the next step takes a node from the source. */
  needsNode(): boolean;
}

/**
 * Sends the current node with its content, or before the first node everything, an event at a time.
 * `inner` leaves out the tags of the current element.
 */
export function startReplay(cursor: Cursor, sink: EventSink, inner = false): Replay {
  if (cursor.isStarted) cursor.requireContent('Copying');
  const top = cursor.isStarted ? cursor.node : undefined;
  let state: 'start' | 'top' | 'content' | 'end' | 'done' = 'start';
  cursor.attribute = -1;
  const step: Step<boolean> = () => {
    switch (state) {
      case 'start': {
        const { queue } = cursor;
        if (!queue.context && !queue.after(queue.taken)) return undefined;
        // Without a context, the source has failed or was closed.
        if (!queue.context) return cursor.advance();
        sink.startDocument?.(replayContext(cursor, queue.context, !top && !cursor.root));
        state = top ? 'top' : 'content';
        return true;
      }
      case 'top':
        if (!inner) send(cursor.node, sink);
        state = cursor.isOpen ? 'content' : 'end';
        return true;
      case 'content': {
        const moved = cursor.advance();
        if (moved === undefined) return undefined;
        const isLast = !moved || (top !== undefined && cursor.node.closes(top));
        if (isLast) state = 'end';
        if (!(isLast && inner)) send(cursor.node, sink);
        return true;
      }
      case 'end':
        state = 'done';
        sink.endDocument?.();
        return false;
      default:
        return false;
    }
  };
  return { step, needsNode: () => (state === 'content' && !cursor.isAtLastNode) || !cursor.queue.context };
}

function send(node: ReaderNode, sink: EventSink): void {
  const { type, value } = node;
  const name = node.name as Name;
  if (node.isText) {
    const { isContinuation } = node;
    const isCData = type === 'cdata';
    sink.text?.({ value, isWhitespace: isWhitespace(value), isCData, hasReferences: false, isContinuation });
  }
  if (type === 'element') sink.startElement?.(new NodeTag(node));
  if (type === 'end-element' || node.isEmpty) sink.endElement?.(name);
  else if (type === 'comment') sink.comment?.(value);
  else if (type === 'processing-instruction') sink.processingInstruction?.(name.localName, value);
  else if (type === 'entity-reference') sink.skippedEntity?.(name.localName, false);
  else if (type === 'doctype') sink.doctype?.(node.doctype as Doctype);
}

function replayContext(cursor: Cursor, source: EventContext, isDocument: boolean): EventContext {
  // A part of a document has no declaration, unless its characters need XML 1.1.
  const declaration = isDocument || source.declaration?.version === '1.1' ? source.declaration : undefined;
  return new ReplayContext(cursor, source, declaration);
}

class ReplayContext implements EventContext {
  readonly nameTable: EventContext['nameTable'];
  readonly limits: EventContext['limits'];
  readonly encoding: string | undefined;
  readonly hasBom: boolean;

  constructor(
    private readonly cursor: Cursor,
    private readonly source: EventContext,
    readonly declaration: XmlDeclaration | undefined,
  ) {
    this.nameTable = source.nameTable;
    this.limits = source.limits;
    this.encoding = source.encoding;
    this.hasBom = source.hasBom;
  }

  get lineEnd(): EventContext['lineEnd'] {
    return this.source.lineEnd;
  }
  get baseUrl(): string | undefined {
    return this.cursor.node.baseUrl ?? this.source.baseUrl;
  }
  get file(): string | undefined {
    return this.cursor.node.file ?? this.source.file;
  }
  get line(): number {
    return this.cursor.node.line;
  }
  get column(): number {
    return this.cursor.node.column;
  }
  get endLine(): number {
    return this.cursor.node.endLine;
  }
  get endColumn(): number {
    return this.cursor.node.endColumn;
  }
  markup(): string {
    return '';
  }
}
