// GitLab's Code Quality report.
import type { FileResult } from '../batch/types.js';
import { toJson, withHint } from './text.js';

const SEVERITIES = { error: 'major', warning: 'minor', info: 'info' };

export function gitlab(results: readonly FileResult[]): string {
  const { createHash } = process.getBuiltinModule('node:crypto');
  const repeats = new Map<string, number>();
  const findings = results.flatMap(({ file, failed, diagnostics }) =>
    diagnostics.map((diagnostic) => {
      const { code, message, severity, file: path = file, line = 1 } = diagnostic;
      // GitLab tells new findings from old by fingerprint, so it must be unique yet survive a move to another line.
      const identity = JSON.stringify([path, code, message]);
      const repeat = repeats.get(identity) ?? 0;
      repeats.set(identity, repeat + 1);
      return {
        description: withHint(diagnostic, ' — '),
        check_name: code,
        fingerprint: createHash('sha256').update(`${identity}${repeat}`).digest('hex'),
        severity: failed ? 'critical' : SEVERITIES[severity],
        location: { path, lines: { begin: line } },
      };
    }),
  );
  return toJson(findings);
}
