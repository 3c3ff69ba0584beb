import type { EventContext, Name, StartTag, TextEvent } from '@xylem/base';
import { type ElementPath, MATCHED, type PathState } from '@xylem/dom/element-path';
import type { ElementInfo, TypedSink } from '@xylem/xsd';
import type { ValueBuilder } from './value-builder.js';

/** Sends the elements that a path matches to a builder, and reports the end of each. */
export class RecordSplitter implements TypedSink {
  count = 0;
  file: string | undefined = undefined;
  private readonly states: PathState[];
  /** Within the current record. */
  private depth = 0;

  constructor(
    private readonly path: ElementPath,
    private readonly builder: Omit<ValueBuilder, 'key' | 'value' | 'document'>,
    private readonly onRecord: () => void,
  ) {
    this.states = [path.start];
  }

  startDocument(context: EventContext): void {
    this.file = context.file;
    this.builder.startDocument(context);
  }

  startElement(tag: StartTag, info?: ElementInfo): void {
    if (this.depth === 0) {
      const state = this.path.enter(this.states[this.states.length - 1], tag);
      if (state !== MATCHED) {
        this.states.push(state);
        this.builder.enterAncestor?.(tag);
        return;
      }
      this.count++;
    }
    this.depth++;
    this.builder.startElement(tag, info);
  }

  endElement(name: Name, info?: ElementInfo): void {
    if (this.depth > 0) {
      this.builder.endElement(name, info);
      if (--this.depth === 0) this.onRecord();
    } else {
      this.states.pop();
      this.builder.leaveAncestor?.();
    }
  }

  text(text: TextEvent): void {
    if (this.depth > 0) this.builder.text?.(text);
  }

  comment(text: string): void {
    if (this.depth > 0) this.builder.comment?.(text);
  }

  processingInstruction(target: string, data: string): void {
    if (this.depth > 0) this.builder.processingInstruction?.(target, data);
  }
}

/** Whether the path leaves open what its elements are called. */
export function matchesSeveralNames(path: string): boolean {
  return /\||\*\s*$/.test(path.replace(/Q\{[^}]*\}/g, ''));
}
