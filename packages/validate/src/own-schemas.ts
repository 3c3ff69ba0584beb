// Validation by what a document says about itself.
import { type Replayable, type Resolver, requireResource, resolveUrl, type Source } from '@xylem/base';
import type { Checker } from './checker.js';
import { DoctypeChecker } from './dtd/checker.js';
import { checkSettings, compileEntries, type SchemaEntry } from './engines.js';
import { type Hint, HintFinder } from './hints.js';
import { Rewindable } from './rewindable.js';
import { ParserState, run } from './run.js';
import type { SchemaLanguage, SchemaSettings, ValidateOptions, ValidationResult } from './types.js';

export interface DocumentOptions extends ValidateOptions, SchemaSettings {
  /** Check well-formedness only, whatever the document names. */
  wellFormed?: boolean;
  /** Share one across documents, with the same resolver, to compile each schema and DTD once. */
  cache?: SchemaCache;
}

export interface DocumentResult extends ValidationResult {
  /** What the document was checked for. */
  checked: ('well-formedness' | SchemaLanguage)[];
}

const MAX_CACHED = 64;

/** Keeps the schemas that documents have named. It does not notice changes to their files. */
export class SchemaCache {
  /** @internal */
  readonly state = new ParserState();
  /** @internal */
  readonly optionalDoctype = new DoctypeChecker(false);
  /** @internal */
  readonly requiredDoctype = new DoctypeChecker(true);
  // By resolver, so that no document gets from the cache what it may not read.
  readonly #compiled = new WeakMap<Resolver, Map<string, Promise<Checker[]>>>();

  /** @internal */
  async compile(hints: readonly Hint[], options: DocumentOptions): Promise<Checker[]> {
    const { resolver, engine, xsdVersion, phase, params, timeout, limits } = options;
    const compiled = (resolver && this.#compiled.get(resolver)) ?? new Map<string, Promise<Checker[]>>();
    if (resolver) this.#compiled.set(resolver, compiled);
    const names = hints.map((hint) => [resolveUrl(hint.href, hint.base), hint.namespace, hint.language, hint.phase]);
    const key = JSON.stringify([names, engine, xsdVersion, phase, params, timeout, limits]);
    let checkers = compiled.get(key);
    if (checkers === undefined) {
      // Outside the cache, so that a schema that is missing is reported at each document's own reference.
      const entries = await readHints(hints, resolver);
      const settings = { resolver, engine, xsdVersion, phase, params, timeout, limits, localFiles: false };
      checkers = compiled.get(key) ?? compileEntries(entries, settings);
    }
    compiled.delete(key);
    compiled.set(key, checkers);
    if (compiled.size > MAX_CACHED) compiled.delete(compiled.keys().next().value as string);
    return checkers;
  }
}

async function readHints(hints: readonly Hint[], resolver: Resolver | undefined): Promise<SchemaEntry[]> {
  const entries: SchemaEntry[] = [];
  for (const { href, base, namespace, language, phase, at } of hints) {
    const kind = language === 'dtd' ? 'dtd' : 'schema';
    entries.push({ document: await requireResource(resolver, { kind, href, base, namespace }, at), language, phase });
  }
  return entries;
}

/**
 * Validates a document against all that it names: its DOCTYPE, the `xsi:` schema locations on its root and its
 * `xml-model` instructions. These are read only through `resolver`, and one that is not loaded is an error. With none
 * of them, only well-formedness is checked, as `checked` tells. With `doctype`, only the DOCTYPE counts.
 */
export async function validate(source: Source | Replayable, options: DocumentOptions = {}): Promise<DocumentResult> {
  checkSettings(options);
  const cache = options.cache ?? new SchemaCache();
  if (options.doctype) return withChecked(await run(source, [cache.requiredDoctype], cache.state, options), ['dtd']);
  if (options.wellFormed) return withChecked(await run(source, [], cache.state, options), []);

  const languages: SchemaLanguage[] = [];
  const doctype = cache.optionalDoctype.notifying(() => languages.push('dtd'));
  const finder = new HintFinder();
  const input = new Rewindable(source);
  try {
    try {
      const opened = input.open(() => !finder.isPastProlog);
      return withChecked(await run(opened, [doctype], cache.state, options, finder), languages);
    } catch (thrown) {
      if (thrown !== finder) throw thrown;
    }
    // The root element named schemas, so start again with them.
    const named = await cache.compile(finder.hints, options);
    const checkers = named.some((checker) => checker.dtd) ? named : [doctype, ...named];
    const result = await run(
      input.open(() => false),
      checkers,
      cache.state,
      options,
    );
    return withChecked(result, [...languages, ...named.map((checker) => checker.language)]);
  } finally {
    input.close();
  }
}

function withChecked(result: ValidationResult, languages: readonly SchemaLanguage[]): DocumentResult {
  return { ...result, checked: ['well-formedness', ...new Set(languages)] };
}
