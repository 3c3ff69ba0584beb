// XML 1.0 appendix F: finding the encoding from the first bytes.
import { canonicalEncoding, createDecoder } from './decoders.js';

/** Why bytes cannot be read as text. */
export interface EncodingFault {
  code: string;
  message: string;
  hint?: string;
}

export interface Sniffed {
  /** Canonical, with the byte order for UTF-16 and UTF-32. */
  encoding: string;
  /** As messages and sinks should name it. */
  label: string;
  bomLength: number;
  /** The XML or text declaration, not yet checked; '' without one. */
  declaration: string;
  fault?: EncodingFault;
}

const SIGNATURES: readonly (readonly [bytes: readonly number[], encoding: string, isBom: boolean])[] = [
  [[0xef, 0xbb, 0xbf], 'utf-8', true],
  [[0xff, 0xfe, 0, 0], 'utf-32le', true],
  [[0, 0, 0xfe, 0xff], 'utf-32be', true],
  [[0xff, 0xfe], 'utf-16le', true],
  [[0xfe, 0xff], 'utf-16be', true],
  [[0x3c, 0, 0, 0], 'utf-32le', false],
  [[0, 0, 0, 0x3c], 'utf-32be', false],
  [[0x3c, 0], 'utf-16le', false],
  [[0, 0x3c], 'utf-16be', false],
];

/** No real declaration is longer; this only bounds the wait for its end. */
const MAX_DECLARATION = 4096;

/** The encoding that a byte order mark names, and the mark's length. */
export function readBom(head: Uint8Array): { encoding: string; length: number } | undefined {
  const found = findSignature(head);
  return found?.[2] ? { encoding: found[1], length: found[0].length } : undefined;
}

function findSignature(head: Uint8Array): (typeof SIGNATURES)[number] | undefined {
  return SIGNATURES.find(([bytes]) => bytes.every((byte, i) => head[i] === byte));
}

/** The ASCII text up to the first ">". */
function readOpening(head: Uint8Array, start: number, encoding: string | undefined): string {
  const width = encoding?.startsWith('utf-16') ? 2 : encoding?.startsWith('utf-32') ? 4 : 1;
  const low = encoding?.endsWith('be') ? width - 1 : 0;
  let text = '';
  for (let i = start; i + width <= head.length && text.length < MAX_DECLARATION; i += width) {
    text += String.fromCharCode(head[i + low]);
    if (head[i + low] === 0x3e || (text.length <= 5 && !'<?xml'.startsWith(text))) break;
  }
  return text;
}

/**
 * A byte order mark decides; then `chosen`, the caller's option; then the declaration. Returns nothing while more
 * bytes are needed.
 */
export function sniff(head: Uint8Array, final: boolean, chosen: string | undefined): Sniffed | undefined {
  if (head.length < 4 && !final) return undefined;
  const signature = findSignature(head);
  const marked = signature?.[1];
  const bomLength = signature?.[2] ? signature[0].length : 0;
  const opening = readOpening(head, bomLength, marked);
  const isDeclaration = /^<\?xml[ \t\r\n]/.test(opening);
  const unfinished = isDeclaration ? !opening.endsWith('>') : '<?xml'.startsWith(opening);
  if (unfinished && !final && opening.length < MAX_DECLARATION) return undefined;

  const declaration = isDeclaration ? opening : '';
  const declared = /\sencoding\s*=\s*(["'])([A-Za-z][\w.-]*)\1/.exec(declaration)?.[2];
  const label = chosen ?? declared ?? 'UTF-8';
  const named = canonicalEncoding(label);
  const result: Sniffed = { encoding: named, label, bomLength, declaration };
  const mismatch = (message: string, actual: string): Sniffed => ({
    ...result,
    fault: {
      code: 'encoding-mismatch',
      message: `The declaration says encoding="${declared}", but ${message}`,
      hint: `Change the declaration to encoding="${actual}", or pass --encoding ${actual} (the option \`encoding\`).`,
    },
  });

  if (marked !== undefined) {
    const family = marked.replace(/[bl]e$/, '').toUpperCase();
    if (chosen === undefined && declared !== undefined && !marked.startsWith(named)) {
      return mismatch(`the file ${bomLength ? 'starts with the byte order mark of' : 'is in'} ${family}`, family);
    }
    return { ...result, encoding: marked, label: marked.toUpperCase() };
  }
  if (/^utf-(16|32)/.test(named)) {
    if (chosen === undefined)
      return mismatch('the file has one byte a character; it was probably saved as UTF-8', 'UTF-8');
    return { ...result, encoding: /[bl]e$/.test(named) ? named : `${named}${head[0] === 0 ? 'be' : 'le'}` };
  }
  if (head[0] === 0x4c && head[1] === 0x6f && head[2] === 0xa7) return { ...result, fault: unknownEncoding('EBCDIC') };
  return named === 'utf-8' || createDecoder(named) ? result : { ...result, fault: unknownEncoding(label) };
}

export function unknownEncoding(label: string): EncodingFault {
  return {
    code: 'unknown-encoding',
    message: `The encoding "${label}" is not supported`,
    hint: 'Use a name such as UTF-8, UTF-16, ISO-8859-1, windows-1252, KOI8-R, Shift_JIS, EUC-JP, GBK or Big5.',
  };
}
