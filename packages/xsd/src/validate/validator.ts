import {
  type Doctype,
  type EventContext,
  type Limits,
  type Name,
  type NameTable,
  resolveLimits,
  type StartTag,
  type TextEvent,
} from '@xylem/base';
import type { ElementDeclaration, Type, TypedValue } from '../model/components.js';
import type { NameKey } from '../model/keys.js';
import { AssertionChecker } from './assertions.js';
import { AttributeChecker } from './attributes.js';
import { abstractElement, incomplete, undeclaredInWildcard, undeclaredRoot } from './child-problems.js';
import { checkLocalType, type Match, matchRefused, requireLoaded } from './children.js';
import { TextChecker } from './content.js';
import { CurrentElement } from './element-info.js';
import { Frame } from './frame.js';
import { abstractType, findInstanceAttribute, instanceType, isNil, selectAlternative } from './governing-type.js';
import { IdentityChecker } from './identity.js';
import { Ids } from './ids.js';
import { COLLECT_TEXT, IGNORE_TEXT, NO_TEXT, ONLY_WHITESPACE, type Plan } from './plan.js';
import { Reporter } from './reporter.js';
import type { Tables } from './tables.js';
import type { TypedSink, ValidatorOptions, XsdValidator } from './types.js';

/**
 * The event sink. An ordinary element takes the short way through each method: one step of its parent's automaton, its
 * attributes and its value. All else is in the methods for special elements.
 */
export class Validator implements XsdValidator {
  private readonly reporter: Reporter;
  private readonly ids: Ids;
  private readonly attributes: AttributeChecker;
  private readonly content: TextChecker;
  private readonly assertions: AssertionChecker | undefined;
  private readonly info: CurrentElement;
  private readonly next: TypedSink | undefined;
  private readonly limits: Readonly<Limits> | undefined;
  private readonly document = new Frame(undefined, 0);
  private frame = this.document;
  private identity: IdentityChecker | undefined = undefined;
  /** Every element needs to be looked at by an identity constraint, an assertion or a type alternative. */
  private isWatched = false;
  private context = undefined as unknown as EventContext;
  private nameTable: NameTable | undefined = undefined;
  private keys: (NameKey | undefined)[] = [];

  /** `rootPath` is the path of the top element, where that is part of a larger tree. */
  constructor(
    private readonly tables: Tables,
    private readonly options: ValidatorOptions,
    private readonly rootPath?: string,
  ) {
    const { schema } = tables;
    this.reporter = new Reporter(options.onDiagnostic);
    this.ids = new Ids(this.reporter, schema.version === '1.1');
    this.attributes = new AttributeChecker(schema, this.reporter, this.ids);
    this.content = new TextChecker(this.reporter, this.ids, schema.version === '1.1');
    this.assertions = schema.xpath && new AssertionChecker(schema.xpath, this.reporter, this.attributes);
    this.info = new CurrentElement(this.attributes);
    this.next = options.next;
    this.limits = options.limits && resolveLimits(options.limits);
    this.document.plan = tables.skip;
  }

  get valid(): boolean {
    return this.reporter.errorCount === 0;
  }

  get errorCount(): number {
    return this.reporter.errorCount;
  }

  startDocument(context: EventContext): void {
    this.context = this.content.context = context;
    this.nameTable = context.nameTable;
    this.keys = this.tables.keysOf(context.nameTable);
    this.frame = this.document;
    this.identity = undefined;
    this.isWatched = false;
    this.reporter.errorCount = 0;
    this.reporter.limits = this.limits ?? context.limits;
    this.ids.reset();
    this.ids.dtd = undefined;
    this.content.clear();
    this.assertions?.reset(context);
    this.next?.startDocument?.(context);
  }

