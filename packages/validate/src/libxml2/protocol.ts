// The messages between the engine and its child process.

export interface SchemaFiles {
  language: 'xsd' | 'relaxng';
  /** The main one first. They refer to each other by `schemaFileName`. */
  files: Uint8Array[];
}

export const schemaFileName = (index: number): string => `${index}.xylem-schema`;

export interface Request {
  /** In the first request to a process. */
  schema?: SchemaFiles;
  /** A transcript. Without one, the schema is only compiled. */
  document?: Uint8Array;
}

export interface Finding {
  message: string;
  code: number;
  domain: number;
  level: number;
  file?: string;
  /** The number of the element in document order, from 0. */
  element?: number;
}

export interface Reply {
  valid: boolean;
  findings: Finding[];
  /** Why there is no verdict. */
  failure?: string;
  /** libxmljs2 could not be loaded. */
  isMissing?: boolean;
}

/** From libxml2's xmlErrorDomain. */
export const Libxml2Domain = { schemaParser: 16, relaxngParser: 18 } as const;
