import { XmlError } from '@xylem/base';

const REASONS = new Map([
  ['ENOENT', 'does not exist'],
  ['ENOTDIR', 'does not exist'],
  ['EACCES', 'may not be read: permission denied'],
  ['EPERM', 'may not be read: permission denied'],
  ['EISDIR', 'is a folder, not a file'],
  ['ELOOP', 'is a link that leads back to itself'],
]);

/** Turns what the file system, the network or a stream threw into an error that names the input. */
export function readFailure(cause: unknown, name: string | undefined): XmlError {
  if (cause instanceof XmlError) return cause;
  const { code, message, cause: inner } = Object(cause) as { code?: string; message?: string; cause?: Error };
  const reason = REASONS.get(code ?? '') ?? `could not be read: ${inner?.message ?? message ?? String(cause)}`;
  const diagnostic = {
    code: reason === 'does not exist' ? 'file-not-found' : 'read-failed',
    message: `${name === undefined ? 'The input' : `"${name}"`} ${reason}`,
    file: name,
  };
  return new XmlError('unavailable', diagnostic, { cause });
}
