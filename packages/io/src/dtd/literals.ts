import { describeCharacter } from '../parser/problems.js';
import { readReference } from '../parser/references.js';
import type { DtdScanner } from './scanner.js';

export interface ExternalId {
  publicId: string | undefined;
  systemId: string | undefined;
}

/** An ExternalID, or nothing if no keyword is there. Only a notation may have a public identifier alone. */
export function readExternalId(scanner: DtdScanner, publicAlone = false): ExternalId | undefined {
  let publicId: string | undefined;
  if (scanner.accept('PUBLIC')) {
    scanner.requireSpace();
    const start = scanner.frame.pos + 1;
    const literal = scanner.literal('the public identifier');
    const bad = literal.search(/[^ \n\ra-zA-Z0-9'()+,./:=?;!*#@$_%-]/);
    if (bad >= 0) {
      const message = `A public identifier may not contain ${describeCharacter(literal.codePointAt(bad))}`;
      scanner.fail({ code: 'dtd-syntax', message }, start + bad);
    }
    publicId = literal.trim().replace(/\s+/g, ' ');
    const spaced = scanner.skipSpace();
    if (publicAlone && scanner.peek() === '>') return { publicId, systemId: undefined };
    if (!spaced) scanner.unexpected('a space and the system identifier');
  } else if (scanner.accept('SYSTEM')) {
    scanner.requireSpace();
  } else {
    return undefined;
  }
  return { publicId, systemId: scanner.literal('the system identifier') };
}

const SPECIAL = /["'%&]/g;

/** An EntityValue as its replacement text (XML section 4.5): general entity references stay, the others expand. */
export function readEntityValue(scanner: DtdScanner): string {
  const own = scanner.frame;
  const start = own.pos++;
  let value = '';
  for (;;) {
    const { frame } = scanner;
    SPECIAL.lastIndex = frame.pos;
    const at = SPECIAL.test(frame.text) ? SPECIAL.lastIndex - 1 : frame.text.length;
    value += frame.text.slice(frame.pos, at);
    frame.pos = at;
    const character = scanner.peek();
    if (character === undefined) {
      if (frame === own)
        scanner.fail({ code: 'dtd-syntax', message: 'The closing quote of the entity value is missing' }, start);
      scanner.leave();
    } else if (character === '%') {
      scanner.enterReference(false);
    } else if (character === '&') {
      const reference = readReference(frame.text, at, scanner.settings.xml11);
      if (reference.kind === 'broken') scanner.fail(reference.problem);
      value += reference.kind === 'character' ? reference.value : frame.text.slice(at, reference.end);
      frame.pos = reference.end;
    } else {
      frame.pos++;
      if (frame === own && character === own.text[start]) return value;
      value += character;
    }
  }
}
