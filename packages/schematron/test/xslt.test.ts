import { describe, expect, it } from 'vitest';
import { messages, refusal, rule, schema, show, validate } from './helpers.js';

const NS = '<ns prefix="f" uri="urn:f"/>';

/** The value of `call`, for a function with one parameter, `$p`. */
async function result(body, call, as = 'item()*', xml = '<a/>') {
  const declaration = `<xsl:function name="f:f" as="${as}" xmlns=""><xsl:param name="p"/>${body}</xsl:function>`;
  return (await messages(schema(NS + declaration + rule('a', show(call))), xml)).join();
}

describe('xsl:function', () => {
  it.each(['xmlns="http://www.w3.org/1999/XSL/Transform"', ''])('needs no prefix, with %j', async (xmlns) => {
    const rules = schema(`${NS}<function ${xmlns} name="f:even" as="xsd:boolean"><param name="n" as="xs:integer"/>
      <variable name="digits">02468</variable>
      <choose><when test="$n lt 10"><value-of select="contains($digits, string($n))"/></when>
      <otherwise><sequence select="f:even($n mod 10)"/></otherwise></choose></function>
      ${rule('b', '<assert test="f:even(.)"><value-of select="."/></assert>')}`);
    expect(await messages(rules, '<a><b>124</b><b>37</b></a>')).toEqual(['37']);
  });

  it.each([
    ['<xsl:if test="$p gt 0"><xsl:sequence select="$p, f:f($p - 1)"/></xsl:if>', 'f:f(3)', '[3 2 1]'],
    ['<xsl:value-of select="$p" separator="-"/>', 'f:f(1 to 3)', '[1-2-3]'],
    ['<xsl:value-of><xsl:text>a </xsl:text><xsl:sequence select="$p"/></xsl:value-of>', 'f:f(1 to 2)', '[a 12]'],
    ['<xsl:text expand-text="yes">{{{$p + 1}}}</xsl:text>', 'f:f(1)', '[{2}]'],
    [
      '<xsl:for-each select="$p"><xsl:variable name="v" select=". * position()"/><xsl:for-each select="1, 2"><xsl:sequence select="$v + last()"/></xsl:for-each></xsl:for-each>',
      'f:f((10, 20))',
      '[12 12 42 42]',
    ],
    [
      '<xsl:for-each select="$p"><xsl:sort select="string-length()" order="descending"/><xsl:sort/><xsl:sequence select="."/></xsl:for-each>',
      "f:f(('b', 'cc', 'a', 'bb'))",
      '[bb cc a b]',
    ],
    [
      '<xsl:for-each select="$p"><xsl:sort data-type="number"/><xsl:sequence select="."/></xsl:for-each>',
      "f:f(('10', '9'))",
      '[9 10]',
    ],
    [
      `<xsl:analyze-string select="$p" regex="(\\d{{2}})(x)?"><xsl:matching-substring><xsl:sequence select="regex-group(1) || '/' || regex-group(2)"/></xsl:matching-substring>
       <xsl:non-matching-substring><xsl:sequence select="upper-case(.)"/></xsl:non-matching-substring></xsl:analyze-string>`,
      "f:f('a12xb34')",
      '[A 12/x B 34/]',
    ],
    [
      '<list><xsl:element name="i{$p}"><xsl:attribute name="n" select="$p + 1"/>text</xsl:element></list>',
      'f:f(1)/i1/(@n, text())',
      '[2 text]',
    ],
    [
      `<xsl:sequence use-when="function-available('f:missing')" select="f:missing()"/><xsl:sequence use-when="function-available('concat', 3)" select="1"/>`,
      'f:f(0)',
      '[1]',
    ],
  ])('runs %s', async (body, call, expected) => {
    expect(await result(body, call)).toBe(expected);
  });

  it('checks the result, and stops at a message that terminates', async () => {
    expect(await result('<xsl:sequence select="$p"/>', "f:f('x')", 'xs:integer')).toContain(
      'The result of f:f() must be xs:integer',
    );
    expect(
      await result('<xsl:message terminate="yes">Bad <xsl:value-of select="$p"/></xsl:message>', 'f:f(1)'),
    ).toContain('Bad 1');
  });

  it('sees global variables, which may call it', async () => {
    const rules =
      schema(`${NS}<xsl:variable name="total" select="f:add(2)"/><xsl:variable name="base" select="number(/a)"/>
      <xsl:function name="f:add"><xsl:param name="n"/><xsl:sequence select="$n + $base"/></xsl:function>${rule('a', show('$total'))}`);
    expect(await messages(rules, '<a>5</a>')).toEqual(['[7]']);
  });
});

