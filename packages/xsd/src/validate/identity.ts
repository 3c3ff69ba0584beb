// key, unique and keyref.
import { detach, type StartTag } from '@xylem/base';
import type { ConstraintPath, IdentityConstraint, NameTest, TypedValue } from '../model/components.js';
import { keyOf } from '../values/checker.js';
import { quote } from '../wording.js';
import type { AttributeChecker } from './attributes.js';
import type { Frame, Place } from './frame.js';
import { describeFields, KeyTables, type Scope } from './key-tables.js';
import { tagOf } from './naming.js';
import { describePacked, LargeMap, packPlace } from './place-table.js';
import { attributeValuePlace, type Reporter } from './reporter.js';

/** An element that a selector picked, while it is open. */
interface Target {
  readonly scope: Scope;
  readonly frame: Frame;
  /** By field: its value, or null for a node without one, or nothing yet. */
  readonly values: (TypedValue | null | undefined)[];
  /** An error was reported for one of its fields. */
  isSpoilt: boolean;
  /** The value of its only field, which is where an error is then best shown. */
  place: Place | undefined;
}

/** An open element that is a field. */
interface FieldElement {
  readonly target: Target;
  readonly field: number;
  readonly frame: Frame;
}

/** A small integer, unlike `Infinity`. */
const UNLIMITED = 2 ** 29;

function passes(test: NameTest, namespace: string, name: string): boolean {
  return (
    (test.name === undefined || test.name === name) && (test.namespace === undefined || test.namespace === namespace)
  );
}

/** Whether the element steps of a path lead from the element at depth `from` to `frame`. */
function leadsTo({ steps, descendant }: ConstraintPath, from: number, frame: Frame): boolean {
  const slack = frame.depth - from - steps.length;
  if (slack < 0 || (slack > 0 && !descendant)) return false;
  let at = frame;
  for (let i = steps.length - 1; i >= 0; i--, at = at.parent as Frame) {
    if (!passes(steps[i], at.name.namespaceURI, at.name.localName)) return false;
  }
  return true;
}

function selects(
  paths: readonly ConstraintPath[],
  from: number,
  frame: Frame,
  namespace: string,
  name: string,
): boolean {
  for (let i = 0; i < paths.length; i++) {
    const { attribute } = paths[i];
    if (attribute && passes(attribute, namespace, name) && leadsTo(paths[i], from, frame)) return true;
  }
  return false;
}

/** Whether a value is all of a reference whose key has not come yet, so that its place may be needed for an error. */
function isOpenReference({ scope, values }: Target, value: TypedValue): boolean {
  if (!scope.constraint.referencedKey || values.length > 1) return false;
  return scope.partner?.keys?.get(keyOf(value)) === undefined;
}

/** The index of the first of a stack's entries whose element is at a depth or below. */
function firstFrom(stack: readonly { readonly frame: Frame }[], depth: number): number {
  let index = stack.length;
  while (index > 0 && stack[index - 1].frame.depth >= depth) index--;
  return index;
}

export class IdentityChecker {
  private readonly scopes: Scope[] = [];
  private readonly targets: Target[] = [];
  private readonly fields: FieldElement[] = [];
  private readonly tables: KeyTables;
  /** How many levels the selectors and the fields of the constraints so far can span. */
  private selectorReach = 0;
  private fieldReach = 0;
  /** The depth of the outermost open constraint that has a path without a final name. */
  private namelessDepth = 0;

  constructor(
    private readonly reporter: Reporter,
    private readonly attributes: AttributeChecker,
  ) {
    this.tables = new KeyTables(reporter, this.scopes);
  }

  /** An open constraint can pick elements of any name, so that all must be shown to `start`, not just those it names. */
  get needsAll(): boolean {
    return this.namelessDepth > 0;
  }

  /** Gives true if the element's value is needed. It gets `extras` if `end` has something to do. */
  start(frame: Frame, tag: StartTag): boolean {
    const { scopes, targets, fields } = this;
    // What a wildcard skips has no types, and takes no part.
    if (!frame.plan.type) return false;
    const constraints = frame.declaration?.identityConstraints;
    if (constraints?.length) this.open(frame, constraints);
    for (let i = firstFrom(scopes, frame.depth - this.selectorReach); i < scopes.length; i++) {
      const scope = scopes[i];
      const { paths } = scope.constraint.selector;
      let isSelected = false;
      for (let j = 0; j < paths.length && !isSelected; j++) isSelected = leadsTo(paths[j], scope.frame.depth, frame);
      if (!isSelected) continue;
      targets.push({
        scope,
        frame,
        values: new Array(scope.constraint.fields.length),
        isSpoilt: false,
        place: undefined,
      });
      frame.extra();
    }
    const before = fields.length;
    for (let i = firstFrom(targets, frame.depth - this.fieldReach); i < targets.length; i++) {
      const count = targets[i].values.length;
      for (let field = 0; field < count; field++) this.matchField(targets[i], field, frame, tag);
    }
    if (fields.length === before) return false;
    frame.extra();
    return true;
  }

  /** `value` is null for a nil element, and nothing for one that is invalid or has no simple type. */
  end(frame: Frame, value: TypedValue | null | undefined): void {
    const { scopes, targets, fields } = this;
    if (scopes.length === 0) return;
    while (fields.length > 0 && fields[fields.length - 1].frame === frame) {
      this.endField(fields.pop() as FieldElement, value);
    }
    const first = firstFrom(targets, frame.depth);
    for (let i = first; i < targets.length; i++) this.endTarget(targets[i]);
    while (targets.length > first) targets.pop();
    if (scopes[scopes.length - 1].frame === frame || this.tables.isPropagating) this.tables.close(frame);
    if (this.namelessDepth === frame.depth) this.namelessDepth = 0;
  }

