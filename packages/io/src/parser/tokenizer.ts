import { type EventSink, type TextEvent, XmlError } from '@xylem/base';
import { readDoctype } from '../dtd/doctype.js';
import { asModel } from '../dtd/model.js';
import { encodeUtf8 } from '../encoding/utf8.js';
import { AMPERSAND, BANG, LESS_THAN, QUESTION, SLASH } from './bytes.js';
import { Context } from './context.js';
import { parseDeclaration } from './declaration.js';
import { Elements } from './elements.js';
import { Entities } from './entities.js';
import { declarationEnd } from './external.js';
import type { Input } from './input.js';
import { type Misplaced, parseComment, parseInstruction } from './misc.js';
import type { ParseOptions } from './options.js';
import { clip, expectedAt, foreignFormatHint, illegalCharacter, type Problem } from './problems.js';
import { NOT_A_TAG } from './tag-scanner.js';
import { TextScanner } from './text.js';
import { MORE_NEEDED, TokenEnd } from './token-end.js';

/** Enough to tell any two kinds of "<!" markup apart. */
const LOOKAHEAD = '<![CDATA['.length;

/** Turns the chunks of one document into events. `run` may throw a `Suspension`, after which it can be run again. */
export class Tokenizer {
  isPaused = false;
  private readonly context: Context;
  private readonly entities: Entities;
  private readonly tokenEnd: TokenEnd;
  private readonly elements: Elements;
  private readonly text: TextScanner;
  private readonly isFragment: boolean;
  private isStarted = false;
  private isDone = false;
  private hasDoctype = false;
  /** Something other than white space has been read. */
  private hasContent = false;
  /** The line on which the CDATA section being read began; 0 outside one. */
  private cdataLine = 0;

  constructor(
    private readonly sink: EventSink,
    options: ParseOptions,
  ) {
    this.context = new Context(options);
    this.entities = new Entities(this.context);
    this.tokenEnd = new TokenEnd(this.context);
    this.elements = new Elements(this.context, this.entities, this.tokenEnd, sink);
    this.text = new TextScanner(this.context);
    this.isFragment = options.fragment !== undefined;
    if (options.dtd) this.entities.dtd = asModel(options.dtd);
  }

  /** Only after `run` has asked for more. */
  write(chunk: Uint8Array | string, final: boolean): void {
    const { document, transcoder } = this.context;
    document.append(transcoder.write(chunk, final));
    document.final = final && !transcoder.fault;
  }

  run(): 'paused' | 'hungry' | 'done' {
    const { context, elements } = this;
    this.isPaused = false;
    if (!this.isStarted && !this.start()) return this.starve();
    while (!this.isPaused) {
      if (this.isDone) return 'done';
      const input = context.input;
      input.startToken();
      let consumed: boolean;
      if (this.cdataLine !== 0) {
        consumed = this.cdata(input, input.pos);
      } else if (input.bytes[input.pos] === LESS_THAN) {
        const second = input.bytes[input.pos + 1];
        if (second === SLASH) consumed = elements.endTag(input);
        else if (second === BANG || second === QUESTION || second === 0) consumed = this.otherMarkup(input);
        else consumed = this.startTag(input);
      } else if (input.pos >= input.end) {
        consumed = this.endOfInput(input);
      } else if (elements.depth > 0 || this.isFragment) {
        consumed = this.characterData(input);
      } else {
        consumed = this.outsideRoot(input);
      }
      if (!consumed) return this.starve();
    }
    return 'paused';
  }

  /** Bytes that could not be decoded are reported once all before them is read, so that errors come in order. */
  private starve(): 'paused' | 'hungry' | 'done' {
    const { document, transcoder } = this.context;
    if (!transcoder.fault) return 'hungry';
    this.context.error(transcoder.fault, document.end);
    document.final = true;
    return this.run();
  }

  private start(): boolean {
    const { context } = this;
    const input = context.document;
    if (input.end < '<?xml?>'.length && !input.final) return false;
    if (input.startsWith('<?xml', 0) && this.tokenEnd.until(input, 2, '>', 'XML declaration') === MORE_NEEDED)
      return false;
    const end = declarationEnd(input);
    if (end > 0) {
      const result = parseDeclaration(input.string(0, end), false);
      if ('problem' in result) this.misplaced(input, end, result);
      else context.declaration = result.declaration;
      context.xml11 = context.declaration?.version === '1.1';
      this.hasContent = true;
      input.advance(end);
    }
    this.isStarted = true;
    this.sink.startDocument?.(context);
    return true;
  }

