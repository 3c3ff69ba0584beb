import type { StartTag } from '@xylem/base';
import type { AttributeDeclaration, AttributeUse, ElementDeclaration, Type } from '../model/components.js';
import { simpleTypeOf } from '../model/derivation.js';
import type { SimpleType } from '../model/simple-type.js';
import type { AttributeChecker } from './attributes.js';
import type { Frame } from './frame.js';
import type { ElementInfo } from './types.js';

const NONE: readonly AttributeUse[] = [];

/** A view of the validator's current element, which works out only what the next sink asks for. */
export class CurrentElement implements ElementInfo {
  #frame = undefined as unknown as Frame;
  #tag: StartTag | undefined;
  readonly #attributes: AttributeChecker;

  constructor(attributes: AttributeChecker) {
    this.#attributes = attributes;
  }

  of(frame: Frame, tag: StartTag | undefined): this {
    this.#frame = frame;
    this.#tag = tag;
    return this;
  }

  get declaration(): ElementDeclaration | undefined {
    return this.#frame.declaration;
  }

  get type(): Type | undefined {
    return this.#frame.plan.type;
  }

  get simpleType(): SimpleType | undefined {
    const { type } = this.#frame.plan;
    return type && simpleTypeOf(type);
  }

  get nil(): boolean {
    return this.#frame.extras?.nil === true;
  }

  get defaultValue(): string | undefined {
    return this.#frame.extras?.defaultValue;
  }

  attributeDeclaration(index: number): AttributeDeclaration | undefined {
    if (!this.#tag || index >= this.#tag.attributeCount) return undefined;
    return this.#frame.plan.attributeDeclaration(this.#attributes.keys[index]);
  }

  defaultAttributes(): readonly AttributeUse[] {
    const frame = this.#frame;
    return this.#tag && frame.plan.defaulted.length > 0 ? this.#attributes.defaults(frame, this.#tag) : NONE;
  }
}
