// Validates XML that was just written. Its lines are not the user's, so errors give paths instead.
import { type Diagnostic, type EventSink, XmlError } from '@xylem/base';
import { parse, parseInSteps } from '@xylem/io';
import type { XsdSchema } from '@xylem/xsd';

const OWN_OUTPUT = { limits: { maxDepth: Number.POSITIVE_INFINITY, maxTokenSize: Number.POSITIVE_INFINITY } };

function createCheck(schema: XsdSchema): { sink: EventSink; check(): void } {
  const errors: Diagnostic[] = [];
  const onDiagnostic = ({ severity, code, message, path, hint }: Diagnostic): void => {
    if (severity === 'error')
      errors.push({ severity, code, message: path ? `${message} (at ${path})` : message, path, hint });
  };
  return {
    sink: schema.createValidator({ onDiagnostic }),
    check(): void {
      if (errors.length > 0) throw new XmlError('invalid', errors);
    },
  };
}

export function checkWritten(xml: string, schema: XsdSchema): void {
  const { sink, check } = createCheck(schema);
  parse(xml, sink, OWN_OUTPUT);
  check();
}

/** Passes the pieces on, a step behind the validator, so that a small invalid document gives no output at all. */
export async function* checkWrittenChunks(
  chunks: AsyncIterable<string>,
  schema: XsdSchema,
): AsyncGenerator<string, void, undefined> {
  const { sink, check } = createCheck(schema);
  const read: string[] = [];
  async function* source(): AsyncGenerator<string> {
    for await (const chunk of chunks) {
      read.push(chunk);
      yield chunk;
    }
  }
  for await (const _ of parseInSteps(source(), sink, OWN_OUTPUT)) {
    check();
    yield* read.splice(0, read.length - 1);
  }
  yield* read;
}
