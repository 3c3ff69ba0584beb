// Calls to the local server.
import { XmlError } from '@xylem/base';
import { MAX_BODY_SIZE } from '../shared/api.js';
import { failure } from '../shared/problems.js';

async function send(path: string, secret: string, body?: Blob, signal?: AbortSignal): Promise<Response> {
  const headers = { authorization: `Bearer ${secret}` };
  const response = await fetch(`/api/${path}`, { method: 'POST', headers, body, signal }).catch(() => {
    throw failure('no-server', 'The workbench’s server does not answer', 'Start it again with npm run demo.');
  });
  if (!response.ok) throw new XmlError('failure', (await response.json()).problems);
  return response;
}

/** Takes the token out of the address, so that it is in no screenshot or bookmark, and keeps it for a reload. */
async function claimToken(): Promise<string> {
  const fragment = new URLSearchParams(location.hash.slice(1));
  history.replaceState(null, '', location.pathname);
  const code = fragment.get('launch');
  const given = code ? await (await send('token', code)).json() : fragment.get('token');
  if (given) sessionStorage.setItem('token', given);
  return sessionStorage.getItem('token') ?? '';
}

const token = claimToken();

export async function post(path: string, content: object = {}, signal?: AbortSignal): Promise<Response> {
  const body = content instanceof Blob ? content : new Blob([JSON.stringify(content)]);
  if (body.size > MAX_BODY_SIZE) {
    throw failure('too-large', `The server takes at most ${MAX_BODY_SIZE / 2 ** 20} MB`, 'Use the command line.');
  }
  return send(path, await token, body, signal);
}
