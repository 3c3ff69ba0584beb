import { signal } from '@preact/signals';
import type { Preset } from '@xylem/serialize';
import type { ComponentChildren, VNode } from 'preact';
import type { TextResult } from '../../worker/convert.js';
import { lanes } from '../lane.js';
import { Code } from '../parts/code.js';
import { Button, Progress, Select, Tabs } from '../parts/controls.js';
import { Problems } from '../parts/problems.js';
import { useRecipe } from '../parts/recipe.js';
import { jsonRecipe, stemOf, typesRecipe } from '../recipes.js';
import { download } from '../save.js';
import { files, xsds } from '../state.js';
import { type Task, useTask } from '../task.js';
import { TableView } from './table.js';

const CONVENTIONS: Record<Preset | 'schema', string> = {
  default: 'Default',
  schema: 'Typed by the XSD',
  lossless: 'Lossless',
  cake: 'cake',
  attributes: 'attributes',
  nodes: 'nodes',
  config: 'config',
  xml2js: 'xml2js',
  'fast-xml-parser': 'fast-xml-parser',
};
type Convention = keyof typeof CONVENTIONS;

const format = signal<'JSON' | 'TypeScript types' | 'Table'>('JSON');
const convention = signal<Convention>('default');

interface TextViewProps {
  task: Task<TextResult>;
  language: 'json' | 'typescript';
  children: ComponentChildren;
}

function TextView({ task, language, children }: TextViewProps): VNode {
  const result = task.problems.length > 0 ? undefined : task.value;
  const extension = language === 'json' ? 'json' : 'ts';
  const save = (): void => result && download(`${stemOf(files.value.document.name)}.${extension}`, result.blob);
  return (
    <section class="section">
      <header class="section-head">
        {children}
        <Progress task={task} />
        <Button icon="download" disabled={!task.isCurrent} onClick={save}>
          {extension.toUpperCase()}
        </Button>
      </header>
      <Problems problems={task.problems} />
      {result && <Code label="Result" text={result.preview} language={language} isCut={result.isCut} />}
    </section>
  );
}

function JsonView(): VNode {
  const current = files.value;
  const options = (Object.keys(CONVENTIONS) as Convention[]).filter(
    (name) => name !== 'schema' || xsds.value.length > 0,
  );
  const chosen = options.includes(convention.value) ? convention.value : 'default';
  const choice = chosen === 'schema' ? { preset: 'default' as const, xsds: xsds.value } : { preset: chosen, xsds: [] };
  const task = useTask((signal) => lanes.convert.run('json', current, choice, { signal }), [current, chosen]);
  useRecipe(jsonRecipe(current.document.name, choice.preset, choice.xsds));
  return (
    <TextView task={task} language="json">
      <Select
        label="Convention"
        options={options}
        value={chosen}
        render={(name) => CONVENTIONS[name]}
        onChange={(name) => {
          convention.value = name;
        }}
      />
    </TextView>
  );
}

function TypesView(): VNode {
  const [current, names] = [files.value, xsds.value];
  const task = useTask((signal) => lanes.convert.run('types', current, names, { signal }), [current]);
  useRecipe(typesRecipe(current.document.name, names));
  return (
    <TextView task={task} language="typescript">
      <h2>From {names.join(', ') || 'a schema inferred from the document'}</h2>
    </TextView>
  );
}

export function ConvertPanel(): VNode {
  return (
    <>
      <div class="toolbar">
        <Tabs
          label="Format"
          options={['JSON', 'TypeScript types', 'Table']}
          value={format.value}
          onChange={(value) => {
            format.value = value;
          }}
        />
      </div>
      {format.value === 'JSON' ? <JsonView /> : format.value === 'Table' ? <TableView /> : <TypesView />}
    </>
  );
}
