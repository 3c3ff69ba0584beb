import { join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { file } from '@xylem/base';
import { formatXml, formatXmlChunks } from '@xylem/io';
import { expect, it } from 'vitest';
import { scratch } from '../../../tools/testing/index.js';

function format(xml, options = {}) {
  const result = formatXml(xml, options);
  expect(formatXml(result, options)).toEqual(result);
  return result;
}

it('lays out elements, comments and instructions, and keeps one blank line', () => {
  const xml = `<?xml version='1.0' ?><!--top-->\n\n\n<a  x = '1  >' ><b /><!--c-->\n\n\n<?p  d?><c><d></d ></c>\n\n</a>`;
  expect(format(xml, { indent: '\t' })).toBe(
    `<?xml version='1.0' ?>\n<!--top-->\n\n<a x='1  >'>\n\t<b/>\n\t<!--c-->\n\n\t<?p  d?>\n\t<c>\n\t\t<d></d>\n\t</c>\n</a>\n`,
  );
});

it('keeps attributes on the lines they were given', () => {
  expect(format('<r><a x="1"\ny="\n2"\n/></r>')).toBe('<r>\n  <a x="1"\n      y="\n2"/>\n</r>\n');
});

it.each([
  '<p><b>late</b><i><u  /> </i> text</p>',
  '<p><b>two</b> <i>words</i></p>',
  '<p>\n </p>',
  '<p><!--only--></p>',
  '<p><b/><![CDATA[ ]]><b/></p>',
  '<p><b/>&#32;<b/></p>',
  '<p a="&#x41;&amp;">&#233;&apos;></p>',
  '<p xml:space="preserve">\n<q xml:space="default"><b/></q></p>',
])('leaves %j as it is', (content) => {
  expect(format(`<r>${content}</r>`)).toBe(`<r>\n  ${content}\n</r>\n`);
});

it('knows mixed content from other elements of the name, and from the DTD', () => {
  expect(format('<r><p><b/><i/></p><p>x<b/></p></r>')).toContain('<p><b/><i/></p>');
  const doctype = '<!DOCTYPE r [\n<!ELEMENT p (#PCDATA|b)*> <!ATTLIST v xml:space (preserve) "preserve">]>';
  expect(format(`${doctype}<r><p>\n<b/></p><v><b/></v></r>`)).toBe(
    `${doctype}\n<r>\n  <p>\n<b/></p>\n  <v><b/></v>\n</r>\n`,
  );
});

it('keeps entity references, declared or not', () => {
  const doctype = '<!DOCTYPE r SYSTEM "absent.dtd" [<!ENTITY e "<b/>">]>';
  expect(format(`${doctype}<r><a t="&nbsp;"/><b>&e;&nbsp;</b></r>`)).toBe(
    `${doctype}\n<r>\n  <a t="&nbsp;"/>\n  <b>&e;&nbsp;</b>\n</r>\n`,
  );
});

it.each([
  ['UTF-8', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['UTF-16LE', (text) => Buffer.from(text, 'utf16le')],
  ['iso-8859-1', (text) => Buffer.from(text, 'latin1')],
  ['windows-1252', (text) => Buffer.from(text.replace('é', '\x80'), 'latin1')],
  ['Shift_JIS', (text) => Buffer.from(text.replace('é', '\x93\xfa'), 'latin1')],
])('keeps the encoding %s, its mark and the line ends (%#)', (encoding, encode) => {
  const declaration = `<?xml version="1.0" encoding="${encoding}"?>`;
  expect(Buffer.from(format(encode(`${declaration}<a><b>é\r\n</b></a>`)))).toEqual(
    encode(`${declaration}\r\n<a>\r\n  <b>é\r\n</b>\r\n</a>\r\n`),
  );
});

it('gives the same in pieces, from a file or a stream', async () => {
  const long = 'é&amp;\n'.repeat(30_000);
  const xml = `<a>${'<b><c>1</c></b>'.repeat(9000)}<t>${long}<![CDATA[${long}]]></t></a>`;
  const expected = format(xml);
  expect(expected.includes(`\n  <t>${long}<![CDATA[${long}]]></t>\n`)).toBe(true);
  for (const source of [file(join(scratch({ a: xml }), 'a')), Readable.from([xml])]) {
    expect(String(await buffer(formatXmlChunks(source))) === expected).toBe(true);
  }
  await expect(formatXmlChunks(`${xml}<`).next()).rejects.toMatchObject({ kind: 'malformed' });
});

it.each([
  ['http://www.w3.org/1999/xhtml', '<pre><b>a</b>\n<b>b</b></pre>'],
  ['http://www.w3.org/1999/xhtml', '<p><b>un</b><i>done</i></p>'],
  ['http://www.w3.org/2000/svg', '<text><tspan>1</tspan><tspan>0</tspan></text>'],
  ['urn:oasis:names:tc:opendocument:xmlns:text:1.0', '<p><span>1</span><span>0</span></p>'],
])('leaves the prose of %s alone, though it holds only elements: %j', (uri, prose) => {
  expect(format(`<r xmlns="${uri}">${prose}</r>`)).toBe(`<r xmlns="${uri}">\n  ${prose}\n</r>\n`);
  expect(format(`<r>${prose}</r>`)).not.toContain(prose);
});
