// Downloads. A text file is saved in the encoding that it declares, with the line ends that it came with.
import { type ChangeDesc, MapMode } from '@codemirror/state';
import type { EncodeRequest } from '../shared/api.js';
import { baseName } from '../shared/files.js';
import { problemsOf } from '../shared/problems.js';
import { post } from './server.js';
import { editor, notice, saved, type TextFile } from './state.js';

const DECLARATION = /^(<\?xml\s[^>]*?encoding\s*=\s*["'])([^"']*)/;

export function download(name: string, content: BlobPart): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  link.download = baseName(name);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function encodingOf({ text, storage }: TextFile): { encoding: string; bom: boolean } {
  const { family = 'UTF-8', bom = false } = storage ?? {};
  const declared = DECLARATION.exec(text.slice(0, 1000))?.[2].toUpperCase() ?? family;
  if (declared === family) return { encoding: family, bom };
  if (!/^UTF-?(16|32)$/.test(declared)) return { encoding: declared, bom: false };
  const width = declared.slice(-2);
  return family.includes(width) ? { encoding: family, bom } : { encoding: `UTF-${width}LE`, bom: true };
}

function withLineEnds({ text, storage }: TextFile, changes?: ChangeDesc): string {
  if (!storage) return text;
  const others = new Map(
    storage.otherLineEnds.map(([offset, lineEnd]) => [
      changes ? changes.mapPos(offset, 1, MapMode.TrackAfter) : offset,
      lineEnd,
    ]),
  );
  return text.replace(/\n/g, (_, offset: number) => others.get(offset) ?? storage.lineEnd);
}

export async function saveText(file: TextFile, changes?: ChangeDesc): Promise<void> {
  const request: EncodeRequest = { name: file.name, text: withLineEnds(file, changes), ...encodingOf(file) };
  if (request.encoding === 'UTF-8') download(file.name, (request.bom ? '\ufeff' : '') + request.text);
  else download(file.name, await (await post('encode', request)).blob());
}

function saveAsUtf8(): Promise<void> {
  const match = DECLARATION.exec(editor.settle());
  if (match) editor.apply([{ from: match[1].length, to: match[0].length, insert: 'UTF-8' }], match[1].length);
  const { storage } = saved.value;
  saved.value = { ...saved.value, storage: storage && { ...storage, family: 'UTF-8', bom: false } };
  return saveDocument();
}

export async function saveDocument(): Promise<void> {
  const before = saved.value;
  const file = { ...before, text: editor.settle() };
  notice.value = undefined;
  try {
    await saveText(file, editor.changes);
    if (saved.value === before) saved.value = file;
  } catch (error) {
    notice.value = { problems: problemsOf(error), action: { label: 'Declare UTF-8 and download', run: saveAsUtf8 } };
  }
}
