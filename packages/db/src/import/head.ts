import { type EventContext, type Position, type Source, XSD_NAMESPACE, XSI_NAMESPACE } from '@xylem/base';
import { type ParseOptions, readChunks, XmlParser } from '@xylem/io';
import { NAMESPACE } from '../model.js';

/** An element of a schema. Attributes in a namespace are named `{uri}name`. */
export interface SchemaNode extends Position {
  name: string;
  attributes: Map<string, string>;
  children: SchemaNode[];
}

/** What the start of a document says about the rest. */
export interface Head extends Position {
  /** The format version, in an export of ours. */
  version?: string;
  /** The schema that the document starts with, or is. */
  schema?: SchemaNode;
  schemaLocation?: string;
}

export async function readHead(source: Source, options: ParseOptions): Promise<Head> {
  const head: Head = {};
  const open: SchemaNode[] = [];
  let context: EventContext;
  let depth = 0;
  const parser: XmlParser = new XmlParser(
    source,
    {
      startDocument(given) {
        context = given;
      },
      startElement(tag) {
        const attributes = new Map<string, string>();
        for (let i = 0; i < tag.attributeCount; i++) {
          const { namespaceURI, localName } = tag.attributeName(i);
          attributes.set(namespaceURI ? `{${namespaceURI}}${localName}` : localName, tag.attributeValue(i));
        }
        const at = { file: context.file, line: context.line, column: context.column };
        if (depth++ === 0) {
          const paired = attributes.get(`{${XSI_NAMESPACE}}schemaLocation`)?.trim().split(/\s+/)[1];
          const schemaLocation = paired ?? attributes.get(`{${XSI_NAMESPACE}}noNamespaceSchemaLocation`);
          Object.assign(head, at, { version: attributes.get(`{${NAMESPACE}}version`), schemaLocation });
        }
        if (open.length > 0 || (tag.name.namespaceURI === XSD_NAMESPACE && tag.name.localName === 'schema')) {
          const node = { name: tag.name.localName, attributes, children: [], ...at };
          open.at(-1)?.children.push(node);
          open.push(node);
          head.schema ??= node;
        } else if (depth > 1) {
          parser.pause();
        }
      },
      endElement() {
        if (open.pop() && open.length === 0) parser.pause();
      },
    },
    { ...options, onDiagnostic: undefined },
  );
  try {
    while (parser.run() === 'waiting') await parser.wait();
  } finally {
    parser.close();
  }
  return head;
}

/** A source whose start can be read before the whole of it is, even if it is a stream. */
export interface Rewindable {
  start: Source;
  whole: Source;
  close(): Promise<unknown>;
}

export function rewindable(source: Source, options: ParseOptions): Rewindable {
  if (typeof source === 'string' || source instanceof Uint8Array) {
    return { start: source, whole: source, close: async () => {} };
  }
  const stream = Symbol.asyncIterator in source ? source : readChunks(source, options);
  const chunks = (stream as AsyncIterable<Uint8Array | string>)[Symbol.asyncIterator]();
  const seen: Promise<IteratorResult<Uint8Array | string>>[] = [];
  async function* read(remember: boolean): AsyncGenerator<Uint8Array | string> {
    for (let i = 0; ; i++) {
      // A source may use its buffer again for the next chunk.
      if (remember) seen.push(chunks.next().then((next) => (next.done ? next : { value: copy(next.value) })));
      const next = await (seen[i] ?? chunks.next());
      if (next.done) return;
      yield next.value;
    }
  }
  // Closing waits for a read that is under way, which on a stalled stream is for ever.
  return { start: read(true), whole: read(false), close: async () => void chunks.return?.().catch(() => {}) };
}

const copy = (chunk: Uint8Array | string): Uint8Array | string =>
  typeof chunk === 'string' ? chunk : new Uint8Array(chunk);
