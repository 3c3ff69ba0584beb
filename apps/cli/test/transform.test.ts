import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { scratch, xylem } from '../../../tools/testing/index.js';

const cache = mkdtempSync(join(tmpdir(), 'xylem-cache-'));
afterAll(() => rmSync(cache, { recursive: true, force: true }));

const sheet = (body: string) =>
  `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" expand-text="yes">${body}</xsl:stylesheet>`;

const FILES = {
  't.xsl': sheet(`<xsl:output method="text" encoding="ISO-8859-1"/>
<xsl:param name="text"/><xsl:param name="sum"/><xsl:param name="doc"/>
<xsl:template match="/">{.}{$text}{$sum}{$doc}<xsl:apply-templates select="*/@*"/></xsl:template>
<xsl:template match="@to"><xsl:result-document href="{.}">side</xsl:result-document></xsl:template>
<xsl:template match="@stop"><xsl:message>about to</xsl:message><xsl:message terminate="yes">stop</xsl:message></xsl:template>
<xsl:template match=".[. instance of map(*)]">{?name}</xsl:template>
<xsl:template name="main">no input</xsl:template>
<xsl:template name="spin">{count((1 to 100000) ! (1 to 100000)[. lt 0])}</xsl:template>`),
  'in/a.xml': '<a>é</a>',
  'in/sub/b.xml': '<b to="more/side.txt">b</b>',
  'plain.xml': '<?xml-stylesheet type="text/xsl" href="named.xsl"?><p>plain</p>',
  'named.xsl': sheet('<xsl:template match="/"><named/></xsl:template>'),
  'data.json': '\ufeff{"name": "json"}',
};

function project() {
  const cwd = scratch(FILES);
  const run = (args: string[], input?: string) =>
    xylem(['transform', ...args], { cwd, input, env: { XYLEM_CACHE_DIR: cache } });
  return { cwd, run, read: (name: string) => readFileSync(join(cwd, name), 'latin1') };
}

it('prints the result, with parameters of each kind, and warns of an unknown one', () => {
  const params = ['--param', `text="it's"=`, '--param-xpath', 'sum=1 + 2', '--param-file', 'doc=plain.xml'];
  const { status, stdout, stderr } = project().run(['t.xsl', '-', ...params, '--param', 'txet=1'], '<a>in</a>');
  expect([status, stdout]).toEqual([0, `in"it's"=3plain`]);
  expect(stderr).toContain('no parameter "txet"');
  expect(readdirSync(join(cache, 'xslt'))).not.toEqual([]);
});

it('takes JSON or no input', () => {
  const { run } = project();
  expect(run(['t.xsl', 'data.json']).stdout).toBe('json');
  expect(run(['t.xsl', '--initial-template', 'main']).stdout).toBe('no input');
});

it('writes a folder in the output encoding, and goes on after a malformed input', () => {
  const { run, read } = project();
  const { status, stderr } = run(['t.xsl', '-', 'in', '--out-dir', 'out'], '<a>');
  expect([status, stderr]).toEqual([1, expect.stringContaining('<stdin>:1:')]);
  expect(['out/a.txt', 'out/sub/b.txt', 'out/sub/more/side.txt'].map(read)).toEqual(['é', 'b', 'side']);
});

it('writes nothing outside the output folder or over an input', () => {
  const { cwd, run, read } = project();
  const outside = run(['t.xsl', '-', '-o', 'out/o.txt'], '<a to="../escaped.txt"/>');
  expect([outside.status, outside.stderr]).toEqual([2, expect.stringContaining('not inside the output folder')]);
  expect(['escaped.txt', 'out'].filter((name) => existsSync(join(cwd, name)))).toEqual([]);
  expect(run(['t.xsl', 'plain.xml', '-o', 'plain.xml']).stderr).toContain('would be overwritten');
  expect(read('plain.xml')).toBe(FILES['plain.xml']);
  expect(run(['t.xsl', 'in', '-o', 'one.txt']).stderr).toContain('--out-dir');
});

it('shows where the stylesheet stopped, and stops one that runs on', () => {
  const { run } = project();
  const { status, stdout, stderr } = run(['t.xsl', '-'], '<a stop=""/>');
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^about to\nstop\nt\.xsl:5:64: error: .*stop.*\n {2}5 \| .*terminate="yes"/m);
  const slow = run(['t.xsl', '--initial-template', 'spin', '--timeout', '0.2']);
  expect([slow.status, slow.stderr]).toEqual([2, expect.stringContaining('stopped after 0.2 s')]);
});

it('runs the stylesheet that a document names only on request', () => {
  const { run } = project();
  expect(run(['plain.xml'])).toMatchObject({ status: 2, stdout: '' });
  expect(run(['--xml-stylesheet', 'plain.xml']).stdout).toBe('<?xml version="1.0" encoding="UTF-8"?><named/>\n');
});
