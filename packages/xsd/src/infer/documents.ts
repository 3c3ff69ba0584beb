import { XML_NAMESPACE, XSD_NAMESPACE } from '@xylem/base';
import { XmlWriter } from '@xylem/io';
import type { Component } from './components.js';

export interface InferredSchema {
  /** The name under which the other documents import this one. */
  fileName: string;
  /** '' for no namespace. */
  targetNamespace: string;
  text: string;
}

/** Writes the components as schema documents that import each other. */
export class Documents {
  readonly #components: Map<string, Component[]>;
  readonly #samplePrefixes: Map<string, string>;
  readonly #prefixes = new Map([
    [XSD_NAMESPACE, 'xs'],
    [XML_NAMESPACE, 'xml'],
    ['', ''],
  ]);
  /** In lower case. */
  readonly #taken = new Set(['no-namespace', 'xs', 'xml']);
  /** The next number to try after each wanted prefix. */
  readonly #numbers = new Map<string, number>();

  constructor(components: Map<string, Component[]>, samplePrefixes: Map<string, string>) {
    this.#components = components;
    this.#samplePrefixes = samplePrefixes;
  }

  write(fileName: string): InferredSchema[] {
    const namespaces = [...this.#components.keys()];
    const [main] = namespaces;
    const stem = fileName.replace(/\.xsd$/i, '');
    const files = new Map(namespaces.map((uri) => [uri, `${stem}-${this.#prefix(uri) || 'no-namespace'}.xsd`]));
    files.set(main, fileName);
    const ranks = new Map(namespaces.map((uri, rank) => [uri, rank]));
    return namespaces.map((targetNamespace) => {
      const components = this.#components.get(targetNamespace) ?? [];
      // The first document imports all, so that it alone can be given to a validator.
      const used = new Set(targetNamespace === main ? namespaces : []);
      for (const component of components) addNamespaces(component, used);
      const imports = [...used]
        .filter((uri) => uri !== targetNamespace && ranks.has(uri))
        .sort((a, b) => (ranks.get(a) as number) - (ranks.get(b) as number))
        .map((uri): Component => {
          const schemaLocation = encodeURIComponent(files.get(uri) as string);
          return ['import', { namespace: uri || undefined, schemaLocation }];
        });
      const writer = new XmlWriter({ indent: 2 }).writeDeclaration().writeStartElement('xs:schema', XSD_NAMESPACE);
      for (const uri of used) if (uri !== '' && uri !== XML_NAMESPACE) writer.writeNamespace(this.#prefix(uri), uri);
      if (targetNamespace) {
        writer.writeAttribute('targetNamespace', targetNamespace).writeAttribute('elementFormDefault', 'qualified');
      }
      for (const component of [...imports, ...components]) this.#writeComponent(writer, component);
      return { fileName: files.get(targetNamespace) as string, targetNamespace, text: writer.toString() };
    });
  }

  /** Distinct even without regard to case, since prefixes also make file names. */
  #prefix(uri: string): string {
    let prefix = this.#prefixes.get(uri);
    if (prefix !== undefined) return prefix;
    const wanted = this.#samplePrefixes.get(uri) || (uri === this.#components.keys().next().value ? 'tns' : 'ns');
    let number = this.#numbers.get(wanted) ?? 2;
    for (prefix = wanted; this.#taken.has(prefix.toLowerCase()); number++) prefix = `${wanted}${number}`;
    this.#numbers.set(wanted, number);
    this.#taken.add(prefix.toLowerCase());
    this.#prefixes.set(uri, prefix);
    return prefix;
  }

  #writeComponent(writer: XmlWriter, [name, attributes, ...children]: Component): void {
    writer.writeStartElement(`xs:${name}`);
    for (const [key, value] of Object.entries(attributes)) {
      if (typeof value === 'string') {
        writer.writeAttribute(key, value);
      } else if (value) {
        const prefix = this.#prefix(value.namespaceURI);
        writer.writeAttribute(key, prefix ? `${prefix}:${value.localName}` : value.localName);
      }
    }
    for (const child of children) this.#writeComponent(writer, child);
    writer.writeEndElement();
  }
}

function addNamespaces([, attributes, ...children]: Component, used: Set<string>): void {
  for (const value of Object.values(attributes)) if (typeof value === 'object') used.add(value.namespaceURI);
  for (const child of children) addNamespaces(child, used);
}
