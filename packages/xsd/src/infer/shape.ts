import { ANY_VALUE } from './value-type.js';

export interface ExpandedName {
  readonly namespaceURI: string;
  readonly localName: string;
}

/** What the samples show of the elements of one name, wherever they stand. */
export class ElementUse {
  readonly shape: Shape;
  /** A root, or the child of an element in another namespace. */
  isGlobal = false;
  isNillable = false;
  hasXsiType = false;

  constructor(readonly name: ExpandedName) {
    this.shape = new Shape(name);
  }
}

/** What the samples show of an element name under one kind of parent. */
export class ChildUse {
  /** How many parents had it. */
  parents = 0;
  isRepeated = false;
  readonly followers = new Set<ChildUse>();
  /** Whether it ever had attributes or children here. */
  isComplex = false;
  /** Its occurrences that had neither. They join the name's shape unless they can have a simple type of their own. */
  readonly plain = new Occurrences();

  constructor(readonly element: ElementUse) {}
}

export interface AttributeUse {
  readonly name: ExpandedName;
  count: number;
  /** Shared by all uses of a name that has a namespace, since that is declared once. */
  readonly value: { types: number };
}

export class Occurrences {
  count = 0;
  /** Those that are not nil. */
  withContent = 0;
  /** The types that fit the text of all. */
  types = ANY_VALUE;
  hasCharacters = false;
  /** Characters that may not stand between child elements. */
  hasText = false;

  add(other: Occurrences): void {
    this.count += other.count;
    this.withContent += other.withContent;
    this.types &= other.types;
    this.hasCharacters ||= other.hasCharacters;
    this.hasText ||= other.hasText;
  }
}

/** The makings of a complex type: for an element name, or for a name in `xsi:type`. Maps are by `expandedId`. */
export class Shape extends Occurrences {
  readonly attributes = new Map<number, AttributeUse>();
  readonly children = new Map<number, ChildUse>();
  /** How many occurrences had a child. */
  withChildren = 0;

  constructor(readonly name: ExpandedName) {
    super();
  }
}
