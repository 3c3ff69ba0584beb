// No SQL Server runs here. These tests show what the driver sends through tedious's real requests, and what it makes of
// answers in the documented shapes; they cannot show that a server accepts the statements.
import { importDatabase } from '@xylem/db';
import { expect, it } from 'vitest';
import { freePort } from '../../../tools/bench/src/db/servers.js';
import { exportText, failureOf, lineOf, rowsOf } from './engines.js';
import { schemaErrors } from './validity.js';

const COLUMNS = [
  ['id', 'int', false, true, false, null],
  ['a]b', 'money', true, false, false, null],
  ['at', 'datetimeoffset(7)', true, false, false, null],
  ['raw', 'varbinary(max)', true, false, false, null],
  ['f', 'real', true, false, false, null],
];
const ROWS = [
  ['1', '922337203685477.5807', '2024-01-31T10:00:00.1234567+05:45', Buffer.from([0, 255]), Math.fround(0.1)],
  ['2', null, null, null, null],
];

/** Stands in for a tedious connection to a database whose one table exists, or exists once it is created. */
function scripted({ exists = true, refuse = (_values) => false } = {}) {
  const sent: { sql: string; values: unknown[] }[] = [];
  const answers: [RegExp, () => unknown[][]][] = [
    [/@@TRANCOUNT AS/, () => [[0, 1, 2]]],
    [/FROM sys.tables/, () => (exists ? [['t', 'dbo', 1]] : [])],
    [/OBJECT_ID\(@p1, 'U'\)/, () => [[7]]],
    [/describe_first_result_set/, () => COLUMNS],
    [/FROM sys.indexes/, () => [[1, true, 'id']]],
    [/ AS v0/, () => ROWS],
  ];
  const run = (request) => {
    request.validateParameters(undefined);
    const statement = { sql: request.sqlTextOrProcedure, values: request.parameters.map(({ value }) => value) };
    sent.push(statement);
    setImmediate(() => {
      if (refuse(statement.values))
        return request.callback(Object.assign(new Error('Violation of KEY'), { number: 2627 }));
      for (const row of answers.find(([pattern]) => pattern.test(statement.sql))?.[1]() ?? []) {
        request.emit(
          'row',
          row.map((value) => ({ value })),
        );
      }
      request.callback(undefined);
    });
  };
  return {
    database: { mssql: { execSql: run, execSqlBatch: run } },
    sent,
    find: (part) => sent.find(({ sql }) => sql.includes(part)),
  };
}

it('reads a snapshot, and has the server write what tedious would round', async () => {
  const { database, sent, find } = scripted();
  const xml = await exportText(database);
  expect(rowsOf(xml)).toBe(
    '  <t><id>1</id><a_x005D_b>922337203685477.5807</a_x005D_b><at>2024-01-31T10:00:00.1234567+05:45</at>' +
      '<raw>AP8=</raw><f>0.1</f></t>\n  <t><id>2</id></t>\n',
  );
  expect(await schemaErrors(xml)).toEqual([]);
  expect(find('AS v0')?.sql).toContain('CONVERT(varchar(50), t1.[a]]b], 2) AS v1,');
  expect(sent.map(({ sql }) => sql).filter((sql) => sql.includes('TRANSACTION'))).toEqual([
    'SET TRANSACTION ISOLATION LEVEL SNAPSHOT',
    'BEGIN TRANSACTION',
    'IF @@TRANCOUNT > 0 ROLLBACK TRANSACTION',
    'SET TRANSACTION ISOLATION LEVEL READ COMMITTED',
  ]);
});

it('binds a query and its parameters', async () => {
  const { database, find } = scripted();
  await exportText(database, { query: 'SELECT * FROM t WHERE id > @p1 ORDER BY f', params: [2n ** 60n] });
  expect(find('sp_executesql')).toMatchObject({
    sql: expect.stringContaining('EXEC sp_executesql @p2,@p3,@p1;'),
    values: [2n ** 60n, 'SELECT * FROM t WHERE id > @p1 ORDER BY f', '@p1 bigint'],
  });
});

it('creates a table and upserts bound values into it', async () => {
  const { database, sent, find } = scripted({ exists: false });
  await importDatabase(database, await exportText(scripted().database), { mode: 'upsert' });
  expect(find('CREATE')?.sql).toBe(
    'CREATE TABLE [t] ([id] int IDENTITY NOT NULL, [a]]b] money NULL, [at] datetimeoffset(7) NULL, ' +
      '[raw] varbinary(max) NULL, [f] real NULL, PRIMARY KEY ([id]))',
  );
  expect(find('MERGE')?.sql).toMatch(
    /^SET IDENTITY_INSERT \[t\] ON; MERGE .* ON t.\[id\] = s.\[id\] WHEN MATCHED .*;$/,
  );
  expect(find('MERGE')?.values).toEqual([...ROWS[0].slice(0, 4), '0.1', ...ROWS[1]]);
  expect(sent.at(-1)?.sql).toBe('COMMIT TRANSACTION');
});

it('finds the row that the server refuses, and rolls back', async () => {
  const xml = await exportText(scripted().database);
  const { database, sent } = scripted({ refuse: (values) => values.includes('2') });
  expect(await failureOf(importDatabase(database, xml))).toMatchObject({
    code: 'row-refused',
    line: lineOf(xml, '<id>2'),
  });
  expect(sent.at(-1)?.sql).toBe('IF @@TRANCOUNT > 0 ROLLBACK TRANSACTION');
});

it('reports a server that is not there, without the password', async () => {
  const problem = await failureOf(exportText(`mssql://sa:secret@127.0.0.1:${await freePort()}/shop`));
  expect(problem.message).toMatch(/^Cannot connect to SQL Server at 127.0.0.1/);
  expect(JSON.stringify(problem)).not.toContain('secret');
});
