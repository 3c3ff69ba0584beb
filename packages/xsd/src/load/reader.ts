import {
  type Diagnostic,
  displayName,
  type Limits,
  NameTable,
  type Position,
  type Replayable,
  type Resolver,
  type Resource,
  type ResourceRequest,
  requireResource,
  resolveUrl,
  type Source,
  XmlError,
} from '@xylem/base';
import { parseAsync, withLocalFiles } from '@xylem/io';
import { type SourceElement, SourceTreeBuilder } from './source-tree.js';
import { XML_NAMESPACE_SCHEMA } from './xml-namespace.js';

/** A schema document that the resolver is to read, such as one that `xsi:schemaLocation` names. */
export interface SchemaReference {
  href: string;
  /** The URL that `href` is relative to. */
  base?: string;
  /** The target namespace that it should have, which a catalog may map. */
  namespace?: string;
  /** Where the reference stands, for the error if it cannot be read. */
  at?: Position;
}

/** A schema document: any source, a DOM document or `schema` element, a resource already read, or a reference. */
export type SchemaInput = Source | Replayable | Resource | SchemaReference;

export interface ReadOptions {
  /** Reads what schemas include and import; catalogs come in through it. */
  resolver?: Resolver;
  /**
   * Whether a schema may read local files that the resolver does not supply; by default it may. Turn this off for
   * schemas that a document names or contains, which are as untrusted as the document.
   */
  localFiles?: boolean;
  /** The base for references, and the name in diagnostics, of a schema given as text, bytes or a stream. */
  baseUrl?: string | URL;
  /** Whether the model keeps the text of annotations; by default it does. Large schemas load faster without. */
  documentation?: boolean;
  limits?: Partial<Limits>;
  signal?: AbortSignal;
}

export interface SchemaFile {
  readonly root: SourceElement;
  readonly url: string | undefined;
}

/** The DTD for schemas adds nothing that matters, and w3.org answers slowly or not at all. */
const DTD_FOR_SCHEMAS = /^-\/\/W3C\/\/DTD (XMLSCHEMA|XSD)/i;

/** Reads each schema document once. */
export class SchemaReader {
  readonly #options: ReadOptions;
  readonly #resolver: Resolver | undefined;
  readonly #nameTable = new NameTable();
  readonly #byUrl = new Map<string, SchemaFile>();
  readonly #byRequest = new Map<string, Promise<SchemaFile | XmlError>>();
  readonly #byInput = new Map<SchemaInput, SchemaFile>();

  constructor(options: ReadOptions) {
    this.#options = options;
    this.#resolver = options.localFiles === false ? options.resolver : withLocalFiles(options.resolver);
  }

  async input(input: SchemaInput): Promise<SchemaFile> {
    const file = this.#byInput.get(input) ?? (await this.#readInput(input));
    this.#byInput.set(input, file);
    return file;
  }

  /** The document that a schema refers to, or the error that says why it is not available. */
  reference(request: Omit<ResourceRequest, 'kind'>, at: Position): Promise<SchemaFile | XmlError> {
    const key = `${request.href && resolveUrl(request.href, request.base)} ${request.namespace}`;
    let file = this.#byRequest.get(key);
    if (!file) {
      file = requireResource(this.#resolver, { kind: 'schema', ...request }, at).then(
        (resource) => this.#resource(resource),
        (error: XmlError) => error,
      );
      this.#byRequest.set(key, file);
    }
    return file;
  }

  xmlNamespace(): Promise<SchemaFile> {
    return this.#resource({ url: 'xylem:xml.xsd', content: XML_NAMESPACE_SCHEMA });
  }

  async #readInput(input: SchemaInput): Promise<SchemaFile> {
    if (typeof input !== 'object' || input === null || 'replay' in input)
      return this.#parse(input, this.#options.baseUrl);
    if (input instanceof URL) {
      // Through the resolver where it can, which gives a file the same identity as when another schema refers to it.
      const file = await this.reference({ href: input.href }, {});
      if (!(file instanceof XmlError)) return file;
      return this.#byUrl.get(input.href) ?? this.#remember(input.href, await this.#parse(input, undefined));
    }
    if ('content' in input) return this.#resource(input);
    if (!('href' in input)) return this.#parse(input, this.#options.baseUrl);
    const { at = {}, ...request } = input;
    const file = await this.reference(request, at);
    if (file instanceof XmlError) throw file;
    return file;
  }

  async #resource({ url, content }: Resource): Promise<SchemaFile> {
    return this.#byUrl.get(url) ?? this.#remember(url, await this.#parse(content, url));
  }

  #remember(url: string, file: SchemaFile): SchemaFile {
    this.#byUrl.set(url, file);
    return file;
  }

  async #parse(source: Source | Replayable, baseUrl: string | URL | undefined): Promise<SchemaFile> {
    const { limits, signal } = this.#options;
    const builder = new SourceTreeBuilder(this.#options.documentation !== false);
    const resolver: Resolver = {
      resolve: (request) =>
        DTD_FOR_SCHEMAS.test(request.publicId ?? '') ? undefined : this.#resolver?.resolve(request),
    };
    try {
      await parseAsync(source, builder, { baseUrl, resolver, limits, signal, nameTable: this.#nameTable });
    } catch (error) {
      if (!(error instanceof XmlError) || error.kind === 'unavailable' || error.kind === 'failure') throw error;
      // A broken schema is no fault of a document.
      throw new XmlError('failure', error.diagnostics, { cause: error });
    }
    if (builder.root) return { root: builder.root, url: builder.baseUrl ?? baseUrl?.toString() };
    const file = baseUrl === undefined ? undefined : displayName(baseUrl);
    const problem: Diagnostic = {
      severity: 'error',
      code: 's4s-elt-schema-ns',
      message: 'The schema has no element',
      file,
    };
    throw new XmlError('failure', [problem]);
  }
}
