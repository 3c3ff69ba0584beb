import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { file } from '@xylem/base';
import { exportDatabase, exportToFile, importDatabase } from '@xylem/db';
import { createResolver } from '@xylem/io';
import { expect, it } from 'vitest';
import { scratch } from '../../../../tools/testing/index.js';
import { exportText, failureOf, rowsOf, type TestEngine } from '../engines.js';
import { schemaErrors } from '../validity.js';
import { contentsOf, many, shop } from './shop.js';

export function exportTests(engine: TestEngine): void {
  const first = engine.name === 'postgres' ? '$1' : '?';

  it('writes parents first, and tells NULL from the empty string', async () => {
    expect(rowsOf(await exportText((await shop(engine)).url)).split('\n', 4)).toEqual([
      '  <users><id>1</id><name>Ann &amp; &lt;Co&gt;</name></users>',
      '  <users><id>2</id><name>Bob</name><note></note></users>',
      '  <users><id>3</id><name>Zoë</name><note>x</note></users>',
      '  <orders><id>10</id><user_id>2</user_id><total>1.25</total></orders>',
    ]);
  });

  it('nests rows by foreign key, and keeps those without a parent', async () => {
    expect(rowsOf(await exportText((await shop(engine)).url, { nest: true, columnsAs: 'attributes' }))).toBe(
      `  <users id="1" name="Ann &amp; &lt;Co&gt;">
    <orders id="11" user_id="1" total="2.75">
      <items order_id="11" n="1" sku="c"/>
    </orders>
  </users>
  <users id="2" name="Bob" note="">
    <orders id="10" user_id="2" total="1.25">
      <items order_id="10" n="1" sku="a"/>
      <items order_id="10" n="2" sku="b"/>
    </orders>
    <orders id="13" user_id="2" total="0.01"/>
  </users>
  <users id="3" name="Zoë" note="x"/>
  <orders id="12">
    <items order_id="12" n="1" sku="d"/>
  </orders>
`,
    );
  });

  it.for([
    {},
    { nest: true, namespace: 'urn:shop?a&b', root: 'shop' },
    { nest: true, columnsAs: 'attributes' as const },
  ])('is valid and can be imported with %j', async (options) => {
    const [from, to] = [await shop(engine), await engine.create()];
    const xml = await exportText(from.url, options);
    expect(await schemaErrors(xml)).toEqual([]);
    await importDatabase(to.url, xml);
    expect(await contentsOf(to)).toEqual(await contentsOf(from));
    expect(await exportText(to.url, options)).toBe(xml);
  });

  it('nests more rows than it holds in memory', async () => {
    const db = await engine.create();
    await many(db, 2000);
    await db.run(`CREATE TABLE kids (parent INTEGER, pad TEXT, FOREIGN KEY (parent) REFERENCES many (id));
      INSERT INTO kids SELECT 2001 - id, pad FROM many WHERE id % 2 = 0`);
    const xml = await exportText(db.url, { nest: true });
    expect(xml.match(/<many><id>(\d+)<.*\n {4}<kids><parent>\1</g)).toHaveLength(1000);
    expect(xml.match(/<many>/g)).toHaveLength(2000);
  });

  it('has a schema that checks types, nullability and keys', async () => {
    const xml = await exportText((await shop(engine)).url);
    for (const [good, bad] of [
      ['<total>1.25<', '<total>1.255<'],
      ['<name>Bob</name>', ''],
      ['<id>3<', '<id>2<'],
      ['<user_id>1<', '<user_id>9<'],
    ]) {
      expect(await schemaErrors(xml.replace(good, bad)), bad).not.toEqual([]);
    }
  });

  it('writes the schema beside the file, where an import finds it', async () => {
    const [from, to, folder] = [await shop(engine), await engine.create(), scratch()];
    const path = join(folder, 'my shop.xml');
    expect((await exportToFile(from.url, path, { xsd: 'beside' })).rows).toBe(11);
    expect(await schemaErrors(readFileSync(path, 'utf8'), readFileSync(join(folder, 'my shop.xsd'), 'utf8'))).toEqual(
      [],
    );
    expect((await failureOf(importDatabase(to.url, file(path)))).kind).toBe('unavailable');
    await importDatabase(to.url, file(path), { resolver: createResolver({ allowRead: [folder] }) });
    expect(await contentsOf(to)).toEqual(await contentsOf(from));
  });

  it('exports a query with bound parameters, in its own order', async () => {
    const db = await shop(engine);
    const query = `SELECT name AS "1st name", id + 1 AS n FROM users WHERE name <> ${first} ORDER BY id DESC;`;
    const xml = await exportText(db.url, { query, params: [`' OR ''='`], row: 'who', columnsAs: 'attributes' });
    expect(rowsOf(xml).split('\n', 2)).toEqual([
      '  <who _x0031_st_x0020_name="Zoë" n="4"/>',
      '  <who _x0031_st_x0020_name="Bob" n="3"/>',
    ]);
    expect(await schemaErrors(xml)).toEqual([]);
  });

  it.for(['DELETE FROM items', 'DELETE FROM items RETURNING *', 'SELECT id, id FROM users', `SELECT ${first} AS a`])(
    'refuses the query %s',
    async (query) => {
      const db = await shop(engine);
      expect((await failureOf(exportText(db.connection, { query }))).kind).toBe('failure');
      expect(await db.rows('SELECT COUNT(*) FROM items')).toEqual([['4']]);
    },
  );

  it('suggests a table, and leaves no file', async () => {
    const folder = scratch();
    const job = exportToFile((await shop(engine)).url, join(folder, 'a.xml'), { tables: ['user'], xsd: 'beside' });
    expect(await failureOf(job)).toMatchObject({ code: 'table-not-found', hint: 'Did you mean "users"?' });
    expect(readdirSync(folder)).toEqual([]);
  });

  it('reads one snapshot, and only as fast as the output is taken', async () => {
    const db = await engine.create();
    if (engine.name === 'sqlite') await db.run('PRAGMA journal_mode = WAL');
    await many(db, 10_000);
    await db.run('CREATE TABLE more (id INTEGER)');
    let read = 0;
    const chunks = exportDatabase(db.url, { onProgress: ({ rows }) => (read = rows) });
    let text = Buffer.from((await chunks.next()).value).toString();
    await db.run('INSERT INTO more VALUES (1); DELETE FROM many WHERE id > 5000');
    expect(read).toBeLessThan(3000);
    for await (const chunk of chunks) text += Buffer.from(chunk).toString();
    expect([read, text.includes('<id>10000<'), text.includes('<more>')]).toEqual([10_000, true, false]);
  });

  it.for(['url', 'connection'] as const)('stops at a signal and lets go of the table, by %s', async (way) => {
    const db = await engine.create();
    await many(db, 10_000);
    const controller = new AbortController();
    const job = exportText(db[way], { signal: controller.signal, onProgress: () => controller.abort() });
    await expect(job).rejects.toMatchObject({ name: 'AbortError' });
    await db.run('DROP TABLE many');
  });
}
