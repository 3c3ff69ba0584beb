import { type Position, XmlError } from '@xylem/base';
import { ReaderNode, type ReaderNodeType, ROOT_SCOPE } from './node.js';
import { type NodeQueue, wouldWait } from './node-queue.js';

/** A piece of work that returns nothing while it waits for input, and goes on when it is called again. */
export type Step<T> = () => T | undefined;

const CONTENT: ReaderNodeType[] = ['element', 'end-element', 'text', 'cdata', 'entity-reference'];
const NO_NODE = new ReaderNode('none', 0, ROOT_SCOPE);

/** A place in a document, or in the subtree of `root`. */
export class Cursor {
  node = NO_NODE;
  /** The attribute of `node` that the cursor is on, or -1. */
  attribute = -1;
  isStarted = false;
  isEnded = false;
  /** The cursor that was given the current element, whose remains are passed over on the next move. */
  #child: Cursor | undefined;
  /** On a text whose last piece is awaited. */
  #isJoining = false;

  constructor(
    readonly queue: NodeQueue,
    readonly root?: ReaderNode,
  ) {}

  /** Whether the current element's content is still to come. */
  get isOpen(): boolean {
    return this.node.isOpen && this.#child === undefined;
  }

  /** Whether a subtree has no further node. */
  get isAtLastNode(): boolean {
    return this.root !== undefined && this.#isAtRootEnd(this.root);
  }

  get position(): Position {
    const { line, column } = this.attribute < 0 ? this.node : this.node.attributes[this.attribute];
    return { file: this.node.file, line: line || undefined, column: column || undefined };
  }

  /** Throws unless the current node's content can be read. */
  requireContent(method: string): void {
    if (this.#child || this.node.type === 'none' || this.node.type === 'end-element') {
      throw this.misplaced(method, 'an element, an attribute or text');
    }
  }

  now<T>(step: Step<T>): T {
    this.queue.isSync = true;
    const result = step();
    if (result === undefined) throw wouldWait();
    return result;
  }

  async later<T>(step: Step<T>): Promise<T> {
    for (;;) {
      this.queue.isSync = false;
      const result = step();
      if (result !== undefined) return result;
      await this.queue.wait();
    }
  }

  /** Moves to the next node or piece of text. */
  advance(): boolean | undefined {
    if (this.isEnded) return false;
    if (this.#child && !this.#leaveChild()) return undefined;
    const { root } = this;
    let node: ReaderNode | undefined;
    if (root === undefined) node = this.queue.take();
    else if (!this.isStarted) node = root;
    else node = this.#isAtRootEnd(root) ? NO_NODE : this.queue.take();
    if (node === undefined) return undefined;
    this.node = node;
    this.attribute = -1;
    this.isStarted = true;
    this.#isJoining = false;
    this.isEnded = node.type === 'none';
    return !this.isEnded;
  }

  /** Moves to the next node, with all the pieces of a text joined. */
  read(): boolean | undefined {
    if (this.#isJoining) return this.#join();
    const moved = this.advance();
    return moved && this.node.isText ? this.#join() : moved;
  }

  /** Stays on content, or else moves to the next element, end tag or text that is not white space. */
  moveToContent(): boolean | undefined {
    this.attribute = -1;
    if (this.#isJoining && !this.#join()) return undefined;
    for (;;) {
      if (CONTENT.includes(this.node.type)) return true;
      const moved = this.read();
      if (!moved) return moved;
    }
  }

  /** Moves to the next element that passes `test`, or else to the first end tag at `floor`. */
  seek(test: (element: ReaderNode) => boolean, floor: number): boolean | undefined {
    for (;;) {
      const moved = this.advance();
      if (!moved) return moved;
      const { node } = this;
      if (node.type === 'element' && test(node)) return true;
      if (node.type === 'end-element' && node.depth === floor) return false;
    }
  }

  skip(): Step<boolean> {
    const { depth } = this.node;
    let isInside = this.isOpen;
    return () => {
      if (isInside && this.seek(() => false, depth) === undefined) return undefined;
      isInside = false;
      return this.read();
    };
  }

  /** Brings in the rest of the current element, or before the first node everything. */
  preload(): Step<true> {
    const { queue } = this;
    const element = this.isStarted ? this.node : this.root;
    let last = queue.taken;
    return () => {
      if (element && (!element.isOpen || this.#child)) return true;
      for (;;) {
        const node = queue.after(last);
        if (node === undefined) return undefined;
        last = node;
        if (node.type === 'none' || (element && node.closes(element))) break;
      }
      queue.markLoaded(last);
      return true;
    };
  }

  subtree(): Cursor {
    if (this.node.type !== 'element' || this.#child) throw this.misplaced('readSubtree', 'an unread element');
    this.attribute = -1;
    this.#child = new Cursor(this.queue, this.node);
    return this.#child;
  }

  close(): void {
    this.node = NO_NODE;
    this.attribute = -1;
    this.isEnded = this.isStarted = true;
    this.#isJoining = false;
    this.#child?.close();
    if (this.root === undefined) this.queue.close();
  }

  misplaced(method: string, needed: string): XmlError {
    const found = this.#child ? 'one that readSubtree has taken' : `a node of type "${this.node.type}"`;
    const message = `${method} needs the reader to be on ${needed}, not on ${found}`;
    return new XmlError('failure', { code: 'reader-state', message, ...this.position });
  }

  #isAtRootEnd(root: ReaderNode): boolean {
    const { taken } = this.queue;
    return root.isEmpty || taken.closes(root) || taken.type === 'none';
  }

  #leaveChild(): boolean {
    this.#child?.close();
    while (!this.#isAtRootEnd(this.node)) if (this.queue.take() === undefined) return false;
    this.#child = undefined;
    return true;
  }

  #join(): true | undefined {
    const { queue, node } = this;
    this.#isJoining = true;
    for (;;) {
      const next = queue.after(queue.taken);
      if (next === undefined) return undefined;
      if (!next.isContinuation) break;
      queue.take();
      node.value = concatenate(node.value, next);
      node.endLine = next.endLine;
      node.endColumn = next.endColumn;
      if (next.type === 'text') node.type = 'text';
    }
    this.#isJoining = false;
    return true;
  }
}

export function concatenate(text: string, { value, file, line, column }: ReaderNode): string {
  try {
    return text + value;
  } catch {
    const hint = 'Read binary content in pieces, with readBase64 or readHex on its element, or pass it with skip.';
    const message = 'The text is too long for a string';
    throw new XmlError('limit', { code: 'text-too-long', message, hint, file, line, column });
  }
}
