import type { EventSink, Name, NamespaceScope } from '@xylem/base';
import { AttributeResolver } from './attributes.js';
import { GREATER_THAN } from './bytes.js';
import type { Context } from './context.js';
import type { Entities } from './entities.js';
import type { Input } from './input.js';
import { Namespaces } from './namespaces.js';
import { passOverContent } from './pass-over.js';
import { clip, expectedAt, type Problem } from './problems.js';
import { type RawName, RawNames } from './raw-names.js';
import { Tag } from './tag.js';
import { NOT_A_TAG, TagScanner } from './tag-scanner.js';
import { MORE_NEEDED, type TokenEnd } from './token-end.js';

/** One entry for each depth, reused. */
class OpenElement {
  raw = undefined as unknown as RawName;
  name = undefined as unknown as Name;
  outerScope = undefined as unknown as NamespaceScope;
  line = 0;
  column = 0;
}

/** How far up a stray end tag is matched, which keeps recovery linear. */
const SEARCH_DEPTH = 64;

/** Start and end tags, and the stack of open elements. */
export class Elements {
  depth = 0;
  /** The name of the first top-level element. */
  root: string | undefined = undefined;
  private readonly stack: OpenElement[] = [];
  private readonly namespaces: Namespaces;
  private readonly tag: Tag;
  private readonly scanner: TagScanner;
  private readonly attributes: AttributeResolver;
  /** The element of the last tag, and whether that tag ended it: together they predict the next name. */
  private last: RawName | undefined = undefined;
  private lastEnded = false;

  constructor(
    private readonly context: Context,
    private readonly entities: Entities,
    private readonly tokenEnd: TokenEnd,
    private readonly sink: EventSink,
  ) {
    const names = RawNames.of(context.nameTable, context.namespaceAware);
    this.namespaces = new Namespaces(context);
    this.tag = new Tag(context.input, this.namespaces.scope);
    this.scanner = new TagScanner(context, names, this.tag, tokenEnd);
    this.attributes = new AttributeResolver(context, names, this.namespaces, entities, this.tag, sink);
  }

  /** Returns the scanner's result: `MORE_NEEDED`, `NOT_A_TAG`, or an offset once the events are sent. */
  startTag(input: Input): number {
    const { tag, last, namespaces, context } = this;
    if (this.tokenEnd.scanned !== 0 && this.tokenEnd.tag(input) === MORE_NEEDED) return MORE_NEEDED;
    const likely = last === undefined ? undefined : this.lastEnded ? last.nextSibling : last.firstChild;
    const end = this.scanner.scan(input, likely);
    if (end === MORE_NEEDED || end === NOT_A_TAG) return end;
    const { raw } = tag;
    const start = input.pos;
    if (raw !== likely && last !== undefined) {
      if (this.lastEnded) last.nextSibling = raw;
      else last.firstChild = raw;
    }
    this.tokenEnd.checkSize(input, end, 'tag');
    if (this.depth >= context.limits.maxDepth)
      throw context.overLimit('maxDepth', 'Elements are nested too deeply', start);
    if (tag.isPlain) input.pos = end;
    else input.advance(end);

    const outerScope = namespaces.scope;
    if (tag.input !== input) tag.input = input;
    if (tag.attributeCount > 0 || this.entities.dtd !== undefined) this.attributes.resolve(this.scanner.flags);
    const name = namespaces.element(raw, start + 1);
    tag.name = name;
    tag.namespaces = namespaces.scope;
    if (this.depth === this.stack.length) this.deepen(name);
    const open = this.stack[this.depth++];
    open.raw = raw;
    open.name = name;
    open.outerScope = outerScope;
    open.line = input.anchor.tokenLine;
    open.column = input.anchor.tokenColumn;
    this.last = raw;
    this.lastEnded = false;
    this.sink.startElement?.(tag);
    if (tag.isEmpty) this.close();
    else if (this.sink.ignoresContent?.()) passOverContent(context, namespaces, this.depth);
    return end;
  }

