// The list of schemas or of stylesheets, and the editor for one of them.
import type { Signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { Locator } from '../../shared/locator.js';
import type { Problem } from '../../shared/problems.js';
import { saveText } from '../save.js';
import { opened, type SideFile } from '../state.js';
import { Code } from './code.js';
import { Button } from './controls.js';

type List = Signal<SideFile[]>;

function update(list: List, name: string, changes: Partial<SideFile>): void {
  list.value = list.value.map((file) => (file.name === name ? { ...file, ...changes } : file));
}

export function FileChips({ list, takes, shown }: { list: List; takes: 'one' | 'any'; shown?: SideFile }): VNode {
  function use(name: string, isUsed: boolean): void {
    if (takes === 'any') update(list, name, { isUsed });
    else list.value = list.value.map((file) => ({ ...file, isUsed: file.name === name }));
  }
  function remove(file: SideFile): void {
    if (file.origin === 'edited' && !confirm(`Discard your changes to ${file.name}?`)) return;
    list.value = list.value.filter((other) => other !== file);
  }
  return (
    <ul class="chips" aria-label="Files">
      {list.value.map((file) => (
        <li key={file.name} class={file === shown ? 'chip shown' : 'chip'}>
          <input
            type={takes === 'any' ? 'checkbox' : 'radio'}
            aria-label={`Use ${file.name}`}
            checked={file.isUsed}
            onChange={(event) => use(file.name, event.currentTarget.checked)}
          />
          <Button
            kind="quiet"
            label="Show and edit"
            onClick={() => {
              opened.value = { name: file.name };
            }}
          >
            {file.name}
          </Button>
          <Button kind="quiet" icon="close" label={`Remove ${file.name}`} onClick={() => remove(file)} />
        </li>
      ))}
    </ul>
  );
}

/** The one that the user opened, or else the first in use. */
export const shownOf = ({ value }: List): SideFile | undefined =>
  value.find(({ name }) => name === opened.value?.name) ?? value.find(({ isUsed }) => isUsed) ?? value[0];

export function FileEditor({
  list,
  file,
  problems,
}: {
  list: List;
  file: SideFile;
  problems?: readonly Problem[];
}): VNode {
  const { name, text, storage } = file;
  const own = useMemo(() => {
    const found = (problems ?? []).filter((problem) => problem.file === name);
    const locator = new Locator(found.length > 0 ? text : '');
    return found.map((problem) => ({ ...problem, span: locator.span(problem) }));
  }, [problems, name]);
  async function save(): Promise<void> {
    await saveText(file);
    if (file.origin === 'edited' && list.value.includes(file)) update(list, name, { origin: 'user' });
  }
  return (
    <section class="section side-file">
      <header class="section-head">
        <h2 class="mono">{name}</h2>
        <Button kind="quiet" icon="download" label={`Download ${name}`} onClick={save} />
      </header>
      <Code
        label={name}
        text={text}
        language="xml"
        problems={own}
        selection={opened.value?.name === name ? opened.value.span : undefined}
        onChange={(text) =>
          update(list, name, { text, origin: 'edited', storage: storage && { ...storage, otherLineEnds: [] } })
        }
      />
    </section>
  );
}
