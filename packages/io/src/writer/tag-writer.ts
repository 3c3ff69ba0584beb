import { detach, isQName, type StartTag, XMLNS_NAMESPACE } from '@xylem/base';
import { Bindings, checkBinding } from './bindings.js';
import { cannotWrite, checkLiteral, escapeAttribute, IN_ATTRIBUTE } from './escape.js';
import type { MarkupBuffer } from './markup-buffer.js';

/** A name that was checked and encoded once. */
export interface CheckedName {
  readonly qualifiedName: string;
  readonly prefix: string;
  readonly localName: string;
  /** The prefix that an attribute of this name declares, if it is `xmlns` or `xmlns:…`. */
  readonly declares: string | undefined;
  readonly bytes: Uint8Array;
  /** The serial number of the last tag that had an attribute of this name. */
  usedOn: number;
}

const MAX_CACHED_NAMES = 10_000;

/** Writes one start tag at a time, up to its closing bracket, and keeps names and namespaces well-formed. */
export class TagWriter {
  readonly bindings = new Bindings();
  /** Whether the tag has `xml:space="preserve"`. */
  preservesSpace = false;
  readonly #out: MarkupBuffer;
  readonly #names = new Map<string, CheckedName>();
  #serial = 0;
  #depth = 0;
  #element!: CheckedName;
  #namespaceURI: string | undefined;
  /** The prefixed attributes, and the namespaces that were asked for. */
  #prefixed: { name: CheckedName; namespaceURI: string | undefined }[] = [];
  /** The source of a copy was read without namespaces: its elements have none, whatever its attributes declare. */
  #sourceIsUnaware = false;

  constructor(out: MarkupBuffer) {
    this.#out = out;
  }

  name(qualifiedName: string): CheckedName {
    return this.#names.get(qualifiedName) ?? this.#check(qualifiedName);
  }

