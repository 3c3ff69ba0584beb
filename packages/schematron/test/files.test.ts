import { join } from 'node:path';
import { file } from '@xylem/base';
import { createResolver } from '@xylem/io';
import { compileSchematron } from '@xylem/schematron';
import { describe, expect, it } from 'vitest';
import { scratch } from '../../../tools/testing/index.js';
import { messages, refusal, rule, SCH, schema, show, validate } from './helpers.js';

const main = (files) => file(join(scratch(files), 'main.sch'));

describe('includes', () => {
  it('reads patterns, fragments, the content of rules and stylesheets, each relative to its own file', async () => {
    const rules = main({
      'main.sch':
        schema(`<ns prefix="f" uri="urn:f"/><include href="règles d'été/p.sch"/><include href="lib.sch#second"/>
        <xsl:include href="f.xsl"/>${rule('a', `<extends href="lib.sch#body"/>${show('f:f()')}`)}`),
      "règles d'été/p.sch": `<pattern ${SCH}><include href="r.sch"/></pattern>`,
      "règles d'été/r.sch": Buffer.from(
        `\ufeff<rule ${SCH} context="a">${show("document('c.xml')")}</rule>`,
        'utf16le',
      ),
      "règles d'été/c.xml": '<c>été</c>',
      'lib.sch': schema(`<pattern><rule abstract="true" xml:id="body">${show('3')}</rule></pattern>
        <pattern id="second"><rule context="a">${show('2')}</rule></pattern>`),
      'f.xsl': `<stylesheet xmlns="http://www.w3.org/1999/XSL/Transform" xmlns:g="urn:f" version="2.0"><template match="/"/>
        <function name="g:unused"><call-template name="t"/></function><variable name="unused"><apply-templates/></variable>
        <function name="g:f"><sequence select="4"/></function></stylesheet>`,
    });
    expect(await messages(rules, '<a/>')).toEqual(['[été]', '[2]', '[3]', '[4]']);
  });

  it.each([
    ['<include href="none.sch"/>', 'unavailable', 'none.sch'],
    ['<include href="loop.sch"/>', 'failure', 'includes itself'],
    ['<include href="plain.xml#x"/>', 'failure', 'no element with the id "x"'],
    ['<include href="plain.xml"/>', 'failure', 'neither Schematron nor XSLT'],
    ['<include href="bad.sch"/>', 'failure', 'bad.sch:2:'],
  ])('refuses %s', async (include, kind, text) => {
    const error = await refusal(
      main({
        'main.sch': schema(include),
        'loop.sch': `<pattern ${SCH}><include href="loop.sch"/></pattern>`,
        'plain.xml': '<pattern/>',
        'bad.sch': `<pattern ${SCH}>\n<rule context="["/></pattern>`,
      }),
    );
    expect(error).toMatchObject({ kind, message: expect.stringContaining(text) });
  });

  it('takes the rules embedded in a grammar and in what it includes', async () => {
    const grammar = (content) => `<grammar xmlns="http://relaxng.org/ns/structure/1.0">${content}</grammar>`;
    const rules = main({
      'main.sch': grammar(`<ns ${SCH} prefix="t" uri="urn:t"/><include href="part.rng"/>
        <define><pattern ${SCH}><rule context="t:a">${show('1 to 2')}</rule></pattern></define>`),
      'part.rng': grammar(`<include href="main.sch"/><rule ${SCH} context="t:a">${show('0')}</rule>`),
    });
    expect(await messages(rules, '<a xmlns="urn:t"/>')).toEqual(['[0]', '[1 2]']);
  });

  it('reads Schematron 1.5, with its keys', async () => {
    const rules = `<schema xmlns="http://www.ascc.net/xml/schematron"><pattern name="Links">
      <rule context="b"><key name="ids" path="@id"/></rule>
      <rule context="r"><assert test="key('ids', .)">No <value-of select="."/></assert></rule></pattern></schema>`;
    expect(await messages(rules, '<a><b id="1"/><r>1</r><r>2</r></a>')).toEqual(['No 2']);
  });
});

