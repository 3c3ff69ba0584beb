// The operators of XPath 1.0: `a < b < c` and `6div 2`, which its successors do not allow, and `!=`.
import { notEqual } from './functions.js';

/** From the loosest binding to the tightest. */
const LEVELS = [
  ['or', 'and'],
  ['=', '!='],
  ['<', '<=', '>', '>='],
];
const ARITHMETIC = new Set(['div', 'mod', '*', '+', '-', '|']);
/** After these comes an operand. */
const PREFIXES = new Set(['/', '@', '$', ':']);

interface Part {
  text: string;
  isOperator: boolean;
}

/** Joins the tokens of one level of brackets. What is not XPath 1.0 stays as it is. */
export function fromXPath1(tokens: string[]): string {
  const parts: Part[] = [];
  let afterOperand = false;
  for (const [index, text] of tokens.entries()) {
    const isKnown = ARITHMETIC.has(text) || LEVELS.some((level) => level.includes(text));
    const isWord = /^[\p{L}_]/u.test(text);
    if (afterOperand && !isKnown && (isWord || text === ',')) return tokens.join('');
    const isOperator: boolean = isKnown && (afterOperand || !(isWord || text === '*'));
    parts.push({ text: isOperator && isWord && /^\d/.test(tokens[index - 1]) ? ` ${text}` : text, isOperator });
    if (text.trim()) afterOperand = !isOperator && !PREFIXES.has(text);
  }
  return group(parts, 0).text;
}

/** Puts in the parentheses that XPath 1.0 implies around a comparison that is the operand of another. */
function group(parts: Part[], level: number): { text: string; isComparison: boolean } {
  if (level === LEVELS.length) return { text: parts.map(({ text }) => text).join(''), isComparison: false };
  const operands: Part[][] = [[]];
  const operators: string[] = [];
  for (const part of parts) {
    if (part.isOperator && LEVELS[level].includes(part.text.trim())) {
      operators.push(part.text);
      operands.push([]);
    } else {
      operands[operands.length - 1].push(part);
    }
  }
  return operands
    .map((operand) => group(operand, level + 1))
    .reduce((left, right, index) => {
      const operator = operators[index - 1];
      const convert = level === 2 ? 'number' : '';
      const [a, b] = [left, right].map((side) =>
        side.isComparison && level > 0 ? `${convert}(${side.text})` : side.text,
      );
      return {
        text: operator === '!=' && a.trim() && b.trim() ? notEqual(a, b) : a + operator + b,
        isComparison: true,
      };
    });
}
