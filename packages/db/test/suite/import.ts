import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { importDatabase } from '@xylem/db';
import { expect, it } from 'vitest';
import { exportText, failureOf, lineOf, rowsOf, type TestEngine } from '../engines.js';
import { contentsOf, many, shop } from './shop.js';

export function importTests(engine: TestEngine): void {
  it.for([
    ['a value of the wrong type', '<n>2<', '<n>two<', 'bad-value'],
    ['a decimal that would be rounded', '<total>0.01<', '<total>0.015<', 'bad-value'],
    ['a missing value', '<order_id>11</order_id><n>1</n>', '<order_id>11</order_id><!---->', 'row-refused'],
    ['a duplicate key', '<order_id>12</order_id><n>1<', '<order_id>10</order_id> <n>1<', 'row-refused'],
    ['a broken foreign key', '<order_id>12<', '<order_id>99<', 'row-refused'],
    ['an unknown column', '<sku>c</sku>', '<sko>c</sko>', 'unknown-column'],
    ['broken XML', '<sku>d</sku>', '<sku>d</sko>', undefined],
  ])('names the line of %s, and changes nothing', async ([, good, bad, code]) => {
    const xml = (await exportText((await shop(engine)).url)).replace(good, bad);
    const expected = { line: lineOf(xml, bad), file: 'shop.xml', ...(code ? { code, kind: 'invalid' } : {}) };
    // One table exists and has a row; the others would be created.
    const db = await engine.create();
    await db.run(
      `CREATE TABLE users (id INTEGER PRIMARY KEY, name TEXT, note TEXT); INSERT INTO users VALUES (7, 'g', 'h')`,
    );
    expect(await failureOf(importDatabase(db.url, xml, { baseUrl: 'shop.xml' }))).toMatchObject(expected);
    expect(await db.tables()).toEqual(['users']);
    expect(await db.rows('SELECT * FROM users')).toEqual([['7', 'g', 'h']]);
  });

  it('finds the bad row among many batches, and after a signal writes none', async () => {
    const db = await engine.create();
    await many(db, 3000);
    const xml = await exportText(db.url);
    await db.run('DELETE FROM many WHERE id <> 2345');
    expect((await failureOf(importDatabase(db.url, xml))).line).toBe(lineOf(xml, '<id>2345<'));
    const controller = new AbortController();
    const onProgress = ({ phase }) => phase === 'write' && controller.abort();
    const job = importDatabase(db.url, xml, { mode: 'upsert', signal: controller.signal, onProgress });
    await expect(job).rejects.toMatchObject({ name: 'AbortError' });
    expect(await db.rows('SELECT COUNT(*) FROM many')).toEqual([['1']]);
  });

  it('upserts by the primary key, and never onto a row that only shares another key', async () => {
    const db = await shop(engine);
    const [xml, before] = [await exportText(db.url), await contentsOf(db)];
    await db.run(`UPDATE users SET note = 'changed'; DELETE FROM items WHERE n = 2`);
    await importDatabase(db.url, xml, { mode: 'upsert' });
    expect(await contentsOf(db)).toEqual(before);
    const clash = xml.replace('<id>3</id><name>Zoë</name><note>x', '<id>4</id><name>Zoë</name><note>y');
    expect((await failureOf(importDatabase(db.url, clash, { mode: 'upsert' }))).line).toBe(lineOf(clash, '<id>4<'));
    expect(await contentsOf(db)).toEqual(before);
  });

  it('writes parents first whatever the order of the document, which needs no schema', async () => {
    const db = await shop(engine);
    const before = await contentsOf(db);
    const lines = (await exportText(db.url, { xsd: 'none' })).trim().split('\n');
    await db.run('DELETE FROM items; DELETE FROM orders; DELETE FROM users');
    await importDatabase(db.url, [lines[1], ...lines.slice(2, -1).reverse(), lines.at(-1)].join('\n'));
    expect(await contentsOf(db)).toEqual(before);
  });

  it('takes rows that refer forward and in cycles, and still checks them', async () => {
    const [from, to] = [await engine.create(), await engine.create()];
    const key = 'FOREIGN KEY (head) REFERENCES staff (id)';
    await from.run(`CREATE TABLE teams (id INTEGER PRIMARY KEY, head INTEGER${engine.name === 'sqlite' ? `, ${key}` : ''});
      CREATE TABLE staff (id INTEGER PRIMARY KEY, boss INTEGER, team INTEGER NOT NULL,
        FOREIGN KEY (boss) REFERENCES staff (id), FOREIGN KEY (team) REFERENCES teams (id));
      ${engine.name === 'sqlite' ? '' : `ALTER TABLE teams ADD ${key};`}
      INSERT INTO teams VALUES (1, NULL); INSERT INTO staff VALUES (1, NULL, 1), (2, 1, 1), (3, 2, 1);
      UPDATE staff SET boss = 3 WHERE id = 1; UPDATE teams SET head = 2`);
    const xml = await exportText(from.url);
    const bad = xml.replace('<boss>2<', '<boss>8<');
    const problem = await failureOf(importDatabase(to.url, bad, { batchSize: 1 }));
    expect(problem).toMatchObject({ line: lineOf(bad, '<boss>8<'), message: expect.stringContaining('(boss)') });
    expect(await to.tables()).toEqual([]);
    await importDatabase(to.connection, xml, { batchSize: 1 });
    expect(await exportText(to.url)).toBe(xml);
    await expect(to.run('INSERT INTO staff VALUES (9, 77, 1)')).rejects.toThrow(/foreign key/i);
  });

  it('keeps defaults, automatic keys and cascades working in the copy', async () => {
    const [from, to] = [await shop(engine), await engine.create()];
    const serial = { sqlite: 'INTEGER', postgres: 'SERIAL', mysql: 'INTEGER AUTO_INCREMENT' }[engine.name];
    await from.run(`CREATE TABLE log (id ${serial} PRIMARY KEY, n INTEGER DEFAULT -5, s VARCHAR(9) DEFAULT 'it''s',
      at TIMESTAMP NULL DEFAULT CURRENT_TIMESTAMP, v INTEGER); INSERT INTO log (id, n) VALUES (0, NULL), (41, 1)`);
    await importDatabase(to.url, await exportText(from.url));
    await to.run('INSERT INTO log (v) VALUES (1); DELETE FROM items; DELETE FROM users WHERE id = 2');
    expect(await to.rows('SELECT id, n, s FROM log WHERE at IS NOT NULL ORDER BY id')).toEqual([
      ['0', null, "it's"],
      ['41', '1', "it's"],
      ['42', '-5', "it's"],
    ]);
    expect(await to.rows('SELECT id FROM orders ORDER BY id')).toEqual([['11'], ['12']]);
  });

  it('picks or renames a table, reads a gzipped stream, and creates only if allowed', async () => {
    const [from, to] = [await shop(engine), await engine.create()];
    const one = await exportText(from.url, { tables: ['orders'], row: 'sale' });
    expect((await failureOf(importDatabase(to.url, one, { create: false }))).message).toBe(
      'There is no table "orders"',
    );
    const bytes = [...gzipSync(one)].map((byte) => Uint8Array.of(byte));
    const summary = await importDatabase(to.url, Readable.from(bytes), { table: 'copy' });
    expect(summary).toEqual({ rows: 4, tables: [{ name: 'copy', rows: 4, created: true }] });
    await importDatabase(to.url, await exportText(from.url), { table: 'users' });
    expect(await to.tables()).toEqual(['copy', 'users']);
  });

  it('takes no SQL from the names, types and defaults in a file', async () => {
    const [from, to] = [await engine.create(), await engine.create()];
    await from.run(
      `CREATE TABLE "a""; b\`?$1" ("__proto__" VARCHAR(5) DEFAULT 'x'); INSERT INTO "a""; b\`?$1" VALUES ('v')`,
    );
    const xml = (await exportText(from.url))
      .replace(/db:nativeType="[^"]*"/, 'db:nativeType="text, extra text"')
      .replace('db:default="x"', `db:default="\\', more text DEFAULT '"`);
    await importDatabase(to.url, xml);
    expect(rowsOf(await exportText(to.url))).toBe(rowsOf(xml));
  });
}
