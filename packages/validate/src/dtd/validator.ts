import {
  type Doctype,
  type Dtd,
  type EventContext,
  type EventSink,
  type StartTag,
  type TextEvent,
  XmlError,
} from '@xylem/base';
import { Recovery } from '@xylem/xsd/content-model';
import type { Report } from '../checker.js';
import { pathOf, SiblingCounter } from '../element-path.js';
import { AttributeChecks, STANDALONE, STANDALONE_HINT } from './attributes.js';
import { missingChildren, nearMiss, unexpectedChild } from './content-messages.js';
import type { ElementType, Grammar, Grammars } from './grammar.js';
import { type Fault, type OpenElement, type Place, span } from './open-element.js';
import { didYouMean, list, quote, tag as show } from './wording.js';

export interface DtdValidatorOptions {
  /** For a document without a DOCTYPE. */
  dtd?: Dtd;
  /** Use `dtd` for one with a DOCTYPE too. */
  ignoresDoctype?: boolean;
  /** A document passes if nothing declares elements for it. */
  isOptional?: boolean;
  namespaceAware: boolean;
  onGrammar?(): void;
}

const ELEMENT_VALID = 'vc-element-valid';

/** Checks the validity constraints of XML 1.0 on one document's events. */
export class DtdValidator implements EventSink {
  #context!: EventContext;
  #doctype: Doctype | undefined;
  #grammar: Grammar | undefined;
  #attributes!: AttributeChecks;
  #open: OpenElement | undefined;
  #isStarted = false;
  #isStandalone = false;
  /** By name as written: the types that this document has used. */
  readonly #used = new Map<string, { type: ElementType; siblings: SiblingCounter }>();

  constructor(
    private readonly grammars: Grammars,
    private readonly report: Report,
    private readonly options: DtdValidatorOptions,
  ) {}

