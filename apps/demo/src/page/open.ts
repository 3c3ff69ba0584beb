// Bringing files into the workbench.
import { batch, type Signal } from '@preact/signals';
import { baseName, type NamedText } from '../shared/files.js';
import { failure } from '../shared/problems.js';
import type { Sample } from '../shared/samples.js';
import type { Files } from '../worker/main.js';
import { lanes } from './lane.js';
import { post } from './server.js';
import * as state from './state.js';
import { editor, type SideFile, type TextFile } from './state.js';

const NO_FILES: Files = { document: { name: '', text: '' }, others: [], schemas: [] };

const STARTER: SideFile = {
  name: 'copy.xsl',
  isUsed: true,
  origin: 'sample',
  text: `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output indent="yes"/>
  <!-- Copies whatever no template of yours matches. -->
  <xsl:mode on-no-match="shallow-copy"/>
</xsl:stylesheet>
`,
};

async function read(file: File): Promise<TextFile> {
  const name = (file.webkitRelativePath || file.name).replace(/\.gz$/i, '');
  return { name, ...(await lanes.files.run('decode', NO_FILES, file)) };
}

/** Asks, if that would lose the user's changes to the document or to files of these names. */
function mayReplace(isDocument: boolean, incoming: readonly NamedText[]): boolean {
  const lost = [...state.schemas.value, ...state.stylesheets.value]
    .filter((file) => file.origin === 'edited' && incoming.some(({ name }) => name === file.name))
    .map((file) => file.name);
  if (isDocument && state.isModified.value) lost.unshift(state.saved.value.name);
  return lost.length === 0 || confirm(`Discard your changes to ${lost.join(' and ')}?`);
}

/** The files of the last sample go. The user's own stay, and stay in use unless others come. */
function withSamples(old: SideFile[], incoming: SideFile[]): SideFile[] {
  const kept = old.filter((file) => file.origin !== 'sample' && !incoming.some(({ name }) => name === file.name));
  return [...incoming, ...kept.map((file) => (incoming.length > 0 ? { ...file, isUsed: false } : file))];
}

function show(file: TextFile, sample?: Sample, schemas: SideFile[] = [], stylesheets: SideFile[] = []): void {
  batch(() => {
    state.sample.value = sample;
    state.schemas.value = withSamples(state.schemas.value, schemas);
    const own = withSamples(state.stylesheets.value, stylesheets);
    state.stylesheets.value = own.some(({ isUsed }) => isUsed) ? own : withSamples(own, [STARTER]);
    if (state.stylesheets.value.some(({ isUsed, origin }) => isUsed && origin === 'sample')) {
      state.approved.value = state.stylesheets.value;
      state.params.value = [];
    }
    state.expression.value = sample?.queries[0] ?? '/*/*';
    state.payloadPath.value = sample?.payloadPath ?? '';
    state.records.value = '';
    state.opened.value = state.embedded.value = undefined;
    if (sample) state.panel.value = sample.panel;
    editor.load(file.text);
    state.saved.value = { ...file, text: editor.text.value };
  });
}

export function openText(file: TextFile): void {
  if (mayReplace(true, [])) show(file);
}

export async function openDocument(file: File): Promise<void> {
  openText(await read(file));
}

/** Repeats the orders, with new numbers. */
function enlarged(text: string, size: number): string {
  const [start, end] = [text.indexOf('  <order '), text.lastIndexOf('</')];
  let number = 1000;
  const orders = text.slice(start, end).repeat(Math.ceil(size / (end - start)));
  return text.slice(0, start) + orders.replace(/ id="o\d+"/g, () => ` id="o${++number}"`) + text.slice(end);
}

export async function openSample(sample: Sample): Promise<void> {
  const examples: NamedText[] = await (await post('samples')).json();
  const textOf = (name: string): string => examples.find((file) => file.name === name)?.text.replaceAll('\r', '') ?? '';
  const sideFiles = (names: string[], isUsed: boolean): SideFile[] =>
    names.map((name) => ({ name, text: textOf(name), isUsed, origin: 'sample' }));
  const schemas = [...sideFiles(sample.schemas, true), ...sideFiles(sample.spares ?? [], false)];
  const stylesheets = sideFiles(sample.stylesheet ? [sample.stylesheet] : [], true);
  if (!mayReplace(true, [...schemas, ...stylesheets])) return;
  const [name, text] = [sample.document, textOf(sample.document)];
  const file = sample.size ? { name: 'orders-large.xml', text: enlarged(text, sample.size) } : { name, text };
  show(file, sample, schemas, stylesheets);
}

