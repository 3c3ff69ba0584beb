import type { NameTable, StartTag } from '@xylem/base';
import { Text } from '../nodes/character-data.js';
import { Element } from '../nodes/element.js';
import type { ChildNode } from '../nodes/node.js';
import type { ParentNode } from '../nodes/parent-node.js';
import { DEFAULTED, DETAIL, type Slots, STRIDE, VALUE } from '../tree/attributes.js';
import { linkLast } from '../tree/links.js';
import { type PackedPosition, pack } from '../tree/position.js';
import type { Origin } from '../tree/state.js';
import { StringPool } from './string-pool.js';

// A record's first cell is its kind, with the number of its origin (or, for NODE, of the node) in the bits above.
const END = 0;
const ELEMENT = 1;
const TEXT = 2;
const NODE = 3;
const KIND_BITS = 2;
const KIND_MASK = 3;

// The further cells of an element or text.
const POSITION = 1;
const ORDER = 2;
const DATA = 3;
const TEXT_SIZE = 4;
const NAME = 3;
const ATTRIBUTE_COUNT = 4;
/** The cell after the element's END. */
const NEXT = 5;
/** Its attributes follow, laid out as `Slots`, and then its content. */
const ELEMENT_SIZE = 6;

// A negative packed position has a line in its low three bits, which leaves the negative multiples of 8 for these.
const DEFAULTED_POSITION = -8;
const FIRST_LARGE_POSITION = -16;

/**
 * The content of a large document as integers. Most of the time that it takes to make a million nodes goes to the
 * garbage collector, so an element's children are made only when they are first reached. Until then its `head` is the
 * cell where they start, and its `tail` is the tape, which is freed once no element waits on it.
 */
export class Tape {
  #cells = new Int32Array(1024);
  #length = 0;
  readonly #strings = new StringPool();
  readonly #origins: Origin[] = [];
  #lastOrigin: Origin | undefined;
  /** Comments and other nodes that are too rare to need a record of their own. */
  readonly #nodes: ChildNode[] = [];
  readonly #largePositions: PackedPosition[] = [];
  readonly #open: number[] = [];

  constructor(private readonly nameTable: NameTable) {}

  startElement(origin: Origin, tag: StartTag, position: PackedPosition, order: number): void {
    const count = tag.attributeCount;
    const at = this.#record(ELEMENT, ELEMENT_SIZE + count * STRIDE, origin, position, order);
    const cells = this.#cells;
    cells[at + NAME] = tag.name.id;
    cells[at + ATTRIBUTE_COUNT] = count;
    for (let i = 0, cell = at + ELEMENT_SIZE; i < count; i++, cell += STRIDE) {
      const { id } = tag.attributeName(i);
      cells[cell] = id;
      cells[cell + VALUE] = this.#strings.addRepeating(tag.attributeValue(i), id);
      if (tag.isSpecified(i)) this.#setPosition(cell + DETAIL, pack(tag.attributeLine(i), tag.attributeColumn(i)));
      else cells[cell + DETAIL] = DEFAULTED_POSITION;
    }
    this.#open.push(at);
  }

  endElement(): void {
    this.#reserve(1);
    this.#cells[(this.#open.pop() as number) + NEXT] = this.#length;
  }

  text(origin: Origin, text: string, position: PackedPosition, order: number): void {
    const at = this.#record(TEXT, TEXT_SIZE, origin, position, order);
    const isIndentation = text.charCodeAt(0) === 0xa;
    this.#cells[at + DATA] = isIndentation ? this.#strings.addRepeating(text, -text.length) : this.#strings.add(text);
  }

  node(node: ChildNode): void {
    const at = this.#reserve(1);
    this.#cells[at] = ((this.#nodes.push(node) - 1) << KIND_BITS) | NODE;
  }

  /** Makes all that was recorded the content of `root`. */
  close(root: Element): void {
    if (this.#length === 0) return;
    this.#reserve(1);
    this.#cells = this.#cells.slice(0, this.#length);
    this.#strings.close();
    root.head = 0;
    root.tail = this;
  }

  /** Makes the children of an element that waits on this tape, and returns the first. */
  expand(parent: ParentNode): ChildNode {
    const cells = this.#cells;
    let at = parent.head as number;
    parent.head = parent.tail = null;
    for (let kind = cells[at] & KIND_MASK; kind !== END; kind = cells[at] & KIND_MASK) {
      const number = cells[at] >> KIND_BITS;
      if (kind === ELEMENT) {
        linkLast(this.#element(at, number), parent);
        at = cells[at + NEXT];
      } else if (kind === TEXT) {
        const text = this.#strings.get(cells[at + DATA]);
        linkLast(new Text(this.#origins[number], text, this.#position(at + POSITION), cells[at + ORDER]), parent);
        at += TEXT_SIZE;
      } else {
        linkLast(this.#nodes[number], parent);
        at++;
      }
    }
    return parent.firstChild as ChildNode;
  }

  #element(at: number, originNumber: number): Element {
    const cells = this.#cells;
    const size = cells[at + ATTRIBUTE_COUNT] * STRIDE;
    const slots: Slots | null = size === 0 ? null : new Array(size);
    for (let i = 0, cell = at + ELEMENT_SIZE; slots !== null && i < size; i += STRIDE, cell += STRIDE) {
      slots[i] = this.nameTable.byId(cells[cell]);
      slots[i + VALUE] = this.#strings.get(cells[cell + VALUE]);
      slots[i + DETAIL] = cells[cell + DETAIL] === DEFAULTED_POSITION ? DEFAULTED : this.#position(cell + DETAIL);
    }
    const name = this.nameTable.byId(cells[at + NAME]);
    const position = this.#position(at + POSITION);
    const element = new Element(this.#origins[originNumber], name, slots, position, cells[at + ORDER]);
    const content = at + ELEMENT_SIZE + size;
    if (cells[content] === ((originNumber << KIND_BITS) | TEXT) && cells[content + TEXT_SIZE] === END) {
      element.head = this.#strings.get(cells[content + DATA]);
      element.tail = this.#position(content + POSITION);
    } else if (cells[content] !== END) {
      element.head = content;
      element.tail = this;
    }
    return element;
  }

  #record(kind: number, size: number, origin: Origin, position: PackedPosition, order: number): number {
    if (origin !== this.#lastOrigin) {
      this.#origins.push(origin);
      this.#lastOrigin = origin;
    }
    const at = this.#reserve(size);
    this.#cells[at] = ((this.#origins.length - 1) << KIND_BITS) | kind;
    this.#cells[at + ORDER] = order;
    this.#setPosition(at + POSITION, position);
    return at;
  }

  /** New cells are 0, which is END. */
  #reserve(size: number): number {
    const at = this.#length;
    this.#length += size;
    if (this.#length > this.#cells.length) {
      const cells = new Int32Array(this.#length * 4);
      cells.set(this.#cells);
      this.#cells = cells;
    }
    return at;
  }

  #setPosition(cell: number, position: PackedPosition): void {
    this.#cells[cell] =
      typeof position === 'number' ? position : FIRST_LARGE_POSITION - 8 * (this.#largePositions.push(position) - 1);
  }

  #position(cell: number): PackedPosition {
    const position = this.#cells[cell];
    return position >= 0 || position & 7 ? position : this.#largePositions[(FIRST_LARGE_POSITION - position) >> 3];
  }
}
