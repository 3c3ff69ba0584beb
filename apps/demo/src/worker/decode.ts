import { decodeXml, readBytes } from '@xylem/io';
import { failure } from '../shared/problems.js';
import type { Workspace } from './workspace.js';

/** How a file was stored, so that it can be saved in the same way. */
export interface Storage {
  /** What its first bytes tell: UTF-8 stands for every encoding that extends ASCII. */
  family: string;
  bom: boolean;
  /** The first in the file. */
  lineEnd: string;
  /** Those that differ from it, by their offset in the text with line feeds. */
  otherLineEnds: [offset: number, lineEnd: string][];
}

const SIGNATURES: [start: RegExp, family: string, bom: boolean][] = [
  [/^0,0,254,255/, 'UTF-32BE', true],
  [/^255,254,0,0/, 'UTF-32LE', true],
  [/^254,255/, 'UTF-16BE', true],
  [/^255,254/, 'UTF-16LE', true],
  [/^239,187,191/, 'UTF-8', true],
  [/^0,0,0,/, 'UTF-32BE', false],
  [/^\d+,0,0,0/, 'UTF-32LE', false],
  [/^0,/, 'UTF-16BE', false],
  [/^\d+,0,/, 'UTF-16LE', false],
];
const MAX_SIZE = 200 * 2 ** 20;

/** The text with line feeds, as the editor holds it. */
export async function decode(_: Workspace, file: File): Promise<{ text: string; storage: Storage }> {
  if (file.size > MAX_SIZE) {
    throw failure('too-large', `"${file.name}" is too large for an editor`, 'The command line takes any size.');
  }
  const options = { baseUrl: file.name };
  const bytes = await readBytes(file.stream(), options);
  const text = decodeXml(bytes, options);
  const [, family = 'UTF-8', bom = false] = SIGNATURES.find(([start]) => start.test(bytes.slice(0, 4).join())) ?? [];
  const storage: Storage = { family, bom, lineEnd: /\r\n?|\n/.exec(text)?.[0] ?? '\n', otherLineEnds: [] };
  let dropped = 0;
  const normalized = text.replace(/\r\n?|\n/g, (lineEnd: string, offset: number) => {
    if (lineEnd !== storage.lineEnd) storage.otherLineEnds.push([offset - dropped, lineEnd]);
    dropped += lineEnd.length - 1;
    return '\n';
  });
  return { text: normalized, storage };
}
