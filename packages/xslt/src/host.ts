import { displayName, type Replayable, type Resolver, requireResource, XmlError } from '@xylem/base';
import { createResolver, type ParseOptions, withLocalFiles } from '@xylem/io';
import type { Fault, Host, Outcome, ReadRequest } from './engine.js';
import { readTape, recording, toText } from './reading.js';
import type { SourceMap } from './source-map.js';
import type { Tape } from './tape.js';
import { TapeRecorder } from './tape-recorder.js';
import type { TransformOptions } from './types.js';
import { fromEngineUrl } from './urls.js';

/** A resource that has been read, and how to parse it. */
export interface Kept {
  content: string | Uint8Array | Replayable;
  options: ParseOptions;
}

/** What is fixed once a stylesheet's modules are read. */
export interface Setting {
  baseUrl: string | undefined;
  sourceMap: SourceMap;
  isolated: boolean;
  /** The modules as they were read, by the URL that the engine knows them by: `document('')` sees these. */
  modules: Map<string, Kept>;
  /** Imports that failed behind `use-when`. */
  unloaded: Map<string, XmlError>;
  /** As in xsltproc, `document()` gives no nodes and a warning for a local file that does not exist. */
  toleratesMissing: boolean;
}

/** The longest delay that `setTimeout` takes. */
const MAX_TIMEOUT = 2 ** 31 - 1;

/** Serves the engine for one compilation or transformation. */
export class JobHost implements Host {
  readonly dependencies = new Set<string>();
  readonly messages: string[] = [];
  readonly #setting: Setting;
  readonly #options: TransformOptions;
  readonly #controller = new AbortController();
  /** The engine may go on after a read fails, as in `doc-available`, so the reason is kept until it gives up. */
  #failedRead: { url: string; error: XmlError } | undefined;
  /** What was last read as text; nothing for a missing file that is tolerated. */
  #current: Kept | undefined;

  constructor(setting: Setting, options: TransformOptions) {
    this.#setting = setting;
    this.#options = options;
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** Runs the engine under the caller's time-out and signal, and turns its fault into an error. */
  async supervise<T>(work: () => Promise<Outcome<T>>): Promise<T> {
    const { signal, timeout = Number.POSITIVE_INFINITY } = this.#options;
    if (!(timeout > 0)) {
      throw new XmlError('failure', { code: 'bad-option', message: 'The timeout must be a number above 0' });
    }
    signal?.throwIfAborted();
    const abort = (): void => this.#controller.abort(signal?.reason);
    const expire = (): void => {
      const message = `The stylesheet was stopped after ${timeout / 1000} s`;
      const hint = 'If it is slow rather than endless, raise the time-out.';
      const { file } = this.#setting.sourceMap;
      this.#controller.abort(new XmlError('failure', { code: 'timeout', message, hint, file }));
    };
    const timer = timeout <= MAX_TIMEOUT ? setTimeout(expire, timeout) : undefined;
    signal?.addEventListener('abort', abort);
    try {
      const outcome = await work();
      if ('fault' in outcome) throw this.#toError(outcome.fault);
      return outcome.value;
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
    }
  }

  /** `resolver`, noting what it supplies among the dependencies. */
  recorded(resolver: Resolver | undefined): Resolver {
    return recording(resolver, ({ url }) => this.dependencies.add(url));
  }

  async read(request: ReadRequest): Promise<Tape | string | undefined> {
    try {
      if (request.as === 'text') return await this.#readText(request.url, request.encoding);
      if (!this.#current) return new TapeRecorder().finish();
      const { limits, signal, onDiagnostic } = this.#options;
      return await readTape(this.#current.content, { ...this.#current.options, limits, signal, onDiagnostic });
    } catch (error) {
      if (!(error instanceof XmlError)) throw error;
      this.#failedRead = { url: request.url, error };
      return undefined;
    }
  }

  message(text: string): void {
    this.messages.push(text);
    this.#options.onMessage?.(text);
  }

  warning(fault: Fault): void {
    this.#options.onDiagnostic?.(this.#setting.sourceMap.describe(fault, 'warning'));
  }

  async #readText(url: string, encoding: string | undefined): Promise<string> {
    if (this.#setting.unloaded.has(url)) throw this.#setting.unloaded.get(url);
    this.#current = this.#setting.modules.get(url) ?? (await this.#fetch(fromEngineUrl(url)));
    const { content, options } = this.#current ?? {};
    // Where there is no text, a tree will be asked for next.
    if (typeof content !== 'string' && !(content instanceof Uint8Array)) return '(no text)';
    return toText(content, encoding ?? options?.encoding, options?.baseUrl && displayName(options.baseUrl));
  }

  async #fetch(href: string): Promise<Kept | undefined> {
    const { baseUrl, isolated, toleratesMissing, sourceMap } = this.#setting;
    const resolver = this.recorded(isolated ? this.#options.resolver : withLocalFiles(this.#options.resolver));
    const base = URL.canParse(href) ? baseUrl : undefined;
    try {
      const { url, content } = await requireResource(resolver, { kind: 'document', href, base }, {});
      return { content, options: { baseUrl: url, resolver: this.#resolverWithin(url) } };
    } catch (error) {
      this.dependencies.add(href);
      if (!toleratesMissing || (error as XmlError).code !== 'file-not-found') throw error;
      const message = `document() gives no nodes for "${displayName(href)}", which does not exist`;
      this.#options.onDiagnostic?.({ severity: 'warning', code: 'FODC0002', message, file: sourceMap.file });
      return undefined;
    }
  }

  /** A file that the stylesheet reads is still a document: its DTD and entities come only from its own folder. */
  #resolverWithin(url: string): Resolver {
    const { resolver } = this.#options;
    if (this.#setting.isolated || !url.startsWith('file:')) return this.recorded(resolver);
    const beside = createResolver({ catalogs: [], allowRead: [new URL('.', url)] });
    return this.recorded({
      async resolve(request) {
        try {
          const resource = await resolver?.resolve(request);
          if (resource) return resource;
        } catch (error) {
          if (!(error instanceof XmlError) || error.code !== 'read-not-allowed') throw error;
        }
        return beside.resolve(request);
      },
    });
  }

  #toError(fault: Fault): XmlError {
    const { sourceMap } = this.#setting;
    const failed = this.#failedRead;
    if (!failed || !fault.message.includes(failed.url))
      return new XmlError('failure', [sourceMap.describe(fault, 'error')]);
    const diagnostics = failed.error.diagnostics.map((d) => (d.file ? d : { ...d, ...sourceMap.place(fault) }));
    const kind = failed.error.kind === 'unavailable' ? 'unavailable' : 'failure';
    return new XmlError(kind, diagnostics, { cause: failed.error });
  }
}
