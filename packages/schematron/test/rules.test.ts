import { parseXml } from '@xylem/dom';
import { compileSchematron } from '@xylem/schematron';
import { describe, expect, it } from 'vitest';
import { messages, refusal, rule, schema, show, validate } from './helpers.js';

describe('rules', () => {
  it('reports a failure with its id, place and path', async () => {
    const rules = schema(
      rule('b', '<assert id="B-1" test="@n > 0" see="urn:b">n is\n  <value-of select="@n"/> </assert>'),
    );
    expect(await validate(rules, '<a>\n <b n="1"/>\n <b n="0"/></a>', {}, { baseUrl: 'a.xml' })).toEqual({
      valid: false,
      diagnostics: [
        {
          severity: 'error',
          code: 'B-1',
          message: 'n is 0',
          hint: 'See urn:b',
          file: 'a.xml',
          line: 3,
          column: 2,
          path: '/a/b[2]',
        },
      ],
    });
  });

  it('fires the first matching rule of each pattern, and all those of a group', async () => {
    const three = ['b[@x]', '*', 'b']
      .map((it) => `<rule context="${it}"><report test="self::b">${it}</report></rule>`)
      .join('');
    const xml = '<a><b x=""/><b/></a>';
    expect(await messages(schema(`<pattern>${three}</pattern>${rule('b', show('1'))}`), xml)).toEqual([
      'b[@x]',
      '[1]',
      '*',
      '[1]',
    ]);
    expect(await messages(schema(`<group>${three}</group>`), xml)).toEqual(['b[@x]', '*', 'b', '*', 'b']);
  });

  it.each([
    ['/', ['/']],
    ['@*', ['/a/@x', '/a/b/@y']],
    ['text()', ['/a/text()']],
    ['comment()', ['/comment()']],
    ['processing-instruction(p)', ["/a/processing-instruction('p')"]],
    ['b/@y | /a | c', ['/a', '/a/b/@y']],
    ['a/(b|c)[1]', ['/a/b']],
  ])('matches the context %s', async (context, paths) => {
    const xml = '<!--c--><a xmlns:n="n" x="1">t<![CDATA[u]]><?p?><b y="2"/></a>';
    const { diagnostics } = await validate(schema(rule(context, show('1'))), xml);
    expect(diagnostics.map(({ path }) => path)).toEqual(paths);
    expect(diagnostics.every(({ line }) => line === 1)).toBe(true);
  });

  it('takes the code from the nearest id, and has a message for an empty assertion', async () => {
    const rules = schema(`<pattern id="p"><rule context="a" id="r"><assert test="b"/></rule>
      <rule context="c"><report test="1"/></rule></pattern>${rule('a', '<assert test="d"/>')}`);
    const { diagnostics } = await validate(rules, '<a><c/></a>');
    expect(diagnostics.map(({ code, message }) => [code, message])).toEqual([
      ['r', 'The test "b" is false'],
      ['failed-assert', 'The test "d" is false'],
      ['p', 'The test "1" is true'],
    ]);
  });

  it.each([
    ['', '', 'error'],
    ['', 'flag="fatal" role="warning"', 'error'],
    ['', 'flag="WARNING"', 'warning'],
    ['', 'flag="tax" role="warn"', 'warning'],
    ['', 'role="information"', 'info'],
    ['', 'role="warning-label"', 'error'],
    ['', 'severity="$level"', 'info'],
    ['role="warning"', '', 'warning'],
    ['role="warning"', 'role="error"', 'error'],
  ])('gives a rule with %j and an assertion with %j the severity %s', async (outer, inner, severity) => {
    const rules = schema(`<let name="level" value="'info'"/>
      <pattern><rule context="a" ${outer}><assert test="b" ${inner}/></rule></pattern>`);
    expect(await validate(rules, '<a/>')).toMatchObject({ valid: severity !== 'error', diagnostics: [{ severity }] });
  });

  it('points to the subject, and gives diagnostics as the hint', async () => {
    const rules = schema(`${rule('a', '<let name="n" value="2"/><assert test="c" subject="b/@x" diagnostics="d e"/>')}
      <diagnostics><diagnostic id="d">In <name/>.</diagnostic><diagnostic id="e">N=<value-of select="$n"/></diagnostic></diagnostics>`);
    const { diagnostics } = await validate(rules, '<a>\n<b x="1"/></a>');
    expect(diagnostics).toMatchObject([{ path: '/a/b/@x', line: 2, hint: 'In a. N=2' }]);
  });

  it('fills in names and values within markup', async () => {
    const message = `<emph><name/></emph> <span class="c"><name path=".."/></span> <dir value="ltr"><name path="name(@*)"/></dir>
      <b xmlns="urn:html"><value-of xmlns="http://purl.oclc.org/dsdl/schematron" select="1 to 3"/></b>`;
    expect(await messages(schema(rule('b', `<report test="1">${message}</report>`)), '<a><b x=""/></a>')).toEqual([
      'b a x 1 2 3',
    ]);
  });

  it('gives position() among the sibling elements, and among the items of visit-each', async () => {
    const place = show("concat(position(), '/', last())");
    expect(await messages(schema(rule('b', place)), '<a> <c/> <b/> <b/> </a>')).toEqual(['[2/3]', '[3/3]']);
    const each = schema(`<pattern><rule context="a" visit-each="tokenize(.)">${place}</rule></pattern>`);
    expect(await messages(each, '<a>x y</a>')).toEqual(['[1/2]', '[2/2]']);
  });

  it('follows XPath 1.0 under the default binding', async () => {
    const body = rule(
      'a',
      ['b', 'string(b)', "'10' > '9'", '1 div 0', '0.1 + 0.2 = 0.3', 'b[2] + 1'].map(show).join(''),
    );
    const xml = '<a><b>1</b><b>x</b></a>';
    expect(await messages(schema(body, ''), xml)).toEqual(['[1]', '[1]', '[true]', '[Infinity]', '[false]', '[NaN]']);
  });

  it('walks a document of the greatest depth', async () => {
    const xml = `${'<a>'.repeat(9999)}<b/>${'</a>'.repeat(9999)}`;
    const { diagnostics, svrl } = await validate(schema(rule('b | text()', show('1'))), xml, {}, { svrl: true });
    expect(diagnostics).toHaveLength(1);
    expect(svrl).toContain('/a[1]/b[1]"');
  });

  it('stops at maxErrors, counting only what stays an error', async () => {
    const rules = await compileSchematron(schema(rule('b', '<assert id="x" test="c"/><assert id="y" test="c"/>')));
    const severityOf = ({ code, severity }) => (code === 'y' ? undefined : severity);
    const { diagnostics } = rules.check(parseXml(`<a>${'<b/>'.repeat(9)}</a>`), {
      limits: { maxErrors: 2 },
      severityOf,
    });
    expect(diagnostics.map(({ code }) => code)).toEqual(['x', 'x', 'too-many-errors']);
  });

  it('gives a malformed document as a result, and refuses to check what is no document', async () => {
    const rules = await compileSchematron(schema(rule('a', '')));
    expect(await rules.validate('<a>')).toMatchObject({ valid: false, diagnostics: [{ line: 1 }] });
    expect(() => rules.check('<a/>' as never)).toThrow('takes a Document');
  });
});

