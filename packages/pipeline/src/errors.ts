import { type Diagnostic, XmlError } from '@xylem/base';

export function failure(code: string, message: string, rest: Partial<Diagnostic> = {}): XmlError {
  return new XmlError('failure', { code, message, ...rest });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A user's step, or the file system, may throw anything. */
export function toXmlError(error: unknown): XmlError {
  if (error instanceof XmlError) return error;
  const code = error instanceof Error && 'syscall' in error ? 'system-error' : 'step-failed';
  return new XmlError('failure', { code, message: messageOf(error) }, { cause: error });
}

export const blamesDocument = ({ kind }: XmlError): boolean => kind !== 'failure' && kind !== 'unavailable';

export function writeFailure(cause: unknown, path: string): XmlError {
  if (cause instanceof XmlError) return cause;
  const reason = messageOf(cause).replace(/^E[A-Z]+: ([^,]*),.*/s, '$1');
  return new XmlError('failure', { code: 'write-failed', message: `Cannot write "${path}": ${reason}` }, { cause });
}
