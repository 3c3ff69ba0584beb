import { join } from 'node:path';
import { file } from '@xylem/base';
import { loadXml, parseXml, xinclude } from '@xylem/dom';
import { createResolver } from '@xylem/io';
import { expect, it } from 'vitest';
import { scratch } from '../../../tools/testing/index.js';

const XI = ' xmlns:xi="http://www.w3.org/2001/XInclude"';
const wrap = (content, attributes = '') => `<a${XI}${attributes}>${content}</a>`;

function load(main, files = {}, options = {}) {
  const folder = scratch({ 'main.xml': main, ...files });
  const resolver = createResolver({ allowRead: [folder] });
  return loadXml(file(join(folder, 'main.xml')), { xinclude: true, resolver, ...options });
}

const result = async (...args) => (await load(...args)).documentElement.innerXml.replaceAll(XI, '');

it('includes documents within documents, keeping their base, file and IDs', async () => {
  const document = await load(wrap('<xi:include href="é 1/b.xml"/>'), {
    'é 1/b.xml': `<!--c--><b${XI}><xi:include href="../c.xml"/></b>`,
    'c.xml': '<!DOCTYPE c [<!ATTLIST c key ID "k">]>\n<c/>',
  });
  expect(document.outerXml.replaceAll(XI, '')).toBe(
    '<a><!--c--><b xml:base="%C3%A9%201/b.xml"><c key="k" xml:base="../c.xml"/></b></a>',
  );
  const c = document.getElementById('k');
  expect(c.position).toEqual({ file: expect.stringMatching(/c\.xml$/), line: 2, column: 1 });
  expect(c.baseURI).toBe(new URL('c.xml', document.documentURI).href);
});

it('includes text in any encoding', async () => {
  const files = {
    'u.txt': '\ufeff<é>',
    'l.txt': Buffer.from('é', 'latin1'),
    'w.txt': Buffer.from('\ufeffé', 'utf16le'),
  };
  const text = (href, more = '') => `<xi:include href="${href}" parse="text"${more}/>`;
  expect(await result(wrap(text('u.txt') + text('l.txt', ' encoding="ISO-8859-1"') + text('w.txt')), files)).toBe(
    '&lt;é&gt;éé',
  );
  await expect(load(wrap(text('l.txt')), files)).rejects.toThrow('is not text in UTF-8');
  await expect(load(wrap(text('n.txt')), { 'n.txt': '\0' })).rejects.toThrow('U+0000');
  expect((await load(wrap(text('')))).documentElement.textContent).toBe(wrap(text('')));
});

it.each([
  ['i', '<c xml:id="i"><d/></c>'],
  ['element(i/1)', '<d/>'],
  ['element(/1/2)', '<e/>'],
  ['xmlns(p=urn:p) p:other(^)(a)) element(/9) element(/1/2)', '<e/>'],
])('follows the pointer %s', async (pointer, expected) => {
  const files = { 'b.xml': '<b><c xml:id="i"><d/></c>x<e/></b>' };
  const main = wrap(`<xi:include href="b.xml" xpointer="${pointer}"/>`);
  expect(await result(main, files, { xinclude: { baseFixup: false } })).toBe(expected);
});

it('points into its own document as it was read', async () => {
  const main = wrap(
    '<xi:include href="t.txt" parse="text"/><b><xi:include xpointer="element(/1/1)"/></b><xi:include href="main.xml" xpointer="element(/1/2)"/>',
  );
  expect(await result(main, { 't.txt': 't' })).toBe('t<b>t</b><b>t</b>');
});

it('keeps the language and namespaces of what it includes', async () => {
  const files = { 'b.xml': '<b xmlns:p="urn:p" xml:lang="fr"><c t="p:T"/></b>', 'd.xml': '<d/>' };
  const main = wrap(
    '<xi:include href="b.xml" xpointer="element(/1/1)"/><xi:include href="d.xml"/>',
    ' xmlns="urn:a" xml:lang="en"',
  );
  const document = await load(main, files, { xinclude: { baseFixup: false } });
  const [c, d] = parseXml(document.outerXml).documentElement.children;
  expect([c.getAttribute('xml:lang'), d.getAttribute('xml:lang')]).toEqual(['fr', '']);
  expect([c.lookupNamespaceURI('p'), c.namespaceURI]).toEqual(['urn:p', null]);
});

