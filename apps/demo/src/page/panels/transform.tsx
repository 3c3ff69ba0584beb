import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { TransformOutput, TransformReply, TransformRequest } from '../../shared/api.js';
import { lanes } from '../lane.js';
import { addFiles } from '../open.js';
import { Code } from '../parts/code.js';
import { Button, Empty, FileButton, Input, Progress, Select, Tabs } from '../parts/controls.js';
import { Problems } from '../parts/problems.js';
import { useRecipe } from '../parts/recipe.js';
import { FileChips, FileEditor, shownOf } from '../parts/side-files.js';
import { stemOf, transformRecipe } from '../recipes.js';
import { download } from '../save.js';
import { post } from '../server.js';
import { approved, files, params, stylesheets } from '../state.js';
import { useTask } from '../task.js';

const view = signal<'Rendered' | 'Source'>('Rendered');
const EXTENSIONS: Record<string, string> = { html: 'html', xhtml: 'html', xml: 'xml', json: 'json' };

function save({ href, method, base64 }: TransformOutput, input: string): void {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
  download(href || `${stemOf(input)}-result.${EXTENSIONS[method] ?? 'txt'}`, bytes);
}

function Result({ output: { method, preview, isCut } }: { output: TransformOutput }): VNode {
  const isMarkup = /ml$/.test(method);
  if (view.value === 'Source') {
    const language = isMarkup ? 'xml' : method === 'json' ? 'json' : 'text';
    return <Code label="Result" text={preview} language={language} isCut={isCut} />;
  }
  const isPage = method.endsWith('html') || (isMarkup && /<(html|svg)[\s>]/i.test(preview.slice(0, 1000)));
  // Links aim at a new tab, which the sandbox refuses, so that a click leaves the result in place.
  const page = isPage
    ? `${preview}<base target="_blank">`
    : `<pre>\n${preview.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</pre>`;
  return (
    <>
      {/* The empty sandbox allows no script, form or pop-up. A new frame for each result adds nothing to the history. */}
      <iframe key={page} class="rendered" title="Rendered result" sandbox="" srcdoc={page} />
      {isCut && <p class="note">This is the start of the result. The download has all of it.</p>}
    </>
  );
}

function setParam(name: string, value: string): void {
  params.value = [...params.value.filter(([other]) => other !== name), [name, value]];
}

export function TransformPanel(): VNode {
  const [current, modules, toRun] = [files.value, stylesheets.value, approved.value];
  const declared = useTask(
    (signal) => lanes.convert.run('stylesheetParams', current, modules, { signal }),
    [modules],
    100,
  );
  const given = params.value.filter(([name, value]) => value !== '' && declared.value?.has(name) !== false);
  const task = useTask(
    (signal): Promise<TransformReply> | undefined => {
      const stylesheet = toRun?.find(({ isUsed }) => isUsed)?.name;
      if (!toRun || !stylesheet) return undefined;
      const all = [...toRun.map(({ name, text }) => ({ name, text })), ...current.others];
      const request: TransformRequest = { document: current.document, stylesheet, files: all, params: given };
      return post('transform', request, signal).then((response) => response.json());
    },
    [current, toRun, JSON.stringify(given)],
    250,
  );
  const main = modules.find(({ isUsed }) => isUsed);
  useRecipe(main && transformRecipe(current.document.name, main.name, given));

  const [href, setHref] = useState('');
  const outputs = task.problems.length > 0 ? [] : (task.value?.outputs ?? []);
  const output = outputs.find((other) => other.href === href) ?? outputs.at(0);
  const problems = task.problems.length > 0 ? task.problems : task.value?.problems;
  const [shown, isChanged] = [shownOf(stylesheets), toRun !== modules];
  function run(): void {
    approved.value = stylesheets.value;
    task.restart();
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    run();
  }
  return (
    <div class="contents" onKeyDownCapture={onKeyDown}>
      <div class="toolbar">
        <Button kind="primary" icon="play" label="Ctrl+Enter" disabled={!main} onClick={run}>
          Run
        </Button>
        <FileButton icon="plus" takes="files" onPick={(picked) => addFiles(stylesheets, picked)}>
          Add files
        </FileButton>
        <FileChips list={stylesheets} takes="one" shown={shown} />
        {[...(declared.value ?? [])].length > 0 && (
          <div class="params">
            {[...(declared.value ?? [])].map(([name, initial]) => (
              <Input
                key={name}
                label={`$${name}`}
                placeholder={initial}
                value={params.value.find(([other]) => other === name)?.[1] ?? ''}
                onInput={(value) => setParam(name, value)}
              />
            ))}
          </div>
        )}
      </div>
      <p class={isChanged ? 'note caution' : 'note'}>
        {isChanged && 'Changed: press Run to apply it. '}A stylesheet is a program and can run JavaScript as you. Run
        only what you trust.
      </p>
      {shown && <FileEditor list={stylesheets} file={shown} problems={problems} />}
      <section class="section result">
        <header class="section-head">
          <Tabs
            label="View"
            options={['Rendered', 'Source']}
            value={view.value}
            onChange={(value) => {
              view.value = value;
            }}
          />
          {output && outputs.length > 1 && (
            <Select
              label="Result"
              options={outputs.map((other) => other.href)}
              value={output.href}
              render={(name) => name || 'Principal'}
              onChange={setHref}
            />
          )}
          <Progress task={task} />
          {output && (
            <Button
              kind="quiet"
              icon="download"
              label="Download the result"
              onClick={() => save(output, current.document.name)}
            />
          )}
        </header>
        <Problems problems={problems ?? []} />
        {output && <Result output={output} />}
        {!task.value && task.isBusy && <Empty>Compiling the stylesheet…</Empty>}
      </section>
    </div>
  );
}
