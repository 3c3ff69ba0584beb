import { findProject, type ProjectOverrides } from '@xylem/pipeline';
import { type ReadingFlags, usageError } from '../../shell/index.js';

export function projectPath(config: string | undefined): string {
  const path = config ?? findProject();
  if (path) return path;
  throw usageError('There is no xylem.yaml in this folder or above it', 'Name a project file with --config.');
}

export function overridesOf({ catalog, allowRead, allowNet, encoding, limit }: ReadingFlags): ProjectOverrides {
  return { catalogs: catalog, allowRead, allowNet, encoding, limits: limit };
}
