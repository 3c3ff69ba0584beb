import {
  isName,
  isNameStartChar,
  type Limits,
  limitError,
  type Position,
  type Resolver,
  type Resource,
  XmlError,
} from '@xylem/base';
import { recursion } from '../parser/attribute-value.js';
import { malformedAt, openExternalEntity, type ResourceLoader } from '../parser/external.js';
import type { Growth } from '../parser/growth.js';
import { clip, colonInName, expected, illegalCharacter, type Problem } from '../parser/problems.js';
import { nmtokenEnd } from '../parser/references.js';
import type { DtdModel, Entity } from './model.js';

export interface DtdSettings {
  readonly limits: Readonly<Limits>;
  readonly xml11: boolean;
  readonly standalone: boolean;
  readonly namespaceAware: boolean;
  /** The document's resolver. */
  readonly resolver: Resolver | undefined;
  readonly loader: ResourceLoader;
  readonly growth: Growth;
  /** The size of the DOCTYPE, which counts as input. */
  readonly size: number;
}

/** The text of the DOCTYPE, the external subset or one parameter entity, and the position in it. */
export class Frame {
  pos = 0;
  parent: Frame | undefined;
  entity: Entity | undefined;
  /** In the external subset or an external parameter entity, where references may stand inside declarations. */
  isExternal = false;
  /** Opened between declarations, so it must hold whole ones. */
  holdsDeclarations = true;
  /** Set for text from a DTD that the caller named. */
  resolver: Resolver | undefined;
  private cursor = 0;
  private line: number;
  private column: number;

  constructor(
    readonly text: string,
    readonly baseUrl: string | undefined,
    private readonly start: Position,
    /** An internal entity has no lines of its own: all of it is reported at the reference. */
    private readonly hasLines = true,
  ) {
    this.line = start.line ?? 1;
    this.column = start.column ?? 1;
  }

  position(index: number = this.pos): Position {
    if (!this.hasLines) return this.start;
    if (index < this.cursor) [this.cursor, this.line, this.column] = [0, this.start.line ?? 1, this.start.column ?? 1];
    for (; this.cursor < index; this.cursor++) {
      const unit = this.text.charCodeAt(this.cursor);
      if (unit === 0xa) {
        this.line++;
        this.column = 1;
      } else if (unit < 0xdc00 || unit > 0xdfff) {
        this.column++;
      }
    }
    return { file: this.start.file, line: this.line, column: this.column };
  }
}

/** The tokens of a DTD, with parameter entities expanded where white space may stand. */
export class DtdScanner {
  /** The resolver that all text of the current declaration is entitled to; see `Entity.resolver`. */
  trust: Resolver | undefined;
  /** An entity was not read, so later entity and attribute declarations may be overridden ones (XML section 5.1). */
  isIncomplete = false;

  constructor(
    public frame: Frame,
    readonly dtd: DtdModel,
    readonly settings: DtdSettings,
  ) {}

  fail(problem: Problem, index: number = this.frame.pos): never {
    const { entity } = this.frame;
    const message =
      entity?.value === undefined ? problem.message : `${problem.message} (in the entity %${entity.name};)`;
    throw new XmlError('malformed', { ...problem, message, ...this.frame.position(index) });
  }

  unexpected(what: string): never {
    const { text, pos, entity } = this.frame;
    if (pos >= text.length && entity) {
      this.fail({
        code: 'wfc-pe-between-declarations',
        message: `Expected ${what}, but the parameter entity ends here`,
      });
    }
    this.fail({ ...expected(what, text.codePointAt(pos)), code: 'dtd-syntax' });
  }

  invalid(code: string, message: string, at: Position = this.frame.position()): void {
    if (this.dtd.validityErrors.length > this.settings.limits.maxErrors) return;
    this.dtd.validityErrors.push({ severity: 'error', code, message, file: at.file, line: at.line, column: at.column });
  }

  peek(): string | undefined {
    return this.frame.text[this.frame.pos];
  }

  accept(token: string): boolean {
    if (!this.frame.text.startsWith(token, this.frame.pos)) return false;
    this.frame.pos += token.length;
    return true;
  }

  expect(token: string): void {
    if (!this.accept(token)) this.unexpected(`"${token}"`);
  }

  nmtoken(what: string): string {
    const { frame } = this;
    const end = nmtokenEnd(frame.text, frame.pos);
    if (end === frame.pos) this.unexpected(what);
    if (end - frame.pos > this.settings.limits.maxNameLength)
      throw this.overLimit('maxNameLength', 'This name is too long');
    const token = frame.text.slice(frame.pos, end);
    frame.pos = end;
    return token;
  }

  name(what: string): string {
    if (!isNameStartChar(this.frame.text.codePointAt(this.frame.pos) ?? 0)) this.unexpected(what);
    return this.nmtoken(what);
  }

  /** The name of an entity or notation. */
  unqualifiedName(what: string): string {
    const start = this.frame.pos;
    const name = this.name(`the ${what}`);
    if (this.settings.namespaceAware && name.includes(':')) this.fail(colonInName(what, name), start);
    return name;
  }

