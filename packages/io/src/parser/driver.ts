import type { EventSink, Replayable, Source } from '@xylem/base';
import { NO_BYTES } from '../encoding/utf8.js';
import { abortable, ChunkSource, rejectPath, WAIT } from '../source/open.js';
import { Suspension } from './external.js';
import type { ParseOptions } from './options.js';
import { Tokenizer } from './tokenizer.js';

/** Moves events from a source to a sink, about one chunk a step. A step that throws closes the source. */
export interface Driver {
  step(): 'stepped' | 'paused' | 'waiting' | 'done';
  pause(): void;
  wait(): Promise<void>;
  close(): void;
}

export function createDriver(
  source: Source | Replayable,
  sink: EventSink,
  options: ParseOptions,
  mustNotWait = false,
): Driver {
  if (typeof (source as Replayable)?.replay === 'function')
    return new ReplayDriver(source as Replayable, sink, options);
  if (typeof source === 'string' && !options.fragment) rejectPath(source);
  const named = source instanceof URL && options.baseUrl === undefined ? { ...options, baseUrl: source } : options;
  return new SourceDriver(new Tokenizer(sink, named), new ChunkSource(source as Source, named, mustNotWait), options);
}

class SourceDriver implements Driver {
  private isHungry = true;
  private isClosed = false;
  private resource: Promise<void> | undefined;

  constructor(
    private readonly tokenizer: Tokenizer,
    private readonly chunks: ChunkSource,
    private readonly options: ParseOptions,
  ) {}

  step(): ReturnType<Driver['step']> {
    if (this.isClosed) return 'done';
    if (this.resource) return 'waiting';
    try {
      if (this.isHungry) {
        const chunk = this.chunks.next();
        if (chunk === WAIT) return 'waiting';
        this.tokenizer.write(chunk ?? NO_BYTES, chunk === undefined);
        this.isHungry = false;
      }
      const state = this.tokenizer.run();
      if (state === 'done') this.close();
      this.isHungry = state === 'hungry';
      return state === 'hungry' ? 'stepped' : state;
    } catch (error) {
      if (error instanceof Suspension) {
        this.resource = error.settled;
        return 'waiting';
      }
      this.close();
      throw error;
    }
  }

  pause(): void {
    this.tokenizer.isPaused = true;
  }

  async wait(): Promise<void> {
    try {
      await (this.resource ? abortable(this.resource, this.options.signal) : this.chunks.wait());
      this.resource = undefined;
    } catch (error) {
      this.close();
      throw error;
    }
  }

  close(): void {
    this.isClosed = true;
    this.chunks.close();
  }
}

/** About as many events as a chunk of text gives. */
const EVENTS_PER_STEP = 4096;

class ReplayDriver implements Driver {
  private next: (() => boolean) | undefined;
  private isPaused = false;
  private pending: Promise<void> | undefined;

  constructor(
    private readonly source: Replayable,
    sink: EventSink,
    private readonly options: ParseOptions,
  ) {
    // Nothing may reach the sink before the first step.
    this.next = () => {
      this.next = source.replay(sink);
      return true;
    };
  }

  step(): ReturnType<Driver['step']> {
    this.options.signal?.throwIfAborted();
    this.isPaused = false;
    for (let count = 0; count < EVENTS_PER_STEP; count++) {
      if (this.next === undefined) return 'done';
      this.pending ??= this.source.pending?.();
      if (this.pending) return 'waiting';
      if (!this.next()) this.close();
      if (this.isPaused) return 'paused';
    }
    return 'stepped';
  }

  pause(): void {
    this.isPaused = true;
  }

  async wait(): Promise<void> {
    if (this.pending) await abortable(this.pending, this.options.signal);
    this.pending = undefined;
  }

  close(): void {
    this.next = undefined;
  }
}
