import {
  type EventContext,
  type EventSink,
  type Replayable,
  resolveUrl,
  type Source,
  type StartTag,
  type TextEvent,
} from '@xylem/base';
import { parseInSteps } from '@xylem/io';
import { TreeBuilder } from '../build/builder.js';
import type { Element } from '../nodes/element.js';
import type { ParseXmlOptions } from '../parse.js';
import { ElementPath, MATCHED, type PathState } from './element-path.js';

export interface ElementsOptions extends ParseXmlOptions {
  /** Prefix to URI, for the path. With the prefix '', names without a prefix match only in that namespace. */
  namespaces?: Record<string, string>;
}

/**
 * Yields each element that `path` matches as the root of a small document of its own, reading no further ahead than
 * one piece of the input. A path that does not start with `/` matches at any depth, and a name without a prefix matches
 * in any namespace. A match inside a match is part of the outer one.
 */
export async function* elements(
  source: Source | Replayable,
  path: string,
  options: ElementsOptions = {},
): AsyncGenerator<Element, void, undefined> {
  const splitter = new Splitter(new ElementPath(path, options.namespaces), options);
  const steps = parseInSteps(source, splitter, options);
  try {
    for (let isDone = false; !isDone; ) {
      let failure: { error: unknown } | undefined;
      try {
        isDone = (await steps.next()).done === true;
      } catch (error) {
        failure = { error };
      }
      // What came before an error is yielded first, so the result does not depend on where the pieces end.
      for (const element of splitter.ready.splice(0)) {
        if (options.signal?.aborted) break;
        yield element;
      }
      if (failure) throw failure.error;
      options.signal?.throwIfAborted();
    }
  } finally {
    await steps.return(undefined);
  }
  if (splitter.hasMatched) return;
  const message = `No element matches the path "${path}"`;
  options.onDiagnostic?.({ severity: 'warning', code: 'no-match', message, file: splitter.context?.file });
}

class Splitter implements EventSink {
  readonly ready: Element[] = [];
  hasMatched = false;
  context!: EventContext;
  readonly #builder: TreeBuilder;
  /** For each open element outside a match: the path's state, and its `xml:base` if it or an ancestor has one. */
  readonly #states: PathState[];
  readonly #bases: (string | undefined)[] = [undefined];
  /** Within the current match. */
  #depth = 0;

  constructor(
    private readonly path: ElementPath,
    options: ElementsOptions,
  ) {
    this.#builder = new TreeBuilder(options);
    this.#builder.detaches = true;
    this.#states = [path.start];
  }

  startDocument(context: EventContext): void {
    this.context = context;
  }

  startElement(tag: StartTag): void {
    if (this.#depth === 0) {
      const state = this.path.enter(this.#states[this.#states.length - 1], tag);
      if (state !== MATCHED) {
        this.#states.push(state);
        this.#bases.push(this.#baseOf(tag));
        return;
      }
      this.hasMatched = true;
      this.#builder.startDocumentAt(this.context, this.#bases.at(-1) ?? this.context.baseUrl);
    }
    this.#depth++;
    this.#builder.startElement(tag);
  }

  endElement(): void {
    if (this.#depth === 0) {
      this.#states.pop();
      this.#bases.pop();
      return;
    }
    this.#builder.endElement();
    if (--this.#depth === 0) this.ready.push(this.#builder.document.documentElement as Element);
  }

  text(text: TextEvent): void {
    if (this.#depth > 0) this.#builder.text(text);
  }

  comment(text: string): void {
    if (this.#depth > 0) this.#builder.comment(text);
  }

  processingInstruction(target: string, data: string): void {
    if (this.#depth > 0) this.#builder.processingInstruction(target, data);
  }

  skippedEntity(name: string, inAttribute: boolean): void {
    // A reference in an attribute comes before its tag, which may be a match.
    if (this.#depth === 0 && inAttribute) this.#builder.startDocument(this.context);
    if (this.#depth > 0 || inAttribute) this.#builder.skippedEntity(name, inAttribute);
  }

  #baseOf(tag: StartTag): string | undefined {
    const outer = this.#bases.at(-1);
    for (let i = 0; i < tag.attributeCount; i++) {
      if (tag.attributeName(i).qualifiedName !== 'xml:base') continue;
      return resolveUrl(tag.attributeValue(i), outer ?? this.context.baseUrl);
    }
    return outer;
  }
}
