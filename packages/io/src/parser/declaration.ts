import type { XmlDeclaration } from '@xylem/base';
import { clip, expected, type Problem } from './problems.js';

const PSEUDO_ATTRIBUTES = [
  ['version', /^1\.\d+$/, '"1.0" or "1.1"'],
  ['encoding', /^[A-Za-z][\w.-]*$/, 'a name such as "UTF-8"'],
  ['standalone', /^(yes|no)$/, '"yes" or "no"'],
] as const;

export type DeclarationResult = { declaration: XmlDeclaration } | { problem: Problem; index: number };

/** Parses an XMLDecl or, for an external entity, a TextDecl. `text` runs from "<?xml" to the first ">". */
export function parseDeclaration(text: string, isTextDeclaration: boolean): DeclarationResult {
  const example = isTextDeclaration ? '<?xml encoding="UTF-8"?>' : '<?xml version="1.0" encoding="UTF-8"?>';
  const hint = `It should look like ${example}, in that order.`;
  const fail = (what: string, index: number): DeclarationResult => {
    const problem = expected(`${what} in the XML declaration`, text.codePointAt(index), hint);
    return { problem: { ...problem, code: 'xml-declaration' }, index };
  };
  const skipSpace = (from: number): number => {
    let i = from;
    while (i < text.length && ' \t\n'.includes(text[i])) i++;
    return i;
  };

  const values: Record<string, string | undefined> = {};
  let pos = '<?xml'.length;
  for (const [name, pattern, description] of PSEUDO_ATTRIBUTES) {
    const start = skipSpace(pos);
    if (!text.startsWith(name, start) || (name === 'standalone' && isTextDeclaration)) {
      if (name === (isTextDeclaration ? 'encoding' : 'version')) return fail(`"${name}"`, start);
      continue;
    }
    if (start === pos) return fail('a space', pos);
    pos = skipSpace(start + name.length);
    if (text[pos] !== '=') return fail('"="', pos);
    pos = skipSpace(pos + 1);
    if (text[pos] !== '"' && text[pos] !== "'") return fail('a quote', pos);
    const close = text.indexOf(text[pos], pos + 1);
    if (close < 0) return fail('a closing quote', text.length - 1);
    const value = text.slice(pos + 1, close);
    if (!pattern.test(value)) {
      const message = `"${name}" in the XML declaration must be ${description}, not "${clip(value)}"`;
      return { problem: { code: 'xml-declaration', message }, index: pos + 1 };
    }
    values[name] = value;
    pos = close + 1;
  }
  pos = skipSpace(pos);
  if (!text.startsWith('?>', pos)) return fail('"?>"', pos);
  const standalone = values.standalone === undefined ? undefined : values.standalone === 'yes';
  return { declaration: { version: values.version ?? '1.0', encoding: values.encoding, standalone } };
}
