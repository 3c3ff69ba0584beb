import { XmlError } from '@xylem/base';
import { convertArguments } from './conversions.js';
import { Evaluations } from './dynamic.js';
import { type Dialect, stringLiteral } from './expressions.js';
import {
  DYNAMIC_EVALUATE,
  EXTENSION_FUNCTIONS,
  FN,
  isStringLiteral,
  STANDARD_FUNCTIONS,
  XPATH1_FUNCTIONS,
} from './functions.js';
import { EXTENSION_INSTRUCTIONS, isExsltFunction } from './instructions.js';
import { attribute, childElements, type Element, expandName, isXsl, type Place } from './tree.js';

/** Where a call stands. */
interface Site {
  element: Element;
  place: Place;
  dialect: Dialect;
  /** A step of a pattern, outside its predicates. */
  isStep: boolean;
  /** The expanded names of the local variables in scope. */
  locals: readonly string[];
}

const LATER_READERS = /^(doc$|doc-available$|unparsed-text|json-doc$|transform$|stream-available$)/;

/** Rewrites function calls, knowing the functions that all the modules of a stylesheet declare. */
export class Calls {
  /** Whether it reads files with a function of a later XSLT, for which a missing one must stay an error. */
  usesDoc = false;
  readonly evaluations = new Evaluations();
  readonly #declared = new Set<string | undefined>();
  readonly #exsltFunctions = new Set<string | undefined>();
  /** Of each `xsl:decimal-format`, by its name as written. */
  readonly #decimalSeparators = new Map<string, string | undefined>();

  constructor(roots: Element[]) {
    for (const element of roots.flatMap(childElements)) {
      const names = isExsltFunction(element) ? this.#exsltFunctions : isXsl(element, 'function') && this.#declared;
      if (names) names.add(expandName(attribute(element, 'name')?.trim() ?? '', element.namespaces));
      if (isXsl(element, 'decimal-format')) {
        this.#decimalSeparators.set(attribute(element, 'name') ?? '', attribute(element, 'decimal-separator'));
      }
    }
  }

  /** In XSLT 1.0 a picture without zeros, such as `#.##`, still writes the units digit. */
  #withUnitsDigit([value, picture, ...format]: string[]): string[] {
    const separator = this.#decimalSeparators.get(format[0]?.trim().slice(1, -1) ?? '') ?? '.';
    const applies = [picture, ...format].every(isStringLiteral) && !picture.includes('0');
    return [value, applies ? picture.replaceAll(`#${separator}#`, `0${separator}#`) : picture, ...format];
  }

  rewrite(lexical: string, given: string[], site: Site): string | undefined {
    const name = expandName(lexical, site.element.namespaces, FN);
    const { xpath1, isPattern } = site.dialect;
    if (name === undefined || this.#declared.has(name)) return undefined;
    if (this.#exsltFunctions.has(name)) return `${name}(${['.', ...given].join(', ')})`;
    if (name === DYNAMIC_EVALUATE && given.length === 1) {
      return this.evaluations.call(given[0], site.element, site.locals);
    }
    const standard = name.startsWith(`Q{${FN}}`) ? name.slice(FN.length + 3) : undefined;
    const args = standard && xpath1 && isPattern ? convertArguments(standard, given) : given;
    if (standard && LATER_READERS.test(standard)) this.usesDoc = true;
    if (standard === 'function-available') {
      return available(lexical, args, site, [...EXTENSION_FUNCTIONS.keys(), DYNAMIC_EVALUATE, ...this.#exsltFunctions]);
    }
    if (standard === 'element-available') return available(lexical, args, site, EXTENSION_INSTRUCTIONS);
    // A missing file arrives as a document without children; see `JobHost`.
    if (standard === 'document' && xpath1 && !site.isStep) return `(${lexical}(${args.join()})[node()])`;

    const replacement =
      EXTENSION_FUNCTIONS.get(name) ?? STANDARD_FUNCTIONS.get(name) ?? (xpath1 && XPATH1_FUNCTIONS.get(name));
    if (!replacement) return args.some((arg, i) => arg !== given[i]) ? `${lexical}(${args.join()})` : undefined;
    const { min, max, expand } = replacement;
    if (args.length < min || args.length > max) {
      if (standard) return undefined;
      const count = min === max ? `${min}` : `${min} or ${max}`;
      const message = `${lexical}() takes ${count} argument${max === 1 ? '' : 's'}, not ${args.length}`;
      throw new XmlError('failure', { code: 'XPST0017', message, ...site.place });
    }
    const expression = `(${expand(...(standard === 'format-number' ? this.#withUnitsDigit(args) : args))})`;
    return site.isStep ? `*[exists(. intersect ${expression})]` : expression;
  }
}

/** Answers true for `names`, which the engine does not know by itself. */
function available(lexical: string, args: string[], site: Site, names: (string | undefined)[]): string | undefined {
  if (args.length === 0) return undefined;
  const { namespaces } = site.element;
  const literal = /^\s*(['"])([^'"]*)\1\s*$/.exec(args[0])?.[2];
  if (literal !== undefined) {
    return names.includes(expandName(literal, namespaces) ?? '') ? 'true()' : undefined;
  }
  const spellings = [...namespaces.bindings()].flatMap(([prefix, uri]) =>
    names.flatMap((name) => (name?.startsWith(`Q{${uri}}`) ? `${prefix}:${name.slice(uri.length + 3)}` : [])),
  );
  return `(string(${args[0]}) = (${spellings.map(stringLiteral).join()}) or ${lexical}(${args.join()}))`;
}
