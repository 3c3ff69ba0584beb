import { unescape as unescapeUrl } from 'node:querystring';
import { failure } from '../errors.js';
import { parseAddress } from './address.js';
import type { Driver } from './driver.js';

/**
 * A URL (`sqlite:PATH`, `postgres://…`, `mysql://…`, `mssql://…`), or a connection of yours, which stays open: a libsql
 * `Database`, a pg `Client` or `Pool`, a mysql2 connection or pool, or a tedious `Connection`.
 */
export type Database = string | URL | { sqlite: object } | { postgres: object } | { mysql: object } | { mssql: object };

const sqlite = () => import('./sqlite/sqlite.js');
const postgres = () => import('./postgres/postgres.js');
const mysql = () => import('./mysql/mysql.js');
const mssql = () => import('./mssql/mssql.js');

/** The file that a `sqlite:` URL names. In a string, the path is taken as it is written. */
export function sqlitePath(database: Database): string | undefined {
  const text = database instanceof URL ? unescapeUrl(database.href) : database;
  return typeof text === 'string' ? /^sqlite:(?:\/\/)?(.*)$/is.exec(text)?.[1] : undefined;
}

export async function connect(database: Database, mode: 'read' | 'write'): Promise<Driver> {
  const path = sqlitePath(database);
  if (path !== undefined) return (await sqlite()).open(path, mode);
  if (typeof database === 'string' || database instanceof URL) {
    const url = String(database);
    const scheme = /^[a-z]+(?=:)/i.exec(url)?.[0].toLowerCase();
    if (scheme === 'postgres' || scheme === 'postgresql') return (await postgres()).open(parseAddress(url));
    if (scheme === 'mysql' || scheme === 'mariadb') return (await mysql()).open(parseAddress(url));
    if (scheme === 'mssql' || scheme === 'sqlserver') return (await mssql()).open(parseAddress(url));
    const hint = 'Write sqlite:PATH, postgres://USER@HOST/NAME, mysql://USER@HOST/NAME or mssql://USER@HOST/NAME.';
    throw failure('bad-database-url', 'The database URL does not start with a known engine', hint);
  }
  if (typeof database === 'object' && database !== null) {
    if ('sqlite' in database) return (await sqlite()).adopt(database.sqlite);
    if ('postgres' in database) return (await postgres()).adopt(database.postgres);
    if ('mysql' in database) return (await mysql()).adopt(database.mysql);
    if ('mssql' in database) return (await mssql()).adopt(database.mssql);
  }
  const hint = 'Pass a URL, or name the engine of your connection: { sqlite }, { postgres }, { mysql } or { mssql }.';
  throw failure('bad-option', 'The database is neither a URL nor a connection', hint);
}

/** Ends a job. Errors here would hide the one that ended it, and a lost connection rolls back by itself. */
export async function disconnect(driver: Driver, rollBack: boolean): Promise<void> {
  if (rollBack) await driver.rollback().catch(() => {});
  await driver.close().catch(() => {});
}
