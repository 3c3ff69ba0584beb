import { type Name, nearest, type StartTag, XML_NAMESPACE, XSI_NAMESPACE } from '@xylem/base';
import type { AttributeDeclaration, AttributeUse, ValueConstraint } from '../model/components.js';
import type { AttributeItem } from '../model/conditions.js';
import { INSTANCE_ATTRIBUTES, type NameKey } from '../model/keys.js';
import { describeWildcard } from '../model/wildcards.js';
import { hasValue } from '../values/constraints.js';
import { describeNamespace, list } from '../wording.js';
import { requireLoaded } from './children.js';
import type { Frame, Place } from './frame.js';
import type { Ids } from './ids.js';
import { attributeName, qualifiedName, tagOf } from './naming.js';
import type { AttributeSlot } from './plan.js';
import { attributePlace, attributeValuePlace, type Problem, type Reporter } from './reporter.js';
import type { SchemaParts } from './tables.js';
import { invalidValue, notFixedValue } from './value-problems.js';

/** An attribute that is written or defaulted, with its typed value if it has a valid one. */
interface AssessedAttribute extends AttributeItem {
  readonly inheritable: boolean;
}

/** Checks the attributes of the current tag. */
export class AttributeChecker {
  /** Those of the tag's attributes, by index. The validator fills them in. */
  readonly keys: NameKey[] = [];
  /** Missing attributes that were probably misspelt, which has been reported. */
  private meant: AttributeSlot[] | undefined = undefined;

  constructor(
    private readonly schema: SchemaParts,
    private readonly reporter: Reporter,
    private readonly ids: Ids,
  ) {}

  check(frame: Frame, tag: StartTag): void {
    const { plan } = frame;
    const { keys } = this;
    let required = 0;
    for (let i = 0, count = tag.attributeCount; i < count; i++) {
      const slot = plan.slot(keys[i]);
      if (slot === undefined) {
        if (!keys[i].isXmlns) this.checkUndeclared(frame, tag, i);
        continue;
      }
      if (slot.required) required++;
      const { checker } = slot;
      if (slot.isSpecial || !(checker.acceptsAll || checker.accepts(tag.attributeValue(i), frame.scope))) {
        this.checkValue(frame, tag, i, slot.use.declaration, slot.use.valueConstraint);
      }
    }
    if (required < plan.requiredCount) this.reportMissing(frame, tag);
    this.meant = undefined;
  }

  defaults(frame: Frame, tag: StartTag): AttributeUse[] {
    return frame.plan.defaulted.filter(({ key }) => !this.has(tag, key)).map(({ use }) => use);
  }

  /** Defaults may refer to IDs and entities too. */
  noteDefaults(frame: Frame, tag: StartTag): void {
    for (const { declaration, valueConstraint } of this.defaults(frame, tag)) {
      const { text, namespaces } = valueConstraint as ValueConstraint;
      const { checker } = declaration.type;
      if (checker.hasReferences) this.ids.note(checker.valueOf(text, namespaces), frame, () => frame.place());
    }
  }

  /** All but namespace declarations. */
  assess(frame: Frame, tag: StartTag): AssessedAttribute[] {
    const { plan, scope } = frame;
    const result: AssessedAttribute[] = [];
    for (let index = 0; index < tag.attributeCount; index++) {
      const [key, name] = [this.keys[index], tag.attributeName(index)];
      if (key.isXmlns) continue;
      const declaration = plan.attributeDeclaration(key);
      const text = tag.attributeValue(index);
      const inheritable = (plan.slot(key)?.use ?? declaration)?.inheritable === true;
      result.push({ name, text, value: declaration?.type.parse(text, scope), inheritable });
    }
    if (plan.defaulted.length === 0) return result;
    for (const { declaration, valueConstraint, inheritable } of this.defaults(frame, tag)) {
      const { text, namespaces } = valueConstraint as ValueConstraint;
      const value = declaration.type.parse(text, namespaces);
      result.push({ name: defaultName(frame, declaration), text, value, inheritable });
    }
    return result;
  }

  private has(tag: StartTag, key: NameKey): boolean {
    const index = this.keys.indexOf(key);
    return index >= 0 && index < tag.attributeCount;
  }

  private checkValue(
    frame: Frame,
    tag: StartTag,
    index: number,
    { type }: AttributeDeclaration,
    constraint: ValueConstraint | undefined,
  ): void {
    const { scope } = frame;
    const text = tag.attributeValue(index);
    const place = (): Place => attributeValuePlace(frame, tag, index);
    const subject = (): string => `the attribute "${tag.attributeName(index).qualifiedName}"`;
    if (!type.checker.accepts(text, scope)) {
      this.reporter.error(place(), () => invalidValue(subject(), type, text, scope));
    } else if (constraint?.kind === 'fixed' && !hasValue(type, text, scope, constraint)) {
      this.reporter.error(place(), () => notFixedValue('cvc-au', subject(), text, constraint));
    } else if (type.checker.hasReferences) {
      this.ids.note(type.checker.valueOf(text, scope), frame, place);
    }
  }

