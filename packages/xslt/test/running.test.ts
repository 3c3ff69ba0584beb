import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { file } from '@xylem/base';
import { parseXml } from '@xylem/dom';
import { compileStylesheet, Expression, type Stylesheet } from '@xylem/xslt';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { scratch } from '../../../tools/testing/index.js';
import { compile, failure, sheet, TEXT } from './helpers.js';

describe('a compiled stylesheet', () => {
  let stylesheet: Stylesheet;
  beforeAll(async () => {
    const body = `${TEXT}<xsl:param name="p"/><xsl:param name="count" as="xs:integer" select="0"/>
<xsl:param name="price" as="xs:decimal" select="0"/><xsl:param name="my:q"/><xsl:param name="__proto__"/>
<xsl:param name="edition" static="yes" select="'free'"/>
<xsl:template name="xsl:initial-template">{$count + 1} {$price * 3} {$my:q}{$__proto__} {$edition}</xsl:template>
<xsl:template name="show">{serialize($p, map { 'method': 'adaptive', 'item-separator': ' ' })}</xsl:template>
<xsl:template match="/">{.}{$p}</xsl:template><xsl:template match="/" mode="my:m">mode</xsl:template>
<xsl:template match=".[. instance of map(*)]">{?a?2}</xsl:template>
<xsl:template name="down"><xsl:param name="n" select="$count"/>
  <xsl:if test="$n != 0"><xsl:call-template name="down"><xsl:with-param name="n" select="$n - 1"/></xsl:call-template>.</xsl:if>
</xsl:template>
<xsl:template name="spin">{count((1 to 100000) ! (1 to 100000)[. lt 0])}</xsl:template>
<xsl:template name="stop"><xsl:message>first <b/></xsl:message>
  <xsl:message terminate="yes">no "{$p}"</xsl:message></xsl:template>
<xsl:template name="collect">{count(if ($p) then collection('.') else uri-collection())}</xsl:template>`;
    const options = { cacheDir: false, baseUrl: 'main.xsl', staticParams: { edition: "it's" } } as const;
    stylesheet = await compileStylesheet(sheet(body, '3.0', 'xmlns:my="urn:my" expand-text="yes"'), options);
  });
  afterAll(() => stylesheet.close());
  const call = (initialTemplate?: string, options = {}) =>
    stylesheet.transform(undefined, { initialTemplate, ...options });

  it.each([
    [true, 'true()'],
    [7, '7'],
    [0.5, '0.5'],
    [12345678901234567890n, '12345678901234567890'],
    [null, ''],
    [[1, false], '1 false()'],
    [{ a: [true] }, 'map{"a":[true()]}'],
    [new Date(0), 'xs:dateTime ("1970-01-01T00:00:00Z")'],
    [new Expression("1 to 2, xs:date('2030-01-31')"), '1 2 xs:date ("2030-01-31")'],
    [new Expression('()'), ''],
    [parseXml('<d/>'), '<d/>'],
  ])('takes %s as a parameter', async (p, expected) => {
    expect((await call('show', { params: { p } })).output.replace(/<\?xml.*?>/, '')).toBe(expected);
  });

  it('converts parameters to their declared types, and keeps text as it is', async () => {
    const params = { count: '41', price: 0.1, 'my:q': `"it's" <&{}`, ['__proto__']: '!' };
    expect((await call(undefined, { params })).output).toBe(`42 0.3 "it's" <&{}! it's`);
    expect((await call(undefined, { params: { count: 1, 'Q{urn:my}q': 'q' } })).output).toBe("2 0 q it's");
    expect((await failure(call(undefined, { params: { count: 'many' } }))).message).toContain('many');
    expect(await failure(call(undefined, { params: { edition: 'x' } }))).toMatchObject({ code: 'bad-option' });
    expect(await failure(call(undefined, { params: { p: new Map() } }))).toMatchObject({ code: 'bad-option' });
  });

  it.each([true, false])('says that there are no collections, rather than finding them empty', async (p) => {
    const error = await failure(call('collect', { params: { p } }));
    expect(error).toMatchObject({ code: 'FODC0002', line: 14, message: expect.stringContaining('not supported') });
  });

  it('warns of a misspelt parameter', async () => {
    const hints: unknown[] = [];
    await call(undefined, { params: { prise: 1 }, onDiagnostic: ({ hint }) => hints.push(hint) });
    expect(hints).toEqual(['Did you mean "price"?']);
  });

  it('starts in a mode, or on JSON', async () => {
    expect((await stylesheet.transform('<a/>', { initialMode: 'my:m' })).output).toBe('mode');
    expect((await stylesheet.transform('{"a": [1, "two"]}', { inputFormat: 'json' })).output).toBe('two');
    const broken = await failure(stylesheet.transform('{\n "a" 1}', { inputFormat: 'json' }));
    expect(broken).toMatchObject({ kind: 'malformed', line: 2, column: 6 });
    expect(await failure(call('absent'))).toMatchObject({ code: 'XTDE0040' });
  });

  it('keeps concurrent calls apart, and blames a malformed source', async () => {
    const sources = ['<a>1</a>', '<a>', '<a>3</a>'];
    const runs = await Promise.allSettled(sources.map((source, p) => stylesheet.transform(source, { params: { p } })));
    expect(runs).toMatchObject([
      { value: { output: '10' } },
      { reason: { kind: 'malformed' } },
      { value: { output: '32' } },
    ]);
  });

  it('delivers messages, and stops where one terminates', async () => {
    const messages: string[] = [];
    const error = await failure(call('stop', { params: { p: 'way' }, onMessage: (text) => messages.push(text) }));
    expect(messages).toEqual(['first <b xmlns:my="urn:my"/>', 'no "way"']);
    expect(error).toMatchObject({ code: 'XTMM9000', file: 'main.xsl', line: 13, column: 3 });
    expect(error.message).toContain('no "way"');
  });

  it('recurses 10,000 deep, and reports recursion without end', async () => {
    expect((await call('down', { params: { count: 10_000 } })).output).toHaveLength(10_000);
    expect(await failure(call('down', { params: { count: -1 } }))).toMatchObject({ code: 'recursion-too-deep' });
  });

  it('stops a runaway, and goes on with the next call', async () => {
    const [slow, next] = [failure(call('spin', { timeout: 200 })), stylesheet.transform('<a>next</a>')];
    expect(await slow).toMatchObject({ kind: 'failure', code: 'timeout' });
    expect((await next).output).toBe('next');
    await expect(call('spin', { signal: AbortSignal.timeout(100) })).rejects.toMatchObject({ name: 'TimeoutError' });
  });
});

