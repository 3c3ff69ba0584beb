// JUnit XML, as Jenkins, GitLab and Azure Pipelines read it: a test case for each file.
import type { FileResult } from '../batch/types.js';
import { summarize } from './summary.js';
import { conciseLine, escapeXml } from './text.js';

const attribute = (value: string): string => `"${escapeXml(value).replaceAll('\n', '&#10;')}"`;

export function junit(results: readonly FileResult[]): string {
  const { files, invalid, failed } = summarize(results);
  const counts = `tests="${files}" failures="${invalid}" errors="${failed}"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="xylem" ${counts}>`,
    `  <testsuite name="xylem validate" ${counts} skipped="0">`,
    ...results.map(testCase),
    '  </testsuite>',
    '</testsuites>\n',
  ].join('\n');
}

function testCase({ file, valid, failed, diagnostics, checked }: FileResult): string {
  const start = `    <testcase name=${attribute(file)} classname="xylem.validate" file=${attribute(file)}`;
  const lines = diagnostics.map(conciseLine);
  if (valid && checked.length === 1) lines.push('No schema applies; only well-formedness was checked.');
  if (lines.length === 0) return `${start}/>`;
  const text = escapeXml(lines.join('\n'));
  if (valid) return `${start}>\n      <system-out>${text}</system-out>\n    </testcase>`;
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const first = errors[0] ?? diagnostics[0];
  const message = errors.length > 1 ? `${first.message} (and ${errors.length - 1} more)` : first.message;
  const name = failed ? 'error' : 'failure';
  return `${start}>\n      <${name} message=${attribute(message)} type=${attribute(first.code)}>${text}</${name}>\n    </testcase>`;
}
