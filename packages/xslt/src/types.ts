import type { Diagnostic, Limits, Replayable, Resolver, Source } from '@xylem/base';
import type { Expression } from './params.js';

export interface CommonOptions {
  /** The base for the references in the text being read, and its name in diagnostics. A URL source is its own. */
  baseUrl?: string | URL;
  /** Overrides the encoding that the bytes declare. */
  encoding?: string;
  /** Asked first for all that is read. A transformation uses the stylesheet's unless it has its own. */
  resolver?: Resolver;
  limits?: Partial<Limits>;
  signal?: AbortSignal;
  /** Milliseconds that the engine may work before it is stopped, with the error `timeout`. */
  timeout?: number;
  /** Receives warnings. */
  onDiagnostic?(diagnostic: Diagnostic): void;
}

export interface CompileOptions extends CommonOptions {
  /** Where compiled stylesheets are kept; `false` keeps none. The default is `XYLEM_CACHE_DIR` or the user's cache. */
  cacheDir?: string | false;
  /**
   * Gives imports and XSLT's functions no file or network access, beyond what `resolver` supplies.
   * It is no sandbox: a stylesheet can still run JavaScript through saxon-js's extensions.
   */
  isolated?: boolean;
  /** Values for parameters declared `static="yes"`. Other names are ignored. */
  staticParams?: Readonly<Record<string, string | number | boolean | Expression>>;
  /** Called when the compiler starts, and then every second. Never called when the cache has the stylesheet. */
  onProgress?(progress: { modules: number; milliseconds: number }): void;
}

/** A string is untyped, so it converts to the declared type. A URL, bytes or a DOM node become a document. */
export type ParamValue =
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | Date
  | URL
  | Uint8Array
  | Replayable
  | Expression
  | readonly ParamValue[]
  | { readonly [key: string]: unknown };

export interface TransformOptions extends CommonOptions {
  /** By name: `name`, `prefix:name` with a prefix of the stylesheet's root element, or `Q{uri}name`. */
  params?: Readonly<Record<string, ParamValue>>;
  /** The template to call first. Without it or a source, that is `xsl:initial-template`. */
  initialTemplate?: string;
  initialMode?: string;
  /** How to read the source. The default is `xml`. */
  inputFormat?: 'xml' | 'json';
  /** Where the principal result will go, which result documents are relative to. The default is the working folder. */
  outputUrl?: string | URL;
  /** Receives each `xsl:message` as it is made. */
  onMessage?(text: string): void;
}

export interface Output {
  /** The serialized result. */
  output: string;
  /** The same in its encoding, ready to be written. */
  bytes: Uint8Array;
  encoding: string;
  /** `xml`, `html`, `xhtml`, `text`, `json` or `adaptive`. */
  method: string;
}

/** From `xsl:result-document` or `exsl:document`. It has not been written anywhere. */
export interface ResultDocument extends Output {
  url: string;
  /** `url` relative to the folder of `outputUrl`, where it is inside that folder. */
  href: string;
}

export interface TransformResult extends Output {
  documents: ResultDocument[];
  messages: string[];
  /** The URL of all that this run read or looked for, beside the source and the stylesheet's own dependencies. */
  dependencies: string[];
}

export interface Stylesheet {
  /** The URL of each module, DTD and entity that the stylesheet was made from. */
  readonly dependencies: readonly string[];
  readonly fromCache: boolean;
  /** Calls made at the same time run one after another. */
  transform(source?: Source | Replayable, options?: TransformOptions): Promise<TransformResult>;
  /** Ends the stylesheet's thread once pending calls are done, rather than when it has been idle for a while. */
  close(): Promise<void>;
}
