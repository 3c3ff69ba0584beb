import { constants } from 'node:buffer';
import {
  type Doctype,
  type Dtd,
  type EventContext,
  type EventSink,
  type Name,
  NamespaceScope,
  resolveUrl,
  type StartTag,
  type TextEvent,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
  XmlError,
} from '@xylem/base';
import {
  COMMENT,
  END_ELEMENT,
  ID,
  PROCESSING_INSTRUCTION,
  START_ELEMENT,
  type Tape,
  type TapeName,
  TEXT,
} from './tape.js';

/** Strings are joined in batches so that they die young. */
const BATCH = 2048;

/** Records a document's events as the XPath data model sees them. */
export class TapeRecorder implements EventSink {
  #ops = new Int32Array(256);
  #length = 0;
  #characters = 0;
  #batch: string[] = [];
  readonly #batches: string[] = [];
  readonly #names: TapeName[] = [];
  readonly #indexes = new Map<Name | string, number>();
  readonly #scopes = [NamespaceScope.root];
  /** Where the latest text ended in `#ops`; text that starts there continues it. */
  #textEnd = -1;
  #dtd: Dtd | undefined;
  #url: string | undefined;

  startDocument(context: EventContext): void {
    this.#url = context.baseUrl;
  }

  doctype({ dtd }: Doctype): void {
    this.#dtd = dtd;
  }

  startElement(tag: StartTag): void {
    this.#push(START_ELEMENT, this.#index(tag.name));
    const countAt = this.#length;
    this.#push(0);
    let count = this.#declareNamespaces(tag.namespaces);
    const declarations = this.#dtd?.attributes.get(tag.name.qualifiedName);
    let ids: string[] | undefined;
    for (let i = 0; i < tag.attributeCount; i++) {
      const name = tag.attributeName(i);
      if (name.namespaceURI === XMLNS_NAMESPACE) continue;
      const value = tag.attributeValue(i);
      this.#push(this.#index(name), this.#string(value));
      count++;
      const isXmlId = name.namespaceURI === XML_NAMESPACE && name.localName === 'id';
      if (isXmlId || declarations?.get(name.qualifiedName)?.type === 'ID') ids = [...(ids ?? []), value.trim()];
    }
    this.#ops[countAt] = count;
    if (ids) for (const id of ids) this.#push(ID, this.#string(id));
  }

  endElement(): void {
    this.#scopes.pop();
    this.#push(END_ELEMENT);
  }

  text({ value }: TextEvent): void {
    if (value === '') return;
    if (this.#textEnd === this.#length) this.#ops[this.#length - 1] += this.#string(value);
    else this.#push(TEXT, this.#string(value));
    this.#textEnd = this.#length;
  }

  comment(text: string): void {
    this.#push(COMMENT, this.#string(text));
  }

  processingInstruction(target: string, data: string): void {
    this.#push(PROCESSING_INSTRUCTION, this.#string(target));
    this.#push(this.#string(data));
  }

  finish(): Tape {
    const unparsedEntities: Tape['unparsedEntities'] = new Map();
    for (const { name, notation, systemId = '', publicId = '', base } of this.#dtd?.entities.values() ?? []) {
      if (notation !== undefined) unparsedEntities.set(name, [resolveUrl(systemId, base), publicId]);
    }
    const text = [...this.#batches, ...this.#batch].join('');
    return { url: this.#url, ops: this.#ops.slice(0, this.#length), text, names: this.#names, unparsedEntities };
  }

  /** From the scope rather than the attributes, since a replayed element may inherit its bindings. */
  #declareNamespaces(scope: NamespaceScope): number {
    const outer = this.#scopes[this.#scopes.length - 1];
    this.#scopes.push(scope);
    if (scope === outer) return 0;
    const declared = new Map<string, string>();
    for (let inner: NamespaceScope = scope; inner !== outer && inner.parent; inner = inner.parent) {
      if (!declared.has(inner.prefix)) declared.set(inner.prefix, inner.uri);
    }
    for (const [prefix, uri] of [...declared].reverse()) this.#push(this.#index(prefix), this.#string(uri));
    return declared.size;
  }

  /** A string stands for the attribute that declares that prefix. */
  #index(name: Name | string): number {
    let index = this.#indexes.get(name);
    if (index === undefined) {
      index = this.#names.length;
      this.#indexes.set(name, index);
      const { qualifiedName, prefix, localName, namespaceURI } = typeof name === 'string' ? declaration(name) : name;
      this.#names.push({ qualifiedName, prefix, localName, namespaceURI });
    }
    return index;
  }

  #string(value: string): number {
    this.#characters += value.length;
    if (this.#characters > constants.MAX_STRING_LENGTH) {
      const hint = 'Split it into records and transform those.';
      throw new XmlError('failure', { code: 'out-of-memory', message: 'The document is too large for XSLT', hint });
    }
    if (this.#batch.push(value) === BATCH) {
      this.#batches.push(this.#batch.join(''));
      this.#batch = [];
    }
    return value.length;
  }

  #push(first: number, second?: number): void {
    if (this.#length + 2 > this.#ops.length) {
      const larger = new Int32Array(this.#ops.length * 2);
      larger.set(this.#ops);
      this.#ops = larger;
    }
    this.#ops[this.#length++] = first;
    if (second !== undefined) this.#ops[this.#length++] = second;
  }
}

function declaration(prefix: string): TapeName {
  return prefix
    ? { qualifiedName: `xmlns:${prefix}`, prefix: 'xmlns', localName: prefix, namespaceURI: XMLNS_NAMESPACE }
    : { qualifiedName: 'xmlns', prefix: '', localName: 'xmlns', namespaceURI: XMLNS_NAMESPACE };
}