it('uses a fallback for what cannot be had, and says so', async () => {
  const warnings = [];
  const fallback = (attributes, content) =>
    `<xi:include ${attributes}><xi:fallback>${content}</xi:fallback></xi:include>`;
  const main = wrap(
    fallback('href="none.xml"', `x${fallback('xpointer="none"', '<b/>')}`) +
      fallback('href="main.xml" parse="text" encoding="none"', ''),
  );
  expect(await result(main, {}, { onDiagnostic: ({ severity }) => warnings.push(severity) })).toBe('x<b/>');
  expect(warnings).toEqual(['warning', 'warning', 'warning']);
  await expect(load(wrap(fallback('href="b.xml"', '')), { 'b.xml': '<b>' })).rejects.toMatchObject({
    kind: 'malformed',
  });
});

it('replaces the root with exactly one element', async () => {
  const files = { 'b.xml': '<b/><!--c-->' };
  expect((await load(`<xi:include${XI} href="b.xml"/>`, files)).outerXml).toBe('<b xml:base="b.xml"/><!--c-->');
  await expect(load(`<xi:include${XI} href="b.xml" parse="text"/>`, files)).rejects.toMatchObject({
    code: 'xinclude-root',
  });
});

it.each([
  ['<xi:include/>', 'xinclude-syntax'],
  ['<xi:include href="b.xml#i"/>', 'xinclude-syntax'],
  ['<xi:include href="b.xml" parse="html"/>', 'xinclude-syntax'],
  ['<xi:include href="b.xml" parse="text" xpointer="i"/>', 'xinclude-syntax'],
  ['<xi:include href="b.xml" accept="é"/>', 'xinclude-syntax'],
  ['<xi:include href="b.xml"><xi:fallback/><xi:fallback/></xi:include>', 'xinclude-syntax'],
  ['<xi:include href="b.xml"><xi:include href="b.xml"/></xi:include>', 'xinclude-syntax'],
  ['<xi:fallback/>', 'xinclude-syntax'],
  ['<xi:include xpointer="xpointer(//b)"/>', 'xinclude-xpointer'],
  ['<xi:include xpointer="element(/1"/>', 'xinclude-xpointer'],
  ['<xi:include href="b.xml"/>', 'xinclude-loop'],
  ['<xi:include href="main.xml"/>', 'xinclude-loop'],
  ['<xi:include xpointer="element(/1)"/>', 'xinclude-loop'],
])('refuses %s', async (content, code) => {
  const files = { 'b.xml': wrap('\n<xi:include href="main.xml"/>') };
  await expect(load(wrap(`\n${content}`), files)).rejects.toMatchObject({ code, diagnostics: [{ line: 2 }] });
});

it('reads nothing without a resolver, and then changes nothing', async () => {
  const xml = wrap('<b xml:id="i"/><xi:include xpointer="i"/><xi:include href="b.xml"/>');
  const document = parseXml(xml, { baseUrl: file(join(scratch({ 'b.xml': '<b/>' }), 'main.xml')) });
  await expect(xinclude(document)).rejects.toMatchObject({ kind: 'unavailable' });
  expect(document.outerXml).toBe(xml);
});

it('limits growth, nesting and depth', async () => {
  const levels = [...Array(12).keys()];
  const files = Object.fromEntries(
    levels.map((i) => [`${i}.xml`, wrap(i < 11 ? `<xi:include href="${i + 1}.xml"/>`.repeat(10) : 'x')]),
  );
  const main = wrap('<xi:include href="0.xml"/>');
  await expect(load(main, files, { limits: { maxEntitySize: 100_000 } })).rejects.toThrow('maxEntitySize');
  await expect(load(main, files, { limits: { maxEntityDepth: 5 } })).rejects.toThrow('maxEntityDepth');
  await expect(load(wrap('<xi:include href="9.xml"/>'), files, { limits: { maxDepth: 3 } })).rejects.toThrow(
    'maxDepth',
  );
  await expect(load(wrap('<xi:include href="9.xml"/>'), files, { limits: { maxDepth: 4 } })).resolves.toBeDefined();
});
