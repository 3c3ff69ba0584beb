import { readFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { displayName, resolveUrl } from '@xylem/base';
import { parse } from '@xylem/io';
import { expandInputs, locate } from '@xylem/validate/inputs';
import { pipelineOf } from '../engine/graph.js';
import type { PackedItem } from '../engine/task.js';
import { failure } from '../errors.js';
import { isInside } from '../paths.js';
import { errorAt, listOf, type Project } from '../project/project.js';

export interface Input {
  path: string;
  item: PackedItem & { file: string };
}

export function outputFolderOf(project: Project, pipeline: string): string {
  return resolve(project.folder, pipelineOf(project, pipeline).outDir ?? 'out');
}

export async function listInputs(project: Project, pipeline: string): Promise<Input[]> {
  const { input } = pipelineOf(project, pipeline);
  if (input === undefined) return [];
  const outputs = outputFolderOf(project, pipeline);
  try {
    const inputs: Input[] = [];
    for (const { name, url, subpath, source } of await expandInputs(listOf(input), { cwd: project.folder })) {
      if (source || url.protocol !== 'file:') throw failure('bad-project', `The input ${name} is not a local file`);
      const path = displayName(url);
      // A pattern that starts above the output folder does not mean the pipeline's own outputs.
      if (isInside(path, outputs) && !isInside(resolve(path.slice(0, -subpath.length)), outputs)) continue;
      const { dir, name: stem, ext } = posix.parse(subpath.replace(/\.gz$/i, ''));
      inputs.push({
        path,
        item: { file: name, dir, name: stem, extension: ext.slice(1), variables: {}, origin: 'input' },
      });
    }
    if (inputs.length === 0) throw failure('no-input', 'Only files in the output folder match the input');
    return inputs;
  } catch (error) {
    throw errorAt(project, ['pipelines', pipeline, 'input'], error);
  }
}

/** The paths of the catalogs in force, with those that they chain or delegate to. */
export function listCatalogs({ folder, definition }: Project): string[] {
  const own = listOf(definition.catalogs).map((name) => locate(name, folder));
  const inherited = (process.env.XML_CATALOG_FILES?.match(/\S+/g) ?? []).map((name) => locate(name));
  const urls = new Set((own.length > 0 ? own : inherited).map(({ href }) => href));
  for (const url of urls) {
    if (!url.startsWith('file:')) continue;
    const bases = [url];
    try {
      parse(readFileSync(new URL(url)), {
        startElement(tag) {
          const value = (name: string): string | undefined => {
            for (let i = 0; i < tag.attributeCount; i++) {
              if (tag.attributeName(i).qualifiedName === name) return tag.attributeValue(i);
            }
            return undefined;
          };
          const base = resolveUrl(value('xml:base') ?? '', bases.at(-1));
          const chained = value('catalog');
          bases.push(base);
          if (chained) urls.add(resolveUrl(chained, base));
        },
        endElement: () => bases.pop(),
      });
    } catch {
      // The resolver says what is wrong with it, if it is ever needed.
    }
  }
  return [...urls].filter((url) => url.startsWith('file:')).map((url) => displayName(url));
}
