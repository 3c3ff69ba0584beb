import { XmlError } from '@xylem/base';
import { stringLiteral } from './expressions.js';
import { EXTENSION_FUNCTIONS, FN, isStringLiteral, STANDARD_FUNCTIONS, XPATH1_FUNCTIONS } from './functions.js';
import { EXTENSION_INSTRUCTIONS, isExsltFunction } from './instructions.js';
import { attribute, childElements, type Element, expandName, isXsl, type Place } from './tree.js';

/** Where a call stands. */
export interface Site {
  element: Element;
  place: Place;
  /** XPath 1.0's rules apply. */
  xpath1: boolean;
  /** A step of a pattern, outside its predicates. */
  inPattern: boolean;
}

const LATER_READERS = /^(doc$|doc-available$|unparsed-text|json-doc$|transform$|stream-available$)/;

/** Rewrites function calls, knowing the functions that all the modules of a stylesheet declare. */
export class Calls {
  /** Whether it reads files with a function of a later XSLT, for which a missing one must stay an error. */
  usesDoc = false;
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

  rewrite(lexical: string, args: string[], site: Site): string | undefined {
    const name = expandName(lexical, site.element.namespaces, FN);
    if (name === undefined || this.#declared.has(name)) return undefined;
    if (this.#exsltFunctions.has(name)) return `${name}(${['.', ...args].join(', ')})`;
    const standard = name.startsWith(`Q{${FN}}`) ? name.slice(FN.length + 3) : undefined;
    if (standard && LATER_READERS.test(standard)) this.usesDoc = true;
    if (standard === 'function-available') {
      return available(lexical, args, site, [...EXTENSION_FUNCTIONS.keys(), ...this.#exsltFunctions]);
    }
    if (standard === 'element-available') return available(lexical, args, site, EXTENSION_INSTRUCTIONS);
    // A missing file arrives as a document without children; see `JobHost`.
    if (standard === 'document' && site.xpath1 && !site.inPattern) return `(${lexical}(${args.join()})[node()])`;

    const replacement =
      EXTENSION_FUNCTIONS.get(name) ?? STANDARD_FUNCTIONS.get(name) ?? (site.xpath1 && XPATH1_FUNCTIONS.get(name));
    if (!replacement) return undefined;
    const { min, max, expand } = replacement;
    if (args.length < min || args.length > max) {
      if (standard) return undefined;
      const count = min === max ? `${min}` : `${min} or ${max}`;
      const message = `${lexical}() takes ${count} argument${max === 1 ? '' : 's'}, not ${args.length}`;
      throw new XmlError('failure', { code: 'XPST0017', message, ...site.place });
    }
    const expression = `(${expand(...(standard === 'format-number' ? this.#withUnitsDigit(args) : args))})`;
    return site.inPattern ? `*[exists(. intersect ${expression})]` : expression;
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
