import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { importDatabase } from '@xylem/db';
import { expect, it } from 'vitest';
import { scratch } from '../../../../tools/testing/index.js';
import { exportText, failureOf, mariadb, postgres, rowsOf, sqlite, type TestEngine } from '../engines.js';
import { schemaErrors } from '../validity.js';
import { shop } from './shop.js';

/** Copies within one engine, and gives the export. */
async function copies(engine: TestEngine, sql: string): Promise<string> {
  const [from, to] = [await engine.create(), await engine.create()];
  await from.run(sql);
  const xml = await exportText(from.url);
  expect(await schemaErrors(xml)).toEqual([]);
  await importDatabase(to.url, xml);
  expect(rowsOf(await exportText(to.url))).toBe(rowsOf(xml));
  return xml;
}

export function sqliteTests(): void {
  it('makes no file for an export, or for an import that fails', async () => {
    const path = join(scratch(), 'none.db');
    expect((await failureOf(exportText(`sqlite:${path}`))).message).toContain('there is no such file');
    const xml = await exportText((await shop(sqlite)).url);
    await failureOf(importDatabase(`sqlite:${path}`, xml.replace('<order_id>12<', '<order_id>99<')));
    expect(existsSync(path)).toBe(false);
    writeFileSync(path, 'This is a text file, and long enough to have a header.'.repeat(9));
    expect((await failureOf(exportText(`sqlite:${path}`))).message).toContain('not a database');
  });

  it.for([
    ['INTEGER', '5', 'TEXT', "'5'", false],
    ['TEXT COLLATE NOCASE', "'a'", 'TEXT', "'A'", false],
    ['TEXT COLLATE NOCASE', "'a'", 'TEXT', "'a'", true],
    ['INTEGER', '5', 'NUMERIC', '5', true],
  ] as const)(
    'copies a foreign key to %s %s from %s %s only if it holds exactly',
    async ([to, key, from, value, isKept]) => {
      const xml = await copies(
        sqlite,
        `CREATE TABLE a (id ${to} PRIMARY KEY); CREATE TABLE c (a ${from} REFERENCES a);
       INSERT INTO a VALUES (${key}); INSERT INTO c VALUES (${value})`,
      );
      expect(xml.includes('xs:keyref')).toBe(isKept);
    },
  );

  it('types a column by what it holds', async () => {
    const xml = await copies(
      sqlite,
      `CREATE TABLE t (k TEXT PRIMARY KEY, mixed INTEGER, epoch DATETIME, iso DATETIME, no DATE, long VARCHAR(2), d DECIMAL(4,2));
       INSERT INTO t VALUES (NULL, 1, 1700000000, '2024-01-01T00:00:00.000Z', '2023-02-29', 'abc', 0.1 + 0.2),
         ('b', 'n/a', NULL, '2024-01-01T00:00:00+02:00', NULL, NULL, 1e30)`,
    );
    const types = [...xml.matchAll(/db:type="(\w+)"/g)].map((match) => match[1]);
    expect(types).toEqual(['text', 'any', 'bigint', 'timestamptz', 'text', 'text', 'decimal']);
    expect(xml).toContain('<mixed xsi:type="xs:string">n/a</mixed>');
  });

  it('is not misled by the first rows, in a table or a query', async () => {
    const db = await sqlite.create();
    await db.run(`CREATE TABLE t (at DATETIME, n);
      WITH RECURSIVE c(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM c WHERE i < 300)
      INSERT INTO t SELECT '2024-01-01T00:00:00.000Z', i FROM c; INSERT INTO t VALUES ('2024-01-01T24:00:00.000Z', 0.5)`);
    for (const options of [{}, { query: 'SELECT * FROM t' }, { query: 'SELECT * FROM t -- again' }]) {
      expect((await exportText(db.connection, options)).match(/(?<=db:type=")\w+/g)).toEqual(['text', 'any']);
    }
  });

  it('copies rows that break a foreign key, without that key', async () => {
    const sql = `PRAGMA foreign_keys = OFF; CREATE TABLE p (id INTEGER PRIMARY KEY); CREATE TABLE c (p INTEGER REFERENCES P);
      INSERT INTO c VALUES (5)`;
    expect(await copies(sqlite, sql)).not.toContain('keyref');
    expect(await copies(sqlite, `${sql}; INSERT INTO p VALUES (5)`)).toContain('keyref');
  });

  it('keeps the sign of zero, and large values among small ones', async () => {
    const db = await sqlite.create();
    await db.run(`CREATE TABLE t (a); INSERT INTO t VALUES (-0.0), (zeroblob(3000000)), (9e999), (zeroblob(3000000))`);
    const values = [...(await exportText(db.url)).matchAll(/<a xsi.*?>(.*?)</g)].map(([, v]) =>
      v.length > 9 ? v.length : v,
    );
    expect(values).toEqual(['-0', 4e6, 'INF', 4e6]);
  });

  it('reads UTF-16 databases, wide tables and NUL', async () => {
    const path = join(scratch(), 'a.db');
    const { default: Sqlite } = await import('libsql');
    const columns = Array.from({ length: 300 }, (_, i) => `c${i} TEXT`);
    new Sqlite(path).exec(`PRAGMA encoding = 'UTF-16be'; CREATE TABLE t (${columns});
      INSERT INTO t (c0, c299) VALUES ('é' || char(0) || '😀', 'z'), ('b', NULL)`);
    expect(rowsOf(await exportText(`sqlite:${path}`))).toBe(
      '  <t><c0>é_x0000_😀</c0><c299>z</c299></t>\n  <t><c0>b</c0></t>\n',
    );
  });

  it('names the column that holds bytes which are not UTF-8', async () => {
    const db = await sqlite.create();
    await db.run(`CREATE TABLE t (a TEXT, b TEXT); INSERT INTO t VALUES ('ok', CAST(x'5a6feb' AS TEXT))`);
    expect((await failureOf(exportText(db.url))).message).toBe(
      'The column "b" holds text that is not UTF-8: "Zo\ufffd"',
    );
  });

  it('writes nothing more once a trigger has ended the transaction', async () => {
    const db = await shop(sqlite);
    const xml = await exportText(db.url, { tables: ['items'] });
    await db.run(`DELETE FROM items;
      CREATE TRIGGER no BEFORE INSERT ON items WHEN NEW.sku = 'c' BEGIN SELECT RAISE(ROLLBACK, 'no c'); END`);
    expect((await failureOf(importDatabase(db.url, xml))).message).toContain('no c');
    expect(await db.rows('SELECT * FROM items')).toEqual([]);
  });
}

export function postgresTests(): void {
  it("copies types of its own, and values outside XSD's", async () => {
    const xml = await copies(
      postgres,
      `CREATE TYPE mood AS ENUM ('ok'); CREATE DOMAIN cents AS NUMERIC(5,2);
       CREATE TABLE t (a INT[], i INTERVAL, m mood, c cents, j JSONB, ip INET, n NUMERIC, d DATE, at TIMESTAMPTZ, f FLOAT8,
         pad CHAR(3), twice INT GENERATED ALWAYS AS (c * 2) STORED, id INT GENERATED ALWAYS AS IDENTITY PRIMARY KEY);
       INSERT INTO t VALUES ('{1,NULL}', '-1 mon 2 days', 'ok', 1.5, '{"a":1}', '::1', 'NaN', '0044-03-15 BC', 'infinity',
         '-Infinity', 'a')`,
    );
    expect(xml).toContain('<i>P-1M2D</i><m>ok</m><c>1.50</c>');
    expect(xml).toContain('<n>NaN</n><d>0044-03-15 BC</d><at>infinity</at><f>-INF</f><pad>a  </pad><twice>3</twice>');
  });

  it('exports partitioned and inherited rows once', async () => {
    const xml = await copies(
      postgres,
      `CREATE TABLE p (n INT) PARTITION BY LIST (n); CREATE TABLE p1 PARTITION OF p DEFAULT; INSERT INTO p VALUES (1);
       CREATE TABLE base (n INT); CREATE TABLE heir () INHERITS (base); INSERT INTO heir VALUES (2)`,
    );
    expect(rowsOf(xml)).toBe('  <heir><n>2</n></heir>\n  <p><n>1</n></p>\n');
  });

  it.for([
    ['TEXT', "'a' || char(0)", 'TEXT', 'U+0000'],
    ['TEXT', "'abc '", 'VARCHAR(3)', 'is longer'],
    ['REAL', '0.123456789012', 'REAL', 'would be rounded'],
    ['INTEGER', '9007199254740993', 'FLOAT8', 'would be rounded'],
    ['DATETIME', "'2024-01-01 10:00:00.5'", 'TIMESTAMP(0)', 'would be rounded'],
    ['DATETIME', "'2024-01-01 10:00:00'", 'DATE', 'has a time of day'],
    ['DATETIME', "'2024-01-01T10:00:00+02:00'", 'TIMESTAMP', 'has a time zone'],
  ])('refuses to alter the %s value %s to fit a %s', async ([type, value, target, problem]) => {
    const [from, to] = [await sqlite.create(), await postgres.create()];
    await from.run(`CREATE TABLE t (v ${type}); INSERT INTO t VALUES (${value})`);
    await to.run(`CREATE TABLE t (v ${target})`);
    expect((await failureOf(importDatabase(to.url, await exportText(from.url)))).message).toContain(problem);
  });
}

export function mariaDbTests(): void {
  it("copies types of its own, and values outside XSD's", async () => {
    const xml = await copies(
      mariadb,
      `CREATE TABLE t (u BIGINT UNSIGNED, b BIT(64), flag BIT(1), y YEAR, e ENUM('a','it''s'), s SET('x','y'), n BOOLEAN,
         t TIME, d DATE, at TIMESTAMP(3) NULL, g POINT, l VARCHAR(3) CHARACTER SET latin1, id UUID);
       INSERT INTO t VALUES (18446744073709551615, 0xFFFFFFFFFFFFFFFF, 1, 0, 'it''s', 'x,y', 5, '-838:59:59', '0000-00-00',
         '2024-01-01 00:00:00.5', POINT(1, 2), 'é€', 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11')`,
    );
    expect(xml).toContain('<b>18446744073709551615</b><flag>true</flag><y>0</y>');
    expect(xml).toContain('<n>5</n><t>-838:59:59</t><d>0000-00-00</d><at>2024-01-01T00:00:00.500Z</at>');
  });

  it('creates a text column, and says so, for values that no other type holds', async () => {
    const [from, to] = [await postgres.create(), await mariadb.create()];
    await from.run(`CREATE TABLE t (f FLOAT8, n NUMERIC); INSERT INTO t VALUES ('NaN', 1e70)`);
    const codes: string[] = [];
    await importDatabase(to.url, await exportText(from.url), { onDiagnostic: ({ code }) => codes.push(code) });
    expect(codes).toEqual(['column-as-text', 'column-as-text']);
    expect(await to.rows('SELECT * FROM t')).toEqual([['NaN', `1${'0'.repeat(70)}`]]);
  });

  it('keeps collations, and refuses values that the server would change in silence', async () => {
    const [from, to] = [await mariadb.create(), await mariadb.create()];
    await from.run(`CREATE TABLE t (c CHAR(3) COLLATE latin1_german1_ci, b BINARY(2), f DOUBLE(5,2));
      INSERT INTO t VALUES ('a', 'xy', 1.25)`);
    const xml = await exportText(from.url);
    for (const [good, bad] of [
      ['>a<', '>a <'],
      ['>eHk=<', '>eA==<'],
      ['>1.25<', '>1.255<'],
    ]) {
      expect((await failureOf(importDatabase(to.url, xml.replace(good, bad)))).message).toContain('would');
    }
    await importDatabase(to.url, xml);
    expect(await to.rows(`SELECT c FROM t WHERE c = 'Ä'`)).toEqual([['a']]);
  });

  it('refuses what it could not undo', async () => {
    const db = await mariadb.create();
    const xml = await exportText((await shop(sqlite)).url, { tables: ['users'] });
    await db.run('BEGIN');
    expect((await failureOf(importDatabase(db.connection, xml))).message).toContain('commit your open transaction');
    await db.run('CREATE TABLE users (id INT, name TEXT, note TEXT) ENGINE = MyISAM');
    expect((await failureOf(importDatabase(db.url, xml))).message).toContain('uses MyISAM');
  });
}
