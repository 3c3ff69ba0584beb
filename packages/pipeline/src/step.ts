// The one interface of built-in steps and users' own.
import type { Diagnostic, Limits, Resolver, Source } from '@xylem/base';
import type { Document } from '@xylem/dom';

/** Text, bytes, a tree, or a stream of any size, which is kept in a temporary file. */
export type Content = string | Uint8Array | Document | AsyncIterable<Uint8Array | string>;

export type Variables = Readonly<Record<string, string | number | boolean>>;

/** A file that is written beside its document, such as a result document of XSLT. */
export interface Attachment {
  /** Relative to the document's folder, with forward slashes. */
  readonly path: string;
  readonly bytes: Uint8Array;
}

export interface ItemProperties {
  /** The folder below that of the input pattern, with forward slashes; often empty. */
  readonly dir: string;
  /** The file's name without its extension. */
  readonly name: string;
  /** Without the dot. */
  readonly extension: string;
  /** The place among the records of a split, from 1. */
  readonly index?: number;
  readonly variables: Variables;
  readonly attachments: readonly Attachment[];
}

/** A document on its way through a pipeline. */
export interface Item extends ItemProperties {
  /** The input that it came from, relative to the project's folder. Absent after a gathering or producing step. */
  readonly file: string | undefined;
  /** The content, for any function that takes a `Source`. It can be read any number of times. */
  readonly source: Source;
  /** To spread into the options of whatever reads `source`. */
  readonly options: { baseUrl: string; resolver: Resolver; encoding?: string; limits?: Partial<Limits> };
  /** The content as a tree. After changing it, return `item.with(document)`. */
  document(): Promise<Document>;
  bytes(): Promise<Uint8Array>;
  /** The item with other content, or with the same if that is undefined. */
  with(content: Content | undefined, changes?: Partial<ItemProperties>): Item;
}

interface Context {
  /** Makes outputs out of date when this file changes. With `exists`, only when it appears or goes. */
  dependsOn(url: URL | string, what?: 'content' | 'exists'): void;
  /** An error fails the document once the step returns, or the run if it comes from `setup`. */
  report(diagnostic: Diagnostic): void;
  readonly signal: AbortSignal;
  /** A step must then change nothing outside the pipeline. `write` sees to that itself. */
  readonly dryRun: boolean;
}

export interface SetupContext extends Context {
  /** The URL of a path that is relative to the project's folder. */
  locate(path: string): URL;
  /** For schemas and stylesheets. What it reads is a dependency of every output. */
  readonly resolver: Resolver;
  /** The same object for all documents with the same rights, to key a cache. Its reads count as `resolver`'s do. */
  sharedResolver(item: Item): Resolver;
  /** Reads an environment variable, and makes outputs out of date when it changes. */
  environment(name: string): string | undefined;
  readonly namespaces: Readonly<Record<string, string>>;
  readonly limits: Partial<Limits> | undefined;
}

export interface StepContext extends Context {
  /** Writes the item and its attachments below the output folder, once it has passed all its steps. */
  write(path: string, item: Item): Promise<void>;
  /** A new item, named after the pipeline unless `properties` say otherwise. */
  create(content: Content, properties?: Partial<ItemProperties>): Item;
  /** For `gather`: reports that one of the items is at fault, without failing the others. */
  reject(item: Item, error: unknown): void;
}

/** Nothing drops the document. */
export type StepResult = Item | readonly Item[] | undefined;

/** A step has exactly one of `process`, `split`, `gather` and `produce`. Without `setup`, its state is its options. */
export interface Step<Options = unknown, State = Options> {
  /** Runs once in each thread that needs the step. */
  setup?(options: Options, context: SetupContext): State | Promise<State>;
  process?(item: Item, state: State, context: StepContext): StepResult | Promise<StepResult>;
  /** Yields records, which go on independently of each other and on any thread. */
  split?(item: Item, state: State, context: StepContext): AsyncIterable<Item>;
  /** Runs once, over all the items that reach the step, in the order of the inputs. */
  gather?(items: AsyncIterable<Item>, state: State, context: StepContext): StepResult | Promise<StepResult>;
  /** Starts a pipeline that has no input files. It runs every time. */
  produce?(state: State, context: StepContext): StepResult | Promise<StepResult>;
  /** For `process` with effects outside the pipeline: it runs in the starting process, in order, and is never retried. */
  readonly serial?: boolean;
  close?(state: State): void | Promise<void>;
}

/** Gives a step its types. */
export function defineStep<Options = unknown, State = Options>(step: Step<Options, State>): Step<Options, State> {
  return step;
}
