import { displayName } from '@xylem/base';
import type { ExportOptions, ImportOptions } from '@xylem/db';
import type { StepOptions } from '../definition.js';
import { failure } from '../errors.js';
import { listOf } from '../project/project.js';
import { defineStep, type SetupContext } from '../step.js';
import { loadMapping, loadXsd } from './files.js';

interface State<Options> {
  library: typeof import('@xylem/db');
  url: string;
  options: Options;
}

const withUrl = <T>(given: string | T): T => (typeof given === 'string' ? ({ url: given } as T) : given);

/** With a SQLite path made absolute. */
function urlOf(url: string | undefined, variable: string | undefined, context: SetupContext): string {
  if ((url === undefined) === (variable === undefined))
    throw failure('bad-project', 'Give one of "url" and "urlFromEnv"');
  const found = url ?? context.environment(variable as string);
  if (!found) throw failure('bad-option', `The environment variable ${variable} is not set`);
  return found.replace(/^sqlite:(?:\/\/)?(.+)/is, (_, path) => `sqlite:${displayName(context.locate(path))}`);
}

export const dbExport = defineStep<StepOptions['dbExport'], State<ExportOptions>>({
  async setup(given, context) {
    const { url, urlFromEnv, tables, ...rest } = withUrl(given);
    const options = { ...rest, tables: tables === undefined ? undefined : listOf(tables) };
    return { url: urlOf(url, urlFromEnv, context), library: await import('@xylem/db'), options };
  },
  produce: ({ library, url, options }, { create, signal, report }) =>
    create(library.exportDatabase(url, { ...options, signal, onDiagnostic: report })),
});

export const dbImport = defineStep<StepOptions['dbImport'], State<ImportOptions>>({
  serial: true,
  async setup(given, context) {
    const { url, urlFromEnv, key, mapping: path, schema, ...rest } = withUrl(given);
    const mapping = await loadMapping(path, context);
    if (mapping && rest.table === undefined) throw failure('bad-project', 'A mapping needs the name of its "table"');
    // The import reads the schema itself. This finds its faults now, and makes its imports dependencies.
    await loadXsd(schema, context);
    const options: ImportOptions = {
      ...rest,
      ...(mapping && { table: undefined, mappings: { [rest.table as string]: mapping } }),
      key: key === undefined ? undefined : listOf(key),
      schema: schema === undefined ? undefined : context.locate(schema),
      namespaces: context.namespaces,
    };
    return { url: urlOf(url, urlFromEnv, context), library: await import('@xylem/db'), options };
  },
  async process(item, { library, url, options }, { dryRun, signal, report, dependsOn }) {
    if (dryRun) return item;
    await library.importDatabase(url, item.source, { ...options, ...item.options, signal, onDiagnostic: report });
    if (url.startsWith('sqlite:')) dependsOn(url.slice('sqlite:'.length), 'exists');
    return item;
  },
});
