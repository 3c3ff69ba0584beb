import type { Dependency, FunctionDefinition, Implementation, Parameter } from '../functions/definition.js';
import { builtIn } from '../functions/library.js';
import type { StaticContext } from '../model/context.js';
import { FN_NAMESPACE } from '../model/namespaces.js';
import type { ArithmeticOperator, Binding, Comparator, Expr } from './ast.js';
import { mapChildren } from './children.js';
import { syntaxError, type Token } from './lexer.js';
import { PathParser } from './path-parser.js';
import { MAX_NESTING, tooDeep } from './token-reader.js';

const OR = 1;
const AND = 2;
const COMPARISON = 3;
/** XPath 1.0 binds `<` tighter than `=`. */
const RELATIONAL = 4;
const CONCAT = 5;
const RANGE = 6;
const ADDITIVE = 7;
const MULTIPLICATIVE = 8;
const UNION = 9;
const INTERSECT = 10;

const GENERAL: Record<string, Comparator> = { '=': 'eq', '!=': 'ne', '<': 'lt', '<=': 'le', '>': 'gt', '>=': 'ge' };
const VERSION_1_OPERATORS = new Set([...Object.keys(GENERAL), 'or', 'and', '+', '-', '*', 'div', 'mod', '|']);
const PRECEDENCE = new Map(
  (
    [
      [OR, 'or'],
      [AND, 'and'],
      [COMPARISON, '= != < <= > >= eq ne lt le gt ge is << >>'],
      [CONCAT, '||'],
      [RANGE, 'to'],
      [ADDITIVE, '+ -'],
      [MULTIPLICATIVE, '* div idiv mod'],
      [UNION, '| union'],
      [INTERSECT, 'intersect except'],
    ] as const
  ).flatMap(([level, operators]) => operators.split(' ').map((operator) => [operator, level as number] as const)),
);

export interface Parsed {
  readonly tree: Expr;
  /** How many local variables the tree binds. */
  readonly slots: number;
}

/** Parses an expression and resolves its names, raising all its static errors. */
export function parse(source: string, context: StaticContext): Parsed {
  const parser = new Parser(source, context);
  const tree = parser.expr();
  parser.finish();
  if (source.length > MAX_NESTING) checkDepth(tree, 1);
  return { tree, slots: parser.slots };
}

/** A chain of operators or steps is parsed in a loop, but makes a deep tree. */
function checkDepth(expr: Expr, depth: number): Expr {
  if (depth > MAX_NESTING) throw tooDeep(expr);
  mapChildren(expr, (child) => checkDepth(child, depth + 1));
  return expr;
}

/** The grammar of operators and of expressions that bind variables. */
export class Parser extends PathParser {
  expr(): Expr {
    const { start } = this.token;
    const first = this.exprSingle();
    if (!this.at(',')) return first;
    this.since2('sequences');
    const operands = [first];
    while (this.accept(',')) operands.push(this.exprSingle());
    return { kind: 'sequence', start, end: this.end, operands };
  }

  exprSingle(): Expr {
    this.enter();
    const { text, start } = this.token;
    const next = this.peek().text;
    let expr: Expr;
    if (next === '$' && (text === 'for' || text === 'let' || text === 'some' || text === 'every')) {
      this.since2(`"${text}" expression`);
      this.take();
      expr = this.#clauses(text, start);
    } else {
      expr = text === 'if' && next === '(' ? this.#conditional() : this.#binary(OR);
    }
    this.leave();
    return expr;
  }

  /** Reads the signature of a function; `FunctionTable` describes the notation. */
  signature(implementation: Implementation, dependsOn: Dependency): FunctionDefinition {
    const name = this.resolve(this.takeName('the name of a function'), FN_NAMESPACE);
    const parameters: Parameter[] = [];
    let variadic = false;
    this.expect('(');
    this.list(')', () => {
      if (this.accept('..')) {
        this.expect('.');
        variadic = true;
        return;
      }
      const { localName } = this.variableName();
      const type = this.typeDeclaration();
      parameters.push({ name: localName, type, fallback: this.accept(':=') ? this.exprSingle() : undefined });
    });
    const result = this.typeDeclaration();
    this.finish();
    return { name, parameters, result, dependsOn, variadic, sequences: false, implementation };
  }

