import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { displayName, file } from '@xylem/base';
import { parseXml } from '@xylem/dom';
import { createResolver } from '@xylem/io';
import { loadAssociatedStylesheet } from '@xylem/xslt';
import { expect, it, onTestFinished } from 'vitest';
import { scratch } from '../../../tools/testing/index.js';
import { compile, failure, sheet, TEXT, XSL } from './helpers.js';

const latin1 = (text: string) => Buffer.from(text, 'latin1');
const DECLARATION = '<?xml version="1.0" encoding="ISO-8859-1"?>';

it('reads modules, entities and documents through our parser and catalogs, and lists them', async () => {
  const folder = scratch({
    'ü x/main.xsl': latin1(
      `${DECLARATION}<!DOCTYPE xsl:stylesheet [<!ENTITY % e SYSTEM "words.ent">%e;]>${sheet(
        `<xsl:import href="http://example.org/lib.xsl"/><xsl:import href="gone.xsl" use-when="false()"/>${TEXT}
        <xsl:template match="/">é&word;<xsl:call-template name="lib"/><xsl:value-of select="document(*/@href)"/>
          <xsl:value-of select="unparsed-text('t.txt', 'windows-1252')"/></xsl:template>`,
      )}`,
    ),
    'ü x/words.ent': '<!ENTITY word "-word-">',
    'ü x/t.txt': latin1('\x80'),
    'lib/lib.xsl': sheet(`<xsl:template name="lib"><xsl:value-of select="document('data.xml')"/></xsl:template>`),
    'lib/data.xml': Buffer.from('\ufeff<!DOCTYPE d SYSTEM "d.dtd"><d>&d;</d>', 'utf16le'),
    'lib/d.dtd': '<!ENTITY d "data-">',
    'in/a.xml': '<a href="b.xml"/>',
    'in/b.xml': latin1(`${DECLARATION}<b>ß</b>`),
    'catalog.xml': `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
      <uri name="http://example.org/lib.xsl" uri="lib/lib.xsl"/></catalog>`,
  });
  const resolver = createResolver({ catalogs: [join(folder, 'catalog.xml')] });
  const stylesheet = await compile(file(join(folder, 'ü x/main.xsl')), { resolver });
  const result = await stylesheet.transform(file(join(folder, 'in/a.xml')));
  expect(result.output).toBe('é-word-data-ß€');
  const names = (urls: readonly string[]) => urls.map((url) => displayName(url).slice(folder.length + 1)).sort();
  expect(names(stylesheet.dependencies)).toEqual(['lib/lib.xsl', 'ü x/main.xsl', 'ü x/words.ent']);
  expect(names(result.dependencies)).toEqual(['in/b.xml', 'lib/d.dtd', 'lib/data.xml', 'ü x/t.txt']);

  writeFileSync(join(folder, 'in/b.xml'), '<b>new</b>');
  expect((await stylesheet.transform(file(join(folder, 'in/a.xml')))).output).toBe('é-word-data-new€');
});

it('runs a simplified stylesheet from a stream, on text, streams and DOM nodes', async () => {
  const text = `<o xsl:version="1.0" ${XSL} self="{name(document('')/*)}"><xsl:copy-of select="/*"/></o>`;
  const stylesheet = await compile(Readable.from([text]));
  const node = parseXml('<r xmlns:p="urn:p"><p:a>1</p:a></r>').documentElement?.firstChild;
  const source = '<p:a xmlns:p="urn:p">1</p:a>';
  for (const input of [source, Readable.from([source]), node]) {
    expect((await stylesheet.transform(input)).output).toContain(`<o self="o">${source}</o>`);
  }
});

it('lets a source read nothing by itself, and an isolated stylesheet only what the resolver gives', async () => {
  const folder = scratch({ 'own.xml': '<own>own</own>', 'lib.xsl': sheet('') });
  const own = file(join(folder, 'own.xml')).href;
  const body = `${TEXT}<xsl:param name="p"/><xsl:template match="/"><xsl:value-of select="doc($p)"/></xsl:template>
    <xsl:template name="probe"><xsl:value-of
      select="doc-available($p), unparsed-text-available($p)"/></xsl:template>`;
  const probe = { params: { p: own }, initialTemplate: 'probe' };
  const open = await compile(sheet(body, '3.0'));
  expect((await open.transform(undefined, probe)).output).toBe('true true');
  const naming = `<!DOCTYPE a [<!ENTITY e SYSTEM "${own}">]><a>&e;</a>`;
  expect(await failure(open.transform(naming))).toMatchObject({ kind: 'unavailable' });

  const resolver = { resolve: ({ href }) => (href === 'given.xml' ? { url: href, content: '<g>g</g>' } : undefined) };
  const isolated = await compile(sheet(body, '3.0'), { isolated: true, resolver, baseUrl: 'main.xsl' });
  expect((await isolated.transform(undefined, probe)).output).toBe('false false');
  expect((await isolated.transform('<a/>', { params: { p: 'given.xml' } })).output).toBe('g');
  const refused = await failure(isolated.transform('<a/>', { params: { p: own } }));
  expect(refused).toMatchObject({ kind: 'unavailable', file: 'main.xsl', line: 1 });
  const importing = sheet(`<xsl:import href="${file(join(folder, 'lib.xsl'))}"/>`);
  expect(await failure(compile(importing, { isolated: true }))).toMatchObject({ kind: 'unavailable' });
});

