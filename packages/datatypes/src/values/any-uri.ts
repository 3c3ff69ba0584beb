function isLetter(c: number): boolean {
  return (c | 0x20) >= 0x61 && (c | 0x20) <= 0x7a;
}

function isDigit(c: number): boolean {
  return c >= 0x30 && c <= 0x39;
}

function isHexDigit(c: number): boolean {
  return isDigit(c) || ((c | 0x20) >= 0x61 && (c | 0x20) <= 0x66);
}

function isScheme(text: string, end: number): boolean {
  for (let i = 1; i < end; i++) {
    const c = text.charCodeAt(i);
    if (!isLetter(c) && !isDigit(c) && c !== 0x2b && c !== 0x2d && c !== 0x2e) return false;
  }
  return isLetter(text.charCodeAt(0));
}

/**
 * Why the text is not an xs:anyURI of XSD 1.0, or nothing if it is one. That version asks for a URI reference once
 * spaces, accents and the like are escaped; XSD 1.1 takes any text.
 */
export function uriFault(text: string): string | undefined {
  let inFirstSegment = true;
  let inFragment = false;
  for (let i = 0; i < text.length; i++) {
    const c = text.charCodeAt(i);
    if (c > 0x3f) continue;
    if (c === 0x25) {
      if (i + 2 >= text.length || !isHexDigit(text.charCodeAt(i + 1)) || !isHexDigit(text.charCodeAt(i + 2))) {
        return '"%" must be followed by two hexadecimal digits (a percent sign itself is %25)';
      }
    } else if (c === 0x23) {
      if (inFragment) return 'a URI can have only one "#" (any other is written %23)';
      inFragment = true;
      inFirstSegment = false;
    } else if (c === 0x3a && inFirstSegment) {
      if (!isScheme(text, i)) return 'the part before the first ":" is not a URI scheme such as "https"';
      if (i + 1 === text.length) return 'nothing follows the URI scheme';
      inFirstSegment = false;
    } else if (c === 0x2f || c === 0x3f) inFirstSegment = false;
  }
  return undefined;
}
