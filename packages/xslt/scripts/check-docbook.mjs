// Checks that stock DocBook XSL gives the same elements, attributes and text as with xsltproc, and is compiled only once.
// The first run compiles for minutes. Usage: node check-docbook.mjs [ARTICLE]
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { file } from '@xylem/base';
import { createResolver } from '@xylem/io';
import { compileStylesheet } from '@xylem/xslt';
import { parse } from 'parse5';

const stylesheet = process.env.DOCBOOK_XSL ?? '/usr/share/xml/docbook/stylesheet/docbook-xsl/html/docbook.xsl';
const catalog = process.env.XML_CATALOG_FILES || '/etc/xml/catalog';
const article = process.argv[2] ?? fileURLToPath(new URL('article.xml', import.meta.url));

/** One line for each tag and text, then one for each word. Generated identifiers are numbered as they first appear. */
function outline(html) {
  const ids = new Map();
  const number = (id) => ids.get(id) ?? ids.set(id, `id${ids.size}`).get(id);
  // xsltproc escapes the spaces in a URL, which the specification leaves alone.
  const normalize = (value) => value.replace(/id[mp\d]\w+/g, number).replaceAll('%20', ' ');
  const text = (node) => node.value ?? (node.childNodes ?? []).map(text).join('');
  const lines = (node) => {
    if (node.nodeName === '#text') return node.value.replace(/[ \t\n]+/g, ' ').trim() || [];
    const attributes = (node.attrs ?? []).map(({ name, value }) => ` ${name}="${normalize(value)}"`);
    return [`<${node.nodeName}${attributes.sort().join('')}>`, ...(node.childNodes ?? []).flatMap(lines), '</>'];
  };
  const document = parse(html);
  return [
    ...lines(document),
    ...text(document)
      .trim()
      .split(/[ \t\n]+/),
  ];
}

const options = {
  resolver: createResolver({ catalogs: catalog.split(' ') }),
  onDiagnostic: ({ message }) => console.error(`Warning: ${message}`),
  onProgress: ({ milliseconds }) => milliseconds % 20_000 < 1000 && console.error('Compiling…'),
};
await (await compileStylesheet(file(stylesheet), options)).close();
const again = await compileStylesheet(file(stylesheet), options);
assert(again.fromCache, 'The second run compiled again');

const { bytes } = await again.transform(file(article), { onMessage: console.error });
const expected = execFileSync('xsltproc', ['--nonet', stylesheet, article], {
  env: { ...process.env, XML_CATALOG_FILES: catalog },
  maxBuffer: 2 ** 28,
});
// html/docbook.xsl writes ISO-8859-1.
const [ours, theirs] = [bytes, expected].map((html) => outline(Buffer.from(html).toString('latin1')));
assert.deepEqual(ours, theirs);
console.log(`The same ${ours.length} tags, texts and words as xsltproc; the second run compiled nothing.`);
