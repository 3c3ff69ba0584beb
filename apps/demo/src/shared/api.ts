// What the page and the server say to each other.
import type { NamedText } from './files.js';
import type { Problem } from './problems.js';

export const MAX_BODY_SIZE = 64 * 2 ** 20;

export interface TransformRequest {
  document: NamedText;
  /** The name of the one among `files` to run. */
  stylesheet: string;
  files: NamedText[];
  params: [name: string, value: string][];
}

export interface TransformOutput {
  /** Empty for the principal result. */
  href: string;
  method: string;
  /** The start of the text. */
  preview: string;
  isCut: boolean;
  /** All of it, in the encoding that the stylesheet asked for. */
  base64: string;
}

export interface TransformReply {
  outputs: TransformOutput[];
  /** Warnings, and each `xsl:message`. */
  problems: Problem[];
}

export interface DatabaseTable {
  name: string;
  /** Nothing for a view, which may take any time to count. */
  rows?: number;
}

export interface ExportRequest {
  /** Nothing for all tables. */
  table?: string;
  columnsAs: 'elements' | 'attributes';
  xsd: 'inline' | 'none';
  nest: boolean;
}

export interface EncodeRequest extends NamedText {
  encoding: string;
  bom: boolean;
}

/** Characters of a result that are shown. A download has them all. */
export const PREVIEW_LENGTH = 500_000;
