import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratch, xylem } from '../../../tools/testing/index.js';

const XSD = '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="n" type="long"/></schema>';

it('writes types to standard output or a folder', () => {
  const cwd = scratch({ 'a.xsd': XSD });
  const { stdout } = xylem(['types', '-'], { input: XSD });
  expect(stdout).toContain('n: number | bigint;');
  xylem(['types', 'a.xsd', '--out-dir', 'out'], { cwd });
  expect(readFileSync(join(cwd, 'out/a.ts'), 'utf8')).toBe(stdout);
});

it('exits 2 for a broken schema', () => {
  const cwd = scratch({ 'a.xsd': XSD.slice(0, -3) });
  expect(xylem(['types', 'a.xsd'], { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining('a.xsd:1:') });
});
