import { posix } from 'node:path';
import type { FileResult } from '../batch/types.js';
import { badOption } from '../checker.js';
import { github } from './github.js';
import { gitlab } from './gitlab.js';
import { junit } from './junit.js';
import { sarif } from './sarif.js';
import { summarize } from './summary.js';
import { svrl } from './svrl.js';
import { conciseLine, toJson } from './text.js';

export interface ReportOptions {
  /** The working folder relative to the repository's root, from which `github`, `gitlab` and `sarif` name files. */
  folder?: string;
  /** The tool's version, for `sarif`. */
  version?: string;
}

export const REPORT_FORMATS = ['concise', 'json', 'junit', 'sarif', 'github', 'gitlab', 'svrl'] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

export function formatReport(
  format: ReportFormat,
  results: readonly FileResult[],
  options: ReportOptions = {},
): string {
  switch (format) {
    case 'concise':
      return results.flatMap(({ diagnostics }) => diagnostics.map((d) => `${conciseLine(d)}\n`)).join('');
    case 'json':
      return toJson({ files: results.map(({ svrl: _, ...result }) => result), summary: summarize(results) });
    case 'junit':
      return junit(results);
    case 'sarif':
      return sarif(fromRoot(results, options.folder), options.version);
    case 'github':
      return github(fromRoot(results, options.folder));
    case 'gitlab':
      return gitlab(fromRoot(results, options.folder));
    case 'svrl':
      return svrl(results);
    default:
      throw badOption(`There is no report format "${format}"`, `The formats are ${REPORT_FORMATS.join(', ')}.`);
  }
}

function fromRoot(results: readonly FileResult[], folder: string | undefined): readonly FileResult[] {
  if (!folder) return results;
  const rebase = (name: string): string => (/^[a-z][\w+.-]*:\//i.test(name) ? name : posix.join(folder, name));
  return results.map((result) => ({
    ...result,
    file: rebase(result.file),
    diagnostics: result.diagnostics.map((diagnostic) => ({
      ...diagnostic,
      file: rebase(diagnostic.file ?? result.file),
    })),
  }));
}