  /** The text between quotes, which must both be in one entity. */
  literal(what: string): string {
    const { frame } = this;
    const quote = this.peek();
    if (quote !== '"' && quote !== "'") this.unexpected(`${what} in quotes`);
    const close = frame.text.indexOf(quote, frame.pos + 1);
    if (close < 0) this.fail({ code: 'dtd-syntax', message: `The closing quote of ${what} is missing` });
    const text = frame.text.slice(frame.pos + 1, close);
    frame.pos = close + 1;
    return text;
  }

  /** Plain white space only. */
  skipBlanks(): boolean {
    const { frame } = this;
    const start = frame.pos;
    for (;;) {
      const c = frame.text.charCodeAt(frame.pos);
      if (c !== 0x20 && c !== 0xa && c !== 0x9 && c !== 0xd) return frame.pos > start;
      frame.pos++;
    }
  }

  /** Inside a declaration, where the start and end of a parameter entity count as white space too. */
  skipSpace(): boolean {
    let skipped = false;
    for (; ; skipped = true) {
      if (this.skipBlanks()) skipped = true;
      const { frame } = this;
      if (frame.pos >= frame.text.length && !frame.holdsDeclarations) {
        this.leave();
      } else if (this.peek() === '%' && isNameStartChar(frame.text.codePointAt(frame.pos + 1) ?? 0)) {
        this.enterReference(false);
      } else {
        return skipped;
      }
    }
  }

  requireSpace(): void {
    if (!this.skipSpace()) this.unexpected('a space');
  }

  leave(): void {
    this.frame = this.frame.parent as Frame;
    if (!this.frame.resolver) this.trust = undefined;
  }

  /** Reads the reference at the position and goes on in its entity, if that is declared and can be read. */
  enterReference(betweenDeclarations: boolean): void {
    const outer = this.frame;
    const start = outer.pos;
    const end = nmtokenEnd(outer.text, start + 1);
    const name = outer.text.slice(start + 1, end);
    if (!isName(name) || outer.text[end] !== ';') {
      this.fail({
        code: 'dtd-syntax',
        message: '"%" must start a reference such as %name;',
        hint: 'Write a literal "%" as &#37;.',
      });
    }
    if (!betweenDeclarations && !outer.isExternal) {
      const message = 'In the internal subset, a parameter entity reference may not stand inside a declaration';
      this.fail({ code: 'wfc-pes-in-internal-subset', message, hint: 'Move the declaration to an external DTD.' });
    }
    const at = outer.position();
    outer.pos = end + 1;
    this.dtd.hasExternalMarkup = true;
    const entity = this.dtd.parameterEntities.get(name);
    if (entity === undefined) {
      if (this.isIncomplete && !betweenDeclarations) throw new XmlError('unavailable', this.dtd.unloaded);
      if (!this.isIncomplete)
        this.invalid('vc-entity-declared', `The parameter entity %${clip(name)}; is not declared`, at);
      return;
    }
    let depth = 1;
    for (let open: Frame | undefined = outer; open; open = open.parent) {
      if (open.entity === entity) this.fail(recursion(`%${name};`), start);
      if (open.entity) depth++;
    }
    this.checkDepth(depth);
    const frame =
      entity.value === undefined
        ? this.load(entity, at, betweenDeclarations)
        : new Frame(entity.value, outer.baseUrl, at, false);
    if (frame === undefined) return;
    this.charge(frame.text.length);
    frame.parent = outer;
    frame.entity = entity;
    frame.isExternal ||= outer.isExternal;
    frame.holdsDeclarations = betweenDeclarations;
    frame.resolver = entity.resolver;
    if (!frame.resolver) this.trust = undefined;
    this.frame = frame;
  }

  charge(size: number): void {
    const { growth } = this.settings;
    if (!growth.add(size, this.settings.size)) throw growth.error(this.frame.position());
  }

  checkDepth(depth: number, what = 'Entities'): void {
    if (depth > this.settings.limits.maxEntityDepth)
      throw this.overLimit('maxEntityDepth', `${what} are nested too deeply`);
  }

  private overLimit(name: keyof Limits, what: string): XmlError {
    return limitError(name, this.settings.limits, what, this.frame.position());
  }

  private load(entity: Entity, at: Position, optional: boolean): Frame | undefined {
    const resource = this.settings.loader.loadEntity(entity, this.settings.resolver, at);
    if (!(resource instanceof XmlError)) return externalFrame(resource, this.settings);
    if (!optional) throw resource;
    if (this.dtd.unloaded.length <= this.settings.limits.maxErrors) this.dtd.unloaded.push(resource.diagnostics[0]);
    this.isIncomplete = true;
    return undefined;
  }
}

export function externalFrame(resource: Resource, settings: DtdSettings, encoding?: string): Frame {
  const input = openExternalEntity(resource, settings.xml11, encoding);
  const illegal = input.findIllegal(input.pos, input.end, settings.xml11);
  if (illegal >= 0) throw malformedAt(illegalCharacter(input, illegal, settings.xml11), input, illegal);
  settings.growth.countAsInput(resource.url, input.end);
  const start = { file: input.file, line: input.tokenLine, column: input.tokenColumn };
  const frame = new Frame(input.string(input.pos, input.end), input.baseUrl, start);
  frame.isExternal = true;
  return frame;
}
