import { type AttributeDeclaration, type Dtd, detach, type StartTag } from '@xylem/base';
import { pathOf } from '../element-path.js';
import type { ElementType } from './grammar.js';
import { type Fault, type OpenElement, type Place, span } from './open-element.js';
import { syntaxFault, tokensOf } from './values.js';
import { didYouMean, list, quote, tag as show } from './wording.js';

export const STANDALONE = 'vc-standalone-document-declaration';
export const STANDALONE_HINT = 'Remove standalone="yes" from the XML declaration.';

interface Reference {
  element: OpenElement;
  attribute: string;
  range: Place;
}

/** Checks the attributes of one document, and keeps its IDs. */
export class AttributeChecks {
  /** The line of each ID. */
  readonly #ids = new Map<string, number>();
  /** References to IDs that have not been seen yet. */
  readonly #pending = new Map<string, Reference[]>();

  constructor(
    private readonly dtd: Dtd,
    private readonly fault: Fault,
    private readonly isStandalone: boolean,
    private readonly namespaceAware: boolean,
  ) {}

  check(tag: StartTag, type: ElementType, element: OpenElement): void {
    let required = 0;
    let misspelt: string[] | undefined;
    for (let i = 0; i < tag.attributeCount; i++) {
      const declaration = type.attributes.get(tag.attributeName(i).qualifiedName);
      if (declaration === undefined) {
        // The attributes of an undeclared element are not worth a message each.
        if (type.content) misspelt = [...(misspelt ?? []), ...this.#undeclared(tag, i, type, element)];
        continue;
      }
      if (declaration.mode === 'required') required++;
      if (this.isStandalone && declaration.external) this.#checkStandalone(tag, i, element);
      if (declaration.type !== 'CDATA' || declaration.mode === 'fixed') this.#checkValue(tag, i, declaration, element);
    }
    if (required === type.required.length) return;
    const present = namesOf(tag);
    const missing = type.required.map(({ name }) => name).filter((name) => !present.has(name));
    if (missing.every((name) => misspelt?.includes(name))) return;
    const what = `attribute${missing.length > 1 ? 's' : ''} ${list(missing.map(quote), 'and')}`;
    const at = span(element, element.name, 1, pathOf(element));
    this.fault('vc-required-attribute', `${show(element.name)} lacks the required ${what}`, at);
  }

  /** At the end of the document. */
  checkReferences(): void {
    // Each hint looks at every ID, so there are only so many.
    let hints = Math.ceil(200_000 / (this.#ids.size + 1));
    for (const [id, references] of this.#pending) {
      const hint = hints-- > 0 ? didYouMean(id, this.#ids.keys()) : undefined;
      for (const { element, attribute, range } of references) {
        const at = { file: element.file, ...range, path: `${pathOf(element)}/@${attribute}` };
        this.fault(
          'vc-idref',
          `Attribute "${attribute}" refers to the ID ${quote(id)}, which no element has`,
          at,
          hint,
        );
      }
    }
  }

  /** Returns the attribute that was probably meant, if there is one. */
  #undeclared(tag: StartTag, index: number, type: ElementType, element: OpenElement): string[] {
    const name = tag.attributeName(index).qualifiedName;
    const present = tag.attributeCount < 100 ? namesOf(tag) : undefined;
    const unused = [...type.attributes.keys()].filter((other) => !present?.has(other));
    let meant: string[] = [];
    let hint = didYouMean(name, unused, (match) => {
      meant = [match];
      return quote(match);
    });
    if (/^(xmlns(:|$)|xsi:|xml:)/.test(name))
      hint ??= 'A DTD knows nothing of namespaces, and must declare this attribute too.';
    else if (type.attributes.size === 0) hint ??= `${show(element.name)} has no attributes.`;
    else hint ??= `Its attributes are ${list([...type.attributes.keys()].map(quote), 'and')}.`;
    const message = `Attribute "${name}" is not declared for ${show(element.name)}`;
    this.fault('vc-attribute-value-type', message, nameAt(tag, index, element), hint);
    return meant;
  }

  #checkStandalone(tag: StartTag, index: number, element: OpenElement): void {
    if (tag.isSpecified(index) && !tag.wasCollapsed(index)) return;
    const what = tag.isSpecified(index) ? 'is normalised by' : 'takes its default from';
    const name = tag.attributeName(index).qualifiedName;
    const message = `The document is standalone, but attribute "${name}" ${what} an external declaration`;
    this.fault(STANDALONE, message, nameAt(tag, index, element), STANDALONE_HINT);
  }

  #checkValue(tag: StartTag, index: number, declaration: AttributeDeclaration, element: OpenElement): void {
    const { name, type, mode, defaultValue } = declaration;
    const refers = type === 'IDREF' || type === 'IDREFS';
    const namesEntity = type === 'ENTITY' || type === 'ENTITIES';
    // The form of a default was checked with its declaration.
    if (!tag.isSpecified(index) && !refers && !namesEntity && tag.attributeValue(index) === defaultValue) return;
    let value = tag.attributeValue(index);
    // Events from a tree, or from a parser that did not have this DTD, are not normalised for the type.
    if (type !== 'CDATA' && value.includes(' ')) value = value.split(' ').filter(Boolean).join(' ');
    const wrong = (code: string, reason: string, hint?: string): void => {
      const at = { file: element.file, ...tag.attributeValueRange(index), path: `${pathOf(element)}/@${name}` };
      this.fault(code, `The value ${quote(value)} of attribute "${name}" ${reason}`, at, hint);
    };
    if (mode === 'fixed' && value !== defaultValue) {
      wrong('vc-fixed-attribute-default', `is not allowed; it is fixed as ${JSON.stringify(defaultValue)}`);
      return;
    }
    const fault = syntaxFault(declaration, value);
    if (fault) wrong(fault.code, fault.reason, fault.hint);
    if (type !== 'ID' && (fault || (!refers && !namesEntity))) return;
    if (!fault && this.namespaceAware && value.includes(':')) {
      wrong('namespace-valid-name', `holds a colon, which Namespaces in XML forbids in the type ${type}`);
    }
    if (type === 'ID') {
      const first = this.#ids.get(value);
      if (first === undefined) this.#ids.set(detach(value), element.line);
      else if (!fault) wrong('vc-id', 'is not a unique ID', first ? `It was first used on line ${first}.` : undefined);
      this.#pending.delete(value);
      return;
    }
    for (const token of tokensOf(declaration, value)) {
      if (refers) {
        if (!this.#ids.has(token))
          this.#await(token, { element, attribute: name, range: tag.attributeValueRange(index) });
      } else if (this.dtd.entities.get(token)?.notation === undefined) {
        const unparsed = [...this.dtd.entities.values()]
          .filter((entity) => entity.notation)
          .map((entity) => entity.name);
        const hint = didYouMean(token, unparsed) ?? `Declare it as <!ENTITY ${token} SYSTEM "…" NDATA notation>.`;
        wrong(
          'vc-entity-name',
          `${token === value ? 'is' : `holds ${quote(token)}, which is`} not an unparsed entity`,
          hint,
        );
      }
    }
  }

  #await(id: string, reference: Reference): void {
    const references = this.#pending.get(id);
    if (references) references.push(reference);
    else this.#pending.set(detach(id), [reference]);
  }
}

function namesOf(tag: StartTag): Set<string> {
  return new Set(Array.from({ length: tag.attributeCount }, (_, i) => tag.attributeName(i).qualifiedName));
}

function nameAt(tag: StartTag, index: number, element: OpenElement): Place {
  const name = tag.attributeName(index).qualifiedName;
  const path = pathOf(element) + (/^xmlns(:|$)/.test(name) ? '' : `/@${name}`);
  if (!tag.isSpecified(index)) return span(element, element.name, 1, path);
  return span(
    { file: element.file, line: tag.attributeLine(index), column: tag.attributeColumn(index) },
    name,
    0,
    path,
  );
}
