// Content that the schema leaves open: what wildcards let in, and elements of xs:anyType.
import type { EventContext, NamespaceScope, StartTag, TextEvent } from '@xylem/base';
import type { Type } from '@xylem/xsd';
import { ObjectBuilder } from '../objects/builder.js';
import { type Convention, resolveConvention } from '../objects/convention.js';
import { type Fields, isFields } from '../values.js';
import { isAnyType, TEXT } from './layout.js';

export function openConvention(): Convention {
  return resolveConvention({ keepOrder: 'interleaved', arrays: 'repeated' });
}

/** Converts as without a schema, and declares on the result the outer namespaces that it uses. */
export class UntypedReader {
  depth = 0;
  key = '';
  private readonly builder = new ObjectBuilder(openConvention(), {});
  private readonly prefixes = new Set<string>();
  private scope!: NamespaceScope;
  private usualNamespace = '';

  startDocument(context: EventContext): void {
    this.builder.startDocument(context);
  }

  /** Names without a prefix are in `usualNamespace`, unless the result says otherwise. */
  start(tag: StartTag, type: Type | undefined, usualNamespace: string, hasTypedName: boolean): void {
    this.scope = tag.namespaces;
    this.usualNamespace = usualNamespace;
    this.prefixes.clear();
    this.startElement(tag, type, hasTypedName);
  }

  startElement(tag: StartTag, type: Type | undefined, hasTypedName = false): void {
    this.depth++;
    if (!hasTypedName) this.prefixes.add(tag.name.prefix);
    for (let i = 0; i < tag.attributeCount; i++) {
      const { prefix, localName } = tag.attributeName(i);
      if (prefix !== '') this.prefixes.add(prefix);
      if (prefix !== '' && localName === 'type') this.prefixes.add('');
      this.notePrefix(tag.attributeValue(i));
    }
    this.builder.startElement(tag);
    if (type?.kind === 'complex' && type.content === 'mixed' && !isAnyType(type)) this.builder.keepSpace();
  }

  text(text: TextEvent): void {
    if (!text.isWhitespace) this.notePrefix(text.value);
    this.builder.text(text);
  }

  /** The value, once the top element has ended. */
  endElement(): unknown {
    this.builder.endElement();
    if (--this.depth > 0) return undefined;
    let { value } = this.builder;
    this.key = this.builder.key;
    if (isFields(value) && value['@xmlns'] === this.usualNamespace) {
      const { '@xmlns': _, ...rest } = value;
      value = Object.keys(rest).some((key) => key !== TEXT) ? rest : (rest[TEXT] ?? '');
    }
    const declarations: Fields = {};
    for (const prefix of this.prefixes) {
      const uri = this.scope.lookup(prefix);
      if (uri === undefined || prefix === 'xml' || (prefix === '' && uri === this.usualNamespace)) continue;
      declarations[prefix ? `@xmlns:${prefix}` : '@xmlns'] = uri;
    }
    if (Object.keys(declarations).length === 0) return value;
    return { ...declarations, ...(isFields(value) ? value : value === '' ? {} : { [TEXT]: value }) };
  }

  /** A value may be a QName. */
  private notePrefix(value: string): void {
    const prefix = /^\s*([^\s:]+):/.exec(value)?.[1];
    if (prefix && this.scope.lookup(prefix)) this.prefixes.add(prefix);
  }
}
