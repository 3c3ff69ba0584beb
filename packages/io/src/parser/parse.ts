import { type EventSink, type Replayable, type Source, XmlError } from '@xylem/base';
import { platform } from '#platform';
import { createDriver, type Driver } from './driver.js';
import type { ParseOptions } from './options.js';

/** Reading a file never waits, so the event loop gets a turn after this many chunks. */
const STEPS_PER_TURN = 64;

/** Sends the events of text, bytes, a local file or a DOM node to `sink`. Throws `XmlError` at the first fault. */
export function parse(
  source: string | Uint8Array | URL | Replayable,
  sink: EventSink,
  options: ParseOptions = {},
): void {
  const driver = createDriver(source, sink, options, true);
  for (let state = driver.step(); state !== 'done'; state = driver.step()) {
    if (state !== 'waiting') continue;
    driver.close();
    throw new XmlError('failure', {
      code: 'needs-async',
      message: 'This source or its resolver is asynchronous, so it cannot be read by a synchronous function',
      hint: 'Use the asynchronous form, such as parseAsync or loadXml.',
    });
  }
}

/** As `parse`, for any source. */
export async function parseAsync(
  source: Source | Replayable,
  sink: EventSink,
  options: ParseOptions = {},
): Promise<void> {
  const driver = createDriver(source, sink, options);
  for (let steps = 1, state = driver.step(); state !== 'done'; steps++, state = driver.step()) {
    if (state === 'waiting') await driver.wait();
    else if (steps % STEPS_PER_TURN === 0) await platform.nextTurn();
  }
}

/**
 * As `parseAsync`, but stops after each chunk of about 64 KB and at the end, and reads on only when asked: the place to
 * drain what the sink has collected. Leaving the loop closes the source.
 */
export async function* parseInSteps(
  source: Source | Replayable,
  sink: EventSink,
  options: ParseOptions = {},
): AsyncGenerator<void> {
  const driver = createDriver(source, sink, options);
  try {
    for (let steps = 1; ; steps++) {
      const state = driver.step();
      if (state === 'waiting') await driver.wait();
      else yield;
      if (state === 'done') return;
      if (steps % STEPS_PER_TURN === 0) await platform.nextTurn();
    }
  } finally {
    driver.close();
  }
}

/** A parser that its sink can pause, for building pull interfaces. */
export class XmlParser {
  readonly #driver: Driver;

  constructor(source: Source | Replayable, sink: EventSink, options: ParseOptions = {}) {
    this.#driver = createDriver(source, sink, options);
  }

  /**
   * Sends events until paused or done. Text, bytes and plain files never wait; after `waiting` on any other source,
   * await `wait` and run again. While paused, the last event and the context's position stay valid.
   */
  run(): 'paused' | 'waiting' | 'done' {
    for (;;) {
      const state = this.#driver.step();
      if (state !== 'stepped') return state;
    }
  }

  /** From a sink: `run` returns after the current token. `<a/>` is one token with two events. */
  pause(): void {
    this.#driver.pause();
  }

  wait(): Promise<void> {
    return this.#driver.wait();
  }

  /** Releases the source. Reaching the end or an error does so too. */
  close(): void {
    this.#driver.close();
  }
}
