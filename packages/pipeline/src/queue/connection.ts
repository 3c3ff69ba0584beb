// BullMQ 6 brings no Redis client of its own; given a URL, it loads ioredis.
import type { ConnectionOptions } from 'bullmq';
import { digest } from '../digest.js';
import type { Entry } from '../engine/task.js';
import { failure, messageOf } from '../errors.js';
import type { Project } from '../project/project.js';
import { ownVersion } from '../run/run.js';
import type { QueueOptions } from '../run/types.js';

export interface JobData {
  /** The fingerprint of the project that the job was made from. */
  project: string;
  pipeline: string;
  run: string;
  entries: Entry[];
}

export interface Connection {
  bullmq: typeof import('bullmq');
  name: string;
  connection: ConnectionOptions;
  /** The server, without the password. */
  shown: string;
}

/** The same for the same definition, whatever its comments, its layout and the folder that it is in. */
export function fingerprintOf({ definition }: Project): string {
  return digest(JSON.stringify([ownVersion(), definition]));
}

/** Fails at once if the server cannot be reached, where BullMQ would keep trying for ever. */
export async function connect({ url, name = 'xylem' }: QueueOptions): Promise<Connection> {
  if (!URL.canParse(url) || !/^rediss?:\/\//.test(url)) {
    throw failure('bad-option', 'The queue must be a URL such as redis://localhost:6379');
  }
  if (!/^[^:]+$/.test(name)) throw failure('bad-option', 'The name of a queue must not be empty or hold a colon');
  const [bullmq, { Redis }] = await Promise.all([import('bullmq'), import('ioredis')]).catch(() => {
    const hint = 'Install them: npm install bullmq ioredis';
    throw failure('missing-dependency', 'A queue needs the packages bullmq and ioredis', { hint });
  });
  const { protocol, host } = new URL(url);
  const shown = `${protocol}//${host}`;
  const probe = new Redis(url, { lazyConnect: true, retryStrategy: () => null });
  let reason: unknown;
  probe.on('error', (error) => {
    reason ??= error;
  });
  try {
    await probe.connect();
    await probe.ping();
  } catch (error) {
    const detail = messageOf(reason ?? error) || (reason as NodeJS.ErrnoException).code;
    throw failure('queue-unavailable', `Cannot use the Redis server ${shown}: ${detail}`);
  } finally {
    probe.disconnect();
  }
  return { bullmq, name, connection: { url }, shown };
}
