import { compileRegex, type Regex, splitList } from '@xylem/datatypes';
import { Document, type Element } from '@xylem/dom';
import type { Context } from '../../model/context.js';
import { fail, quote } from '../../model/errors.js';
import type { FunctionTable } from '../definition.js';
import { made } from '../nodes.js';
import { CompilationCache } from './cache.js';
import { declareNamespace, resultElement } from './result-tree.js';

const regexes = new CompilationCache<Regex>();

function regexFor(context: Context, pattern: string, flags: string): Regex {
  // No pattern can hold a NUL, so keys cannot collide.
  return regexes.get(context, flags === '' ? pattern : `${flags}\0${pattern}`, () => compileRegex(pattern, flags));
}

/** For the functions that go from match to match, which an empty match would stall. */
function separatorFor(context: Context, pattern: string, flags: string): Regex {
  const regex = regexFor(context, pattern, flags);
  if (!regex.test('')) return regex;
  const hint = pattern.includes('*') ? 'Use "+" rather than "*", so that a match has a character.' : undefined;
  return fail('FORX0003', `The regular expression ${quote(pattern)} matches an empty string`, hint);
}

function nextMatch(context: Context, regex: Regex, input: string, from: number): number[] | undefined {
  context.session.spend(1);
  const match = regex.exec(input, from);
  if (match && match[0] === match[1]) {
    fail('FORX0003', `The regular expression ${quote(regex.source)} matches an empty string`);
  }
  return match;
}

/** Literal text, and the numbers of groups. */
function parseReplacement(replacement: string, groupCount: number): (string | number)[] {
  if (!/[\\$]/.test(replacement)) return [replacement];
  return [...replacement.matchAll(/\\[\\$]?|\$\d*|[^\\$]+/g)].flatMap(([part]): (string | number)[] => {
    if (part === '\\' || part === '$') {
      const follower = part === '$' ? 'the number of a group' : '"\\" or "$"';
      const hint = `Write "\\${part}" for the character itself, and "$1" for a group.`;
      fail('FORX0004', `In the replacement ${quote(replacement)}, "${part}" must be followed by ${follower}`, hint);
    }
    if (part[0] !== '$') return [part[0] === '\\' ? part[1] : part];
    // Digits that would make the number too large for a group are text.
    let end = 2;
    while (end < part.length && Number(part.slice(1, end + 1)) <= Math.max(9, groupCount)) end++;
    const group = Number(part.slice(1, end));
    return group <= groupCount ? [group, part.slice(end)] : [part.slice(end)];
  });
}

function replace(context: Context, text: string | undefined, pattern: string, replacement: string, flags = ''): string {
  const input = text ?? '';
  const regex = separatorFor(context, pattern, flags);
  const parts = flags.includes('q') ? [replacement] : parseReplacement(replacement, regex.groupCount);
  let result = '';
  let position = 0;
  for (;;) {
    const match = nextMatch(context, regex, input, position);
    if (!match) return result + input.slice(position);
    result += input.slice(position, match[0]);
    for (const part of parts)
      result += typeof part === 'string' ? part : input.slice(match[2 * part], match[2 * part + 1]);
    position = match[1];
  }
}

function tokenize(context: Context, text: string | undefined, pattern: string, flags = ''): string[] {
  const input = text ?? '';
  const regex = separatorFor(context, pattern, flags);
  const tokens: string[] = [];
  if (input === '') return tokens;
  for (let position = 0; ; ) {
    const match = nextMatch(context, regex, input, position);
    tokens.push(input.slice(position, match?.[0]));
    if (!match) return tokens;
    position = match[1];
  }
}

function groupElement(document: Document, input: string, regex: Regex, match: number[], group: number): Element {
  const element = resultElement(document, group === 0 ? 'match' : 'group');
  if (group > 0) element.setAttribute('nr', String(group));
  const inner = regex.groupParents.flatMap((parent, index) => (index > 0 && parent === group ? [index] : []));
  inner.sort((a, b) => match[2 * a] - match[2 * b] || match[2 * a + 1] - match[2 * b + 1]);
  const end = match[2 * group + 1];
  let position = match[2 * group];
  const textUpTo = (stop: number): void => {
    if (stop > position) element.appendChild(document.createTextNode(input.slice(position, stop)));
  };
  for (const index of inner) {
    // A group that took no part, or only in an earlier round of a loop, lies outside this one.
    if (match[2 * index] < position || match[2 * index + 1] > end) continue;
    textUpTo(match[2 * index]);
    element.appendChild(groupElement(document, input, regex, match, index));
    position = match[2 * index + 1];
  }
  textUpTo(end);
  return element;
}

function analyzeString(context: Context, text: string | undefined, pattern: string, flags = ''): Element {
  const input = text ?? '';
  const regex = separatorFor(context, pattern, flags);
  const document = made(new Document({ baseUrl: context.staticContext.baseUrl }), context);
  const result = declareNamespace(resultElement(document, 'analyze-string-result'));
  for (let position = 0; ; ) {
    const match = nextMatch(context, regex, input, position);
    const between = input.slice(position, match?.[0]);
    if (between !== '') result.appendChild(resultElement(document, 'non-match', between));
    if (!match) return result;
    result.appendChild(groupElement(document, input, regex, match, 0));
    position = match[1];
  }
}

export const regexFunctions: FunctionTable = {
  'fn:matches($input as xs:string?, $pattern as xs:string, $flags as xs:string := ()) as xs:boolean': (
    context,
    input: string | undefined,
    pattern: string,
    flags: string | undefined,
  ) => regexFor(context, pattern, flags ?? '').test(input ?? ''),
  'fn:replace($input as xs:string?, $pattern as xs:string, $replacement as xs:string, $flags as xs:string := ()) as xs:string':
    replace,
  'fn:tokenize($input as xs:string?) as xs:string*': (_, input: string | undefined) => splitList(input ?? ''),
  'fn:tokenize($input as xs:string?, $pattern as xs:string, $flags as xs:string := ()) as xs:string*': tokenize,
  'fn:analyze-string($input as xs:string?, $pattern as xs:string, $flags as xs:string := ()) as element(fn:analyze-string-result)':
    analyzeString,
};
