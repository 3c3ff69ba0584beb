import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { file } from '@xylem/base';
import { compileStylesheet, resultPath, type Stylesheet } from '@xylem/xslt';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { scratch } from '../../../tools/testing/index.js';
import { compile, failure, sheet } from './helpers.js';

describe('serialization', () => {
  let stylesheet: Stylesheet;
  beforeAll(async () => {
    const body = `<xsl:param name="method"/><xsl:param name="encoding"/><xsl:param name="indent"/>
      <xsl:template match="/"><xsl:result-document method="{$method}" encoding="{$encoding}" indent="{$indent}"
        cdata-section-elements="c"><xsl:copy-of select="."/></xsl:result-document></xsl:template>`;
    stylesheet = await compileStylesheet(sheet(body, '2.0'), { cacheDir: false });
  });
  afterAll(() => stylesheet.close());
  const copy = (source: string | Uint8Array, params = {}) =>
    stylesheet.transform(source, { params: { method: 'xml', encoding: 'UTF-8', indent: 'no', ...params } });

  it('writes what an encoding lacks as references', async () => {
    const { bytes, output } = await copy('<a b="€ж">€ж𝄞<c>ж€ж</c></a>', { encoding: 'windows-1252' });
    expect(output).toBe(
      '<?xml version="1.0" encoding="windows-1252"?><a b="€&#1078;">€&#1078;&#119070;<c>&#1078;<![CDATA[€]]>&#1078;</c></a>',
    );
    expect(Buffer.from(bytes).toString('latin1')).toBe(output.replaceAll('€', '\x80'));
  });

  it('refuses to lose a character', async () => {
    const encoding = 'ISO-8859-1';
    for (const source of ['<ж/>', '<a><!--ж--></a>']) {
      expect(await failure(copy(source, { encoding }))).toMatchObject({ code: 'SERE0008' });
    }
    expect((await failure(copy('<a>ж</a>', { encoding, method: 'text' }))).message).toContain('U+0436');
    expect(await failure(copy('<a/>', { encoding: 'klingon' }))).toMatchObject({ code: 'SESU0007' });
  });

  it('reads back what it writes, in any encoding', async () => {
    const text = fc.array(fc.constantFrom(...'a<&>"\'\t\n\r ]é€ж語¥\\~𝄞\u0085\u2028\ufffd'), {
      minLength: 1,
      maxLength: 12,
    });
    const encodings = fc.constantFrom('UTF-8', 'UTF-16', 'US-ASCII', 'ISO-8859-15', 'KOI8-R', 'Shift_JIS', 'GBK');
    const property = fc.asyncProperty(text, encodings, async (characters, encoding) => {
      const written = characters.map((c) => `&#${c.codePointAt(0)};`).join('');
      const source = `<a b="${written}">${written}</a>`;
      const { bytes } = await copy(source, { encoding });
      expect((await copy(bytes)).output).toBe((await copy(source)).output);
      expect((await copy(bytes, { method: 'text' })).output).toBe(characters.join(''));
    });
    await fc.assert(property, { seed: 7, numRuns: 60 });
  });

  it('indents without touching mixed content', async () => {
    const source = '<a><b><d/><!--n--></b><p>x<i><u/></i><i/></p><k xml:space="preserve"><d/></k></a>';
    expect((await copy(source, { indent: 'yes' })).output.split('\n')).toEqual([
      '<?xml version="1.0" encoding="UTF-8"?>',
      '<a>',
      '  <b>',
      '    <d/>',
      '    <!--n-->',
      '  </b>',
      '  <p>x<i><u/></i><i/></p>',
      '  <k xml:space="preserve"><d/></k>',
      '</a>',
    ]);
  });

  it('copies a deep document', async () => {
    const source = `${'<a>'.repeat(2000)}x${'</a>'.repeat(2000)}`;
    expect((await copy(source)).output.endsWith(source)).toBe(true);
  });
});

it('writes HTML as XSLT 1.0 does', async () => {
  const stylesheet = await compile(
    sheet(`<xsl:output encoding="UTF-8"/><xsl:output encoding="ISO-8859-2" version="4.0"/>
    <xsl:variable name="raw"><xsl:text disable-output-escaping="yes">&amp;copy;</xsl:text>&amp;</xsl:variable><xsl:template match="/">
      <xsl:text disable-output-escaping="yes">&lt;!DOCTYPE html></xsl:text>
      <html><head><script>a &lt; b</script></head><body><p><b>ж</b><br/><xsl:copy-of select="$raw"/></p><pre><div/><div/></pre></body></html>
    </xsl:template>`),
  );
  const { output, method } = await stylesheet.transform('<a/>');
  expect(method).toBe('html');
  expect(output.split('\n')).toEqual([
    '<!DOCTYPE html><html>',
    '<head>',
    '<meta http-equiv="Content-Type" content="text/html; charset=ISO-8859-2">',
    '<script>a < b</script>',
    '</head>',
    '<body>',
    '<p><b>&#1078;</b><br>&copy;&amp;</p>',
    '<pre><div></div><div></div></pre>',
    '</body>',
    '</html>',
  ]);
});

it('returns result documents, each in its own format', async () => {
  const stylesheet = await compile(
    sheet(
      `<xsl:output method="text" encoding="UTF-16"/><xsl:output name="exsl:f" method="text" encoding="KOI8-R"/>
      <xsl:template match="/">main<xsl:result-document href="../two.txt" format="exsl:f">ж</xsl:result-document>
        <xsl:variable name="v"><exsl:document href="{name(*)}/one.xml" standalone="no" indent="yes"
          cdata-section-elements="i" doctype-system="o.dtd" doctype-public="{''}"><o><i>x</i></o></exsl:document></xsl:variable>
        <xsl:copy-of select="$v"/></xsl:template>`,
      '1.0',
      'xmlns:exsl="http://exslt.org/common" extension-element-prefixes="exsl"',
    ),
  );
  const { output, documents } = await stylesheet.transform('<a/>', { outputUrl: 'file:///out/main.txt' });
  expect(output).toBe('main');
  expect(documents).toMatchObject([
    { href: 'file:///two.txt', output: 'ж', encoding: 'KOI8-R', method: 'text' },
    {
      href: 'a/one.xml',
      url: 'file:///out/a/one.xml',
      output:
        '<?xml version="1.0" encoding="UTF-8" standalone="no"?>\n<!DOCTYPE o SYSTEM "o.dtd">\n<o>\n  <i><![CDATA[x]]></i>\n</o>',
      encoding: 'UTF-8',
      method: 'xml',
    },
  ]);
  expect([...documents[0].bytes]).toEqual([0xd6]);
});

it('gives a result document a path only inside the folder', () => {
  const root = scratch({ 'out/keep': '' });
  const out = join(root, 'out');
  mkdirSync(join(root, 'elsewhere'));
  symlinkSync(join(root, 'elsewhere'), join(out, 'link'));
  symlinkSync(join(root, 'absent'), join(out, 'dangling'));
  const pathOf = (href: string) => resultPath({ url: new URL(href, file(`${out}/`)).href }, out);
  expect(pathOf('new/é b.xml')).toBe(join(out, 'new/é b.xml'));
  for (const href of ['../x', '../out2/x', 'link/x', 'dangling', '.', 'urn:example:x']) {
    expect(() => pathOf(href), href).toThrow('is not inside the output folder');
  }
});
