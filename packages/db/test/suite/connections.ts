import { exportDatabase, importDatabase } from '@xylem/db';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { expect, it, onTestFinished, vi } from 'vitest';
import { PASSWORD } from '../../../../tools/bench/src/db/servers.js';
import { exportText, failureOf, type TestEngine } from '../engines.js';
import { contentsOf, many, shop } from './shop.js';

export function connectionTests(engine: TestEngine): void {
  it("works inside the caller's transaction, and leaves it to the caller", async () => {
    const db = await shop(engine);
    const before = await contentsOf(db);
    await db.run(`BEGIN; UPDATE users SET note = 'mine'`);
    const xml = await exportText(db.connection, { tables: ['users'] });
    expect(xml).toContain('<note>mine</note>');
    await failureOf(importDatabase(db.connection, xml));
    expect(await db.rows('SELECT DISTINCT note FROM users')).toEqual([['mine']]);
    await importDatabase(db.connection, xml.replaceAll('mine', 'ours'), { mode: 'upsert' });
    expect(await db.rows('SELECT DISTINCT note FROM users')).toEqual([['ours']]);
    await db.run('ROLLBACK');
    expect(await contentsOf(db)).toEqual(before);
  });

  if (engine.name === 'sqlite') return;

  it('reports a connection that is lost in the middle of an export', async () => {
    const db = await engine.create();
    await many(db, 10_000);
    const chunks = exportDatabase(db.url, { query: 'SELECT a.id, b.pad FROM many a, many b WHERE a.id <= 30' });
    await chunks.next();
    // The only other session on the test's own server is that of the export.
    if (engine.name === 'postgres') {
      await db.run(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE query LIKE 'FETCH%'`);
    } else {
      const [[id]] = await db.rows(`SELECT ID FROM information_schema.PROCESSLIST WHERE INFO LIKE 'SELECT a.id%'`);
      await db.run(`KILL ${id}`);
    }
    const rest = async () => {
      for await (const _ of chunks);
    };
    expect(await failureOf(rest())).toMatchObject({ kind: 'failure', code: 'database-error' });
  });

  it('borrows from a pool, whatever conversions it is set to', async () => {
    const db = await shop(engine);
    const options = `-c search_path=${new URL(db.url).searchParams.get('schema')}`;
    const pool =
      engine.name === 'postgres'
        ? new pg.Pool({ connectionString: db.url, max: 1, options, types: { getTypeParser: () => () => 'odd' } })
        : mysql.createPool({ uri: db.url, connectionLimit: 1, decimalNumbers: true, typeCast: () => 'odd' });
    onTestFinished(() => pool.end());
    const xml = await exportText({ [engine.name]: pool } as never);
    expect(xml).toBe(await exportText(db.url));
    expect((await importDatabase({ [engine.name]: pool } as never, xml, { mode: 'upsert' })).rows).toBe(11);
  });

  it('takes the password from the environment, and shows it in no error', async () => {
    const { url } = await shop(engine);
    const withPassword = (text) => url.replace(encodeURIComponent(PASSWORD), text);
    for (const wrong of ['secret-1', 'secret/2', '12/secret', 'x#secret', '1?secret', 'secret%zz']) {
      const error = await exportText(withPassword(wrong)).catch((reason) => reason);
      expect(error.name).toBe('XmlError');
      expect(`${error.stack} ${JSON.stringify(error)} ${error.cause}`).not.toContain('secret');
    }
    vi.stubEnv('XYLEM_DB_PASSWORD', PASSWORD);
    onTestFinished(() => void vi.unstubAllEnvs());
    expect(await exportText(withPassword(''))).toContain('<users>');
  });
}
