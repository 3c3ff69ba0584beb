import { badOption } from '../checker.js';
import { FileValidator, statOf } from './file-validator.js';
import type { Pool } from './pool.js';
import type { BatchFile, BatchOptions, FileResult, FileSettings } from './types.js';

/** Milliseconds that a worker takes to start, apart from compiling the schemas. */
const WORKER_START = 150;
/** Milliseconds of work that tell how long the rest will take. */
const TRIAL_TIME = 200;
/** So many bytes keep a worker busy for longer than it takes to start. */
const BYTES_PER_WORKER = 16 * 2 ** 20;
/** What opening a file costs, in bytes of parsing. */
const BYTES_PER_FILE = 8 * 2 ** 10;
const SAMPLE_SIZE = 32;
/** Milliseconds between turns of the event loop, which deliver signals and run the caller's timers. */
const TURN_INTERVAL = 50;

/**
 * Validates files under the command line's trust rules, and yields their results in the order given. Worker threads
 * join in once the batch proves large enough to repay them. A file that cannot be read is a result with `failed`; a
 * fault in the options or in a schema that they name throws before any result.
 */
export async function* validateFiles(
  files: readonly BatchFile[],
  options: BatchOptions = {},
): AsyncGenerator<FileResult> {
  const { cwd = process.cwd(), catalogs, allowRead, allowNet, jobs, signal, onDiagnostic, onProgress } = options;
  if (jobs !== undefined && !(Number.isInteger(jobs) && jobs >= 1))
    throw badOption('jobs must be a whole number, 1 or more');
  const trust = { cwd, catalogs, allowRead, allowNet };
  const settings = settingsOf(files, options);
  const validator = new FileValidator(trust, { signal, onDiagnostic });
  const next = new Int32Array(new SharedArrayBuffer(4));
  const results: (FileResult | undefined)[] = new Array(files.length);
  let done = 0;
  let yielded = 0;
  let wake = (): void => {};
  const finish = (index: number, result: FileResult): void => {
    if (index < yielded || results[index]) return;
    results[index] = result;
    onProgress?.(++done, files.length);
    wake();
  };

  let pool: Pool | undefined;
  let mayStartPool = files.length > 1 && jobs !== 1;
  const startPool = async (worthwhile: number): Promise<void> => {
    if (worthwhile < 1) return;
    mayStartPool = false;
    const threads = jobs ?? process.getBuiltinModule('node:os').availableParallelism();
    const size = Math.min(threads - 1, files.length - done - 1, Math.ceil(worthwhile) * 4);
    if (size < 1) return;
    const sendable = files.map(({ name, url, source }, i) =>
      source === undefined ? { name, href: url.href, settings: settings[i] } : undefined,
    );
    pool = new (await import('./pool.js')).Pool(size, { trust, files: sendable, next }, finish);
  };
  const onAbort = (): void => wake();

  try {
    signal?.addEventListener('abort', onAbort);
    if (mayStartPool) await startPool(estimateBytes(files) / BYTES_PER_WORKER);
    const begun = Date.now();
    for (const distinct of new Set(settings)) await validator.prepare(distinct);
    const prepared = Date.now();
    let lastTurn = prepared;
    while (yielded < files.length) {
      signal?.throwIfAborted();
      const ready = results[yielded];
      if (ready) {
        results[yielded++] = undefined;
        yield ready;
        continue;
      }
      const isOwn = files[yielded].source !== undefined;
      const index = isOwn ? yielded : Atomics.add(next, 0, 1);
      if (index >= files.length) {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      } else if (isOwn || files[index].source === undefined) {
        finish(index, await validator.validate(files[index], settings[index]));
        pool?.collect();
        const now = Date.now();
        if (mayStartPool && now - prepared > TRIAL_TIME) {
          // The first files run before the code is optimised, so the rest will take much less than this.
          const rest = ((now - prepared) / done) * (files.length - done);
          await startPool(rest / (8 * (WORKER_START + prepared - begun)));
        }
        if (now - lastTurn > TURN_INTERVAL) {
          lastTurn = now;
          await new Promise((resolve) => setImmediate(resolve));
        }
      }
    }
  } finally {
    signal?.removeEventListener('abort', onAbort);
    await pool?.close();
  }
}

/** Each file's settings as plain data, the same object for files that are validated alike. */
function settingsOf(files: readonly BatchFile[], options: BatchOptions): FileSettings[] {
  const merged = new Map<FileSettings | undefined, FileSettings>();
  return files.map(({ settings: own }) => {
    let settings = merged.get(own);
    if (settings === undefined) {
      const overrides = Object.fromEntries(Object.entries(own ?? {}).filter(([, value]) => value !== undefined));
      const { schemas, engine, xsdVersion, phase, params, timeout, ...rest } = { ...options, ...overrides };
      const { doctype, wellFormed, rules, svrl, encoding, limits } = rest;
      settings = {
        schemas,
        engine,
        xsdVersion,
        phase,
        params,
        timeout,
        doctype,
        wellFormed,
        rules,
        svrl,
        encoding,
        limits,
      };
      merged.set(own, settings);
    }
    return settings;
  });
}

function estimateBytes(files: readonly BatchFile[]): number {
  const step = Math.ceil(files.length / SAMPLE_SIZE);
  let bytes = 0;
  for (let i = 0; i < files.length; i += step) bytes += (statOf(files[i].url)?.size ?? 0) + BYTES_PER_FILE;
  return bytes * step;
}
