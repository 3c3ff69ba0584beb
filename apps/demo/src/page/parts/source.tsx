import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Verdict } from '../../worker/validate.js';
import { VerdictLine } from '../panels/validate.js';
import { encodingOf } from '../save.js';
import { editor, isModified, panel, saved } from '../state.js';
import type { Task } from '../task.js';
import { counted } from './controls.js';

const LINE_ENDS: Record<string, string> = { '\n': 'LF', '\r\n': 'CRLF', '\r': 'CR' };

function Cursor(): VNode {
  const { doc } = editor.view.state;
  const offset = Math.min(editor.cursor.value, doc.length);
  const line = doc.lineAt(offset);
  // In code points, as diagnostics count.
  const pairs = line.text.slice(0, offset - line.from).match(/[\ud800-\udbff]/g)?.length ?? 0;
  return (
    <span>
      Ln {line.number}, Col {offset - line.from - pairs + 1}
    </span>
  );
}

export function SourcePane({ validation }: { validation: Task<Verdict> }): VNode {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => host.current?.append(editor.view.dom), []);
  const { name, storage } = saved.value;
  const { encoding, bom } = encodingOf({ name, storage, text: editor.text.value });
  return (
    <section class="source" aria-label="Source">
      <header class="source-head">
        <h2 class="mono">{name}</h2>
        {isModified.value && <span class="modified">edited</span>}
        <span class="quiet-text">{counted(editor.view.state.doc.lines, 'line')}</span>
      </header>
      <div class="code" ref={host} />
      <footer class="status">
        <button
          type="button"
          aria-live="polite"
          onClick={() => {
            panel.value = 'Validate';
          }}
        >
          <VerdictLine validation={validation} />
        </button>
        <Cursor />
        <span>{bom ? `${encoding} with BOM` : encoding}</span>
        <span>{storage?.otherLineEnds.length ? 'Mixed line ends' : LINE_ENDS[storage?.lineEnd ?? '\n']}</span>
      </footer>
    </section>
  );
}

export function Splitter(): VNode {
  const [share, setShare] = useState(46);
  const move = (percent: number): void => setShare(Math.min(75, Math.max(20, percent)));
  useLayoutEffect(() => document.body.style.setProperty('--source-share', `${share}%`), [share]);
  return (
    <hr
      class="splitter"
      tabIndex={0}
      aria-label="Width of the source"
      aria-orientation="vertical"
      aria-valuenow={Math.round(share)}
      onKeyDown={({ key }) => move(share + ({ ArrowLeft: -2, ArrowRight: 2 }[key] ?? 0))}
      onPointerDown={(event) => {
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={(event) => {
        if (event.currentTarget.hasPointerCapture(event.pointerId)) move((100 * event.clientX) / innerWidth);
      }}
    />
  );
}
