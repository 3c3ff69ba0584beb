import { tee } from '@xylem/base';
import { parseXml } from '@xylem/dom';
import { parse } from '@xylem/io';
import { compileXsd } from '@xylem/xsd';
import { describe, expect, it } from 'vitest';
import { codes, compile, rejection, restriction, root, XSI } from './helpers.js';

const shop = await compileXsd(new URL('fixtures/shop.xsd', import.meta.url));
const ORDER = `<order xmlns="urn:shop" ${XSI}><date xsi:nil="true"/><customer xsi:type="Company"><vat>1</vat></customer><delivery/><line sku="AB-1">2.5</line><cash>1</cash></order>`;
const valued = (base, facets = '') => compile(`<xs:element name="r">${restriction(base, facets)}</xs:element>`);
const repeated = (element, more = '') =>
  root(`<xs:choice minOccurs="0" maxOccurs="unbounded">${element}</xs:choice>`, more);

describe('as a sink', () => {
  it('hands types, nil and defaults to the next sink', () => {
    const seen = [];
    const next = {
      startElement(tag, info) {
        const attributes = Array.from(
          { length: tag.attributeCount },
          (_, i) => info.attributeDeclaration(i)?.type.name ?? [],
        ).flat();
        const defaults = info.defaultAttributes().map((use) => `${use.declaration.name}=${use.valueConstraint.text}`);
        seen.push(
          [info.declaration.name, info.type.name ?? '-', ...attributes, ...defaults, ...(info.nil ? ['nil'] : [])].join(
            ' ',
          ),
        );
      },
      endElement: (_, info) => info.defaultValue && seen.push(`default ${info.defaultValue}`),
      text: (text) => seen.push(text.value),
    };
    const validator = shop.createValidator({ next });
    parse(ORDER, validator);
    expect(validator.valid).toBe(true);
    expect(seen).toEqual([
      'order - status=open',
      'date date boolean nil',
      'customer Company QName',
      'vat token',
      '1',
      'delivery string',
      'default standard',
      'line Line Sku',
      '2.5',
      'cash boolean',
      '1',
    ]);
  });

  it('starts afresh with each document, even after a malformed one', () => {
    const validator = shop.createValidator();
    expect(() =>
      parse('<shop xmlns="urn:shop"><product id="a" sku="AB-1"/><order><date>20', tee(validator, {})),
    ).toThrow();
    parse('<shop xmlns="urn:shop"><x/></shop>', validator);
    expect(validator.errorCount).toBe(1);
    parse('<shop xmlns="urn:shop"><product id="a" sku="AB-1"/></shop>', validator);
    expect(validator.valid).toBe(true);
  });

  it('stops reporting at maxErrors, and says so', async () => {
    const document = `<shop xmlns="urn:shop">${'<x/>'.repeat(50)}</shop>`;
    expect(await codes(shop, document, { limits: { maxErrors: 1 } })).toEqual([
      'cvc-complex-type.2.4.a',
      'limit-exceeded',
    ]);
  });
});

describe('sources', () => {
  it('gives the same errors for a stream in any pieces', async () => {
    const document = ORDER.replace('2.5', '2<!-- -->,<![CDATA[5]]>');
    async function* bytes() {
      for (const byte of Buffer.from(document)) yield Uint8Array.of(byte);
    }
    const whole = await shop.validate(document);
    expect(whole.diagnostics).toMatchObject([{ message: expect.stringContaining('"2,5"') }]);
    expect(await shop.validate(bytes())).toEqual(whole);
  });

  it('calls a malformed document invalid, and keeps the errors before the fault', async () => {
    expect(await codes(shop, '<shop xmlns="urn:shop"><x/>')).toEqual(['cvc-complex-type.2.4.a', 'unclosed-element']);
  });

  it('validates a tree, and one element by its local declaration', async () => {
    const document = parseXml(ORDER);
    expect((await shop.validate(document)).valid).toBe(true);
    const [vat, line] = ['vat', 'line'].map((name) => document.getElementsByTagName(name)[0]);
    expect((await shop.validate(vat)).valid).toBe(true);
    line.setAttribute('sku', '?');
    expect((await shop.validate(line)).diagnostics).toMatchObject([
      { code: 'cvc-pattern-valid', path: '/order/line/@sku' },
    ]);
  });

  it('validates against a given type', async () => {
    const options = { root: shop.type('urn:shop', 'Amount') };
    expect([await codes(shop, '<x>1</x>', options), await codes(shop, '<x>0</x>', options)]).toEqual([
      [],
      ['cvc-minExclusive-valid'],
    ]);
  });
});

