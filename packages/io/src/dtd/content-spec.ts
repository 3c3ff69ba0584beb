import type { ContentParticle, ContentSpec, Occurrence } from '@xylem/base';
import type { DtdScanner, Frame } from './scanner.js';

/** The contentspec of an element type declaration. */
export function readContentSpec(scanner: DtdScanner): ContentSpec {
  if (scanner.accept('EMPTY')) return { kind: 'empty' };
  if (scanner.accept('ANY')) return { kind: 'any' };
  const opening = scanner.frame;
  if (!scanner.accept('(')) scanner.unexpected('EMPTY, ANY or "("');
  scanner.skipSpace();
  return scanner.accept('#PCDATA')
    ? readMixed(scanner, opening)
    : { kind: 'children', particle: readGroup(scanner, opening, 1) };
}

function readMixed(scanner: DtdScanner, opening: Frame): ContentSpec {
  const names: string[] = [];
  for (scanner.skipSpace(); scanner.accept('|'); scanner.skipSpace()) {
    scanner.skipSpace();
    names.push(scanner.name('an element name'));
  }
  closeGroup(scanner, opening, '"|" or ")"');
  if (!scanner.accept('*') && names.length > 0) scanner.unexpected('"*" after mixed content that lists elements');
  return { kind: 'mixed', names };
}

/** After the "(" and any space. */
function readGroup(scanner: DtdScanner, opening: Frame, depth: number): ContentParticle {
  scanner.checkDepth(depth, 'The groups of this content model');
  const items = [readParticle(scanner, depth)];
  const separator = scanner.peek() === '|' ? '|' : ',';
  while (scanner.accept(separator)) {
    scanner.skipSpace();
    items.push(readParticle(scanner, depth));
  }
  closeGroup(scanner, opening, items.length > 1 ? `"${separator}" or ")"` : '",", "|" or ")"');
  return { kind: separator === '|' ? 'choice' : 'sequence', items, occurrence: readOccurrence(scanner) };
}

function readParticle(scanner: DtdScanner, depth: number): ContentParticle {
  const opening = scanner.frame;
  let particle: ContentParticle;
  if (scanner.accept('(')) {
    scanner.skipSpace();
    particle = readGroup(scanner, opening, depth + 1);
  } else {
    if (scanner.frame.text.startsWith('#PCDATA', scanner.frame.pos)) {
      const hint = 'For text among elements, write (#PCDATA | a | b)*. A DTD cannot give their order.';
      scanner.fail({ code: 'dtd-syntax', message: '#PCDATA can only come first, in the outermost group', hint });
    }
    particle = { kind: 'name', name: scanner.name('an element name or "("'), occurrence: readOccurrence(scanner) };
  }
  scanner.skipSpace();
  return particle;
}

function closeGroup(scanner: DtdScanner, opening: Frame, expectation: string): void {
  if (!scanner.accept(')')) scanner.unexpected(expectation);
  if (scanner.frame !== opening) {
    scanner.invalid('vc-proper-group-pe-nesting', 'The parentheses of a group must be in the same parameter entity');
  }
}

function readOccurrence(scanner: DtdScanner): Occurrence {
  return scanner.accept('?') ? '?' : scanner.accept('*') ? '*' : scanner.accept('+') ? '+' : '';
}
