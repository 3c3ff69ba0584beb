// What all editors of the page share.
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { typescriptLanguage } from '@codemirror/lang-javascript';
import { json } from '@codemirror/lang-json';
import { xml } from '@codemirror/lang-xml';
import { bracketMatching, foldGutter, foldKeymap, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { lintKeymap, setDiagnostics } from '@codemirror/lint';
import { search, searchKeymap } from '@codemirror/search';
import type { Extension, Text } from '@codemirror/state';
import { EditorView, highlightActiveLineGutter, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { tagHighlighter, tags } from '@lezer/highlight';
import type { Problem, Span } from '../shared/problems.js';

export type Language = 'xml' | 'json' | 'typescript' | 'text';

export const highlighter = tagHighlighter([
  { tag: [tags.tagName, tags.typeName], class: 'code-tag' },
  { tag: [tags.attributeName, tags.propertyName], class: 'code-name' },
  { tag: [tags.attributeValue, tags.string], class: 'code-string' },
  { tag: [tags.number, tags.bool, tags.null, tags.character], class: 'code-number' },
  { tag: tags.keyword, class: 'code-keyword' },
  { tag: [tags.comment, tags.meta, tags.angleBracket], class: 'code-quiet' },
]);

/** Tab is left to the browser, so that the keyboard is never trapped. */
export function setup(language: Language, label: string): Extension {
  return [
    { xml: xml(), json: json(), typescript: typescriptLanguage, text: [] }[language],
    lineNumbers(),
    foldGutter({ openText: '▾', closedText: '▸' }),
    highlightActiveLineGutter(),
    highlightSpecialChars(),
    history(),
    indentOnInput(),
    bracketMatching(),
    search({ top: true }),
    syntaxHighlighting(highlighter),
    keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, ...foldKeymap, ...lintKeymap]),
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
    // Files that are dropped are opened, not pasted.
    EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
  ];
}

/** Within the text, and a point widened to the name or value that starts there. */
function visible(doc: Text, span: Span): Span {
  const from = Math.min(span.from, doc.length);
  const word = /^<?\/?[^\s<>=/]*/.exec(doc.sliceString(from, from + 200))?.[0] ?? '';
  return { from, to: span.to > span.from ? Math.min(span.to, doc.length) : from + word.length };
}

export function underline(view: EditorView, problems: readonly Problem[]): void {
  const diagnostics = problems.flatMap(({ span, severity, message, hint, code }) =>
    span
      ? { ...visible(view.state.doc, span), severity, message: hint ? `${message}\n${hint}` : message, source: code }
      : [],
  );
  view.dispatch(setDiagnostics(view.state, diagnostics));
}

export function select(view: EditorView, span: Span): void {
  const { from, to } = visible(view.state.doc, span);
  view.dispatch({ selection: { anchor: to, head: from }, effects: EditorView.scrollIntoView(from, { y: 'center' }) });
  view.focus();
}
