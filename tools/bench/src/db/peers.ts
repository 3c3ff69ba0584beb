// Each engine through its own client: filling a table, and the quickest way to visit all its rows.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import Sqlite from 'libsql';
import mysql from 'mysql2';
import { needsMariaDb, needsPostgres, startMariaDb, startPostgres } from './servers.js';

export interface Peer {
  /** The database that holds the rows, and an empty one. */
  source: string;
  target: string;
  iterate(): Promise<unknown> | unknown;
  stop(): Promise<unknown> | unknown;
}

const TABLE = `CREATE TABLE people (id INTEGER PRIMARY KEY, name VARCHAR(40) NOT NULL, email VARCHAR(60),
  balance DECIMAL(12,2), score DOUBLE PRECISION, joined DATE, note TEXT)`;
const SELECT = 'SELECT * FROM people';

/** One row from the number `i`. `concat` and `day` are the engine's spelling of those two steps. */
const values = (concat: (...parts: string[]) => string, day: string): string =>
  `i, ${concat(`'Customer '`, 'i')}, ${concat(`'user'`, 'i', `'@example.org'`)}, i % 99991 / 100.0, i / 7e0, ${day},
   CASE WHEN i % 4 = 0 THEN 'Zoë says: <fragile> & urgent' END`;
const pipes = (...parts: string[]): string => parts.join(' || ');

function sqlite(rows: number, folder: string): Peer {
  const db = new Sqlite(join(folder, 'source.db'));
  db.exec(`${TABLE}; WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ${rows})
    INSERT INTO people SELECT ${values(pipes, `date('2000-01-01', i % 9000 || ' days')`)} FROM n`);
  return {
    source: `sqlite:${join(folder, 'source.db')}`,
    target: `sqlite:${join(folder, 'target.db')}`,
    iterate() {
      for (const _ of db.prepare(SELECT).raw().iterate([]));
    },
    stop: () => db.close(),
  };
}

async function postgres(rows: number): Promise<Peer> {
  const server = await startPostgres();
  const pg = createRequire(import.meta.url)('pg');
  const client = new pg.Client(`${server.url}/postgres`);
  await client.connect();
  await client.query(`SET DateStyle = ISO; SET extra_float_digits = 1; CREATE SCHEMA target; ${TABLE};
    INSERT INTO people SELECT ${values(pipes, `DATE '2000-01-01' + i % 9000`)} FROM generate_series(1, ${rows}) i`);
  await client.query('VACUUM ANALYZE people');
  return {
    source: `${server.url}/postgres`,
    target: `${server.url}/postgres?schema=target`,
    iterate: () =>
      new Promise((resolve, reject) => {
        const query = client.query(new pg.Query({ text: SELECT, rowMode: 'array' }));
        query
          .on('row', () => {})
          .on('error', reject)
          .on('end', resolve);
      }),
    stop: () => client.end().finally(server.stop),
  };
}

async function mariadb(rows: number): Promise<Peer> {
  const server = await startMariaDb();
  const client = mysql.createConnection({ uri: server.url, multipleStatements: true, rowsAsArray: true });
  const row = values((...parts) => `CONCAT(${parts})`, `DATE '2000-01-01' + INTERVAL i % 9000 DAY`);
  await client.promise().query(`CREATE DATABASE target; CREATE DATABASE source CHARACTER SET utf8mb4; USE source;
    ${TABLE}; INSERT INTO people SELECT ${row} FROM (SELECT seq AS i FROM seq_1_to_${rows}) n`);
  return {
    source: `${server.url}/source`,
    target: `${server.url}/target`,
    iterate: () =>
      new Promise((resolve, reject) => {
        client
          .execute(SELECT)
          .on('result', () => {})
          .on('error', reject)
          .on('end', resolve as () => void);
      }),
    stop: () => client.promise().end().finally(server.stop),
  };
}

export const PEERS: { name: string; missing?: string; start(rows: number, folder: string): Peer | Promise<Peer> }[] = [
  { name: 'SQLite', start: sqlite },
  { name: 'PostgreSQL', missing: needsPostgres(), start: postgres },
  { name: 'MariaDB', missing: needsMariaDb(), start: mariadb },
];
