import { randomBytes, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MAX_BODY_SIZE } from '../shared/api.js';
import { problemsOf } from '../shared/problems.js';
import { SAMPLE_FILES } from '../shared/samples.js';
import { encode } from './encode.js';
import { checkSecret, checkSite, HEADERS, Refusal, readBody } from './http.js';
import { encodeRequest, exportRequest, transformRequest } from './requests.js';
import { Runner } from './runner.js';

export interface ServerOptions {
  /** Default: any free one. */
  port?: number;
  /** Milliseconds that a transformation or a database job may take. */
  timeout?: number;
  maxBodySize?: number;
}

export interface Workbench {
  /** The page's address, with the token. */
  url: string;
  /** An address that works once, for the browser's command line, which other users of the machine can read. */
  launchUrl: string;
  close(): Promise<void>;
}

/** Answers with bytes, or with anything else as JSON. */
type Route = (body: Buffer, query: URLSearchParams, signal: AbortSignal) => unknown;

const EXAMPLES = new URL('../../../examples/', import.meta.url);
const ASSETS = new Map([
  ['/', ['index.html', 'text/html']],
  ['/page.css', ['page.css', 'text/css']],
  ['/page.js', ['page.js', 'text/javascript']],
  ['/worker.js', ['worker.js', 'text/javascript']],
]);

const example = (name: string): Promise<string> => readFile(new URL(name, EXAMPLES), 'utf8');
const newSecret = (): string => randomBytes(24).toString('base64url');

function routesOf(xslt: Runner, sqlite: Runner, scratch: string): Map<string, Route> {
  async function withFile<T>(bytes: Buffer, use: (path: string) => Promise<T>): Promise<T> {
    const path = join(scratch, `${randomUUID()}.db`);
    try {
      await writeFile(path, bytes);
      return await use(path);
    } finally {
      await rm(path, { force: true, maxRetries: 5 });
    }
  }
  const routes: Record<string, Route> = {
    samples: () => Promise.all(SAMPLE_FILES.map(async (name) => ({ name, text: await example(name) }))),
    encode: (body) => encode(encodeRequest(body.toString())),
    transform: (body, _, signal) => xslt.run('transform', transformRequest(body.toString()), signal),
    'database/sample': (_body, _, signal) =>
      withFile(Buffer.alloc(0), async (path) => {
        await sqlite.run('createDatabase', { path, sql: await example('shop.sql') }, signal);
        return readFile(path);
      }),
    'database/tables': (body, _, signal) => withFile(body, (path) => sqlite.run('listTables', { path }, signal)),
    'database/export': (body, query, signal) => {
      const request = exportRequest(query.get('options') ?? '');
      return withFile(body, (path) => sqlite.run('exportTables', { ...request, path }, signal));
    },
  };
  return new Map(Object.entries(routes).map(([name, route]) => [`/api/${name}`, route]));
}

function send(response: ServerResponse, status: number, content: unknown, type = 'application/octet-stream'): void {
  const isBytes = content instanceof Uint8Array;
  response.writeHead(status, { ...HEADERS, 'content-type': isBytes ? type : 'application/json' });
  response.end(isBytes ? content : JSON.stringify(content));
}

export async function startServer(options: ServerOptions = {}): Promise<Workbench> {
  const { port = 0, timeout = 60_000, maxBodySize = MAX_BODY_SIZE } = options;
  const token = newSecret();
  let launchCode: string | undefined = newSecret();
  const scratch = await mkdtemp(join(tmpdir(), 'xylem-workbench-'));
  const [xslt, sqlite] = [new Runner(scratch, timeout), new Runner(scratch, timeout)];
  const routes = routesOf(xslt, sqlite, scratch);

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    checkSite(request);
    const { pathname, searchParams } = new URL(request.url ?? '/', 'http://localhost');
    const asset = ASSETS.get(pathname);
    if (asset && request.method === 'GET') {
      const content = await readFile(new URL(`public/${asset[0]}`, import.meta.url));
      return send(response, 200, content, `${asset[1]}; charset=utf-8`);
    }
    if (pathname === '/api/token' && request.method === 'POST') {
      checkSecret(request, launchCode);
      launchCode = undefined;
      return send(response, 200, token);
    }
    const route = routes.get(pathname);
    if (!route) throw new Refusal(404, 'There is nothing here');
    checkSecret(request, token);
    if (request.method !== 'POST') throw new Refusal(405, 'Use POST');
    const left = new AbortController();
    response.once('close', () => left.abort());
    send(response, 200, await route(await readBody(request, maxBodySize), searchParams, left.signal));
  }

  const server = createServer((request, response) => {
    answer(request, response).catch((error) => {
      request.resume();
      send(response, error instanceof Refusal ? error.status : 422, { problems: problemsOf(error) });
    });
  });
  async function close(): Promise<void> {
    server.close();
    server.closeAllConnections();
    await Promise.all([xslt.stop(), sqlite.stop()]);
    await rm(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    await close();
    throw error;
  }
  // Browsers send a fragment to no server, in no Referer.
  const bound = server.address() as AddressInfo;
  const page = `http://${bound.address}:${bound.port}/`;
  return { url: `${page}#token=${token}`, launchUrl: `${page}#launch=${launchCode}`, close };
}