  private startTag(input: Input): boolean {
    const { elements } = this;
    if (elements.depth === 0 && elements.root !== undefined && !this.isFragment) return this.secondRoot(input);
    const result = elements.startTag(input);
    if (result === NOT_A_TAG) this.keepAsText(input, input.pos + 1);
    return result !== MORE_NEEDED;
  }

  private characterData(input: Input): boolean {
    const { text } = this;
    if (!text.scanSimple(input) && !text.scan(input, input.pos, false)) return false;
    if (text.end > text.start) this.sink.text?.(text);
    else if (input.bytes[input.pos] === AMPERSAND) this.entityReference(input);
    return true;
  }

  private cdata(input: Input, start: number): boolean {
    const { text } = this;
    if (!text.scan(input, start, true)) return false;
    this.cdataLine = text.isCut ? this.cdataLine || this.context.line : 0;
    if (text.isCut && input.pos >= input.end) {
      const message = `The CDATA section that starts on line ${this.cdataLine} is never closed`;
      this.context.error({ code: 'unclosed-cdata', message, hint: 'It ends with "]]>".' }, input.end);
      this.cdataLine = 0;
      text.isCut = false;
    }
    this.sink.text?.(text);
    return true;
  }

  /** The text scanner has found the reference whole. */
  private entityReference(input: Input): void {
    const end = input.nameEnd(input.pos + 1) + 1;
    const name = input.string(input.pos + 1, end - 1);
    const entity = this.entities.open(name, input.pos, end);
    if (entity === 'broken') {
      this.keepAsText(input, end);
      return;
    }
    input.advance(end);
    if (entity === 'skipped') {
      this.sink.skippedEntity?.(name, false);
      return;
    }
    this.sink.startEntity?.(name);
    entity.depth = this.elements.depth;
    this.context.input = entity;
  }

  private endOfInput(input: Input): boolean {
    if (!input.final) return false;
    this.elements.closeUnclosed(input);
    if (input.parent !== undefined) {
      this.context.input = input.parent;
      this.sink.endEntity?.(input.entity);
      return true;
    }
    if (this.elements.root === undefined && !this.isFragment) {
      const problem: Problem = this.hasContent
        ? {
            code: 'no-root-element',
            message: 'The document has no root element',
            hint: 'The file may have been cut off.',
          }
        : {
            code: 'empty-document',
            message: input.dropped + input.end === 0 ? 'The document is empty' : 'The document holds only white space',
            hint: 'The download or export that should have written it may have failed.',
          };
      this.context.error(problem, input.end);
    }
    return this.finish();
  }

  private finish(): boolean {
    this.isDone = true;
    this.sink.endDocument?.();
    return true;
  }

  private outsideRoot(input: Input): boolean {
    const start = input.pos;
    input.advance(input.skipSpace(start));
    if (input.pos > start) return true;
    if (start + LOOKAHEAD > input.end && !input.final) return false;
    const { root } = this.elements;
    let problem: Problem;
    if (input.legalCharacter(start, this.context.xml11) === 0) {
      problem = illegalCharacter(input, start, this.context.xml11);
    } else if (root === undefined) {
      const hint = foreignFormatHint(input.string(start, Math.min(input.end, start + LOOKAHEAD)));
      const message = `Text may not stand before the root element${this.hasContent ? '' : '; XML starts with "<"'}`;
      problem = { code: 'text-outside-root', message, hint };
    } else {
      problem = {
        code: 'text-outside-root',
        message: `Text may not stand after the end of the root element <${clip(root)}>`,
      };
    }
    this.context.error(problem, start);
    if (root !== undefined) return this.finish();
    const next = input.bytes.subarray(start, input.end).indexOf(LESS_THAN);
    input.advance(next < 0 ? input.end : start + next);
    this.hasContent = true;
    return true;
  }

  private secondRoot(input: Input): boolean {
    const message = `A document has one root element, and <${clip(this.elements.root as string)}> has already ended`;
    const hint = 'Wrap the top-level elements in one element, or put each in a file of its own.';
    this.context.error({ code: 'multiple-roots', message, hint }, input.pos);
    return this.finish();
  }