  readonly #fault: Fault = (code, message, at, hint) => {
    // A tree that was built by a program has no positions.
    const place = at.line ? at : { file: at.file, path: at.path };
    this.report({ severity: 'error', code, message, ...place, ...(hint && { hint }) });
  };

  startDocument(context: EventContext): void {
    this.#context = context;
    this.#isStandalone = context.declaration?.standalone === true;
  }

  doctype(doctype: Doctype): void {
    this.#doctype = doctype;
    const { unloaded } = doctype.dtd;
    if (this.options.ignoresDoctype) return;
    if (unloaded.length > 0) throw new XmlError('unavailable', unloaded);
    if (this.options.dtd && /<!(ELEMENT|ATTLIST|ENTITY\s+%)/.test(doctype.internalSubset ?? '')) {
      const { file, line, column } = doctype;
      const message = "The document's internal subset adds to the given DTD, or overrides parts of it";
      this.report({ severity: 'warning', code: 'internal-subset-changes-dtd', message, file, line, column });
    }
  }

  startElement(tag: StartTag): void {
    if (!this.#isStarted) this.#start(tag.name.qualifiedName);
    const grammar = this.#grammar;
    if (grammar === undefined) return;
    const name = tag.name.qualifiedName;
    const { type, siblings } = this.#used.get(name) ?? this.#use(name, grammar);
    const { content } = type;
    const parent = this.#open;
    const depth = parent === undefined ? 0 : parent.depth + 1;
    const { file, line, column } = this.#context;
    const element: OpenElement = {
      name,
      position: siblings.next(parent, depth),
      parent,
      depth,
      file,
      line,
      column,
      content,
      state: content?.start,
      recovery: undefined,
      previous: undefined,
      hasTextFault: false,
    };
    this.#open = element;
    const isPlaced = parent === undefined || this.#place(element, parent, grammar);
    if (content === undefined && isPlaced) {
      const hint = nearMiss(name, [...grammar.dtd.elements.keys()]);
      this.#fault(ELEMENT_VALID, `Element ${show(name)} is not declared`, startOf(element), hint);
    }
    if (tag.attributeCount > 0 || type.required.length > 0) this.#attributes.check(tag, type, element);
  }

  endElement(): void {
    const element = this.#open;
    if (element === undefined) return;
    this.#open = element.parent;
    const { state } = element;
    if (state === undefined || state.accepting || element.recovery?.mayEnd(state)) return;
    this.#fault(ELEMENT_VALID, missingChildren(element.name, state).message, startOf(element));
  }

  text(text: TextEvent): void {
    const element = this.#open;
    if (element?.state === undefined) {
      this.#checkEmpty('text');
    } else if (!text.isWhitespace || text.isCData || text.hasReferences) {
      this.#strayText(text, element);
    } else if (this.#isStandalone && element.content?.declaration.external && !element.hasTextFault) {
      element.hasTextFault = true;
      const message = `The document is standalone, but ${show(element.name)} holds white space that only an external declaration makes ignorable`;
      this.#fault(STANDALONE, message, startOf(element), STANDALONE_HINT);
    }
  }

  comment(): void {
    this.#checkEmpty('a comment');
  }

  processingInstruction(): void {
    this.#checkEmpty('a processing instruction');
  }

  startEntity(): void {
    this.#checkEmpty('an entity reference');
  }

  skippedEntity(name: string): void {
    const entities = (this.#doctype?.dtd ?? this.options.dtd)?.entities;
    // A reader may have been asked to keep references.
    if (entities?.has(name)) return;
    const hint = didYouMean(name, entities?.keys() ?? [], (match) => `&${match};`);
    this.#fault('vc-entity-declared', `The entity &${name}; is not declared`, this.#here(), hint);
  }

  endDocument(): void {
    if (this.#grammar) this.#attributes.checkReferences();
  }

  #start(root: string): void {
    this.#isStarted = true;
    const { options } = this;
    const doctype = this.#doctype;
    const dtd = options.ignoresDoctype ? options.dtd : (doctype?.dtd ?? options.dtd);
    if (options.isOptional && !dtd?.elements.size) return;
    const at = span(this.#context, root, 1, `/${root}`);
    if (dtd === undefined) {
      const hint = `Add <!DOCTYPE ${root} SYSTEM "…">, or give the DTD as a schema.`;
      this.#fault('no-doctype', 'The document has no DOCTYPE to be validated against', at, hint);
      return;
    }
    options.onGrammar?.();
    this.#grammar = this.grammars.of(dtd);
    this.#attributes = new AttributeChecks(dtd, this.#fault, this.#isStandalone, options.namespaceAware);
    for (const fault of this.#grammar.faults) this.report(fault);
    if (doctype && doctype.name !== root) {
      this.#fault(
        'vc-root-element-type',
        `The root element is ${show(root)}, but the DOCTYPE says ${show(doctype.name)}`,
        at,
      );
    }
  }

  #use(name: string, grammar: Grammar): { type: ElementType; siblings: SiblingCounter } {
    const used = { type: grammar.typeOf(name), siblings: new SiblingCounter() };
    this.#used.set(name, used);
    const { content } = used.type;
    if (content?.ambiguity) {
      const { file, line, column } = content.declaration;
      const message = `The content model of ${show(name)} is not deterministic: ${show(content.ambiguity)} can match in two places`;
      const hint = 'Xylem validates it as written, but other parsers may refuse it.';
      this.report({ severity: 'warning', code: 'nondeterministic-content-model', message, hint, file, line, column });
    }
    return used;
  }

  /** Moves the parent's content on. False if the child was reported. */
  #place(child: OpenElement, parent: OpenElement, grammar: Grammar): boolean {
    const { name } = child;
    const { state, content } = parent;
    if (state !== undefined) {
      const next = state.next(name) ?? parent.recovery?.excuse(state, name);
      if (next !== undefined) {
        parent.state = next;
        parent.previous = name;
        return true;
      }
    } else if (content === undefined || content.kind === 'any' || content.names.has(name)) {
      return true;
    }
    const { message, hint } = unexpectedChild(name, parent, grammar.dtd);
    this.#fault(ELEMENT_VALID, message, startOf(child), hint);
    if (state === undefined) {
      parent.hasTextFault = true;
    } else {
      parent.recovery ??= new Recovery();
      parent.state = parent.recovery.skip(state, name);
    }
    return false;
  }

  #checkEmpty(what: string): void {
    const element = this.#open;
    if (element?.content?.kind !== 'empty' || element.hasTextFault) return;
    element.hasTextFault = true;
    const hint = `Write <${element.name}/>; not even white space is allowed.`;
    this.#fault(
      ELEMENT_VALID,
      `Element ${show(element.name)} is declared EMPTY, but holds ${what}`,
      startOf(element),
      hint,
    );
  }

  #strayText(text: TextEvent, element: OpenElement): void {
    if (element.hasTextFault) return;
    element.hasTextFault = true;
    const children = list([...(element.content?.names ?? [])].map(show), 'and');
    const what = text.isCData
      ? 'A CDATA section'
      : text.isWhitespace
        ? 'A character reference'
        : `The text ${quote(text.value.trim())}`;
    const at = this.#here();
    // Point at the text itself, not at the indentation before it.
    const lines = (/^[ \t\n]*/.exec(this.#context.markup()) as string[])[0].split('\n');
    if (at.line && at.column) {
      at.line += lines.length - 1;
      at.column = (lines.length > 1 ? 1 : at.column) + (lines.at(-1) as string).length;
    }
    this.#fault(ELEMENT_VALID, `${what} is not allowed in ${show(element.name)}, which holds only ${children}`, at);
  }

  #here(): Place {
    const { file, line, column, endLine, endColumn } = this.#context;
    return { file, line, column, endLine, endColumn, path: this.#open && pathOf(this.#open) };
  }
}

function startOf(element: OpenElement): Place {
  return span(element, element.name, 1, pathOf(element));
}
