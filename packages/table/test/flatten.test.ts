import { Readable } from 'node:stream';
import { openTable } from '@xylem/table';
import { describe, expect, it } from 'vitest';
import { csvOf, ORDERS, ORDERS_CSV, problemOf, SCHEMA } from './helpers.js';

async function flatten(source, options = {}) {
  const notes: string[] = [];
  const csv = await csvOf(source, {
    ...options,
    onDiagnostic: ({ code, message }) => notes.push(`${code}: ${message}`),
  });
  return { lines: csv.trimEnd().split('\n'), notes };
}

describe('finding records and columns', () => {
  it("repeats parents' values, also those after the records, and says what it chose", async () => {
    expect(await flatten(ORDERS)).toEqual({
      lines: ORDERS_CSV.trimEnd().split('\n'),
      notes: ['records-chosen: Each /orders/order/line is a row (3 found)'],
    });
  });

  it('gives only the records that were asked for', async () => {
    for (const records of ['line', '//line', '/orders/order/line', 'o:order/o:line']) {
      const { lines, notes } = await flatten(ORDERS, { records, namespaces: { o: 'urn:o' } });
      expect([lines.length, notes]).toEqual([4, []]);
    }
  });

  it('keeps a column that only the last of many records has, in its place', async () => {
    const { lines } = await flatten(
      `<r>${'<i><a>1</a><c>3</c></i>'.repeat(9000)}<i z="9"><a>1</a><b>2</b><c>3</c><d>4</d></i></r>`,
    );
    expect([lines[0], lines[1], lines.at(-1)]).toEqual(['z,a,b,c,d', ',1,,3,', '9,1,2,3,4']);
  });

  it('numbers short sibling lists instead of multiplying them', async () => {
    const { lines, notes } = await flatten('<r><p><t>1</t><t>2</t><m>a</m><m>b</m></p><p><t>3</t></p></r>');
    expect(lines).toEqual(['t[1],t[2],m[1],m[2]', '1,2,a,b', '3,,,']);
    expect(notes[1]).toBe('list-as-columns: The list /r/p/t (up to 2 in one parent) is written as numbered columns');
  });

  it('says which list it leaves out', async () => {
    const { lines, notes } = await flatten('<r><a x="1"/><a x="2"/><b x="1" y="2"/><b x="3" y="4"/></r>');
    expect(lines).toEqual(['x,y', '1,2', '3,4']);
    expect(notes[1]).toBe('list-left-out: The list /r/a (up to 2 in one parent) is left out of this table');
  });

  it.for([
    ['one record', '<r><i><a>1</a><b>2</b></i></r>', 'a,b|1,2'],
    ['no list', '<r v="1"><a>2</a><b>3</b></r>', 'v,a,b|1,2,3'],
    ['plain values', '<r><n u="m">1</n><n>2</n></r>', 'u,n|m,1|,2'],
    ['names that clash', '<r><i id="1"><id>2</id><__proto__>3</__proto__></i><i/></r>', "'@id,id,__proto__|1,2,3|,,"],
    ['running text', '<r><i><p>a <b>b</b> c<b>d</b></p></i><i><p><![CDATA[<]]></p></i></r>', 'p|a b cd|<'],
    ['text or children', '<r><i><a>x</a></i><i><a> <b>y</b> </a></i></r>', 'a,a.b|x,|,y'],
    ['nil', '<r xmlns:x="http://www.w3.org/2001/XMLSchema-instance"><i><a x:nil="true"/><b/></i><i/></r>', 'a,b|,""|,'],
    ['a trailer', '<r><i>1</i><i>2</i><sum n="2">3</sum></r>', 'i,r.sum,r.sum.n|1,3,2|2,3,2'],
    ['two namespaces', '<r xmlns:b="urn:b"><i><a>1</a><b:a>2</b:a></i><i/></r>', 'a,a_2|1,2|,'],
  ])('flattens %s', async ([, xml, expected]) => {
    expect((await flatten(xml)).lines.join('|')).toBe(expected);
  });

  it('takes records at several depths, in document order', async () => {
    const { lines } = await flatten('<r><n><id>1</id><n><id>2</id></n><x>a</x></n><n><id>3</id></n></r>', {
      records: 'n',
    });
    expect(lines).toEqual(['id,x', '1,a', '2,', '3,']);
  });

  it('joins files, and refuses one of another structure', async () => {
    const files = ['<r d="1"><i><a>x</a></i></r>', Readable.from(['<r d="2"><i><b>y', '</b></i><i/></r>'])];
    expect((await flatten(files)).lines).toEqual(['r.d,a,b', '1,x,', '2,,y', '2,,']);
    const other = { source: '<q/>', options: { baseUrl: 'q.xml' } };
    expect(await problemOf(openTable(['<r/>', other]))).toMatchObject({ code: 'different-structure', file: 'q.xml' });
  });

  it('names the lists when the records match nothing', async () => {
    expect((await problemOf(openTable(ORDERS, { records: 'lines' }))).hint).toContain('/orders/order/line');
  });

  it('survives deep nesting', async () => {
    const deep = `${'<a b="1">'.repeat(9000)}${'</a>'.repeat(9000)}`;
    expect((await problemOf(openTable(deep, { records: '/a' }))).code).toBe('too-many-columns');
    expect((await flatten(deep)).lines).toHaveLength(2);
  });
});