it('runs inside a worker thread, and lets the process end without close()', () => {
  const inner = `import(${JSON.stringify(new URL('../dist/index.js', import.meta.url))}).then(async (xslt) => {
    const stylesheet = await xslt.compileStylesheet(${JSON.stringify(sheet(TEXT))}, { cacheDir: false });
    console.log((await stylesheet.transform('<a>done</a>')).output) })`;
  const script = `import { Worker } from 'node:worker_threads'; new Worker(${JSON.stringify(inner)}, { eval: true })`;
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', script], { timeout: 25_000 });
  expect(String(printed)).toBe('done\n');
});

describe('errors', () => {
  const withPart = (part: string) => {
    const folder = scratch({
      'main.xsl': sheet('<xsl:include href="sub/main.xsl"/>', '2.0'),
      'sub/main.xsl': sheet(`\n<!-- two\nlines --><xsl:template match="/">\n  ${part}</xsl:template>`, '2.0'),
    });
    return { url: file(join(folder, 'main.xsl')), file: join(folder, 'sub/main.xsl') };
  };

  it.each([
    ['<xsl:value-of\n select="1 +"\n/>', { code: 'XPST0003', line: 5, column: 10 }],
    ['<a b="{generate-id($x)}"/>', { code: 'XPST0008', line: 4, column: 9 }],
    [
      '<b/><xsl:call-template name="q"/>',
      { code: 'XTSE0650', line: 4, column: 7, message: 'Named template q does not exist' },
    ],
    ['<a></b>', { kind: 'failure', line: 4 }],
  ])('places %j in the file that has it', async (part, expected) => {
    const { url, file } = withPart(part);
    expect(await failure(compile(url))).toMatchObject({ file, ...expected });
  });

  it('places a dynamic error', async () => {
    const { url, file } = withPart('<a/><xsl:value-of select="xs:integer(.)"/>');
    const error = await failure((await compile(url)).transform('<a>x</a>'));
    expect(error).toMatchObject({ kind: 'failure', code: 'FORG0001', file, line: 4, column: 29 });
  });

  it('explains what is not a stylesheet, and imports that are missing or circular', async () => {
    expect((await failure(compile('<orders/>'))).hint).toContain('swapped');
    const folder = scratch({
      'a.xsl': sheet('<xsl:import href="a.xsl"/>'),
      'b.xsl': sheet('\n<xsl:import href="c.xsl"/>'),
    });
    expect(await failure(compile(file(join(folder, 'a.xsl'))))).toMatchObject({ code: 'XTSE0210' });
    expect(await failure(compile(file(join(folder, 'b.xsl'))))).toMatchObject({ kind: 'unavailable', line: 2 });
  });
});

