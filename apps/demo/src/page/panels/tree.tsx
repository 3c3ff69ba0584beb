import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { failure } from '../../shared/problems.js';
import type { Edit, LoggedEvent } from '../../worker/edit.js';
import type { Files } from '../../worker/main.js';
import type { ElementDetails } from '../../worker/tree.js';
import { lanes } from '../lane.js';
import { Empty } from '../parts/controls.js';
import { Problems } from '../parts/problems.js';
import { useRecipe } from '../parts/recipe.js';
import { type DoneEdit, treeRecipe } from '../recipes.js';
import { attempt, editor, files } from '../state.js';
import { useTask } from '../task.js';
import { Inspector } from './inspector.js';
import { elementAt } from './tree-shape.js';
import { TreeView } from './tree-view.js';

const MAX_LOGGED = 200;

const log = signal<LoggedEvent[]>([]);
const lastEdit = signal<{ element: ElementDetails; edit: DoneEdit } | undefined>(undefined);
editor.listeners.add((changes) => {
  lastEdit.value = undefined;
  if (!changes) log.value = [];
});

function EventLog(): VNode {
  const list = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => list.current?.scrollTo(0, list.current.scrollHeight), [log.value]);
  return (
    <section class="section log">
      <header class="section-head">
        <h2>DOM change events</h2>
      </header>
      {log.value.length === 0 && <Empty>Edit an element above, and its events appear here.</Empty>}
      <ol ref={list} aria-label="DOM change events">
        {log.value.map(({ type, subject, detail }, index) => (
          <li key={index} class={type.endsWith('ing') ? 'before' : ''}>
            <span class={`event event-${type.slice(0, 5)}`}>{type}</span> {subject}{' '}
            <span class="quiet-text">{detail}</span>
          </li>
        ))}
      </ol>
    </section>
  );
}

export function TreePanel(): VNode {
  const current = files.value;
  const task = useTask(
    async (signal) => ({ source: current, outline: await lanes.tree.run('outline', current, undefined, { signal }) }),
    [current],
  );
  const { source = current, outline } = task.value ?? {};
  const isFresh = task.isCurrent && !editor.isTyping.value;

  // The cursor is the selection. Only elements from one entity share a place, and need the row to tell them apart.
  const [picked, pick] = useState(0);
  const cursor = editor.cursor.value;
  const selection = useRef(0);
  if (outline && isFresh) selection.current = outline.from[picked] + 1 === cursor ? picked : elementAt(outline, cursor);
  const selected = selection.current;

  const details = useTask(
    async (signal) =>
      outline && { ...(await lanes.tree.run('element', source, selected, { signal, mayFinish: true })), source },
    [outline, selected],
  );
  useLayoutEffect(() => {
    const isShown = outline && isFresh && selected > 0;
    editor.mark(isShown ? [{ from: outline.from[selected], to: outline.to[selected] }] : [], 'element');
  }, [outline, selected, isFresh]);
  useLayoutEffect(() => () => editor.mark([]), []);
  const subject = lastEdit.value?.element ?? details.value;
  useRecipe(subject && treeRecipe(current.document.name, subject, lastEdit.value?.edit));

  // Edits wait for one another: leaving a field by pressing a button makes two.
  const queue = useRef({ last: Promise.resolve(), text: '' });
  function edit(element: ElementDetails & { source: Files }, change: Edit): Promise<void> {
    const { id } = element;
    const done = queue.current.last.then(async () => {
      const text = editor.settle();
      const changed = failure('changed', 'The document changed before this edit was made', 'Make it again.');
      if (text !== element.source.document.text && text !== queue.current.text) throw changed;
      const { splices, events, namespace, cursor } = await lanes.tree.run('edit', files.value, { id, change });
      if (editor.settle() !== text) throw changed;
      const hasMovedOn = selection.current !== id;
      editor.apply(splices, hasMovedOn ? undefined : cursor);
      // After other edits the elements are numbered anew.
      queue.current.text = ['remove', 'appendChild', 'insertAfter'].includes(change.kind) ? '' : editor.text.value;
      log.value = [...log.value, ...events].slice(-MAX_LOGGED);
      lastEdit.value = { element, edit: { change, namespace } };
    });
    queue.current.last = done.catch(() => {});
    return done;
  }
  function select(id: number): void {
    pick(id);
    selection.current = id;
    lastEdit.value = undefined;
    if (outline) editor.moveTo(outline.from[id] + 1);
  }
  const element = details.value;
  return (
    <>
      <Problems problems={task.problems} />
      {!outline && task.isBusy && <Empty>Reading the document…</Empty>}
      {outline && (
        <div class="tree-layout" inert={task.problems.length > 0}>
          <TreeView
            {...{ outline, source, isFresh, selected }}
            onSelect={select}
            onDelete={() =>
              element && details.isCurrent && selected > 0 && attempt(() => edit(element, { kind: 'remove' }))
            }
          />
          {element && <Inspector key={element.id} element={element} onEdit={(change) => edit(element, change)} />}
        </div>
      )}
      <EventLog />
    </>
  );
}
