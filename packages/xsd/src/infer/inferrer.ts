import { type Replayable, type Source, XmlError } from '@xylem/base';
import { type ParseOptions, parseAsync } from '@xylem/io';
import { Collector } from './collector.js';
import { Components } from './components.js';
import { Documents, type InferredSchema } from './documents.js';

export type { InferredSchema };

export type SampleOptions = Pick<ParseOptions, 'baseUrl' | 'encoding' | 'resolver' | 'limits' | 'signal' | 'dtdCache'>;

export interface InferOptions {
  /** The name of the first schema document, from which the others get theirs. Default `schema.xsd`. */
  fileName?: string;
  /** Describe only the root's namespace, and let wildcards pass the others. */
  singleFile?: boolean;
}

/** Learns a schema from samples, one after another, without keeping them. */
export class SchemaInferrer {
  readonly #samples = new Collector();
  #queue: Promise<void> = Promise.resolve();
  #unfinished = 0;

  /** After a sample has failed, the inferrer is of no further use: it has learnt a part of that sample. */
  add(sample: Source | Replayable, options: SampleOptions = {}): Promise<void> {
    this.#unfinished++;
    this.#queue = this.#queue.then(async () => {
      await parseAsync(sample, this.#samples, { ...options, nameTable: this.#samples.nameTable });
      this.#unfinished--;
    });
    return this.#queue;
  }

  /** XSD 1.0 documents that accept every sample: one for each namespace. The first imports the rest. */
  toSchemas({ fileName = 'schema.xsd', singleFile = false }: InferOptions = {}): InferredSchema[] {
    if (this.#unfinished > 0) {
      throw new XmlError('failure', { code: 'bad-sample', message: 'A sample has failed, or is still being read' });
    }
    const { byNamespace } = new Components(this.#samples, singleFile);
    return new Documents(byNamespace, this.#samples.prefixes).write(fileName);
  }
}

/** Infers a schema from one sample or a list of them. */
export async function inferSchema(
  samples: Source | Replayable | readonly (Source | Replayable)[],
  options: InferOptions & SampleOptions = {},
): Promise<InferredSchema[]> {
  const inferrer = new SchemaInferrer();
  for (const sample of Array.isArray(samples) ? samples : [samples]) await inferrer.add(sample, options);
  return inferrer.toSchemas(options);
}
