// The bytes that matter to XML, and the tables that let the scanners run over all the others.

export const TAB = 0x09;
export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;
export const BANG = 0x21;
export const QUOTE = 0x22;
export const HASH = 0x23;
export const AMPERSAND = 0x26;
export const APOSTROPHE = 0x27;
export const HYPHEN = 0x2d;
export const SLASH = 0x2f;
export const SEMICOLON = 0x3b;
export const LESS_THAN = 0x3c;
export const EQUALS = 0x3d;
export const GREATER_THAN = 0x3e;
export const QUESTION = 0x3f;
export const OPEN_BRACKET = 0x5b;
export const CLOSE_BRACKET = 0x5d;

/** 1 for the bytes that a scanner must look at: `special`, controls, DEL and all that is not ASCII. */
function stopTable(special: string): Uint8Array {
  const table = new Uint8Array(256).fill(1).fill(0, SPACE, 0x7f);
  for (let i = 0; i < special.length; i++) table[special.charCodeAt(i)] = 1;
  return table;
}

export const STOPS_TEXT: Uint8Array = stopTable('<&]');
export const STOPS_VALUE: Uint8Array = stopTable('<&"\'');

export const NAME_CHAR = 1;
export const NAME_START = 2;
export const NOT_ASCII = 3;

export const NAME_BYTES: Uint8Array = new Uint8Array(256)
  .fill(NAME_CHAR, 0x2d, 0x2f)
  .fill(NAME_CHAR, 0x30, 0x3a)
  .fill(NAME_START, 0x3a, 0x3b)
  .fill(NAME_START, 0x41, 0x5b)
  .fill(NAME_START, 0x5f, 0x60)
  .fill(NAME_START, 0x61, 0x7b)
  .fill(NOT_ASCII, 0x80);

/** CR is here because a character reference can put one into an entity's replacement text. */
export function isSpace(byte: number): boolean {
  return byte === SPACE || byte === LF || byte === TAB || byte === CR;
}
