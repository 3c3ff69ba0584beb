// Comments and processing instructions, which have the same rules in content and in a DTD.
import { isName } from '@xylem/base';
import { colonInName, expected, type Problem } from './problems.js';
import { nmtokenEnd } from './references.js';

export interface Misplaced {
  problem: Problem;
  /** In the text that was given. */
  index: number;
}

/** `text` runs from "<!--" to the first "-->", or to the end of the input. */
export function parseComment(text: string): { data: string } | Misplaced {
  if (text.length < 7 || !text.endsWith('-->')) {
    return {
      problem: { code: 'unclosed-comment', message: 'This comment is never closed', hint: 'Add "-->".' },
      index: 0,
    };
  }
  const index = text.indexOf('--', 4);
  if (index === text.length - 3) return { data: text.slice(4, -3) };
  const hint =
    text.startsWith('<!--', index - 2) && index > 4
      ? 'Comments cannot be nested; an earlier one may lack its "-->".'
      : 'Put a space between the hyphens, or use another character.';
  return { problem: { code: 'double-hyphen-in-comment', message: '"--" may not stand inside a comment', hint }, index };
}

/** `text` runs from "<?" to the first "?>", or to the end of the input. */
export function parseInstruction(text: string, namespaceAware: boolean): { target: string; data: string } | Misplaced {
  const end = nmtokenEnd(text, 2);
  const target = text.slice(2, end);
  if (!isName(target)) return { problem: expected('a name after "<?"', text.codePointAt(2)), index: 2 };
  if (target === 'xml') {
    const message = 'The XML declaration may stand only at the very start of the file';
    const hint =
      'Remove what comes before it. If two documents were joined, keep one declaration and one root element.';
    return { problem: { code: 'misplaced-xml-declaration', message, hint }, index: 0 };
  }
  if (target.toLowerCase() === 'xml') {
    const hint = 'The XML declaration is written in small letters: <?xml version="1.0"?>.';
    return { problem: { code: 'reserved-target', message: `The name "${target}" is reserved`, hint }, index: 2 };
  }
  if (namespaceAware && target.includes(':')) return { problem: colonInName('target', target), index: 2 };
  if (text.length < end + 2 || !text.endsWith('?>')) {
    const message = 'This processing instruction is never closed';
    return { problem: { code: 'unclosed-instruction', message, hint: 'It ends with "?>".' }, index: 0 };
  }
  const rest = text.slice(end, -2);
  const data = rest.replace(/^[ \t\n\r]+/, '');
  if (rest !== '' && data === rest) return { problem: expected('a space or "?>"', text.codePointAt(end)), index: end };
  return { target, data };
}
