import { type Position, XmlError } from '@xylem/base';

/** Turns text that arrives in pieces into bytes. White space is skipped; any other fault throws. */
export interface BinaryDecoder {
  /** `at` is the place of the piece's first character; errors count their line and column from it. */
  write(text: string, at?: Position): Uint8Array;
  /** Checks that the data is complete. `at` is the place of its end. */
  end(at?: Position): void;
}

/** Turns bytes that arrive in pieces into text. */
export interface BinaryEncoder {
  write(bytes: Uint8Array): string;
  /** The rest of the text. The encoder is then ready for another value. */
  end(): string;
}

/** Marks in a table of digit values. Both are too large for any digit. */
export const SPACE = 0x40;
const NO_DIGIT = 0x80;

/** The value of each ASCII character as a digit of one of the alphabets. */
export function digitValues(...alphabets: string[]): Uint8Array {
  const values = new Uint8Array(128).fill(NO_DIGIT);
  for (const space of ' \t\r\n') values[space.charCodeAt(0)] = SPACE;
  for (const digits of alphabets) for (let i = 0; i < digits.length; i++) values[digits.charCodeAt(i)] = i;
  return values;
}

export function quoteCharacter(text: string, index: number): string {
  const c = text.codePointAt(index) as number;
  return c > 0x20 && c < 0x7f ? `"${text[index]}"` : `U+${c.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** The error for a fault that follows the text `before`, which starts at `at`. */
export function badData(kind: 'base64' | 'hex', problem: string, at: Position = {}, before = ''): XmlError {
  let { line, column } = at;
  if (line && column) {
    const lines = before.split('\n');
    line += lines.length - 1;
    column = (lines.length > 1 ? 1 : column) + lines[lines.length - 1].length;
  }
  return new XmlError('invalid', {
    code: `bad-${kind}`,
    message: `The ${kind} data ${problem}`,
    file: at.file,
    line: line || undefined,
    column: column || undefined,
  });
}
