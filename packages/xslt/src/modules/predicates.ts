// In a pattern, saxon-js sees that a predicate is positional only in its simplest forms: `w[last() - 1]` matches
// every w, and `w[not(position() = 1)]` none. Such a predicate becomes a search among the node's siblings.
import { A, bind, number, XS } from './functions.js';

const KIND_TEST = '(?:node|text|comment|processing-instruction|element|attribute)\\s*\\([^()]*\\)';
const NAME_TEST =
  '(?:Q\\{[^{}]*\\}|(?:\\*|[\\p{L}_][\\p{L}\\p{N}\\p{M}_.-]*):)?(?:\\*|[\\p{L}_][\\p{L}\\p{N}\\p{M}_.-]*)';
const AXIS = '(?:@\\s*|(?:child|attribute)\\s*::\\s*)?';
const LAST_STEP = new RegExp(`(?<=^|[/|\\s])(?<![@:$]\\s*)${AXIS}(?:${KIND_TEST}|${NAME_TEST})\\s*$`, 'u');
const STEP = `(?:\\.\\.?|(?:@|[a-z-]+::)?(?:(?:node|text|comment)\\(\\)|${NAME_TEST}))(?:\\[\\])*`;
const PATH = new RegExp(`^/*${STEP}(?:(?:\\s*\\|\\s*/*|//?)${STEP})*$`, 'u');

const FOCUS = /(?<![\w$-])(position|last)\s*\(\s*\)/;
const SUM = '(?:position\\(\\)|last\\(\\)|\\d+)(?:(?:[-+]|mod)(?:position\\(\\)|last\\(\\)|[1-9]\\d*))*';
/** What saxon-js gets right on the child axis, without its spaces. */
const SIMPLE = new RegExp(`^(?:\\d+|last\\(\\)|position\\(\\)(?:mod[1-9]\\d*)?(?:!?=|[<>]=?)${SUM})$`);
const BOOLEAN_OPERATOR =
  /<|(?<!=)>|(?<!:)=(?!>)|[\s)\]'](and|or|eq|ne|lt|le|gt|ge|is|satisfies|instance|castable)[\s(]/;
const NOT_A_NUMBER = /^(not|boolean|exists|empty|contains|(starts|ends)-with|matches|lang|key|normalize-space)\s*\(\)$/;

/** The step that a pattern's text ends with, if it is on the child or attribute axis. */
export const lastStep = (pattern: string): string | undefined => LAST_STEP.exec(pattern)?.[0];

/** Empties string literals, and the outermost brackets of the given kinds. */
function hollow(text: string, openers: string, closers: string): string {
  let result = '';
  let depth = 0;
  for (const character of text.replace(/"[^"]*"|'[^']*'/g, "''")) {
    if (closers.includes(character)) depth--;
    if (depth === 0) result += character;
    if (openers.includes(character)) depth++;
  }
  return result.trim();
}

/** What stands in a pattern for a predicate. `step` is its step with the predicates before it. */
export function restatePredicate(step: string, written: string, rewritten: string): string {
  const isAttribute = /^(@|attribute\s*(::|\())/.test(step);
  if (!isAttribute && SIMPLE.test(written.replace(/\s/g, ''))) return written;
  const among = (test: string): string =>
    `some $xylem.node in (if (..) then ../${step} else .)[${test}] satisfies $xylem.node is .`;
  if (FOCUS.test(hollow(written, '[', ']'))) return among(rewritten);
  const outline = hollow(written, '[({', '])}');
  if (!outline || BOOLEAN_OPERATOR.test(outline) || NOT_A_NUMBER.test(outline) || PATH.test(outline)) return rewritten;
  const byPosition = among(`position() = ${number(rewritten)}`);
  return bind([rewritten], `if (${A} instance of ${XS}numeric) then (${byPosition}) else boolean(${A})`);
}
