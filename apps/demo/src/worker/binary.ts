import { parseXml } from '@xylem/dom';
import { type Codec, embedPayloads, extractPayloads } from '@xylem/serialize/payloads';
import { type Problem, problemsOf } from '../shared/problems.js';
import { blobOf } from './convert.js';
import { type Splice, Splicer } from './splices.js';
import type { Workspace } from './workspace.js';

export interface PayloadChoice {
  /** Empty for the format of `xylem embed`. */
  path: string;
  codec: Codec;
}

export interface FoundPayload {
  name: string;
  mediaType: string | undefined;
  line: number | undefined;
  column: number | undefined;
  blob: Blob;
  /** The start of it, if it is text. */
  text: string | undefined;
}

export interface FoundPayloads {
  found: FoundPayload[];
  count: number;
  problems: Problem[];
}

const MAX_LISTED = 100;

function startOf(bytes: Uint8Array): string | undefined {
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes.subarray(0, 600), { stream: true });
    return text.includes('\0') ? undefined : text;
  } catch {
    return undefined;
  }
}

/** Those before a damaged one are still given. */
export async function payloads(workspace: Workspace, { path, codec }: PayloadChoice): Promise<FoundPayloads> {
  const result: FoundPayloads = { found: [], count: 0, problems: [] };
  try {
    const choice = path ? { path, codec } : {};
    for await (const payload of extractPayloads(workspace.text, { ...workspace.options, ...choice })) {
      const { name, mediaType, line, column } = payload;
      const bytes = await payload.bytes();
      if (result.count++ >= MAX_LISTED) continue;
      result.found.push({ name, mediaType, line, column, blob: new Blob([bytes as BlobPart]), text: startOf(bytes) });
    }
  } catch (error) {
    result.problems = workspace.locate(problemsOf(error));
  }
  return result;
}

/** Adds a payload at the end of the root element. */
export async function embed({ model }: Workspace, file: File): Promise<Splice> {
  const parcel = await blobOf(embedPayloads([{ name: file.name, data: file }]));
  const markup = parseXml(await parcel.text()).documentElement?.firstElementChild?.outerXml ?? '';
  return new Splicer(model, 0).append((margin) => markup.replace(/\n {2}(?= *<)/g, margin || '\n'));
}
