import { createRequire } from 'node:module';
import { join } from 'node:path';
import { file } from '@xylem/base';
import { parseXml } from '@xylem/dom';
import { createResolver, parse } from '@xylem/io';
import { compileSchema, validate } from '@xylem/validate';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { describeWith, needsLibxmljs2, scratch } from '../../../tools/testing/index.js';

const check = (subset, body) => validate(`<!DOCTYPE r [${subset}]>${body}`, { doctype: true });
const codes = async (subset, body) => (await check(subset, body)).diagnostics.map((d) => d.code);
const any = '<!ELEMENT r ANY><!ELEMENT a EMPTY><!ELEMENT b EMPTY><!NOTATION n SYSTEM "n">';
const attribute = (definition) => `${any}<!ATTLIST r x ${definition}>`;
const model = (content) => `<!ELEMENT r ${content}><!ELEMENT a EMPTY><!ELEMENT b EMPTY><!ELEMENT c EMPTY>`;

describe('validity constraints', () => {
  it.each([
    ['vc-root-element-type', any, '<a/>', '<r/>'],
    ['vc-element-valid', any, '<r><z/></r>', '<r><a/>text</r>'],
    ['vc-element-valid', any, '<r><a> </a></r>', '<r><a></a></r>'],
    ['vc-element-valid', any, '<r><a><!--c--></a></r>', '<r><a/><!--c--></r>'],
    ['vc-element-valid', any, '<r><a><?p?></a></r>', '<r><a/><?p?></r>'],
    ['vc-element-valid', `${any}<!ENTITY e "">`, '<r><a>&e;</a></r>', '<r><a/>&e;</r>'],
    ['vc-element-valid', model('(a)'), '<r><![CDATA[]]><a/></r>', '<r> <!--c--> <a/> </r>'],
    ['vc-element-valid', `${model('(a)')}<!ENTITY e "&#32;">`, '<r>&#32;<a/></r>', '<r>&e;<a/></r>'],
    ['vc-element-valid', model('(#PCDATA|a)*'), '<r>t<b/></r>', '<r>t<a/>t<a/></r>'],
    ['vc-element-valid', model('(a,b+)'), '<r><a/></r>', '<r><a/><b/><b/></r>'],
    ['vc-attribute-value-type', attribute('CDATA #IMPLIED'), '<r y=""/>', '<r x=""/>'],
    ['vc-attribute-value-type', any, '<r xmlns="urn:x"/>', '<r/>'],
    ['vc-required-attribute', attribute('CDATA #REQUIRED'), '<r/>', '<r x=""/>'],
    ['vc-fixed-attribute-default', attribute('NMTOKEN #FIXED "v"'), '<r x="w"/>', '<r x=" v "/>'],
    ['vc-enumeration', attribute('(p|q) #IMPLIED'), '<r x="s"/>', '<r x=" q"/>'],
    ['vc-name-token', attribute('NMTOKENS #IMPLIED'), '<r x="a&#9;b"/>', '<r x="1\t 2"/>'],
    ['vc-id', attribute('ID #IMPLIED'), '<r x="1"/>', '<r x="é1"/>'],
    ['vc-id', attribute('ID #IMPLIED'), '<r x="i"><r x="i"/></r>', '<r x="__proto__"><r x="j"/></r>'],
    ['vc-idref', attribute('IDREFS #IMPLIED i ID #IMPLIED'), '<r x="i j" i="i"/>', '<r x="i"><r i="i"/></r>'],
    ['vc-idref', attribute('IDREF "i" i ID #IMPLIED'), '<r/>', '<r i="i"/>'],
    [
      'vc-entity-name',
      `${attribute('ENTITY #IMPLIED')}<!ENTITY t "t"><!ENTITY u SYSTEM "u" NDATA n>`,
      '<r x="t"/>',
      '<r x="u"/>',
    ],
    ['vc-notation-attributes', attribute('NOTATION (n) #IMPLIED'), '<r x="m"/>', '<r x="n"/>'],
    ['vc-entity-declared', `${any}<!ENTITY % p "">%p;`, '<r>&e;</r>', '<r>&amp;</r>'],
    ['namespace-valid-name', attribute('ID #IMPLIED'), '<r x="a:b"/>', '<r x="a.b"/>'],
  ])('%s: %s refuses %s and takes %s', async (code, subset, wrong, right) => {
    expect(await codes(subset, wrong)).toEqual([code]);
    expect(await codes(subset, right)).toEqual([]);
  });

  it.each([
    ['vc-no-duplicate-types', '<!ELEMENT m (#PCDATA|a|a)*>'],
    ['vc-no-duplicate-tokens', '<!ATTLIST a x (p|p) #IMPLIED>'],
    ['vc-one-id-per-element-type', '<!ATTLIST a x ID #IMPLIED y ID #IMPLIED>'],
    ['vc-id-attribute-default', '<!ATTLIST a x ID "i">'],
    ['vc-one-notation-per-element-type', '<!ATTLIST r x NOTATION (n) #IMPLIED y NOTATION (n) #IMPLIED>'],
    ['vc-no-notation-on-empty-element', '<!ATTLIST a x NOTATION (n) #IMPLIED>'],
    ['vc-notation-attributes', '<!ATTLIST r x NOTATION (m) #IMPLIED>'],
    ['vc-notation-declared', '<!ENTITY u SYSTEM "u" NDATA m>'],
    ['vc-attribute-default-value-syntactically-correct', '<!ATTLIST r x (p|q) "s">'],
    ['xml-space-declaration', '<!ATTLIST r xml:space CDATA #IMPLIED>'],
  ])('%s: %s', async (code, declaration) => {
    expect(await codes(any + declaration, '<r/>')).toEqual([code]);
  });

  it.each(['<r/>', '<r x=" v"/>', '<r x="v"> </r>'])(
    'a standalone %s may not rely on external declarations',
    async (body) => {
      const resolver = { resolve: () => ({ url: 'r.dtd', content: '<!ELEMENT r (r?)><!ATTLIST r x NMTOKEN "v">' }) };
      const run = (standalone) =>
        validate(`<?xml version="1.0" standalone="${standalone}"?><!DOCTYPE r SYSTEM "r.dtd">${body}`, { resolver });
      expect((await run('yes')).diagnostics.map((d) => d.code)).toEqual(['vc-standalone-document-declaration']);
      expect((await run('no')).valid).toBe(true);
    },
  );

  it('validates an ambiguous model as written, with a warning', async () => {
    const result = await check(model('((a,b)|(a,c))'), '<r><a/><c/></r>');
    expect(result).toMatchObject({ valid: true, diagnostics: [{ severity: 'warning' }] });
  });

  it('asks for a DOCTYPE only when told to', async () => {
    expect((await validate('<r/>', { doctype: true })).diagnostics[0].code).toBe('no-doctype');
  });
});

