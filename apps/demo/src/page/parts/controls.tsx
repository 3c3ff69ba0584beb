import type { ComponentChildren, VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { attempt } from '../state.js';
import type { Task } from '../task.js';

const ICONS = {
  open: 'M2 12.5v-9h4l1.5 2H14v7z',
  download: 'M8 2.5v7.5M5 7l3 3 3-3M3 13h10',
  plus: 'M8 3.5v9M3.5 8h9',
  close: 'm4.5 4.5 7 7m0-7-7 7',
  play: 'M5 3.5v9l7.5-4.5z',
  copy: 'M6 6h7.5v7.5H6zM3 10.5V3h7.5',
  chevron: 'm6 4 4 4-4 4',
  theme: 'M8 2.5a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11zv11M8 5.5h4.5M8 8h5.5M8 10.5h4.5',
  ok: 'm3.5 8.5 3 3 6-7',
  error: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2zM6 6l4 4m0-4-4 4',
  warning: 'M8 2.5 14 13H2zM8 6.5v3m0 1.7v.1',
  info: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2zM8 7.5V11m0-5.8v.1',
  logo: 'm3 4 4 4-4 4m10-8L9 8l4 4',
};
type IconName = keyof typeof ICONS;

export function Icon({ name }: { name: IconName }): VNode {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}

interface ButtonProps {
  icon?: IconName;
  /** The name of a button without text, or else a tooltip. */
  label?: string;
  kind?: 'primary' | 'quiet';
  disabled?: boolean;
  children?: ComponentChildren;
}

export function Button({
  icon,
  label,
  kind,
  disabled,
  children,
  onClick,
}: ButtonProps & { onClick(): unknown }): VNode {
  return (
    <button
      type="button"
      class={`button ${kind ?? ''}`}
      title={label}
      aria-label={children ? undefined : label}
      disabled={disabled}
      onClick={() => attempt(onClick)}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

interface FileButtonProps extends ButtonProps {
  takes?: 'file' | 'files' | 'folder';
  onPick(files: File[]): unknown;
}

export function FileButton({ takes = 'file', onPick, ...button }: FileButtonProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  function picked(element: HTMLInputElement): void {
    const files = [...(element.files ?? [])];
    // Or choosing the same file again would be no change.
    element.value = '';
    if (files.length > 0) attempt(() => onPick(files));
  }
  function choose(): void {
    if (!input.current) return;
    input.current.webkitdirectory = takes === 'folder';
    input.current.click();
  }
  return (
    <>
      <Button {...button} onClick={choose} />
      <input
        ref={input}
        type="file"
        hidden
        multiple={takes !== 'file'}
        onChange={(event) => picked(event.currentTarget)}
      />
    </>
  );
}

interface ChoiceProps<T extends string> {
  label: string;
  value: T;
  options: readonly T[];
  onChange(value: T): void;
  render?(option: T): ComponentChildren;
}

export function Tabs<T extends string>({
  label,
  value,
  options,
  onChange,
  render,
  kind = 'segments',
}: ChoiceProps<T> & { kind?: string }): VNode {
  function onKeyDown(event: KeyboardEvent): void {
    const at = options.indexOf(value);
    const next = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    const index = (next + options.length) % options.length;
    onChange(options[index]);
    ((event.currentTarget as HTMLElement).children[index] as HTMLElement).focus();
  }
  return (
    <div class={kind} role="tablist" aria-label={label} onKeyDown={onKeyDown}>
      {options.map((option) => (
        <button
          key={option}
          type="button"
          role="tab"
          aria-selected={option === value}
          tabIndex={option === value ? 0 : -1}
          onClick={() => onChange(option)}
        >
          {render?.(option) ?? option}
        </button>
      ))}
    </div>
  );
}

export function Select<T extends string>({ label, value, options, onChange, render }: ChoiceProps<T>): VNode {
  return (
    <label class="labelled">
      <span>{label}</span>
      <select aria-label={label} value={value} onChange={(event) => onChange(event.currentTarget.value as T)}>
        {options.map((option) => (
          <option key={option} value={option}>
            {render?.(option) ?? option}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Check({
  label,
  value,
  onChange,
}: {
  label: string;
  value: boolean;
  onChange(value: boolean): void;
}): VNode {
  return (
    <label class="labelled">
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.currentTarget.checked)} />
      <span>{label}</span>
    </label>
  );
}

interface InputProps {
  label: string;
  value: string;
  placeholder?: string;
  onInput(value: string): void;
}

export function Input({ label, value, placeholder, onInput }: InputProps): VNode {
  return (
    <label class="labelled grow">
      <span>{label}</span>
      <input
        class="field"
        value={value}
        placeholder={placeholder}
        spellcheck={false}
        autocomplete="off"
        onInput={(event) => onInput(event.currentTarget.value)}
      />
    </label>
  );
}

/** Appears once a task has been at work for a moment. */
export function Progress({ task }: { task: Task<unknown> }): VNode | null {
  if (task.isBusy) {
    return (
      <span class="progress">
        <span class="spinner" />
        <Button onClick={task.stop}>Stop</Button>
      </span>
    );
  }
  return task.problems[0]?.code === 'stopped' ? <Button onClick={task.restart}>Run again</Button> : null;
}

export const Empty = ({ children }: { children: ComponentChildren }): VNode => <p class="empty">{children}</p>;

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export function sizeOf(bytes: number): string {
  if (bytes < 1000) return counted(bytes, 'byte');
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
