import type { Dtd } from '@xylem/base';
import { DOCUMENT_TYPE_NODE, ENTITY_REFERENCE_NODE } from '../tree/node-type.js';
import type { PackedPosition } from '../tree/position.js';
import type { Origin } from '../tree/state.js';
import { initialize, LinkedNode } from './node.js';

interface DoctypeParts {
  readonly name: string;
  readonly publicId?: string;
  readonly systemId?: string;
  readonly internalSubset?: string;
  readonly dtd?: Dtd;
}

export class DocumentType extends LinkedNode {
  /** @internal Keeps an absent identifier apart from an empty one. */
  readonly parts: DoctypeParts;

  /** @internal */
  constructor(origin: Origin, parts: DoctypeParts, packedPosition: PackedPosition = 0) {
    super();
    initialize(this, origin, packedPosition);
    this.parts = parts;
  }

  get nodeType(): 10 {
    return DOCUMENT_TYPE_NODE;
  }

  get nodeName(): string {
    return this.parts.name;
  }

  get name(): string {
    return this.parts.name;
  }

  get publicId(): string {
    return this.parts.publicId ?? '';
  }

  get systemId(): string {
    return this.parts.systemId ?? '';
  }

  /** The text between the brackets. */
  get internalSubset(): string | null {
    return this.parts.internalSubset ?? null;
  }

  /** @internal */
  copy(origin: Origin): DocumentType {
    return new DocumentType(origin, this.parts, this.packedPosition);
  }

  /** @internal */
  override hasSameProperties(other: DocumentType): boolean {
    return this.name === other.name && this.publicId === other.publicId && this.systemId === other.systemId;
  }
}

/** A reference that was left unexpanded at the caller's request. It has no children. */
export class EntityReference extends LinkedNode {
  readonly name: string;

  /** @internal */
  constructor(origin: Origin, name: string, packedPosition: PackedPosition = 0) {
    super();
    initialize(this, origin, packedPosition);
    this.name = name;
  }

  get nodeType(): 5 {
    return ENTITY_REFERENCE_NODE;
  }

  get nodeName(): string {
    return this.name;
  }

  /** @internal */
  copy(origin: Origin): EntityReference {
    return new EntityReference(origin, this.name, this.packedPosition);
  }
}