  /** Throws what `open` would, before anything is written. */
  checkElement(name: CheckedName, namespaceURI: string | undefined): void {
    if (name.prefix === 'xmlns') throw cannotWrite('bad-name', 'An element cannot have the prefix "xmlns"');
    if (namespaceURI !== undefined && this.bindings.lookup(name.prefix) !== namespaceURI) {
      checkBinding(name.prefix, namespaceURI, '1.0');
      escapeAttribute(namespaceURI, this.#out.repertoire);
    }
  }

  open(name: CheckedName, namespaceURI: string | undefined, depth: number): void {
    if (this.#names.size > MAX_CACHED_NAMES) this.#names.clear();
    if (this.#prefixed.length > 0) this.#prefixed = [];
    this.#serial++;
    this.#depth = depth;
    this.#element = name;
    this.#namespaceURI = undefined;
    this.preservesSpace = false;
    this.#out.byte(0x3c);
    this.#out.bytes(name.bytes);
    if (namespaceURI !== undefined) this.require(name.prefix, namespaceURI);
    this.#namespaceURI = namespaceURI;
  }

  /** Declares a prefix unless it is so bound already. */
  require(prefix: string, uri: string): void {
    if (this.bindings.lookup(prefix) !== uri) this.declare(prefix, uri);
  }

  declare(prefix: string, uri: string): void {
    const name = this.name(prefix ? `xmlns:${prefix}` : 'xmlns');
    const isSame = (this.bindings.lookup(prefix) ?? '') === uri;
    if (isSame && name.usedOn === this.#serial) return;
    checkBinding(prefix, uri, this.#out.repertoire.version);
    if (!isSame && this.#isFixed(prefix)) {
      const tag = `<${this.#element.qualifiedName}>`;
      const current = this.bindings.lookup(prefix);
      throw cannotWrite('bad-namespace', `${name.qualifiedName} cannot be both "${current}" and "${uri}" on ${tag}`);
    }
    this.#write(name, uri);
    this.bindings.bind(prefix, uri, this.#depth);
  }

  attribute(given: CheckedName, value: string, namespaceURI: string | undefined): void {
    if (given.declares !== undefined) {
      this.declare(given.declares, value);
    } else if (given.prefix === '' && !namespaceURI) {
      this.#write(given, value);
    } else {
      const name = namespaceURI === undefined ? given : this.#qualify(given, namespaceURI);
      this.#write(name, value);
      this.#prefixed.push({ name, namespaceURI });
      if (name.qualifiedName === 'xml:space') this.preservesSpace = value === 'preserve';
    }
  }

  /** Copies the attributes in their order, then declares what the names need. `isTop` brings the whole scope along. */
  copy(tag: StartTag, isTop: boolean): void {
    const count = tag.attributeCount;
    let deferred: number[] | undefined;
    if (isTop) this.#sourceIsUnaware = false;
    for (let i = 0; i < count; i++) {
      const { qualifiedName, prefix, namespaceURI } = tag.attributeName(i);
      this.#sourceIsUnaware ||= namespaceURI === '' && qualifiedName === 'xmlns';
      const isReady =
        namespaceURI === '' ||
        namespaceURI === XMLNS_NAMESPACE ||
        (prefix !== '' && tag.namespaces.lookup(prefix) === namespaceURI);
      if (isReady) {
        this.attribute(this.name(qualifiedName), tag.attributeValue(i), undefined);
      } else {
        deferred ??= [];
        deferred.push(i);
      }
    }
    const { prefix, namespaceURI } = tag.name;
    if (namespaceURI !== '' || !this.#sourceIsUnaware) this.require(prefix, namespaceURI);
    this.#namespaceURI = namespaceURI;
    for (const attribute of this.#prefixed) {
      const uri = tag.namespaces.lookup(attribute.name.prefix);
      if (uri !== undefined) this.require(attribute.name.prefix, uri);
      attribute.namespaceURI = uri;
    }
    if (isTop) {
      // Values such as xsi:type="p:T" use prefixes that no name does.
      for (const [other, uri] of [...tag.namespaces.bindings()].reverse()) {
        if (!this.#isFixed(other)) this.require(other, uri);
      }
    }
    for (const i of deferred ?? []) {
      const name = tag.attributeName(i);
      this.attribute(this.name(name.qualifiedName), tag.attributeValue(i), name.namespaceURI);
    }
  }

  /** The checks that wait for the last attribute, since a prefix may be declared after its use. */
  finish(): void {
    if (this.#element.prefix !== '') this.#resolve(this.#element);
    if (this.#prefixed.length === 1) this.#resolve(this.#prefixed[0].name);
    if (this.#prefixed.length <= 1) return;
    const seen = new Set<string>();
    for (const { name } of this.#prefixed) {
      const key = `${name.localName} ${this.#resolve(name)}`;
      if (seen.has(key)) throw this.#duplicate(name);
      seen.add(key);
    }
  }

  #resolve({ prefix, qualifiedName }: CheckedName): string {
    const uri = this.bindings.lookup(prefix);
    if (uri !== undefined) return uri;
    throw cannotWrite(
      'undeclared-prefix',
      `The prefix of "${qualifiedName}" is not declared`,
      `Pass the namespace along with the name, or call writeNamespace('${prefix}', uri).`,
    );
  }

  /** Whether the tag already relies on what the prefix means. */
  #isFixed(prefix: string): boolean {
    return (
      this.bindings.isDeclaredAt(prefix, this.#depth) ||
      (this.#element.prefix === prefix && this.#namespaceURI !== undefined) ||
      this.#prefixed.some(({ name, namespaceURI }) => name.prefix === prefix && namespaceURI !== undefined)
    );
  }

  /** The name with a prefix that is bound to the namespace: its own, unless the tag needs that for another. */
  #qualify(name: CheckedName, uri: string): CheckedName {
    const { bindings } = this;
    if (name.prefix !== '') {
      const current = bindings.lookup(name.prefix);
      if (current === uri) return name;
      checkBinding(name.prefix, uri, '1.0');
      const isTaken =
        this.#isFixed(name.prefix) ||
        (current !== undefined &&
          (this.#element.prefix === name.prefix || this.#prefixed.some((used) => used.name.prefix === name.prefix)));
      if (!isTaken) {
        this.declare(name.prefix, uri);
        return name;
      }
    }
    const prefix = bindings.choosePrefix(uri);
    this.require(prefix, uri);
    return this.name(`${prefix}:${name.localName}`);
  }

  #write(name: CheckedName, value: string): void {
    if (name.usedOn === this.#serial) throw this.#duplicate(name);
    const out = this.#out;
    const start = out.length;
    out.byte(0x20);
    out.bytes(name.bytes);
    out.byte(0x3d);
    out.byte(0x22);
    try {
      out.value(value, IN_ATTRIBUTE);
    } catch (error) {
      out.length = start;
      throw error;
    }
    out.byte(0x22);
    name.usedOn = this.#serial;
  }

  #duplicate({ qualifiedName }: CheckedName): Error {
    const message = `The attribute "${qualifiedName}" is already on <${this.#element.qualifiedName}>`;
    return cannotWrite('duplicate-attribute', message);
  }

  #check(given: string): CheckedName {
    if (typeof given !== 'string' || !isQName(given)) {
      throw cannotWrite('bad-name', `${JSON.stringify(given)} is not a valid XML name`);
    }
    const qualifiedName = detach(checkLiteral(given, 'a name', this.#out.repertoire));
    const colon = qualifiedName.indexOf(':');
    const prefix = colon < 0 ? '' : qualifiedName.slice(0, colon);
    const localName = qualifiedName.slice(colon + 1);
    const declares = prefix === 'xmlns' ? localName : qualifiedName === 'xmlns' ? '' : undefined;
    const bytes = new TextEncoder().encode(qualifiedName);
    const name = { qualifiedName, prefix, localName, declares, bytes, usedOn: 0 };
    this.#names.set(qualifiedName, name);
    return name;
  }
}