  private open(frame: Frame, constraints: readonly IdentityConstraint[]): void {
    this.tables.open(frame, constraints);
    frame.extra();
    for (const { selector, fields } of constraints) {
      for (const { paths } of [selector, ...fields]) {
        for (const { descendant, steps } of paths) {
          const reach = descendant ? UNLIMITED : steps.length;
          if (paths === selector.paths) this.selectorReach = Math.max(this.selectorReach, reach);
          else this.fieldReach = Math.max(this.fieldReach, reach);
          const isNameless = steps.length > 0 ? steps[steps.length - 1].name === undefined : descendant;
          if (isNameless) this.namelessDepth ||= frame.depth;
        }
      }
    }
  }

  private matchField(target: Target, field: number, frame: Frame, tag: StartTag): void {
    const { paths } = target.scope.constraint.fields[field];
    const from = target.frame.depth;
    let isField = false;
    let hasAttributes = false;
    for (let i = 0; i < paths.length; i++) {
      if (!leadsTo(paths[i], from, frame)) continue;
      if (paths[i].attribute) hasAttributes = true;
      else isField = true;
    }
    if (isField) this.fields.push({ target, field, frame });
    if (!hasAttributes) return;
    const { plan } = frame;
    for (let i = 0; i < tag.attributeCount; i++) {
      const { namespaceURI, localName } = tag.attributeName(i);
      const declaration =
        selects(paths, from, frame, namespaceURI, localName) && plan.attributeDeclaration(this.attributes.keys[i]);
      if (!declaration) continue;
      const value = declaration.type.checker.parse(tag.attributeValue(i), frame.scope);
      if (value) this.setField(target, field, value, frame);
      else target.isSpoilt = true;
      if (value && isOpenReference(target, value)) target.place = attributeValuePlace(frame, tag, i);
    }
    if (plan.defaulted.length === 0) return;
    for (const { declaration, valueConstraint } of this.attributes.defaults(frame, tag)) {
      if (!valueConstraint || !selects(paths, from, frame, declaration.namespace, declaration.name)) continue;
      this.setField(
        target,
        field,
        declaration.type.checker.valueOf(valueConstraint.text, valueConstraint.namespaces),
        frame,
      );
    }
  }

  private endField({ target, field, frame }: FieldElement, value: TypedValue | null | undefined): void {
    const { constraint } = target.scope;
    if (!frame.plan.checker) {
      this.fieldError(target, field, frame, '3', `selects ${tagOf(frame)}, which has no simple value`);
    } else if (constraint.kind === 'key' && frame.declaration?.nillable) {
      this.fieldError(target, field, frame, '4.2.3', `selects ${tagOf(frame)}, which is nillable`);
    } else if (value === undefined) {
      target.isSpoilt = true;
    } else {
      this.setField(target, field, value, frame);
      if (value && isOpenReference(target, value)) target.place = frame.place();
    }
  }

  private setField(target: Target, field: number, value: TypedValue | null, frame: Frame): void {
    if (target.values[field] === undefined) target.values[field] = value;
    else this.fieldError(target, field, frame, '3', `has more than one value in ${tagOf(target.frame)}`);
  }

  private fieldError(target: Target, field: number, frame: Frame, clause: string, what: string): void {
    if (target.isSpoilt) return;
    target.isSpoilt = true;
    const { constraint } = target.scope;
    const message = `The field ${constraint.fields[field].xpath} of ${describe(constraint)} ${what}`;
    this.reporter.error(frame.place(), () => ({ code: `cvc-identity-constraint.${clause}`, message }));
  }

  private endTarget(target: Target): void {
    const { scope, frame, values } = target;
    const { constraint } = scope;
    const { length } = constraint.fields;
    let key = '';
    for (let field = 0; field < length && !target.isSpoilt; field++) {
      const value = values[field];
      if (value) key = field === 0 ? keyOf(value) : `${key}\uffff${keyOf(value)}`;
      else if (constraint.kind === 'key')
        this.fieldError(target, field, frame, '4.2.1', `has no value in ${tagOf(frame)}`);
      else return;
    }
    if (target.isSpoilt) return;
    if (constraint.referencedKey) {
      // A reference whose key has come already need not be kept.
      if (scope.partner?.keys?.get(key) !== undefined) return;
      const place = target.place ?? frame.place();
      scope.references ??= [];
      scope.references.push({ key: detach(key), text: detach(describeValues(values)), place });
      return;
    }
    scope.keys ??= new LargeMap();
    const first = scope.keys.get(key);
    if (first === undefined) {
      scope.keys.set(key, packPlace(frame.line, frame.column));
      return;
    }
    this.reporter.error(frame.place(), () => {
      const where = describePacked(first, frame);
      const fields = describeFields(constraint);
      return {
        code: `cvc-identity-constraint.${constraint.kind === 'key' ? '4.2.2' : '4.1'}`,
        message: `${tagOf(frame)} repeats ${describeValues(values)} as ${fields}, which ${describe(constraint)} forbids within ${tagOf(scope.frame)}`,
        hint: where && `It is first used ${where}.`,
      };
    });
  }
}

function describe({ kind, name }: IdentityConstraint): string {
  return `the ${kind === 'unique' ? 'unique constraint' : kind} "${name}"`;
}

function describeValues(values: Target['values']): string {
  return values.map((value) => quote(value?.text ?? '')).join(', ');
}