  #clauses(kind: 'for' | 'let' | 'some' | 'every', start: number): Expr {
    const clauses: [Binding, Expr][] = [];
    do {
      const name = this.variableName();
      this.expect(kind === 'let' ? ':=' : 'in');
      const source = this.exprSingle();
      clauses.push([this.bind(name), source]);
    } while (this.accept(','));
    this.expect(kind === 'for' || kind === 'let' ? 'return' : 'satisfies');
    const innermost = this.exprSingle();
    this.unbind(clauses.length);
    const { end } = this;
    return clauses.reduceRight((body, [binding, source]) => ({ kind, start, end, binding, source, body }), innermost);
  }

  #conditional(): Expr {
    this.since2('"if" expression');
    const { start } = this.take();
    this.expect('(');
    const condition = this.expr();
    this.expect(')');
    this.expect('then');
    const consequent = this.exprSingle();
    this.expect('else');
    const alternative = this.exprSingle();
    return { kind: 'if', start, end: this.end, condition, consequent, alternative };
  }

  #precedence(): number {
    const { text } = this.token;
    const level = PRECEDENCE.get(text) ?? 0;
    return level === COMPARISON && this.context.mode === '1.0' && /^[<>]=?$/.test(text) ? RELATIONAL : level;
  }

  #binary(lowest: number): Expr {
    const { start } = this.token;
    let left = this.#typeOperators();
    for (let level = this.#precedence(); level >= lowest; level = this.#precedence()) {
      const operator = this.take();
      if (!VERSION_1_OPERATORS.has(operator.text)) this.since2(`"${operator.text}" operator`, operator);
      if (level === OR || level === AND || level === UNION || level === CONCAT) {
        left = this.#chain(level, left, start);
        continue;
      }
      left = combine(operator, level, left, this.#binary(level + 1), start, this.end);
      const chains = level !== RANGE && (level !== COMPARISON || this.context.mode === '1.0');
      if (!chains && this.#precedence() === level) {
        throw syntaxError(`"${this.token.text}" cannot follow "${operator.text}" without parentheses`, this.token);
      }
    }
    return left;
  }

  /** An associative operator takes all its operands at once, so that a long list is not a deep tree. */
  #chain(level: number, first: Expr, start: number): Expr {
    const operands = [first, this.#binary(level + 1)];
    while (this.#precedence() === level) {
      this.take();
      operands.push(this.#binary(level + 1));
    }
    const { end } = this;
    if (level === CONCAT) return { kind: 'call', start, end, definition: builtIn('concat', 2), operands };
    return { kind: level === OR ? 'or' : level === AND ? 'and' : 'union', start, end, operands };
  }

  #typeOperators(): Expr {
    const { start } = this.token;
    let operand = this.#unary();
    while (this.at('=>')) {
      this.since2('"=>" operator');
      this.take();
      operand = this.arrowCall(operand, start);
    }
    if (this.token.type !== 'name') return operand;
    for (const kind of ['cast', 'castable'] as const) {
      if (!this.#acceptPair(kind, 'as')) continue;
      const type = this.castTarget();
      const optional = this.accept('?');
      operand = { kind, start, end: this.end, operand, type, optional };
    }
    if (this.#acceptPair('treat', 'as')) {
      const type = this.sequenceType();
      operand = { kind: 'treat', start, end: this.end, operand, type };
    }
    if (this.#acceptPair('instance', 'of')) {
      const type = this.sequenceType();
      operand = { kind: 'instanceOf', start, end: this.end, operand, type };
    }
    return operand;
  }

  #acceptPair(first: string, second: string): boolean {
    if (!this.at(first)) return false;
    this.since2(`"${first} ${second}" operator`);
    this.take();
    this.expect(second);
    return true;
  }

  #unary(): Expr {
    if (!this.at('-') && !this.at('+')) return this.#simpleMap();
    const { start } = this.token;
    let negate = false;
    while (this.at('-') || this.at('+')) {
      if (this.at('+')) this.since2('unary "+"');
      if (this.take().text === '-') negate = !negate;
    }
    this.enter();
    const operand = this.context.mode === '1.0' ? this.#binary(UNION) : this.#simpleMap();
    this.leave();
    return { kind: 'unary', start, end: this.end, negate, operand };
  }

  #simpleMap(): Expr {
    const { start } = this.token;
    let left = this.path();
    while (this.at('!')) {
      this.since2('"!" operator');
      this.take();
      const right = this.path();
      left = { kind: 'simpleMap', start, end: this.end, left, right };
    }
    return left;
  }
}

function combine({ text }: Token, level: number, left: Expr, right: Expr, start: number, end: number): Expr {
  if (level === RANGE) return { kind: 'range', start, end, left, right };
  if (text === 'intersect' || text === 'except') return { kind: text, start, end, left, right };
  if (level >= ADDITIVE) return { kind: 'arithmetic', start, end, operator: text as ArithmeticOperator, left, right };
  if (text === 'is' || text === '<<' || text === '>>') {
    return { kind: 'nodeComparison', start, end, operator: text, left, right };
  }
  if (text in GENERAL) return { kind: 'generalComparison', start, end, operator: GENERAL[text], left, right };
  return { kind: 'valueComparison', start, end, operator: text as Comparator, left, right };
}
