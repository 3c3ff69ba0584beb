import { XmlError, XSD_NAMESPACE } from '@xylem/base';
import type { Collector } from './collector.js';
import { type ChildUse, type ElementUse, type ExpandedName, Occurrences, type Shape } from './shape.js';
import { typeName } from './value-type.js';

/** Decides the type of each declaration, the names of types, and which schema document holds what. */
export class Plan {
  /** The namespace of the first root. */
  readonly main: string;
  /** The named types in use so far. */
  readonly typeNames = new Map<Shape, string>();
  readonly #samples: Collector;
  readonly #totals = new Map<Shape, Occurrences>();
  readonly #takenNames = new Set<string>();
  readonly #hasNoNamespaceDocument: boolean;

  constructor(samples: Collector) {
    const [first] = samples.roots;
    if (!first) throw new XmlError('failure', { code: 'no-samples', message: 'A schema needs at least one sample' });
    this.main = first.name.namespaceURI;
    this.#samples = samples;
    const globals = [...samples.roots, ...samples.types.values()];
    this.#hasNoNamespaceDocument = globals.some(({ name }) => name.namespaceURI === '');
    for (const shape of samples.types.values()) this.#name(shape, shape.name.localName);
    for (const shape of [...samples.types.values(), ...[...samples.elements.values()].map(({ shape }) => shape)]) {
      this.totals(shape).add(shape);
      for (const use of shape.children.values()) if (!hasOwnType(use)) this.totals(use.element.shape).add(use.plain);
    }
  }

  /** The target namespace of the document that defines the type. */
  home({ name }: Shape): string {
    return name.namespaceURI === '' && !this.#hasNoNamespaceDocument ? this.main : name.namespaceURI;
  }

  /** All the occurrences that the shape's type has to accept. */
  totals(shape: Shape): Occurrences {
    if (!this.#totals.has(shape)) this.#totals.set(shape, new Occurrences());
    return this.#totals.get(shape) as Occurrences;
  }

  typeOf(element: ElementUse, use?: ChildUse): ExpandedName {
    // Only anyType is sure to be a base of whatever xsi:type names.
    if (element.hasXsiType) return { namespaceURI: XSD_NAMESPACE, localName: 'anyType' };
    if (use && hasOwnType(use)) return simpleType(use.plain);
    const { shape } = element;
    if (shape.children.size + shape.attributes.size === 0) return simpleType(this.totals(shape));
    const localName = this.typeNames.get(shape) ?? this.#name(shape, typeNameFor(shape));
    return { namespaceURI: this.home(shape), localName };
  }

  get globalElements(): ElementUse[] {
    return [...this.#samples.elements.values()].filter(({ isGlobal }) => isGlobal);
  }

  #name(shape: Shape, wanted: string): string {
    const home = this.home(shape);
    let name = wanted;
    for (let n = 2; this.#takenNames.has(`${name} ${home}`); n++) name = `${wanted}${n}`;
    this.#takenNames.add(`${name} ${home}`);
    this.typeNames.set(shape, name);
    return name;
  }
}

export function simpleType({ types, withContent }: Pick<Occurrences, 'types' | 'withContent'>): ExpandedName {
  return { namespaceURI: XSD_NAMESPACE, localName: typeName(withContent === 0 ? 0 : types) };
}

/** A global declaration covers every element of its name, because the content of `anyType` is checked against it. */
function hasOwnType({ isComplex, element }: ChildUse): boolean {
  return !isComplex && !element.isGlobal;
}

function typeNameFor({ name }: Shape): string {
  return `${name.localName.replace(/^[a-z]/, (letter) => letter.toUpperCase())}Type`;
}