it('keeps the functions and patterns of XSLT 3.0 working on our tree', async () => {
  const cases = [
    [
      "namespace-uri-from-QName(resolve-QName(' q:a ', /*/*)), namespace-uri-from-QName(resolve-QName('a', /*))",
      'urn:q urn:d',
    ],
    ["('q', '', 'no', 'xml') ! substring(namespace-uri-for-prefix(., current()/*/*), 1, 5)", 'urn:q urn:d  http:'],
    ["element-with-id('k') ! name(), ('k' => id()) ! name()", 'n n'],
    ["count(snapshot(//*:n)/ancestor::*), deep-equal(/, copy-of(/)), parse-xml('&lt;p>p&lt;/p>')", '1 true p'],
    ["(: id(1) :) 'id(1)', map { 'id': 1 }?id", 'id(1) 1'],
  ];
  const lines = cases.map(([select]) => `<xsl:value-of select="${select}"/>|`).join('');
  const sorted = `<xsl:for-each select="'b', 'A', 'a', 'B'"><xsl:sort/><xsl:value-of select="."/></xsl:for-each>`;
  // Which of <w n="1"/><w n="3"/><w n="3"/><w n="1"/> each predicate lets match.
  const predicates = [
    ['[last() - 1]', '0010'],
    ['[not(position() = 1)]', '0111'],
    ['[number(@n)]', '1010'],
    ['[xs:integer(@n)]', '1010'],
    ['[$two]', '0100'],
    ['[@n = 1][$two]', '0001'],
    ['[position() > 1][1]', '0100'],
    ['[string(@n[. = 3])]', '0110'],
  ];
  const rules = predicates.map(([test], i) => `<xsl:template match="w${test}" mode="m${i}">1</xsl:template>`).join('');
  const matches = predicates.map((_, i) => `|<xsl:apply-templates select="//w" mode="m${i}"/>`).join('');
  const body = `${TEXT}<xsl:variable name="two" select="2"/>${rules}<xsl:template match="w" mode="#all">0</xsl:template>
    <xsl:template match="/">${lines}${sorted}${matches}</xsl:template>`;
  const stylesheet = await compile(sheet(body, '3.0'));
  const siblings = [1, 3, 3, 1].map((n) => `<w xmlns="" n="${n}"/>`).join('');
  const { output } = await stylesheet.transform(`<r xmlns="urn:d" xmlns:q="urn:q"><n xml:id="k">${siblings}</n></r>`);
  expect(output.split('|')).toEqual([
    ...cases.map(([, expected]) => expected),
    'ABab',
    ...predicates.map(([, expected]) => expected),
  ]);
});
