// Validation by what a document says about itself.
import type { Diagnostic, Replayable, Source } from '@xylem/base';
import type { Checker } from './checker.js';
import { checkSettings } from './engines.js';
import { HintWatcher } from './hint-watcher.js';
import { type Hint, HintFinder } from './hints.js';
import { Rewindable } from './rewindable.js';
import { applyRules } from './rules.js';
import { run } from './run.js';
import { SchemaCache } from './schema-cache.js';
import type { SchemaLanguage, SchemaSettings, ValidateOptions, ValidationResult } from './types.js';

export interface DocumentOptions extends ValidateOptions, SchemaSettings {
  /** Check well-formedness only, whatever the document names. */
  wellFormed?: boolean;
  /** Share one across documents, with the same resolver, to compile each schema and DTD once. */
  cache?: SchemaCache;
  /** Receives warnings about the schemas, when they are compiled. */
  onDiagnostic?(diagnostic: Diagnostic): void;
}

export interface DocumentResult extends ValidationResult {
  /** What the document was checked for. */
  checked: ('well-formedness' | SchemaLanguage)[];
}

/** A reading finds all further hints, unless it ends at the limit on errors. */
const MAX_READINGS = 4;

/**
 * Validates a document against all that it names: its DOCTYPE, the `xsi:` schema locations and its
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
    const result = await runWithHints(input, finder.hints, doctype, cache, options);
    return withChecked(result, [...languages, ...result.languages]);
  } finally {
    input.close();
  }
}

/** Reads the document again if elements below the root turn out to name schemas for further namespaces. */
async function runWithHints(
  input: Rewindable,
  rootHints: readonly Hint[],
  doctype: Checker,
  cache: SchemaCache,
  options: DocumentOptions,
): Promise<ValidationResult & { languages: SchemaLanguage[] }> {
  for (let hints = rootHints, readings = 1; ; readings++) {
    const { checkers, missing } = await cache.compile(hints, options);
    const languages = checkers.map((checker) => checker.language);
    const covered = checkers.flatMap((checker) => checker.namespaces ?? []);
    const watcher =
      languages.includes('xsd') || missing.size > 0 ? new HintWatcher(hints, covered, missing) : undefined;
    const all = checkers.some((checker) => checker.dtd) ? checkers : [doctype, ...checkers];
    const result = await run(
      input.open(() => false),
      all,
      cache.state,
      options,
      watcher,
    );
    const further = watcher?.furtherHints ?? [];
    if (further.length > 0 && !input.isStream && readings < MAX_READINGS) {
      hints = [...hints, ...further];
      continue;
    }
    const unused = further.slice(0, 1).flatMap((hint) => applyRules(tooLate(hint), options.rules) ?? []);
    const valid = result.valid && unused.every(({ severity }) => severity !== 'error');
    return { ...result, valid, diagnostics: [...result.diagnostics, ...unused], languages };
  }
}

function tooLate({ href, at }: Hint): Diagnostic {
  const message = `The schema "${href}" was not applied: it is named below the root element, too late for this input`;
  return {
    severity: 'error',
    code: 'late-schema-hint',
    message,
    hint: 'Validate a file, or give the schemas yourself.',
    ...at,
  };
}

function withChecked(
  { valid, diagnostics, svrl }: ValidationResult,
  languages: readonly SchemaLanguage[],
): DocumentResult {
  return { valid, diagnostics, ...(svrl && { svrl }), checked: ['well-formedness', ...new Set(languages)] };
}
