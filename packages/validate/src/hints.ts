import {
  type EventContext,
  type EventSink,
  type Position,
  type ResourceRequest,
  type StartTag,
  XmlError,
  XSI_NAMESPACE,
} from '@xylem/base';
import { languageOfNamespace } from './language.js';
import type { SchemaLanguage } from './types.js';

/** A schema that a document names. */
export interface Hint {
  href: string;
  base: string | undefined;
  /** Set, if only to '', for a hint from an `xsi:` attribute. */
  namespace?: string;
  language?: SchemaLanguage;
  phase?: string;
  at: Position;
}

const LOCATIONS = ['schemaLocation', 'noNamespaceSchemaLocation'];

/** Gathers `xml-model` instructions and the root's `xsi:` locations. If there are any, it throws itself at the root. */
export class HintFinder implements EventSink {
  readonly hints: Hint[] = [];
  isPastProlog = false;
  #context!: EventContext;

  startDocument(context: EventContext): void {
    this.#context = context;
  }

  processingInstruction(target: string, data: string): void {
    if (target !== 'xml-model' || this.isPastProlog) return;
    const { file, line, column, baseUrl: base } = this.#context;
    const attributes = pseudoAttributes(data);
    const at = { file, line, column };
    // A model in a named group is an alternative, which applies only when that group is asked for.
    if (attributes.get('group')) return;
    const href = attributes.get('href');
    if (!href) throw badHint('The xml-model instruction has no href', at, 'Write <?xml-model href="schema.xsd"?>.');
    const isSchematron = languageOfNamespace(attributes.get('schematypens') ?? '') === 'schematron';
    const language = isSchematron ? 'schematron' : attributes.get('type') === 'application/xml-dtd' ? 'dtd' : undefined;
    this.hints.push({ href, base, language, phase: attributes.get('phase'), at });
  }

  startElement(tag: StartTag): void {
    if (this.isPastProlog) return;
    for (let i = 0; i < tag.attributeCount; i++) {
      if (tag.attributeName(i).namespaceURI !== XSI_NAMESPACE) continue;
      for (const hint of schemaLocations(tag, i, this.#context, true)) this.hints.push(hint);
    }
    if (this.hints.length > 0) throw this;
    refuseNearMiss(tag, this.#context);
    this.isPastProlog = true;
  }
}

/** A location that is misspelt, or in a misspelt namespace, must not let the document pass unchecked. */
function refuseNearMiss(tag: StartTag, { file }: EventContext): void {
  for (let i = 0; i < tag.attributeCount; i++) {
    const { namespaceURI, localName, qualifiedName } = tag.attributeName(i);
    if (!/XMLSchema-instance/i.test(namespaceURI) || tag.attributeValue(i).trim() === '') continue;
    const meant = LOCATIONS.find((name) => name.toLowerCase() === localName.toLowerCase());
    if (!meant) continue;
    const hint =
      meant === localName
        ? `Its namespace must be "${XSI_NAMESPACE}", not "${namespaceURI}".`
        : `Did you mean "${meant}"?`;
    const at = { file, line: tag.attributeLine(i), column: tag.attributeColumn(i) };
    throw badHint(`${qualifiedName} is not an attribute that names a schema`, at, hint);
  }
}

export function requestOf({ href, base, namespace, language }: Hint): ResourceRequest {
  return { kind: language === 'dtd' ? 'dtd' : 'schema', href, base, namespace: namespace || undefined };
}

/** The hints in an `xsi:` attribute. On the root, one that makes no sense would leave the document unchecked. */
export function schemaLocations(tag: StartTag, index: number, context: EventContext, isRoot: boolean): Hint[] {
  const { localName, qualifiedName } = tag.attributeName(index);
  if (!LOCATIONS.includes(localName)) return [];
  const { file, baseUrl: base } = context;
  const at = { file, line: tag.attributeLine(index), column: tag.attributeColumn(index) };
  const value = tag.attributeValue(index).trim();
  if (value === '') return [];
  if (localName === 'noNamespaceSchemaLocation') return [{ href: value, base, namespace: '', at }];
  const words = value.split(/[ \t\r\n]+/);
  if (isRoot && words.length % 2 === 1) {
    const hint = tag.name.namespaceURI
      ? `Write "${tag.name.namespaceURI} schema.xsd", with %20 for a space in the location.`
      : 'For a document in no namespace, use xsi:noNamespaceSchemaLocation.';
    throw badHint(`${qualifiedName} must hold pairs of a namespace and a location`, at, hint);
  }
  return Array.from({ length: words.length >> 1 }, (_, i) => ({
    href: words[2 * i + 1],
    base,
    namespace: words[2 * i],
    at,
  }));
}

function badHint(message: string, at: Position, hint: string): XmlError {
  return new XmlError('invalid', { code: 'bad-schema-hint', message, hint, ...at });
}

const PREDEFINED: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

function pseudoAttributes(data: string): Map<string, string> {
  const attributes = new Map<string, string>();
  for (const [, name, quoted] of data.matchAll(/\s*([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/gy)) {
    const value = quoted
      .slice(1, -1)
      .replace(/&(?:(amp|lt|gt|quot|apos)|#(\d+|x[\da-fA-F]+));/g, (all, entity, code) => {
        const point = Number(`0${code}`);
        return entity ? PREDEFINED[entity] : point <= 0x10ffff ? String.fromCodePoint(point) : all;
      });
    attributes.set(name, value);
  }
  return attributes;
}
