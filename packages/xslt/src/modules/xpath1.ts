// The operators of XPath 1.0: `a < b < c` and `6div 2`, which its successors do not allow, and `!=`.
import { arithmeticOperand, comparison, type Operand, operandOf } from './conversions.js';
import { notEqual } from './functions.js';

/** From the loosest binding to the tightest. */
const LEVELS = [
  ['or', 'and'],
  ['=', '!='],
  ['<', '<=', '>', '>='],
];
const ARITHMETIC = ['div', 'mod', '*', '+', '-'];
/** After these comes an operand. */
const PREFIXES = new Set(['/', '@', '$', ':']);

interface Part {
  text: string;
  isOperator: boolean;
}

/** Joins the tokens of one level of brackets. What is not XPath 1.0 stays as it is. `converts` is for patterns. */
export function fromXPath1(tokens: string[], converts: boolean): string {
  const parts: Part[] = [];
  let afterOperand = false;
  for (const [index, text] of tokens.entries()) {
    const isKnown = text === '|' || ARITHMETIC.includes(text) || LEVELS.some((level) => level.includes(text));
    const isWord = /^[\p{L}_]/u.test(text);
    if (afterOperand && !isKnown && (isWord || text === ',')) return tokens.join('');
    const isOperator: boolean = isKnown && (afterOperand || !(isWord || text === '*'));
    parts.push({ text: isOperator && isWord && /^\d/.test(tokens[index - 1]) ? ` ${text}` : text, isOperator });
    if (text.trim()) afterOperand = !isOperator && !PREFIXES.has(text);
  }
  return group(parts, 0, converts).text;
}

interface Grouped extends Operand {
  isComparison?: boolean;
}

/** Puts in the parentheses that XPath 1.0 implies around a comparison that is the operand of another. */
function group(parts: Part[], level: number, converts: boolean): Grouped {
  if (level === LEVELS.length) return converts ? arithmetic(parts) : { text: textsOf(parts).join('') };
  const { operands, operators } = split(parts, LEVELS[level]);
  return operands
    .map((operand) => group(operand, level + 1, converts))
    .reduce((left, right, index) => {
      const operator = operators[index - 1];
      const convert = level === 2 ? 'number' : '';
      const [a, b] = [left, right].map((side) =>
        side.isComparison && level > 0 ? { text: `${convert}(${side.text})` } : side,
      );
      let text = a.text + operator + b.text;
      if (level > 0 && a.text.trim() && b.text.trim()) {
        if (converts) text = ` ${comparison(a, operator, b)} `;
        else if (operator === '!=') text = notEqual(a.text, b.text);
      }
      return { text, isComparison: true };
    });
}

function arithmetic(parts: Part[]): Operand {
  const { operands, operators } = split(parts, ARITHMETIC);
  if (operators.length === 0) return operandOf(textsOf(parts));
  const converted = operands.map((operand, i) => arithmeticOperand(textsOf(operand).join('')) + (operators[i] ?? ''));
  return { text: converted.join(''), type: 'number' };
}

const textsOf = (parts: Part[]): string[] => parts.map(({ text }) => text);

function split(parts: Part[], at: string[]): { operands: Part[][]; operators: string[] } {
  const operands: Part[][] = [[]];
  const operators: string[] = [];
  for (const part of parts) {
    if (part.isOperator && at.includes(part.text.trim())) {
      operators.push(part.text);
      operands.push([]);
    } else {
      operands[operands.length - 1].push(part);
    }
  }
  return { operands, operators };
}
