import type { FileResult, Summary } from '@xylem/validate/node';
import { type Display, harmless } from '../../shell/index.js';

const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;

/** The verdict of the whole run, in a line. It never calls a file valid that met no schema. */
export function closingLine(summary: Summary, results: FileResult[], colors: Display['colors']): string {
  const { files, valid, invalid, failed, wellFormedOnly, errors, warnings } = summary;
  const found = [errors && count(errors, 'error'), warnings && count(warnings, 'warning')].filter(Boolean).join(', ');
  const caveat = 'no schema applied, so only well-formedness was checked';
  let line: string;
  if (files === 1) {
    const verdict = failed
      ? 'could not be checked'
      : invalid
        ? 'is not valid'
        : wellFormedOnly
          ? `is well-formed; ${caveat}`
          : 'is valid';
    line = `${harmless(results[0].file)} ${verdict}`;
  } else {
    const groups = [
      valid > wellFormedOnly && `${valid - wellFormedOnly} valid`,
      invalid && `${invalid} not valid`,
      failed && `${failed} could not be checked`,
      wellFormedOnly && `${wellFormedOnly} well-formed (${caveat})`,
    ];
    line = `${count(files, 'file')}: ${groups.filter(Boolean).join(', ') || 'nothing to check'}`;
  }
  const tint = errors > 0 ? colors.red : warnings > 0 ? colors.yellow : colors.green;
  return `${tint(found ? `${line}; ${found}` : line)}\n`;
}

export function ruleTable({ rules }: Summary, colors: Display['colors']): string {
  if (rules.length === 0) return '';
  const row = (times: number | string, files: number | string, severity: string, code: string): string =>
    `${String(times).padStart(7)}  ${String(files).padStart(7)}  ${severity.padEnd(8)}  ${code}`;
  const rows = rules.map((rule) => row(rule.count, rule.files, rule.severity, harmless(rule.code)));
  return `${[colors.bold(row('Count', 'Files', 'Severity', 'Rule')), ...rows].join('\n')}\n\n`;
}
