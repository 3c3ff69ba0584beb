import {
  type Diagnostic,
  type EventContext,
  type Limits,
  limitError,
  NameTable,
  type Position,
  resolveLimits,
  type XmlDeclaration,
  XmlError,
} from '@xylem/base';
import { Transcoder } from '../encoding/transcoder.js';
import { Input } from './input.js';
import type { ParseOptions } from './options.js';
import { HTML_HINT, type Problem } from './problems.js';

/** What the scanners of one document share: its settings, the current input, and the reporting of errors. */
export class Context implements EventContext {
  readonly nameTable: NameTable;
  readonly limits: Readonly<Limits>;
  readonly namespaceAware: boolean;
  readonly transcoder: Transcoder;
  readonly document: Input;
  /** The document, or the entity being expanded. */
  input: Input;
  declaration: XmlDeclaration | undefined = undefined;
  xml11 = false;
  looksLikeHtml = false;
  private errorCount = 0;

  constructor(readonly options: ParseOptions) {
    this.nameTable = options.nameTable ?? new NameTable();
    this.limits = resolveLimits(options.limits);
    this.namespaceAware = options.namespaceAware !== false;
    this.transcoder = new Transcoder(options.encoding);
    this.document = this.input = new Input(options.baseUrl?.toString());
  }

  get encoding(): string | undefined {
    return this.transcoder.encoding;
  }
  get hasBom(): boolean {
    return this.transcoder.hasBom;
  }
  get lineEnd(): EventContext['lineEnd'] {
    return this.transcoder.lineEnd;
  }
  get baseUrl(): string | undefined {
    return this.input.anchor.baseUrl;
  }
  get file(): string | undefined {
    return this.input.anchor.file;
  }
  get line(): number {
    return this.input.anchor.tokenLine;
  }
  get column(): number {
    return this.input.anchor.tokenColumn;
  }
  get endLine(): number {
    return this.input.anchor.line;
  }
  get endColumn(): number {
    const { pos, lineStart } = this.input.anchor;
    return pos - lineStart + 1;
  }

  markup(): string {
    return this.input.string(this.input.tokenStart, this.input.pos);
  }

  /** Of an offset in the current token. */
  position(offset: number, input: Input = this.input): Position {
    const line = input.locate(offset);
    return { file: input.anchor.file, line, column: input.column };
  }

  /** Throws, unless recovering: then the caller goes on as best it can. `end` closes the range to underline. */
  error(problem: Problem, offset: number, end?: number): void {
    const diagnostic: Diagnostic = { severity: 'error', ...problem, ...this.position(offset) };
    if (this.input.anchor !== this.input && problem.code !== 'entity-nesting') {
      diagnostic.message += ` (in the entity &${this.input.entity};)`;
    } else if (end !== undefined && this.input.anchor === this.input) {
      diagnostic.endLine = this.input.locate(end);
      diagnostic.endColumn = this.input.column;
    }
    if (this.looksLikeHtml && problem.code !== 'bad-encoding') {
      diagnostic.hint = problem.code === 'wfc-entity-declared' ? `${problem.hint} ${HTML_HINT}` : HTML_HINT;
    }
    this.report(new XmlError('malformed', [withoutUndefined(diagnostic)]));
  }

  report(error: XmlError): void {
    if (!this.options.recover || error.kind === 'limit') throw error;
    this.errorCount++;
    if (this.errorCount <= this.limits.maxErrors) {
      this.options.onDiagnostic?.(error.diagnostics[0]);
    } else if (this.errorCount === Math.floor(this.limits.maxErrors) + 1) {
      const notice = limitError('maxErrors', this.limits, 'Further errors are not reported', error.diagnostics[0]);
      this.options.onDiagnostic?.(notice.diagnostics[0]);
    }
  }

  overLimit(name: keyof Limits, what: string, offset: number): XmlError {
    return limitError(name, this.limits, what, this.position(offset));
  }
}

function withoutUndefined(diagnostic: Diagnostic): Diagnostic {
  if (diagnostic.hint === undefined) delete diagnostic.hint;
  if (diagnostic.file === undefined) delete diagnostic.file;
  return diagnostic;
}
