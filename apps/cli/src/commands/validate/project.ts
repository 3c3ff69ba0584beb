import type { BatchFile, BatchOptions, FileSettings } from '@xylem/validate/node';
import { usageError } from '../../shell/index.js';

/** The files and options of a bare `xylem validate`. What the flags say overrides what the project file does. */
export async function fromProject(
  config: string | undefined,
  flags: BatchOptions,
): Promise<[BatchFile[], BatchOptions]> {
  if (flags.schemas) throw usageError('Name the documents that --schema is for');
  const { findProject, loadProject, planValidation } = await import('@xylem/pipeline');
  const path = config ?? findProject();
  if (path === undefined) {
    throw usageError(
      'No input is named, and there is no xylem.yaml in this folder or above it',
      'Name the documents to check.',
    );
  }
  const { catalogs, allowRead, allowNet, limits, jobs, rules, params, ...rest } = flags;
  const { files, options } = await planValidation(await loadProject(path, { catalogs, allowRead, allowNet, limits }));
  const given: FileSettings = Object.fromEntries(Object.entries(rest).filter(([, value]) => value));
  const overridden = new Map<FileSettings | undefined, FileSettings>();
  for (const file of files) {
    const own = file.settings;
    file.settings = overridden.get(own) ?? {
      ...(!given.wellFormed && own),
      ...given,
      ...(rules && { rules: { ...own?.rules, ...rules } }),
      ...(params && { params: { ...own?.params, ...params } }),
    };
    overridden.set(own, file.settings);
  }
  return [files, { ...options, jobs }];
}