describe('columns by XPath', () => {
  it('chooses, orders, renames and computes', async () => {
    const columns = [
      { name: 'Order', path: '../@id' },
      'price/@currency',
      { name: 'total', path: 'xs:decimal(qty) * xs:decimal(price)' },
      { name: 'of', path: 'count(../line)' },
      { name: 'year', path: '/orders/@year' },
      { name: 'big', path: 'price > $limit' },
    ];
    const options = { records: 'line', columns, variables: { limit: 10 } };
    expect((await flatten(ORDERS, options)).lines).toEqual([
      'Order,price/@currency,total,of,year,big',
      'A,EUR,2469,2,2024,true',
      'A,USD,0.1,2,2024,false',
      'C,EUR,61728394506172839450,1,2024,false',
    ]);
    const types = (await openTable(ORDERS, options)).columns.map(({ type }) => type);
    expect(types).toEqual(['string', 'string', 'decimal', 'integer', 'string', 'boolean']);
  });

  it.for([
    ['count(preceding::line)', '0|1|2'],
    ['count(//line)', '3|3|3'],
    ['string(../../@year)', '2024|2024|2024'],
    ['..[../@year]/@id', 'A|A|C'],
    ['.. ! .. ! @year', '2024|2024|2024'],
    ['../line[1]/@sku', '007|007|"Zoë; ""x"""'],
    ['name(*[1])', 'qty|qty|qty'],
  ])('lets %s see all that it needs', async ([path, expected]) => {
    expect((await flatten(ORDERS, { records: 'line', columns: [path] })).lines.slice(1).join('|')).toBe(expected);
  });

  it('filters records with any expression', async () => {
    const { lines } = await flatten(ORDERS, { records: 'line[price/@currency = "EUR"]', columns: ['../@id', 'qty'] });
    expect(lines.slice(1)).toEqual(['A,2', 'C,12345678901234567890']);
  });

  it('never picks one of several values, and reports what is wrong with a column', async () => {
    for (const path of ['line/qty', './/qty']) {
      expect(await problemOf(csvOf(ORDERS, { records: 'order', columns: [path] }))).toMatchObject({
        code: 'several-values',
        line: 2,
      });
    }
    expect((await problemOf(openTable(ORDERS, { columns: ['qty +'] }))).message).toContain('The column "qty +"');
    expect((await flatten(ORDERS, { records: 'line', columns: ['prise'] })).notes[0]).toContain('matches nothing');
  });

  it('takes types from a schema', async () => {
    const { columns } = await openTable(ORDERS, { schema: SCHEMA });
    expect(columns.map(({ type }) => type).join()).toBe(
      'string,string,date,string,integer,decimal,string,string,boolean',
    );
    expect(columns[5]).toEqual({ name: 'price', path: 'price', type: 'decimal', scale: 2 });
    expect(await problemOf(openTable(ORDERS.replace('0.10', 'free'), { schema: SCHEMA }))).toMatchObject({
      kind: 'invalid',
      line: 4,
    });
  });
});

describe('streaming', () => {
  const large = `<r>${'<g><i>1</i><i>2</i><late>x</late></g>'.repeat(20_000)}<end>z</end></r>`;

  it('gives rows long before the end, even with values that follow them', async () => {
    const table = await openTable(Buffer.from(large));
    for await (const rows of table.batches()) {
      expect(rows.length).toBeLessThan(10_000);
      expect(rows[0].values).toEqual(['1', 'x', 'z']);
      break;
    }
  });

  it.for([String, Buffer.from])('reads a stream again that is too large to hold, as %o', async (form) => {
    const pieces = ['<r>', ...Array.from({ length: 100 }, (_, n) => `<i n="${n}é">${'x'.repeat(100_000)}</i>`), '</r>'];
    const { lines } = await flatten(Readable.from(pieces.map((piece) => form(piece))), { columns: ['@n'] });
    expect([lines.length, lines.at(-1)]).toEqual([101, '99é']);
  });

  it('reports progress and stops at a signal', async () => {
    const controller = new AbortController();
    const job = csvOf(Buffer.from(large), { signal: controller.signal, onProgress: () => controller.abort() });
    await expect(job).rejects.toMatchObject({ name: 'AbortError' });
  });
});
