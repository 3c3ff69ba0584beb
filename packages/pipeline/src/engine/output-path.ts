import type { XmlError } from '@xylem/base';
import { failure } from '../errors.js';

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const UNFIT = process.platform === 'win32' ? /[\0-\x1f\\<>:"|?*]|[. ](\/|$)/ : /[\0-\x1f\\]/;

export function outsideFolder(path: string): XmlError {
  return failure('output-outside-folder', `The output ${JSON.stringify(path)} is not inside the output folder`);
}

/** The path without empty and `.` parts. Throws unless it names a file below the folder that it starts at. */
export function checkOutputPath(path: string): string {
  const parts = path.split('/').filter((part) => part !== '' && part !== '.');
  if (/^(\/|[a-z]:\/)/i.test(path) || parts.includes('..')) throw outsideFolder(path);
  if (parts.length === 0 || path.endsWith('/') || UNFIT.test(parts.join('/'))) {
    throw failure('bad-output-name', `${JSON.stringify(path)} cannot be the name of a file`);
  }
  return parts.join('/');
}
