import { isQName } from '@xylem/base';
import { cannotWrite, checkLiteral, type Repertoire } from './escape.js';

export interface DeclarationOptions {
  version?: '1.0' | '1.1';
  standalone?: boolean;
}

export interface DoctypeOptions {
  publicId?: string;
  systemId?: string;
  /** The text between the brackets. */
  internalSubset?: string;
}

export function declarationMarkup(encoding: string, { version = '1.0', standalone }: DeclarationOptions): string {
  if (version !== '1.0' && version !== '1.1') throw cannotWrite('bad-option', 'The XML version must be 1.0 or 1.1');
  const rest = standalone === undefined ? '' : ` standalone="${standalone ? 'yes' : 'no'}"`;
  return `<?xml version="${version}" encoding="${encoding}"${rest}?>`;
}

/** Checks all but the grammar of the internal subset. */
export function doctypeMarkup(name: string, options: DoctypeOptions, repertoire?: Repertoire): string {
  const { publicId, systemId, internalSubset } = options;
  if (!isQName(name)) throw cannotWrite('bad-name', `${JSON.stringify(name)} is not a valid XML name`);
  let markup = `<!DOCTYPE ${name}`;
  if (publicId !== undefined) {
    if (!/^[-'()+,./:=?;!*#@$_%\r\n a-zA-Z0-9]*$/.test(publicId)) {
      throw cannotWrite('bad-doctype', `The public identifier ${JSON.stringify(publicId)} has an illegal character`);
    }
    if (systemId === undefined) throw cannotWrite('bad-doctype', 'A public identifier needs a system identifier');
    markup += ` PUBLIC "${publicId}"`;
  } else if (systemId !== undefined) {
    markup += ' SYSTEM';
  }
  if (systemId !== undefined) {
    const quote = systemId.includes('"') ? "'" : '"';
    if (systemId.includes(quote)) throw cannotWrite('bad-doctype', 'A system identifier cannot have both quotes');
    markup += ` ${quote}${systemId}${quote}`;
  }
  return checkLiteral(`${markup}${internalSubset ? ` [${internalSubset}]` : ''}>`, 'a DOCTYPE', repertoire);
}
