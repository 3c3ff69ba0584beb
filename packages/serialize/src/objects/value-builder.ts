import type { EventContext, Name, StartTag } from '@xylem/base';
import type { ElementInfo, TypedSink } from '@xylem/xsd';

/** Turns the events of one element at a time into a value. `info` comes only with a schema. */
export interface ValueBuilder extends Omit<TypedSink, 'startElement' | 'endElement'> {
  /** Of the last top element, once it has ended. */
  readonly value: unknown;
  readonly key: string;
  startDocument(context: EventContext): void;
  startElement(tag: StartTag, info?: ElementInfo): void;
  endElement(name: Name, info?: ElementInfo): void;
  /** An element around the records, which paths lead through but which is not converted. */
  enterAncestor?(tag: StartTag): void;
  leaveAncestor?(): void;
  /** The result for a whole document. */
  document(): unknown;
}
