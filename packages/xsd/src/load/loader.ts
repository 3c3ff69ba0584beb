// Follows include, import, redefine and override from the given documents to all that make up the schema.
import { type Diagnostic, type Position, resolveUrl, XML_NAMESPACE, XmlError, XSI_NAMESPACE } from '@xylem/base';
import type { XsdVersion } from '@xylem/datatypes';
import { tooComplex } from '../limits.js';
import { describeNamespace } from '../wording.js';
import { type Examination, examine } from './examine.js';
import { Grammar } from './grammar.js';
import type { SchemaFile, SchemaInput, SchemaReader } from './reader.js';
import { errorAt, findAttribute, positionOf, type SchemaNode, tagOf } from './schema-node.js';

/** A schema document in one role: a chameleon has one for each namespace that includes it. */
export interface SchemaDocument {
  readonly root: SchemaNode;
  readonly url: string | undefined;
  readonly targetNamespace: string;
  /** It has no target namespace of its own, and takes that of the document that includes it. */
  readonly isChameleon: boolean;
  readonly imports: Set<string>;
  /** What replaces its top-level components, by `overrideKey`. */
  readonly overrides: ReadonlyMap<string, Override>;
  /** The documents that it includes, redefines or overrides. */
  readonly parts: SchemaDocument[];
  /** The given or imported document through which it was first reached. */
  readonly origin: SchemaFile;
}

export interface Override {
  readonly node: SchemaNode;
  readonly from: SchemaDocument;
}

export interface Redefinition {
  readonly node: SchemaNode;
  readonly from: SchemaDocument;
  readonly target: SchemaDocument;
}

export function overrideKey({ name, attributes }: SchemaNode): string {
  return `${name} ${attributes.name}`;
}

type Overrides = SchemaDocument['overrides'];
const NO_OVERRIDES: Overrides = new Map();
const DIRECTIVES = ['include', 'import', 'redefine', 'override'];
const MAX_ROLES = 1000;

export class Loader {
  readonly documents: SchemaDocument[] = [];
  /** Each after those that it builds on. */
  readonly redefinitions: Redefinition[] = [];
  readonly problems: Diagnostic[] = [];
  /** By namespace, why a document for it was not read. */
  readonly unloaded = new Map<string, Diagnostic>();
  readonly imported = new Set<SchemaFile>();
  wants11 = false;
  usesXPath = false;
  hasConstraints = false;
  readonly #grammar = new Grammar();
  readonly #examined = new Map<SchemaFile, Examination>();
  readonly #roles = new Map<SchemaFile, SchemaDocument[]>();
  readonly #unlocated = new Map<string, Position>();
  readonly #failedImports = new Map<string, XmlError>();

  constructor(
    private readonly reader: SchemaReader,
    readonly version: XsdVersion,
  ) {}

  async load(inputs: readonly SchemaInput[]): Promise<void> {
    for (const input of inputs) {
      const file = await this.reader.input(input);
      // A list of all the files in a folder also names those that are overridden, which must not come in twice.
      const isReached = this.#roles.get(file)?.some((role) => !role.isChameleon);
      if (!isReached) await this.#enterOwn(file);
    }
    // Imports without a location come last, since another document may bring their namespace.
    for (const [namespace, at] of this.#unlocated) {
      if (this.#has(namespace) || namespace === '' || namespace === XSI_NAMESPACE) continue;
      const isXml = namespace === XML_NAMESPACE;
      const file = await (isXml ? this.reader.xmlNamespace() : this.reader.reference({ href: '', namespace }, at));
      if (!(file instanceof XmlError) && this.#ownNamespace(file) === namespace) await this.#enterOwn(file);
    }
    for (const [namespace, error] of this.#failedImports)
      if (!this.#has(namespace)) this.#noteUnloaded(namespace, error);
  }

  #has(namespace: string): boolean {
    return this.documents.some(({ targetNamespace }) => targetNamespace === namespace);
  }

  #examine(file: SchemaFile): SchemaNode | undefined {
    let examination = this.#examined.get(file);
    if (!examination) {
      examination = examine(file.root, this.#grammar, this.version);
      this.#examined.set(file, examination);
      for (const problem of examination.problems) this.problems.push(problem);
      this.wants11 ||= examination.wants11;
      if (examination.usesXml) this.#unlocated.set(XML_NAMESPACE, {});
      this.hasConstraints ||= examination.hasConstraints;
      this.usesXPath ||= examination.usesXPath;
      if (examination.root?.attributes.targetNamespace === '') {
        const hint = 'For no namespace, leave the attribute out.';
        this.#error(
          examination.root,
          'sch-props-correct.1',
          'targetNamespace cannot be empty',
          'targetNamespace',
          hint,
        );
      }
    }
    return examination.root;
  }

  #ownNamespace(file: SchemaFile): string {
    return this.#examine(file)?.attributes.targetNamespace ?? '';
  }

  #error(node: SchemaNode, code: string, message: string, attribute?: string, hint?: string): void {
    this.problems.push(errorAt(positionOf(node.source, attribute), code, message, hint));
  }

