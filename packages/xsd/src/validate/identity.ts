// key, unique and keyref.
import { detach, type StartTag } from '@xylem/base';
import type { ConstraintPath, IdentityConstraint, NameTest, TypedValue } from '../model/components.js';
import { keyOf } from '../values/checker.js';
import { quote } from '../wording.js';
import type { AttributeChecker } from './attributes.js';
import type { Frame, Place } from './frame.js';
import { KeyTables, type Scope } from './key-tables.js';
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

function reachOf({ selector, fields }: IdentityConstraint): number {
  let reach = 0;
  for (const { paths } of [selector, ...fields]) {
    for (const { descendant, steps } of paths) reach = Math.max(reach, descendant ? Infinity : steps.length);
  }
  return reach;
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
  /** How many levels the paths of the constraints so far can span. */
  private reach = 0;

  constructor(
    private readonly reporter: Reporter,
    private readonly attributes: AttributeChecker,
  ) {
    this.tables = new KeyTables(reporter, this.scopes);
  }

  get isActive(): boolean {
    return this.scopes.length > 0;
  }

  /** Gives true if the element's value is needed at its end. */
  start(frame: Frame, tag: StartTag): boolean {
    const { scopes, targets, fields } = this;
    // What a wildcard skips has no types, and takes no part.
    if (!frame.plan.type) return false;
    const constraints = frame.declaration?.identityConstraints;
    if (constraints?.length) {
      this.tables.open(frame, constraints);
      for (const constraint of constraints) this.reach = Math.max(this.reach, reachOf(constraint));
    }
    const lowest = frame.depth - this.reach;
    for (let i = firstFrom(scopes, lowest); i < scopes.length; i++) {
      const scope = scopes[i];
      for (const path of scope.constraint.selector.paths) {
        if (!leadsTo(path, scope.frame.depth, frame)) continue;
        targets.push({ scope, frame, values: [], isSpoilt: false, place: undefined });
        break;
      }
    }
    const before = fields.length;
    for (let i = firstFrom(targets, lowest); i < targets.length; i++) {
      const target = targets[i];
      const count = target.scope.constraint.fields.length;
      for (let field = 0; field < count; field++) this.matchField(target, field, frame, tag);
    }
    return fields.length > before;
  }

  /** `value` is null for a nil element, and nothing for one that is invalid or has no simple type. */
  end(frame: Frame, value: TypedValue | null | undefined): void {
    const { scopes, targets, fields } = this;
    while (fields.length > 0 && fields[fields.length - 1].frame === frame) {
      this.endField(fields.pop() as FieldElement, value);
    }
    const first = firstFrom(targets, frame.depth);
    if (first < targets.length) for (const target of targets.splice(first)) this.endTarget(target);
    if (scopes[scopes.length - 1].frame === frame || this.tables.isPropagating) this.tables.close(frame);
  }

  private matchField(target: Target, field: number, frame: Frame, tag: StartTag): void {
    let tests: NameTest[] | undefined;
    let isField = false;
    for (const path of target.scope.constraint.fields[field].paths) {
      if (!leadsTo(path, target.frame.depth, frame)) continue;
      if (path.attribute) tests = tests ? [...tests, path.attribute] : [path.attribute];
      else isField = true;
    }
    if (isField) this.fields.push({ target, field, frame });
    if (!tests) return;
    const wanted = (namespace: string, name: string): boolean => tests.some((test) => passes(test, namespace, name));
    for (const { value, declaration, index } of this.attributes.assess(frame, tag, wanted)) {
      if (!declaration) continue;
      if (!value) target.isSpoilt = true;
      else this.setField(target, field, value, frame);
      if (index >= 0 && target.scope.constraint.referencedKey) target.place = attributeValuePlace(frame, tag, index);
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
      if (constraint.referencedKey) target.place = frame.place();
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
      const place = (length === 1 && target.place) || frame.place();
      scope.references ??= [];
      scope.references.push({ key, text: detach(describeValues(values)), place });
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
      const fields = constraint.fields.map(({ xpath }) => xpath).join(', ');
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