const library = `<!ELEMENT library (book+)>
<!ELEMENT book (title, author+, year?)>
<!ATTLIST book id ID #REQUIRED state (lent|shelved) "shelved" sequel IDREF #IMPLIED>
<!ELEMENT title (#PCDATA)> <!ELEMENT author (#PCDATA)> <!ELEMENT year (#PCDATA)>
<!ENTITY press "Vessel Press">`;

describe('diagnostics', () => {
  it('give one message for each mistake, with its place and a hint', async () => {
    const { diagnostics } = await (await compileSchema(library)).validate(`<library>
  <book id="b1"><titel/><author/></book>
  <book id="b1" state="shelfed"><author/></book>
  <book ID="b3"><title/><title/><author/></book>
  <book id="4" sequel="b2"><title><year/></title></book>
  <book id="b5">
    stray<author/><title/></book>
</library>`);
    const lines = diagnostics.map((d) => `${d.line}:${d.column} ${d.path} ${d.message}${d.hint ? ` | ${d.hint}` : ''}`);
    expect(lines).toMatchInlineSnapshot(`
      [
        "2:17 /library/book[1]/titel[1] Element <titel> is not declared; expected <title> | Did you mean <title>?",
        "3:13 /library/book[2]/@id The value "b1" of attribute "id" is not a unique ID | It was first used on line 2.",
        "3:24 /library/book[2]/@state The value "shelfed" of attribute "state" is not allowed; expected "lent" or "shelved" | Did you mean "shelved"?",
        "3:33 /library/book[2]/author[1] Element <author> is not allowed here; expected <title> | <title> must come before it.",
        "4:9 /library/book[3]/@ID Attribute "ID" is not declared for <book> | Did you mean "id"?",
        "4:25 /library/book[3]/title[2] Element <title> is not allowed here; expected <author> | <book> cannot hold another <title> here.",
        "5:13 /library/book[4]/@id The value "4" of attribute "id" is not a valid ID | A name cannot start with "4".",
        "5:35 /library/book[4]/title[1]/year[1] Element <year> is not allowed in <title>; expected text | It belongs in <book>.",
        "5:3 /library/book[4] Element <book> is incomplete; it lacks <author>",
        "7:5 /library/book[5] The text "stray" is not allowed in <book>, which holds only <title>, <author> and <year>",
        "7:10 /library/book[5]/author[1] Element <author> is not allowed here; expected <title> | <title> must come before it.",
        "5:24 /library/book[4]/@sequel Attribute "sequel" refers to the ID "b2", which no element has",
      ]
    `);
  });

  it('number siblings at every depth, in deep documents too', async () => {
    const nested = await check(any, '<r><r><r/><r/></r><a/><r><r/><r><z/></r></r></r>');
    expect(nested.diagnostics[0].path).toBe('/r/r[2]/r[2]/z[1]');
    const deep = await check(any, `${'<r>'.repeat(9000)}<z/>${'</r>'.repeat(9000)}`);
    expect(deep.diagnostics[0].column).toBe(`<!DOCTYPE r [${any}]>`.length + 27_001);
  });
});

