import { type StartTag, XMLNS_NAMESPACE } from '@xylem/base';
import { type Document, type Element, elements, TreeBuilder } from '@xylem/dom';
import { parseAsync } from '@xylem/io';
import type { StepOptions } from '../definition.js';
import type { PipelineItem } from '../engine/item.js';
import { defineStep, type Item } from '../step.js';

type State = Exclude<StepOptions['split'], string> & { namespaces: Record<string, string> };

export const split = defineStep<StepOptions['split'], State>({
  async setup(given, { namespaces }) {
    const options = typeof given === 'string' ? { records: given } : given;
    // Throws for a path that it cannot use.
    await elements('<_/>', options.records, { namespaces }).next();
    return { ...options, namespaces };
  },

  async *split(item, { records, size, namespaces }, { signal, report }) {
    const source = (item as PipelineItem).treeOrSource;
    const found = elements(source, records, { ...item.options, namespaces, signal, onDiagnostic: report });
    const name = item.index === undefined ? item.name : `${item.name}-${item.index}`;
    let index = 0;
    for await (const document of size === undefined ? singly(found) : inGroups(found, size, item)) {
      index++;
      // What belongs beside the whole is written once.
      yield item.with(document, { name, index, attachments: index === 1 ? item.attachments : [] });
    }
  },
});

async function* singly(records: AsyncIterable<Element>): AsyncGenerator<Document> {
  for await (const record of records) yield record.ownerDocument;
}

async function* inGroups(records: AsyncIterable<Element>, size: number, item: Item): AsyncGenerator<Document> {
  let root: Document | undefined;
  let group: Document | undefined;
  let count = 0;
  try {
    for await (const record of records) {
      root ??= await emptyRoot(item);
      undeclare(record, root.documentElement as Element);
      group ??= root.cloneNode(true) as Document;
      group.documentElement?.append(...(count++ === 0 ? ['\n'] : []), record, '\n');
      if (count < size) continue;
      const full = group;
      [group, count] = [undefined, 0];
      yield full;
    }
  } catch (error) {
    // The records before a fault go on, as they do singly.
    if (group) yield group;
    throw error;
  }
  if (group) yield group;
}

/** A record declares all the namespaces that it inherited. Inside a copy of the root it inherits the root's again. */
function undeclare(record: Element, root: Element): void {
  const declared = root.namespaces.bindings();
  for (let i = record.attributeCount - 1; i >= 0; i--) {
    const { namespaceURI, prefix, localName } = record.attributeName(i);
    if (namespaceURI === XMLNS_NAMESPACE && declared.get(prefix ? localName : '') === record.attributeValue(i)) {
      record.removeAttributeNode(record.attributeNode(i));
    }
  }
}

/** A document with the root element's name and attributes, and no content. */
async function emptyRoot(item: Item): Promise<Document> {
  const builder = new TreeBuilder();
  const startElement = (tag: StartTag): never => {
    builder.startElement(tag);
    builder.endElement();
    throw builder;
  };
  const sink = { startDocument: builder.startDocument.bind(builder), startElement };
  await parseAsync((item as PipelineItem).treeOrSource, sink, item.options).catch((thrown) => {
    if (thrown !== builder) throw thrown;
  });
  return builder.document;
}
