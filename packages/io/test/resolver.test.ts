import { symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { file } from '@xylem/base';
import { createResolver, loadDtd, withLocalFiles } from '@xylem/io';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { scratch } from '../../../tools/testing/index.js';
import { events, eventsAsync, failure } from './events.js';

const using = (systemId) => `<!DOCTYPE a [<!ENTITY e SYSTEM "${systemId}">]><a>&e;</a>`;
const catalog = (entries, attributes = '') =>
  `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog" ${attributes}>${entries}</catalog>`;

async function serve(routes) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    response.statusCode = request.url in routes ? 200 : 404;
    response.end(routes[request.url]);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close().closeAllConnections());
  return { origin: `http://127.0.0.1:${server.address().port}`, requests };
}

describe('trust', () => {
  it('reads nothing without a resolver, and says what it left out', () => {
    const folder = scratch({ 'e.txt': 'secret', 'a.dtd': '<!ATTLIST a d CDATA "1">' });
    const baseUrl = file(`${folder}/a.xml`);
    expect(failure(using('e.txt'), { baseUrl })).toMatchObject({
      kind: 'unavailable',
      message: expect.stringContaining('e.txt'),
    });
    const warnings = [];
    expect(events('<!DOCTYPE a SYSTEM "a.dtd"><a/>', { baseUrl, onDiagnostic: (d) => warnings.push(d) })).toBe(
      '!DOCTYPE a<a></a>',
    );
    expect(warnings).toMatchObject([{ severity: 'warning', code: 'resource-not-loaded', line: 1 }]);
  });

  it('knows that about:legacy-compat names no DTD', () => {
    const warnings = [];
    events('<!DOCTYPE html SYSTEM "about:legacy-compat"><html/>', { onDiagnostic: (d) => warnings.push(d) });
    expect(warnings).toEqual([]);
  });

  it('stays inside the allowed folders, links resolved', () => {
    const folder = scratch({ 'in/é e.txt': 'fine', 'in-not/secret.txt': 'secret' });
    symlinkSync(`${folder}/in-not`, `${folder}/in/link`);
    const options = { baseUrl: file(`${folder}/in/a.xml`), resolver: createResolver({ allowRead: [`${folder}/in`] }) };
    expect(events(using('é e.txt'), options)).toContain('"fine"');
    expect(failure(using('none.txt'), options).code).toBe('file-not-found');
    for (const path of ['../in-not/secret.txt', '%2e%2e/in-not/secret.txt', 'link/secret.txt', '../in-not/none.txt']) {
      expect(failure(using(path), options).code).toBe('read-not-allowed');
    }
  });

  it('uses the network only when allowed', async () => {
    const { origin, requests } = await serve({
      '/a.dtd': '<!ENTITY % m SYSTEM "m.ent">%m;',
      '/m.ent': '<!ENTITY e SYSTEM "e.txt">',
      '/e.txt': 'x',
    });
    const xml = `<!DOCTYPE a SYSTEM "${origin}/a.dtd"><a>&e;</a>`;
    await expect(eventsAsync(xml, { resolver: createResolver() })).rejects.toMatchObject({
      code: 'network-not-allowed',
    });
    expect(requests).toEqual([]);
    expect(await eventsAsync(xml, { resolver: createResolver({ allowNet: true }) })).toBe('!DOCTYPE a<a>"x"</a>');
    expect(requests).toEqual(['/a.dtd', '/m.ent', '/e.txt']);
    await expect(eventsAsync(new URL(`${origin}/none`))).rejects.toThrow('HTTP 404');
  });

  it("lets a DTD that the caller names read its modules, but not what a document's subset steers it to", async () => {
    const folder = scratch({
      'a.dtd': '<!ENTITY % more ""><!ENTITY % place \'"own.txt"\'><!ENTITY own SYSTEM %place;>%more;',
      'own.txt': 'own',
      'secret.txt': 'secret',
    });
    const dtd = await loadDtd(file(`${folder}/a.dtd`));
    expect(events('<a>&own;</a>', { dtd })).toBe('<a>"own"</a>');
    expect(events('<!DOCTYPE a [<!ENTITY x "y">]><a>&own;&x;</a>', { dtd })).toContain('"own""y"');
    expect(failure('<!DOCTYPE a [<!ENTITY % place \'"secret.txt"\'>]><a>&own;</a>', { dtd }).kind).toBe('unavailable');
    expect(failure('<!DOCTYPE a [<!ENTITY % more \'<!ENTITY s SYSTEM "secret.txt">\'>]><a>&s;</a>', { dtd }).kind).toBe(
      'unavailable',
    );
  });

  it('keeps a remote schema from reading local files', () => {
    const href = file(`${scratch({ 'a.xsd': 'x' })}/a.xsd`).href;
    expect(withLocalFiles().resolve({ kind: 'schema', href }).url).toBe(href);
    expect(() => withLocalFiles().resolve({ kind: 'schema', href, base: 'https://schemas.example/b.xsd' })).toThrow(
      'remote',
    );
  });

  it('reports a fault in an external entity at its own file and line', () => {
    const folder = scratch({ 'e.xml': '<?xml encoding="UTF-8"?>\n<b>&</b>' });
    const options = { baseUrl: file(`${folder}/a.xml`), resolver: createResolver({ allowRead: [folder] }) };
    expect(failure(using('e.xml'), options)).toMatchObject({ file: `${folder}/e.xml`, line: 2, column: 4 });
  });
});

