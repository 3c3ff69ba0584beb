import { isNCName } from '@xylem/base';
import { collapseWhiteSpace, QName } from '@xylem/datatypes';
import type { Context } from '../../../model/context.js';

/** The name of a decimal format or a calendar: `Q{uri}local`, `prefix:local`, or `local` in no namespace. */
export function resolveEQName(context: Context, text: string): QName | undefined {
  const name = collapseWhiteSpace(text);
  const braced = /^Q\{([^{}]*)\}(.*)$/.exec(name);
  if (braced) return isNCName(braced[2]) ? new QName(collapseWhiteSpace(braced[1]), braced[2]) : undefined;
  return isNCName(name) ? new QName('', name) : QName.parse(name, context.staticContext);
}
