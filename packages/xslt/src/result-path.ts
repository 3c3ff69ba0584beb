import { lstatSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { displayName, XmlError } from '@xylem/base';
import type { ResultDocument } from './types.js';

/** The path at which to write a result document. Throws unless it is inside `folder`, after resolving links. */
export function resultPath({ url }: Pick<ResultDocument, 'url'>, folder: string): string {
  const path = displayName(url);
  const [real, root] = path === url ? [] : [realPath(path), realPath(resolve(folder))];
  const inside = real && root && relative(root, real);
  if (inside && inside.split(sep)[0] !== '..' && !isAbsolute(inside)) return path;
  throw new XmlError('failure', {
    code: 'result-outside-folder',
    message: `The result document "${path}" is not inside the output folder "${resolve(folder)}"`,
    hint: 'Give it a relative href, or choose an output folder that holds it.',
  });
}

/** Resolves the links in the part of the path that exists. Nothing where a link leads nowhere. */
function realPath(path: string): string | undefined {
  let exists = false;
  try {
    exists = lstatSync(path) !== undefined;
    return realpathSync(path);
  } catch {
    const parent = exists || dirname(path) === path ? undefined : realPath(dirname(path));
    return parent && join(parent, basename(path));
  }
}
