import { parseXml } from '@xylem/dom';
import { formatReport, summarize } from '@xylem/validate/node';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const checked = ['well-formedness', 'xsd'];
const error = {
  severity: 'error',
  code: 'R-1',
  message: '50% of <a> {0}',
  file: 'a b,c.xml',
  line: 2,
  column: 3,
  endLine: 2,
  endColumn: 6,
  path: '/r/@x',
  hint: 'Try: this.',
};
const warning = {
  severity: 'warning',
  code: 'R-2',
  message: 'Odd',
  file: 'ok.xml',
  line: 1,
  column: 1,
  endLine: 4,
  endColumn: 2,
};
const results = [
  { file: 'a b,c.xml', valid: false, diagnostics: [error, { ...error, line: 5, endLine: 5 }], checked },
  { file: 'ok.xml', valid: true, diagnostics: [warning], checked },
  { file: 'plain.xml', valid: true, diagnostics: [], checked: ['well-formedness'] },
  {
    file: 'gone.xml',
    valid: false,
    failed: true,
    diagnostics: [{ severity: 'error', code: 'file-not-found', message: 'Gone', file: 'gone.xml' }],
    checked: [],
  },
];

it('counts files and rules', () => {
  const { rules, ...counts } = summarize(results);
  expect(counts).toEqual({ files: 4, valid: 2, invalid: 1, failed: 1, wellFormedOnly: 1, errors: 3, warnings: 1 });
  expect(rules[0]).toEqual({ code: 'R-1', severity: 'error', count: 2, files: 1 });
});

it('writes GitHub workflow commands, from the root of the repository', () => {
  expect(formatReport('github', results, { folder: 'data' }).split('\n').slice(1)).toEqual([
    '::error file=data/a b%2Cc.xml,line=5,endLine=5,col=3,endColumn=5,title=R-1::50%25 of <a> {0}%0ATry: this.',
    '::warning file=data/ok.xml,line=1,endLine=4,title=R-2::Odd',
    '::error file=data/gone.xml,title=file-not-found::Gone',
    '',
  ]);
});

it('writes GitLab findings whose fingerprints are unique and survive a move', () => {
  const findings = JSON.parse(formatReport('gitlab', results));
  expect(findings[0]).toMatchObject({
    check_name: 'R-1',
    severity: 'major',
    location: { path: 'a b,c.xml', lines: { begin: 2 } },
  });
  expect(findings[3].location.lines.begin).toBe(1);
  expect(new Set(findings.map((finding) => finding.fingerprint)).size).toBe(4);
  const moved = JSON.parse(formatReport('gitlab', [{ ...results[0], diagnostics: [{ ...error, line: 90 }] }]));
  expect(moved[0].fingerprint).toBe(findings[0].fingerprint);
});

it('writes SARIF, with failures to check as notifications', () => {
  const { version, runs } = JSON.parse(formatReport('sarif', results, { version: '1.2.3' }));
  expect(version).toBe('2.1.0');
  expect(runs[0].tool.driver).toEqual({ name: 'xylem', version: '1.2.3', rules: [{ id: 'R-1' }, { id: 'R-2' }] });
  expect(runs[0].results[0]).toEqual({
    ruleId: 'R-1',
    ruleIndex: 0,
    level: 'error',
    message: { text: '50% of <a> {{0}}\nTry: this.' },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: 'a%20b%2Cc.xml' },
          region: { startLine: 2, startColumn: 3, endLine: 2, endColumn: 6 },
        },
        logicalLocations: [{ fullyQualifiedName: '/r/@x', kind: 'attribute' }],
      },
    ],
  });
  expect(runs[0].invocations).toMatchObject([
    { executionSuccessful: false, toolExecutionNotifications: [{ message: { text: 'Gone' } }] },
  ]);
});

it('gives every SARIF result a line', () => {
  const { runs } = JSON.parse(formatReport('sarif', [{ ...results[3], failed: undefined }]));
  expect(runs[0].results[0].locations[0].physicalLocation.region).toEqual({ startLine: 1 });
});

it('writes JUnit with a test case for each file', () => {
  expect(formatReport('junit', results)).toMatchInlineSnapshot(`
    "<?xml version="1.0" encoding="UTF-8"?>
    <testsuites name="xylem" tests="4" failures="1" errors="1">
      <testsuite name="xylem validate" tests="4" failures="1" errors="1" skipped="0">
        <testcase name="a b,c.xml" classname="xylem.validate" file="a b,c.xml">
          <failure message="50% of &lt;a&gt; {0} (and 1 more)" type="R-1">a b,c.xml:2:3: error: 50% of &lt;a&gt; {0} [R-1] Try: this.
    a b,c.xml:5:3: error: 50% of &lt;a&gt; {0} [R-1] Try: this.</failure>
        </testcase>
        <testcase name="ok.xml" classname="xylem.validate" file="ok.xml">
          <system-out>ok.xml:1:1: warning: Odd [R-2]</system-out>
        </testcase>
        <testcase name="plain.xml" classname="xylem.validate" file="plain.xml">
          <system-out>No schema applies; only well-formedness was checked.</system-out>
        </testcase>
        <testcase name="gone.xml" classname="xylem.validate" file="gone.xml">
          <error message="Gone" type="file-not-found">gone.xml: error: Gone [file-not-found]</error>
        </testcase>
      </testsuite>
    </testsuites>
    "
  `);
});

it('keeps any text as text', () => {
  const text = fc.string({ unit: fc.constantFrom(...'<&"\n\r\t\0\x1b%:,a\u2028\ufffe', '\ud800', ']]>', '::error::') });
  const property = fc.property(text, text, text, (file, code, message) => {
    const one = [
      { file, valid: false, checked, diagnostics: [{ severity: 'error', code, message, file, hint: message }] },
    ];
    expect(parseXml(formatReport('junit', one)).getElementsByTagName('failure')).toHaveLength(1);
    for (const format of ['concise', 'github']) expect(formatReport(format, one)).toMatch(/^[^\p{Cc}\u2028]*\n$/u);
    expect(formatReport('github', one)).toMatch(/^::error file=[^:,]*,title=[^:,]*::/);
    expect(JSON.parse(formatReport('sarif', one)).runs[0].results).toHaveLength(1);
  });
  fc.assert(property, { seed: 3 });
});
