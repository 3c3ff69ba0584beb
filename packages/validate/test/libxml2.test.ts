import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { file } from '@xylem/base';
import { createResolver } from '@xylem/io';
import { compileSchema, validate } from '@xylem/validate';
import { expect, it, onTestFinished, vi } from 'vitest';
import { describeWith, needsLibxmljs2, scratch } from '../../../tools/testing/index.js';

const engine = 'libxml2';
const xsd = (body, attributes = '') =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>${body}</xs:schema>`;
const numbers = xsd(`<xs:element name="r"><xs:complexType><xs:sequence>
  <xs:element name="n" type="xs:int" maxOccurs="unbounded"/></xs:sequence></xs:complexType></xs:element>`);
const RNG = 'xmlns="http://relaxng.org/ns/structure/1.0" datatypeLibrary="http://www.w3.org/2001/XMLSchema-datatypes"';

function watchChildren() {
  const children = [];
  const listener = (message) => children.push(message.process);
  subscribe('child_process', listener);
  onTestFinished(() => void unsubscribe('child_process', listener));
  return children;
}

describeWith('the libxml2 engine', [needsLibxmljs2()], () => {
  it('gives the true line, column and path, also past 65,535 lines and elements', async () => {
    const schema = await compileSchema(numbers, { engine });
    const lines = Array.from({ length: 140_000 }, () => '<n>1</n>');
    for (const index of [0, 65_533, 70_000, 70_001, 139_999]) lines[index] = '  <n>x</n>';
    const { diagnostics } = await schema.validate(`<r>\n${lines.join('\n')}</r>`);
    expect(diagnostics.map((d) => `${d.line}:${d.column} ${d.path}`)).toEqual([
      '2:3 /r/n[1]',
      '65535:3 /r/n[65534]',
      '70002:3 /r/n[70001]',
      '70003:3 /r/n[70002]',
      '140001:3 /r/n[140000]',
    ]);
  });

  it('takes every encoding and entity that our parser does, and keeps white space in values', async () => {
    const schema = await compileSchema(xsd('<xs:element name="r" type="xs:string" fixed="€&#10;&#9;&lt;"/>'), {
      engine,
    });
    const text =
      '<?xml version="1.0" encoding="windows-1252"?><!DOCTYPE r [<!ENTITY e "\x80">]><r>&e;\r\n\t<![CDATA[<]]></r>';
    expect(await schema.validate(Buffer.from(text, 'latin1'))).toEqual({ valid: true, diagnostics: [] });
    expect((await schema.validate('<r>€ \t&lt;</r>')).valid).toBe(false);
  });

  it('reads imports through the resolver, cycles and the xml namespace included', async () => {
    const files = {
      'mem:/a.xsd': xsd(
        `<xs:import namespace="urn:b" schemaLocation="sub/b.xsd"/><xs:import namespace="http://www.w3.org/XML/1998/namespace"/>
        <xs:element name="a"><xs:complexType><xs:sequence><xs:element ref="b:b"/></xs:sequence><xs:attribute ref="xml:lang"/></xs:complexType></xs:element>`,
        'targetNamespace="urn:a" xmlns:b="urn:b"',
      ),
      'mem:/sub/b.xsd': xsd(
        '<xs:import namespace="urn:a" schemaLocation="../a.xsd"/><xs:element name="b" type="xs:int"/>',
        'targetNamespace="urn:b"',
      ),
    };
    const resolve = ({ href, base }) => {
      const url = href && new URL(href, base).href;
      return url in files ? { url, content: files[url] } : undefined;
    };
    const schema = await compileSchema(new URL('mem:/a.xsd'), { engine, resolver: { resolve } });
    const verdict = async (value) =>
      (await schema.validate(`<a xmlns="urn:a" xml:lang="en"><b xmlns="urn:b">${value}</b></a>`)).valid;
    expect(await Promise.all([verdict('1'), verdict('x')])).toEqual([true, false]);
  });

  it('joins several schemas, also of one namespace', async () => {
    const element = (name, namespace) =>
      xsd(`<xs:element name="${name}"/>`, namespace ? `targetNamespace="${namespace}"` : '');
    const schema = await compileSchema([element('a', 'urn:x'), element('b', 'urn:x'), element('c')], { engine });
    const results = await Promise.all(
      ['<a xmlns="urn:x"/>', '<b xmlns="urn:x"/>', '<c/>', '<a/>'].map((text) => schema.validate(text)),
    );
    expect(results.map(({ valid }) => valid)).toEqual([true, true, true, false]);
  });

  it('places a fault in a schema in its own file', async () => {
    const folder = scratch({
      'main.xsd': xsd('<xs:include schemaLocation="part.xsd"/>'),
      'part.xsd': xsd('\n\n <xs:element name="a" type="nope"/>'),
    });
    await expect(compileSchema(file(join(folder, 'main.xsd')), { engine })).rejects.toMatchObject({
      kind: 'failure',
      diagnostics: [{ file: join(folder, 'part.xsd'), line: 3, column: 2, message: expect.stringContaining('nope') }],
    });
  });

  it('runs RELAX NG by itself, with includes and xml:base', async () => {
    const folder = scratch({
      'main.rng': `<grammar ${RNG}><div xml:base="parts/"><include href="n.rng"/></div><start><element name="r"><ref name="n"/></element></start></grammar>`,
      'parts/n.rng': `<grammar ${RNG}><define name="n"><element name="n"><data type="int"/></element></define></grammar>`,
    });
    const schema = await compileSchema(file(join(folder, 'main.rng')));
    expect((await schema.validate('<r><n>1<!-- -->2</n></r>')).valid).toBe(true);
    expect((await schema.validate('<r>\n\n<n>x</n></r>')).diagnostics[0]).toMatchObject({ line: 3, path: '/r/n[1]' });
    const [misspelt] = (await schema.validate('<r>\n<N>1</N></r>')).diagnostics;
    expect(misspelt.hint).toBe('The element "N" on line 2 is named nowhere in the grammar. Did you mean "n"?');
    expect(() => schema.createValidator({ onDiagnostic() {} })).toThrow(/libxml2/);
    await expect(compileSchema(`<grammar ${RNG}><start><ref name="x"/></start></grammar>`)).rejects.toThrow(/x/);
  });

  it("does not let a document's schema read past the resolver", async () => {
    const folder = scratch({
      'in/main.rng': `<externalRef ${RNG} href="../out.rng"/>`,
      'out.rng': `<element ${RNG} name="r"><empty/></element>`,
      'in/doc.xml': '<?xml-model href="main.rng"?><r/>',
    });
    const run = (allowed) =>
      validate(file(join(folder, 'in/doc.xml')), { resolver: createResolver({ allowRead: [allowed], catalogs: [] }) });
    await expect(run(join(folder, 'in'))).rejects.toMatchObject({ code: 'read-not-allowed' });
    expect(await run(folder)).toMatchObject({ valid: true, checked: ['well-formedness', 'relaxng'] });
  });

  it.skipIf(process.platform === 'win32')('survives a crash and a hang, and leaves no folder', async () => {
    const children = watchChildren();
    const schema = await compileSchema(numbers, { engine, timeout: 4000 });
    const good = '<r><n>1</n></r>';
    children[0].kill('SIGSEGV');
    await expect(schema.validate(good, { baseUrl: 'one.xml' })).rejects.toMatchObject({
      diagnostics: [{ code: 'engine-crashed', file: 'one.xml' }],
    });
    expect((await schema.validate(good)).valid).toBe(true);
    children[1].kill('SIGSTOP');
    await expect(schema.validate(good)).rejects.toMatchObject({ code: 'engine-timeout' });
    expect((await schema.validate(good)).valid).toBe(true);
    const folders = children.map(({ spawnargs }) => spawnargs.at(-2));
    await vi.waitFor(() => expect(folders.map((folder) => existsSync(folder))).toEqual([false, false, true]), 3000);
  });
});
