import { resolve } from 'node:path';
import { displayName } from '@xylem/base';
import { expandInputs, locate, relativeName, type TrustOptions } from '@xylem/validate/inputs';
import type { BatchFile, FileSettings } from '@xylem/validate/node';
import { failure } from '../errors.js';
import { errorAt, listOf, type Project, settingsOf } from './project.js';

/** What `validateFiles` of `@xylem/validate/node` takes. */
export interface ValidationPlan {
  files: BatchFile[];
  options: Pick<TrustOptions, 'catalogs' | 'allowRead' | 'allowNet'> & Pick<FileSettings, 'limits'>;
}

/**
 * The files that a project's `validate` rules name. One that several rules match must satisfy the schemas of all. With
 * `only`, the plan has just those files, and one that no rule matches has no `settings`.
 */
export async function planValidation(project: Project, only?: readonly BatchFile[]): Promise<ValidationPlan> {
  const { folder, definition } = project;
  const { validate: rules = [], allowNet, limits } = definition;
  if (rules.length === 0 && !only) {
    const hint = 'Add a "validate" list of files and their schemas, or name the files on the command line.';
    throw failure('no-input', 'The project does not say what to validate', { file: project.file, hint });
  }
  const files = new Map<string, BatchFile>();
  for (const [i, { files: patterns, ...checks }] of rules.entries()) {
    const inputs = await expandInputs(listOf(patterns), { cwd: folder }).catch((error) =>
      only && error.code === 'no-input' ? [] : Promise.reject(errorAt(project, ['validate', i, 'files'], error)),
    );
    const schemas = listOf(checks.schemas).map((schema) => locate(schema, folder).href);
    const own: FileSettings = { ...settingsOf(checks), schemas };
    // Files that are validated alike share their settings.
    const combined = new Map<FileSettings | undefined, FileSettings>();
    for (const { name, url } of inputs) {
      const earlier = files.get(url.href)?.settings;
      const settings = combined.get(earlier) ?? (earlier ? combine(earlier, own) : own);
      combined.set(earlier, settings);
      files.set(url.href, { name: url.protocol === 'file:' ? relativeName(displayName(url)) : name, url, settings });
    }
  }
  const catalogs = listOf(definition.catalogs).map((name) => locate(name, folder).href);
  const allowRead = ['.', ...listOf(definition.allowRead)].map((name) => resolve(folder, name));
  const planned = only?.map((file) => ({ ...file, settings: files.get(file.url.href)?.settings }));
  return { files: planned ?? [...files.values()], options: { catalogs, allowRead, allowNet, limits } };
}

function combine(first: FileSettings, second: FileSettings): FileSettings {
  const schemas = [...(first.schemas ?? []), ...(second.schemas ?? [])];
  const both = { ...first, ...second, schemas, rules: { ...first.rules, ...second.rules } };
  // Any other check includes that of well-formedness.
  return { ...both, wellFormed: both.wellFormed && schemas.length === 0 && !both.doctype };
}
