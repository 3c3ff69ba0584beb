import {
  type EventSink,
  type Replayable,
  type Resource,
  requireResource,
  type Source,
  tee,
  XmlError,
} from '@xylem/base';
import { createResolver, readBytes, withLocalFiles } from '@xylem/io';
import { asSchemaFailure, badOption, type Checker, isReplayable, type Report, type SchemaDocument } from './checker.js';
import { DoctypeChecker } from './dtd/checker.js';
import { checkSettings, compileEntries, type SchemaEntry } from './engines.js';
import { applyRules, checkRules } from './rules.js';
import { ParserState, run } from './run.js';
import type {
  CompileOptions,
  Schema,
  SchemaLanguage,
  ValidateOptions,
  ValidationResult,
  ValidatorOptions,
} from './types.js';

export type SchemaSource = Source | Replayable;

/**
 * Compiles XSD, DTD, Schematron and RELAX NG schemas, in any mix, telling their language from their content. A document
 * must satisfy them all; the XSD documents among them form one schema.
 */
export async function compileSchema(
  sources: SchemaSource | readonly SchemaSource[],
  options: CompileOptions = {},
): Promise<Schema> {
  checkSettings(options);
  const list: readonly SchemaSource[] = Array.isArray(sources) ? sources : [sources];
  if (list.length === 0) throw badOption('The list of schemas is empty');
  const entries: SchemaEntry[] = [];
  for (const source of list) {
    const document = await readSchema(source, options).catch((error) => Promise.reject(asSchemaFailure(error)));
    entries.push({ document });
  }
  return new CompiledSchema(await compileEntries(entries, { ...options, localFiles: true }));
}

async function readSchema(source: SchemaSource, options: CompileOptions): Promise<SchemaDocument> {
  if (isReplayable(source)) return source;
  if (source instanceof URL) return readUrl(source, options);
  const { baseUrl, limits, signal } = options;
  const content = typeof source === 'string' ? source : await readBytes(source, { baseUrl, limits, signal });
  return { url: String(baseUrl ?? ''), content };
}

/** A catalog may have a copy of a remote schema; failing that, naming it is leave to fetch it. */
async function readUrl(url: URL, { resolver, limits, signal }: CompileOptions): Promise<Resource> {
  const request = { kind: /\.dtd$/i.test(url.pathname) ? 'dtd' : 'schema', href: url.href } as const;
  try {
    return await requireResource(withLocalFiles(resolver), request, {});
  } catch (error) {
    const isRefused = error instanceof XmlError && ['resource-not-loaded', 'network-not-allowed'].includes(error.code);
    if (isRefused && /^https?:$/.test(url.protocol)) {
      return requireResource(createResolver({ catalogs: [], allowNet: true }), request, {});
    }
    const { cause } = error as Error;
    if (url.protocol !== 'file:' || !(cause instanceof XmlError)) throw error;
    if (cause.code === 'bad-catalog') throw cause;
    // Resolvers read only regular files, but the caller may name a pipe.
    if (cause.code === 'read-failed') return { url: url.href, content: await readBytes(url, { limits, signal }) };
    const message = `The schema cannot be read: ${cause.diagnostics[0].message}`;
    throw new XmlError('unavailable', { code: cause.code, message }, { cause });
  }
}

class CompiledSchema implements Schema {
  readonly languages: readonly SchemaLanguage[];
  readonly #checkers: readonly Checker[];
  readonly #doctype = new DoctypeChecker(true);
  readonly #state = new ParserState();

  constructor(checkers: readonly Checker[]) {
    this.#checkers = checkers;
    this.languages = [...new Set(checkers.map((checker) => checker.language))];
  }

  async validate(source: Source | Replayable, options: ValidateOptions = {}): Promise<ValidationResult> {
    if (!options.doctype) return run(source, this.#checkers, this.#state, options);
    if (this.languages.includes('dtd'))
      throw badOption("A DTD that is given takes the place of the DOCTYPE's; use one of the two");
    return run(source, [this.#doctype, ...this.#checkers], this.#state, options);
  }

  createValidator({ onDiagnostic, rules }: ValidatorOptions): EventSink {
    checkRules(rules);
    const report: Report = (found) => {
      const diagnostic = applyRules(found, rules);
      if (diagnostic) onDiagnostic(diagnostic);
    };
    const checks = this.#checkers.map((checker) => checker.start(report, { rules }));
    if (checks.some((check) => check.finish)) {
      throw badOption('libxml2 cannot validate events as they pass', 'Use schema.validate(source).');
    }
    return tee(...checks.map((check) => check.sink));
  }
}
