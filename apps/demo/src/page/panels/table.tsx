import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { TableChoice, TableSummary, TableView as View } from '../../worker/convert.js';
import type { Files } from '../../worker/main.js';
import { lanes } from '../lane.js';
import { Button, Check, counted, Input, Progress } from '../parts/controls.js';
import { Problems } from '../parts/problems.js';
import { useRecipe } from '../parts/recipe.js';
import { useVirtual } from '../parts/virtual.js';
import { stemOf, tableRecipe } from '../recipes.js';
import { download } from '../save.js';
import { files, records, xsds } from '../state.js';
import { useTask } from '../task.js';

const MAX_COLUMNS = 100;
const isTyped = signal(true);

interface Sheet extends TableSummary {
  source: Files;
  choice: TableChoice;
}

function Grid({ sheet, isCurrent }: { sheet: Sheet; isCurrent: boolean }): VNode {
  const [sort, setSort] = useState<View['sort']>(undefined);
  const { ref, start, end, before, after } = useVirtual(sheet.count);
  const view = { ...sheet.choice, sort, start, end };
  const { value: rows } = useTask(
    (signal) =>
      isCurrent ? lanes.convert.run('tableRows', sheet.source, view, { signal, mayFinish: true }) : undefined,
    [sheet, sort, start, end],
  );
  const columns = sheet.columns.slice(0, MAX_COLUMNS);
  const orderOf = (column: number): 'none' | 'descending' | 'ascending' =>
    sort?.column !== column ? 'none' : sort.isDescending ? 'descending' : 'ascending';
  const cycle = (column: number): void =>
    setSort(orderOf(column) === 'descending' ? undefined : { column, isDescending: orderOf(column) === 'ascending' });
  return (
    <div class="grid" ref={ref}>
      <table aria-rowcount={sheet.count + 1}>
        <thead>
          <tr>
            {columns.map(({ name, isNumeric, width }, column) => (
              <th
                key={name}
                style={{ minWidth: `${Math.min(width, 36) + 3}ch` }}
                class={isNumeric ? 'number' : ''}
                aria-sort={orderOf(column)}
              >
                <button type="button" title="Sort" onClick={() => cycle(column)}>
                  {name}
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          <tr style={{ height: `${before}px` }} />
          {Array.from({ length: end - start }, (_, i) => (
            <tr key={start + i} aria-rowindex={start + i + 2}>
              {columns.map(({ name, isNumeric }, column) => (
                <td key={name} class={isNumeric ? 'number' : ''}>
                  {rows?.get(start + i)?.[column]}
                </td>
              ))}
            </tr>
          ))}
          <tr style={{ height: `${after}px` }} />
        </tbody>
      </table>
    </div>
  );
}

export function TableView(): VNode {
  const source = files.value;
  const choice = { records: records.value.trim(), xsds: isTyped.value ? xsds.value : [] };
  const task = useTask(
    async (signal): Promise<Sheet> => ({
      ...(await lanes.convert.run('table', source, choice, { signal })),
      source,
      choice,
    }),
    [source, choice.records, isTyped.value],
    150,
  );
  useRecipe(tableRecipe(source.document.name, choice));
  const sheet = task.problems.length > 0 ? undefined : task.value;
  async function save(format: 'csv' | 'xlsx'): Promise<void> {
    const content = await lanes.files.run('tableFile', source, { ...choice, format });
    download(`${stemOf(source.document.name)}.${format}`, content);
  }
  return (
    <section class="section">
      <header class="section-head">
        <Input
          label="Records"
          value={records.value}
          placeholder={sheet?.records}
          onInput={(value) => {
            records.value = value;
          }}
        />
        {xsds.value.length > 0 && (
          <Check
            label="Typed by the XSD"
            value={isTyped.value}
            onChange={(value) => {
              isTyped.value = value;
            }}
          />
        )}
        <Progress task={task} />
        {(['csv', 'xlsx'] as const).map((format) => (
          <Button key={format} icon="download" disabled={!task.isCurrent} onClick={() => save(format)}>
            {format.toUpperCase()}
          </Button>
        ))}
      </header>
      <Problems problems={sheet?.problems ?? task.problems} />
      {sheet && <Grid sheet={sheet} isCurrent={task.isCurrent} />}
      {sheet && (
        <p class="note">
          {counted(sheet.count, 'row')}, {counted(sheet.columns.length, 'column')}
          {sheet.columns.length > MAX_COLUMNS && ` (the first ${MAX_COLUMNS} shown)`}. Click a heading to sort;
          downloads keep the document’s order.
        </p>
      )}
    </section>
  );
}
