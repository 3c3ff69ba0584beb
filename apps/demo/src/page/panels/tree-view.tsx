import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { countWhile } from '../../shared/locator.js';
import type { Files } from '../../worker/main.js';
import type { Outline, Row } from '../../worker/tree.js';
import { lanes } from '../lane.js';
import { Icon } from '../parts/controls.js';
import { useVirtual } from '../parts/virtual.js';
import { editor } from '../state.js';
import { useTask } from '../task.js';
import { ancestorsOf, isOpen, type Toggles, visibleIds } from './tree-shape.js';

const toggled = signal<Toggles>(new Map());
editor.listeners.add((changes) => {
  toggled.value = new Map(changes && [...toggled.value].map(([offset, open]) => [changes.mapPos(offset, 1), open]));
});

function Label({ row: { name, attributes, text } }: { row: Row }): VNode {
  return (
    <>
      <span class="code-tag">{name}</span>
      {attributes.map(([key, value]) => (
        <span key={key}>
          {' '}
          <span class="code-name">{key}</span>=<span class="code-string">"{value}"</span>
        </span>
      ))}
      {text && <span class="tree-text"> {text}</span>}
    </>
  );
}

interface TreeViewProps {
  outline: Outline;
  source: Files;
  /** False while the outline is behind the editor. */
  isFresh: boolean;
  selected: number;
  onSelect(id: number): void;
  onDelete(): void;
}

export function TreeView({ outline, source, isFresh, selected, onSelect, onDelete }: TreeViewProps): VNode {
  // The toggles follow the editor at once, and fit an outline only once it has caught up.
  const fitting = useRef(toggled.value);
  if (isFresh) fitting.current = toggled.value;
  const toggles = fitting.current;
  const ids = useMemo(() => visibleIds(outline, toggles), [outline, toggles]);
  const { ref, start, end, before, after, reveal } = useVirtual(ids.length);
  const inSight = ids.slice(start, end);
  const { value: rows } = useTask(
    (signal) => lanes.tree.run('rows', source, inSight, { signal, mayFinish: true }),
    [outline, inSight.join()],
  );
  function setOpen(elements: number[], open: boolean): void {
    toggled.value = new Map([...toggles, ...elements.map((id) => [outline.from[id], open] as const)]);
  }

  const index = countWhile(ids.length, (i) => ids[i] < selected);
  const isListed = ids[index] === selected;
  useLayoutEffect(() => {
    if (!isFresh) return;
    if (isListed) reveal(index);
    else setOpen(ancestorsOf(outline, selected), true);
  }, [selected, isListed, isFresh]);

  function onKeyDown(event: KeyboardEvent): void {
    const hasChildren = outline.last[selected] > selected;
    const open = hasChildren && isOpen(outline, toggles, selected);
    const go = (to: number): void => onSelect(ids[Math.min(ids.length - 1, Math.max(0, to))]);
    const action = {
      ArrowDown: () => go(index + 1),
      ArrowUp: () => go(index - 1),
      PageDown: () => go(index + 12),
      PageUp: () => go(index - 12),
      Home: () => go(0),
      End: () => go(ids.length),
      ArrowRight: () => (open ? go(index + 1) : hasChildren && setOpen([selected], true)),
      ArrowLeft: () => (open ? setOpen([selected], false) : onSelect(Math.max(0, outline.parent[selected]))),
      Enter: () => editor.view.focus(),
      Delete: onDelete,
    }[event.key];
    if (!action) return;
    event.preventDefault();
    if (isFresh) action();
  }
  function onClick({ target }: MouseEvent): void {
    const item = (target as Element).closest<HTMLElement>('[data-id]');
    if (!item || !isFresh) return;
    const id = Number(item.dataset.id);
    ref.current?.focus({ preventScroll: true });
    onSelect(id);
    if ((target as Element).closest('.twisty')) setOpen([id], !isOpen(outline, toggles, id));
  }
  return (
    <div
      ref={ref}
      class={isFresh ? 'tree' : 'tree stale'}
      role="tree"
      aria-label="Elements"
      aria-busy={!isFresh}
      aria-activedescendant={`element-${selected}`}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onClick={onClick}
    >
      <div style={{ paddingTop: `${before}px`, paddingBottom: `${after}px` }}>
        {inSight.map((id) => {
          const [row, depth] = [rows?.get(id), ancestorsOf(outline, id).length];
          return (
            <div
              key={id}
              id={`element-${id}`}
              data-id={id}
              role="treeitem"
              tabIndex={-1}
              aria-level={depth + 1}
              aria-selected={id === selected}
              aria-expanded={outline.last[id] > id ? isOpen(outline, toggles, id) : undefined}
              style={{ paddingLeft: `${6 + 16 * Math.min(depth, 24)}px` }}
            >
              <span class="twisty">{outline.last[id] > id && <Icon name="chevron" />}</span>
              {row && <Label row={row} />}
            </div>
          );
        })}
      </div>
    </div>
  );
}
