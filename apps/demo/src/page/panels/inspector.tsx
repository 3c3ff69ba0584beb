// The form that edits the selected element.
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Edit } from '../../worker/edit.js';
import type { ElementDetails } from '../../worker/tree.js';
import { Button } from '../parts/controls.js';
import { attempt } from '../state.js';

interface FieldProps {
  label: string;
  value: string | undefined;
  onCommit(value: string): Promise<void>;
}

/** Commits on Enter or on leaving. It is a text area since an input would drop the line ends of a value. */
function Field({ label, value, onCommit }: FieldProps): VNode {
  const area = useRef<HTMLTextAreaElement>(null);
  const committed = useRef('');
  function reset(): void {
    if (!area.current) return;
    area.current.value = value ?? '';
    committed.current = area.current.value;
  }
  useLayoutEffect(reset, [value]);
  function commit(): void {
    const text = area.current?.value;
    if (text === undefined || text === committed.current) return;
    committed.current = text;
    attempt(() =>
      onCommit(text).catch((error) => {
        reset();
        throw error;
      }),
    );
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') reset();
    if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    commit();
  }
  return (
    <textarea
      ref={area}
      class="field"
      rows={1}
      aria-label={label}
      spellcheck={false}
      disabled={value === undefined}
      placeholder={value === undefined ? 'Too long: edit the source' : undefined}
      onBlur={commit}
      onKeyDown={onKeyDown}
    />
  );
}

export function Inspector({
  element,
  onEdit,
}: {
  element: ElementDetails;
  onEdit(change: Edit): Promise<void>;
}): VNode {
  const [draft, setDraft] = useState({ name: '', value: '', element: '' });
  const input = (key: keyof typeof draft, label: string, placeholder: string, submit: () => Promise<void>): VNode => (
    <input
      class="field"
      aria-label={label}
      placeholder={placeholder}
      spellcheck={false}
      value={draft[key]}
      onInput={({ currentTarget: { value } }) => setDraft((old) => ({ ...old, [key]: value }))}
      onKeyDown={(event) => event.key === 'Enter' && !event.isComposing && attempt(submit)}
    />
  );
  async function addAttribute(): Promise<void> {
    await onEdit({ kind: 'addAttribute', name: draft.name.trim(), value: draft.value });
    setDraft((old) => ({ ...old, name: '', value: '' }));
  }
  const add = (kind: 'appendChild' | 'insertAfter'): Promise<void> => onEdit({ kind, name: draft.element.trim() });
  const isRoot = element.id === 0;
  return (
    <fieldset class="inspector" aria-label="Selected element" disabled={element.inEntity}>
      <p class="place">{element.path}</p>
      {element.inEntity && <p class="quiet-text">This element comes from an entity. Edit its declaration.</p>}
      <h3>Element</h3>
      <div class="row">
        <Field
          label="Element name"
          value={element.name}
          onCommit={(name) => onEdit({ kind: 'rename', name: name.trim() })}
        />
        <Button disabled={isRoot} onClick={() => onEdit({ kind: 'remove' })}>
          Delete
        </Button>
      </div>
      {element.text !== undefined && (
        <>
          <h3>Text</h3>
          <Field label="Text" value={element.text} onCommit={(value) => onEdit({ kind: 'setText', value })} />
        </>
      )}
      <h3>Attributes</h3>
      {element.attributes.map(([name, value]) => (
        <div class="row pair" key={name}>
          <Field
            label={`Name of ${name}`}
            value={name}
            onCommit={(next) => onEdit({ kind: 'renameAttribute', name, value: next.trim() })}
          />
          <Field
            label={`Value of ${name}`}
            value={value}
            onCommit={(next) => onEdit({ kind: 'setAttribute', name, value: next })}
          />
          <Button
            kind="quiet"
            icon="close"
            label={`Delete ${name}`}
            onClick={() => onEdit({ kind: 'removeAttribute', name })}
          />
        </div>
      ))}
      <div class="row pair">
        {input('name', 'New attribute name', 'name', addAttribute)}
        {input('value', 'New attribute value', 'value', addAttribute)}
        <Button kind="quiet" icon="plus" label="Add the attribute" disabled={!draft.name} onClick={addAttribute} />
      </div>
      <h3>Add an element</h3>
      <div class="row">
        {input('element', 'New element name', 'name', () => add('appendChild'))}
        <Button disabled={!draft.element} onClick={() => add('appendChild')}>
          Inside
        </Button>
        <Button disabled={!draft.element || isRoot} onClick={() => add('insertAfter')}>
          After
        </Button>
      </div>
    </fieldset>
  );
}
