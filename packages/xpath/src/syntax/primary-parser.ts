import { XSD_NAMESPACE } from '@xylem/base';
import { Decimal, parseInteger, type QName } from '@xylem/datatypes';
import type { FunctionDefinition } from '../functions/definition.js';
import { explainMissingFunction, findFunction } from '../functions/library.js';
import { decimal, double, EMPTY, type Item } from '../model/items.js';
import { FN_NAMESPACE } from '../model/namespaces.js';
import { type SchemaType, schemaType } from '../model/schema-types.js';
import type { Binding, Expr } from './ast.js';
import { syntaxError, type Token } from './lexer.js';
import { TypeParser } from './type-parser.js';

const RESERVED_FUNCTION_NAMES = new Set(
  `array attribute comment document-node element empty-sequence function if item map namespace-node node
  processing-instruction schema-attribute schema-element switch text typeswitch`.split(/\s+/),
);

/** The grammar of literals, variables, calls and constructors, with the predicates and lookups after them. */
export abstract class PrimaryParser extends TypeParser {
  slots = 0;
  readonly #scope: Binding[] = [];

  abstract expr(): Expr;
  abstract exprSingle(): Expr;

  protected variableName(): QName {
    this.expect('$');
    return this.resolve(this.takeName('the name of a variable'), '');
  }

  protected bind(name: QName): Binding {
    const binding = { name: name.expandedName, slot: this.slots++ };
    this.#scope.push(binding);
    return binding;
  }

  protected unbind(count: number): void {
    this.#scope.length -= count;
  }

  /** Whether the name at hand begins a call, a function or a constructor, and so is no name test. */
  protected atNamedPrimary(): boolean {
    const next = this.peek().text;
    return next === '(' || next === '#' || (next === '{' && (this.at('map') || this.at('array')));
  }

  protected postfix(): Expr {
    const { start } = this.token;
    if (this.at('.') && this.peek().text === '[') this.since2('predicates on "."');
    let base = this.#primary();
    for (;;) {
      if (this.accept('[')) {
        const predicate = this.expr();
        this.expect(']');
        base = { kind: 'filter', start, end: this.end, base, predicate };
      } else if (this.at('(')) {
        this.since2('dynamic calls');
        const args = this.#argumentList();
        base = { kind: 'dynamicCall', start, end: this.end, target: base, args };
      } else if (this.at('?')) {
        base = this.#lookup(base, start);
      } else {
        return base;
      }
    }
  }

  /** What follows `=>`. */
  protected arrowCall(first: Expr, start: number): Expr {
    if (this.token.type === 'name') return this.#staticCall(this.take(), [first, ...this.#argumentList()], start);
    if (!this.at('$') && !this.at('(')) throw this.unexpected('a function');
    const target = this.#primary();
    const args = [first, ...this.#argumentList()];
    return { kind: 'dynamicCall', start, end: this.end, target, args };
  }

  #primary(): Expr {
    const { type, text, start, end } = this.token;
    if (type === 'name') return this.#namedPrimary();
    if (type !== 'symbol' && type !== 'end' && type !== 'wildcard') {
      return { kind: 'literal', start, end, value: this.#literal() };
    }
    if (text === '$') return this.#variable();
    if (text === '?') return this.#lookup({ kind: 'contextItem', start, end }, start);
    if (this.accept('.')) return { kind: 'contextItem', start, end };
    if (this.accept('(')) {
      if (this.at(')')) this.since2('empty sequence');
      return this.#enclosed(')', start);
    }
    if (!this.at('[')) throw this.unexpected('an expression');
    this.since2('arrays');
    this.take();
    const operands = this.list(']', () => this.exprSingle());
    return { kind: 'squareArray', start, end: this.end, operands };
  }

  #literal(): Item {
    if (this.token.type === 'string') return this.takeString();
    if (this.token.type === 'double') this.since2('exponents in numbers');
    const { type, text } = this.take();
    if (type === 'integer' && (this.context.mode !== '1.0' || text.length < 16)) return parseInteger(text) as Item;
    return type === 'decimal' && this.context.mode !== '1.0'
      ? decimal(Decimal.parse(text) as Decimal)
      : double(Number(text));
  }

