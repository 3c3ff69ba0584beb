// What the package asks of an XSLT processor. Everything here is plain data, so it can cross between threads.
import type { Tape } from './tape.js';

export const XSLT_NAMESPACE = 'http://www.w3.org/1999/XSL/Transform';

/** A stylesheet as standard XSLT: entities expanded, and extensions rewritten. */
export interface Program {
  /** The text of each module, the principal one first. A module names another by `moduleUrl`. */
  modules: string[];
  traits: Traits;
}

export interface Traits {
  /** Every module is XSLT 1.x, so that numbers and HTML are written as XSLT 1.0 processors write them. */
  xslt1: boolean;
}

export const moduleUrl = (index: number): string => `file:///xylem-module/${index}.xsl`;

/** Rewritten stylesheets call back through this function; see `saxon/extensions.ts`. */
export const EXTENSION_CALL = 'Q{http://saxonica.com/ns/globalJS}xylemExtension';
/** Holds the names that rewriting adds to a stylesheet. */
export const PRIVATE_NAMESPACE = 'urn:xylem:xslt';
/** The code of the `xsl:message` in which a result document reports its serialization attributes. */
export const OUTPUT_MESSAGE = `Q{${PRIVATE_NAMESPACE}}output`;
/** The code of the `xsl:message` that stands for `exsl:document`: an element with its attributes, then its content. */
export const DOCUMENT_MESSAGE = `Q{${PRIVATE_NAMESPACE}}document`;
/** The targets of the processing instructions around text that is to be written without escaping. */
export const RAW_TEXT_START = 'xylem-raw';
export const RAW_TEXT_END = 'xylem-raw-end';

export type Value =
  | { type: 'untypedAtomic' | 'integer' | 'decimal' | 'double' | 'boolean' | 'dateTime'; text: string }
  | { type: 'json' | 'expression'; text: string }
  | { type: 'document'; tape: Tape }
  | { type: 'sequence'; items: Value[] };

export interface Job {
  input: Value | undefined;
  /** By expanded name, as `Q{uri}local`. */
  params: Map<string, Value>;
  initialTemplate: string | undefined;
  initialMode: string | undefined;
  outputUrl: string;
}

/** Serialization parameters by their XSLT names. */
export type OutputProperties = Record<string, string | undefined>;

export const isYes = (value: string | undefined): boolean => ['yes', 'true', '1'].includes(value?.trim() ?? '');

/** XML and HTML are indented afterwards, by `output/indent.ts`; the engine indents the other methods. */
export const engineIndents = (method: string | undefined): boolean => /(xhtml|json|adaptive)\s*$/.test(method ?? '');

/** Serialized as for UTF-8, whatever `properties` asks for. */
export interface RawOutput {
  url: string;
  text: string;
  properties: OutputProperties;
}

export interface RawResult {
  principal: RawOutput;
  documents: RawOutput[];
}

/** An error or warning from the processor. */
export interface Fault {
  code: string;
  message: string;
  /** A line of the program; its modules share one numbering. */
  line?: number;
  /** The XPath expression or pattern at fault. */
  expression?: string;
}

export type Outcome<T> = { value: T } | { fault: Fault };

/** A document is asked for as text first, and then as XML. */
export type ReadRequest = { as: 'xml'; url: string } | { as: 'text'; url: string; encoding: string | undefined };

/** The processor's only way to the outside. */
export interface Host {
  /** Nothing when the resource cannot be had. */
  read(request: ReadRequest): Promise<Tape | string | undefined>;
  message(text: string): void;
  warning(fault: Fault): void;
  /** Stops the work, which then rejects with the signal's reason. */
  signal: AbortSignal;
}

/** Serves one stylesheet, one call at a time. */
export interface Engine {
  /** Changes whenever compiled code may no longer be run. */
  readonly version: string;
  compile(program: Program, host: Host): Promise<Outcome<Uint8Array>>;
  /** Sets the code that `run` runs. */
  load(code: Uint8Array, traits: Traits): void;
  run(job: Job, host: Host): Promise<Outcome<RawResult>>;
  /** Frees what it holds; a later call starts it again. */
  release(): void;
}
