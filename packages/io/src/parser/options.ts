import type { Diagnostic, Dtd, Limits, NamespaceScope, NameTable, Resolver } from '@xylem/base';

export interface ParseOptions {
  /** The base for relative references, and the name in diagnostics. A URL source is its own. */
  baseUrl?: string | URL;
  /** The encoding of the bytes, whatever the XML declaration says. A byte order mark overrides it. */
  encoding?: string;
  /** Reads external DTDs and entities. Without one, nothing that the document names is read. */
  resolver?: Resolver;
  limits?: Partial<Limits>;
  /** Share one to compare names across documents, and to parse many small ones faster. */
  nameTable?: NameTable;
  signal?: AbortSignal;
  /** False reads XML without Namespaces: a colon is then an ordinary name character. */
  namespaceAware?: boolean;
  /** From `loadDtd`: takes the place of the external subset, whether or not the document has a DOCTYPE. */
  dtd?: Dtd;
  /** Share one across documents to parse each external DTD once. */
  dtdCache?: Map<string, unknown>;
  /**
   * What becomes of references to general entities. `expand` (the default) fails on an undeclared one.
   * `expand-declared` sends `skippedEntity` where XML makes that only a validity error. `keep` sends it for all.
   */
  entities?: 'expand' | 'expand-declared' | 'keep';
  /** Parses element content, with any number of top-level nodes, in this scope. */
  fragment?: NamespaceScope;
  /** Carries on after well-formedness errors, which go to `onDiagnostic`. Start and end events stay balanced. */
  recover?: boolean;
  /** Gets warnings, such as an external DTD that was not read, and errors when recovering. */
  onDiagnostic?(diagnostic: Diagnostic): void;
}
