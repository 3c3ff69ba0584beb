import { XmlError } from '@xylem/base';

const REASONS: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is larger than the system allows',
  EROFS: 'the file system is read-only',
  EACCES: 'permission to write the file or its folder was denied',
  EPERM: 'permission to write the file or its folder was denied',
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'a part of its path is not a folder',
  EISDIR: 'it is a folder',
  ELOOP: 'its links go round in a circle',
  ENAMETOOLONG: 'the name is too long',
  EPIPE: 'the reader closed the pipe',
};

/** The error for a failed write to `file`, or to a stream without a name. */
export function writeError(cause: unknown, file?: string): XmlError {
  if (cause instanceof XmlError) return cause;
  const { code, message } = Object(cause) as { code?: string; message?: string };
  const reason = code && Object.hasOwn(REASONS, code) ? REASONS[code] : (message ?? String(cause));
  const what = file === undefined ? 'the output' : `"${file}"`;
  return new XmlError('failure', { code: 'write-failed', message: `Cannot write ${what}: ${reason}` }, { cause });
}
