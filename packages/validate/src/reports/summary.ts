import type { Severity } from '@xylem/base';
import type { FileResult } from '../batch/types.js';

export interface RuleSummary {
  code: string;
  severity: Severity;
  count: number;
  /** In how many files. */
  files: number;
}

export interface Summary {
  /** The sum of `valid`, `invalid` and `failed`. */
  files: number;
  valid: number;
  /** Malformed ones included. */
  invalid: number;
  /** Could not be checked. */
  failed: number;
  /** Among the valid: had no schema, so that only their well-formedness was checked. */
  wellFormedOnly: number;
  errors: number;
  warnings: number;
  /** The most frequent first. */
  rules: RuleSummary[];
}

export function summarize(results: readonly FileResult[]): Summary {
  const summary = { files: results.length, valid: 0, invalid: 0, failed: 0, wellFormedOnly: 0, errors: 0, warnings: 0 };
  const rules = new Map<string, RuleSummary>();
  for (const { valid, failed, checked, diagnostics } of results) {
    summary[failed ? 'failed' : valid ? 'valid' : 'invalid']++;
    if (valid && checked.length === 1) summary.wellFormedOnly++;
    const seen = new Set<RuleSummary>();
    for (const { code, severity } of diagnostics) {
      if (severity !== 'info') summary[`${severity}s`]++;
      const key = `${severity} ${code}`;
      const rule = rules.get(key) ?? { code, severity, count: 0, files: 0 };
      rules.set(key, rule);
      rule.count++;
      seen.add(rule);
    }
    for (const rule of seen) rule.files++;
  }
  return { ...summary, rules: [...rules.values()].sort((a, b) => b.count - a.count || (a.code < b.code ? -1 : 1)) };
}
