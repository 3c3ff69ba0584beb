// SARIF 2.1.0, which GitHub code scanning reads.
import type { Diagnostic } from '@xylem/base';
import type { FileResult } from '../batch/types.js';
import { toJson, withHint } from './text.js';

const LEVELS = { error: 'error', warning: 'warning', info: 'note' };

export function sarif(files: readonly FileResult[], version: string | undefined): string {
  const ruleIndexes = new Map<string, number>();
  const results: object[] = [];
  const notifications: object[] = [];
  for (const { file, failed, diagnostics } of files) {
    for (const diagnostic of diagnostics) {
      const { code, severity } = diagnostic;
      const text = plainText(withHint(diagnostic, '\n'));
      const entry = { level: LEVELS[severity], message: { text }, locations: [location(diagnostic, file)] };
      if (failed) {
        notifications.push({ descriptor: { id: code }, ...entry });
      } else {
        if (!ruleIndexes.has(code)) ruleIndexes.set(code, ruleIndexes.size);
        results.push({ ruleId: code, ruleIndex: ruleIndexes.get(code), ...entry });
      }
    }
  }
  const run = {
    tool: { driver: { name: 'xylem', version, rules: [...ruleIndexes.keys()].map((id) => ({ id })) } },
    invocations: [{ executionSuccessful: notifications.length === 0, toolExecutionNotifications: notifications }],
    columnKind: 'unicodeCodePoints',
    results,
  };
  return toJson({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] });
}

/** In a SARIF message, `{0}` is a placeholder and `[text](target)` a link. */
function plainText(text: string): string {
  const withoutPlaceholders = text.replace(/[{}]/g, '$&$&');
  return text.includes('](') ? withoutPlaceholders.replace(/[\\[\]]/g, '\\$&') : withoutPlaceholders;
}

function location(diagnostic: Diagnostic, document: string): object {
  const { file = document, line, column, endLine, endColumn, path } = diagnostic;
  const segments = Buffer.from(file).toString().split('/');
  const uri = /^https?:\/\//.test(file) ? file : segments.map(encodeURIComponent).join('/');
  // Code scanning needs a line for every result.
  const region = line ? { startLine: line, startColumn: column, endLine, endColumn } : { startLine: 1 };
  return {
    physicalLocation: { artifactLocation: { uri }, region },
    logicalLocations: path && [{ fullyQualifiedName: path, kind: /\/@[^/]*$/.test(path) ? 'attribute' : 'element' }],
  };
}
