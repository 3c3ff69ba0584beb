import type { Severity } from '@xylem/base';
import type { Labels } from '../compile/model.js';

/** The standard leaves the values open; these are the words in use. Any other says nothing about severity. */
export function severityIn({ severity, flag, role }: Labels): Severity | undefined {
  for (const words of [severity, flag, role]) {
    if (words === undefined) continue;
    if (/(^|\s)(fatal|error|fatal[-_]?error)(\s|$)/i.test(words)) return 'error';
    if (/(^|\s)(warn|warning|caution|non-?fatal)(\s|$)/i.test(words)) return 'warning';
    if (/(^|\s)(info|information|informational|hint|note|notice|debug|trace)(\s|$)/i.test(words)) return 'info';
  }
  return undefined;
}

/** Readers of SVRL go by `flag` or by `role`. */
export function relabel(labels: Labels, severity: Severity): Labels {
  const flag = severity === 'error' ? 'fatal' : severity;
  return { ...labels, flag, role: severity, severity: labels.severity && severity };
}
