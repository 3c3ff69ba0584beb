import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { type DatabaseTable, type ExportRequest, PREVIEW_LENGTH } from '../../shared/api.js';
import { openDocument } from '../open.js';
import { Code } from '../parts/code.js';
import { Button, Check, counted, Empty, FileButton, Progress, Select, sizeOf } from '../parts/controls.js';
import { Problems } from '../parts/problems.js';
import { useRecipe } from '../parts/recipe.js';
import { databaseRecipe, stemOf } from '../recipes.js';
import { download } from '../save.js';
import { post } from '../server.js';
import { database, panel } from '../state.js';
import { useTask } from '../task.js';

const settings = signal<ExportRequest>({ table: 'orders', columnsAs: 'elements', xsd: 'none', nest: false });

function set(changes: Partial<ExportRequest>): void {
  settings.value = { ...settings.value, ...changes };
}

async function tablesOf(
  upload: File | undefined,
  signal: AbortSignal,
): Promise<{ file: File; tables: DatabaseTable[] }> {
  const file = upload ?? new File([await (await post('database/sample', {}, signal)).blob()], 'shop.db');
  return { file, tables: await (await post('database/tables', file, signal)).json() };
}

function Export({ file, tables }: { file: File; tables: DatabaseTable[] }): VNode {
  const table = tables.find(({ name }) => name === settings.value.table)?.name;
  const request = { ...settings.value, table, nest: table === undefined && settings.value.nest };
  const options = JSON.stringify(request);
  const name = `${[stemOf(file.name), table?.replace(/[^\p{L}\p{N}_]+/gu, '-')].filter(Boolean).join('-')}.xml`;
  const task = useTask(
    async (signal) => {
      const blob = await (await post(`database/export?${new URLSearchParams({ options })}`, file, signal)).blob();
      return { xml: new File([blob], name), preview: await blob.slice(0, PREVIEW_LENGTH).text() };
    },
    [file, options],
  );
  useRecipe(databaseRecipe(file.name, name, request));
  const result = task.problems.length > 0 ? undefined : task.value;
  async function edit(xml: File): Promise<void> {
    await openDocument(xml);
    panel.value = 'Tree';
  }
  const choice = (label: string, value: string | undefined, detail: string): VNode => (
    <button key={value} type="button" aria-pressed={value === table} onClick={() => set({ table: value })}>
      <span class="mono">{label}</span> <span class="quiet-text">{detail}</span>
    </button>
  );
  return (
    <>
      <div class="toolbar">
        <fieldset class="tables" aria-label="Tables">
          {choice('All', undefined, '')}
          {tables.map(({ name, rows }) => choice(name, name, rows === undefined ? 'view' : counted(rows, 'row')))}
        </fieldset>
      </div>
      <section class="section">
        <header class="section-head">
          <Select
            label="Columns as"
            options={['elements', 'attributes']}
            value={request.columnsAs}
            onChange={(columnsAs) => set({ columnsAs })}
          />
          <Check label="XSD" value={request.xsd === 'inline'} onChange={(on) => set({ xsd: on ? 'inline' : 'none' })} />
          {table === undefined && <Check label="Nest" value={request.nest} onChange={(nest) => set({ nest })} />}
          <Progress task={task} />
          <span class="actions">
            <Button disabled={!task.isCurrent} onClick={() => result && edit(result.xml)}>
              Open in the editor
            </Button>
            <Button icon="download" disabled={!task.isCurrent} onClick={() => result && download(name, result.xml)}>
              XML
            </Button>
          </span>
        </header>
        <Problems problems={task.problems} />
        {result && (
          <Code label="Result" text={result.preview} language="xml" wraps isCut={result.xml.size > PREVIEW_LENGTH} />
        )}
      </section>
    </>
  );
}

export function DatabasePanel(): VNode {
  const upload = database.value;
  const task = useTask((signal) => tablesOf(upload, signal), [upload]);
  const opened = task.isCurrent ? task.value : undefined;
  const use = (file?: File): void => {
    database.value = file;
  };
  return (
    <>
      <div class="toolbar">
        <FileButton icon="open" onPick={([file]) => use(file)}>
          Upload SQLite
        </FileButton>
        {upload && <Button onClick={() => use()}>Use the sample</Button>}
        <strong class="mono">{upload?.name ?? 'shop.db'}</strong>
        {opened && <span class="quiet-text">{sizeOf(opened.file.size)}, read-only</span>}
        {opened && !upload && (
          <Button
            kind="quiet"
            icon="download"
            label="Download shop.db"
            onClick={() => download('shop.db', opened.file)}
          />
        )}
        <Progress task={task} />
      </div>
      {!task.isBusy && <Problems problems={task.problems} />}
      {opened?.tables.length === 0 && <Empty>This database has no tables.</Empty>}
      {opened && opened.tables.length > 0 && <Export {...opened} />}
    </>
  );
}