  /** An optional expression, and the symbol that closes it. */
  #enclosed(close: string, start: number): Expr {
    if (this.accept(close)) return { kind: 'literal', start, end: this.end, value: EMPTY };
    const inner = this.expr();
    this.expect(close);
    return inner;
  }

  #variable(): Expr {
    const { start } = this.token;
    const name = this.variableName();
    const { end } = this;
    const binding = this.#scope.findLast((candidate) => candidate.name === name.expandedName);
    if (binding) return { kind: 'local', start, end, binding };
    const declaration = this.context.variable(name);
    if (declaration) return { kind: 'variable', start, end, declaration };
    this.defer('XPST0008', `The variable $${name} is not declared`, { start, end });
    return { kind: 'literal', start, end, value: EMPTY };
  }

  #namedPrimary(): Expr {
    const name = this.take();
    const { text, start } = name;
    if (this.at('{') || (text === 'function' && this.at('('))) {
      this.since2(`${text}s as values`, name);
      if (text === 'function') return this.#inlineFunction(start);
      this.take();
      if (text === 'array') {
        const operand = this.#enclosed('}', start);
        return { kind: 'curlyArray', start, end: this.end, operand };
      }
      const operands = this.list('}', () => this.#mapEntry()).flat();
      return { kind: 'map', start, end: this.end, operands };
    }
    if (RESERVED_FUNCTION_NAMES.has(text)) {
      const hint = text === 'if' ? 'Put the "if" expression in parentheses.' : undefined;
      throw syntaxError(`"${text}" is reserved and cannot name a function`, name, hint);
    }
    if (this.at('(')) return this.#staticCall(name, this.#argumentList(), start);
    this.since2('function references');
    this.expect('#');
    if (this.token.type !== 'integer') throw this.unexpected('the number of arguments');
    return this.#reference(name, Number(this.take().text));
  }

  #mapEntry(): Expr[] {
    const key = this.exprSingle();
    this.expect(':');
    return [key, this.exprSingle()];
  }

  #inlineFunction(start: number): Expr {
    this.expect('(');
    const bindings: Binding[] = [];
    const parameters = this.list(')', () => {
      const at = this.token.start;
      const name = this.variableName();
      if (bindings.some((binding) => binding.name === name.expandedName)) {
        this.defer('XQST0039', `There are two parameters named $${name}`, { start: at, end: this.end });
      }
      bindings.push(this.bind(name));
      return this.typeDeclaration();
    });
    const result = this.typeDeclaration();
    this.expect('{');
    const body = this.#enclosed('}', start);
    this.unbind(bindings.length);
    return { kind: 'inlineFunction', start, end: this.end, bindings, parameters, result, body };
  }

  #argumentList(): (Expr | undefined)[] {
    this.expect('(');
    return this.list(')', () => {
      if (!this.at('?') || (this.peek().text !== ',' && this.peek().text !== ')')) return this.exprSingle();
      this.since2('partial application');
      this.take();
      return undefined;
    });
  }

  #staticCall(name: Token, args: (Expr | undefined)[], start: number): Expr {
    const { end } = this;
    if (args.includes(undefined)) {
      return { kind: 'dynamicCall', start, end, target: this.#reference(name, args.length), args };
    }
    const operands = args as Expr[];
    const definition = this.#function(name, args.length);
    if (!definition) return { kind: 'literal', start, end, value: EMPTY };
    if (definition.name.namespaceURI === XSD_NAMESPACE) {
      const type = schemaType(definition.name.localName) as SchemaType;
      if (this.context.mode === '3.1') return { kind: 'cast', start, end, operand: operands[0], type, optional: true };
    }
    return { kind: 'call', start, end, definition, operands };
  }

  #reference(name: Token, arity: number): Expr {
    const { start } = name;
    const definition = this.#function(name, arity);
    if (!definition) return { kind: 'literal', start, end: this.end, value: EMPTY };
    return { kind: 'functionReference', start, end: this.end, definition, arity };
  }

  #function(token: Token, arity: number): FunctionDefinition | undefined {
    const name = this.resolve(token, FN_NAMESPACE);
    const definition = findFunction(name, arity, this.context);
    if (!definition) {
      const { message, hint } = explainMissingFunction(name, arity, this.context);
      this.defer('XPST0017', message, token, hint);
    }
    return definition;
  }

  #lookup(base: Expr, start: number): Expr {
    this.since2('"?" operator');
    this.take();
    let key: Expr | undefined;
    if (this.at('(') || this.token.type === 'integer') key = this.#primary();
    else if (!this.accept('*')) {
      const name = this.takeNCName('a key');
      key = { kind: 'literal', start: name.start, end: name.end, value: name.text };
    }
    return { kind: 'lookup', start, end: this.end, base, key };
  }
}
