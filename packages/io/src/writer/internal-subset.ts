import { XmlError } from '@xylem/base';
import { parse } from '../parser/index.js';
import { cannotWrite } from './escape.js';

/** Reads a DOCTYPE back, to be sure that its internal subset is well-formed and does not end early. */
export function checkInternalSubset(markup: string, subset: string, version = '1.0'): void {
  let found: string | undefined;
  try {
    const doctype = ({ internalSubset }: { internalSubset?: string }): void => {
      found = internalSubset;
    };
    parse(`<?xml version="${version}"?>${markup}<_/>`, { doctype }, { entities: 'keep' });
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    throw cannotWrite('bad-doctype', `The internal subset is malformed: ${error.diagnostics[0].message}`);
  }
  const lines = (text = ''): string => text.replace(/\r\n?/g, '\n');
  if (lines(found) !== lines(subset)) throw cannotWrite('bad-doctype', 'The internal subset has a stray "]"');
}