describe('values', () => {
  it.each([
    ['xs:decimal', '<xs:maxInclusive value="0.99999999999999999999"/>', '0.9', '1'],
    ['xs:decimal', '<xs:minExclusive value="0.1"/>', '0.10000000000000000001', '0.1'],
    ['xs:decimal', '<xs:totalDigits value="3"/>', '001.230', '1.234'],
    ['xs:long', '', '9223372036854775807', '9223372036854775808'],
    ['xs:positiveInteger', '', ' +1 ', '-0'],
    ['xs:int', '', '-1', '1.'],
    ['xs:decimal', '<xs:enumeration value="1.0"/>', '01', '1.1'],
    ['xs:token', '<xs:enumeration value="a b"/>', ' a\n b', 'ab'],
    ['xs:string', '<xs:length value="2"/>', '😀😀', '😀'],
    [
      'xs:dateTime',
      '<xs:minInclusive value="2024-01-01T00:00:00Z"/>',
      '2023-12-31T23:00:00-01:00',
      '2024-01-01T00:00:00',
    ],
    ['xs:QName', '<xs:enumeration value="xs:a"/>', 'p:a', 'a'],
  ])('%s %s takes %j but not %j', async (base, facets, good, bad) => {
    const schema = await valued(base, facets);
    const verdict = async (text) =>
      (await schema.validate(`<r xmlns:p="http://www.w3.org/2001/XMLSchema">${text}</r>`)).valid;
    expect([await verdict(good), await verdict(bad)]).toEqual([true, false]);
  });

  it('does not backtrack in a pattern', async () => {
    const schema = await valued('xs:string', '<xs:pattern value="(a+)+b"/>');
    expect(await codes(schema, `<r>${'a'.repeat(200_000)}</r>`)).toEqual(['cvc-pattern-valid']);
  });

  const N = 400_000;
  it.each([
    ['xs:base64Binary', 3 * N + 1, `\n${'QUJD\n'.repeat(N)}QQ==\n`, ['QQ==\n', 'QQ==\nQUJD', 'QQ=']],
    ['xs:hexBinary', N, ` ${'0a'.repeat(N)} `, ['0a ', '0a 0a', '0']],
    ['xs:string', 2 * N, 'é😀'.repeat(N), []],
    ['xs:NMTOKENS', N, 'abc\n'.repeat(N), ['abc\n', 'a?c']],
  ])('checks a long %s in pieces', async (base, length, text, [end, ...wrongEnds]) => {
    const limits = { maxTokenSize: 500_000 };
    const verdict = async (size, value) =>
      codes(await valued(base, `<xs:length value="${size}"/>`), `<r>${value}</r>`, { limits });
    expect(await verdict(length, text)).toEqual([]);
    expect(await verdict(length + 1, text)).toEqual(['cvc-length-valid']);
    for (const wrong of wrongEnds)
      expect(await verdict(length, text.slice(0, -end.length) + wrong)).toEqual([expect.stringContaining('datatype')]);
  });

  it('limits a value that must be held whole', async () => {
    const schema = await valued('xs:string', '<xs:pattern value="a*"/>');
    expect(await codes(schema, `<r>${'a'.repeat(300_000)}</r>`, { limits: { maxTokenSize: 100_000 } })).toEqual([
      'limit-exceeded',
    ]);
  });
});

describe('structure', () => {
  it('counts to a large maxOccurs', async () => {
    const schema = await compile(
      root(
        '<xs:sequence maxOccurs="999999999"><xs:element name="a" minOccurs="2" maxOccurs="20000"/><xs:element name="b"/></xs:sequence>',
      ),
    );
    expect(await codes(schema, `<r>${'<a/>'.repeat(20_000)}<b/></r>`)).toEqual([]);
    expect((await schema.validate(`<r>${'<a/>'.repeat(20_001)}<b/></r>`)).diagnostics).toMatchObject([
      { path: '/r/a[20001]' },
    ]);
  });

  it('numbers steps rightly among alternating siblings', async () => {
    const schema = await compile(repeated('<xs:element name="a" type="xs:int"/><xs:element name="b"/>'));
    expect((await schema.validate(`<r>${'<a>1</a><b/>'.repeat(500)}<a/></r>`)).diagnostics[0].path).toBe('/r/a[501]');
  });

  it('goes as deep as the parser does', async () => {
    const unique = '<xs:unique name="u"><xs:selector xpath="r"/><xs:field xpath="@id"/></xs:unique>';
    const schema = await compile(repeated('<xs:element ref="r"/>', unique));
    const { diagnostics } = await schema.validate(`${'<r>'.repeat(9000)}<x/>${'</r>'.repeat(9000)}`);
    expect(diagnostics.map(({ path }) => path.split('/').length)).toEqual([9002]);
  });

  it('treats __proto__ as a name', async () => {
    const schema = await compile(
      repeated('<xs:element name="__proto__" type="constructor"/>') + restriction('xs:int', '', 'constructor'),
    );
    expect(await codes(schema, '<r><__proto__>1</__proto__><toString/></r>')).toEqual(['cvc-complex-type.2.4.a']);
  });
});

