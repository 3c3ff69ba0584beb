// XML that Xylem did not write.
import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { importDatabase } from '@xylem/db';
import { expect, it } from 'vitest';
import { ORDERS, SCHEMA } from '../../../table/test/helpers.js';
import { exportText, failureOf, lineOf, rowsOf, type TestEngine } from '../engines.js';

const DATASET = readFileSync(new URL('../fixtures/dataset.xml', import.meta.url), 'utf8');

export function foreignXmlTests(engine: TestEngine): void {
  it('reads a .NET DataSet', async () => {
    const db = await engine.create();
    const { tables } = await importDatabase(db.url, DATASET);
    expect(tables.map(({ name }) => name)).toEqual(['Customers', 'Order Details', 'Phone']);
    expect(await db.rows('SELECT * FROM "Customers" ORDER BY 1')).toEqual([
      ['1', ' '],
      ['2', '_x0001_'],
    ]);
    expect(await db.rows('SELECT * FROM "Phone"')).toEqual([['work', '0123', '2']]);
    const xml = rowsOf(await exportText(db.url, { tables: ['Order Details'] }));
    expect(xml).toMatch(/<Customer>2<\/Customer><Rush>true<\/Rush><Unit_x0020_Price>14.50*</);
    expect(new Date(/<Placed>(.*?)</.exec(xml)?.[1] ?? '')).toEqual(new Date('2024-07-03T22:30:00Z'));
  });

  it("reads a web service's diffgram, and keeps .NET's wall clock in a column without a zone", async () => {
    const db = await engine.create();
    const at = engine.name === 'postgres' ? 'TIMESTAMP' : 'DATETIME';
    await db.run(
      `CREATE TABLE "Order Details" (customer INT, rush BOOLEAN, "unit price" REAL, placed ${at}, token TEXT)`,
    );
    const xml = DATASET.replace(
      /(?<=<\/xs:schema>)(.*)(?=<\/Shop>)/s,
      `<d:diffgram xmlns:d="urn:schemas-microsoft-com:xml-diffgram-v1"><Shop>$1</Shop>
       <d:before><Customers d:id="Customers9"><ID>9</ID></Customers></d:before></d:diffgram>`,
    );
    expect((await importDatabase(db.url, xml)).rows).toBe(4);
    expect(await exportText(db.url)).toContain('<placed>2024-07-04T00:30:00</placed>');
  });

  it('makes a typed table of any XML', async () => {
    const db = await engine.create();
    await importDatabase(db.url, Readable.from([ORDERS.slice(0, 99), ORDERS.slice(99)]), {
      table: 't',
      schema: SCHEMA,
    });
    expect(await db.rows('SELECT "order.id", sku, qty, note FROM t WHERE price > 4 ORDER BY price')).toEqual([
      ['C', 'Zoë; "x"', '12345678901234567890', ''],
      ['A', '007', '2', null],
    ]);
  });

  it('fills related tables through mappings, in one transaction', async () => {
    const db = await engine.create();
    await db.run(`CREATE TABLE orders (id VARCHAR(5) PRIMARY KEY, day DATE);
      CREATE TABLE items (o VARCHAR(5), total DECIMAL(8,2), FOREIGN KEY (o) REFERENCES orders (id))`);
    const mappings = {
      items: {
        version: 1 as const,
        records: 'line',
        columns: [
          { name: 'o', path: '../@id' },
          { name: 'total', path: 'price * 2' },
        ],
      },
      orders: {
        version: 1 as const,
        records: 'order',
        columns: [
          { name: 'id', path: '@id' },
          { name: 'day', path: 'date' },
        ],
      },
    };
    const bad = ORDERS.replace('2024-02-02', '2024-02-30');
    expect(await failureOf(importDatabase(db.url, bad, { mappings }))).toMatchObject({
      code: 'bad-value',
      line: lineOf(bad, '02-30'),
    });
    expect(await db.rows('SELECT id FROM orders')).toEqual([]);
    await importDatabase(db.url, ORDERS.replace('2024-02-02', ''), { mappings });
    expect(await db.rows('SELECT o FROM items JOIN orders ON o = id WHERE total = 10 AND day IS NULL')).toEqual([
      ['C'],
    ]);
  });

  it('upserts mapped rows by a key', async () => {
    const db = await engine.create();
    const options = {
      table: 't',
      records: 'order',
      columns: [{ name: 'id', path: '@id' }, 'paid'],
      key: ['id'],
      mode: 'upsert' as const,
    };
    await importDatabase(db.url, ORDERS, options);
    await importDatabase(db.url, ORDERS.replace('false', 'later').replace('"C"', '"D"'), options);
    expect((await db.rows('SELECT * FROM t ORDER BY id')).join(' ')).toBe('A,true B,later C,true D,true');
  });

  it('leaves alone the columns that a document without a schema never mentions', async () => {
    const db = await engine.create();
    await db.run(
      `CREATE TABLE t (id INTEGER PRIMARY KEY, a TEXT, b INTEGER DEFAULT 7); INSERT INTO t VALUES (1, 'x', 5)`,
    );
    await importDatabase(db.url, '<set><t id="1"><a>y</a></t><t id="2"/></set>', { mode: 'upsert' });
    expect(await db.rows('SELECT * FROM t ORDER BY id')).toEqual([
      ['1', 'y', '5'],
      ['2', null, '7'],
    ]);
  });

  it('says what to do with a document that is no export, or a newer one', async () => {
    const db = await engine.create();
    expect((await failureOf(importDatabase(db.url, ORDERS))).hint).toContain('--table');
    expect((await failureOf(importDatabase(db.url, '<a xmlns:db="urn:xylem:db" db:version="2"/>'))).code).toBe(
      'unknown-version',
    );
  });
}
