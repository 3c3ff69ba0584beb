import { type Diagnostic, formatPosition } from '@xylem/base';
import { harmless } from '../harmless.js';

export function withHint({ message, hint }: Diagnostic, separator: string): string {
  return hint ? `${message}${separator}${hint}` : message;
}

/** `file:line:column: severity: message [code]`, as compilers write and editors read; always one harmless line. */
export function conciseLine(diagnostic: Diagnostic): string {
  const { severity, message, code, hint } = diagnostic;
  const line = `${formatPosition(diagnostic)}: ${severity}: ${message} [${code}]${hint ? ` ${hint}` : ''}`;
  return harmless(line.replace(/[\t\n\r]+/g, ' '));
}

/** For an attribute value or text. What XML cannot hold becomes U+FFFD. */
export function escapeXml(text: string): string {
  const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
  return text
    .replace(/[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd')
    .replace(/[&<>"\t\r]/g, (character) => entities[character] ?? `&#${character.charCodeAt(0)};`);
}

export const toJson = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;
