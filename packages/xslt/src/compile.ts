import {
  displayName,
  type Replayable,
  type Resolver,
  type Resource,
  requireResource,
  type Source,
  type XmlError,
} from '@xylem/base';
import { readBytes, withLocalFiles } from '@xylem/io';
import { CacheEntry, defaultCacheDir } from './cache.js';
import type { Engine, Program } from './engine.js';
import { JobHost, type Kept, type Setting } from './host.js';
import { loadModules } from './modules/load.js';
import { printModules } from './modules/print.js';
import { rewriteModules } from './modules/rewrite.js';
import { Parameters } from './params.js';
import { asFailure, recording } from './reading.js';
import { SaxonEngine } from './saxon/engine.js';
import { SourceMap } from './source-map.js';
import { CompiledStylesheet } from './stylesheet.js';
import type { CompileOptions, Stylesheet } from './types.js';
import { toEngineUrl } from './urls.js';

const PROGRESS_INTERVAL = 1000;

/** Compiles an XSLT 1.0, 2.0 or 3.0 stylesheet, or takes it from the cache. A stylesheet is a program: trust it first. */
export async function compileStylesheet(
  source: Source | Replayable,
  options: CompileOptions = {},
): Promise<Stylesheet> {
  const engine = new SaxonEngine();
  try {
    const { program, setting, parameters, dependencies } = await prepare(source, options);
    const { cacheDir = defaultCacheDir() } = options;
    const entry = cacheDir === false ? undefined : new CacheEntry(cacheDir, [engine.version, ...program.modules]);
    const cached = await entry?.read();
    const host = new JobHost(setting, options);
    const code = cached ?? (await compile(engine, program, host, options));
    // The key does not cover what use-when or a static variable has read.
    if (!cached && host.dependencies.size === 0) {
      await entry?.write(code).catch((error: Error) => {
        const message = `The compiled stylesheet was not kept: ${error.message}`;
        const hint = 'Set XYLEM_CACHE_DIR to a folder that can be written.';
        options.onDiagnostic?.({ severity: 'warning', code: 'cache-not-written', message, hint });
      });
    }
    engine.load(code, program.traits);
    return new CompiledStylesheet({
      engine,
      setting,
      parameters,
      options,
      xslt1: program.traits.xslt1,
      dependencies: [...new Set([...dependencies, ...host.dependencies])],
      fromCache: cached !== undefined,
    });
  } catch (error) {
    engine.release();
    throw asFailure(error);
  }
}

/** A remote stylesheet, such as DocBook's, is often named by its URL and kept locally through a catalog. */
async function mapped(source: Source | Replayable, resolver: Resolver | undefined): Promise<Resource | undefined> {
  if (!(source instanceof URL) || source.protocol === 'file:') return undefined;
  try {
    return await requireResource(resolver, { kind: 'stylesheet', href: source.href }, {});
  } catch (error) {
    // The caller named it, so it may be fetched.
    if (['network-not-allowed', 'resource-not-loaded'].includes((error as XmlError).code)) return undefined;
    throw error;
  }
}

interface Prepared {
  program: Program;
  setting: Setting;
  parameters: Parameters;
  dependencies: string[];
}

async function prepare(given: Source | Replayable, options: CompileOptions): Promise<Prepared> {
  const { encoding, limits, signal, onDiagnostic, isolated = false } = options;
  const copy = await mapped(given, options.resolver);
  const source = copy?.content ?? given;
  const url = copy?.url ?? (given instanceof URL ? given.href : undefined);
  const baseUrl = options.baseUrl?.toString() ?? url;
  const principalUrl = baseUrl?.split('#')[0];
  const dependencies = url === undefined ? [] : [url.split('#')[0]];
  const modules: Setting['modules'] = new Map();
  const trusted: Resolver | undefined = isolated ? options.resolver : withLocalFiles(options.resolver);
  const keep = (content: Kept['content'], baseUrl?: string, encoding?: string): void => {
    modules.set(toEngineUrl(baseUrl), { content, options: { baseUrl, encoding, resolver: trusted } });
  };
  const resolver = recording(trusted, ({ url, content }) => {
    dependencies.push(url);
    keep(content, url);
  });
  // A stream is read once, but document('') needs the text again.
  const isReusable = typeof source === 'string' || source instanceof Uint8Array || 'replay' in Object(source);
  const content = isReusable ? (source as Kept['content']) : await readBytes(source as Source, { limits, signal });
  keep(content, principalUrl, encoding);

  const { roots, unloaded } = await loadModules(content, { baseUrl, encoding, limits, signal, onDiagnostic, resolver });
  const parameters = new Parameters(roots, options.staticParams);
  const { xslt1, usesDoc } = rewriteModules(roots);
  const printed = printModules(roots);
  const sourceMap = new SourceMap(printed.elements, principalUrl && displayName(principalUrl));
  return {
    program: { modules: printed.modules, traits: { xslt1 } },
    setting: { baseUrl: principalUrl, sourceMap, isolated, modules, unloaded, toleratesMissing: xslt1 && !usesDoc },
    parameters,
    dependencies,
  };
}

async function compile(engine: Engine, program: Program, host: JobHost, options: CompileOptions): Promise<Uint8Array> {
  const start = Date.now();
  const report = (): void =>
    options.onProgress?.({ modules: program.modules.length, milliseconds: Date.now() - start });
  report();
  const timer = setInterval(report, PROGRESS_INTERVAL);
  try {
    return await host.supervise(() => engine.compile(program, host));
  } finally {
    clearInterval(timer);
  }
}
