// The editor of the one document.
import { isolateHistory } from '@codemirror/commands';
import { lintGutter } from '@codemirror/lint';
import { type ChangeDesc, ChangeSet, EditorState, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, highlightActiveLine, type ViewUpdate } from '@codemirror/view';
import { batch, signal } from '@preact/signals';
import type { Span } from '../shared/problems.js';
import type { Splice } from '../worker/splices.js';
import { setup } from './codemirror.js';

const setMarks = StateEffect.define<DecorationSet>();
const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (value, { changes, effects }) => effects.find((effect) => effect.is(setMarks))?.value ?? value.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

export class DocumentEditor {
  readonly view = new EditorView();
  /** The text as of the last pause in typing: what jobs work on. */
  readonly text = signal('');
  /** While true, the offsets in results are out of date. */
  readonly isTyping = signal(false);
  readonly cursor = signal(0);
  /** Hears of each change, and with nothing of a new document. */
  readonly listeners = new Set<(changes?: ChangeDesc) => void>();
  /** All changes since the document was opened. */
  changes: ChangeDesc = ChangeSet.empty(0);
  #timer: number | undefined;

  load(text: string): void {
    const listener = EditorView.updateListener.of((update) => this.#updated(update));
    const extensions = [setup('xml', 'Document'), lintGutter(), highlightActiveLine(), marks, listener];
    this.view.setState(EditorState.create({ doc: text, extensions }));
    this.view.dispatch({ effects: EditorView.scrollIntoView(0) });
    this.changes = ChangeSet.empty(this.view.state.doc.length).desc;
    batch(() => {
      for (const listener of this.listeners) listener();
      this.cursor.value = 0;
      this.settle();
    });
  }

  /** Brings `text` up to date at once. */
  settle(): string {
    clearTimeout(this.#timer);
    batch(() => {
      this.text.value = this.view.state.doc.toString();
      this.isTyping.value = false;
    });
    return this.text.peek();
  }

  /** One step to undo. */
  apply(changes: Splice[], cursor?: number): void {
    const selection = cursor === undefined ? undefined : { anchor: cursor };
    const annotations = isolateHistory.of('full');
    this.view.dispatch({ changes, annotations, selection, scrollIntoView: true });
    this.settle();
  }

  moveTo(offset: number): void {
    this.view.dispatch({ selection: { anchor: Math.min(offset, this.view.state.doc.length) }, scrollIntoView: true });
  }

  mark(spans: readonly Span[], kind = 'match'): void {
    const mark = Decoration.mark({ class: `mark-${kind}` });
    const { length } = this.view.state.doc;
    const ranges = spans
      .filter(({ from, to }) => from < to && to <= length)
      .map(({ from, to }) => mark.range(from, to));
    this.view.dispatch({ effects: setMarks.of(Decoration.set(ranges, true)) });
  }

  #updated({ state, changes, docChanged }: ViewUpdate): void {
    batch(() => {
      this.cursor.value = state.selection.main.head;
      if (!docChanged) return;
      this.changes = this.changes.composeDesc(changes.desc);
      this.isTyping.value = true;
      for (const listener of this.listeners) listener(changes);
      clearTimeout(this.#timer);
      this.#timer = window.setTimeout(() => this.settle(), state.doc.length > 1e6 ? 600 : 150);
    });
  }
}
