// Checks content that the sink ignores with one regular expression. That is native code from its first use, while the
// scanners take tens of milliseconds to be optimised: it decides how fast a schema full of annotations loads.
import type { Context } from './context.js';
import type { Namespaces } from './namespaces.js';

const TEXT = String.raw`[\t\n -%'-;=-\\^-~]*`;
const NAME = String.raw`[A-Za-z_][\w.-]{0,60}`;
const LONGEST_TAG = 128;

/** Plain ASCII text, and two levels of elements that have no attributes and all the same prefix. */
const PLAIN_CONTENT = new RegExp(
  String.raw`(?=${TEXT}(?:<(${NAME}:))?)${TEXT}(?:<(\1${NAME})>${TEXT}(?:<(\1${NAME})>${TEXT}</\3>${TEXT})*</\2>${TEXT})*`,
  'y',
);

/** Moves the input past as much as is plainly well-formed. The scanners read on from there. */
export function passOverContent(context: Context, namespaces: Namespaces, depth: number): void {
  const { input, limits } = context;
  if (input !== context.document || depth + 2 > limits.maxDepth) return;
  if (limits.maxNameLength < LONGEST_TAG || limits.maxTokenSize < LONGEST_TAG) return;
  PLAIN_CONTENT.lastIndex = input.pos;
  const [content, prefix] = PLAIN_CONTENT.exec(input.ascii(0, input.end)) as RegExpExecArray;
  if (prefix !== undefined && !namespaces.isBound(prefix.slice(0, -1))) return;
  for (let at = content.indexOf('\n'); at >= 0; at = content.indexOf('\n', at + 1)) {
    input.line++;
    input.lineStart = input.pos + at + 1;
  }
  input.pos += content.length;
}
