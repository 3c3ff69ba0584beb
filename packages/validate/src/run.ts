import {
  type Diagnostic,
  type EventSink,
  NameTable,
  type Replayable,
  type Resolver,
  resolveLimits,
  type Source,
  tee,
  XmlError,
} from '@xylem/base';
import { parseAsync } from '@xylem/io';
import { type Checker, isReplayable } from './checker.js';
import { applyRules, checkRules } from './rules.js';
import type { ValidateOptions, ValidationResult } from './types.js';

const MAX_SHARED_NAMES = 50_000;
const ALL_ERRORS = { maxErrors: Number.POSITIVE_INFINITY };

/** What makes the next document cheaper to parse. */
export class ParserState {
  #nameTable = new NameTable();
  // By resolver, so that no document gets from the cache what it may not read.
  readonly #dtdCaches = new WeakMap<Resolver, Map<string, unknown>>();

  get nameTable(): NameTable {
    if (this.#nameTable.size > MAX_SHARED_NAMES) this.#nameTable = new NameTable();
    return this.#nameTable;
  }

  dtdCache(resolver: Resolver | undefined): Map<string, unknown> | undefined {
    if (resolver && !this.#dtdCaches.has(resolver)) this.#dtdCaches.set(resolver, new Map());
    return resolver && this.#dtdCaches.get(resolver);
  }
}

/** Thrown through the parser to end a run whose list of errors is full. */
class Full {}

/** Reads the document once, for all the checkers. `observer` gets each event before they do. */
export async function run(
  source: Source | Replayable,
  checkers: readonly Checker[],
  state: ParserState,
  options: ValidateOptions,
  observer?: EventSink,
): Promise<ValidationResult> {
  checkRules(options.rules);
  const { namespaceAware, resolver, rules, signal, svrl } = options;
  const limits = resolveLimits(options.limits);
  const diagnostics: Diagnostic[] = [];
  let errors = 0;
  const report = (found: Diagnostic): void => {
    const diagnostic = applyRules(found, rules);
    if (diagnostic === undefined) return;
    if (diagnostic.severity === 'error' && ++errors > limits.maxErrors) {
      diagnostics.push(tooManyErrors(limits.maxErrors, diagnostic));
      throw new Full();
    }
    diagnostics.push(diagnostic);
  };
  const dtd = isReplayable(source) ? undefined : checkers.find((checker) => checker.dtd)?.dtd;
  const checks = checkers.map((checker) =>
    checker.start(report, { namespaceAware, resolver, rules, signal, svrl, dtd, limits: options.limits }),
  );
  const sinks = checks.map((check) => check.sink);
  try {
    await parseAsync(source, tee(...(observer ? [observer, ...sinks] : sinks)), {
      baseUrl: options.baseUrl,
      encoding: options.encoding,
      resolver,
      signal,
      namespaceAware,
      // Errors are counted here, after the rules have had their say.
      limits: options.limits ? { ...options.limits, ...ALL_ERRORS } : ALL_ERRORS,
      nameTable: state.nameTable,
      dtdCache: state.dtdCache(resolver),
      dtd,
      entities:
        checkers.every((checker) => checker.language !== 'dtd') && checks.length > 0 ? 'expand' : 'expand-declared',
      onDiagnostic: report,
    });
    for (const check of checks) {
      if (check.finish) await check.finish();
      check.release?.();
    }
  } catch (error) {
    if (!(error instanceof Full)) {
      if (!(error instanceof XmlError) || error.kind === 'unavailable' || error.kind === 'failure') throw error;
      // What a validator made of the structure before it proved malformed is mostly an echo of that one mistake.
      return { valid: false, diagnostics: [...(error.kind === 'malformed' ? [] : diagnostics), ...error.diagnostics] };
    }
  }
  const result: ValidationResult = { valid: errors === 0, diagnostics };
  if (svrl) result.svrl = checks.flatMap((check) => check.svrl?.() || []);
  return result;
}

function tooManyErrors(limit: number, { file, line, column }: Diagnostic): Diagnostic {
  return {
    severity: 'info',
    code: 'too-many-errors',
    message: `There are more errors, from here on, than are reported (maxErrors is ${limit})`,
    hint: 'To see more: --max-errors N, or the option { limits: { maxErrors: N } }.',
    file,
    line,
    column,
  };
}
