import type { ContentState } from '../automaton/model.js';
import type { AttributeDeclaration, AttributeUse, ComplexType, Leaf, Type, Wildcard } from '../model/components.js';
import { simpleTypeOf } from '../model/derivation.js';
import type { NameKey } from '../model/keys.js';
import { modelOf } from '../model/particles.js';
import { allowsName } from '../model/wildcards.js';
import type { ValueChecker } from '../values/checker.js';

// What happens to the text of an element.
export const IGNORE_TEXT = 0;
export const COLLECT_TEXT = 1;
export const ONLY_WHITESPACE = 2;
export const NO_TEXT = 3;

export interface AttributeSlot {
  readonly key: NameKey;
  readonly use: AttributeUse;
  readonly checker: ValueChecker;
  readonly required: boolean;
  /** There is more to do than to check the value against its type. */
  readonly isSpecial: boolean;
}

const MAX_SCANNED_SLOTS = 12;

/** A type, laid out for the validator. Made when a document first needs it. */
export class Plan {
  readonly complexType: ComplexType | undefined;
  readonly checker: ValueChecker | undefined;
  /** Nothing where no child elements are allowed, or they go unchecked. */
  readonly start: ContentState<Leaf, NameKey> | undefined;
  readonly textMode: number;
  readonly slots: readonly AttributeSlot[];
  readonly requiredCount: number;
  readonly defaulted: readonly AttributeSlot[];
  readonly wildcard: Wildcard | undefined;
  /** Some of its attributes may be inheritable. */
  readonly mayPassOn: boolean;
  /** There is more to do than to check attributes, children and the value. */
  readonly isSpecial: boolean;
  private readonly slotsByKey: Map<NameKey, AttributeSlot> | undefined;

  /** Without a type, the element is skipped. */
  constructor(
    readonly type: Type | undefined,
    hasInheritable: boolean,
  ) {
    const complex = type?.kind === 'complex' ? type : undefined;
    const checker = type && simpleTypeOf(type)?.checker;
    this.complexType = complex;
    this.checker = checker;
    this.start = complex?.particle && modelOf(complex).start;
    if (checker) this.textMode = checker.acceptsAll ? IGNORE_TEXT : COLLECT_TEXT;
    else if (complex?.content === 'elements') this.textMode = ONLY_WHITESPACE;
    else this.textMode = complex?.content === 'empty' ? NO_TEXT : IGNORE_TEXT;
    this.slots = (complex?.attributeUses ?? []).map((use) => {
      const { key, type } = use.declaration;
      const isSpecial = use.valueConstraint?.kind === 'fixed' || type.checker.hasReferences;
      return { key, use, checker: type.checker, required: use.required, isSpecial };
    });
    this.requiredCount = this.slots.filter((slot) => slot.required).length;
    this.defaulted = this.slots.filter(({ use }) => use.valueConstraint && !use.required);
    this.wildcard = complex?.attributeWildcard;
    this.mayPassOn = hasInheritable && (this.wildcard !== undefined || this.slots.some(({ use }) => use.inheritable));
    this.isSpecial =
      this.mayPassOn ||
      checker?.hasReferences === true ||
      (complex !== undefined && (complex.abstract || complex.assertions.length > 0)) ||
      this.defaulted.some((slot) => slot.checker.hasReferences);
    this.slotsByKey =
      this.slots.length > MAX_SCANNED_SLOTS ? new Map(this.slots.map((slot) => [slot.key, slot])) : undefined;
  }

  slot(key: NameKey): AttributeSlot | undefined {
    if (this.slotsByKey) return this.slotsByKey.get(key);
    const { slots } = this;
    for (let i = 0; i < slots.length; i++) if (slots[i].key === key) return slots[i];
    return undefined;
  }

  admits(key: NameKey): boolean {
    return this.wildcard !== undefined && allowsName(this.wildcard, key, key.attribute !== undefined);
  }

  attributeDeclaration(key: NameKey): AttributeDeclaration | undefined {
    const isGlobal = key.isInstance || (this.admits(key) && this.wildcard?.processContents !== 'skip');
    return this.slot(key)?.use.declaration ?? (isGlobal ? key.attribute : undefined);
  }
}
