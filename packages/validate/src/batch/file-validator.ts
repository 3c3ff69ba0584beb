import { resolve } from 'node:path';
import { type Diagnostic, displayName, resolveLimits, XmlError } from '@xylem/base';
import { badOption } from '../checker.js';
import { compileSchema } from '../compile.js';
import { checkSettings } from '../engines.js';
import { locate, relativeName } from '../inputs/expand.js';
import { Trust, type TrustOptions } from '../inputs/trust.js';
import { validate } from '../own-schemas.js';
import { checkRules } from '../rules.js';
import { SchemaCache } from '../schema-cache.js';
import type { Schema, ValidationResult } from '../types.js';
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
    const { signal, onDiagnostic } = this.hooks;
    const resolver = this.#trust.forDocument(url);
    // Object spread would cost a tenth of what a small file does.
    const options = Object.assign({ baseUrl: url.href, resolver, signal, onDiagnostic, cache: this.#cache }, settings);
    try {
      if (!schema) {
        const result = await validate(source ?? url, options);
        return this.#named(name, url, result, result.checked);
      }
      const checked = ['well-formedness', ...schema.languages, ...(settings.doctype ? ['dtd' as const] : [])] as const;
      return this.#named(name, url, await schema.validate(source ?? url, options), [...checked]);
    } catch (error) {
      signal?.throwIfAborted();
      const { diagnostics } = error instanceof XmlError ? error : internalError(error);
      return { ...this.#named(name, url, { valid: false, diagnostics: [...diagnostics] }, []), failed: true };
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

  #named(name: string, url: URL, result: ValidationResult, checked: FileResult['checked']): FileResult {
    const own = result.diagnostics.length > 0 ? displayName(url) : undefined;
    const diagnostics = result.diagnostics.map(
      (d): Diagnostic => ({
        ...d,
        file: d.file === undefined || d.file === own ? name : relativeName(d.file, this.#cwd),
      }),
    );
    const named: FileResult = { file: name, valid: result.valid, diagnostics, checked };
    if (result.svrl) named.svrl = result.svrl;
    return named;
  }
}

export function internalError(cause: unknown): XmlError {
  const message = `The file could not be validated: ${cause instanceof Error ? cause.message : cause}`;
  return new XmlError('failure', { code: 'internal-error', message }, { cause });
}
