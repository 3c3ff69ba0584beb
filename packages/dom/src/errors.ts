import { XmlError } from '@xylem/base';

type DomErrorName =
  | 'HierarchyRequestError'
  | 'IndexSizeError'
  | 'InUseAttributeError'
  | 'InvalidCharacterError'
  | 'InvalidStateError'
  | 'NamespaceError'
  | 'NoModificationAllowedError'
  | 'NotFoundError'
  | 'SyntaxError'
  | 'NotSupportedError'
  | 'TypeError';

/** An `XmlError` whose `name` and `code` are those of the standard's exception. */
export function domError(name: DomErrorName, message: string, hint?: string): XmlError {
  const error = new XmlError('failure', { code: name, message, ...(hint && { hint }) });
  error.name = name;
  return error;
}