describe("XSLT's functions", () => {
  it.each(['', 'queryBinding="xslt2"'])('has current() and key(), with %j', async (binding) => {
    const rules = schema(
      `<xsl:key name="k" match="b" use="@id"/><xsl:key name="k" match="@alias" use="."/>
       ${rule("r[key('k', @to)]", show("count(key('k', @to))") + show('//b[@id = current()/@to]') + show("count(key('k', ../r/@to))"))}`,
      binding,
    );
    const xml = '<a><b id="1" alias="1">one</b><b id="2"/><r to="1"/><r to="3"/></a>';
    expect(await messages(rules, xml)).toEqual(['[2]', '[one]', '[2]']);
  });

  it('compares keys by type, within a subtree, and refuses an unknown or circular one', async () => {
    const rules =
      schema(`<xsl:key name="n" match="b" use="xs:integer(.)"/><xsl:key name="loop" match="b" use="key('loop', 1)"/>
      ${rule('a', ["count(key('n', 1.0))", "count(key('n', '1'))", "count(key('n', 1, c))", "key('m', 1)", "key('loop', 1)"].map(show).join(''))}`);
    const { diagnostics } = await validate(rules, '<a><b>01</b><c><b>1</b></c></a>');
    expect(diagnostics.map(({ code, message }) => (code.startsWith('X') ? code : message))).toEqual([
      '[2]',
      '[0]',
      '[1]',
      'XTDE1260',
      'XTDE0640',
    ]);
  });

  it('has the others', async () => {
    const selects = [
      'generate-id() = generate-id(/a) and generate-id() != generate-id(/)',
      "format-number(1234.5, '#.##0,00', 'de')",
      "system-property('xsl:version')",
      'unparsed-entity-uri(@src)',
      "count(document('')/*/*)",
    ];
    const body = `<xsl:decimal-format name="de" decimal-separator="," grouping-separator="."/>${rule('a', selects.map(show).join(''))}`;
    const xml = '<!DOCTYPE a [<!NOTATION png SYSTEM "png"><!ENTITY logo SYSTEM "logo.png" NDATA png>]><a src="logo"/>';
    const found = await messages(schema(body, ''), xml, {}, { baseUrl: 'file:///docs/a.xml' });
    expect(found).toEqual(['[true]', '[1.234,50]', '[1]', '[file:///docs/logo.png]', '[2]']);
  });
});

describe('xsl:for-each-group', () => {
  const xml = '<a><i k="b" n="1"/><i k="a" n="2"/><i k="a" n="3"/><h n="4"/><i k="b" n="5"/></a>';
  const list = `<xsl:sequence select="position() || current-grouping-key() || ':' || string-join(current-group()/@n)"/>`;

  it.each([
    ['group-by="@k"', '', '[1b:15 2a:23]'],
    ['group-by="@k, @k, name()"', '', '[1b:15 2i:1235 3a:23 4h:4]'],
    ['group-by="@k"', '<xsl:sort select="current-grouping-key()"/>', '[1a:23 2b:15]'],
    [
      'group-by="position() idiv 2"',
      '<xsl:sort select="sum(current-group()/@n)" order="descending"/>',
      '[12:45 21:23 30:1]',
    ],
    ['group-adjacent="string(@k)"', '', '[1b:1 2a:23 3:4 4b:5]'],
    ['group-starting-with="h"', '', '[1:123 2:45]'],
    ['group-ending-with="h"', '', '[1:1234 2:5]'],
  ])('groups with %s %s', async (method, sort, expected) => {
    const body = `<xsl:for-each-group select="$p" ${method}>${sort}${list}</xsl:for-each-group>`;
    expect(await result(body, 'f:f(*)', 'item()*', xml)).toBe(expected);
  });

  it('has one key for each adjacent item, and no group outside the loop', async () => {
    const body = '<xsl:for-each-group select="$p" group-adjacent="@k"/>';
    expect(await result(body, 'f:f(*)', 'item()*', xml)).toContain('must be one value, not 0');
    expect(await result('<xsl:sequence select="current-group()"/>', 'f:f(1)')).toContain('no current group');
  });
});

describe('xsl:call-template', () => {
  const template = `<xsl:template name="down" as="xs:string*"><xsl:param name="n" as="xs:integer" required="yes"/>
    <xsl:param name="mark" select="name()"/><xsl:for-each select="$n[. gt 0]"><xsl:sequence select="$mark || $n"/></xsl:for-each>
    <xsl:if test="$n gt 1"><xsl:call-template name="down"><xsl:with-param name="n" select="$n - 1"/>
    <xsl:with-param name="mark">-</xsl:with-param></xsl:call-template></xsl:if></xsl:template>`;
  const calling = (name, params) =>
    schema(
      template +
        rule(
          'a',
          `<let name="v" as="item()*"><xsl:call-template name="${name}">${params}</xsl:call-template></let>${show('$v')}`,
        ),
    );
  const n = '<xsl:with-param name="n" select="@n"/>';

  it('keeps the context, converts parameters and fills in defaults', async () => {
    expect(await messages(calling('down', n), '<a n="3"/>')).toEqual(['[a3 -2 -1]']);
  });

  it.each([
    ['up', n, 'no template named "up"'],
    ['down', '', 'needs the parameter $n'],
    ['down', `${n}<xsl:with-param name="m"/>`, 'has no parameter $m'],
  ])('refuses a call of %s with %j', async (name, params, message) => {
    expect((await refusal(calling(name, params))).message).toContain(message);
  });
});
