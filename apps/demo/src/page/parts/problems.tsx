import { formatPosition } from '@xylem/base';
import type { VNode } from 'preact';
import { Locator } from '../../shared/locator.js';
import type { Problem } from '../../shared/problems.js';
import { select } from '../codemirror.js';
import { editor, opened, panel, saved, schemas, stylesheets } from '../state.js';
import { counted, Icon } from './controls.js';

const MAX_LISTED = 200;

/** Shows a place, in whichever file it is. */
export function jump(place: Omit<Problem, 'severity' | 'code' | 'message'>): void {
  const spanIn = (text: string): Problem['span'] => place.span ?? new Locator(text).span(place);
  if (place.file === saved.value.name) {
    const span = spanIn(editor.text.value);
    if (span) select(editor.view, span);
    return;
  }
  const file = [...schemas.value, ...stylesheets.value].find(({ name }) => name === place.file);
  if (!file) return;
  panel.value = schemas.value.includes(file) ? 'Validate' : 'Transform';
  opened.value = { name: file.name, span: spanIn(file.text) };
}

export function Problems({ problems }: { problems: readonly Problem[] }): VNode | null {
  if (problems.length === 0) return null;
  return (
    <ul class="problems" aria-label="Problems">
      {problems.slice(0, MAX_LISTED).map((problem, index) => {
        const content = (
          <>
            <Icon name={problem.severity} />
            <span class="problem-text">
              <span class={/\n.*\^/.test(problem.message) ? 'message mono' : 'message'}>{problem.message}</span>
              {problem.hint && <span class="hint">{problem.hint}</span>}
              <span class="place">
                {[formatPosition(problem), problem.code, problem.path].filter(Boolean).join('  ·  ')}
              </span>
            </span>
          </>
        );
        return (
          <li key={index}>
            {problem.file && problem.line ? (
              <button type="button" class="problem" onClick={() => jump(problem)}>
                {content}
              </button>
            ) : (
              <div class="problem">{content}</div>
            )}
          </li>
        );
      })}
      {problems.length > MAX_LISTED && <li class="note">And {counted(problems.length - MAX_LISTED, 'other')}.</li>}
    </ul>
  );
}
