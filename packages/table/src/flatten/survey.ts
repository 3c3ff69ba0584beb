// The first of two passes: what a document holds, so that every column is known before the first row.
import {
  type EventContext,
  type EventSink,
  type Name,
  type StartTag,
  type TextEvent,
  XMLNS_NAMESPACE,
  XmlError,
  XSI_NAMESPACE,
} from '@xylem/base';

/** All the elements that have one path from the root. */
export class Shape {
  readonly byName = new Map<number, Shape>();
  /** In document order, as far as the elements agree on one. */
  readonly children: Shape[] = [];
  /** Where each attribute's value is kept, by `expandedId`. */
  readonly attributeSlots = new Map<number, number>();
  readonly attributes: Name[] = [];
  /** The siblings that have come right after it. */
  readonly followers = new Set<Shape>();
  readonly depth: number;
  /** Its number among its parent's children, which stays as their order changes. */
  readonly slot: number;
  count = 0;
  /** The most in one parent. */
  most = 0;
  hasText = false;
  /** It has text after a child element, so its children are markup in running text. */
  isProse = false;
  /** The records expression chose one of its elements. */
  isSelected = false;
  /** For counting `most`: which element of the parent shape is being read, and how many it has had. */
  run = 0;
  runOwner = 0;

  constructor(
    readonly name: Name,
    readonly parent: Shape | undefined,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    this.slot = parent?.children.length ?? 0;
  }

  get repeats(): boolean {
    return this.most > 1;
  }

  /** From the root to itself. */
  get line(): Shape[] {
    const line: Shape[] = [];
    for (let shape: Shape | undefined = this; shape; shape = shape.parent) line.push(shape);
    return line.reverse();
  }

  get label(): string {
    return this.line.map(({ name }) => `/${name.qualifiedName}`).join('');
  }
}

interface Open {
  shape: Shape;
  last: Shape | undefined;
}

export class Survey implements EventSink {
  root: Shape | undefined;
  /** All shapes, parents first. */
  readonly shapes: Shape[] = [];
  /** The first meaning of each prefix. */
  readonly prefixes = new Map<string, string>();
  /** The elements that a records expression chose in the current document, by their number in it. */
  selected: Set<number> | undefined;
  readonly #open: Open[] = [];
  #context!: EventContext;
  #ordinal = 0;

  startDocument(context: EventContext): void {
    this.#context = context;
    this.#ordinal = 0;
  }

  startElement(tag: StartTag): void {
    const parent = this.#open.at(-1);
    const shape = parent ? this.#child(parent, tag.name) : this.#root(tag.name);
    shape.count++;
    if (this.selected?.has(this.#ordinal++)) shape.isSelected = true;
    for (let i = 0; i < tag.attributeCount; i++) {
      const name = tag.attributeName(i);
      if (name.namespaceURI === XMLNS_NAMESPACE) {
        if (name.prefix && !this.prefixes.has(name.localName)) this.prefixes.set(name.localName, tag.attributeValue(i));
      } else if (!shape.attributeSlots.has(name.expandedId)) {
        shape.attributeSlots.set(name.expandedId, shape.attributes.push(name) - 1);
      }
    }
    this.#open.push({ shape, last: undefined });
  }

  text(text: TextEvent): void {
    if (text.isWhitespace) return;
    const { shape, last } = this.#open[this.#open.length - 1];
    shape.hasText = true;
    if (last) shape.isProse = true;
  }

  endElement(): void {
    this.#open.pop();
  }

  /** Call it after the last document. */
  finish(): void {
    for (const { children } of this.shapes) if (children.length <= MAX_SORTED) sortByFollowers(children);
  }

  #root(name: Name): Shape {
    this.root ??= this.#add(name, undefined);
    if (this.root.name.expandedId === name.expandedId) return this.root;
    const show = ({ localName, namespaceURI }: Name): string =>
      `<${localName}>${namespaceURI && ` in ${namespaceURI}`}`;
    const { file, line, column } = this.#context;
    const message = `The root element is ${show(name)}, but that of the first file is ${show(this.root.name)}`;
    const hint = 'Only files of one structure can be joined into a table.';
    throw new XmlError('invalid', { code: 'different-structure', message, hint, file, line, column });
  }

  #child(parent: Open, name: Name): Shape {
    const { children, byName, count } = parent.shape;
    let shape = byName.get(name.expandedId);
    if (!shape) {
      shape = this.#add(name, parent.shape);
      byName.set(name.expandedId, shape);
      children.push(shape);
    }
    shape.run = shape.runOwner === count ? shape.run + 1 : 1;
    shape.runOwner = count;
    if (shape.run > shape.most) shape.most = shape.run;
    if (parent.last !== shape) parent.last?.followers.add(shape);
    parent.last = shape;
    return shape;
  }

  #add(name: Name, parent: Shape | undefined): Shape {
    const shape = new Shape(name, parent);
    this.shapes.push(shape);
    return shape;
  }
}

const MAX_SORTED = 5000;

/** Puts each after all that it has followed; where that leaves a choice, or none, the one seen first goes first. */
function sortByFollowers(siblings: Shape[]): void {
  const waits = new Map(siblings.map((shape) => [shape, 0]));
  const adjust = ({ followers }: Shape, by: number): void => {
    for (const next of followers) if (waits.has(next)) waits.set(next, (waits.get(next) as number) + by);
  };
  for (const shape of siblings) adjust(shape, 1);
  const rest = siblings.splice(0);
  while (rest.length > 0) {
    const [next] = rest.splice(
      Math.max(
        0,
        rest.findIndex((shape) => waits.get(shape) === 0),
      ),
      1,
    );
    siblings.push(next);
    waits.delete(next);
    adjust(next, -1);
  }
}

/** Hints for validators are not data. */
export const dataAttributes = ({ attributes }: Shape): Name[] =>
  attributes.filter(({ namespaceURI, localName }) => namespaceURI !== XSI_NAMESPACE || localName === 'type');
