import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Problem, Span } from '../../shared/problems.js';
import { type Language, select, setup, underline } from '../codemirror.js';

interface CodeProps {
  label: string;
  text: string;
  language: Language;
  /** The text is only the start of the whole. */
  isCut?: boolean;
  wraps?: boolean;
  /** Without it, the text cannot be changed. */
  onChange?(text: string): void;
  problems?: readonly Problem[];
  selection?: Span;
}

export function Code({ label, text, language, isCut, wraps, onChange, problems, selection }: CodeProps): VNode {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView | undefined>(undefined);
  const current = useRef({ text, onChange });
  current.current.onChange = onChange;

  useLayoutEffect(() => {
    const listener = EditorView.updateListener.of(({ state, transactions }) => {
      if (!transactions.some((step) => step.docChanged && !step.isUserEvent('replace'))) return;
      current.current.text = state.doc.toString();
      current.current.onChange?.(current.current.text);
    });
    const extensions = [setup(language, label), EditorState.readOnly.of(!onChange), listener];
    if (wraps) extensions.push(EditorView.lineWrapping);
    current.current.text = text;
    view.current = new EditorView({ doc: text, extensions, parent: host.current as HTMLElement });
    return () => view.current?.destroy();
  }, [label, language]);

  useLayoutEffect(() => {
    if (text === current.current.text) return;
    current.current.text = text;
    view.current?.dispatch({
      changes: { from: 0, to: view.current.state.doc.length, insert: text },
      userEvent: 'replace',
    });
  }, [text]);

  useLayoutEffect(() => {
    if (view.current && problems) underline(view.current, problems);
  }, [problems, label]);

  useLayoutEffect(() => {
    if (view.current && selection) select(view.current, selection);
  }, [selection]);

  return (
    <>
      <div class="code" ref={host} />
      {isCut && <p class="note">This is the start of the result. The download has all of it.</p>}
    </>
  );
}
