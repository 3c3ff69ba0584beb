import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { file } from '@xylem/base';
import { expect, it } from 'vitest';
import { describeWith, needsProgram, scratch } from '../../../tools/testing/index.js';
import { compile, sheet, TEXT } from './helpers.js';
import { CASES, DECLARATIONS, NAMESPACES, SOURCE } from './xslt1-cases.js';

const instructions = (code: string) =>
  code.startsWith('<') ? code : `<xsl:value-of select='${code.replaceAll('<', '&lt;')}'/>`;
// xsltproc gives up at a function that it lacks.
const guarded = (code: string) =>
  code.includes('date:format-date') ? `<xsl:if test="function-available('date:format-date')">${code}</xsl:if>` : code;
const body = CASES.map(([code]) => `${guarded(instructions(code))}<xsl:text>&#10;</xsl:text>`).join('\n');
const files = {
  'in.xml': SOURCE,
  't.xsl': sheet(`${TEXT}${DECLARATIONS}<xsl:template match="/r">${body}</xsl:template>`, '1.0', NAMESPACES),
};
const wrong = (output: string) =>
  CASES.map(([code, expected, xsltproc], line) => ({
    code,
    expected,
    xsltproc,
    actual: output.split('\n')[line],
  })).filter(({ expected, actual }) => actual !== expected);

it('runs XSLT 1.0 and EXSLT', async () => {
  const folder = scratch(files);
  const stylesheet = await compile(file(join(folder, 't.xsl')));
  expect(wrong((await stylesheet.transform(file(join(folder, 'in.xml')))).output)).toEqual([]);
});

describeWith('xsltproc', [needsProgram('xsltproc')], () => {
  it('gives the same values', () => {
    const options = { cwd: scratch(files), encoding: 'utf8', stdio: 'pipe' } as const;
    expect(
      wrong(execFileSync('xsltproc', ['--nonet', 't.xsl', 'in.xml'], options)).filter(({ xsltproc }) => !xsltproc),
    ).toEqual([]);
  });
});
