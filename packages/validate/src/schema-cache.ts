import { type Resolver, requireResource, resolveUrl } from '@xylem/base';
import type { Checker } from './checker.js';
import { DoctypeChecker } from './dtd/checker.js';
import { compileEntries, type SchemaEntry } from './engines.js';
import { type Hint, requestOf } from './hints.js';
import { ParserState } from './run.js';
import type { CompileOptions, SchemaSettings } from './types.js';

const MAX_CACHED = 64;

interface NamedSchemas {
  checkers: Checker[];
  /** By namespace, why its schema was not loaded. That matters only to a document that uses the namespace. */
  missing: Map<string, unknown>;
}

type Settings = SchemaSettings & Pick<CompileOptions, 'resolver' | 'limits' | 'onDiagnostic'>;

/** Keeps the schemas that documents have named. It does not notice changes to their files. */
export class SchemaCache {
  /** @internal */
  readonly state = new ParserState();
  /** @internal */
  readonly optionalDoctype = new DoctypeChecker(false);
  /** @internal */
  readonly requiredDoctype = new DoctypeChecker(true);
  // By resolver, so that no document gets from the cache what it may not read.
  readonly #compiled = new WeakMap<Resolver, Map<string, Promise<NamedSchemas>>>();

  /** @internal */
  async compile(hints: readonly Hint[], options: Settings): Promise<NamedSchemas> {
    const { resolver, engine, xsdVersion, phase, params, timeout, limits, onDiagnostic } = options;
    const settings = { engine, xsdVersion, phase, params, timeout, limits };
    const compiled = (resolver && this.#compiled.get(resolver)) ?? new Map<string, Promise<NamedSchemas>>();
    if (resolver) this.#compiled.set(resolver, compiled);
    const names = hints.map((hint) => [resolveUrl(hint.href, hint.base), hint.namespace, hint.language, hint.phase]);
    const key = JSON.stringify([names, settings]);
    let schemas = compiled.get(key);
    if (schemas === undefined) {
      // Outside the cache, so that a schema that is missing is reported at each document's own reference.
      const { entries, missing } = await readHints(hints, resolver);
      const compile = async (): Promise<NamedSchemas> => {
        const checkers = await compileEntries(entries, { ...settings, resolver, onDiagnostic, localFiles: false });
        // Another schema may have imported it from a better place.
        for (const namespace of checkers.flatMap((checker) => checker.namespaces ?? [])) missing.delete(namespace);
        return { checkers, missing };
      };
      schemas = compiled.get(key) ?? compile();
    }
    compiled.delete(key);
    compiled.set(key, schemas);
    if (compiled.size > MAX_CACHED) compiled.delete(compiled.keys().next().value as string);
    return schemas;
  }
}

async function readHints(
  hints: readonly Hint[],
  resolver: Resolver | undefined,
): Promise<{ entries: SchemaEntry[]; missing: Map<string, unknown> }> {
  const entries: SchemaEntry[] = [];
  const missing = new Map<string, unknown>();
  let firstError: unknown;
  for (const hint of hints) {
    const { namespace, language, phase, at } = hint;
    try {
      entries.push({ document: await requireResource(resolver, requestOf(hint), at), language, phase });
    } catch (error) {
      if (namespace === undefined) throw error;
      firstError ??= error;
      missing.set(namespace, (error as Error).cause);
    }
  }
  if (entries.length === 0) throw firstError;
  return { entries, missing };
}