function mentions({ text }: NamedText, name: string): boolean {
  const spellings = [baseName(name), encodeURIComponent(baseName(name))];
  return spellings.some((own) => [`"${own}"`, `'${own}'`, `/${own}"`, `/${own}'`].some((form) => text.includes(form)));
}

/** Puts into use those that are no part of another. The sample's make way, as do all for a new stylesheet. */
export function addTexts(list: Signal<SideFile[]>, incoming: TextFile[], isExclusive = false): void {
  if (!mayReplace(false, incoming)) return;
  const isStylesheet = list === state.stylesheets;
  const others = list.value.filter((file) => !incoming.some(({ name }) => name === file.name));
  const all = [...incoming, ...others.filter((file) => file.origin !== 'sample')];
  const candidates = incoming.filter(({ name }) => (isStylesheet ? /\.xslt?$/i : /\.(xsd|dtd|sch)$/i).test(name));
  const isPart = ({ name }: NamedText, among: NamedText[]): boolean =>
    among.some((other) => other.name !== name && mentions(other, name));
  let mains = candidates.filter((file) => !isPart(file, all));
  // Files that include each other in a circle have no top.
  if (mains.length === 0 && !candidates.some((file) => isPart(file, others))) mains = candidates.slice(0, 1);
  if (isStylesheet) mains = mains.slice(0, 1);
  const staysUsed = (file: SideFile): boolean =>
    mains.length === 0 || !(isExclusive || isStylesheet || file.origin === 'sample' || isPart(file, mains));
  const wasUsed = (name: string): boolean => list.value.some((file) => file.name === name && file.isUsed);
  list.value = [
    ...others.map((file) => ({ ...file, isUsed: file.isUsed && staysUsed(file) })),
    ...incoming.map(
      (file): SideFile => ({
        ...file,
        isUsed: mains.includes(file) || (mains.length === 0 && wasUsed(file.name)),
        origin: 'user',
      }),
    ),
  ];
}

export async function addFiles(list: Signal<SideFile[]>, picked: File[]): Promise<void> {
  addTexts(list, await Promise.all(picked.map(read)));
}

export async function embedFiles(picked: File[]): Promise<void> {
  for (const file of picked) {
    const text = editor.settle();
    const splice = await lanes.files.run('embed', state.files.value, file);
    if (editor.settle() !== text) throw failure('changed', `The document changed while "${file.name}" was embedded`);
    editor.apply([splice], splice.from + splice.insert.indexOf('<'));
    state.payloadPath.value = '';
    state.embedded.value = file.name;
  }
}

export const SCHEMA_FILE = /\.(xsd|dtd|sch|ent|mod)$/i;

/** Sends each file where its extension says. */
export async function openDropped(dropped: File[]): Promise<void> {
  const rest = new Set(dropped);
  const take = (pattern: RegExp): File[] => dropped.filter((file) => pattern.test(file.name) && rest.delete(file));
  const [schemas, stylesheets] = [take(SCHEMA_FILE), take(/\.xslt?$/i)];
  const [databases, binaries] = [take(/\.(db3?|sqlite3?)$/i), take(/\.(png|jpe?g|gif|webp|avif|pdf)$/i)];
  if (rest.size > 1 || databases.length > 1) {
    throw failure('several-documents', 'The workbench holds one document', 'Drop one, with its schemas if you like.');
  }
  for (const file of rest) await openDocument(file);
  if (stylesheets.length > 0) await addFiles(state.stylesheets, stylesheets);
  if (schemas.length > 0) await addFiles(state.schemas, schemas);
  if (databases.length > 0) state.database.value = databases[0];
  await embedFiles(binaries);
  const homes = [
    [schemas, 'Validate'],
    [stylesheets, 'Transform'],
    [binaries, 'Binary'],
    [databases, 'Database'],
  ] as const;
  state.panel.value = homes.find(([files]) => files.length > 0)?.[1] ?? state.panel.value;
}
