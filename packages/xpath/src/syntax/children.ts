import type { Expr } from './ast.js';

/** How a subexpression is evaluated: once, once for each item in focus, or once for each value of a variable. */
export type Role = 'once' | 'focus' | 'loop';

/** Replaces each direct subexpression by what `visit` gives for it, in the order of evaluation. */
export function mapChildren(expr: Expr, visit: (child: Expr, role: Role) => Expr): void {
  switch (expr.kind) {
    case 'literal':
    case 'contextItem':
    case 'root':
    case 'local':
    case 'variable':
    case 'functionReference':
      break;
    case 'sequence':
    case 'and':
    case 'or':
    case 'union':
    case 'call':
    case 'map':
    case 'squareArray':
      expr.operands = expr.operands.map((operand) => visit(operand, 'once'));
      break;
    case 'path':
    case 'simpleMap':
      expr.left = visit(expr.left, 'once');
      expr.right = visit(expr.right, 'focus');
      break;
    case 'if':
      expr.condition = visit(expr.condition, 'once');
      expr.consequent = visit(expr.consequent, 'once');
      expr.alternative = visit(expr.alternative, 'once');
      break;
    case 'for':
    case 'let':
    case 'some':
    case 'every':
      expr.source = visit(expr.source, 'once');
      expr.body = visit(expr.body, expr.kind === 'let' ? 'once' : 'loop');
      break;
    case 'step':
      if (expr.predicates.length > 0) expr.predicates = expr.predicates.map((predicate) => visit(predicate, 'focus'));
      break;
    case 'filter':
      expr.base = visit(expr.base, 'once');
      expr.predicate = visit(expr.predicate, 'focus');
      break;
    case 'inlineFunction':
      expr.body = visit(expr.body, 'focus');
      break;
    case 'dynamicCall':
      expr.target = visit(expr.target, 'once');
      expr.args = expr.args.map((arg) => arg && visit(arg, 'once'));
      break;
    case 'lookup':
      expr.base = visit(expr.base, 'once');
      expr.key &&= visit(expr.key, 'once');
      break;
    case 'unary':
    case 'curlyArray':
    case 'instanceOf':
    case 'treat':
    case 'cast':
    case 'castable':
      expr.operand = visit(expr.operand, 'once');
      break;
    default:
      expr.left = visit(expr.left, 'once');
      expr.right = visit(expr.right, 'once');
  }
}
