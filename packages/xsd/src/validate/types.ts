import type { Diagnostic, EventSink, Limits, Name, StartTag } from '@xylem/base';
import type { AttributeDeclaration, AttributeUse, ElementDeclaration, Type } from '../model/components.js';
import type { SimpleType } from '../model/simple-type.js';

/** What validation knows of an element. The object is reused, so it is valid only during the event. */
export interface ElementInfo {
  /** Nothing for an element that a wildcard lets in unchecked, or that is not allowed. */
  readonly declaration: ElementDeclaration | undefined;
  /** The type that governs it, after `xsi:type` and type alternatives. Nothing where none does. */
  readonly type: Type | undefined;
  /** The type of its text, if it has a simple type or simple content. */
  readonly simpleType: SimpleType | undefined;
  readonly nil: boolean;
  /** In `endElement`: the default or fixed text that stands in for content, if the element was empty. */
  readonly defaultValue: string | undefined;
  /** In `startElement`: the declaration of the tag's attribute at an index. */
  attributeDeclaration(index: number): AttributeDeclaration | undefined;
  /** In `startElement`: the attributes that the tag lacks and the schema gives a value. */
  defaultAttributes(): readonly AttributeUse[];
}

/** An event sink that is also told each element's type. It gets every event after it is checked, valid or not. */
export interface TypedSink extends Omit<EventSink, 'startElement' | 'endElement'> {
  startElement?(tag: StartTag, info: ElementInfo): void;
  endElement?(name: Name, info: ElementInfo): void;
}

export interface ValidatorOptions {
  onDiagnostic?(diagnostic: Diagnostic): void;
  next?: TypedSink;
  /** What the top element must conform to, instead of the global declaration of its name. */
  root?: ElementDeclaration | Type;
  /** Only `maxErrors` and `maxTokenSize` matter. By default, those of the parser. */
  limits?: Partial<Limits>;
}

/** Validates the events that it is sent. It starts afresh at each `startDocument`. */
export interface XsdValidator extends EventSink {
  /** So far. References to IDs are checked at the end of the top element. */
  readonly valid: boolean;
  /** Beyond `maxErrors`, it is only an estimate. */
  readonly errorCount: number;
}
