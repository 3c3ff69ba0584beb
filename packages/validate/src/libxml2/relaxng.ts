// libxml2 often blames an ancestor for a RELAX NG error, once for each alternative that it tried. This helps a little.
import { type EventContext, type EventSink, nearest, type StartTag } from '@xylem/base';
import { parse } from '@xylem/io';
import type { Finding } from './protocol.js';

/** XML_RELAXNG_ERR_ELEMNAME: "Expecting element a, got b". */
const OTHER_NAME_EXPECTED = 13;

export function withoutEchoes(findings: readonly Finding[]): Finding[] {
  const explained = new Set(findings.filter(({ code }) => code !== OTHER_NAME_EXPECTED).map(({ element }) => element));
  return findings.filter(({ code, element }) => code !== OTHER_NAME_EXPECTED || !explained.has(element));
}

const localPart = (name: string): string => name.slice(name.indexOf(':') + 1).trim();

/** The local names that a grammar's files give to elements and attributes. */
export function vocabularyOf(files: readonly Uint8Array[]): Set<string> {
  const names = new Set<string>();
  let isInName = false;
  const sink: EventSink = {
    startElement(tag) {
      const { localName } = tag.name;
      isInName = localName === 'name';
      if (localName !== 'element' && localName !== 'attribute') return;
      for (let i = 0; i < tag.attributeCount; i++) {
        if (tag.attributeName(i).qualifiedName !== 'name') continue;
        // Only attributes without a prefix are looked up, and xml:id must not pass for id.
        names.add(localName === 'element' ? localPart(tag.attributeValue(i)) : tag.attributeValue(i).trim());
      }
    },
    text(text) {
      if (isInName) names.add(localPart(text.value));
    },
  };
  for (const file of files) parse(file, sink);
  return names;
}

/** Finds the first name, in the root's namespace, that the grammar does not have: the likeliest cause of an error. */
export class UnknownName implements EventSink {
  hint: string | undefined;
  #context!: EventContext;
  #namespace: string | undefined;

  constructor(private readonly vocabulary: ReadonlySet<string>) {}

  startDocument(context: EventContext): void {
    this.#context = context;
  }

  startElement(tag: StartTag): void {
    this.#namespace ??= tag.name.namespaceURI;
    if (this.hint !== undefined || tag.name.namespaceURI !== this.#namespace) return;
    this.#check('element', tag.name.localName);
    for (let i = 0; i < tag.attributeCount; i++) {
      const { namespaceURI, localName } = tag.attributeName(i);
      if (namespaceURI === '') this.#check('attribute', localName);
    }
  }

  #check(kind: string, name: string): void {
    if (this.hint !== undefined || this.vocabulary.has(name)) return;
    const { line } = this.#context;
    const meant = nearest(name, this.vocabulary);
    this.hint = `The ${kind} "${name}"${line ? ` on line ${line}` : ''} is named nowhere in the grammar.${meant ? ` Did you mean "${meant}"?` : ''}`;
  }
}
