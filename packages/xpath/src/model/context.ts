import type { QName } from '@xylem/datatypes';
import type { FunctionDefinition } from '../functions/definition.js';
import { fail } from './errors.js';
import type { Item, Sequence } from './items.js';
import { CODEPOINT_COLLATION, STANDARD_PREFIXES } from './namespaces.js';
import type { Session } from './session.js';

/**
 * `compatible` is XPath 3.1 in its XPath 1.0 compatibility mode. `1.0` goes further, to the very results of XPath 1.0:
 * all numbers are doubles and are read and written as 1.0 says, and comparisons chain.
 */
export type Mode = '3.1' | 'compatible' | '1.0';

/** The symbols of `format-number`, named as in `xsl:decimal-format`. */
export interface DecimalFormat {
  decimalSeparator: string;
  groupingSeparator: string;
  exponentSeparator: string;
  infinity: string;
  minusSign: string;
  NaN: string;
  percent: string;
  perMille: string;
  zeroDigit: string;
  digit: string;
  patternSeparator: string;
}

export const DEFAULT_DECIMAL_FORMAT: Readonly<DecimalFormat> = {
  decimalSeparator: '.',
  groupingSeparator: ',',
  exponentSeparator: 'e',
  infinity: 'Infinity',
  minusSign: '-',
  NaN: 'NaN',
  percent: '%',
  perMille: '‰',
  zeroDigit: '0',
  digit: '#',
  patternSeparator: ';',
};

/** A variable that the host provides. */
export interface VariableDeclaration {
  read(context: Context): Sequence;
  /** True if it has one value throughout a session, so that what depends on it may be cached. */
  readonly global?: boolean;
}

export interface StaticContextOptions {
  mode?: Mode;
  /** With mode `1.0`, refuses the syntax and functions of later versions. */
  strict?: boolean;
  /** Prefix to namespace. These come on top of xml, xs, xsi, fn, math, map, array and err. */
  namespaces?: Readonly<Record<string, string>> | ReadonlyMap<string, string>;
  /** For element and type names without a prefix. */
  defaultElementNamespace?: string;
  baseUrl?: string | URL;
  defaultCollation?: string;
  /** The host's own URIs for collations, each with the URI of the built-in one that it stands for. */
  collations?: ReadonlyMap<string, string>;
  /** By expanded name (`Q{uri}local`); the key '' changes the default format. */
  decimalFormats?: ReadonlyMap<string, Partial<DecimalFormat>>;
  /** Asked once for each reference, while the expression is compiled. */
  variable?(name: QName): VariableDeclaration | undefined;
  /** Asked before the standard library. */
  function?(name: QName, arity: number): FunctionDefinition | undefined;
  /** @internal For the names of nodes, asked about a prefix that `namespaces` does not bind. */
  documentNamespace?(prefix: string): string | undefined;
  /** @internal Which name tests match in every namespace: those of elements without a prefix, or all. */
  anyNamespace?: 'unprefixed' | 'all';
  /** What to tell someone who uses a prefix that is not bound. */
  unboundPrefixHint?: string;
}

/** What is known when an expression is compiled. Cheap to make. */
export class StaticContext {
  readonly mode: Mode;
  readonly strict: boolean;
  readonly defaultElementNamespace: string;
  readonly baseUrl: string | undefined;
  readonly defaultCollation: string;
  /** @internal */
  readonly anyNamespace: 'unprefixed' | 'all' | undefined;
  /** @internal */
  readonly unboundPrefixHint: string | undefined;
  readonly #options: StaticContextOptions;

  constructor(options: StaticContextOptions = {}) {
    this.mode = options.mode ?? '3.1';
    this.strict = this.mode === '1.0' && options.strict === true;
    this.defaultElementNamespace = options.defaultElementNamespace ?? '';
    this.baseUrl = options.baseUrl?.toString();
    this.defaultCollation = options.defaultCollation ?? CODEPOINT_COLLATION;
    this.anyNamespace = options.anyNamespace;
    this.unboundPrefixHint = options.unboundPrefixHint;
    this.#options = options;
  }

  /** A context that differs from this one in the options given. */
  with(options: StaticContextOptions): StaticContext {
    return new StaticContext({ ...this.#options, ...options });
  }

  /** Nothing for a prefix that is not bound. */
  namespace(prefix: string): string | undefined {
    return this.#declared(prefix) || STANDARD_PREFIXES.get(prefix);
  }

  /** As `namespace`, for the name of a node or an xs:QName: no prefix means the default element namespace. */
  lookup(prefix: string): string | undefined {
    if (prefix === '') return this.defaultElementNamespace;
    return this.#declared(prefix) || this.#options.documentNamespace?.(prefix) || STANDARD_PREFIXES.get(prefix);
  }

  prefixes(): string[] {
    const { namespaces = {} } = this.#options;
    return [...(isMap(namespaces) ? namespaces.keys() : Object.keys(namespaces)), ...STANDARD_PREFIXES.keys()];
  }

  variable(name: QName): VariableDeclaration | undefined {
    return this.#options.variable?.(name);
  }

  function(name: QName, arity: number): FunctionDefinition | undefined {
    return this.#options.function?.(name, arity);
  }

  /** @internal */
  collationAlias(uri: string): string | undefined {
    return this.#options.collations?.get(uri);
  }

  /** The default format, or the named one if it is declared. */
  decimalFormat(name?: QName): DecimalFormat | undefined {
    const declared = this.#options.decimalFormats?.get(name?.expandedName ?? '');
    if (declared) return { ...DEFAULT_DECIMAL_FORMAT, ...declared };
    return name ? undefined : DEFAULT_DECIMAL_FORMAT;
  }

  #declared(prefix: string): string | undefined {
    const { namespaces = {} } = this.#options;
    if (isMap(namespaces)) return namespaces.get(prefix);
    return Object.hasOwn(namespaces, prefix) ? namespaces[prefix] : undefined;
  }
}

function isMap(namespaces: object): namespaces is ReadonlyMap<string, string> {
  return namespaces instanceof Map;
}

/** The dynamic context of one evaluation, with a focus. A loop makes one of its own and moves that one's focus. */
export class Context {
  declare item: Item | undefined;
  declare position: number;
  declare size: number;
  declare readonly session: Session;
  declare readonly staticContext: StaticContext;
  /** The context item at the start of the evaluation: XSLT's `current()`. */
  declare readonly current: Item | undefined;
  /** Whatever the host passed to this evaluation, such as the values of its local variables. */
  declare readonly frame: unknown;
  /** @internal The variables that the expression binds, and its memos, by slot. */
  declare readonly locals: unknown[];

  /** @internal */
  constructor(
    session: Session,
    staticContext: StaticContext,
    current: Item | undefined,
    frame: unknown,
    locals: unknown[],
  ) {
    this.item = current;
    this.position = 1;
    this.size = 1;
    this.session = session;
    this.staticContext = staticContext;
    this.current = current;
    this.frame = frame;
    this.locals = locals;
  }

  /** @internal A context for a loop, which will set the focus. */
  inner(): Context {
    return new Context(this.session, this.staticContext, this.current, this.frame, this.locals);
  }

  /** @internal A context with the same focus and other variables. */
  enter(locals: unknown[]): Context {
    const copy = new Context(this.session, this.staticContext, this.current, this.frame, locals);
    copy.item = this.item;
    copy.position = this.position;
    copy.size = this.size;
    return copy;
  }

  /** The context item, or the error XPDY0002. */
  requireItem(): Item {
    return this.item ?? fail('XPDY0002', 'There is no context item');
  }
}