it('loads the stylesheet that a document names, only through the resolver', async () => {
  const folder = scratch({ 'a&b.xsl': 'content' });
  const baseUrl = file(join(folder, 'd.xml'));
  const naming = `<?xml-stylesheet type="text/css" href="a.css"?><?xml-stylesheet type='text/xsl' href="a&amp;b.xsl"?><d/>`;
  expect(await failure(loadAssociatedStylesheet(naming, { baseUrl }))).toMatchObject({ kind: 'unavailable' });
  const found = await loadAssociatedStylesheet(naming, { baseUrl, resolver: createResolver({ allowRead: [folder] }) });
  expect(displayName(found.url)).toBe(join(folder, 'a&b.xsl'));
  expect(await failure(loadAssociatedStylesheet('<d/>'))).toMatchObject({ code: 'no-stylesheet' });

  const inner = sheet(`${TEXT}<xsl:template match="/">embedded</xsl:template>`, '1.0', 'id="s"');
  const document = `<?xml-stylesheet type="text/xsl" href="#s"?><d>${inner}</d>`;
  const { url, content } = await loadAssociatedStylesheet(document, { baseUrl });
  expect((await (await compile(content, { baseUrl: url })).transform(document)).output).toBe('embedded');
});

it('caches compiled code by all that was read, through concurrent runs and damage', async () => {
  const folder = scratch({
    'main.xsl': sheet(`<xsl:include href="part.xsl"/>${TEXT}`),
    'part.xsl': `<!DOCTYPE s [<!ENTITY e SYSTEM "e.txt">]>${sheet('<xsl:template match="/">&e;</xsl:template>')}`,
    'e.txt': 'one',
  });
  const run = async () => {
    let compiled = false;
    const onProgress = () => {
      compiled = true;
    };
    const stylesheet = await compile(file(join(folder, 'main.xsl')), { cacheDir: join(folder, 'cache'), onProgress });
    expect(stylesheet.fromCache).toBe(!compiled);
    return `${(await stylesheet.transform('<a/>')).output} ${compiled ? 'compiled' : 'cached'}`;
  };
  expect(await Promise.all([run(), run()])).toContain('one compiled');
  expect(await run()).toBe('one cached');
  const entries = readdirSync(join(folder, 'cache/xslt'));
  expect(entries).toHaveLength(1);
  const entry = join(folder, 'cache/xslt', entries[0]);
  writeFileSync(entry, readFileSync(entry, 'latin1').replace('"one"', '"bad"'), 'latin1');
  expect(await run()).toBe('one compiled');
  writeFileSync(join(folder, 'e.txt'), 'two');
  expect(await run()).toBe('two compiled');
});

it('works, with a warning, where the cache cannot be written', async () => {
  const codes: string[] = [];
  const options = { cacheDir: join(scratch({ taken: '' }), 'taken'), onDiagnostic: ({ code }) => codes.push(code) };
  expect((await (await compile(sheet(TEXT), options)).transform('<a>x</a>')).output).toBe('x');
  expect(codes).toEqual(['cache-not-written']);
});

it('reuses a look-up table between runs without mixing them up', async () => {
  const folder = scratch({ 't.xml': '<t> <r a="1" b="2">x</r> <r a="2" b="1">y</r> </t>' });
  const body = `${TEXT}<xsl:strip-space elements="*"/><xsl:param name="by"/><xsl:key name="k" match="r" use="@*[name() = $by]"/>
    <xsl:template match="/"><xsl:value-of select="key('k', '1', doc('t.xml')), count(/* | doc('t.xml')/*)"/></xsl:template>`;
  const stylesheet = await compile(sheet(body, '2.0'), { baseUrl: file(join(folder, 'main.xsl')) });
  const run = (by: string) => stylesheet.transform('<t/>', { params: { by } });
  expect([await run('a'), await run('b')]).toMatchObject([
    { output: 'x 2' },
    { output: 'y 2', dependencies: [file(join(folder, 't.xml')).href] },
  ]);
});

it('takes a stylesheet named by a remote URL from the resolver, or else fetches it', async () => {
  const server = createServer((_, response) => response.end('<fetched/>')).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const url = new URL(`http://127.0.0.1:${(server.address() as AddressInfo).port}/main.xsl`);
  const folder = scratch({
    'copy.xsl': sheet(TEXT),
    'catalog.xml': `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog"><uri name="${url}" uri="copy.xsl"/></catalog>`,
  });
  const mapped = await compile(url, { resolver: createResolver({ catalogs: [join(folder, 'catalog.xml')] }) });
  expect(mapped.dependencies).toEqual([file(join(folder, 'copy.xsl')).href]);
  expect((await failure(compile(url, { resolver: createResolver({ catalogs: [] }) }))).message).toContain('<fetched>');
});
