import { type Diagnostic, type EventContext, type Replayable, type Source, tee, XmlError } from '@xylem/base';
import { platform } from '#platform';
import { XmlParser } from '../parser/index.js';
import type { ReaderNode } from './node.js';
import type { ReaderOptions } from './options.js';
import { Recorder } from './recorder.js';

/** Reading a file never waits, so calls that may wait give the event loop a turn after this many batches. */
const BATCHES_PER_TURN = 64;

/** The nodes between the parser and the readers of one document. Where input is awaited, methods return nothing. */
export class NodeQueue {
  readonly diagnostics: Diagnostic[] = [];
  /** The node taken last. */
  taken: ReaderNode;
  /**
   * Set during calls that cannot wait. Over a stream they see only what was preloaded, so that they do not work or
   * fail by the luck of where a chunk ends.
   */
  isSync = false;
  readonly #options: ReaderOptions;
  readonly #recorder: Recorder;
  readonly #parser: XmlParser;
  /** The serial number of the last node that calls which cannot wait may see. */
  #loaded = Number.POSITIVE_INFINITY;
  #batches = 0;
  #isStarved = false;
  #isDone = false;
  #isClosed = false;
  /** Thrown once the nodes before it are read. */
  #failure: { error: unknown } | undefined;

  constructor(source: Source | Replayable, options: ReaderOptions) {
    const recorder = new Recorder(options, () => this.#parser.pause());
    const onDiagnostic = (diagnostic: Diagnostic): void => recorder.report(diagnostic);
    const validator = options.schema?.createValidator({ onDiagnostic });
    this.#options = options;
    this.#recorder = recorder;
    this.taken = recorder.last;
    this.#parser = new XmlParser(source, validator ? tee(validator, recorder) : recorder, { ...options, onDiagnostic });
  }

  get context(): EventContext | undefined {
    return this.#recorder.context;
  }

  /** The node after `node`, which is the one taken last or a later one. */
  after(node: ReaderNode): ReaderNode | undefined {
    if (this.isSync && node.serial >= this.#loaded && !this.#isClosed && !this.#isEnd(node)) return undefined;
    return node.next ?? this.#fill(node);
  }

  take(): ReaderNode | undefined {
    const previous = this.taken;
    if (this.#options.signal?.aborted && !this.#isClosed) {
      this.close();
      throw this.#options.signal.reason;
    }
    const node = this.after(previous);
    if (node === undefined) return undefined;
    if (node !== previous) {
      // Otherwise a node that someone holds would keep all later ones alive.
      previous.next = undefined;
      this.taken = node;
    }
    if (node.diagnostics) this.#report(node);
    if (node.type === 'none' && this.#failure) throw this.#failure.error;
    return node;
  }

  /** Lets calls that cannot wait see all up to `node`. */
  markLoaded(node: ReaderNode): void {
    this.#loaded = Math.max(this.#loaded, node.serial);
  }

  /** Makes the next node available to calls that cannot wait, unless it has to be awaited. */
  loadNext(): boolean {
    // Over a plain file, a synchronous caller must not be asked to wait.
    this.isSync = this.#loaded === Number.POSITIVE_INFINITY;
    const node = this.after(this.taken);
    if (node) this.markLoaded(node);
    return node !== undefined;
  }

  async wait(): Promise<void> {
    this.#batches = 0;
    if (!this.#isStarved) return platform.nextTurn();
    this.#isStarved = false;
    if (this.#loaded === Number.POSITIVE_INFINITY) this.#loaded = this.taken.serial;
    try {
      await this.#parser.wait();
    } catch (error) {
      this.#finish({ error });
    }
  }

  /** Drops what is not yet read. */
  close(): void {
    if (this.#isClosed) return;
    this.taken.next = undefined;
    this.#recorder.last = this.taken;
    this.#isDone = false;
    this.#isClosed = true;
    this.#finish(undefined);
  }

  #isEnd(node: ReaderNode): boolean {
    return this.#isDone && node === this.#recorder.last;
  }

  #fill(node: ReaderNode): ReaderNode | undefined {
    try {
      while (node.next === undefined && !this.#isDone) {
        if (++this.#batches > BATCHES_PER_TURN && !this.isSync) return undefined;
        const state = this.#parser.run();
        this.#isStarved = state === 'waiting';
        if (state === 'done') this.#finish(undefined);
        else if (state === 'waiting') return node.next;
      }
    } catch (error) {
      this.#finish({ error });
    }
    return node.next ?? this.#recorder.last;
  }

  #finish(failure: { error: unknown } | undefined): void {
    if (this.#isDone) return;
    this.#isDone = true;
    this.#failure = failure;
    this.#recorder.finish();
    this.#parser.close();
  }

  #report(node: ReaderNode): void {
    const diagnostics = node.diagnostics as Diagnostic[];
    node.diagnostics = undefined;
    for (const diagnostic of diagnostics) {
      this.diagnostics.push(diagnostic);
      this.#options.onDiagnostic?.(diagnostic);
    }
  }
}

export function wouldWait(): XmlError {
  return new XmlError('failure', {
    code: 'async-source',
    message: 'This source has to be awaited, and the method that was called cannot wait',
    hint: "Use its Async form, or `await reader.preload()` to bring in the current element's content first.",
  });
}
