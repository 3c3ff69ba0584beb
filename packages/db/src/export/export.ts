import { existsSync, realpathSync } from 'node:fs';
import { basename } from 'node:path';
import { displayName, XSD_NAMESPACE, XSI_NAMESPACE } from '@xylem/base';
import { createAtomicFile, gzipIfNamed, writeFileAtomic } from '@xylem/io/node';
import { connect, type Database, disconnect, sqlitePath } from '../drivers/connect.js';
import type { Driver } from '../drivers/driver.js';
import { failure, forCaller } from '../errors.js';
import { FORMAT_VERSION, NAMESPACE, type Row } from '../model.js';
import { selectionFor, writeTree } from './nested.js';
import { checkOptions, type ExportOptions } from './options.js';
import { type Layout, plan } from './plan.js';
import { escapeAttribute, RowMarkup, RowWriter } from './row-writer.js';
import { schemaOf } from './schema.js';

export interface ExportSummary {
  rows: number;
  tables: { name: string; rows: number }[];
}

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

/** The document in pieces of UTF-8. Rows are fetched as pieces are taken, and leaving early ends the snapshot. */
export async function* exportDatabase(database: Database, options: ExportOptions = {}): AsyncGenerator<Uint8Array> {
  if (options.xsd === 'beside') throw failure('bad-option', 'A schema can only be written beside a file');
  yield* new Export(options).run(database);
}

/** Writes the document to a file, which appears whole or not at all, gzipped if named `.gz`. A string is a path. */
export async function exportToFile(
  database: Database,
  target: string | URL,
  options: ExportOptions = {},
): Promise<ExportSummary> {
  const path = typeof target === 'string' ? target : displayName(target);
  if (isDatabaseFile(database, path)) throw failure('bad-option', `The output "${path}" is the database itself`);
  const schemaPath = `${path.replace(/(\.xml)?(\.gz)?$/i, '')}.xsd`;
  const job = new Export(options, options.xsd === 'beside' ? encodeURIComponent(basename(schemaPath)) : undefined);
  const schemaFile = options.xsd === 'beside' ? createAtomicFile(schemaPath) : undefined;
  async function* chunks(): AsyncGenerator<Uint8Array> {
    yield* job.run(database);
    // Written before the document is put in place, so that a failure leaves neither file changed.
    if (schemaFile) await new Promise((done) => schemaFile.write(`${DECLARATION}${job.schema}\n`, done));
    if (schemaFile?.errored) await schemaFile.commit();
  }
  try {
    await writeFileAtomic(target, gzipIfNamed(path, chunks()));
    await schemaFile?.commit();
  } finally {
    await schemaFile?.abort();
  }
  return job.summary;
}

function isDatabaseFile(database: Database, path: string): boolean {
  const own = sqlitePath(database);
  if (own === undefined || !existsSync(own) || !existsSync(path)) return false;
  return realpathSync(own) === realpathSync(path);
}

class Export {
  readonly summary: ExportSummary = { rows: 0, tables: [] };
  schema = '';
  readonly #out = new RowWriter();

  constructor(
    private readonly options: ExportOptions,
    private readonly schemaLocation?: string,
  ) {
    checkOptions(options);
  }

  async *run(database: Database): AsyncGenerator<Uint8Array> {
    let driver: Driver | undefined;
    let hasBegun = false;
    try {
      this.options.signal?.throwIfAborted();
      driver = await connect(database, 'read');
      await driver.begin('read');
      hasBegun = true;
      yield* this.#document(driver, await plan(driver, this.options));
    } catch (error) {
      throw forCaller(error, this.options.signal);
    } finally {
      if (driver) await disconnect(driver, hasBegun);
    }
  }

  async *#document(driver: Driver, layouts: Layout[]): AsyncGenerator<Uint8Array> {
    const { root: rootName = 'database', namespace, xsd = 'inline' } = this.options;
    const out = this.#out;
    this.summary.tables = layouts.map(({ table }) => ({ name: table.name, rows: 0 }));
    this.schema = schemaOf(layouts, { engine: driver.engine, rootName, namespace }).trim();
    out.raw(`${DECLARATION}<${rootName}${this.#rootAttributes(layouts)}>`);
    if (xsd === 'inline') out.raw(`\n${this.schema}`.replaceAll('\n', '\n  '));
    for (const layout of layouts) {
      if (layout.children.length > 0) {
        const read = writeTree(driver, layout, (of, selection) => this.#counted(of, driver.select(selection)), out);
        for await (const _ of read) {
          this.options.signal?.throwIfAborted();
          yield out.take();
        }
        continue;
      }
      const { query, table } = layout;
      const markup = new RowMarkup(layout, 1);
      const batches = query ? driver.selectQuery(query, table.columns) : driver.select(selectionFor(driver, [layout]));
      for await (const rows of this.#counted(layout, batches)) {
        for (const row of rows) out.row(markup, row);
        if (out.isFull) yield out.take();
      }
    }
    out.raw(`\n</${rootName}>\n`);
    yield out.take();
  }

  #rootAttributes(layouts: Layout[]): string {
    const { namespace } = this.options;
    const location = this.schemaLocation;
    const hasTypedValues = layouts.some(({ table }) => table.columns.some(({ type }) => type === 'any'));
    const attributes = {
      xmlns: namespace,
      'xmlns:db': NAMESPACE,
      'xmlns:xs': hasTypedValues && XSD_NAMESPACE,
      'xmlns:xsi': (hasTypedValues || location) && XSI_NAMESPACE,
      'db:version': FORMAT_VERSION,
      'xsi:schemaLocation': location && namespace && `${namespace} ${location}`,
      'xsi:noNamespaceSchemaLocation': !namespace && location,
    };
    return Object.entries(attributes)
      .map(([name, value]) => (value ? ` ${name}="${escapeAttribute(value)}"` : ''))
      .join('');
  }

  async *#counted({ table }: Layout, batches: AsyncIterable<Row[]>): AsyncGenerator<Row[]> {
    const own = this.summary.tables.find(({ name }) => name === table.name) as { rows: number };
    for await (const rows of batches) {
      this.options.signal?.throwIfAborted();
      own.rows += rows.length;
      this.summary.rows += rows.length;
      this.options.onProgress?.({ phase: 'export', table: table.name, rows: this.summary.rows });
      yield rows;
    }
  }
}
