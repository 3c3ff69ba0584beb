import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import Database from 'libsql';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { root, scratch } from '../../../tools/testing/index.js';
import { startServer } from '../dist/server.js';
import { stylesheet, tripwire } from './harness.js';

const secretOf = (url) => url.split('=')[1];

function call(server, path, { body = '', headers = {}, method = 'POST', signal } = {}) {
  return new Promise((resolve, reject) => {
    const all = { authorization: `Bearer ${secretOf(server.url)}`, ...headers };
    request(new URL(path, server.url), { method, headers: all, signal }, async (response) => {
      const text = Buffer.concat(await response.toArray()).toString();
      resolve({ status: response.statusCode, headers: response.headers, text });
    })
      .on('error', reject)
      .end(body);
  });
}

function transform(server, text, others = [], signal = undefined) {
  const files = [{ name: 'a.xsl', text }, ...others];
  const body = JSON.stringify({ document: { name: 'a.xml', text: '<a/>' }, stylesheet: 'a.xsl', files, params: [] });
  return call(server, '/api/transform', { body, signal });
}

function databaseOf(sql) {
  const path = join(scratch(), 'a.db');
  const database = new Database(path);
  database.exec(sql);
  database.close();
  return readFileSync(path);
}

function exportTable(server, body, table) {
  const options = JSON.stringify({ table, columnsAs: 'elements', xsd: 'none', nest: false });
  return call(server, `/api/database/export?${new URLSearchParams({ options })}`, { body });
}

const ENDLESS = stylesheet('{fold-left(1 to 99999, 0, function($a, $i) { $a + sum((1 to 99999) ! (. mod $i)) })}');

