import { signal } from '@preact/signals';
import type { Codec } from '@xylem/serialize/payloads';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { FoundPayload } from '../../worker/binary.js';
import { lanes } from '../lane.js';
import { embedFiles } from '../open.js';
import { Button, counted, Empty, FileButton, Input, Progress, Select, sizeOf } from '../parts/controls.js';
import { jump, Problems } from '../parts/problems.js';
import { useRecipe } from '../parts/recipe.js';
import { binaryRecipe } from '../recipes.js';
import { download } from '../save.js';
import { embedded, files, payloadPath, saved } from '../state.js';
import { useTask } from '../task.js';

const codec = signal<Codec>('base64');

function Preview({ payload: { name, mediaType, blob, text } }: { payload: FoundPayload }): VNode {
  // An image element runs no script, and a data URL has no origin to lend to an SVG that is opened in a tab.
  const [url, setUrl] = useState<string | undefined>(undefined);
  useEffect(() => {
    const isSvg = /^image\/svg/i.test(mediaType ?? '') || /\.svg$/i.test(name);
    const reader = new FileReader();
    reader.onload = () => setUrl(reader.result as string);
    if (isSvg || text === undefined)
      reader.readAsDataURL(blob.slice(0, blob.size, isSvg ? 'image/svg+xml' : 'image/png'));
    else setUrl(undefined);
    return () => reader.abort();
  }, [blob]);
  // Browsers tell raster formats by their content, so any bytes are worth a try.
  if (url) return <img src={url} alt={name} onError={() => setUrl(undefined)} />;
  return text ? <pre>{text}</pre> : <span class="quiet-text">No preview</span>;
}

function Card({ payload }: { payload: FoundPayload }): VNode {
  const { name, mediaType, blob, line, column } = payload;
  return (
    <li class="card">
      <div class="preview">
        <Preview payload={payload} />
      </div>
      <strong class="mono" title={name}>
        {name}
      </strong>
      <span class="quiet-text">{[mediaType, sizeOf(blob.size)].filter(Boolean).join(' · ')}</span>
      <div class="actions">
        <Button icon="download" onClick={() => download(name, blob)}>
          Extract
        </Button>
        <Button kind="quiet" onClick={() => jump({ file: saved.value.name, line, column })}>
          Line {line}
        </Button>
      </div>
    </li>
  );
}

export function BinaryPanel(): VNode {
  const current = files.value;
  const choice = { path: payloadPath.value.trim(), codec: codec.value };
  const task = useTask(
    (signal) => lanes.convert.run('payloads', current, choice, { signal }),
    [current, choice.path, choice.codec],
    100,
  );
  useRecipe(binaryRecipe(current.document.name, choice, embedded.value));
  const { found = [], count = 0, problems = [] } = task.value ?? {};
  return (
    <>
      <div class="toolbar">
        <FileButton kind="primary" icon="plus" takes="files" onPick={embedFiles}>
          Embed an image or file
        </FileButton>
        <Input
          label="Path"
          value={payloadPath.value}
          placeholder="Payloads of xylem embed"
          onInput={(value) => {
            payloadPath.value = value;
          }}
        />
        {choice.path && (
          <Select
            label="Codec"
            options={['base64', 'hex']}
            value={choice.codec}
            onChange={(value) => {
              codec.value = value;
            }}
          />
        )}
      </div>
      <section class="section">
        <header class="section-head">
          <h2>
            {task.value ? counted(count, 'payload') : 'Looking…'}
            {count > found.length && ` (the first ${found.length} shown)`}
          </h2>
          <Progress task={task} />
        </header>
        <Problems problems={[...task.problems, ...problems]} />
        {task.value && count + problems.length === 0 && (
          <Empty>
            Embed a file to add it to the document with its size and SHA-256. For data in another format, give the path
            of its elements, such as <code>EmbeddedDocumentBinaryObject</code>.
          </Empty>
        )}
        <ul class="cards" aria-label="Payloads">
          {found.map((payload, index) => (
            <Card key={index} payload={payload} />
          ))}
        </ul>
      </section>
    </>
  );
}
