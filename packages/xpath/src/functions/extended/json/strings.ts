const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  '"': '\\"',
  '\\': '\\\\',
  '/': '\\/',
  '\b': '\\b',
  '\f': '\\f',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
};

/** What XML 1.0 cannot hold, unpaired surrogates included. */
export const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
/** What the option `escape` keeps as escape sequences: those characters, the other controls and the backslash. */
export const SPECIAL = /[^ -[\]-~\u00a0-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
/** What the specification escapes when it writes JSON. */
export const UNSAFE = /["\\/\p{Cc}\p{Cs}]/gu;

/** The escape sequence for a character: two of them, outside the Basic Multilingual Plane. */
export function escapeCharacter(character: string): string {
  const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  return SHORT_ESCAPES[character] ?? character.split('').map(escapeUnit).join('');
}

export function jsonString(text: string): string {
  return `"${text.replace(UNSAFE, escapeCharacter)}"`;
}