  #enterOwn(file: SchemaFile): Promise<SchemaDocument | undefined> {
    return this.#enter(file, this.#ownNamespace(file), NO_OVERRIDES, file);
  }

  async #enter(
    file: SchemaFile,
    targetNamespace: string,
    overrides: Overrides,
    origin: SchemaFile,
  ): Promise<SchemaDocument | undefined> {
    const root = this.#examine(file);
    if (!root) return undefined;
    const roles = this.#roles.get(file) ?? [];
    const known = roles.find((role) => role.targetNamespace === targetNamespace && isSame(role.overrides, overrides));
    if (known) return known;
    if (roles.length >= MAX_ROLES) {
      const message = `This document is included or overridden in more than ${MAX_ROLES} different ways`;
      throw tooComplex(message, positionOf(root.source));
    }
    const isChameleon = this.#ownNamespace(file) !== targetNamespace;
    const url = baseOf(root, file.url);
    const imports = new Set<string>();
    const document: SchemaDocument = { root, url, targetNamespace, isChameleon, imports, overrides, parts: [], origin };
    this.#roles.set(file, [...roles, document]);
    this.documents.push(document);
    for (const node of root.children.filter(({ name }) => DIRECTIVES.includes(name))) {
      await (node.name === 'import' ? this.#import(node, document) : this.#include(node, document));
    }
    return document;
  }

  async #read(node: SchemaNode, from: SchemaDocument, namespace?: string): Promise<SchemaFile | XmlError> {
    const base = baseOf(node, from.url);
    const href = node.attributes.schemaLocation || (base ?? '');
    return this.reader.reference({ href, base, namespace }, positionOf(node.source, 'schemaLocation'));
  }

  /** The specification lets a document be absent. It becomes an error once something of its namespace is missed. */
  #noteUnloaded(namespace: string, error: XmlError): void {
    if (!this.unloaded.has(namespace)) this.unloaded.set(namespace, error.diagnostics[0]);
    this.problems.push({ ...error.diagnostics[0], severity: 'warning' });
  }

  async #import(node: SchemaNode, from: SchemaDocument): Promise<void> {
    const { namespace = '', schemaLocation } = node.attributes;
    from.imports.add(namespace);
    if (node.attributes.namespace === '') {
      const hint = 'For no namespace, leave the attribute out.';
      this.#error(node, 'src-import.1', 'The namespace of an import cannot be empty', 'namespace', hint);
    } else if (namespace === (from.root.attributes.targetNamespace ?? '') && !node.damaged) {
      const message = `A schema for ${describeNamespace(namespace)} cannot import the same`;
      const hint = 'Use <include> for another document of the same namespace.';
      this.#error(node, namespace ? 'src-import.1.1' : 'src-import.1.2', message, 'namespace', hint);
      return;
    }
    const isBuiltIn = namespace === XML_NAMESPACE || namespace === XSI_NAMESPACE;
    const isFetched =
      schemaLocation &&
      (!isBuiltIn || (namespace === XML_NAMESPACE && !/^https?:\/\/www\.w3\.org\//.test(schemaLocation)));
    const file = isFetched ? await this.#read(node, from, namespace || undefined) : undefined;
    if (file === undefined || file instanceof XmlError) {
      if (!file || isBuiltIn) this.#unlocated.set(namespace, positionOf(node.source));
      else if (!this.#failedImports.has(namespace)) this.#failedImports.set(namespace, file);
      return;
    }
    this.imported.add(file);
    const found = this.#ownNamespace(file);
    if (found !== namespace && this.#examine(file)) {
      const message = `"${schemaLocation}" is imported for ${describeNamespace(namespace)}, but defines ${describeNamespace(found)}`;
      const hint = found === from.targetNamespace || found === '' ? 'Did you mean <include>?' : undefined;
      this.#error(node, 'src-import.3.1', message, 'schemaLocation', hint);
    }
    await this.#enterOwn(file);
  }

  async #include(node: SchemaNode, from: SchemaDocument): Promise<void> {
    const { targetNamespace } = from;
    const file = await this.#read(node, from);
    if (file instanceof XmlError) {
      this.#noteUnloaded(targetNamespace, file);
      if (node.name === 'redefine' && node.children.length > 0) this.problems.push(...file.diagnostics);
      return;
    }
    const found = this.#ownNamespace(file);
    if (found !== '' && found !== targetNamespace) {
      const message = `${tagOf(node)} brings in a schema for ${describeNamespace(found)}, but this one is for ${describeNamespace(targetNamespace)}`;
      const hint = `Use <import namespace="${found}"> for another namespace.`;
      this.#error(node, `src-${node.name}.2`, message, 'schemaLocation', hint);
      from.imports.add(found);
      await this.#enterOwn(file);
      return;
    }
    const overrides = node.name === 'redefine' ? NO_OVERRIDES : this.#overrides(node, from);
    const target = await this.#enter(file, targetNamespace, overrides, from.origin);
    if (!target) return;
    from.parts.push(target);
    if (node.name === 'redefine') this.redefinitions.push({ node, from, target });
  }

  /** An override reaches through the includes and overrides of its target, and wins over them. */
  #overrides(node: SchemaNode, from: SchemaDocument): Overrides {
    if (node.children.length === 0) return from.overrides;
    const own = new Map<string, Override>();
    for (const item of node.children) {
      const key = overrideKey(item);
      if (own.has(key))
        this.#error(item, 'sch-props-correct.2', `"${item.attributes.name}" is overridden twice`, 'name');
      own.set(key, { node: item, from });
    }
    return new Map([...own, ...from.overrides]);
  }
}

function isSame(a: Overrides, b: Overrides): boolean {
  return a.size === b.size && [...a].every(([key, { node }]) => b.get(key)?.node === node);
}

function baseOf(node: SchemaNode, outer: string | undefined): string | undefined {
  const base = findAttribute(node.source, 'xml:base');
  return base ? resolveUrl(base.value, outer) : outer;
}