  /** Markup that starts with "<!" or "<?", or a "<" whose next byte is not there yet. */
  private otherMarkup(input: Input): boolean {
    const start = input.pos;
    if (input.bytes[start + 1] === QUESTION) return this.instruction(input);
    if (input.startsWith('<!--', start)) return this.comment(input);
    if (input.bytes[start + 1] !== BANG) return input.isStarved(start + 1) ? false : this.startTag(input);
    if (start + LOOKAHEAD > input.end && !input.final) return false;
    const inContent = this.elements.depth > 0 || this.isFragment;
    if (inContent && input.startsWith('<![CDATA[', start)) return this.cdata(input, start + LOOKAHEAD);
    const inProlog = !this.hasDoctype && this.elements.root === undefined && !this.isFragment;
    if (inProlog && input.startsWith('<!DOCTYPE', start)) return this.doctype(input);

    const end = this.tokenEnd.until(input, 2, '>', 'markup');
    if (end === MORE_NEEDED) return false;
    const opening = input.string(start, Math.min(end, start + 20));
    if (/^<!doctype\s+html/i.test(opening)) this.context.looksLikeHtml = true;
    let problem = expectedAt(
      '"--", "[CDATA[" or "DOCTYPE" after "<!"',
      input,
      start + 2,
      'Keywords are written in capitals.',
    );
    if (opening.startsWith('<![CDATA[')) {
      problem = { code: 'text-outside-root', message: 'A CDATA section may stand only inside the root element' };
    } else if (opening.startsWith('<!DOCTYPE')) {
      problem = { code: 'misplaced-doctype', message: 'A DOCTYPE may stand only once, before the root element' };
    } else if (/^<!(ELEMENT|ATTLIST|ENTITY|NOTATION)/.test(opening)) {
      problem = {
        code: 'syntax',
        message: 'A markup declaration may stand only in a DTD',
        hint: 'Put it inside <!DOCTYPE root [ … ]>.',
      };
    }
    this.context.error(problem, start);
    input.advance(end);
    return true;
  }

  private comment(input: Input): boolean {
    const end = this.tokenEnd.until(input, 4, '-->', 'comment');
    if (end === MORE_NEEDED) return false;
    const text = this.checkedText(input, end);
    const result = text === undefined ? undefined : parseComment(text);
    if (result && 'problem' in result) this.misplaced(input, end, result);
    input.advance(end);
    if (result && 'data' in result) this.sink.comment?.(result.data);
    return true;
  }

  private instruction(input: Input): boolean {
    const end = this.tokenEnd.until(input, 2, '?>', 'processing instruction');
    if (end === MORE_NEEDED) return false;
    const isFirst = !this.hasContent && this.elements.root === undefined;
    const text = this.checkedText(input, end);
    const result = text === undefined ? undefined : parseInstruction(text, this.context.namespaceAware);
    if (result && 'problem' in result) {
      if (isFirst && result.problem.code === 'misplaced-xml-declaration') {
        result.problem.hint = `Remove the ${input.line > 1 ? 'blank line' : 'space'} before "<?xml".`;
      }
      this.misplaced(input, end, result);
    }
    input.advance(end);
    if (result && 'data' in result) this.sink.processingInstruction?.(result.target, result.data);
    return true;
  }

  private doctype(input: Input): boolean {
    const end = this.tokenEnd.doctype(input);
    if (end === MORE_NEEDED) return false;
    const text = this.checkedText(input, end);
    let result: ReturnType<typeof readDoctype> | undefined;
    try {
      result = text === undefined ? undefined : readDoctype(text, this.context, this.entities);
    } catch (error) {
      if (!(error instanceof XmlError)) throw error;
      this.context.report(error);
    }
    this.hasDoctype = true;
    input.advance(end);
    if (result === undefined) return true;
    this.entities.dtd = result.dtd;
    for (const warning of result.dtd.warnings()) this.context.options.onDiagnostic?.(warning);
    this.sink.doctype?.(result);
    return true;
  }

  /** The current token as a string, or nothing if (when recovering) it holds an illegal character. */
  private checkedText(input: Input, end: number): string | undefined {
    this.hasContent = true;
    const illegal = input.findIllegal(input.pos, end, this.context.xml11);
    if (illegal < 0) return input.string(input.pos, end);
    this.context.error(illegalCharacter(input, illegal, this.context.xml11), illegal, illegal + 1);
    return undefined;
  }

  private misplaced(input: Input, end: number, { problem, index }: Misplaced): void {
    this.context.error(problem, input.pos + encodeUtf8(input.string(input.pos, end).slice(0, index)).length);
  }

  /** When recovering: passes on what was reported as literal text. */
  private keepAsText(input: Input, end: number): void {
    const value = input.string(input.pos, end);
    const event: TextEvent = {
      value,
      isWhitespace: false,
      isCData: false,
      hasReferences: false,
      isContinuation: false,
    };
    input.advance(end);
    if (this.elements.depth > 0 || this.isFragment) this.sink.text?.(event);
  }
}
