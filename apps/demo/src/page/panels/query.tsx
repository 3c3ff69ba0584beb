import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Answer, Match, Query } from '../../worker/query.js';
import { select } from '../codemirror.js';
import { lanes } from '../lane.js';
import { Button, counted, Empty, Input, Progress, Select } from '../parts/controls.js';
import { Problems } from '../parts/problems.js';
import { useRecipe } from '../parts/recipe.js';
import { queryRecipe } from '../recipes.js';
import { editor, expression, files, sample } from '../state.js';
import { useTask } from '../task.js';

const version = signal<Query['version']>('3.1');

function MatchRow({ match: { label, text, line, span } }: { match: Match }): VNode {
  const content = (
    <>
      <span class="match-text">{text}</span>
      <span class="place">{line ? `${label}  ·  line ${line}` : label}</span>
    </>
  );
  if (!span) return <div class="match">{content}</div>;
  return (
    <button type="button" class="match" onClick={() => select(editor.view, span)}>
      {content}
    </button>
  );
}

function summaryOf({ count, matches, marks }: Answer): string {
  if (count === matches.length) return counted(count, 'item');
  const marked = marks.length > 0 && marks.length < count ? `, ${marks.length.toLocaleString('en')} highlighted` : '';
  return `${counted(count, 'item')} (the first ${matches.length} listed${marked})`;
}

export function QueryPanel(): VNode {
  const current = files.value;
  const query = { expression: expression.value, version: version.value };
  const task = useTask(
    (signal) => (query.expression.trim() ? lanes.query.run('query', current, query, { signal }) : undefined),
    [current, query.expression, query.version],
    150,
  );
  const answer = task.problems.length > 0 ? undefined : task.value;
  const isFresh = !task.isBusy && !editor.isTyping.value;
  useLayoutEffect(() => {
    if (isFresh) editor.mark(answer?.marks ?? []);
  }, [answer, isFresh]);
  useLayoutEffect(() => () => editor.mark([]), []);
  useRecipe(queryRecipe(current.document.name, query, task.value?.defaultElementNamespace));

  const ask = (text: string): void => {
    expression.value = text;
  };
  return (
    <>
      <div class="toolbar">
        <Input label="XPath" value={query.expression} placeholder="//name" onInput={ask} />
        <Select
          label="Version"
          options={['3.1', '1.0']}
          value={query.version}
          onChange={(value) => {
            version.value = value;
          }}
        />
        <div class="examples">
          {(sample.value?.queries ?? ['//@*', 'count(//*)', 'distinct-values(//*/name())']).map((text) => (
            <Button key={text} kind="quiet" onClick={() => ask(text)}>
              {text}
            </Button>
          ))}
        </div>
      </div>
      <section class="section">
        <header class="section-head">
          <h2 aria-live="polite">
            {answer && !task.isBusy ? summaryOf(answer) : task.isBusy ? 'Running…' : 'No result'}
          </h2>
          <Progress task={task} />
        </header>
        <Problems problems={answer?.problems ?? task.problems} />
        {answer?.count === 0 && answer.problems.length === 0 && <Empty>Nothing matches.</Empty>}
        <ul class={task.isBusy ? 'matches stale' : 'matches'} aria-label="Results">
          {answer?.matches.map((match, index) => (
            <li key={index}>
              <MatchRow match={match} />
            </li>
          ))}
        </ul>
      </section>
    </>
  );
}