describe('the server', () => {
  let server: Awaited<ReturnType<typeof startServer>>;
  beforeAll(async () => {
    vi.stubEnv('WORKBENCH_CANARY', 'private');
    server = await startServer({ maxBodySize: 2 ** 20 });
  });
  afterAll(() => server.close());

  it('binds the loopback address, and serves a page without the token in it', async () => {
    expect(new URL(server.url).hostname).toBe('127.0.0.1');
    for (const path of ['/', '/page.js', '/worker.js', '/page.css']) {
      const { status, text, headers } = await call(server, path, { method: 'GET', headers: { authorization: '' } });
      expect(status).toBe(200);
      expect(text).not.toContain(secretOf(server.url));
      expect(headers['content-security-policy']).toContain("default-src 'none'");
    }
  });

  it.each(['samples', 'encode', 'transform', 'database/sample', 'database/tables', 'database/export'])(
    'refuses %s without the token',
    async (name) => {
      for (const authorization of ['', 'Bearer ', `Bearer ${'x'.repeat(32)}`, `Bearer ${secretOf(server.launchUrl)}`]) {
        expect((await call(server, `/api/${name}`, { headers: { authorization } })).status).toBe(401);
      }
    },
  );

  it('gives the token for the launch code, once', async () => {
    const claim = (code) => call(server, '/api/token', { headers: { authorization: `Bearer ${code}` } });
    expect(JSON.parse((await claim(secretOf(server.launchUrl))).text)).toBe(secretOf(server.url));
    expect((await claim(secretOf(server.launchUrl))).status).toBe(401);
    expect((await claim(undefined)).status).toBe(401);
  });

  it('refuses another Host or Origin, even with the token', async () => {
    const { port, origin } = new URL(server.url);
    const statusWith = async (headers) => (await call(server, '/api/samples', { headers })).status;
    expect(await statusWith({ origin })).toBe(200);
    expect(await statusWith({ host: `localhost:${port}` })).toBe(200);
    expect(await statusWith({ host: `other.example:${port}` })).toBe(403);
    for (const other of ['http://other.example', 'null', `${origin}0`])
      expect(await statusWith({ origin: other })).toBe(403);
    expect((await call(server, '/', { method: 'GET', headers: { host: 'other.example' } })).status).toBe(403);
  });

  it('serves no other file, and refuses requests of another shape', async () => {
    for (const path of ['/server.js', '/..%2fserver.js', '/api/constructor']) {
      expect((await call(server, path, { method: 'GET' })).status).toBe(404);
    }
    expect((await call(server, '/api/samples', { method: 'GET' })).status).toBe(405);
    for (const body of ['', '{', 'null', '{"files":[]}']) {
      expect((await call(server, '/api/transform', { body })).status).toBe(400);
    }
  });

  it('caps a body, whether or not it tells its size', async () => {
    const body = Buffer.alloc(2 ** 20 + 1);
    for (const headers of [{}, { 'transfer-encoding': 'chunked' }]) {
      expect((await call(server, '/api/database/tables', { body, headers })).status).toBe(413);
    }
  });

  it('gives a stylesheet the files of the request, and no others, no network and no environment', async () => {
    const folder = scratch({
      'private.xml': '<a>private</a>',
      'private.json': '"private"',
      'private.xsl': stylesheet(''),
    });
    const wire = await tripwire();
    const reads = [pathToFileURL(folder), wire.url].flatMap((base) => [
      ...['doc', 'document', 'unparsed-text', 'unparsed-text-lines'].map((name) => `${name}('${base}/private.xml')`),
      `json-doc('${base}/private.json')`,
      `transform(map { 'stylesheet-location': '${base}/private.xsl', 'source-node': . })?output`,
    ]);
    const attempts = reads.map((read) => `<xsl:try>{${read}} read<xsl:catch>refused;</xsl:catch></xsl:try>`).join('');
    const body = `${attempts}{doc('given.xml')}{environment-variable('WORKBENCH_CANARY')}
      <xsl:result-document href="${pathToFileURL(folder)}/written.txt">x</xsl:result-document>`;
    const given = [{ name: 'given.xml', text: '<a>given</a>' }];
    const { text } = await transform(server, stylesheet(body, '<xsl:output method="text"/>'), given);
    expect(JSON.parse(text).outputs?.[0].preview.trim(), text).toBe(`${'refused;'.repeat(reads.length)}given`);
    const included = await transform(
      server,
      stylesheet('', `<xsl:import href="${pathToFileURL(folder)}/private.xsl"/>`),
    );
    expect(included.text).toContain('is not among the files of the workbench');
    expect(wire.hits).toEqual([]);
    expect(readdirSync(folder)).not.toContain('written.txt');
  });

  it('ends a job whose page has gone, and goes on to the next', async () => {
    await expect(transform(server, ENDLESS, [], AbortSignal.timeout(300))).rejects.toThrow();
    expect((await transform(server, '<a')).text).toContain('"file":"a.xsl"');
  });

  it('reads a database with odd names and a write-ahead log, and names a file that is none', async () => {
    const body =
      databaseOf(`CREATE TABLE "a""; b" (x TEXT); INSERT INTO "a""; b" VALUES ('<&>'); CREATE VIEW v AS SELECT 1;
      PRAGMA journal_mode = WAL`);
    const tables = JSON.parse((await call(server, '/api/database/tables', { body })).text);
    expect(tables).toEqual([{ name: 'a"; b', rows: 1 }, { name: 'v' }]);
    expect((await exportTable(server, body, 'a"; b')).text).toContain('<x>&lt;&amp;&gt;</x>');
    const other = await call(server, '/api/database/tables', { body: 'some text '.repeat(100) });
    expect([other.status, other.text]).toEqual([422, expect.stringContaining('not a database')]);
  });
});

it('stops a stylesheet and a view that never end', async () => {
  const server = await startServer({ timeout: 1500 });
  onTestFinished(() => server.close());
  const body = databaseOf(
    'CREATE VIEW v AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT i FROM n',
  );
  for (const { text } of await Promise.all([transform(server, ENDLESS), exportTable(server, body, 'v')])) {
    expect(text).toContain('stopped after 1.5 s');
  }
});

it('prints its address, and leaves no files when it is stopped', async () => {
  const TMPDIR = scratch();
  const child = spawn(process.execPath, [join(root, 'apps/demo/dist/main.js'), '--no-open'], { env: { TMPDIR } });
  onTestFinished(() => void child.kill());
  const [url] = /http\S+/.exec(String((await once(child.stdout, 'data'))[0]));
  expect((await call({ url }, '/api/database/sample')).text).toMatch(/^SQLite format 3/);
  child.kill('SIGINT');
  expect((await once(child, 'exit'))[0]).toBe(0);
  expect(readdirSync(TMPDIR)).toEqual([]);
});