describe('identity constraints', () => {
  const constraint = (kind, name, selector, fields, more = '') =>
    `<xs:${kind} name="${name}" ${more}><xs:selector xpath="${selector}"/>${fields.map((it) => `<xs:field xpath="${it}"/>`).join('')}</xs:${kind}>`;
  const item = (name) =>
    `<xs:element name="${name}"><xs:complexType><xs:sequence><xs:element name="v" type="xs:decimal" minOccurs="0" maxOccurs="2"/></xs:sequence><xs:attribute name="k" type="xs:token" default="x"/></xs:complexType></xs:element>`;

  it('compares values, defaults included, not texts', async () => {
    const schema = await compile(repeated(item('a') + item('b'), constraint('unique', 'u', '*', ['@k', 'v'])));
    expect(await codes(schema, '<r><a><v>1</v></a><a k="y"><v>1</v></a><a/><a/></r>')).toEqual([]);
    expect(await codes(schema, '<r><a><v>1</v></a><b k=" x"><v>1.0</v></b></r>')).toEqual([
      'cvc-identity-constraint.4.1',
    ]);
    expect(await codes(schema, '<r><a><v>1</v><v>2</v></a></r>')).toEqual(['cvc-identity-constraint.3']);
    expect(await codes(schema, '<r><a><v>x</v></a><a><v>x</v></a></r>')).toEqual([
      'cvc-datatype-valid.1.2.1',
      'cvc-datatype-valid.1.2.1',
    ]);
  });

  it('need a selector', async () => {
    expect((await rejection(compile(root('', '<xs:key name="k"/>')))).code).toBe('src-identity-constraint.2');
  });

  it('passes keys up to a keyref, without those that two scopes share', async () => {
    const inner = `<xs:element name="g"><xs:complexType><xs:sequence maxOccurs="9">${item('a')}</xs:sequence></xs:complexType>${constraint('key', 'k', 'a', ['@k'])}</xs:element>`;
    const wrapper = `<xs:element name="w"><xs:complexType><xs:sequence>${inner}</xs:sequence></xs:complexType></xs:element>`;
    const schema = await compile(
      repeated(wrapper + item('ref'), constraint('keyref', 'f', 'ref', ['@k'], 'refer="k"')),
    );
    const groups = '<w><g><a k="1"/><a k="2"/></g></w><w><g><a k="2"/></g></w>';
    expect(await codes(schema, `<r><ref k="1"/>${groups}</r>`)).toEqual([]);
    expect(await codes(schema, `<r>${groups}<ref k="2"/><ref k="3"/></r>`)).toEqual([
      'cvc-identity-constraint.4.3',
      'cvc-identity-constraint.4.3',
    ]);
  });
});

describe('what only XSD 1.1 accepts', () => {
  const choice = (first, second) =>
    `<xs:choice><xs:element name="${first}"/><xs:element name="${second}"/></xs:choice>`;
  const reordered = `<xs:complexType name="B">${choice('a', 'b')}</xs:complexType>
    <xs:complexType name="D"><xs:complexContent><xs:restriction base="B">${choice('b', 'a')}</xs:restriction></xs:complexContent></xs:complexType>`;

  it.each([
    ['rcase-RecurseLax.2', reordered],
    ['cos-nonambig', root('<xs:sequence><xs:element name="a" minOccurs="0"/><xs:any/></xs:sequence>')],
  ])('is a warning unless 1.0 is asked for: %s', async (code, body) => {
    const warnings = [];
    expect((await compile(body, '', { onDiagnostic: (it) => warnings.push(it.code) })).version).toBe('1.0');
    expect(warnings).toEqual([code]);
    expect((await rejection(compile(body, '', { xsdVersion: '1.0' }))).code).toBe(code);
  });
});
