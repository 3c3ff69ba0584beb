import { CONTENT } from '../objects/convention.js';
import { ByteBuffer, bufferOf } from './byte-buffer.js';
import { MAX_INDENTED, PIECE } from './stringify.js';
import { ATTRIBUTE, HAS_CHILDREN, INTERLEAVES, IS_MIXED, NODE, type Tape, TEXT } from './tape.js';

const QUOTE = 0x22;
const COMMA = 0x2c;
const OPEN_ARRAY = 0x5b;
const CLOSE_ARRAY = 0x5d;
const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;

/** An element whose children are being printed. Frames are reused, one for each depth. */
class Frame {
  level = 0;
  next = 0;
  end = 0;
  isMixed = false;
  hasMembers = false;
  /** The kind of the last child that was printed, or `ATTRIBUTE` before the first. */
  last = ATTRIBUTE;
  /** The children by name, last first, where they do not come that way. */
  order: number[] | undefined = undefined;
}

/** Prints a tape as `JSON.stringify` would print its objects. */
export class TapePrinter {
  private readonly out = new ByteBuffer();
  private readonly frames: Frame[] = [];
  private readonly decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  private depth = 0;
  private readonly lineStart: ByteBuffer;
  private readonly placeKeys: ByteBuffer[];
  private readonly attributeKeys: ByteBuffer[];
  private readonly textKey: ByteBuffer;
  private readonly contentKey: ByteBuffer;

  constructor(
    private readonly tape: Tape,
    private readonly indent: string,
  ) {
    const keyOf = (key: string): ByteBuffer => bufferOf(JSON.stringify(key) + (indent ? ': ' : ':'));
    this.lineStart = bufferOf(`\n${indent.repeat(MAX_INDENTED)}`);
    this.placeKeys = tape.places.map(({ key }) => keyOf(key));
    this.attributeKeys = tape.attributeKeys.map(keyOf);
    this.textKey = keyOf('#text');
    this.contentKey = keyOf(CONTENT);
  }

  *print(preserveRoot: boolean): Generator<string, void, undefined> {
    if (preserveRoot) {
      this.out.byte(OPEN_OBJECT);
      this.key(this.placeKeys[0], 1, false);
    }
    this.element(0, preserveRoot ? 1 : 0);
    while (this.depth > 0) {
      this.fill();
      yield* this.take();
    }
    if (preserveRoot) this.close(CLOSE_OBJECT, 0);
    yield* this.take();
  }

  private *take(): Generator<string, void, undefined> {
    const { bytes, length } = this.out;
    for (let start = 0, end = 0; start < length; start = end) {
      end = Math.min(start + 2 * PIECE, length);
      while (end < length && (bytes[end] & 0xc0) === 0x80) end--;
      yield this.decoder.decode(bytes.subarray(start, end));
    }
    this.out.length = 0;
  }

  private fill(): void {
    while (this.depth > 0 && this.out.length < PIECE) {
      const frame = this.frames[this.depth - 1];
      if (frame.isMixed) this.nextInOrder(frame);
      else this.nextByName(frame);
    }
  }

  /** Prints an element whole, or up to its children. */
  private element(index: number, level: number): void {
    const { cells } = this.tape;
    const end = cells[index + 1];
    const flags = cells[index + 2];
    let at = index + NODE;
    if (!(flags & HAS_CHILDREN) && (at === end || cells[at] === TEXT)) {
      this.string(at === end ? -1 : at);
      return;
    }
    this.out.byte(OPEN_OBJECT);
    for (; at < end && cells[at] <= ATTRIBUTE; at += NODE) {
      this.key(this.attributeKeys[ATTRIBUTE - cells[at]], level + 1, at > index + NODE);
      this.string(at);
    }
    if (!(flags & HAS_CHILDREN)) {
      if (at < end) {
        this.key(this.textKey, level + 1, true);
        this.string(at);
      }
      this.close(CLOSE_OBJECT, level);
      return;
    }
    if (this.depth === this.frames.length) this.frames.push(new Frame());
    const frame = this.frames[this.depth++];
    frame.level = level;
    frame.next = at;
    frame.end = end;
    frame.isMixed = (flags & IS_MIXED) !== 0;
    frame.hasMembers = at > index + NODE;
    frame.last = ATTRIBUTE;
    frame.order = flags & INTERLEAVES ? this.grouped(at, end) : undefined;
  }

  private grouped(start: number, end: number): number[] {
    const { tape } = this;
    const groups = new Map<number, number[]>();
    for (let at = start; at < end; at = tape.after(at)) {
      const group = groups.get(tape.cells[at]);
      if (group) group.push(at);
      else if (tape.cells[at] !== TEXT) groups.set(tape.cells[at], [at]);
    }
    return [...groups.values()].flat().reverse();
  }

  private nextByName(frame: Frame): void {
    const { cells, places } = this.tape;
    const { level, end, last } = frame;
    let at = frame.order ? (frame.order.pop() ?? end) : frame.next;
    if (at < end && cells[at] === TEXT) at += NODE;
    const id = at < end ? cells[at] : TEXT;
    if (id !== last && last >= 0 && places[last].isArray) this.close(CLOSE_ARRAY, level + 1);
    if (at === end) {
      this.close(CLOSE_OBJECT, level);
      this.depth--;
      return;
    }
    const { isArray } = places[id];
    if (id !== last) this.key(this.placeKeys[id], level + 1, frame.hasMembers);
    if (isArray) {
      this.out.byte(id === last ? COMMA : OPEN_ARRAY);
      this.newLine(level + 2);
    }
    frame.hasMembers = true;
    frame.last = id;
    frame.next = cells[at + 1];
    this.element(at, level + (isArray ? 2 : 1));
  }

  private nextInOrder(frame: Frame): void {
    const { level, next: at, last } = frame;
    if (last === ATTRIBUTE) this.key(this.contentKey, level + 1, frame.hasMembers);
    else if (last >= 0) this.close(CLOSE_OBJECT, level + 2);
    if (at === frame.end) {
      this.close(CLOSE_ARRAY, level + 1);
      this.close(CLOSE_OBJECT, level);
      this.depth--;
      return;
    }
    this.out.byte(last === ATTRIBUTE ? OPEN_ARRAY : COMMA);
    this.newLine(level + 2);
    frame.last = this.tape.cells[at];
    frame.next = this.tape.after(at);
    if (frame.last === TEXT) {
      this.string(at);
      return;
    }
    this.out.byte(OPEN_OBJECT);
    this.key(this.placeKeys[frame.last], level + 3, false);
    this.element(at, level + 3);
  }

  private key(key: ByteBuffer, level: number, needsComma: boolean): void {
    if (needsComma) this.out.byte(COMMA);
    this.newLine(level);
    this.out.copy(key.view, 0, key.length);
  }

  /** Of the text or attribute at an index; empty for -1. */
  private string(index: number): void {
    const { out, tape } = this;
    out.byte(QUOTE);
    if (index >= 0) out.copy(tape.strings.view, tape.cells[index + 1], tape.cells[index + 2]);
    out.byte(QUOTE);
  }

  private close(bracket: number, level: number): void {
    this.newLine(level);
    this.out.byte(bracket);
  }

  private newLine(level: number): void {
    if (this.indent !== '')
      this.out.copy(this.lineStart.view, 0, 1 + this.indent.length * Math.min(level, MAX_INDENTED));
  }
}
