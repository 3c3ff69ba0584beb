import { createReadStream, type Stats, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Diagnostic, displayName, resolveLimits, type Source, XmlError } from '@xylem/base';
import { badOption } from '../checker.js';
import { compileSchema } from '../compile.js';
import { checkSettings } from '../engines.js';
import { locate, relativeName } from '../inputs/expand.js';
import { Trust, type TrustOptions } from '../inputs/trust.js';
import { type DocumentResult, validate } from '../own-schemas.js';
import { checkRules } from '../rules.js';
import { SchemaCache } from '../schema-cache.js';
import type { Schema } from '../types.js';
import type { BatchFile, BatchOptions, FileResult, FileSettings } from './types.js';

/** Validates files on one thread, compiling each schema once. */
export class FileValidator {
  readonly #cwd: string;
  readonly #trust: Trust;
  readonly #cache = new SchemaCache();
  readonly #schemas = new Map<FileSettings, Promise<Schema | undefined>>();
  readonly #schemasByKey = new Map<string, Promise<Schema>>();

  constructor(
    trust: TrustOptions,
    private readonly hooks: Pick<BatchOptions, 'signal' | 'onDiagnostic'> = {},
  ) {
    this.#cwd = resolve(trust.cwd ?? '');
    this.#trust = new Trust(trust);
  }

  /** Throws if the settings or their schemas are at fault. */
  prepare(settings: FileSettings): Promise<Schema | undefined> {
    const schema = this.#schemas.get(settings) ?? this.#compile(settings);
    this.#schemas.set(settings, schema);
    return schema;
  }

  /** Whatever goes wrong with the file is in the result. */
  async validate({ name, url, source }: BatchFile, settings: FileSettings): Promise<FileResult> {
    const schema = await this.prepare(settings);
    const { signal } = this.hooks;
    const options = {
      ...settings,
      baseUrl: url.href,
      resolver: this.#trust.forDocument(url),
      signal,
      cache: this.#cache,
    };
    try {
      if (!schema) return this.#named(name, url, await validate(source ?? rewindable(url), options));
      const checked = [...new Set([...(settings.doctype ? (['dtd'] as const) : []), ...schema.languages])];
      const result = await schema.validate(source ?? url, options);
      return this.#named(name, url, { ...result, checked: ['well-formedness', ...checked] });
    } catch (error) {
      signal?.throwIfAborted();
      const { diagnostics } = error instanceof XmlError ? error : internalError(error);
      return { ...this.#named(name, url, { valid: false, diagnostics: [...diagnostics], checked: [] }), failed: true };
    }
  }

  async #compile(settings: FileSettings): Promise<Schema | undefined> {
    const { schemas = [], engine, xsdVersion, phase, params, timeout, limits } = settings;
    checkSettings(settings);
    checkRules(settings.rules);
    resolveLimits(limits);
    if (settings.wellFormed && (schemas.length > 0 || settings.doctype)) {
      throw badOption('A check of well-formedness alone cannot go with a schema or the DOCTYPE');
    }
    if (schemas.length === 0) return undefined;
    const urls = [...new Set(schemas.map((schema) => locate(schema, this.#cwd).href))].map((href) => new URL(href));
    // The limit on errors is about documents.
    const options = { engine, xsdVersion, phase, params, timeout, limits: { ...limits, maxErrors: undefined } };
    const key = JSON.stringify([urls, options]);
    const schema =
      this.#schemasByKey.get(key) ??
      compileSchema(urls, { ...options, ...this.hooks, resolver: this.#trust.forSchemas });
    this.#schemasByKey.set(key, schema);
    const { languages } = await schema;
    if (settings.doctype && languages.includes('dtd')) {
      throw badOption("A DTD that is given takes the place of the DOCTYPE's; use one of the two");
    }
    if ((phase !== undefined || settings.svrl) && !languages.includes('schematron')) {
      throw badOption(`${settings.svrl ? 'SVRL' : 'A phase'} needs a Schematron schema, and none is given`);
    }
    return schema;
  }

  #named(name: string, url: URL, result: DocumentResult): FileResult {
    const own = result.diagnostics.length > 0 ? displayName(url) : undefined;
    const diagnostics = result.diagnostics.map(
      (d): Diagnostic => ({
        ...d,
        file: d.file === undefined || d.file === own ? name : relativeName(d.file, this.#cwd),
      }),
    );
    return { file: name, ...result, diagnostics };
  }
}

/** The file's state, if it is local and can be had. */
export function statOf(url: URL): Stats | undefined {
  try {
    return url.protocol === 'file:' ? statSync(url) : undefined;
  } catch {
    return undefined;
  }
}

/** A pipe, as from `<(command)`, cannot be opened a second time once its root element has named a schema. */
function rewindable(url: URL): Source {
  const stats = statOf(url);
  return stats && !stats.isFile() && !stats.isDirectory() ? createReadStream(url) : url;
}

export function internalError(cause: unknown): XmlError {
  const message = `The file could not be validated: ${cause instanceof Error ? cause.message : cause}`;
  return new XmlError('failure', { code: 'internal-error', message }, { cause });
}
