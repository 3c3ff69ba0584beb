import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { XmlError } from '@xylem/base';
import fc from 'fast-check';
import { root, scratch } from '../../../tools/testing/index.js';

export const seeded = { seed: 8, numRuns: 100 };

export async function failure(action) {
  try {
    await action();
  } catch (error) {
    if (error instanceof XmlError) return { kind: error.kind, ...error.diagnostics[0], all: error.diagnostics };
    throw error;
  }
  throw new Error('Nothing was thrown');
}

export async function all(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

export const joined = async (chunks) => (await all(chunks)).join('');

export async function* pieces(data, size) {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let i = 0; i < bytes.length; i += size) yield bytes.subarray(i, i + size);
}

/** What the workspace's compiler says about the files, which may import this package. */
export function typeErrors(files) {
  const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', lib: ['es2023', 'dom'], types: [] };
  const folder = scratch({
    ...files,
    'package.json': '{"type":"module"}',
    'tsconfig.json': JSON.stringify({ compilerOptions, files: Object.keys(files) }),
    'node_modules/@xylem/.keep': '',
  });
  symlinkSync(join(root, 'packages/serialize'), join(folder, 'node_modules/@xylem/serialize'));
  const run = spawnSync(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), '-p', folder], {
    encoding: 'utf8',
  });
  return run.status === 0 ? '' : run.stdout + run.stderr || 'tsc failed';
}

export const escaped = (text) =>
  text.replace(/[&<>"\r\t\n]/g, (c) =>
    c === '&' ? '&amp;' : c === '<' ? '&lt;' : c === '>' ? '&gt;' : c === '"' ? '&quot;' : `&#${c.charCodeAt(0)};`,
  );

const WORDS = [
  '007',
  '1.50',
  '32.5',
  '-1',
  '1e3',
  '0x1F',
  '9007199254740993',
  'true',
  'True',
  'null',
  'a b',
  ' x ',
  'é😀',
  '<&>"',
  ']]>',
  '',
];

/** Small documents. Few names, so that they repeat. */
export function documents({
  names = ['a', 'b', 'c-d'],
  attributes = ['x', 'y'],
  words = WORDS,
  isMixed = false,
  extras = [],
} = {}) {
  const text = fc.constantFrom(...words).map(escaped);
  const { element } = fc.letrec((tie) => ({
    element: fc
      .tuple(
        fc.constantFrom(...names),
        fc.dictionary(fc.constantFrom(...attributes), text, { maxKeys: 2 }),
        tie('content'),
      )
      .map(
        ([name, pairs, content]) =>
          `<${name}${Object.entries(pairs)
            .map(([key, value]) => ` ${key}="${value}"`)
            .join('')}>${content}</${name}>`,
      ),
    content: fc.oneof(
      { maxDepth: 3 },
      text,
      fc
        .array(isMixed ? fc.oneof(tie('element'), text, fc.constantFrom(' ', '\n ', ...extras)) : tie('element'), {
          maxLength: 4,
        })
        .map((nodes) => nodes.join('')),
    ),
  }));
  return fc.array(element, { minLength: 1, maxLength: 3 }).map((elements) => elements.join(''));
}
