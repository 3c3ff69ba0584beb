import { typescriptLanguage } from '@codemirror/lang-javascript';
import { highlightCode } from '@lezer/highlight';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { highlighter } from '../codemirror.js';
import type { Recipe } from '../recipes.js';
import { recipe } from '../state.js';
import { Button, Icon } from './controls.js';

/** Makes this the recipe that the page shows. */
export function useRecipe(current: Recipe | undefined): void {
  useLayoutEffect(() => {
    recipe.value = current;
    return () => {
      recipe.value = undefined;
    };
  }, [current?.shell, current?.typescript]);
}

function highlighted(code: string): ComponentChildren {
  const parts: ComponentChildren[] = [];
  const put = (text: string, classes = ''): void => void parts.push(<span class={classes}>{text}</span>);
  highlightCode(code, typescriptLanguage.parser.parse(code), highlighter, put, () => put('\n'));
  return parts;
}

function Snippet({ title, code, children }: { title: string; code: string; children: ComponentChildren }): VNode {
  const [copied, setCopied] = useState<string>();
  async function copy(): Promise<void> {
    await navigator.clipboard.writeText(code);
    setCopied(code);
  }
  return (
    <section class="snippet" aria-label={title}>
      <header>
        <h2>{title}</h2>
        <Button kind="quiet" icon={copied === code ? 'ok' : 'copy'} label={`Copy: ${title}`} onClick={copy} />
      </header>
      <pre>{children}</pre>
    </section>
  );
}

export function RecipeDrawer(): VNode {
  const { shell = '', typescript = '' } = recipe.value ?? {};
  return (
    <details class="recipe" open>
      <summary>
        <Icon name="chevron" />
        The same, outside the workbench
      </summary>
      <div class="snippets">
        <Snippet title="Command line" code={shell}>
          {shell}
        </Snippet>
        <Snippet title="TypeScript" code={typescript}>
          {highlighted(typescript)}
        </Snippet>
      </div>
    </details>
  );
}