describe('a DTD of its own', () => {
  const book = '<book id=" b1 "><title>T</title><author>A</author></book>';

  it('supplies entities, and takes the place of the one that a DOCTYPE names', async () => {
    const schema = await compileSchema(library);
    const body = `<library>${book.replace('>A<', '>&press;<')}</library>`;
    expect(await schema.validate(body)).toEqual({ valid: true, diagnostics: [] });
    expect(await schema.validate(`<!DOCTYPE library SYSTEM "absent.dtd">${body}`)).toEqual({
      valid: true,
      diagnostics: [],
    });
  });

  it('warns of a document that changes it', async () => {
    const result = await (await compileSchema(library)).validate('<!DOCTYPE z [<!ELEMENT z ANY>]><z/>');
    expect(result).toMatchObject({ valid: true, diagnostics: [{ code: 'internal-subset-changes-dtd' }] });
  });

  it('validates a tree, and events as they pass', async () => {
    const schema = await compileSchema(library);
    const text = `<library>${book}${book}</library>`;
    const found = [];
    parse(text, schema.createValidator({ onDiagnostic: (d) => found.push(d) }));
    expect(found).toMatchObject([{ code: 'vc-id', path: '/library/book[2]/@id' }]);
    expect((await schema.validate(parseXml(text))).diagnostics).toMatchObject([{ code: 'vc-id', line: 1 }]);
  });

  it('reads its local modules, and fails if one is missing or a declaration is at fault', async () => {
    const folder = scratch({
      'a b/main': '<!-- c --><!ENTITY % m SYSTEM "é.mod">%m;',
      'a b/é.mod': library,
      'gap.dtd': '<!ENTITY % m SYSTEM "no.mod">%m;',
    });
    const schema = await compileSchema(file(join(folder, 'a b/main')), { resolver: createResolver({ catalogs: [] }) });
    expect((await schema.validate('<library/>')).valid).toBe(false);
    await expect(compileSchema(file(join(folder, 'gap.dtd')))).rejects.toMatchObject({ kind: 'unavailable' });
    await expect(compileSchema('<!ELEMENT a (#PCDATA|b|b)*>')).rejects.toMatchObject({ kind: 'failure' });
    await expect(compileSchema('<!ELEMENT a (b')).rejects.toMatchObject({ kind: 'failure' });
  });
});

describeWith('against libxml2', [needsLibxmljs2()], () => {
  const { particle } = fc.letrec((tie) => ({
    particle: fc
      .tuple(
        fc.oneof({ maxDepth: 3 }, fc.constantFrom('a', 'b', 'c'), tie('group')),
        fc.constantFrom('', '', '?', '*', '+'),
      )
      .map((parts) => parts.join('')),
    group: fc
      .tuple(fc.array(tie('particle'), { minLength: 2, maxLength: 3 }), fc.constantFrom(',', '|'))
      .map(([items, separator]) => `(${items.join(separator)})`),
  }));

  it('agrees on random content models', async () => {
    const libxml = createRequire(import.meta.url)('libxmljs2');
    const children = fc.array(fc.constantFrom('<a/>', '<b/>', '<c/>', ' '), { maxLength: 4 });
    const property = fc.asyncProperty(particle, children, async (content, items) => {
      const text = `<!DOCTYPE r [${model(`(${content})`)}]><r>${items.join('')}</r>`;
      const { valid, diagnostics } = await validate(text);
      fc.pre(!diagnostics.some((d) => d.severity === 'warning'));
      expect(valid).toBe(libxml.parseXml(text, { dtdvalid: true }).errors.length === 0);
    });
    await fc.assert(property, { seed: 7, numRuns: 400 });
  });
});
