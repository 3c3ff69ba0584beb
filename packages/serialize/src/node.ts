import { displayName } from '@xylem/base';
import { writeFileAtomic } from '@xylem/io/node';
import { type JsonOptions, toJson, toModule } from './json/stringify.js';

export { type ExtractedFile, type ExtractFilesOptions, extractFiles, filePayload } from './payloads/files.js';

/** Saves a value as an ES module if the file's name ends in `.js` or `.mjs`, else as JSON. It appears whole or not at all. */
export async function saveObject(value: unknown, target: string | URL, options: JsonOptions = {}): Promise<void> {
  const isModule = /\.m?js$/i.test(displayName(target));
  await writeFileAtomic(target, isModule ? toModule(value, options) : `${toJson(value, options)}\n`);
}
