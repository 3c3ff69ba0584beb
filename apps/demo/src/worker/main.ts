// The Web Worker. A job's result depends only on the workspace and its input, so a worker can be ended at any time.
import type { NamedText } from '../shared/files.js';
import { problemsOf } from '../shared/problems.js';
import { embed, payloads } from './binary.js';
import { json, table, tableFile, tableRows, types } from './convert.js';
import { decode } from './decode.js';
import { edit } from './edit.js';
import { query } from './query.js';
import { stylesheetParams } from './stylesheet.js';
import { element, outline, rows } from './tree.js';
import { check, infer } from './validate.js';
import { Workspace } from './workspace.js';

const jobs = {
  ...{ decode, outline, rows, element, edit, check, infer, query, stylesheetParams },
  ...{ json, types, table, tableRows, tableFile, payloads, embed },
};
export type Jobs = typeof jobs;

export interface Files {
  document: NamedText;
  /** All that a document or a schema may refer to. */
  others: NamedText[];
  /** The names of those to validate against. */
  schemas: string[];
}

export interface JobMessage {
  job: keyof Jobs;
  input: unknown;
  /** Left out while they stay the same. */
  files?: Files;
}

let workspace: Workspace;

addEventListener('message', async ({ data }: MessageEvent<JobMessage>) => {
  if (data.files) workspace = new Workspace(data.files, workspace);
  try {
    postMessage({ value: await jobs[data.job](workspace, data.input as never) });
  } catch (error) {
    postMessage({ problems: workspace.locate(problemsOf(error)) });
  }
});
