import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { file } from '@xylem/base';
import { loadHtml, parseXml } from '@xylem/dom';
import { DOMParser, parseHtml } from '@xylem/dom/html';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { scratch } from '../../../tools/testing/index.js';
import { failure } from './helpers.js';

it('reads tag soup as a browser does', async () => {
  const path = join(
    scratch({
      'a.html': '<!doctype html>\n<P ID=x>a&nbsp;<br><p><svg><use xlink:href=#i /></svg><template><i></template>',
    }),
    'a.html',
  );
  const document = await loadHtml(file(path));
  expect(document.documentElement.lastChild.innerXml).toBe(
    '<p id="x">a\u00a0<br/></p><p><svg xmlns="http://www.w3.org/2000/svg"><use xmlns:xlink="http://www.w3.org/1999/xlink" xlink:href="#i"/></svg><template><i/></template></p>',
  );
  expect(document.getElementById('x').attributes[0].position).toEqual({ file: path, line: 2, column: 4 });
});

it('uses the XHTML namespace on request', () => {
  const roots = [parseHtml(''), parseHtml('', { xhtml: true }), new DOMParser().parseFromString('', 'text/html')];
  const xhtml = 'http://www.w3.org/1999/xhtml';
  expect(roots.map((document) => document.documentElement.namespaceURI)).toEqual([null, xhtml, xhtml]);
});

it.each([
  ['UTF-8', Buffer.from('é€')],
  ['windows-1252', Buffer.from([0xe9, 0x80])],
  ['a mark', Buffer.from('\ufeffé€', 'utf16le')],
  [
    'a meta tag',
    Buffer.from('<meta http-equiv=Content-Type content="text/html; charset=iso-8859-15">\xe9\xa4', 'latin1'),
  ],
  ["a browser's Latin-1", Buffer.from('<meta charset=iso-8859-1>\xe9\x80', 'latin1')],
])('decodes by %s', (_, bytes) => {
  expect(parseHtml(bytes).documentElement.textContent).toBe('é€');
});

it('always gives a tree that can be written as XML', () => {
  const pieces = [
    '<',
    '>',
    '</',
    '<!--',
    '--',
    '-->',
    '<!doctype ',
    ' public ',
    'o:p',
    'svg',
    'a',
    ' ',
    '=',
    '"',
    "'",
    '@x',
    ' xmlns',
    ':',
    ' xml:lang',
    ' xlink:href',
    '\f',
    '\u0001',
    '&#xffff;',
    '&#13;',
  ];
  const check = (html) => {
    const document = parseHtml(html);
    expect(parseXml(document.outerXml).documentElement.textContent).toBe(document.documentElement.textContent);
  };
  fc.assert(fc.property(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 30, size: 'max' }), check), {
    seed: 5,
    numRuns: 1000,
  });
  expect(parseHtml('<o:p @x=1>').documentElement.lastChild.innerXml).toBe('<oU00003Ap U000040x="1"/>');
});

it('reports parse errors as warnings, and limits depth', () => {
  const found = [];
  parseHtml('<!doctype html><a b b>', { onDiagnostic: ({ severity, code }) => found.push([severity, code]) });
  expect(found).toEqual([['warning', 'duplicate-attribute']]);
  expect(failure(() => parseHtml('<div>'.repeat(60), { limits: { maxDepth: 50 } })).kind).toBe('limit');
});

it('keeps parse5 out of the main entry', () => {
  const importsOf = (name) =>
    [...readFileSync(join(import.meta.dirname, '../dist', name), 'utf8').matchAll(/^import .*"(.+)";$/gm)].flatMap(
      ([, target]) => (target.startsWith('.') ? importsOf(target) : [target]),
    );
  expect(importsOf('html.js')).toContain('parse5');
  expect(importsOf('index.js')).not.toContain('parse5');
});
