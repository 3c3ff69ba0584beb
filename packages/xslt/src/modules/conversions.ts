// saxon-js evaluates patterns by the rules of XPath 3.1 even in a 1.0 stylesheet, and a type error there is silently
// no match. So in a pattern, every conversion that XPath 1.0 makes is spelled out.
import { A, B, bind, isNumberLiteral, isStringLiteral, number, string, XS } from './functions.js';

/** An operand's type is known only where its text shows it. */
export interface Operand {
  text: string;
  type?: 'node-set' | 'string' | 'number';
}

const words = (text: string): Set<string> => new Set(text.split(' '));
const TAKES_STRINGS = words(
  'string concat starts-with contains substring-before substring-after string-length normalize-space translate lang',
);
const TAKES_NODE = words('name local-name namespace-uri number');
const GIVES_STRING = words(
  'string concat substring substring-before substring-after normalize-space translate name local-name namespace-uri',
);
const GIVES_NUMBER = words('number count position last string-length');
const NODE_TESTS = words('node text comment processing-instruction');

const isOneNode = (arg: string): boolean => /^\s*(\.\.?|@[\w:.-]+)\s*$/.test(arg);

/** The arguments of a function of XPath 1.0's core library, by its local name. */
export function convertArguments(name: string, args: string[]): string[] {
  return args.map((arg, index) => {
    if (isOneNode(arg)) return arg;
    if (TAKES_STRINGS.has(name) || (name === 'substring' && index === 0)) return string(arg);
    return TAKES_NODE.has(name) ? `(${arg})[1]` : arg;
  });
}

/** `tokens` have no operator but `|`. What is in brackets is one token, as is a call that was rewritten. */
export function operandOf(tokens: string[]): Operand {
  const text = tokens.join('');
  if (isStringLiteral(text)) return { text, type: 'string' };
  if (isNumberLiteral(text)) return { text, type: 'number' };
  if (tokens.some((token) => /^[/|@]$/.test(token))) return { text, type: 'node-set' };
  const name = /^\s*([\w-]+)\s*\(/.exec(text)?.[1] ?? '';
  if (NODE_TESTS.has(name) || /^[^$(]+$/.test(text)) return { text, type: 'node-set' };
  if (tokens.some((token) => token.startsWith('['))) return { text };
  return { text, type: GIVES_STRING.has(name) ? 'string' : GIVES_NUMBER.has(name) ? 'number' : undefined };
}

/** Even a literal, since only doubles can be divided by zero. Nothing stands before a unary minus. */
export function arithmeticOperand(text: string): string {
  if (!text.trim()) return text;
  return ` ${isNumberLiteral(text) ? `number(${text})` : number(text)} `;
}

const numbers = ({ text, type }: Operand): string => (type === 'number' ? `(${text})` : `((${text}) ! number())`);

function compareNumbers(a: Operand, operator: string, b: Operand): string {
  if (operator !== '!=') return `${numbers(a)} ${operator} ${numbers(b)}`;
  // saxon-js's != is false of NaN.
  return `(some ${A} in ${numbers(a)}, ${B} in ${numbers(b)} satisfies not(${A} = ${B}))`;
}

/** XPath 1.0, section 3.4. */
export function comparison(a: Operand, operator: string, b: Operand): string {
  if (operator !== '=' && operator !== '!=') return compareNumbers(a, operator, b);
  if (a.type && b.type) {
    return a.type === 'number' || b.type === 'number' ? compareNumbers(a, operator, b) : a.text + operator + b.text;
  }
  const eitherIs = (type: string): string => `${A} instance of ${XS}${type} or ${B} instance of ${XS}${type}`;
  const byType =
    `if (${eitherIs('boolean')}) then boolean(${A}) ${operator} boolean(${B})` +
    ` else if (${eitherIs('numeric')}) then ${compareNumbers({ text: A }, operator, { text: B })}` +
    ` else (${A} ! string()) ${operator} (${B} ! string())`;
  return `(${bind([a.text, b.text], byType)})`;
}