  private checkUndeclared(frame: Frame, tag: StartTag, index: number): void {
    const { plan } = frame;
    const key = this.keys[index];
    const declaration = plan.attributeDeclaration(key);
    if (declaration) {
      // Hints to schemas are no part of the document's validity, however they are spelt.
      if (key.isInstance && key.name !== 'type' && key.name !== 'nil') return;
      this.checkValue(frame, tag, index, declaration, declaration.valueConstraint);
      if (declaration.type.builtin.name === 'ID' && this.schema.version === '1.0') this.checkWildId(frame, tag, index);
      return;
    }
    const name = tag.attributeName(index);
    const processContents = plan.admits(key) ? plan.wildcard?.processContents : undefined;
    if (processContents === 'skip') return;
    if (processContents && this.schema.unloaded.size > 0) requireLoaded(this.schema, name.namespaceURI);
    if (processContents === 'lax') return;
    const meant = this.guess(frame, tag, name);
    if (meant) this.meant = [...(this.meant ?? []), meant];
    this.reporter.error(attributePlace(frame, tag, index), () =>
      this.notAllowed(frame, name, meant, processContents === 'strict'),
    );
  }

  private checkWildId(frame: Frame, tag: StartTag, index: number): void {
    const extras = frame.extra();
    const declared = frame.plan.slots.find(({ use }) => use.declaration.type.builtin.name === 'ID');
    const other = extras.idAttribute?.qualifiedName ?? declared?.key.name;
    extras.idAttribute = tag.attributeName(index);
    if (other === undefined) return;
    const message = `${tagOf(frame)} cannot have the ID attribute "${extras.idAttribute.qualifiedName}" beside "${other}"`;
    this.reporter.error(attributePlace(frame, tag, index), () => ({ code: 'cvc-complex-type.5', message }));
  }

  /** The absent attribute that a name was probably meant for. */
  private guess(frame: Frame, tag: StartTag, { localName }: Name): AttributeSlot | undefined {
    const absent = frame.plan.slots.filter(({ key }) => !this.has(tag, key));
    const named = (name: string | undefined): AttributeSlot | undefined => absent.find(({ key }) => key.name === name);
    return (
      named(localName) ??
      named(
        nearest(
          localName,
          absent.map(({ key }) => key.name),
        ),
      )
    );
  }

  private notAllowed(frame: Frame, name: Name, meant: AttributeSlot | undefined, isWild: boolean): Problem {
    const { plan, scope } = frame;
    const allowed = plan.slots.map(({ key }) => attributeName(key, scope));
    if (plan.wildcard) allowed.push(describeWildcard(plan.wildcard, 'attribute'));
    const subject = `The attribute "${name.qualifiedName}"`;
    const expected = allowed.length > 0 ? `: expected ${list(allowed)}` : ', which has no attributes';
    let hint = meant ? `Did you mean ${attributeName(meant.key, scope)}?` : instanceHint(name);
    if (meant?.key.name === name.localName) {
      const facts = `It is in ${describeNamespace(name.namespaceURI)}, but belongs in ${describeNamespace(meant.key.namespace)}`;
      hint = `${facts}: ${meant.key.namespace ? 'give it a prefix for that namespace' : 'write it without a prefix'}.`;
    }
    if (isWild) hint ??= `Pass the schema for ${describeNamespace(name.namespaceURI)} too.`;
    return {
      code: plan.complexType ? 'cvc-complex-type.3.2.2' : 'cvc-type.3.1.1',
      message: isWild
        ? `${subject} must have a declaration here, and the schema has none`
        : `${subject} is not allowed on ${tagOf(frame)}${expected}`,
      hint,
    };
  }

  private reportMissing(frame: Frame, tag: StartTag): void {
    for (const slot of frame.plan.slots) {
      if (!slot.required || this.has(tag, slot.key) || this.meant?.includes(slot)) continue;
      this.reporter.error(frame.place(), () => ({
        code: 'cvc-complex-type.4',
        message: `${tagOf(frame)} lacks the required attribute ${attributeName(slot.key, frame.scope)}`,
      }));
    }
  }
}

function instanceHint({ namespaceURI, localName, prefix }: Name): string | undefined {
  if (namespaceURI === XML_NAMESPACE) return 'The xml: attributes too are allowed only where the schema declares them.';
  if (namespaceURI === XSI_NAMESPACE) {
    const meant = nearest(localName, INSTANCE_ATTRIBUTES);
    return meant && `Did you mean "${prefix}:${meant}"?`;
  }
  const isInstance = INSTANCE_ATTRIBUTES.includes(localName) && (prefix === 'xsi' || localName !== 'type');
  return isInstance ? `For xsi:${localName}, declare xmlns:xsi="${XSI_NAMESPACE}" and use that prefix.` : undefined;
}

function defaultName({ name, scope }: Frame, declaration: AttributeDeclaration): Name {
  const written = declaration.namespace && (qualifiedName(declaration, scope.bind('', '')) ?? 'default:');
  return name.table.intern(declaration.namespace, declaration.name, written.split(':')[0]);
}