describe('dynamic errors', () => {
  it('makes one an error at the node, even in a warning, and carries on', async () => {
    const rules = schema(
      rule('b', `\n<assert id="D" role="warning" test="xs:date(.) lt current-date()"/>${show('.')}`),
    );
    const { valid, diagnostics } = await validate(rules, '<a><b>soon</b></a>', { baseUrl: 's.sch' });
    expect(valid).toBe(false);
    expect(diagnostics).toMatchObject([{ severity: 'error', code: 'FORG0001', path: '/a/b' }, { message: '[soon]' }]);
    expect(diagnostics[0].message).toMatch(/^The rule D could not be evaluated: .*"soon"/);
    expect(diagnostics[0].hint).toBe('The rule is at s.sch:2:1: xs:date(.) lt current-date()');
  });

  it('warns of one in a context, which then does not match', async () => {
    const rules = schema(`<pattern><rule context="a[. = true()]">${show('1')}</rule><rule context="a"/></pattern>`);
    expect(await validate(rules, '<a>maybe</a>')).toMatchObject({
      valid: true,
      diagnostics: [{ severity: 'warning', code: 'FORG0001' }],
    });
  });

  it('raises none for a variable that is not read', async () => {
    const rules = schema(rule('a', '<let name="n" value="xs:integer(.)"/><assert test="@text or $n > 0"/>'));
    expect(await messages(rules, '<a text="">x</a>')).toEqual([]);
    expect((await validate(rules, '<a>x</a>')).diagnostics).toMatchObject([{ code: 'FORG0001' }]);
  });

  it('survives endless recursion and circular variables', async () => {
    const rules = schema(`<ns prefix="f" uri="f"/><let name="x" value="$y"/><let name="y" value="$x"/>
      <xsl:function name="f:f"><xsl:sequence select="1 + f:f()"/></xsl:function>${rule('a', show('f:f()') + show('$x'))}`);
    expect((await validate(rules, '<a/>')).diagnostics.map(({ code }) => code)).toEqual(['XPDY0130', 'XTDE0640']);
  });
});

