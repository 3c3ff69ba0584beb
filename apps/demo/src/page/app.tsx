import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { PANELS, type PanelName, SAMPLES } from '../shared/samples.js';
import { underline } from './codemirror.js';
import { lanes } from './lane.js';
import { openDocument, openDropped, openSample } from './open.js';
import { BinaryPanel } from './panels/binary.js';
import { ConvertPanel } from './panels/convert.js';
import { DatabasePanel } from './panels/database.js';
import { QueryPanel } from './panels/query.js';
import { TransformPanel } from './panels/transform.js';
import { TreePanel } from './panels/tree.js';
import { ValidatePanel } from './panels/validate.js';
import { Button, FileButton, Icon, Tabs } from './parts/controls.js';
import { Problems } from './parts/problems.js';
import { RecipeDrawer } from './parts/recipe.js';
import { SourcePane, Splitter } from './parts/source.js';
import { saveDocument } from './save.js';
import { attempt, editor, files, notice, panel, sample } from './state.js';
import { useTask } from './task.js';

function useTheme(): () => void {
  const [theme, setTheme] = useState(localStorage.getItem('theme') ?? '');
  useLayoutEffect(() => {
    document.documentElement.style.colorScheme = theme;
  }, [theme]);
  return () => {
    const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
    const next = (theme || system) === 'dark' ? 'light' : 'dark';
    const choice = next === system ? '' : next;
    localStorage.setItem('theme', choice);
    setTheme(choice);
  };
}

/** Listens for shortcuts and drops. True while files hover over the page. */
function useWindowEvents(): boolean {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const hasFiles = (event: DragEvent): boolean => Boolean(event.dataTransfer?.types.includes('Files'));
    addEventListener('dragover', (event) => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      setOver(true);
    });
    addEventListener('dragleave', (event) => event.relatedTarget || setOver(false));
    addEventListener('drop', (event) => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      setOver(false);
      attempt(() => openDropped([...(event.dataTransfer?.files ?? [])]));
    });
    addEventListener('keydown', (event) => {
      if (event.key === 'Escape') notice.value = undefined;
      if (event.key !== 's' || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      saveDocument();
    });
  }, []);
  return isOver;
}

function Header(): VNode {
  const toggleTheme = useTheme();
  const chosen = sample.value ? String(SAMPLES.indexOf(sample.value)) : '';
  function choose(select: HTMLSelectElement): void {
    const next = SAMPLES[Number(select.value)];
    // The user may yet decline to leave their changes.
    select.value = chosen;
    attempt(() => openSample(next));
  }
  return (
    <header class="top">
      <h1>
        <Icon name="logo" />
        Xylem <span>workbench</span>
      </h1>
      <label class="labelled samples">
        <span>Sample</span>
        <select aria-label="Sample" value={chosen} onChange={(event) => choose(event.currentTarget)}>
          <option value="" disabled>
            Choose…
          </option>
          {SAMPLES.map(({ title }, index) => (
            <option key={title} value={index}>
              {title}
            </option>
          ))}
        </select>
      </label>
      <FileButton icon="open" label="Open a document, or drop files anywhere" onPick={([file]) => openDocument(file)}>
        Open
      </FileButton>
      <Button icon="download" label="Download the document (Ctrl+S)" onClick={saveDocument}>
        Download
      </Button>
      <Button kind="quiet" icon="theme" label="Switch between light and dark" onClick={toggleTheme} />
    </header>
  );
}

function Notice(): VNode | null {
  if (!notice.value) return null;
  const { problems, action } = notice.value;
  return (
    <div class="notice" role="alert">
      <div>
        <Problems problems={problems} />
        {action && <Button onClick={action.run}>{action.label}</Button>}
      </div>
      {/* Every button clears the notice. */}
      <Button kind="quiet" icon="close" label="Dismiss" onClick={() => {}} />
    </div>
  );
}

export function App(): VNode {
  const isOver = useWindowEvents();
  const current = files.value;
  const { name } = current.document;
  const validation = useTask(
    (signal) => (name ? lanes.validate.run('check', current, undefined, { signal }) : undefined),
    [current],
    50,
  );
  const problems = validation.value?.problems ?? [];
  const isFresh = validation.isCurrent && !editor.isTyping.value;
  useLayoutEffect(() => {
    if (isFresh)
      underline(
        editor.view,
        problems.filter(({ file }) => file === name),
      );
  }, [validation.value, isFresh]);

  const panels: Record<PanelName, VNode> = {
    Tree: <TreePanel />,
    Validate: <ValidatePanel validation={validation} />,
    Query: <QueryPanel />,
    Transform: <TransformPanel />,
    Convert: <ConvertPanel />,
    Binary: <BinaryPanel />,
    Database: <DatabasePanel />,
  };
  const severity = problems.some((problem) => problem.severity === 'error') ? 'error' : 'warning';
  const tab = (title: PanelName): VNode => (
    <>
      {title}
      {title === 'Validate' && problems.length > 0 && <span class={`badge ${severity}`}>{problems.length}</span>}
    </>
  );
  return (
    <>
      <Header />
      <main>
        <SourcePane validation={validation} />
        <Splitter />
        <div class="tools">
          <Tabs
            kind="tabs"
            label="Tools"
            options={PANELS}
            value={panel.value}
            render={tab}
            onChange={(title) => {
              panel.value = title;
            }}
          />
          <div class="panel" role="tabpanel" aria-label={panel.value}>
            {name && panels[panel.value]}
          </div>
        </div>
      </main>
      <RecipeDrawer />
      <Notice />
      {isOver && <div class="drop">Drop a document, schemas, stylesheets, an image or a database</div>}
    </>
  );
}
