import type { Diagnostic } from '@xylem/base';
import type { Rules } from '@xylem/validate';
import { findProject } from '@xylem/validate/inputs';
import { type BatchOptions, type FileResult, shard, validateFiles } from '@xylem/validate/node';
import { openInputs, Progress, printDiagnostics, usageError } from '../../shell/index.js';
import type { ValidateFlags } from './command.js';
import { type Batch, fromProject } from './project.js';
import { Reporter } from './reporter.js';

export async function run(patterns: string[], flags: ValidateFlags): Promise<void> {
  const [all, settings] = await batchOf(patterns, flags);
  const files = flags.shard ? shard(all, ...flags.shard) : all;
  const reporter = new Reporter(flags);
  reporter.checkTarget(all);
  const progress = new Progress(files.length);
  const schemaWarnings: Diagnostic[] = [];
  const options: BatchOptions = {
    ...settings,
    onDiagnostic: (diagnostic) => schemaWarnings.push(diagnostic),
    onProgress: (done) => progress.update(done),
  };
  const results: FileResult[] = [];
  for await (const result of validateFiles(files, options)) {
    if (schemaWarnings.length > 0) await printDiagnostics(schemaWarnings.splice(0));
    results.push(result);
    if (result.diagnostics.length > 0) await reporter.add(result);
  }
  progress.end();
  await reporter.end(results);
}

async function batchOf(patterns: string[], flags: ValidateFlags): Promise<Batch> {
  const { config, schema, doctype, wellFormed } = flags;
  const options = batchOptions(flags);
  if (patterns.length === 0) {
    if (schema) throw usageError('Name the documents that --schema is for');
    const path = config ?? findProject();
    if (path !== undefined) return fromProject(path, options);
    const message = 'No input is named, and there is no xylem.yaml in this folder or above it';
    throw usageError(message, 'Name the documents to check.');
  }
  if (config && schema) throw usageError('--config names the schemas, so it cannot go with --schema');
  const inputs = await openInputs(patterns, flags);
  const files = inputs.map(({ name, url, source }) => ({ name, url, source: source === url ? undefined : source }));
  const path = config ?? (schema || doctype || wellFormed ? undefined : findProject());
  return path === undefined ? [files, options] : fromProject(path, options, { files, isChosen: path === config });
}

function batchOptions(flags: ValidateFlags): BatchOptions {
  const { doctype, wellFormed, engine, xsdVersion, phase, encoding, allowRead, allowNet, jobs, maxErrors } = flags;
  if (wellFormed && (flags.schema || doctype)) throw usageError('--well-formed cannot go with --schema or --doctype');
  const ignored = (flags.ignore ?? []).flatMap((codes) => codes.split(',')).map((code) => [code.trim(), 'off']);
  const rules: Rules = { ...flags.severity, ...Object.fromEntries(ignored) };
  return {
    ...{ doctype, wellFormed, engine, xsdVersion, phase, encoding, allowRead, allowNet, jobs },
    schemas: flags.schema,
    catalogs: flags.catalog,
    params: flags.param,
    timeout: flags.timeout && flags.timeout * 1000,
    limits: maxErrors === undefined ? flags.limit : { ...flags.limit, maxErrors },
    rules: Object.keys(rules).length > 0 ? rules : undefined,
    svrl: flags.format === 'svrl',
  };
}
