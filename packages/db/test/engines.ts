// What the shared suite needs of each engine: empty databases, and a way into them that is not the code under test.
import { join } from 'node:path';
import { type Database, type ExportOptions, exportDatabase } from '@xylem/db';
import Sqlite from 'libsql';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { afterAll, expect, onTestFinished } from 'vitest';
import {
  needsMariaDb,
  needsPostgres,
  type Server,
  startMariaDb,
  startPostgres,
} from '../../../tools/bench/src/db/servers.js';
import { scratch } from '../../../tools/testing/index.js';

export interface TestDatabase {
  url: string;
  /** The test's own connection, as a caller would pass it. */
  connection: Database;
  /** Identifiers are in double quotes on every engine. */
  run(sql: string): Promise<void>;
  /** Every value as a string, or null. */
  rows(sql: string): Promise<(string | null)[][]>;
  tables(): Promise<string[]>;
}

export interface TestEngine {
  name: 'sqlite' | 'postgres' | 'mysql';
  missing: string | undefined;
  create(): Promise<TestDatabase>;
}

const asText = (rows) =>
  rows.map((row) => row.map((v) => (v === null ? null : Buffer.isBuffer(v) ? v.toString('hex') : String(v))));

function testDatabase(url, connection, run, rows, tablesSql): TestDatabase {
  return {
    url,
    connection,
    run: async (sql) => void (await run(sql)),
    rows: async (sql) => asText(await rows(sql)),
    tables: async () => (await rows(tablesSql)).flat().sort(),
  };
}

/** Starts at the first use, and stops with the test file. */
function lazily(start: () => Promise<Server>): () => Promise<Server> {
  let server: Promise<Server> | undefined;
  afterAll(async () => (await server)?.stop());
  return () => {
    server ??= start();
    return server;
  };
}

const postgresServer = lazily(startPostgres);
const mariaDbServer = lazily(startMariaDb);
let count = 0;

export const sqlite: TestEngine = {
  name: 'sqlite',
  missing: undefined,
  async create() {
    const path = join(scratch(), 'données 100%.db');
    const db = new Sqlite(path);
    db.exec('PRAGMA synchronous = OFF; VACUUM');
    const rows = (sql) => db.prepare(sql).raw().safeIntegers().all([]);
    const tables = `SELECT name FROM sqlite_master WHERE type = 'table'`;
    return testDatabase(`sqlite:${path}`, { sqlite: db }, (sql) => db.exec(sql), rows, tables);
  },
};

export const postgres: TestEngine = {
  name: 'postgres',
  missing: needsPostgres(),
  async create() {
    const url = `${(await postgresServer()).url}/postgres`;
    const client = new pg.Client({ connectionString: url });
    await client.connect();
    const schema = `s${++count}`;
    onTestFinished(() => client.end());
    await client.query(`CREATE SCHEMA ${schema}; SET search_path = ${schema}; SET TimeZone = 'UTC'`);
    const types = { getTypeParser: () => String };
    const rows = async (text) => (await client.query({ text, rowMode: 'array', types })).rows;
    const tables = 'SELECT tablename FROM pg_tables WHERE schemaname = current_schema()';
    return testDatabase(`${url}?schema=${schema}`, { postgres: client }, (sql) => client.query(sql), rows, tables);
  },
};

export const mariadb: TestEngine = {
  name: 'mysql',
  missing: needsMariaDb(),
  async create() {
    const { url } = await mariaDbServer();
    const settings = { multipleStatements: true, rowsAsArray: true, dateStrings: true, supportBigNumbers: true };
    const client = await mysql.createConnection({ uri: url, ...settings });
    const name = `d${++count}`;
    onTestFinished(() => client.end());
    await client.query(`CREATE DATABASE ${name} CHARACTER SET utf8mb4; USE ${name};
      SET sql_mode = 'ANSI_QUOTES,NO_BACKSLASH_ESCAPES,NO_AUTO_VALUE_ON_ZERO', time_zone = '+00:00'`);
    const rows = async (sql) => (await client.query(sql))[0];
    return testDatabase(`${url}/${name}`, { mysql: client }, rows, rows, 'SHOW TABLES');
  },
};

export const ENGINES = [sqlite, postgres, mariadb];

export async function exportText(database: Database, options?: ExportOptions): Promise<string> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of exportDatabase(database, options)) chunks.push(chunk);
  return Buffer.concat(chunks).toString();
}

/** An export without its declaration, root and schema. */
export const rowsOf = (xml: string): string =>
  xml.replace(/^.*\n.*\n(?: {2}<xs:schema[\s\S]*<\/xs:schema>\n)?/, '').replace(/<\/[^<]*>\n$/, '');

/** The `XmlError` that the job ends with, with the place of its first diagnostic. */
export async function failureOf(job: Promise<unknown>) {
  const error = await job.then(
    () => expect.unreachable('the job did not fail'),
    (reason) => reason,
  );
  expect(error.name, error.stack).toBe('XmlError');
  return { kind: error.kind, ...error.diagnostics[0] };
}

export const lineOf = (text: string, part: string): number => text.slice(0, text.indexOf(part)).split('\n').length;
