import { XmlError } from '@xylem/base';
import { parse, parseAsync } from '@xylem/io';

/** A sink that writes each event as a line; with `positions`, where it stands too. */
export function recorder(positions = false) {
  const log = [];
  let context = null;
  const add = (line) =>
    log.push(positions ? `${context.line}:${context.column}-${context.endLine}:${context.endColumn} ${line}` : line);
  const expanded = (name) => (name.namespaceURI ? `{${name.namespaceURI}}${name.localName}` : name.localName);
  const sink = {
    startDocument(documentContext) {
      context = documentContext;
    },
    doctype: (doctype) => add(`!DOCTYPE ${doctype.name}`),
    startElement(tag) {
      const attributes = Array.from({ length: tag.attributeCount }, (_, i) => {
        const place = positions ? `@${tag.attributeLine(i)}:${tag.attributeColumn(i)}` : '';
        return ` ${expanded(tag.attributeName(i))}${place}=${JSON.stringify(tag.attributeValue(i))}`;
      });
      add(`<${expanded(tag.name)}${attributes.join('')}>`);
    },
    endElement: (name) => add(`</${expanded(name)}>`),
    text: (text) => add(`${text.isCData ? 'cdata ' : ''}${JSON.stringify(text.value)}`),
    comment: (text) => add(`<!--${text}-->`),
    processingInstruction: (target, data) => add(`<?${target} ${data}?>`),
    skippedEntity: (name) => add(`&${name};`),
  };
  return { log, sink };
}

export function events(source, options = {}) {
  const { log, sink } = recorder();
  parse(source, sink, options);
  return log.join('');
}

export async function eventsAsync(source, options = {}) {
  const { log, sink } = recorder();
  await parseAsync(source, sink, options);
  return log.join('');
}

/** The error that parsing throws, with the fields of its diagnostic. */
export function failure(source, options = {}) {
  try {
    parse(source, {}, options);
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    return { kind: error.kind, ...error.diagnostics[0] };
  }
  throw new Error('The document was accepted');
}

/** `whole` in pieces whose lengths go round `sizes`. */
export async function* inChunks(whole, sizes) {
  for (let i = 0, n = 0; i < whole.length; n++) {
    const size = sizes[n % sizes.length];
    yield whole.slice(i, i + size);
    i += size;
  }
}
