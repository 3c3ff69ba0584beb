import { type AttributeDeclaration, isName, isNmtoken } from '@xylem/base';
import { didYouMean, list, quote } from './wording.js';

export interface ValueFault {
  code: string;
  /** Completes "The value … ". */
  reason: string;
  hint?: string;
}

const CODES = {
  ID: 'vc-id',
  IDREF: 'vc-idref',
  IDREFS: 'vc-idref',
  ENTITY: 'vc-entity-name',
  ENTITIES: 'vc-entity-name',
  NMTOKEN: 'vc-name-token',
  NMTOKENS: 'vc-name-token',
  NOTATION: 'vc-notation-attributes',
  enumeration: 'vc-enumeration',
};

/** The names in a normalised value. */
export function tokensOf({ type }: AttributeDeclaration, value: string): string[] {
  return type === 'IDREFS' || type === 'ENTITIES' || type === 'NMTOKENS' ? value.split(' ') : [value];
}

/** Why a normalised value does not have the form of its declared type, if it does not. */
export function syntaxFault(declaration: AttributeDeclaration, value: string): ValueFault | undefined {
  const { type, values } = declaration;
  if (type === 'CDATA') return undefined;
  if (type === 'enumeration' || type === 'NOTATION') {
    if (values.includes(value)) return undefined;
    const reason = `is not allowed; expected ${list(values.map(quote))}`;
    return { code: CODES[type], reason, hint: didYouMean(value, values) };
  }
  const isToken = type === 'NMTOKEN' || type === 'NMTOKENS';
  const tokens = tokensOf(declaration, value);
  const wrong = tokens.find((token) => !(isToken ? isNmtoken(token) : isName(token)));
  if (wrong === undefined) return undefined;
  const subject = tokens.length > 1 ? `holds ${quote(wrong)}, which is` : 'is';
  return {
    code: CODES[type],
    reason: `${subject} not a valid ${type.replace(/IES$/, 'Y').replace(/S$/, '')}`,
    hint: whyNot(wrong),
  };
}

function whyNot(token: string): string {
  const [first] = token;
  if (first === undefined) return 'It cannot be empty.';
  if (isNmtoken(token)) return `A name cannot start with ${quote(first)}.`;
  const stray = [...token].find((character) => !isNmtoken(character)) as string;
  return `A name cannot hold ${stray === ' ' ? 'a space' : quote(stray)}.`;
}