describe('variables and phases', () => {
  it('evaluates outer variables on the document and those of a rule on its node', async () => {
    const rules = schema(`<let name="g" value="$h + count(*)"/><let name="h" value="10"/>
      <pattern><let name="p" value="name(*)"/><let name="h" value="$h + 1"/>
      <rule context="b">${show('$late')}<let name="g" value="$g + ."/><let name="late" value="$g * 2"/>${show('$g, $p, $h')}</rule></pattern>`);
    expect(await messages(rules, '<a><b>1</b><b>2</b></a>')).toEqual(['[24]', '[12 a 11]', '[26]', '[13 a 11]']);
  });

  it("lets a pattern see another's variables, and prefer its own", async () => {
    const own = (value) =>
      `<pattern><let name="v" value="${value}"/><rule context="a">${show('$v, $shared')}</rule></pattern>`;
    const rules = schema(`<pattern><let name="shared" value="0"/></pattern>${own(1)}${own(2)}`);
    expect(await messages(rules, '<a/>')).toEqual(['[1 0]', '[2 0]']);
  });

  it('takes element content and types', async () => {
    const rules = schema(`<let name="table"><c xmlns="" k="{1 + 1}">two</c><c xmlns="" k="3">three</c></let>
      <let name="n" as="xs:integer" value="/a"/><let name="empty"/>
      ${rule('a', show('$table/c[@k = $n], $n instance of xs:integer, string-length($empty)'))}`);
    expect(await messages(rules, '<a>2</a>')).toEqual(['[two true 0]']);
    expect((await messages(rules, '<a>2.5</a>'))[0]).toContain('could not be evaluated');
  });

  it("takes the caller's params, and warns of one that is not used", async () => {
    const rules = schema(`<let name="max" value="1"/><xsl:param name="n" as="xs:integer" select="1"/>
      <let name="twice" value="$max * 2"/>${rule('a', show('$twice, $n + 1, $__proto__'))}`);
    const warnings = [];
    const params = { max: '5', n: '7', ['__proto__']: true, other: 1 };
    expect(await messages(rules, '<a/>', { params, onDiagnostic: (it) => warnings.push(it.message) })).toEqual([
      '[10 8 true]',
    ]);
    expect(warnings).toEqual([expect.stringContaining('$other')]);
    const required = schema(`<xsl:param name="p" required="yes"/>${rule('a', '')}`);
    expect((await refusal(required)).message).toContain('$p needs a value');
  });

  const phased = schema(
    `<let name="v" value="0"/><phase id="one"><active pattern="p"/></phase>
     <phase id="two"><let name="v" value="2"/><active pattern="q"/></phase>
     <pattern id="p"><rule context="a">${show("'p', $v")}</rule></pattern>
     <pattern id="q"><rule context="a">${show("'q', $v")}</rule></pattern>`,
    'queryBinding="xslt3" defaultPhase="one"',
  );

  it.each([
    [undefined, ['[p 0]']],
    ['#DEFAULT', ['[p 0]']],
    ['two', ['[q 2]']],
    ['#ALL', ['[p 0]', '[q 0]']],
  ])('runs the phase %s', async (phase, expected) => {
    expect(await messages(phased, '<a/>', { phase })).toEqual(expected);
  });

  it('lists the phases, and refuses one that is not there', async () => {
    expect((await compileSchematron(phased)).phases).toEqual(['one', 'two']);
    expect(await refusal(phased, { phase: 'final' })).toMatchObject({
      code: 'unknown-phase',
      diagnostics: [{ hint: 'Give one, two, #ALL.' }],
    });
  });
});

describe('abstraction', () => {
  it('puts the parameters of an abstract pattern in by whole name', async () => {
    const instance = (parent) =>
      `<pattern is-a="has"><param name="e" value="${parent}"/><param name="e-child " value="c"/></pattern>`;
    const rules = schema(`${instance('a')}<pattern abstract="true" id="has"><rule context="$e">
      <let name="each" value="count($e-child)"/><assert test="$each = 1" diagnostics="d">$e needs $e-child.</assert></rule></pattern>
      ${instance('b')}<diagnostics><diagnostic id="d"><value-of select="count($e-child)"/></diagnostic></diagnostics>`);
    const { diagnostics } = await validate(rules, '<a><b><c/><c/></b></a>');
    expect(diagnostics).toMatchObject([
      { message: 'a needs c.', hint: '0' },
      { message: 'b needs c.', hint: '2' },
    ]);
  });

  it('extends abstract rules, through several levels and across patterns', async () => {
    const rules =
      schema(`<pattern><rule abstract="true" id="base"><let name="x" value="$own + 1"/>${show('$x')}</rule></pattern>
      <pattern><rule abstract="true" id="middle"><extends rule="base"/></rule>
      <rule context="a"><let name="own" value="1"/><extends rule="middle"/>${show('$x + 1')}</rule></pattern>`);
    expect(await messages(rules, '<a/>')).toEqual(['[2]', '[3]']);
  });
});

