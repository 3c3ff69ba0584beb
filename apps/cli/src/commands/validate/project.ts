import type { BatchFile, BatchOptions, FileSettings } from '@xylem/validate/node';

export type Batch = [BatchFile[], BatchOptions];

/**
 * What a project file's rules say to check, or how to check the `named` files. What the flags say overrides it. A
 * project that was found, not chosen, has no effect unless it has a rule for one of the named files.
 */
export async function fromProject(
  path: string,
  flags: BatchOptions,
  named?: { files: BatchFile[]; isChosen: boolean },
): Promise<Batch> {
  const { loadProject, planValidation } = await import('@xylem/pipeline');
  const { catalogs, allowRead, allowNet, limits, jobs, rules, params, ...rest } = flags;
  const project = await loadProject(path, { catalogs, allowRead, allowNet, limits });
  const { files, options } = await planValidation(project, named?.files);
  if (named && !named.isChosen && !files.some(({ settings }) => settings)) return [named.files, flags];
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
