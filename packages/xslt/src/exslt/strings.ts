// EXSLT's strings module. Lengths count characters, not UTF-16 units.

export function tokenize(text: string, delimiters = ' \t\r\n'): string[] {
  if (delimiters === '') return [...text];
  const separators = new Set(delimiters);
  const tokens = [''];
  for (const character of text) {
    if (separators.has(character)) tokens.push('');
    else tokens[tokens.length - 1] += character;
  }
  return tokens.filter(Boolean);
}

export function split(text: string, pattern = ' '): string[] {
  return pattern === '' ? [...text] : text.split(pattern).filter(Boolean);
}

/** The longest search string wins at each place; an empty one matches between characters. */
export function replace(text: string, search: string[], replacements: string[]): string {
  const pairs = search.map((from, index) => ({ from, to: replacements[index] ?? '' }));
  const between = pairs.find(({ from }) => from === '')?.to ?? '';
  const candidates = pairs.filter(({ from }) => from !== '').sort((a, b) => b.from.length - a.from.length);
  let result = '';
  let afterPlain = false;
  for (let at = 0; at < text.length; ) {
    const match = candidates.find(({ from }) => text.startsWith(from, at));
    const taken = match?.from ?? String.fromCodePoint(text.codePointAt(at) as number);
    result += match ? match.to : (afterPlain ? between : '') + taken;
    afterPlain = !match;
    at += taken.length;
  }
  return result;
}

export function padding(length: number, pattern = ' '): string {
  const characters = [...pattern];
  if (!(length >= 1) || characters.length === 0) return '';
  const whole = pattern.repeat(Math.floor(length / characters.length));
  return whole + characters.slice(0, Math.floor(length) % characters.length).join('');
}

export function align(text: string, template: string, alignment = 'left'): string {
  const [characters, field] = [[...text], [...template]];
  const room = field.length - characters.length;
  if (room <= 0) return characters.slice(0, field.length).join('');
  const start = alignment === 'right' ? room : alignment === 'center' ? Math.floor(room / 2) : 0;
  return field.slice(0, start).join('') + text + field.slice(start + characters.length).join('');
}

const isUtf8 = (encoding: string): boolean => encoding.toUpperCase() === 'UTF-8';

export function encodeUri(text: string, escapeReserved: boolean, encoding = 'UTF-8'): string {
  if (!isUtf8(encoding)) return '';
  const escaped = escapeReserved ? /[^\w.!~*'()-]+/g : /[^\w.!~*'();/?:@&=+$,[\]-]+/g;
  return text.replace(escaped, encodeURIComponent);
}

export function decodeUri(text: string, encoding = 'UTF-8'): string {
  try {
    return isUtf8(encoding) ? text.replace(/(%[\da-f]{2})+/gi, (escapes) => decodeURIComponent(escapes)) : '';
  } catch {
    return '';
  }
}
