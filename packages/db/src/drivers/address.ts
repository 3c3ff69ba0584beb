import { XmlError } from '@xylem/base';
import { failure, messageOf } from '../errors.js';

export interface Address {
  url: URL;
  host: string;
  port: number | undefined;
  user: string | undefined;
  password: string | undefined;
  database: string | undefined;
}

/** No message here quotes the URL: when it is malformed, any part of it may be the password. */
export function parseAddress(text: string): Address {
  const hint = 'Percent-encode @ / ? # and % in a password, or leave it out of the URL and set XYLEM_DB_PASSWORD.';
  try {
    const url = new URL(text);
    if (text.includes('#') || url.pathname.includes('@') || /^[^=]*@/.test(url.search)) throw new Error();
    const part = (value: string): string | undefined => decodeURIComponent(value) || undefined;
    return {
      url,
      host: part(url.hostname.replace(/^\[|\]$/g, '')) ?? 'localhost',
      port: url.port ? Number(url.port) : undefined,
      user: part(url.username),
      password: part(url.password) ?? url.searchParams.get('password') ?? process.env.XYLEM_DB_PASSWORD,
      database: part(url.pathname.slice(1)),
    };
  } catch {
    throw failure('bad-database-url', 'The database URL is malformed', hint);
  }
}

/** The driver's error is not kept as the cause, since it may hold the settings. */
export function connectionError({ host, port, password }: Address, product: string, error: unknown): XmlError {
  const reason = password ? messageOf(error).replaceAll(password, '***') : messageOf(error);
  return new XmlError('unavailable', {
    code: 'connection-failed',
    message: `Cannot connect to ${product} at ${host}${port ? `:${port}` : ''}: ${reason}`,
    hint: !password && /password|denied|login/i.test(reason) ? 'Give the password in XYLEM_DB_PASSWORD.' : undefined,
  });
}

export async function loadClient<T>(name: string, product: string, load: () => Promise<T>): Promise<T> {
  try {
    return await load();
  } catch (cause) {
    const message = `${product} needs the package "${name}", which could not be loaded`;
    throw new XmlError('failure', { code: 'missing-dependency', message, hint: `Run: npm install ${name}` }, { cause });
  }
}
