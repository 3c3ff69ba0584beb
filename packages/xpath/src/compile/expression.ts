import { Context, StaticContext } from '../model/context.js';
import { isExhaustion, report } from '../model/errors.js';
import { EMPTY, firstOf, type Item, itemsOf } from '../model/items.js';
import type { Session } from '../model/session.js';
import { atomize } from '../operators/atomize.js';
import { stringOf } from '../operators/version1.js';
import type { Expr } from '../syntax/ast.js';
import { parse } from '../syntax/parser.js';
import { analyze } from './analysis.js';
import { compileEach, compileTest, compileValue } from './compile.js';
import { type Evaluate, firstFrom, type Test } from './evaluators.js';
import { planMemos } from './memo.js';

/** Runs compiled code as one evaluation: with a budget, and with errors that point into `source`. */
export function run<T>(evaluate: (context: Context) => T, context: Context, source: string): T {
  const { session } = context;
  if (session.depth === 0) session.resetBudget();
  session.descend();
  try {
    return evaluate(context);
  } catch (error) {
    // After an overflow, only the outermost evaluation has the stack to word an error.
    throw session.depth > 1 && isExhaustion(error) ? error : report(error, source);
  } finally {
    session.depth--;
  }
}

export function newLocals(slots: number): unknown[] {
  return slots === 0 ? (EMPTY as never[]) : new Array(slots).fill(undefined);
}

/**
 * A compiled expression. The constructor raises all static errors; the rest of the work waits for the first use.
 *
 * In each method, `item` is the context item and the value of `context.current`, and `frame` is handed on to the
 * host's variables and functions as `context.frame`.
 */
export class Expression {
  #tree: Expr;
  #slots: number;
  #isAnalysed = false;
  #value: Evaluate | undefined;
  #test: Test | undefined;
  #first: Evaluate | undefined;
  #string: ((context: Context) => string) | undefined;
  /** @internal Whether one session may evaluate it more than once. */
  repeated = true;

  constructor(
    readonly source: string,
    readonly staticContext: StaticContext = new StaticContext(),
  ) {
    try {
      const { tree, slots } = parse(source, staticContext);
      this.#tree = tree;
      this.#slots = slots;
    } catch (error) {
      throw report(error, source);
    }
  }

  evaluate(session: Session, item?: Item, frame?: unknown, position = 1, size = 1): readonly Item[] {
    this.#value ??= this.#compile(compileValue);
    return itemsOf(run(this.#value, this.#context(session, item, frame, position, size), this.source));
  }

  /** The effective boolean value. */
  test(session: Session, item?: Item, frame?: unknown, position = 1, size = 1): boolean {
    this.#test ??= this.#compile(compileTest);
    return run(this.#test, this.#context(session, item, frame, position, size), this.source);
  }

  /** The first item, found without evaluating the rest where that is possible. */
  first(session: Session, item?: Item, frame?: unknown, position = 1, size = 1): Item | undefined {
    this.#first ??= this.#compile((tree, statics) => firstFrom(compileEach(tree, statics, true)));
    return firstOf(run(this.#first, this.#context(session, item, frame, position, size), this.source));
  }

  /** The text that `xsl:value-of` would give: all values with spaces between, or under XPath 1.0 rules the first. */
  string(session: Session, item?: Item, frame?: unknown, position = 1, size = 1): string {
    this.#string ??= this.#compile((tree, statics) => {
      const evaluate = compileValue(tree, statics);
      return (context) => {
        const atoms = itemsOf(atomize(evaluate(context), context));
        return (statics.mode === '3.1' ? atoms : atoms.slice(0, 1)).map((atom) => stringOf(atom, context)).join(' ');
      };
    });
    return run(this.#string, this.#context(session, item, frame, position, size), this.source);
  }

  #compile<T>(compile: (tree: Expr, statics: StaticContext) => T): T {
    try {
      if (!this.#isAnalysed) {
        this.#tree = analyze(this.#tree);
        this.#slots = planMemos(this.#tree, this.#slots, this.repeated);
        this.#isAnalysed = true;
      }
      return compile(this.#tree, this.staticContext);
    } catch (error) {
      throw report(error, this.source);
    }
  }

  #context(session: Session, item: Item | undefined, frame: unknown, position: number, size: number): Context {
    const context = new Context(session, this.staticContext, item, frame, newLocals(this.#slots));
    context.position = position;
    context.size = size;
    return context;
  }
}
