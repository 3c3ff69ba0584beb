import {
  type Replayable,
  type Resolver,
  type Resource,
  type ResourceRequest,
  type Source,
  XmlError,
} from '@xylem/base';
import { decodeText, type ParseOptions, parseAsync } from '@xylem/io';
import type { Tape } from './tape.js';
import { TapeRecorder } from './tape-recorder.js';

export async function readTape(source: Source | Replayable, options: ParseOptions): Promise<Tape> {
  const recorder = new TapeRecorder();
  await parseAsync(source, recorder, options);
  return recorder.finish();
}

/** Text that is not XML: a byte order mark decides the encoding, then `encoding`, then an XML declaration. */
export function toText(content: string | Uint8Array, encoding: string | undefined, file?: string): string {
  if (typeof content === 'string') return content.replace(/^\ufeff/, '');
  const start = Buffer.from(content.subarray(0, 200)).toString('latin1');
  const marked = { '\xff\xfe': 'UTF-16LE', '\xfe\xff': 'UTF-16BE', '\xef\xbb': 'UTF-8' }[start.slice(0, 2)];
  const declared = /^<\?xml\s[^>]*encoding\s*=\s*["']([^"']+)/.exec(start)?.[1];
  try {
    return decodeText(content, marked ?? encoding ?? declared ?? 'UTF-8').replace(/^\ufeff/, '');
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const diagnostics = error.diagnostics.map((diagnostic) => ({ ...diagnostic, file }));
    throw new XmlError(error.kind, diagnostics, { cause: error });
  }
}

/** Tells `note` of each resource that `resolver` supplies. */
export function recording(resolver: Resolver | undefined, note: (resource: Resource) => void): Resolver {
  return {
    async resolve(request: ResourceRequest): Promise<Resource | undefined> {
      const resource = await resolver?.resolve(request);
      if (resource) note(resource);
      return resource;
    },
  };
}

/** A fault in a stylesheet, or in a file that it reads, is not the fault of the document being transformed. */
export function asFailure(error: unknown): unknown {
  const blamesDocument = error instanceof XmlError && error.kind !== 'failure' && error.kind !== 'unavailable';
  return blamesDocument ? new XmlError('failure', error.diagnostics, { cause: error }) : error;
}