  startElement(tag: StartTag): void {
    const { context, attributes } = this;
    const parent = this.frame;
    const frame = parent.open(tag.name);
    this.frame = frame;
    frame.scope = tag.namespaces;
    frame.file = context.file;
    frame.line = context.line;
    frame.column = context.column;

    let isOrdinary = !this.isWatched && parent.textMode !== COLLECT_TEXT;
    const count = tag.attributeCount;
    for (let i = 0; i < count; i++) {
      const key = this.keyOf(tag.attributeName(i));
      attributes.keys[i] = key;
      if (key.isInstance) isOrdinary = false;
    }
    const key = this.keyOf(tag.name);
    const state = parent.state?.next(key);
    if (state !== undefined) parent.state = state;
    const leaf = state?.leaf;
    if (isOrdinary && leaf !== undefined && leaf.kind === 'element' && leaf.key === key && !leaf.isSpecial) {
      frame.declaration = leaf;
      this.begin(frame, tag, leaf.plan as Plan);
    } else {
      this.startSpecial(frame, tag, key, leaf);
    }
    this.next?.startElement?.(tag, this.info.of(frame, tag));
  }

  text(event: TextEvent): void {
    const { frame } = this;
    const mode = frame.textMode;
    if (mode === ONLY_WHITESPACE) {
      if (!event.isWhitespace) this.content.refuse(frame, event);
    } else if (mode === COLLECT_TEXT) {
      this.content.collect(frame, event);
    } else if (mode === NO_TEXT) {
      this.content.refuse(frame, event);
    }
    if (this.isWatched) this.assertions?.text(frame, event);
    this.next?.text?.(event);
  }

  endElement(name: Name): void {
    const { frame, content } = this;
    const { state } = frame;
    if (frame.extras !== undefined || this.isWatched || (state !== undefined && !state.accepting)) {
      this.endSpecial(frame);
    } else if (frame.textMode === COLLECT_TEXT) {
      if (content.long === undefined && frame.plan.checker?.accepts(content.text, frame.scope)) content.text = '';
      else content.finish(frame);
    }
    this.frame = frame.parent as Frame;
    if (frame.depth === 1) this.ids.finish();
    this.next?.endElement?.(name, this.info.of(frame, undefined));
  }

  doctype(doctype: Doctype): void {
    this.ids.dtd = doctype.dtd;
    this.next?.doctype?.(doctype);
  }
  comment(text: string): void {
    this.next?.comment?.(text);
  }
  processingInstruction(target: string, data: string): void {
    this.next?.processingInstruction?.(target, data);
  }
  startEntity(name: string): void {
    this.next?.startEntity?.(name);
  }
  endEntity(name: string): void {
    this.next?.endEntity?.(name);
  }
  skippedEntity(name: string, inAttribute: boolean): void {
    const { file, line, column } = this.context;
    const message = `The entity &${name}; was not expanded, so what it stands for cannot be validated`;
    this.reporter.error({ file, line, column, step: this.frame.path() }, () => ({
      code: 'entity-not-expanded',
      message,
    }));
    this.next?.skippedEntity?.(name, inAttribute);
  }
  endDocument(): void {
    this.next?.endDocument?.();
  }

  private keyOf(name: Name): NameKey {
    const { keys } = this;
    return (
      (name.table === this.nameTable && name.id < keys.length ? keys[name.id] : undefined) ?? this.tables.keyOf(name)
    );
  }

  private begin(frame: Frame, tag: StartTag, plan: Plan): void {
    frame.plan = plan;
    frame.state = plan.start;
    frame.textMode = plan.textMode;
    if ((tag.attributeCount > 0 || plan.requiredCount > 0) && plan.type !== undefined)
      this.attributes.check(frame, tag);
  }

