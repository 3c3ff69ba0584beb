import { XmlError } from '@xylem/base';
import { Node } from '@xylem/dom';
import { badOption, checkOptions, type EvaluateOptions, type XPathOptions } from '../api/options.js';
import { XPathExpression } from '../api/xpath-expression.js';
import type { Item } from '../model/items.js';
import { isNode, NamespaceNode, stringValue, type XdmNode } from '../model/nodes.js';
import { itemToString } from '../operators/atomize.js';
import { type Convert, type Extracted, Selection, type Shape } from './shape.js';

/** A shape that is ready for many nodes. `options` come on top of those that it was compiled with. */
export type Extractor<S> = (node: Node | NamespaceNode, options?: EvaluateOptions) => Extracted<S>;

type Reader<T = unknown> = (node: XdmNode, options: EvaluateOptions | undefined) => T;

const MAX_SHAPE_DEPTH = 100;

/**
 * A result of the same shape as `shape`. A path gives `null` for no match, the text of one match ('' for an empty
 * element), or an array for several. An empty shape gives the node.
 */
export function extract<const S extends Shape>(
  node: Node | NamespaceNode,
  shape: S,
  options?: XPathOptions,
): Extracted<S> {
  return compileShape(shape, options)(node);
}

/** Checks a shape and compiles its paths once. */
export function compileShape<const S extends Shape>(shape: S, options: XPathOptions = {}): Extractor<S> {
  checkOptions(options);
  const read = new ShapeCompiler(options).value(shape, []);
  return (node, overrides) => {
    if (node instanceof Node || node instanceof NamespaceNode) return read(node as XdmNode, overrides) as Extracted<S>;
    throw badOption('Extraction needs a node', 'The node comes first. Read the document with parseXml of @xylem/dom.');
  };
}

/** The names and indexes that lead to a part of the shape. */
type Place = readonly (string | number)[];

function describe(place: Place): string {
  return ['shape', ...place].join('.');
}

class ShapeCompiler {
  constructor(private readonly options: XPathOptions) {}

  value(shape: Shape, place: Place): Reader {
    if (place.length > MAX_SHAPE_DEPTH)
      throw badOption(`The shape contains itself, or is more than ${MAX_SHAPE_DEPTH} levels deep`);
    if (shape instanceof Selection) return this.#selection(shape, place);
    if (shape === '') return (node) => node;
    if (typeof shape === 'string') {
      const read = this.#path(shape);
      return (node, options) => {
        const values = read(node, options);
        return values.length > 1 ? values : (values[0] ?? null);
      };
    }
    if (typeof shape !== 'object' || shape === null || !(Array.isArray(shape) || isRecord(shape))) {
      const hint = 'A shape is a path, an array or object of shapes, or what each(), list() or one() returns.';
      throw badOption(`${describe(place)} is not a shape`, hint);
    }
    const parts = Object.entries(shape).map(([name, part]) => [name, this.value(part, [...place, name])] as const);
    if (parts.length === 0) return (node) => node;
    if (Array.isArray(shape)) return (node, options) => parts.map(([, read]) => read(node, options));
    return (node, options) => Object.fromEntries(parts.map(([name, read]) => [name, read(node, options)]));
  }

  #selection({ kind, shape, path, convert }: Selection<unknown>, place: Place): Reader {
    if (kind === 'each') {
      const expression = new XPathExpression(path as string, this.options);
      const read = this.value(shape, [...place, '*']);
      return (node, options) => expression.selectNodes(node, options).map((match) => read(match, options));
    }
    const members = this.#members(shape, convert, place);
    if (kind === 'list') return members;
    return (node, options) => {
      const values = members(node, options);
      if (values.length <= 1) return values[0] ?? null;
      const { position, path: at } = node.nodeType === 13 ? node.ownerElement : node;
      const message = `${describe(place)} must have at most one value, but has ${values.length}`;
      const hint = 'Use list() for all of them, or [1] in the path for the first.';
      throw new XmlError('invalid', { code: 'too-many-matches', message, hint, ...position, path: at });
    };
  }

  #members(shape: Shape, convert: Convert<unknown> | undefined, place: Place): Reader<unknown[]> {
    if (convert !== undefined) {
      if (typeof shape !== 'string' || typeof convert !== 'function') {
        throw badOption(`In ${describe(place)}, a second argument must be a function, and follow a path`);
      }
      const expression = new XPathExpression(shape, this.options);
      return (node, options) => expression.evaluateItems(node, options).map((item) => convert(textOf(item)));
    }
    if (typeof shape === 'string' && shape !== '') return this.#path(shape);
    const read = this.value(shape, place);
    if (!(shape instanceof Selection)) return (node, options) => [read(node, options)];
    return shape.kind === 'one'
      ? (node, options) => [read(node, options)].filter((value) => value !== null)
      : (read as Reader<unknown[]>);
  }

  #path(path: string): Reader<unknown[]> {
    const expression = new XPathExpression(path, this.options);
    return (node, options) =>
      expression
        .evaluate(node, options)
        .map((value) => (isNode(value as Item) ? stringValue(value as XdmNode) : value));
  }
}

function textOf(item: Item): string {
  return isNode(item) ? stringValue(item) : itemToString(item);
}

export function isRecord(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}
