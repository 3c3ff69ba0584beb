// The checks that a request passes before anything is done for it.
import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** The frame of a rendered result inherits the policy, so a result can load nothing either. */
export const HEADERS = {
  'content-security-policy': [
    "default-src 'none'",
    "script-src 'self'",
    "connect-src 'self'",
    "style-src 'self' 'unsafe-inline'",
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; '),
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  'x-dns-prefetch-control': 'off',
  'cache-control': 'no-store',
};

/** Refuses other sites: by Origin, and by Host those that point a name of their own at this machine. */
export function checkSite({ headers, socket }: IncomingMessage): void {
  const hosts = ['127.0.0.1', 'localhost'].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
  if (!hosts.includes(headers.host ?? '')) throw new Refusal(403, `The workbench answers only as ${hosts[0]}`);
  if (headers.origin !== undefined && headers.origin !== `http://${headers.host}`) {
    throw new Refusal(403, 'The workbench answers only its own page');
  }
}

export function checkSecret({ headers }: IncomingMessage, secret: string | undefined): void {
  const [given, wanted] = [Buffer.from(headers.authorization ?? ''), Buffer.from(`Bearer ${secret}`)];
  if (secret && given.length === wanted.length && timingSafeEqual(given, wanted)) return;
  throw new Refusal(401, 'This page lacks the token of the running workbench. Open the address that it printed.');
}

export async function readBody(request: IncomingMessage, maxSize: number): Promise<Buffer> {
  const tooLarge = new Refusal(413, `The workbench takes at most ${maxSize / 2 ** 20} MB. Use the command line.`);
  if (Number(request.headers['content-length']) > maxSize) throw tooLarge;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    size += chunk.length;
    if (size > maxSize) throw tooLarge;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
