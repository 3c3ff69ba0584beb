// What the panels share.
import { computed, signal } from '@preact/signals';
import type { NamedText } from '../shared/files.js';
import { type Problem, problemsOf, type Span } from '../shared/problems.js';
import type { PanelName, Sample } from '../shared/samples.js';
import type { Storage } from '../worker/decode.js';
import type { Files } from '../worker/main.js';
import { DocumentEditor } from './editor.js';
import type { Recipe } from './recipes.js';

export interface TextFile extends NamedText {
  storage?: Storage;
}

/** A schema or a stylesheet, or a file that one refers to. */
export interface SideFile extends TextFile {
  isUsed: boolean;
  origin: 'sample' | 'user' | 'edited';
}

export const editor = new DocumentEditor();
/** The document as it was last opened or downloaded. */
export const saved = signal<TextFile>({ name: '', text: '' });
export const sample = signal<Sample | undefined>(undefined);
export const panel = signal<PanelName>('Tree');
export const recipe = signal<Recipe | undefined>(undefined);

export const schemas = signal<SideFile[]>([]);
export const stylesheets = signal<SideFile[]>([]);
/** A stylesheet is a program, so only those of a sample run before the user says so. */
export const approved = signal<SideFile[] | undefined>(undefined);
export const params = signal<[name: string, value: string][]>([]);
export const expression = signal('');
export const payloadPath = signal('');
/** The name of the file that was embedded last. */
export const embedded = signal<string | undefined>(undefined);
export const records = signal('');
export const database = signal<File | undefined>(undefined);

/** The schema or stylesheet that is open in its panel, and a place in it to show. */
export const opened = signal<{ name: string; span?: Span } | undefined>(undefined);
export const notice = signal<{ problems: Problem[]; action?: { label: string; run(): void } } | undefined>(undefined);

const documentName = computed(() => saved.value.name);

export const files = computed<Files>(() => ({
  document: { name: documentName.value, text: editor.text.value },
  others: schemas.value.map(({ name, text }) => ({ name, text })),
  schemas: schemas.value.filter((file) => file.isUsed).map((file) => file.name),
}));

export const xsds = computed(() => files.value.schemas.filter((name) => /\.xsd$/i.test(name)));
export const isModified = computed(() => editor.isTyping.value || editor.text.value !== saved.value.text);

export const hasUnsavedWork = (): boolean =>
  isModified.value || [...schemas.value, ...stylesheets.value].some((file) => file.origin === 'edited');

/** Runs what the user asked for, and tells them if it fails. */
export async function attempt(action: () => unknown): Promise<void> {
  notice.value = undefined;
  try {
    await action();
  } catch (error) {
    notice.value = { problems: problemsOf(error) };
  }
}
