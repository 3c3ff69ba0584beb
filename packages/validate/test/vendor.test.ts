import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, sep } from 'node:path';
import { gzipSync } from 'node:zlib';
import { file } from '@xylem/base';
import { createResolver } from '@xylem/io';
import { compileSchema, validate } from '@xylem/validate';
import { vendor } from '@xylem/validate/vendor';
import { expect, it, onTestFinished } from 'vitest';
import { scratch } from '../../../tools/testing/index.js';

const xsd = (body) => `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${body}</xs:schema>`;
const include = (location) => `<xs:include schemaLocation="${location}"/>`;
const element = (name) => `<xs:element name="${name}" type="xs:int"/>`;
const redirect = (location) => (response) => response.writeHead(302, { location }).end();

/** Serves `routes(origin)` on the loopback interface. */
async function serve(routes) {
  const server = createServer((request, response) => {
    const route = routes(origin)[request.url];
    if (typeof route === 'function') route(response);
    else response.writeHead(route === undefined ? 404 : 200).end(route);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  const stop = () => server.close().closeAllConnections();
  onTestFinished(stop);
  return { url: (path) => new URL(origin + path), stop };
}

it('copies an XSD with all its parts, through redirects, queries and cycles, to work offline', async () => {
  const main = (origin) =>
    xsd(include('plain.xsd') + include('moved.xsd') + include('/x?id=1&amp;v=2') + include(`${origin}/x?id=2`));
  const { url, stop } = await serve((origin) => ({
    '/latest': redirect('/v2/main.xsd'),
    '/v2/main.xsd': main(origin),
    '/v2/plain.xsd': xsd(include('main.xsd') + element('a')),
    '/v2/moved.xsd': redirect('/far/away.xsd'),
    '/far/away.xsd': Buffer.from(`\ufeff${xsd(include('../../../../up%20one.xsd'))}`, 'utf16le'),
    '/up%20one.xsd': xsd(element('b')),
    '/x?id=1&v=2': xsd(element('c')),
    '/x?id=2': xsd(element('d')),
  }));
  const outDir = join(scratch(), 'my schemas');
  const { catalog, files } = await vendor(url('/latest'), { outDir });
  stop();
  expect(files).toHaveLength(6);
  expect(files.every(({ path }) => path.startsWith(outDir + sep))).toBe(true);
  expect(readFileSync(files[1].path, 'utf8')).toBe(xsd(include('main.xsd') + element('a')));
  const schema = await compileSchema(url('/latest'), { resolver: createResolver({ catalogs: [catalog] }) });
  for (const name of 'abcd') expect((await schema.validate(`<${name}>1</${name}>`)).valid).toBe(true);
});

it('copies a DTD with its modules and entities, and adds to its own catalog', async () => {
  const { url, stop } = await serve(() => ({
    '/d/r.dtd': '<!ENTITY % m PUBLIC "-//T//Module//EN" "m/r.mod">%m;<!ENTITY legal SYSTEM "/legal.ent">',
    '/d/m/r.mod': '<!ELEMENT r (#PCDATA)>',
    '/legal.ent': 'text',
    '/other.xsd': xsd(''),
  }));
  const outDir = scratch();
  await vendor(url('/d/r.dtd'), { outDir });
  const { catalog } = await vendor(url('/other.xsd'), { outDir });
  stop();
  expect(readFileSync(catalog, 'utf8')).toContain('publicId="-//T//Module//EN"');
  const resolver = createResolver({ catalogs: [catalog], allowRead: [outDir] });
  const result = await validate(`<!DOCTYPE r SYSTEM "${url('/d/r.dtd')}"><r>&legal;</r>`, { resolver });
  expect(result).toMatchObject({ valid: true, checked: ['well-formedness', 'dtd'] });
});

it('copies Schematron with its includes, functions and code lists', async () => {
  const SCH = 'xmlns="http://purl.oclc.org/dsdl/schematron"';
  const XSL = 'xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:f="urn:f"';
  const { url, stop } = await serve(() => ({
    '/r.sch': `<schema ${SCH} ${XSL} queryBinding="xslt2"><ns prefix="f" uri="urn:f"/><xsl:include href="f.xsl"/><include href="p.sch"/></schema>`,
    '/f.xsl': `<xsl:stylesheet ${XSL} version="2.0"><xsl:function name="f:up"><xsl:param name="s"/><xsl:sequence select="upper-case($s)"/></xsl:function></xsl:stylesheet>`,
    '/p.sch': `<pattern ${SCH}><rule context="r"><assert test="f:up(.) = document('codes.xml')//c">Unknown</assert></rule></pattern>`,
    '/codes.xml': redirect('/lists/v1.xml'),
    '/lists/v1.xml': '<codes><c>EUR</c></codes>',
  }));
  const { schemas } = await vendor(url('/r.sch'), { outDir: scratch() });
  stop();
  const schema = await compileSchema(file(schemas[0]));
  expect([(await schema.validate('<r>eur</r>')).valid, (await schema.validate('<r>x</r>')).valid]).toEqual([
    true,
    false,
  ]);
});

it('copies only the remote parts of a local schema', async () => {
  const { url } = await serve(() => ({ '/r.xsd': xsd(element('a')) }));
  const folder = scratch({ 'main.xsd': xsd(include('part.xsd')), 'part.xsd': xsd(include(url('/r.xsd'))) });
  const { files, schemas } = await vendor(file(join(folder, 'main.xsd')), { outDir: join(folder, 'v') });
  expect(files.map((copy) => copy.url)).toEqual([url('/r.xsd').href]);
  expect(schemas).toEqual([join(folder, 'main.xsd')]);
});

it('keeps awkward names inside the folder, and apart', async () => {
  const names = [
    '..%2f..%2fescape.xsd',
    '%2e%2e%5cescape.xsd',
    'A.xsd',
    'a.xsd',
    'con.xsd',
    'dir',
    'dir/',
    'dir/in.xsd',
  ];
  const { url } = await serve(() => ({
    '/main.xsd': xsd(names.map(include).join('')),
    ...Object.fromEntries(names.map((name) => [`/${name}`, xsd('')])),
  }));
  const folder = scratch();
  const { files } = await vendor(url('/main.xsd'), { outDir: join(folder, 'out') });
  expect(readdirSync(folder)).toEqual(['out']);
  expect(new Set(files.map(({ path }) => path.toLowerCase())).size).toBe(names.length + 1);
});

it.each([
  ['/gap.xsd', /404/],
  ['/loop', /redirects more than/],
  ['/to-file', /not http/],
  ['/local.xsd', /only http/],
  ['/page', /web page/],
  ['/stalls', /took more than/, { timeout: 200 }],
  ['/bomb', /size limit/, { maxSize: 100_000 }],
])('writes nothing when %s fails', async (path, reason, options = {}) => {
  const folder = scratch({ 'mine.xsd': xsd('') });
  const mine = file(join(folder, 'mine.xsd')).href;
  const { url } = await serve(() => ({
    '/gap.xsd': xsd(include('absent.xsd')),
    '/loop': redirect('/loop'),
    '/to-file': redirect(mine),
    '/local.xsd': xsd(include(mine)),
    '/page': '<!DOCTYPE html><html><body><br></body></html>',
    '/stalls': (response) => response.write('<'),
    '/bomb': (response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(' '.repeat(1e6))),
  }));
  await expect(vendor(url(path), { outDir: join(folder, 'out'), ...options })).rejects.toThrow(reason);
  expect(existsSync(join(folder, 'out'))).toBe(false);
});

it('writes neither through a link nor over a catalog of someone else', async () => {
  const { url } = await serve(() => ({ '/a.xsd': xsd('') }));
  const folder = scratch({ 'theirs/catalog.xml': '<catalog/>', 'elsewhere/keep': '' });
  await expect(vendor(url('/a.xsd'), { outDir: join(folder, 'theirs') })).rejects.toThrow(/did not write/);
  mkdirSync(join(folder, 'out'));
  symlinkSync(join(folder, 'elsewhere'), join(folder, 'out', url('/').host.replace(':', '_')));
  await expect(vendor(url('/a.xsd'), { outDir: join(folder, 'out') })).rejects.toThrow(/link/);
  expect(readdirSync(join(folder, 'elsewhere'))).toEqual(['keep']);
});
