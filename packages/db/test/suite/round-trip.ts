import { importDatabase } from '@xylem/db';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ENGINES, exportText, rowsOf, type TestEngine } from '../engines.js';
import { schemaErrors } from '../validity.js';

const PIECES = [
  ...'aX_x09 \t\r\n"\'<&>]\\%?é€😀\u0001\u0085\u2028\ufeff\ufffe\uffff',
  '_x0001_',
  '_x005F_',
  '_x0001',
  ']]>',
];
const hex = (value) => Buffer.from(value).toString('hex');
const quoted = (value) => `'${value}'`;
const instants = fc.date({ min: new Date('1000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
const micros = fc.tuple(instants, fc.nat(999)).map(([d, n]) => `${d.toISOString().slice(0, 23).replace('T', ' ')}${n}`);

/** Column types, each with SQL literals of its values and an expression that shows a value in full. */
function columnKinds({ name }: TestEngine) {
  const by = (sqlite, postgres, mysql) => ({ sqlite, postgres, mysql })[name];
  const text = fc
    .array(fc.constantFrom(...PIECES, ...by(['\0'], [], ['\0'])), { maxLength: 8 })
    .map((p) => hex(p.join('')));
  const asText = by(
    (h) => `CAST(x'${h}' AS TEXT)`,
    (h) => `convert_from('\\x${h}', 'UTF8')`,
    (h) => `_utf8mb4 x'${h}'`,
  );
  const bytes = fc.uint8Array().map((b) => by(`x'${hex(b)}'`, `'\\x${hex(b)}'`, `x'${hex(b)}'`));
  const int64 = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map(String);
  const double = fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n.toExponential());
  const decimal = fc
    .bigInt(1n - 10n ** 30n, 10n ** 30n - 1n)
    .map((n) => quoted(`${n / 10n ** 10n}.${`${n}`.slice(-10).replace('-', '')}`));
  const kinds = [
    ['BIGINT', int64],
    ['DOUBLE PRECISION', double],
    [by('REAL', 'REAL', 'FLOAT'), fc.float({ noNaN: true, noDefaultInfinity: true }).map((n) => n.toExponential())],
    [by('DECIMAL_TEXT(30,10)', 'NUMERIC(30,10)', 'DECIMAL(30,10)'), decimal],
    ['DECIMAL(9,2)', fc.integer({ min: -1e8, max: 1e8 }).map((n) => (n / 100).toFixed(2))],
    ['TEXT', text.map(asText)],
    [by('BLOB', 'BYTEA', 'BLOB'), bytes],
    ['BOOLEAN', fc.constantFrom('TRUE', 'FALSE')],
    ['DATE', instants.map((d) => quoted(d.toISOString().slice(0, 10)))],
    ['TIME(6)', micros.map((m) => quoted(m.slice(11)))],
    [by('DATETIME', 'TIMESTAMP', 'DATETIME(6)'), micros.map(quoted)],
    [
      by('JSON_TEXT', 'JSON', 'JSON'),
      fc.constantFrom('{"b": 1.0,  "a": 12345678901234567890}', '"\\u00e9"', 'null').map(quoted),
    ],
  ];
  if (name === 'sqlite') {
    for (const type of ['', 'INTEGER', 'DATE', 'NUMERIC'])
      kinds.push([type, fc.oneof(int64, double, text.map(asText), bytes)]);
  }
  if (name === 'postgres') kinds.push(['TIMESTAMPTZ', micros.map((m) => quoted(`${m}+00:30`))]);
  return kinds as [string, fc.Arbitrary<string>][];
}

const nameOf = (suffix) =>
  fc
    .array(fc.constantFrom(...'a1 "\'`.:-_x<é€?', 'xml', '_x0020_'), { maxLength: 4 })
    .map((p) => `"${p.join('').replaceAll('"', '""')}${suffix}"`);

export function identityTests(engine: TestEngine): void {
  const show = {
    sqlite: (c) => `typeof(${c}), CASE typeof(${c}) WHEN 'text' THEN hex(${c}) ELSE ${c} END`,
    postgres: (c) => c,
    mysql: (c, type) => (type === 'FLOAT' ? `${c} + 0e0` : `CAST(${c} AS BINARY)`),
  }[engine.name];
  const tables = fc.array(fc.constantFrom(...columnKinds(engine)), { minLength: 1, maxLength: 8 }).chain((kinds) =>
    fc.record({
      name: nameOf('t'),
      columns: fc.tuple(...kinds.map(([type], i) => nameOf(i).map((name) => ({ name, type })))),
      rows: fc.array(fc.tuple(...kinds.map(([, values]) => fc.option(values, { nil: 'NULL' }))), { maxLength: 12 }),
      columnsAs: fc.constantFrom('elements' as const, 'attributes' as const),
    }),
  );

  it('export then import is the identity on generated tables', async () => {
    const [from, to] = [await engine.create(), await engine.create()];
    if (engine.name === 'postgres') for (const db of [from, to]) await db.run('SET extra_float_digits = 3');
    const property = fc.asyncProperty(tables, async ({ name, columns, rows, columnsAs }) => {
      try {
        await from.run(`CREATE TABLE ${name} (id INTEGER PRIMARY KEY, ${columns.map((c) => `${c.name} ${c.type}`)})`);
        if (rows.length > 0) await from.run(`INSERT INTO ${name} VALUES ${rows.map((row, i) => `(${i}, ${row})`)}`);
        const xml = await exportText(from.connection, { columnsAs });
        await importDatabase(to.connection, xml);
        const select = `SELECT ${columns.map((c) => show(c.name, c.type))} FROM ${name} ORDER BY id`;
        expect(await to.rows(select)).toEqual(await from.rows(select));
        expect(await exportText(to.connection, { columnsAs })).toBe(xml);
        expect(await schemaErrors(xml)).toEqual([]);
      } finally {
        for (const db of [from, to]) await db.run(`DROP TABLE IF EXISTS ${name}`);
      }
    });
    await fc.assert(property, { seed: 9, numRuns: Number(process.env.XYLEM_RUNS ?? 40), endOnFailure: true });
  });
}

export function crossEngineTests(): void {
  const [, postgres] = ENGINES;

  it.for(ENGINES.flatMap((a) => ENGINES.filter((b) => b !== a).map((b) => [a.name, b.name, a, b] as const)))(
    'keeps every value through %s and %s',
    async ([, , ...stops]) => {
      const start = await postgres.create();
      await start.run(`CREATE TABLE "Order Lines" ("1 code" TEXT PRIMARY KEY, big BIGINT, wide NUMERIC(38,10), f FLOAT8,
          ok BOOLEAN, bytes BYTEA, day DATE, at TIMESTAMP, instant TIMESTAMPTZ, t TIME, doc JSON, id UUID, s TEXT);
        CREATE TABLE parts (line TEXT REFERENCES "Order Lines", n SERIAL PRIMARY KEY);
        INSERT INTO "Order Lines" VALUES
          ('a', 9223372036854775807, 1234567890123456789012345678.0123456789, 0.30000000000000004, true, '\\x00ff',
           '0001-01-01', '2024-03-31 02:30:00.123456', '2124-10-27 02:30:00.000001+02', '23:59:59.999999',
           '{"n": 1.0, "n": 9007199254740993}', 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11', E' \\r\\n\\t\\x01😀_x0001_ '),
          ('A', -9223372036854775808, -0.0000000001, 5e-324, false, '', NULL, NULL, NULL, NULL, '1.0', NULL, ''),
          ('a ', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '007');
        INSERT INTO parts (line) VALUES ('a '), ('A')`);
      const original = await exportText(start.url);
      let xml = original;
      for (const engine of [...stops, postgres]) {
        const db = await engine.create();
        await importDatabase(db.url, xml, { onDiagnostic: ({ message }) => expect.unreachable(message) });
        xml = await exportText(db.url);
        expect(xml).toContain('<xs:keyref');
      }
      expect(rowsOf(xml)).toBe(rowsOf(original));
      expect(xml).toContain('<instant>2124-10-27T00:30:00.000001Z</instant>');
    },
  );
}
