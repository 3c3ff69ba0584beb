import type { Element } from '@xylem/dom';
import { childrenNamed } from './catalog.js';

/** For each kind of dependency, the values that Xylem satisfies. */
const SATISFIED: Record<string, RegExp> = {
  spec: /^XP(20\+|30\+|31\+?)$/,
  feature:
    /^(higherOrderFunctions|namespace-axis|infoset-dtd|xpath-1\.0-compatibility|serialization|collection-stability|non_empty_sequence_collection|non_unicode_codepoint_collation|simple-uca-fallback|advanced-uca-fallback|arbitraryPrecisionDecimal|olson-timezone)$/,
  'xml-version': /^1\.0(:5\+)?$/,
  'xsd-version': /^1\.1$/,
  language: /^en(-|$)/,
  'default-language': /^en$/,
  'unicode-normalization-form': /^NFK?[CD]$/,
  'unicode-version': /^$/,
  'format-integer-sequence': /^/,
  limits: /^/,
  calendar: /^(AD|ISO)$/,
};

/** The test's dependencies and its set's. A test's own `spec` replaces the set's. */
function dependenciesOf(test: Element, set: Element): Element[] {
  const own = childrenNamed(test, 'dependency');
  const isSpec = (dependency: Element): boolean => dependency.getAttribute('type') === 'spec';
  const inherited = childrenNamed(set, 'dependency').filter((each) => !(isSpec(each) && own.some(isSpec)));
  return [...own, ...inherited].sort((a, b) => Number(isSpec(b)) - Number(isSpec(a)));
}

export function isCompatibilityTest(test: Element, set: Element): boolean {
  return dependenciesOf(test, set).some(
    (each) => each.getAttribute('value') === 'xpath-1.0-compatibility' && each.getAttribute('satisfied') !== 'false',
  );
}

/** Why the test does not apply, if it does not. */
export function unmetDependency(test: Element, set: Element, environment: Element | undefined): string | undefined {
  for (const dependency of dependenciesOf(test, set)) {
    const type = dependency.getAttribute('type') as string;
    const value = dependency.getAttribute('value') as string;
    const isMet = value.split(/\s+/).some((each) => SATISFIED[type]?.test(each));
    const isWanted = dependency.getAttribute('satisfied') !== 'false';
    // The compatibility mode can be turned off as well as on.
    if (isMet === isWanted || value === 'xpath-1.0-compatibility') continue;
    if (type === 'spec') return value.includes('XP') ? 'for an earlier version of XPath only' : 'XQuery';
    return `${isWanted ? 'needs' : 'needs the absence of'} ${type}${/^(language|unicode-version)$/.test(type) ? ' other than ours' : ` ${value}`}`;
  }
  if (childrenNamed(test, 'module').length > 0) return 'XQuery';
  const isValidated = childrenNamed(environment, 'source').some((source) =>
    /^(strict|lax)$/.test(source.getAttribute('validation') ?? ''),
  );
  return isValidated || childrenNamed(environment, 'schema').length > 0
    ? 'its environment imports a schema'
    : undefined;
}
