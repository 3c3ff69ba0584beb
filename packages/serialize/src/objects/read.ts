import { type Diagnostic, type EventSink, type Replayable, type Source, XmlError } from '@xylem/base';
import { ElementPath } from '@xylem/dom/element-path';
import { type ParseOptions, parse, parseAsync, parseInSteps } from '@xylem/io';
import type { TypedSink, XsdSchema } from '@xylem/xsd';
import { badOption } from '../problems.js';
import { TypedBuilder } from '../typed/builder.js';
import { checkSchema } from '../typed/layout.js';
import type { XmlObject } from '../values.js';
import { ObjectBuilder } from './builder.js';
import { type ConventionOptions, resolveConvention } from './convention.js';
import { LosslessBuilder } from './lossless.js';
import { matchesSeveralNames, RecordSplitter } from './record-splitter.js';
import type { ValueBuilder } from './value-builder.js';

/** The parser's options, without those that would leave content out of a result. */
export type ReadingOptions = Omit<ParseOptions, 'entities' | 'fragment' | 'recover'>;

export interface ToObjectOptions extends ConventionOptions, ReadingOptions {
  /** From `compileXsd` of `@xylem/xsd`. It sets the shape and the types, and the document must be valid. */
  schema?: XsdSchema;
  /** Prefix to URI, for paths. */
  namespaces?: Record<string, string>;
}

export function checkReading({ entities = 'expand', fragment }: ParseOptions): void {
  if (fragment || entities !== 'expand')
    throw badOption('Objects are made of whole documents with their entities expanded');
}

/** One conversion: its builder, and with a schema the validator in front of that. */
class Reading {
  readonly builder: ValueBuilder;
  readonly errors: Diagnostic[] = [];

  constructor(
    private readonly options: ToObjectOptions,
    isWholeDocument: boolean,
  ) {
    checkReading(options);
    const convention = resolveConvention(options);
    if (options.schema) this.builder = new TypedBuilder(checkSchema(options.schema), convention, this.errors);
    else if (convention.keepOrder === 'always') this.builder = new LosslessBuilder(isWholeDocument);
    else this.builder = new ObjectBuilder(convention, options);
  }

  sink(next: TypedSink = this.builder): EventSink {
    const onDiagnostic = (diagnostic: Diagnostic): void => {
      if (diagnostic.severity === 'error') this.errors.push(diagnostic);
      else this.options.onDiagnostic?.(diagnostic);
    };
    return this.options.schema?.createValidator({ next, onDiagnostic }) ?? (next as EventSink);
  }

  checkValid(): void {
    if (this.errors.length > 0) throw new XmlError('invalid', this.errors);
  }

  result<T>(): T {
    this.checkValid();
    return this.builder.document() as T;
  }
}

/** Converts XML text, bytes or a DOM node. `T` is taken on trust. */
export function toObject<T = XmlObject>(input: string | Uint8Array | Replayable, options: ToObjectOptions = {}): T {
  const reading = new Reading(options, true);
  parse(input, reading.sink(), options);
  return reading.result();
}

/** As `toObject`, for any source. */
export async function loadObject<T = XmlObject>(
  source: Source | Replayable,
  options: ToObjectOptions = {},
): Promise<T> {
  const reading = new Reading(options, true);
  await parseAsync(source, reading.sink(), options);
  return reading.result();
}

/**
 * Yields the value of each element that `path` matches, in constant memory. A record is `{ name: value }` with
 * `preserveRoot`, which is the default where the path ends in `*` or has a `|`.
 */
export async function* records<T = XmlObject>(
  source: Source | Replayable,
  path: string,
  options: ToObjectOptions = {},
): AsyncGenerator<T, void, undefined> {
  for await (const batch of recordBatches(source, path, options)) yield* batch as T[];
}

/** The records of each piece of the input. */
export async function* recordBatches(
  source: Source | Replayable,
  path: string,
  options: ToObjectOptions,
): AsyncGenerator<unknown[], void, undefined> {
  const reading = new Reading(options, false);
  const { builder } = reading;
  const ready: unknown[] = [];
  const splitter = new RecordSplitter(new ElementPath(path, options.namespaces), builder, () => {
    if (reading.errors.length === 0) ready.push(isNamed ? { [builder.key]: builder.value } : builder.value);
  });
  const isNamed = options.preserveRoot ?? matchesSeveralNames(path);
  try {
    for await (const _ of parseInSteps(source, reading.sink(splitter), options)) {
      reading.checkValid();
      if (ready.length > 0) yield ready.splice(0);
    }
  } catch (error) {
    // What came before an error is yielded first, so the result does not depend on where the pieces end.
    if (ready.length > 0 && !options.signal?.aborted) yield ready;
    throw error;
  }
  if (splitter.count > 0) return;
  const message = `No element matches the path "${path}"`;
  options.onDiagnostic?.({ severity: 'warning', code: 'no-match', message, file: splitter.file });
}
