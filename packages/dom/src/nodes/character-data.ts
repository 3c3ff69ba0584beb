import { domError } from '../errors.js';
import { announce, insertion, valueChange } from '../tree/changes.js';
import { type Links, link } from '../tree/links.js';
import { CDATA_SECTION_NODE, COMMENT_NODE, PROCESSING_INSTRUCTION_NODE, TEXT_NODE } from '../tree/node-type.js';
import { UNNUMBERED } from '../tree/order.js';
import type { PackedPosition } from '../tree/position.js';
import type { Origin } from '../tree/state.js';
import { isText } from '../tree/walk.js';
import type { Document } from './document.js';
import { type ChildNode, LinkedNode } from './node.js';

export abstract class CharacterData extends LinkedNode {
  /** @internal */
  declare text: string;

  /** @internal */
  constructor(origin: Origin, text: string, packedPosition: PackedPosition = 0, order: number = UNNUMBERED) {
    super();
    (this as Links).parentNode = null;
    (this as Links).previousSibling = null;
    (this as Links).nextSibling = null;
    this.origin = origin;
    this.order = order;
    this.packedPosition = packedPosition;
    this.text = text;
  }

  override get ownerDocument(): Document {
    return this.origin.state.document;
  }

  get data(): string {
    return this.text;
  }
  set data(value: string) {
    const text = String(value ?? '');
    const state = this.origin.state;
    const apply = (): void => {
      // Empty text is no node to XPath, so paths change.
      if ((text === '') !== (this.text === '')) state.steps = undefined;
      this.text = text;
    };
    if (state.listeners === undefined) apply();
    else announce([valueChange(this, this.parentNode, text)], apply);
  }

  override get nodeValue(): string {
    return this.text;
  }
  override set nodeValue(value: string | null) {
    this.data = value ?? '';
  }

  override get textContent(): string {
    return this.text;
  }
  override set textContent(value: string | null) {
    this.data = value ?? '';
  }

  get length(): number {
    return this.text.length;
  }

  substringData(offset: number, count: number): string {
    const start = checkOffset(this, offset);
    return this.text.slice(start, start + (count >>> 0));
  }

  appendData(data: string): void {
    this.data = this.text + data;
  }

  insertData(offset: number, data: string): void {
    this.replaceData(offset, 0, data);
  }

  deleteData(offset: number, count: number): void {
    this.replaceData(offset, count, '');
  }

  replaceData(offset: number, count: number, data: string): void {
    const start = checkOffset(this, offset);
    this.data = this.text.slice(0, start) + data + this.text.slice(start + (count >>> 0));
  }
}

function checkOffset(node: CharacterData, offset: number): number {
  if (offset >>> 0 <= node.length) return offset >>> 0;
  throw domError('IndexSizeError', `The offset ${offset} is outside text of length ${node.length}`);
}

export class Text extends CharacterData {
  get nodeType(): 3 | 4 {
    return TEXT_NODE;
  }

  get nodeName(): string {
    return '#text';
  }

  /** The text of the whole run of adjacent text and CDATA nodes that this node is in. */
  get wholeText(): string {
    let text = this.text;
    for (let at = this.previousSibling; isText(at); at = at.previousSibling) text = at.text + text;
    for (let at = this.nextSibling; isText(at); at = at.nextSibling) text += at.text;
    return text;
  }

  /** To XPath, a run is one text node and an empty run is none. True for the node that stands for its run: the first. */
  get startsRun(): boolean {
    return !isText(this.previousSibling) && (this.text !== '' || this.wholeText !== '');
  }

  splitText(offset: number): Text {
    const start = checkOffset(this, offset);
    const kept = this.text.slice(0, start);
    const rest = this.copy(this.origin);
    rest.text = this.text.slice(start);
    rest.packedPosition = 0;
    const parent = this.parentNode;
    announce([...(parent ? [insertion(rest, parent)] : []), valueChange(this, parent, kept)], () => {
      if (parent) link(rest as ChildNode, parent, this.nextSibling);
      this.text = kept;
    });
    return rest;
  }

  /** @internal */
  copy(origin: Origin): Text {
    return new Text(origin, this.text, this.packedPosition);
  }
}

export class CDATASection extends Text {
  override get nodeType(): 4 {
    return CDATA_SECTION_NODE;
  }

  override get nodeName(): string {
    return '#cdata-section';
  }

  /** @internal */
  override copy(origin: Origin): CDATASection {
    return new CDATASection(origin, this.text, this.packedPosition);
  }
}

export class Comment extends CharacterData {
  get nodeType(): 8 {
    return COMMENT_NODE;
  }

  get nodeName(): string {
    return '#comment';
  }

  /** @internal */
  copy(origin: Origin): Comment {
    return new Comment(origin, this.text, this.packedPosition);
  }
}

export class ProcessingInstruction extends CharacterData {
  readonly target: string;

  /** @internal */
  constructor(origin: Origin, target: string, data: string, packedPosition: PackedPosition = 0) {
    super(origin, data, packedPosition);
    this.target = target;
  }

  get nodeType(): 7 {
    return PROCESSING_INSTRUCTION_NODE;
  }

  get nodeName(): string {
    return this.target;
  }

  /** @internal */
  copy(origin: Origin): ProcessingInstruction {
    return new ProcessingInstruction(origin, this.target, this.text, this.packedPosition);
  }
}
