import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { parseXml } from '@xylem/dom';
import { compileShape, each, extract, list, one, resultToDocument, resultToXml } from '@xylem/xpath';
import { describe, expect, it } from 'vitest';
import { root } from '../../../tools/testing/index.js';

const document = parseXml(`<shop xmlns:p="urn:p">
<item id="a"><name>Tea</name><tag>hot</tag><tag>leaf</tag><note/><sold>false</sold><price>2.50</price></item>
<item id="b"><name>Jam</name><tag>sweet</tag></item></shop>`);
const [tea] = document.documentElement.children;

describe('extract', () => {
  it('gives a result of the same shape', () => {
    const shape = {
      count: 'count(//item)',
      items: each('//item', { id: '@id', pair: ['name', { tag: 'tag' }], tags: list('tag') }),
    };
    expect(extract(document, shape)).toEqual({
      count: 2,
      items: [
        { id: 'a', pair: ['Tea', { tag: ['hot', 'leaf'] }], tags: ['hot', 'leaf'] },
        { id: 'b', pair: ['Jam', { tag: 'sweet' }], tags: ['sweet'] },
      ],
    });
  });

  it('tells an empty element from no match and from false', () => {
    expect(extract(tea, ['note', 'none', 'sold', 'exists(none)', list('none'), each('none', '.')])).toEqual([
      '',
      null,
      'false',
      false,
      [],
      [],
    ]);
  });

  it('gives the node for an empty shape', () => {
    for (const shape of ['', [], {}, one(each('.'))]) expect(extract(tea, shape)).toBe(tea);
    expect(extract(tea, each('tag')).map((node) => node.path)).toEqual([
      '/shop/item[1]/tag[1]',
      '/shop/item[1]/tag[2]',
    ]);
  });

  it('counts values with list and one', () => {
    const shape = [
      list({ id: '@id' }),
      list(each('name', '.')),
      list(one('none')),
      one('price', Number),
      one('none', Number),
      list('tag', (tag) => tag.length),
    ];
    expect(extract(tea, shape)).toEqual([[{ id: 'a' }], ['Tea'], [], 2.5, null, [3, 4]]);
    expect(() => extract(document, { items: each('//item', { tag: one('tag') }) })).toThrow(
      '2:1: shape.items.*.tag must have at most one value, but has 2',
    );
  });

  it('takes any name', () => {
    const result = extract(tea, JSON.parse('{"__proto__": {"id": "@id"}}'));
    expect(Object.entries(result)).toEqual([['__proto__', { id: 'a' }]]);
  });

  it('is compiled once for many documents', () => {
    const read = compileShape(list('//b[. > $least]'), { defaultElementNamespace: '##root', variables: { least: 0 } });
    expect(read(parseXml('<a xmlns="urn:1"><b>1</b></a>'))).toEqual(['1']);
    expect(read(parseXml('<a xmlns="urn:2"><b>1</b><b>2</b></a>'), { variables: { least: 1 } })).toEqual(['2']);
  });

  it('checks the whole shape first', () => {
    const loop = {};
    loop.self = loop;
    expect(() => compileShape({ a: [1] })).toThrow('shape.a.0 is not a shape');
    expect(() => compileShape(each('none', 'a['))).toThrow('XPST0003');
    expect(() => compileShape(loop)).toThrow('contains itself');
    expect(() => extract('<a/>', 'a')).toThrow('needs a node');
  });

  it('infers the type of the result', { timeout: 60_000 }, () => {
    const tsc = join(root, 'node_modules/typescript/bin/tsc');
    const { stdout, status } = spawnSync(
      process.execPath,
      [tsc, '-p', join(import.meta.dirname, 'fixtures/shape-types')],
      { encoding: 'utf8' },
    );
    expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
  });
});

describe('a result as XML', () => {
  it('names what has a name, also after editing', () => {
    const result = extract(tea, { name: 'name', tags: list('tag'), note: 'note', none: 'none' });
    result.tags.push(['<new>']);
    Object.assign(result, { 'in stock': true, at: new Date(0), most: Number.POSITIVE_INFINITY, gone: undefined });
    expect(resultToXml(result)).toBe(
      '<data xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><name>Tea</name>' +
        '<tags><data>hot</data><data>leaf</data><data><data>&lt;new&gt;</data></data></tags><note/><none xsi:nil="true"/>' +
        '<data name="in stock">true</data><at>1970-01-01T00:00:00.000Z</at><most>INF</most></data>',
    );
  });

  it('uses CDATA on request, which any text survives', () => {
    expect(resultToXml({ a: '<', n: 1 }, { cdata: true, root: 'r', indent: 1 })).toBe(
      '<r>\n <a><![CDATA[<]]></a>\n <n>1</n>\n</r>',
    );
    expect(parseXml(resultToXml(']]>\r', { cdata: true })).documentElement.textContent).toBe(']]>\r');
  });

  it('copies nodes', () => {
    const copy = resultToDocument(extract(tea, each('@id | name')));
    expect(copy.outerXml).toBe('<data><data>a</data><data><name xmlns:p="urn:p">Tea</name></data></data>');
    expect(tea.firstChild.tagName).toBe('name');
  });

  it('names the part that has no XML form', () => {
    const loop = [];
    loop.push(loop);
    expect(() => resultToXml({ a: [1, () => {}] })).toThrow('/data/a/data[2]: a Function has no XML form');
    expect(() => resultToXml(loop)).toThrow('contains itself');
  });
});
