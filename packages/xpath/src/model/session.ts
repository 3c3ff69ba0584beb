import { type Limits, type Resolver, type Resource, unavailable, XmlError } from '@xylem/base';
import { DateTime } from '@xylem/datatypes';
import type { Attr, Document, Element } from '@xylem/dom';
import { XPathError } from './errors.js';
import type { AtomicItem, Item, Sequence } from './items.js';
import type { XdmNode } from './nodes.js';
import type { SchemaType } from './schema-types.js';
import { Trees } from './trees.js';

/** How a host that has validated a tree types its nodes. Return nothing for a node that is untyped. */
export interface Typing {
  /** May raise FOTY0012, for element-only content. */
  typedValue(node: Element | Attr): Sequence<AtomicItem> | undefined;
  /** The nearest built-in type, for tests such as `attribute(*, xs:date)`. */
  annotation?(node: Element | Attr): SchemaType | undefined;
  nilled?(element: Element): boolean;
}

export interface SessionOptions {
  /** For `doc`, `unparsed-text` and `json-doc`, which read nothing without one. It must answer synchronously. */
  resolver?: Resolver;
  /** For the documents that are read or parsed. */
  limits?: Partial<Limits>;
  /** Minutes east of UTC; by default, the machine's. */
  implicitTimezone?: number;
  /** The value of `current-dateTime()`; by default, the moment when it is first asked for. */
  now?: Date;
  /** How many steps one evaluation may take: nodes and items visited, and functions called. */
  maxSteps?: number;
  /** What `environment-variable` sees; by default, nothing. */
  environment?: Readonly<Record<string, string | undefined>>;
  /** The items of `collection`; `url` is absent for the default collection. */
  collection?(url: string | undefined): readonly Item[] | undefined;
  /** The result of `uri-collection`. */
  uriCollection?(url: string | undefined): readonly string[] | undefined;
  typing?: Typing;
  /** Receives what `trace` is given. */
  onTrace?(value: readonly Item[], label: string): void;
}

/** Steps are counted in batches that fit V8's small integers. */
const BATCH = 2 ** 29;
const LEVELS_PER_CHECK = 16;
/** As arguments, this many values take 128 KB of the stack. */
const STACK_RESERVE = 16_384;

/**
 * Ends recursion while there is still room on the stack. Waiting for the overflow will not do: V8 aborts the process if
 * that comes while it compiles a regular expression.
 */
function requireStack(): void {
  try {
    Reflect.apply(Function.prototype, undefined, new Array(STACK_RESERVE));
  } catch {
    throw new XPathError('XPDY0130', 'The expression recurses too deeply', { kind: 'limit' });
  }
}

/**
 * What a run of evaluations shares: the clock, the documents read, and cached results. The trees that a session has
 * seen must not change while it is in use.
 */
export class Session {
  readonly options: SessionOptions;
  readonly typing: Typing | undefined;
  /** @internal */
  readonly trees: Trees = new Trees();
  /** @internal How many evaluations and calls of function items are under way. */
  depth = 0;
  #checkedDepth = 0;
  #batch = 0;
  #reserve = 0;
  #now: DateTime | undefined;
  #memos: Map<unknown, unknown> | undefined;

  constructor(options: SessionOptions = {}) {
    this.options = options;
    this.typing = options.typing;
    this.resetBudget();
  }

  /** The current date and time, in the implicit time zone. */
  get now(): DateTime {
    if (this.#now === undefined) {
      const { now = new Date(), implicitTimezone = 0 - Math.round(now.getTimezoneOffset()) } = this.options;
      this.#now = DateTime.fromEpochMilliseconds(now.getTime(), implicitTimezone);
    }
    return this.#now;
  }

  /** Minutes east of UTC. */
  get implicitTimezone(): number {
    return this.options.implicitTimezone ?? (this.now.timezone as number);
  }

  /** The documents that `doc` gives, by absolute URL. A host may add its own. */
  get documents(): Map<string, Document> {
    return this.memo(Session, () => new Map());
  }

  /** The value that `make` gave the first time that this session saw `key`. */
  memo<T>(key: unknown, make: () => T): T {
    this.#memos ??= new Map();
    let value = this.#memos.get(key) as T | undefined;
    if (value === undefined) {
      value = make();
      this.#memos.set(key, value);
    }
    return value;
  }

  /** The nodes in document order, without duplicates. */
  inDocumentOrder(nodes: readonly XdmNode[]): readonly XdmNode[] {
    return this.trees.sorted(nodes);
  }

  /** The root of the node's tree. */
  rootOf(node: XdmNode): XdmNode {
    return this.trees.rootOf(node);
  }

  /** Counts work against `maxSteps`. */
  spend(steps: number): void {
    this.#batch -= steps;
    if (this.#batch < 0) this.#refill();
  }

  /** @internal Goes one level deeper. The caller lowers `depth` again, unless this throws. */
  descend(): void {
    const depth = this.depth + 1;
    if (depth % LEVELS_PER_CHECK === 0 && depth !== this.#checkedDepth) {
      requireStack();
      this.#checkedDepth = depth;
    }
    this.depth = depth;
  }

  /** @internal */
  resetBudget(): void {
    this.#batch = 0;
    this.#reserve = this.options.maxSteps ?? Number.POSITIVE_INFINITY;
  }

  /** Reads an absolute URL through the resolver, or raises the error `code`. */
  read(url: string, code: string): Resource {
    const request = { kind: 'document', href: url } as const;
    let cause: unknown;
    try {
      const resource = this.options.resolver?.resolve(request);
      if (resource && !('then' in resource)) return resource;
      if (resource) {
        resource.then(undefined, () => {});
        cause = new XmlError('unavailable', {
          code,
          message: 'the resolver answered with a promise, and XPath cannot wait',
          hint: 'Load it first, and pass it as a variable.',
        });
      }
    } catch (error) {
      cause = error;
    }
    const [{ message, hint }] = unavailable(request, {}, cause).diagnostics;
    throw new XPathError(code, message, { hint, kind: 'unavailable', cause });
  }

  #refill(): void {
    const left = this.#reserve + this.#batch;
    if (left < 0) {
      const hint = 'Simplify the expression, or raise the option maxSteps.';
      throw new XPathError('XPDY0130', `The evaluation took more than ${this.options.maxSteps} steps`, {
        kind: 'limit',
        hint,
      });
    }
    this.#batch = Math.min(left, BATCH) | 0;
    this.#reserve = left - this.#batch;
  }
}