describe('code lists', () => {
  const lists = { 'lists/c.xml': '<c>x</c>', 'lists/index.xml': '<i href="c.xml"/>', 'lists/c.txt': 'x' };

  it.each([
    "document('lists/c.xml')",
    "doc(concat($folder, '/c.xml'))",
    'document($local)',
    "document(doc('lists/index.xml')/i/@href)",
    "for $n in 1 return (: ) :) doc('lists/c.xml')[')']",
    "unparsed-text('lists/c.txt')",
  ])('reads %s with the trust of the schema', async (select) => {
    const body = `<let name="folder" value="'lists'"/>${rule('a', `<let name="local" value="'lists/c.xml'"/>${show(select)}`)}`;
    expect(await messages(main({ 'main.sch': schema(body), ...lists }), '<a/>')).toEqual(['[x]']);
  });

  it.each(['doc(@href)', 'document(string(@href))', 'doc($global)', 'f:load(@href)', 'unparsed-text(@href)'])(
    "reads %s only through the document's resolver",
    async (select) => {
      const folder = scratch({
        'main.sch': schema(`<ns prefix="f" uri="f"/><let name="global" value="string(/a/@href)"/>
          <xsl:function name="f:load"><xsl:param name="p"/><xsl:sequence select="doc($p)"/></xsl:function>${rule('a', show(select))}`),
        ...lists,
      });
      const rules = await compileSchematron(file(join(folder, 'main.sch')));
      const xml = '<a href="lists/c.xml"/>';
      await expect(rules.validate(xml)).rejects.toMatchObject({ kind: 'unavailable' });
      const { diagnostics } = await rules.validate(xml, { resolver: createResolver({ allowRead: [folder] }) });
      expect(diagnostics[0].message).toContain('x');
      await expect(rules.validate(xml)).rejects.toMatchObject({ kind: 'unavailable' });
    },
  );

  it('waits for a resolver, and asks it once for each file', async () => {
    const asked = [];
    const resolver = {
      async resolve({ href }) {
        asked.push(href);
        return { url: href, content: lists[href.replace('memory:/', '')] };
      },
    };
    const body = rule('a', show("document(doc('lists/index.xml')/i/@href)") + show("doc('lists/c.xml')"));
    const rules = await compileSchematron(schema(body), { resolver, baseUrl: 'memory:/s.sch' });
    for (const _ of [1, 2])
      expect((await rules.validate('<a/>')).diagnostics).toMatchObject([{ message: '[x]' }, { message: '[x]' }]);
    expect(asked).toEqual(['memory:/lists/index.xml', 'memory:/lists/c.xml']);
  });

  it('fails, at the rule, for a list that is needed and is missing or malformed', async () => {
    const body =
      rule('a', show("doc-available('none.xml')")) +
      rule('b', `\n${show("doc('none.xml')")}`) +
      rule('c', `\n${show("doc('bad.xml')")}`);
    const rules = main({ 'main.sch': schema(body), 'bad.xml': '<c>' });
    expect(await messages(rules, '<a/>')).toEqual(['[false]']);
    await expect(validate(rules, '<b/>')).rejects.toMatchObject({ kind: 'unavailable', diagnostics: [{ line: 2 }] });
    await expect(validate(rules, '<c/>')).rejects.toMatchObject({ kind: 'unavailable', diagnostics: [{ line: 3 }] });
  });

  it('reads nothing of its own accord for a schema that a document names', async () => {
    const folder = scratch({ 'p.sch': `<pattern ${SCH}/>`, ...lists });
    const options = { baseUrl: file(join(folder, 'main.sch')), localFiles: false };
    expect((await refusal(schema('<include href="p.sch"/>'), options)).kind).toBe('unavailable');
    await expect(validate(schema(rule('a', show("doc('lists/c.xml')"))), '<a/>', options)).rejects.toMatchObject({
      kind: 'unavailable',
    });
  });
});

it('applies a pattern to the documents that it names', async () => {
  const folder = scratch({ 'map.xml': '<map><ref to="t.xml"/><ref to="t.xml"/><p/></map>', 't.xml': '<t>\n<p/></t>' });
  const rules = schema(`<pattern documents="//@to"><rule context="p">${show('name(/*)')}</rule></pattern>`);
  const map = file(join(folder, 'map.xml'));
  const { diagnostics } = await validate(rules, map, {}, { resolver: createResolver({ allowRead: [folder] }) });
  expect(diagnostics).toMatchObject([{ message: '[t]', file: join(folder, 't.xml'), line: 2 }]);
  await expect(validate(rules, map)).rejects.toMatchObject({ kind: 'unavailable' });
});
