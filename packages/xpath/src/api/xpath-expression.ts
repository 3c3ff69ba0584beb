import type { Diagnostic } from '@xylem/base';
import type { QName } from '@xylem/datatypes';
import { Expression, run } from '../compile/expression.js';
import { Context, StaticContext, type VariableDeclaration } from '../model/context.js';
import { fail, report, XPathError } from '../model/errors.js';
import { EMPTY, type Item, itemsOf, type Sequence } from '../model/items.js';
import { isNode, NodeKind, type XdmNode } from '../model/nodes.js';
import type { NodeTest } from '../model/sequence-type.js';
import { Session } from '../model/session.js';
import { describe } from '../operators/atomize.js';
import { numberOf, stringOf } from '../operators/version1.js';
import type { Expr } from '../syntax/ast.js';
import { mapChildren } from '../syntax/children.js';
import { parse } from '../syntax/parser.js';
import { customFunctions, expandName } from './custom-functions.js';
import { blameNamespace, prefixAt, rootElementOf } from './namespaces.js';
import { badOption, checkOptions, type EvaluateOptions, type XPathOptions } from './options.js';
import { type Caller, guarded, toSequence, toValue, type XPathInput, type XPathValue } from './values.js';

/** Stands in for what only a document can say, so that all else can be checked without one. */
const UNKNOWN_NAMESPACE = '\0';
const MAX_VARIANTS = 16;
/** Nodes are named with these in their standard meaning, so searching a whole document for another would be in vain. */
const WELL_KNOWN_PREFIXES = ['xml', 'xs', 'xsi', 'fn'];

/** One evaluation, ready to start. */
interface Run {
  readonly expression: Expression;
  readonly session: Session;
  readonly item: Item | undefined;
  readonly variables: ReadonlyMap<string, Sequence>;
}

/**
 * An expression that can be evaluated many times, on any documents. In each method, `context` is the context item,
 * usually a node, and `options` come on top of those that the expression was compiled with.
 */
export class XPathExpression {
  readonly source: string;
  readonly #options: XPathOptions;
  readonly #statics: StaticContext;
  /** The prefixes that the document has a say in. */
  readonly #prefixes = new Set<string>();
  readonly #variables = new Map<string, QName>();
  /** The expression as compiled for each meaning of those prefixes. */
  readonly #variants = new Map<string, Expression>();
  /** The context node of the evaluation under way. */
  #node: XdmNode | undefined;

  /** @internal */
  constructor(source: string, options: XPathOptions = {}) {
    if (typeof source !== 'string') {
      throw badOption(
        'The expression must be a string',
        'The expression comes first, then the node, then the options.',
      );
    }
    checkOptions(options);
    this.source = source;
    this.#options = { ...options };
    this.#statics = this.#staticContext(options);
    let isParsed = false;
    const documentNamespace = (prefix: string): string | undefined => {
      if (isParsed) return this.#prefixHere(prefix);
      this.#prefixes.add(prefix);
      return UNKNOWN_NAMESPACE;
    };
    const checked = this.#parse(this.#statics.with({ documentNamespace }));
    isParsed = true;
    const isFinal = this.#prefixes.size === 0 && options.defaultElementNamespace !== '##root';
    if (isFinal) this.#variants.set(this.#statics.defaultElementNamespace, checked);
  }

  /** All items of the result, as JavaScript values. */
  evaluate(context?: XPathInput, options?: EvaluateOptions): XPathValue[] {
    return this.#run(context, options, (current) => this.#values(items(current), current));
  }

  /** All items of the result with their XPath types, as `@xylem/xpath/host` describes them. They can be variables. */
  evaluateItems(context?: XPathInput, options?: EvaluateOptions): Item[] {
    return this.#run(context, options, (current) => [...items(current)]);
  }

  /** The result, which must be nodes. */
  selectNodes<T extends XdmNode = XdmNode>(context?: XPathInput, options?: EvaluateOptions): T[] {
    return this.#run(context, options, (current) => items(current).map(requireNode) as T[]);
  }

