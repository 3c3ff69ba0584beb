import { nearest } from '@xylem/base';
import { NodeKind } from '../model/nodes.js';
import { type NodeTest, nodeTest } from '../model/sequence-type.js';
import { AXES, type Axis, type Expr, type Step } from './ast.js';
import { syntaxError } from './lexer.js';
import { PrimaryParser } from './primary-parser.js';

const STEP_SYMBOLS = ['*', '@', '.', '..', '(', '$', '[', '?'];

/** The grammar of paths and steps. */
export abstract class PathParser extends PrimaryParser {
  protected path(): Expr {
    const { start, end } = this.token;
    let left: Expr;
    if (this.at('/') || this.at('//')) {
      left = { kind: 'root', start, end };
      if (this.at('/') && !this.#stepFollows()) {
        this.take();
        return left;
      }
    } else {
      left = this.#step();
    }
    while (this.at('/') || this.at('//')) {
      const slash = this.take();
      if (slash.text === '//') {
        const test = nodeTest(NodeKind.any);
        const { end } = slash;
        const right: Step = { kind: 'step', start: slash.start, end, axis: 'descendant-or-self', test, predicates: [] };
        left = { kind: 'path', start, end, left, right };
      }
      if (this.at('(')) this.since2('expressions as steps');
      const right = this.#step();
      if (right.kind !== 'step' && right.kind !== 'contextItem') this.since2('expressions as steps', right);
      left = { kind: 'path', start, end: this.end, left, right };
    }
    return left;
  }

  /** A leading slash stands alone only if what follows cannot begin a step. */
  #stepFollows(): boolean {
    const { type, text } = this.peek();
    return type === 'symbol' ? STEP_SYMBOLS.includes(text) : type !== 'end';
  }

  #step(): Expr {
    const { token } = this;
    const { start } = token;
    if (this.accept('..')) return this.#predicates(start, 'parent', nodeTest(NodeKind.any));
    if (this.accept('@')) return this.#predicates(start, 'attribute', this.#nodeTest('attribute'));
    if (token.type === 'name' && this.peek().text === '::') {
      const axis = AXES.find((name) => name === token.text);
      if (!axis) {
        const similar = nearest(token.text, AXES);
        throw syntaxError(`There is no axis named "${token.text}"`, token, similar && `Did you mean "${similar}"?`);
      }
      this.take();
      this.take();
      return this.#predicates(start, axis, this.#nodeTest(axis));
    }
    if (this.atKindTest()) {
      const test = this.kindTest();
      const { nodeKind } = test;
      const axis =
        nodeKind === NodeKind.attribute ? 'attribute' : nodeKind === NodeKind.namespace ? 'namespace' : 'child';
      return this.#predicates(start, axis, test);
    }
    if (token.type === 'wildcard' || token.text === '*' || (token.type === 'name' && !this.atNamedPrimary())) {
      return this.#predicates(start, 'child', this.#nodeTest('child'));
    }
    return this.postfix();
  }

  #nodeTest(axis: Axis): NodeTest {
    if (this.atKindTest()) return this.kindTest();
    const principal =
      axis === 'attribute' ? NodeKind.attribute : axis === 'namespace' ? NodeKind.namespace : NodeKind.element;
    const test = nodeTest(principal);
    if (this.accept('*')) return test;
    const token = this.token.type === 'wildcard' ? this.take() : this.takeName('a name or a node test');
    if (token.text.startsWith('*:')) {
      this.since2('*:name test', token);
      test.localName = token.text.slice(2);
      return test;
    }
    this.nameInto(test, token);
    return test;
  }

  #predicates(start: number, axis: Axis, test: NodeTest): Step {
    const predicates: Expr[] = [];
    while (this.accept('[')) {
      predicates.push(this.expr());
      this.expect(']');
    }
    return { kind: 'step', start, end: this.end, axis, test, predicates };
  }
}