describe('catalogs', () => {
  const targets = Object.fromEntries(['one', 'two', 'lib/three', 'lib/deep/three'].map((name) => [name, name]));
  const lookUp = (files, request) => {
    const folder = scratch({ ...targets, ...files });
    const resolver = createResolver({ catalogs: [`${folder}/c.xml`] });
    return resolver.resolve({ kind: 'dtd', href: 'urn:none', ...request })?.content.toString();
  };

  it.each([
    ['<system systemId="urn:a b" uri="one"/>', { href: 'urn:a%20b' }, 'one'],
    ['<public publicId="-//A  B//EN" uri="one"/>', { publicId: '-//A B//EN' }, 'one'],
    ['<public publicId="-//A B//EN" uri="one"/>', { href: 'urn:publicid:-:A+B:EN' }, 'one'],
    ['<public publicId="P" uri="one"/><system systemId="urn:none" uri="two"/>', { publicId: 'P' }, 'two'],
    ['<group prefer="system"><public publicId="P" uri="one"/></group>', { publicId: 'P' }, undefined],
    ['<group xml:base="lib/"><uri name="urn:u" uri="three"/></group>', { kind: 'schema', href: 'urn:u' }, 'lib/three'],
    ['<uri name="urn:ns" uri="one"/>', { kind: 'schema', href: '', namespace: 'urn:ns' }, 'one'],
    ['<system systemId="urn:u" uri="one"/>', { kind: 'schema', href: 'urn:u' }, 'one'],
    [
      '<rewriteSystem systemIdStartString="x:/" rewritePrefix="lib/"/><rewriteSystem systemIdStartString="x:/y/" rewritePrefix="lib/deep/"/>',
      { href: 'x:/y/three' },
      'lib/deep/three',
    ],
    ['<rewriteURI uriStartString="x:/" rewritePrefix="lib/"/>', { kind: 'stylesheet', href: 'x:/three' }, 'lib/three'],
    [
      '<systemSuffix systemIdSuffix=".dtd" uri="one"/><systemSuffix systemIdSuffix="a.dtd" uri="two"/>',
      { href: 'x:/a.dtd' },
      'two',
    ],
    ['<uriSuffix uriSuffix="a.xsd" uri="one"/>', { kind: 'schema', href: 'x:/a.xsd' }, 'one'],
  ])('applies %s', (entries, request, expected) => {
    expect(lookUp({ 'c.xml': catalog(entries) }, request)).toBe(expected);
  });

  it('follows nextCatalog past missing files and cycles, and lets a delegate end the search', () => {
    const files = {
      'c.xml': catalog(
        '<nextCatalog catalog="none.xml"/><nextCatalog catalog="d.xml"/><delegatePublic publicIdStartString="D" catalog="e.xml"/>',
      ),
      'd.xml': catalog(
        '<nextCatalog catalog="c.xml"/><public publicId="N" uri="one"/><public publicId="D2" uri="one"/>',
      ),
      'e.xml': catalog('<public publicId="D1" uri="two"/>'),
    };
    expect(['N', 'D1', 'D2', 'X'].map((publicId) => lookUp(files, { publicId }))).toEqual([
      'one',
      'two',
      undefined,
      undefined,
    ]);
  });

  it('does not let a rewritten reference climb out of its prefix', () => {
    const files = { 'c.xml': catalog('<rewriteSystem systemIdStartString="x:/" rewritePrefix="lib/"/>') };
    expect(() => lookUp(files, { href: 'x:/../one' })).toThrow('outside the folders');
  });

  it('reads XML_CATALOG_FILES, and the modules beside a mapped DTD', () => {
    const folder = scratch({
      'my catalogs/c.xml': catalog('<public publicId="P" uri="../dtd/a.dtd"/>'),
      'dtd/a.dtd': '<!ENTITY % m SYSTEM "m/m.ent">%m;',
      'dtd/m/m.ent': '<!ENTITY e "x">',
    });
    vi.stubEnv('XML_CATALOG_FILES', `${folder}/my catalogs/c.xml`);
    onTestFinished(() => vi.unstubAllEnvs());
    expect(events('<!DOCTYPE a PUBLIC "P" "a.dtd"><a>&e;</a>', { resolver: createResolver() })).toContain('"x"');
  });

  it('fails on a catalog that is missing or broken, even where XML would let the DTD go unread', () => {
    expect(() => lookUp({}, {})).toThrow('does not exist');
    expect(() => lookUp({ 'c.xml': '<catalog/>' }, {})).toThrow('not an XML catalog');
    const resolver = createResolver({ catalogs: [`${scratch({ 'c.xml': catalog('<uri name="a"/>') })}/c.xml`] });
    expect(failure('<!DOCTYPE a SYSTEM "a.dtd"><a/>', { resolver })).toMatchObject({
      kind: 'failure',
      code: 'bad-catalog',
    });
  });
});
