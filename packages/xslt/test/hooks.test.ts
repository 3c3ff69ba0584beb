// One test for each undocumented use of saxon-js in src/saxon/hooks.ts, to run before changing its version.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { file } from '@xylem/base';
import { compileStylesheet, type Stylesheet } from '@xylem/xslt';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { scratch } from '../../../tools/testing/index.js';
import { failure, sheet } from './helpers.js';

let stylesheet: Stylesheet;
const run = (name: string, options = {}, source: string | URL = '<a/>') =>
  stylesheet.transform(source, { initialTemplate: name, ...options });
const template = (name: string, select: string) =>
  `<xsl:template name="${name}"><xsl:value-of select="${select}"/></xsl:template>`;

beforeAll(async () => {
  const included = sheet(template('included', "'from memory'"));
  const body = `<xsl:include href="urn:example:module"/><xsl:output method="text" encoding="KOI8-R"/><xsl:param name="p"/>
    ${template('node', 'name(/*)')}${template('uri', "concat(base-uri(/*), ' ', document-uri(/))")}
    ${template('doc', 'concat(doc($p), doc($p) is doc($p))')}${template('text', 'unparsed-text($p)')}
    ${template('double', '1000 * 1000 * 1000')}${template('trace', "trace(7, 'seven')")}${template('error', 'error()')}
    ${template('nested', "transform(map { 'stylesheet-location': $p, 'source-node': / })?output")}
    <xsl:template name="write"><xsl:result-document href="{$p}">x</xsl:result-document></xsl:template>`;
  const resolver = {
    resolve: ({ href }) => (href === 'urn:example:module' ? { url: href, content: included } : undefined),
  };
  stylesheet = await compileStylesheet(sheet(body), { cacheDir: false, resolver });
});
afterAll(() => stylesheet.close());

it('pins the version that the hooks were found in', () => {
  const { dependencies } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  expect([dependencies['saxon-js'], dependencies.xslt3]).toEqual(['2.7.0', '2.7.0']);
});

it('compileWithXslt3: compiles modules that are on no disk, and writes nothing', async () => {
  expect((await run('included')).output).toBe('from memory');
  expect(readdirSync('.')).not.toContain('compiled.sef.json');
});

it('AbstractNode: our tree is taken for nodes, and the global stays in the thread', async () => {
  expect((await run('node')).output).toBe('a');
  expect('abstractNode' in globalThis).toBe(false);
});

it('setDocumentUrl: a source has its URL', async () => {
  const baseUrl = 'http://example.org/a.xml';
  expect((await run('uri', { baseUrl })).output).toBe(`${baseUrl} ${baseUrl}`);
});

it('redirectFiles: doc() goes through our parser, once', async () => {
  const folder = scratch({ 'd.xml': '<!DOCTYPE d [<!ENTITY e "entity ">]><d>&e;</d>' });
  expect((await run('doc', { params: { p: file(join(folder, 'd.xml')).href } })).output).toBe('entity true');
});

it('redirectFiles: text comes from the resolver, and nothing is written', async () => {
  const resolver = { resolve: ({ href }) => ({ url: href, content: 'resolved' }) };
  expect((await run('text', { params: { p: 'file:///no/such.txt' }, resolver })).output).toBe('resolved');
  const folder = scratch();
  expect((await run('write', { params: { p: file(join(folder, 'x')).href } })).documents).toHaveLength(1);
  expect(readdirSync(folder)).toEqual([]);
});

it('copyToSaxonTree: fn:transform compiles a stylesheet that our parser has read', async () => {
  const inner = `<!DOCTYPE s [<!ENTITY e "inner">]>${sheet('<xsl:template match="a"><o>&e;</o></xsl:template>')}`;
  const p = file(join(scratch({ 'inner.xsl': inner }), 'inner.xsl')).href;
  expect((await run('nested', { params: { p } })).output).toBe('inner');
});

it('redirectConsole: a trace is a message, and the stack of an error is not', async () => {
  expect((await run('trace')).messages).toEqual([expect.stringMatching(/seven.*7/)]);
  const messages: string[] = [];
  expect(await failure(run('error', { onMessage: (text) => messages.push(text) }))).toMatchObject({
    code: 'FOER0000',
    line: 4,
  });
  expect(messages).toEqual([]);
});

it('formatDoublesWith: XSLT 1.0 writes no exponent', async () => {
  expect((await run('double')).output).toBe('1000000000');
});

it('outputDeclarations: xsl:output is found in the compiled code', async () => {
  expect(await run('node')).toMatchObject({ method: 'text', encoding: 'KOI8-R' });
});
