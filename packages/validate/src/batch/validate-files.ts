import { statSync } from 'node:fs';
import { badOption } from '../checker.js';
import { FileValidator } from './file-validator.js';
import type { Pool } from './pool.js';
import type { BatchFile, BatchOptions, FileResult, FileSettings } from './types.js';

/** Milliseconds until a worker runs at full speed, its code optimised, apart from compiling the schemas. */
const WARM_UP = 1000;
/** Milliseconds of work over which the speed is measured. */
const TRIAL_TIME = 250;
/** So many bytes repay a worker's start whatever the schema. A caller who sets `jobs` gets workers sooner. */
const BYTES_PER_WORKER = { unasked: 128 * 2 ** 20, asked: 16 * 2 ** 20 };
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
    if (mayStartPool) await startPool(estimateBytes(files) / BYTES_PER_WORKER[jobs ? 'asked' : 'unasked']);
    const begun = Date.now();
    for (const distinct of new Set(settings)) await validator.prepare(distinct);
    let lastTurn = Date.now();
    const forecast = new Forecast(files.length, WARM_UP + lastTurn - begun);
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
        if (mayStartPool) await startPool(forecast.workersRepaid(done, now));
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

/** Tells from the recent speed how long the rest of a batch will take. */
class Forecast {
  #since = Date.now();
  #doneBefore = 0;

  constructor(
    private readonly total: number,
    private readonly workerCost: number,
  ) {}

  workersRepaid(done: number, now: number): number {
    if (now - this.#since < TRIAL_TIME) return 0;
    const rest = ((now - this.#since) / (done - this.#doneBefore)) * (this.total - done);
    // The first files run before the code is optimised, several times slower than the rest will.
    const caution = this.#doneBefore === 0 ? 6 : 2;
    this.#since = now;
    this.#doneBefore = done;
    return rest / (caution * this.workerCost);
  }
}

function sizeOf(url: URL): number {
  try {
    return statSync(url).size;
  } catch {
    return 0;
  }
}

function estimateBytes(files: readonly BatchFile[]): number {
  const step = Math.ceil(files.length / SAMPLE_SIZE);
  let bytes = 0;
  for (let i = 0; i < files.length; i += step) bytes += sizeOf(files[i].url) + BYTES_PER_FILE;
  return bytes * step;
}