  private startSpecial(frame: Frame, tag: StartTag, key: NameKey, leaf: Match | undefined): void {
    const { tables, reporter } = this;
    const parent = frame.parent as Frame;
    const errors = reporter.errorCount;
    // The text of a parent that turns out to have children is no value.
    if (parent.textMode === COLLECT_TEXT) this.content.abandon(parent);
    if (frame.depth === 1 && this.rootPath) frame.step = { parent: undefined, text: this.rootPath.slice(1) };
    const match = frame.depth === 1 ? undefined : (leaf ?? matchRefused(tables, reporter, frame, parent, key));
    const wildcard = typeof match === 'object' && match.kind === 'any' ? match : undefined;
    const root = frame.depth === 1 ? this.options.root : undefined;
    const isSkipped = match === 'skip' || wildcard?.processContents === 'skip';
    let declaration = isSkipped || root ? undefined : key.element;
    if (root?.kind === 'element') declaration = root;
    if (typeof match === 'object' && match.kind === 'element' && !key.element?.standsFor.includes(match))
      declaration = match;
    frame.declaration = declaration;
    if (declaration && !declaration.plan) tables.prepare(declaration);

    const isStrict = frame.depth === 1 || wildcard?.processContents === 'strict';
    const given = root?.kind === 'element' ? undefined : root;
    const type = isSkipped ? undefined : this.governingType(frame, tag, given, isStrict);
    const plan =
      declaration && declaration.type === type ? (declaration.plan as Plan) : type ? tables.planOf(type) : tables.skip;
    this.begin(frame, tag, plan);
    if (wildcard && tables.schema.version === '1.1') checkLocalType(reporter, frame, key, wildcard);
    if (plan.isSpecial) {
      frame.extra();
      this.attributes.noteDefaults(frame, tag);
    }
    if (declaration?.valueConstraint) this.collectValue(frame, declaration);
    this.watch(frame, tag, errors);
    const nil = tag.attributeCount > 0 && type ? findInstanceAttribute(tag, 'nil') : -1;
    if (nil >= 0 && isNil(reporter, frame, tag, nil)) {
      frame.extra().nil = true;
      frame.state = undefined;
      frame.textMode = declaration?.nillable ? NO_TEXT : IGNORE_TEXT;
    }
  }

  /** Nothing where an error leaves the element with no type that it could usefully be checked against. */
  private governingType(frame: Frame, tag: StartTag, given: Type | undefined, isStrict: boolean): Type | undefined {
    const { reporter } = this;
    const { schema } = this.tables;
    const { declaration } = frame;
    if (declaration?.abstract) reporter.error(frame.place(), () => abstractElement(frame, declaration));
    const declared = declaration?.alternatives.length
      ? selectAlternative(this.context, frame, tag, declaration)
      : (declaration?.type ?? given);
    const index = tag.attributeCount > 0 ? findInstanceAttribute(tag, 'type') : -1;
    const type = index < 0 ? declared : instanceType(schema, reporter, frame, tag, index, declared);
    if (!type && index >= 0) return schema.anyType;
    if (!type) {
      if (schema.unloaded.size > 0) requireLoaded(schema, tag.name.namespaceURI);
      const describe = frame.depth === 1 ? undeclaredRoot : undeclaredInWildcard;
      if (isStrict) reporter.error(frame.place(), () => describe(frame, schema.elements));
      return frame.depth === 1 ? undefined : schema.anyType;
    }
    if (type.kind === 'simple' || !type.abstract) return type;
    if (!declaration?.abstract) reporter.error(frame.place(), () => abstractType(frame, type));
    return schema.anyType;
  }

  private collectValue(frame: Frame, declaration: ElementDeclaration): void {
    frame.extra();
    if (frame.textMode === IGNORE_TEXT) frame.textMode = COLLECT_TEXT;
    else if (frame.textMode !== COLLECT_TEXT && declaration.valueConstraint?.kind === 'fixed') {
      const message = `<${frame.name.qualifiedName}> has a fixed value, which its type cannot hold`;
      this.reporter.error(frame.place(), () => ({ code: 'cvc-elt.5.1.1', message }));
    }
  }

  private watch(frame: Frame, tag: StartTag, errors: number): void {
    if (frame.declaration?.identityConstraints.length)
      this.identity ??= new IdentityChecker(this.reporter, this.attributes);
    const isField = this.identity?.start(frame, tag);
    const isHeld = this.assertions?.start(frame, tag, errors);
    if ((isField || isHeld) && frame.plan.checker) {
      frame.extra().wantsValue = true;
      frame.textMode = COLLECT_TEXT;
    }
    this.isWatched = this.identity?.needsAll === true || this.assertions?.isActive === true;
  }

  private endSpecial(frame: Frame): void {
    const { state, extras } = frame;
    if (state && !state.accepting && !extras?.recovery?.mayEnd(state)) {
      this.reporter.error(frame.place(), () => incomplete(frame, state));
    }
    let value: TypedValue | undefined;
    if (frame.textMode === COLLECT_TEXT) value = this.content.finish(frame);
    this.assertions?.end(frame, value);
    this.identity?.end(frame, extras?.nil ? null : value);
    this.isWatched = this.identity?.needsAll === true || this.assertions?.isActive === true;
  }
}