  /** Returns false where more bytes are needed. */
  endTag(input: Input): boolean {
    if (this.depth > input.depth && this.tokenEnd.scanned === 0) {
      const { raw } = this.stack[this.depth - 1];
      const nameEnd = input.pos + 2 + raw.length;
      if (raw.isPrefixAt(input.words, input.pos + 2) && input.bytes[nameEnd] === GREATER_THAN) {
        if (raw.length === raw.text.length) input.pos = nameEnd + 1;
        else input.advance(nameEnd + 1);
        this.close();
        return true;
      }
    }
    return this.unusualEndTag(input);
  }

  /** At the end of an entity or the document: reports the innermost element left open in it, and closes them all. */
  closeUnclosed(input: Input): void {
    if (this.depth <= input.depth) return;
    const open = this.stack[this.depth - 1];
    const name = clip(open.raw.text);
    const problem: Problem = input.entity
      ? { code: 'entity-nesting', message: `<${name}> starts in the entity &${input.entity}; but does not end there` }
      : {
          code: 'unclosed-element',
          message: `The input ends before <${name}>, opened on line ${open.line}, is closed`,
          hint: `Add </${name}>, or check whether the file was cut off.`,
        };
    this.context.error(problem, input.end);
    while (this.depth > input.depth) this.close();
  }

  private deepen(name: Name): void {
    this.stack.push(new OpenElement());
    if (this.depth > 0) return;
    this.root = name.qualifiedName;
    this.context.looksLikeHtml = name.namespaceURI === '' && name.localName.toLowerCase() === 'html';
  }

  private close(): void {
    const open = this.stack[--this.depth];
    if (this.namespaces.scope !== open.outerScope) this.namespaces.restore(open.outerScope);
    this.last = open.raw;
    this.lastEnded = true;
    this.sink.endElement?.(open.name);
  }

  /** One that is split between chunks, has space in it, or is wrong. */
  private unusualEndTag(input: Input): boolean {
    const { context } = this;
    const limit = this.tokenEnd.tag(input);
    if (limit === MORE_NEEDED) return false;
    const start = input.pos;
    const raw = this.scanner.name(input, start + 2);
    if (raw === undefined) {
      context.error(expectedAt('an element name after "</"', input, start + 2), start + 2);
      input.advance(Math.max(start + 2, input.bytes[limit - 1] === GREATER_THAN ? limit : limit - 1));
      return true;
    }
    const close = input.skipSpace(start + 2 + raw.length);
    const isClosed = input.bytes[close] === GREATER_THAN;
    if (!isClosed) context.error(expectedAt(`">" to close the end tag </${clip(raw.text)}>`, input, close), close);
    const end = isClosed ? close + 1 : input.bytes[limit - 1] === GREATER_THAN ? limit : close;

    let match = this.depth - 1;
    const lowest = Math.max(input.depth, this.depth - SEARCH_DEPTH);
    while (match >= lowest && this.stack[match].raw !== raw) match--;
    const isOpen = match >= lowest;
    if (!isOpen || match !== this.depth - 1) context.error(this.mismatch(input, raw, isOpen), start, end);
    input.advance(end);
    while (isOpen && this.depth > match) this.close();
    return true;
  }

  private mismatch(input: Input, found: RawName, isOpen: boolean): Problem {
    const code = 'wfc-element-type-match';
    const endTag = `</${clip(found.text)}>`;
    if (this.depth === 0) return { code, message: `The end tag ${endTag} has no start tag` };
    if (this.depth === input.depth) {
      return {
        code: 'entity-nesting',
        message: `${endTag} is in the entity &${input.entity}; but its start tag is not`,
      };
    }
    const open = this.stack[this.depth - 1];
    const name = clip(open.raw.text);
    let hint = `Correct the name in one of the two tags, or remove ${endTag} if it has no start tag.`;
    if (isOpen) hint = `<${name}> on line ${open.line} is never closed. Add </${name}>, or write it as <${name}/>.`;
    else if (open.raw.text.toLowerCase() === found.text.toLowerCase()) hint = 'XML names are case-sensitive.';
    const message = `Expected </${name}> for the element opened on line ${open.line}, column ${open.column}, but found ${endTag}`;
    return { code, message, hint };
  }
}
