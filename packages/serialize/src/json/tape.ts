// The default convention as JSON, without objects between: those cost more to collect and walk than the parsing does.
// The rules of shape are ObjectBuilder's, and a property test holds the two together.
import type { Diagnostic, EventContext, EventSink, StartTag, TextEvent } from '@xylem/base';
import type { Convention } from '../objects/convention.js';
import { interleave, orderLost, type Place, Places } from '../objects/places.js';
import { ByteBuffer, capacityFor } from './byte-buffer.js';

/**
 * A node is three cells. An element has its place's id, the index after its last descendant, and flags. Text has
 * `TEXT` and an attribute `ATTRIBUTE - key`, each followed by a range of `strings`.
 */
export const NODE = 3;
export const TEXT = -1;
export const ATTRIBUTE = -2;

export const HAS_CHILDREN = 1;
export const IS_MIXED = 2;
export const INTERLEAVES = 4;
const HAS_TEXT = 8;
const PRESERVES_SPACE = 16;
const IS_INLINE = 32;

/** A whole document in two flat arrays. */
export class Tape implements EventSink {
  cells = new Int32Array(2 ** 14);
  readonly strings = new ByteBuffer();
  readonly places: Place[] = [];
  /** By the id of the name. */
  readonly attributeKeys: string[] = [];
  /** About the first element that loses the order of its children. */
  warning: Diagnostic | undefined = undefined;
  private context!: EventContext;
  private size = 0;
  private readonly tree: Places;
  /** The index of each open element. */
  private readonly open: number[] = [];
  private lastChild: Place | undefined = undefined;
  private isInText = false;
  /** For each place, the last parent that it was seen in. */
  private readonly parents: number[] = [];

  constructor(convention: Convention, namespaces: Record<string, string> | undefined) {
    this.tree = new Places(convention, namespaces);
  }

  startDocument(context: EventContext): void {
    this.context = context;
  }

  startElement(tag: StartTag): void {
    const { open, places } = this;
    let parent = this.tree.top;
    let flags = 0;
    if (open.length > 0) {
      const index = open[open.length - 1];
      parent = places[this.cells[index]];
      flags = this.cells[index + 2] & (PRESERVES_SPACE | IS_INLINE);
      if (this.cells[index + 2] & HAS_TEXT) flags |= IS_INLINE;
      this.cells[index + 2] |= HAS_CHILDREN;
    }
    const place = this.tree.enter(parent, this.lastChild, tag);
    if (place.id === places.length) {
      places.push(place);
      this.parents.push(-1);
    }
    const index = this.add(place.id, 0, 0);
    for (let i = 0; i < tag.attributeCount; i++) {
      const { id, qualifiedName } = tag.attributeName(i);
      const value = tag.attributeValue(i);
      if (qualifiedName === 'xml:space') flags = (flags & IS_INLINE) | (value === 'preserve' ? PRESERVES_SPACE : 0);
      this.attributeKeys[id] ??= `@${qualifiedName}`;
      const start = this.strings.length;
      this.strings.escaped(value);
      this.add(ATTRIBUTE - id, start, this.strings.length);
    }
    this.cells[index + 2] = flags;
    open.push(index);
    this.lastChild = undefined;
    this.isInText = false;
  }

  text(text: TextEvent): void {
    const start = this.strings.length;
    this.strings.escaped(text.value);
    const end = this.strings.length;
    if (text.isCData || !text.isWhitespace) this.cells[this.open[this.open.length - 1] + 2] |= HAS_TEXT;
    if (this.isInText) this.cells[this.size - 1] = end;
    else if (end > start) this.add(TEXT, start, end);
    this.isInText ||= end > start;
  }

  endElement(): void {
    const { cells } = this;
    const index = this.open.pop() as number;
    const flags = cells[index + 2];
    cells[index + 1] = this.size;
    if (flags & HAS_CHILDREN) {
      const isMixed =
        flags & HAS_TEXT || this.hasMeaningfulSpace(index, flags) || (flags & IS_INLINE && this.interleaves(index));
      cells[index + 2] |= isMixed ? IS_MIXED : this.noteRepeats(index);
    }
    this.lastChild = this.places[cells[index]];
    this.isInText = false;
  }

  /** The index of the node after this one and its descendants. */
  after(index: number): number {
    return this.cells[index] >= 0 ? this.cells[index + 1] : index + NODE;
  }

  private add(kind: number, first: number, second: number): number {
    const index = this.size;
    if (index + NODE > this.cells.length) {
      const larger = new Int32Array(capacityFor(index + NODE));
      larger.set(this.cells);
      this.cells = larger;
    }
    this.cells[index] = kind;
    this.cells[index + 1] = first;
    this.cells[index + 2] = second;
    this.size += NODE;
    return index;
  }

  private hasMeaningfulSpace(parent: number, flags: number): boolean {
    const { cells, size } = this;
    let hasSpace = false;
    let hasChild = false;
    for (let i = parent + NODE; i < size; i = this.after(i)) {
      hasChild ||= cells[i] >= 0;
      if (cells[i] !== TEXT) continue;
      if (flags & (PRESERVES_SPACE | IS_INLINE)) return true;
      // In escaped white space, an "n" can only be that of a line feed.
      if (!hasChild || i + NODE === size || this.strings.bytes.subarray(cells[i + 1], cells[i + 2]).includes(0x6e))
        return false;
      hasSpace = true;
    }
    return hasSpace;
  }

  private interleaves(parent: number): boolean {
    const ids: number[] = [];
    for (let i = parent + NODE; i < this.size; i = this.after(i)) if (this.cells[i] >= 0) ids.push(this.cells[i]);
    return interleave(ids);
  }

  private noteRepeats(parent: number): number {
    const { cells, size, parents } = this;
    let flags = 0;
    let previous = -1;
    for (let i = parent + NODE; i < size; i = this.after(i)) {
      const id = cells[i];
      if (id < 0) continue;
      if (parents[id] === parent) {
        this.places[id].isArray = true;
        if (id !== previous) {
          flags = INTERLEAVES;
          this.warning ??= orderLost(this.places[id], this.context);
        }
      }
      parents[id] = parent;
      previous = id;
    }
    return flags;
  }
}
