import {
  detach,
  type EventContext,
  type EventSink,
  type Position,
  type StartTag,
  type TextEvent,
  XmlError,
} from '@xylem/base';
import { ElementPath, type PathState } from '@xylem/dom/element-path';
import { Base64Decoder, type BinaryDecoder, HexDecoder } from '@xylem/io';
import { amend, positionOf } from '../problems.js';
import { trim } from '../values.js';
import { type Checksum, type Codec, checkCodec, extensionOf, NAMESPACE_STEM, PAYLOADS_NAMESPACE } from './format.js';

export interface FindOptions {
  /** The elements whose text is binary data. By default, the payloads that `embedPayloads` writes. */
  path?: string;
  /** Prefix to URI, for the path. */
  namespaces?: Record<string, string>;
  /** Of the elements that the path matches. Default `base64`. */
  codec?: Codec;
  /** The attribute of those elements that has the file name. By default `filename` or `name`, in any case. */
  nameAttribute?: string;
}

export interface Header extends Position {
  /** As the document gives it, so not fit to be a path. Without one, `payload-N` and the media type's extension. */
  readonly name: string;
  readonly mediaType: string | undefined;
}

/** A payload's header, then its bytes, then `undefined` once it is complete and checked. */
export type Found = Header | Uint8Array | undefined;

interface Open {
  header: Header;
  depth: number;
  decoder: BinaryDecoder | undefined;
  /** Only payloads of Xylem's own format have these. */
  checksum: Checksum | undefined;
  parts: Map<string, string>;
  part: string;
}

/** Finds payloads among events, and queues their decoded bytes. */
export class PayloadFinder implements EventSink {
  readonly found: Found[] = [];
  count = 0;
  context!: EventContext;
  private readonly path: ElementPath | undefined;
  private readonly states: PathState[];
  private open: Open | undefined = undefined;

  constructor(
    private readonly options: FindOptions,
    private readonly createChecksum: () => Checksum,
  ) {
    checkCodec(options.codec);
    this.path = options.path === undefined ? undefined : new ElementPath(options.path, options.namespaces);
    this.states = [this.path?.start ?? 0];
  }

  startDocument(context: EventContext): void {
    this.context = context;
  }

  startElement(tag: StartTag): void {
    const state = this.path?.descend(this.states[this.states.length - 1], tag) ?? 0;
    this.states.push(state);
    const isOwn = tag.name.localName === 'payload' && tag.name.namespaceURI.startsWith(NAMESPACE_STEM);
    if (this.open) this.startPart(tag, this.open);
    else if (this.path ? ElementPath.isMatch(state) : isOwn) this.startPayload(tag, isOwn);
  }

  text(text: TextEvent): void {
    const { open } = this;
    if (!open) return;
    if (open.decoder) {
      const at = positionOf(this.context);
      if (at.column && text.isCData && !text.isContinuation) at.column += '<![CDATA['.length;
      const bytes = this.decode(open, (decoder) => decoder.write(text.value, at));
      open.checksum?.add(bytes);
      if (bytes.length > 0) this.found.push(bytes);
    } else if (open.part !== '') {
      open.parts.set(open.part, trim(open.parts.get(open.part) + text.value).slice(0, 200));
    } else if (!text.isWhitespace) {
      throw this.error('bad-payload', `The payload "${open.header.name}" has text outside its <data>`);
    }
  }

  endElement(): void {
    const { open } = this;
    const depth = this.states.length;
    this.states.pop();
    if (!open) return;
    if (open.decoder) this.decode(open, (decoder) => decoder.end(positionOf(this.context)));
    open.decoder = undefined;
    open.part = '';
    if (depth > open.depth) return;
    if (open.checksum) this.verify(open, open.checksum);
    this.found.push(undefined);
    this.open = undefined;
  }

  private startPayload(tag: StartTag, isOwn: boolean): void {
    if (isOwn && tag.name.namespaceURI !== PAYLOADS_NAMESPACE) {
      const version = tag.name.namespaceURI.slice(NAMESPACE_STEM.length);
      throw this.error(
        'bad-format',
        `This is version ${version} of the payload format, and only 1 is known`,
        'Upgrade Xylem.',
      );
    }
    const { nameAttribute, codec } = this.options;
    const mediaType = attribute(tag, [
      'mediaType',
      'mimeCode',
      'mimeType',
      'contentType',
      'content-type',
      'media-type',
    ]);
    const given = attribute(tag, nameAttribute && !isOwn ? [nameAttribute] : ['filename', 'file-name', 'name']);
    const name = given || `payload-${this.count + 1}.${extensionOf(mediaType)}`;
    const header = { name, mediaType, ...positionOf(this.context) };
    this.count++;
    this.found.push(header);
    this.open = {
      header,
      depth: this.states.length,
      decoder: isOwn ? undefined : decoderFor(codec),
      checksum: isOwn ? this.createChecksum() : undefined,
      parts: new Map(),
      part: '',
    };
  }

  private startPart(tag: StartTag, open: Open): void {
    const { localName, qualifiedName } = tag.name;
    const isPart = open.checksum && open.part === '' && /^(?:data|size|sha256)$/.test(localName);
    if (!isPart || open.parts.has(localName)) {
      const hint = open.checksum ? undefined : 'Give the path of the element whose text is the data.';
      throw this.error(
        'bad-payload',
        `The payload "${open.header.name}" has an unexpected <${qualifiedName}> in it`,
        hint,
      );
    }
    open.part = localName;
    open.parts.set(localName, '');
    if (localName !== 'data') return;
    const codec = attribute(tag, ['codec']) ?? 'base64';
    if (codec !== 'base64' && codec !== 'hex')
      throw this.error('bad-payload', `The codec "${codec}" is not base64 or hex`);
    open.decoder = decoderFor(codec);
  }

  private decode<T>({ decoder, header }: Open, action: (decoder: BinaryDecoder) => T): T {
    try {
      return action(decoder as BinaryDecoder);
    } catch (error) {
      throw amend(error, ({ message }) => ({ message: `${message}, in the payload "${header.name}"` }));
    }
  }

  private verify({ header, parts }: Open, checksum: Checksum): void {
    const missing = ['data', 'size', 'sha256'].find((part) => !parts.has(part));
    if (missing) throw this.error('bad-payload', `The payload "${header.name}" has no <${missing}>`);
    for (const [part, actual] of Object.entries({ size: String(checksum.size), sha256: checksum.end() })) {
      const stated = parts.get(part) as string;
      if (stated.toLowerCase() === actual) continue;
      const message = `The payload "${header.name}" is damaged: its ${part} is ${actual}, but the document says ${stated}`;
      throw new XmlError('invalid', {
        code: 'bad-checksum',
        message,
        file: header.file,
        line: header.line,
        column: header.column,
      });
    }
  }

  private error(code: string, message: string, hint?: string): XmlError {
    return new XmlError('invalid', { code, message, hint, ...positionOf(this.context) });
  }
}

function decoderFor(codec: Codec | undefined): BinaryDecoder {
  return codec === 'hex' ? new HexDecoder() : new Base64Decoder();
}

/** The value of the first of these attributes that the tag has, whatever its case and prefix. */
function attribute(tag: StartTag, names: string[]): string | undefined {
  for (const name of names.map((text) => text.toLowerCase())) {
    for (let i = 0; i < tag.attributeCount; i++) {
      const { localName, qualifiedName, prefix } = tag.attributeName(i);
      const matches = localName.toLowerCase() === name || qualifiedName.toLowerCase() === name;
      if (matches && prefix !== 'xmlns') return detach(tag.attributeValue(i));
    }
  }
  return undefined;
}
