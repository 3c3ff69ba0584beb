import { displayName, file, type Replayable, type Source, XmlError } from '@xylem/base';
import { type ParseOptions, readBytes } from '@xylem/io';
import type { Engine, Job, Value } from './engine.js';
import { JobHost, type Setting } from './host.js';
import { finishOutput } from './output/finish.js';
import type { Parameters } from './params.js';
import { asFailure, readTape, toText } from './reading.js';
import type { Tape } from './tape.js';
import type { CompileOptions, ResultDocument, Stylesheet, TransformOptions, TransformResult } from './types.js';

interface Parts {
  engine: Engine;
  setting: Setting;
  parameters: Parameters;
  options: CompileOptions;
  xslt1: boolean;
  dependencies: string[];
  fromCache: boolean;
}

export class CompiledStylesheet implements Stylesheet {
  readonly dependencies: readonly string[];
  readonly fromCache: boolean;
  readonly #parts: Parts;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(parts: Parts) {
    this.#parts = parts;
    this.dependencies = parts.dependencies;
    this.fromCache = parts.fromCache;
  }

  async transform(source?: Source | Replayable, given: TransformOptions = {}): Promise<TransformResult> {
    const { engine, setting, xslt1, options: defaults } = this.#parts;
    const options = {
      ...given,
      resolver: given.resolver ?? defaults.resolver,
      limits: given.limits ?? defaults.limits,
      timeout: given.timeout ?? defaults.timeout,
      onDiagnostic: given.onDiagnostic ?? defaults.onDiagnostic,
    };
    const host = new JobHost(setting, options);
    const job = await this.#job(source, options, host);
    const raw = await this.#inTurn(() => host.supervise(() => engine.run(job, host)), options.signal);

    const folder = new URL('.', job.outputUrl).href;
    const documents: ResultDocument[] = [];
    for (const document of raw.documents) {
      const { url } = document;
      const href = url.startsWith(folder) ? url.slice(folder.length) : url;
      documents.push({ url, href, ...(await finishOutput(document, xslt1)) });
    }
    const principal = await finishOutput(raw.principal, xslt1);
    return { ...principal, documents, messages: host.messages, dependencies: [...host.dependencies] };
  }

  close(): Promise<void> {
    return this.#inTurn(async () => this.#parts.engine.release());
  }

  async #job(source: Source | Replayable | undefined, options: TransformOptions, host: JobHost): Promise<Job> {
    const { parameters } = this.#parts;
    const { baseUrl, encoding, limits, signal, onDiagnostic, initialTemplate, initialMode } = options;
    const reading = { resolver: host.recorded(options.resolver), limits, signal, onDiagnostic };
    const loadParam = (document: Source | Replayable): Promise<Tape> => {
      if (document instanceof URL) host.dependencies.add(document.href);
      return readTape(document, reading).catch((error) => Promise.reject(asFailure(error)));
    };
    const outputUrl = String(options.outputUrl ?? file('./'));
    if (!URL.canParse('.', outputUrl)) {
      const message = `The outputUrl "${outputUrl}" is not an absolute URL`;
      throw new XmlError('failure', { code: 'bad-option', message, hint: 'file(path) makes the URL of a path.' });
    }
    const read = options.inputFormat === 'json' ? readJson : readXml;
    return {
      params: await parameters.convert(options.params ?? {}, loadParam, (warning) => onDiagnostic?.(warning)),
      initialTemplate: initialTemplate && parameters.expand(initialTemplate),
      initialMode: initialMode && parameters.expand(initialMode),
      outputUrl: new URL(outputUrl).href,
      input:
        source === undefined || source === null ? undefined : await read(source, { ...reading, baseUrl, encoding }),
    };
  }

  /** A call that is aborted while it waits rejects at once, without disturbing the one that runs. */
  #inTurn<T>(work: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    const result = this.#queue.then(work);
    this.#queue = result.then(ignore, ignore);
    if (!signal) return result;
    return new Promise((resolve, reject) => {
      const abort = (): void => reject(signal.reason);
      signal.addEventListener('abort', abort);
      result.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
    });
  }
}

function ignore(): void {}

async function readXml(source: Source | Replayable, options: ParseOptions): Promise<Value> {
  return { type: 'document', tape: await readTape(source, options) };
}

async function readJson(source: Source | Replayable, options: ParseOptions): Promise<Value> {
  const url = options.baseUrl ?? (source instanceof URL ? source : undefined);
  const file = url && displayName(url);
  const content = typeof source === 'string' ? source : await readBytes(source as Source, options);
  const text = toText(content, options.encoding, file);
  try {
    JSON.parse(text);
  } catch (cause) {
    const { message } = cause as Error;
    const offset = /at position (\d+)/.exec(message)?.[1];
    const lines = offset === undefined ? undefined : text.slice(0, Number(offset)).split('\n');
    const place = lines && { line: lines.length, column: [...lines[lines.length - 1]].length + 1 };
    const problem = `This is not JSON: ${message.replace(/( in JSON)? at position.*/s, '')}`;
    throw new XmlError('malformed', { code: 'FOJS0001', message: problem, file, ...place }, { cause });
  }
  return { type: 'json', text };
}