  /** The first node of the result, or `null`. */
  selectSingleNode<T extends XdmNode = XdmNode>(context?: XPathInput, options?: EvaluateOptions): T | null {
    return this.#run(context, options, (current) => {
      const item = first(current);
      return item === undefined ? null : (requireNode(item) as T);
    });
  }

  /** The string value of the first item; '' if there is none. */
  evaluateString(context?: XPathInput, options?: EvaluateOptions): string {
    return this.#run(context, options, (current) => stringOf(first(current), contextOf(current)));
  }

  /** The first item as a number; NaN if there is none or it is not one. */
  evaluateNumber(context?: XPathInput, options?: EvaluateOptions): number {
    return this.#run(context, options, (current) => numberOf(first(current), contextOf(current)));
  }

  /** The effective boolean value of the result: for nodes, whether there are any. */
  evaluateBoolean(context?: XPathInput, options?: EvaluateOptions): boolean {
    return this.#run(context, options, ({ expression, session, item, variables }) =>
      expression.test(session, item, variables),
    );
  }

  /** A warning if the result is empty, and would not be if namespaces were ignored. */
  explainEmpty(context: XPathInput, options?: EvaluateOptions): Diagnostic | undefined {
    return this.#run(context, options, (current) => {
      const { expression, item } = current;
      if (item === undefined || !isNode(item) || first(current) !== undefined) return undefined;
      const loose = this.#parse(expression.staticContext.with({ anyNamespace: 'all' }));
      try {
        if (first({ ...current, expression: loose }) === undefined) return undefined;
      } catch (error) {
        if (error instanceof XPathError) return undefined;
        throw error;
      }
      return blameNamespace(nameTestsIn(parse(this.source, expression.staticContext).tree), item);
    });
  }

  #staticContext({
    version,
    namespaces,
    defaultElementNamespace,
    functions,
    decimalFormats,
    ...rest
  }: XPathOptions): StaticContext {
    const given = defaultElementNamespace ?? namespaces?.[''];
    const statics = new StaticContext({
      mode: version,
      strict: true,
      namespaces: { ...namespaces },
      defaultElementNamespace: given === '##any' || given === '##root' ? '' : given,
      anyNamespace: given === '##any' ? 'unprefixed' : undefined,
      baseUrl: rest.baseUrl,
      defaultCollation: rest.defaultCollation,
      unboundPrefixHint: 'Bind it with the option namespaces (--ns on the command line).',
      variable: (name) => this.#declare(name),
    });
    if (!functions && !decimalFormats) return statics;
    const formats = Object.entries(decimalFormats ?? {});
    return statics.with({
      function: functions && customFunctions(functions, statics),
      decimalFormats: new Map(
        formats.map(([name, format]) => [name && expandName(name, '', statics).expandedName, format]),
      ),
    });
  }

  #declare(name: QName): VariableDeclaration {
    const key = name.expandedName;
    this.#variables.set(key, name);
    return { global: true, read: ({ frame }) => (frame as Run['variables']).get(key) as Sequence };
  }

  #parse(statics: StaticContext): Expression {
    const expression = new Expression(this.source, statics);
    expression.repeated = false;
    return expression;
  }

  #prefixHere(prefix: string): string | undefined {
    return this.#node && prefixAt(this.#node, prefix, !WELL_KNOWN_PREFIXES.includes(prefix));
  }

  /** The expression as the namespaces of the context node's document make it. */
  #variant(): Expression {
    const followsRoot = this.#options.defaultElementNamespace === '##root' && this.#node !== undefined;
    const defaultElementNamespace = followsRoot
      ? (rootElementOf(this.#node as XdmNode)?.xmlName.namespaceURI ?? '')
      : this.#statics.defaultElementNamespace;
    let key = defaultElementNamespace;
    for (const prefix of this.#prefixes) key += `\0${this.#prefixHere(prefix)}`;
    let expression = this.#variants.get(key);
    if (expression === undefined) {
      const documentNamespace = (prefix: string): string | undefined => this.#prefixHere(prefix);
      expression = this.#parse(this.#statics.with({ defaultElementNamespace, documentNamespace }));
      if (this.#variants.size >= MAX_VARIANTS) this.#variants.clear();
      this.#variants.set(key, expression);
    }
    return expression;
  }

  #run<T>(context: XPathInput, given: EvaluateOptions | undefined, action: (current: Run) => T): T {
    if (given !== undefined) checkOptions(given);
    const options = given ? { ...this.#options, ...given } : this.#options;
    const outer = this.#node;
    try {
      const item = contextItem(context);
      this.#node = item !== undefined && isNode(item) ? item : undefined;
      const { collection, onTrace } = options;
      const session = new Session({
        resolver: options.resolver,
        limits: options.limits,
        implicitTimezone: options.implicitTimezone,
        now: options.now,
        maxSteps: options.maxSteps,
        environment: options.environment,
        collection: collection && ((url) => toCollection(guarded(() => collection(url), 'The option collection'))),
        onTrace:
          onTrace &&
          ((values, label) => guarded(() => onTrace(this.#values(values, current), label), 'The option onTrace')),
      });
      const current: Run = { expression: this.#variant(), session, item, variables: this.#bind(given?.variables) };
      return action(current);
    } catch (error) {
      throw report(error, this.source);
    } finally {
      this.#node = outer;
    }
  }

  /** The values of the variables that the expression uses. */
  #bind(given: EvaluateOptions['variables']): Run['variables'] {
    const values = new Map<string, Sequence>();
    if (this.#variables.size === 0) return values;
    const entries = Object.entries({ ...this.#options.variables, ...given });
    for (const [name, value] of entries) {
      const key = expandName(name, '', this.#statics).expandedName;
      if (this.#variables.has(key)) values.set(key, toSequence(value, `The variable $${name}`));
    }
    if (values.size === this.#variables.size) return values;
    // Parsing again without the missing ones raises the error, with its place.
    const variable = (name: QName): VariableDeclaration | undefined =>
      values.has(name.expandedName) ? this.#declare(name) : undefined;
    this.#parse(this.#statics.with({ variable, documentNamespace: () => UNKNOWN_NAMESPACE }));
    return values;
  }

  #values(result: readonly Item[], current: Run): XPathValue[] {
    const call: Caller = (callee, args) =>
      run((context) => callee.call(context, args), contextOf(current), this.source);
    return result.map((item) => toValue(item, call));
  }
}

function items({ expression, session, item, variables }: Run): readonly Item[] {
  return expression.evaluate(session, item, variables);
}

function first({ expression, session, item, variables }: Run): Item | undefined {
  return expression.first(session, item, variables);
}

function contextOf({ expression, session, item, variables }: Run): Context {
  return new Context(session, expression.staticContext, item, variables, EMPTY as never[]);
}

function contextItem(context: XPathInput): Item | undefined {
  const items = itemsOf(toSequence(context, 'The context item'));
  if (items.length === 1 || context === undefined || context === null) return items[0];
  return fail('XPTY0004', `The context item must be one item, but is ${describe(items)}`, 'Pass a list as a variable.');
}

function requireNode(item: Item): XdmNode {
  if (isNode(item)) return item;
  return fail('XPTY0004', `Expected nodes, but the result holds ${describe(item)}`, 'Use evaluate() for other values.');
}

function toCollection(value: XPathInput): readonly Item[] | undefined {
  return value === undefined ? undefined : itemsOf(toSequence(value, 'The collection'));
}

function nameTestsIn(tree: Expr): NodeTest[] {
  const tests: NodeTest[] = [];
  const visit = (expr: Expr): Expr => {
    if (
      expr.kind === 'step' &&
      (expr.test.nodeKind === NodeKind.element || expr.test.nodeKind === NodeKind.attribute)
    ) {
      tests.push(expr.test);
    }
    mapChildren(expr, visit);
    return expr;
  };
  visit(tree);
  return tests;
}