describe('a broken schema', () => {
  it.each([
    [rule('a', '\n<asert test="b"/>'), 'schematron-invalid', 'Did you mean <assert>?'],
    [rule('a', '\n<assert tset="b"/>'), 'schematron-invalid', 'needs the attribute "test"'],
    [rule('a', '\n<extends rule="r"/>'), 'schematron-invalid', 'no abstract rule "r"'],
    [rule('a', '<assert\ntest="b["/>'), 'XPST0003', 'in the test of <assert>'],
    [rule('a', '\n<assert test="$v"/>'), 'XPST0008', '$v'],
    [rule('a', '\n<assert test="p:b"/>'), 'XPST0081', '<ns prefix'],
    [rule('a', '\n<assert test="lenght(.)"/>'), 'XPST0017', 'lenght()'],
    [rule('a', '\n<xsl:if test="b"/>'), 'schematron-unsupported', '<xsl:if> in <rule> is not supported'],
    [`\n${rule('a/..', '')}`, 'XTSE0340', 'parent axis'],
    [`\n<xsl:template match="a"/>${rule('a', '')}`, 'schematron-unsupported', '<xsl:template>'],
    [`<let name="v">\n<xsl:number/></let>${rule('a', '')}`, 'schematron-unsupported', '<xsl:number>'],
    [`<let name="v" value="1"/>\n<let name="v" value="2"/>${rule('a', '')}`, 'schematron-invalid', 'already declared'],
    [`\n${rule('a/namespace::*', '')}`, 'schematron-unsupported', 'A namespace node'],
    [rule('a', '\n<let name="a b" value="1"/>'), 'schematron-invalid', '"a b" is not a valid name'],
    [`\n<xsl:function name="f"/>${rule('a', '')}`, 'schematron-invalid', 'needs a prefix'],
    ['\n<pattern is-a="none"/>', 'schematron-invalid', 'no abstract pattern "none"'],
    [
      `<pattern><rule abstract="true" id="r">\n<extends rule="r"/></rule></pattern>${rule('a', '<extends rule="r"/>')}`,
      'schematron-invalid',
      'extends itself',
    ],
  ])('is refused at its line: %s', async (body, code, text) => {
    const error = await refusal(schema(body), { baseUrl: 's.sch' });
    expect(error).toMatchObject({ kind: 'failure', code, diagnostics: [{ file: 's.sch', line: 2 }] });
    expect(error.message).toContain(text);
  });

  it('only gets a warning for a diagnostic that is missing', async () => {
    const warnings = [];
    const rules = schema(rule('a', '<assert test="b" diagnostics="d">No b</assert>'));
    expect(await messages(rules, '<a/>', { onDiagnostic: (it) => warnings.push(it) })).toEqual(['No b']);
    expect(warnings).toMatchObject([{ severity: 'warning', message: 'There is no diagnostic "d"', line: 1 }]);
  });

  it('has all its XPath errors reported at once', async () => {
    expect((await refusal(schema(rule('a[', '<assert test="("/><report test="$x"/>')))).diagnostics).toHaveLength(3);
  });

  it.each([
    [schema(rule('a', ''), 'queryBinding="stx"'), 'The query binding "stx" is not supported'],
    [schema('<title>Nothing</title>'), 'no pattern to apply'],
    ['<schema><pattern/></schema>', 'not a Schematron schema'],
    [schema('<pattern>'), 'pattern'],
    [schema(`<phase id="p"><active pattern="q"/></phase>${rule('a', '')}`, 'defaultPhase="p"'), 'no pattern "q"'],
  ])('never accepts documents: %s', async (rules, text) => {
    expect(await refusal(rules)).toMatchObject({ kind: 'failure', message: expect.stringContaining(text) });
  });
});

describe('rules that would never run', () => {
  const failing = '<assert test="false()"/>';

  it('refuses an assertion that has lost its namespace', async () => {
    const error = await refusal(schema(rule('a', '<assert xmlns="" test="false()"/>')));
    expect(error.message).toContain('<assert> is in no namespace');
  });

  it('warns where only an undeclared namespace lets a document pass', async () => {
    const xml = '<a xmlns="urn:a"/>';
    expect(await validate(schema(rule('a', failing)), xml)).toMatchObject({
      valid: true,
      diagnostics: [{ severity: 'warning', code: 'no-rule-applies', line: 1 }],
    });
    expect(await messages(schema(`<ns prefix="p" uri="urn:a"/>${rule('p:b', failing)}`), xml)).toEqual([]);
    expect(await messages(schema(rule('*', '<assert test="true()"/>')), xml)).toEqual([]);
  });
});
