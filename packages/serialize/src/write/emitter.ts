// The one walk that writes values as XML, whatever gives them their shape: a convention, a schema or a mapping.
import { XmlError } from '@xylem/base';
import { type WriterOptions, XmlWriter } from '@xylem/io';
import { badValue } from '../problems.js';

/** A value that is to become an element. */
export interface Pending {
  readonly key: string;
  readonly value: unknown;
  /** In its array, from 1; 0 outside one. */
  readonly position: number;
  readonly shape: Shape;
}

export interface Shape {
  outline(pending: Pending): Outline;
}

export type Attribute = [name: string, value: string, namespace?: string];
/** A comment, CDATA section, processing instruction or DOCTYPE. */
export type Markup = (writer: XmlWriter) => void;
export type Item = string | Markup | Pending;

/** One level of an element. */
export interface Outline {
  name: string;
  namespace?: string;
  attributes: Attribute[];
  content: Item[];
  /** No indentation may be added inside it. */
  isInline?: boolean;
}

export interface WrittenElement {
  name: string;
  /** Such as `/orders/order[2]`. */
  readonly path: string;
  /** 0 for the root. */
  depth: number;
  value: unknown;
  /** Stands just after the end tag, and may add nodes there. */
  writer: XmlWriter;
}

export interface EmitOptions extends Pick<WriterOptions, 'indent' | 'lineEnd'> {
  /** Write text as CDATA: all, or that for which the function says so. */
  cdata?: boolean | ((name: string, text: string) => boolean);
  /** Called after each element is written. */
  onElement?(element: WrittenElement): void;
  signal?: AbortSignal;
}

interface Frame {
  pending: Pending;
  outline: Outline;
  next: number;
}

export class Emitter {
  readonly writer: XmlWriter;
  /** Added to the root element. */
  rootAttributes: Attribute[] = [];
  private readonly frames: Frame[] = [];
  private readonly ancestors = new Set<unknown>();
  /** The element being started. */
  private starting: Pending | undefined = undefined;

  constructor(private readonly options: EmitOptions) {
    this.writer = new XmlWriter({ indent: options.indent, lineEnd: options.lineEnd });
  }

  /** Writes items whole, and yields the text whenever enough of it has gathered. */
  *write(items: Iterable<Item>): Generator<string, void, undefined> {
    const depth = this.frames.length;
    for (const item of items) {
      this.step(item);
      while (this.frames.length > depth) {
        this.advance(depth);
        this.options.signal?.throwIfAborted();
        if (this.writer.needsDrain) yield this.writer.take();
      }
    }
  }

  /** Writes one item, or for an element its start tag. */
  step(item: Item): void {
    try {
      if (typeof item === 'string') this.text(item);
      else if (typeof item === 'function') item(this.writer);
      else this.start(item);
    } catch (error) {
      throw this.located(error);
    }
  }

  /** Ends the innermost open element. */
  end(): void {
    const { writer, frames } = this;
    const { pending, outline } = frames[frames.length - 1];
    try {
      writer.writeEndElement();
    } catch (error) {
      throw this.located(error);
    }
    const path = (): string => this.path();
    this.options.onElement?.({
      name: outline.name,
      depth: frames.length - 1,
      value: pending.value,
      writer,
      get path(): string {
        return path();
      },
    });
    frames.pop();
    if (typeof pending.value === 'object') this.ancestors.delete(pending.value);
  }

  private advance(depth: number): void {
    const { frames, writer } = this;
    do {
      const frame = frames[frames.length - 1];
      if (frame.next < frame.outline.content.length) this.step(frame.outline.content[frame.next++]);
      else this.end();
    } while (frames.length > depth && !writer.needsDrain);
  }

  private start(pending: Pending): void {
    const { writer, ancestors } = this;
    const { value } = pending;
    this.starting = pending;
    if (typeof value === 'object' && value !== null) {
      if (ancestors.has(value)) {
        const owner = this.path(this.frames.findIndex((frame) => frame.pending.value === value) + 1);
        throw badValue('cycle', `The value is the one at ${owner}, which contains it, and XML cannot hold a cycle`);
      }
      ancestors.add(value);
    }
    const outline = pending.shape.outline(pending);
    const attributes = this.frames.length === 0 ? this.withRootAttributes(outline.attributes) : outline.attributes;
    writer.writeStartElement(outline.name, outline.namespace);
    for (const [name, text, namespace] of attributes) writer.writeAttribute(name, text, namespace);
    if (outline.isInline && outline.content.length > 0) writer.writeText('');
    this.frames.push({ pending, outline, next: 0 });
    this.starting = undefined;
  }

  private withRootAttributes(attributes: Attribute[]): Attribute[] {
    const names = new Set(attributes.map(([name, value]) => `${name}=${value}`));
    return [...this.rootAttributes.filter(([name, value]) => !names.has(`${name}=${value}`)), ...attributes];
  }

  private text(text: string): void {
    const { cdata } = this.options;
    const isCData = typeof cdata === 'function' ? cdata(this.frames.at(-1)?.outline.name ?? '', text) : cdata;
    if (isCData && text !== '') this.writer.writeCData(text);
    else this.writer.writeText(text);
  }

  private path(depth = this.frames.length): string {
    return this.frames
      .slice(0, depth)
      .map(({ pending }) => stepOf(pending))
      .join('');
  }

  /** Whatever the writer refuses is the data's fault here. */
  private located(error: unknown): unknown {
    if (!(error instanceof XmlError) || error.code === 'bad-option') return error;
    const [first] = error.diagnostics;
    // The writer finds an undeclared prefix only as the tag closes, which is when its first child starts.
    const isLate = error.code === 'undeclared-prefix';
    const path = this.path() + (this.starting && !isLate ? stepOf(this.starting) : '') || '/';
    const hint = isLate ? 'Declare it with an xmlns attribute, the option namespaces or --ns prefix=uri.' : first.hint;
    const place = path.length > 200 ? `…${path.slice(-200)}` : path;
    return new XmlError('invalid', [{ ...first, message: `${first.message} (at ${place})`, path, hint }]);
  }
}

function stepOf({ key, position }: Pending): string {
  return position > 0 ? `/${key}[${position}]` : `/${key}`;
}
