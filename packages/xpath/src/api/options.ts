import { nearest, XmlError } from '@xylem/base';
import { DEFAULT_DECIMAL_FORMAT, type DecimalFormat } from '../model/context.js';
import type { SessionOptions } from '../model/session.js';
import type { XPathInput, XPathValue } from './values.js';

/** Receives and returns JavaScript values. */
// biome-ignore lint/suspicious/noExplicitAny: the parameters are whatever the function's signature makes them
export type CustomFunction = (...args: any[]) => XPathInput;

/** What decides the meaning of an expression. */
export interface CompileOptions {
  /** `1.0` gives the results of XPath 1.0, and refuses what came later. The default is `3.1`. */
  version?: '1.0' | '3.1';
  /** Prefix to namespace. In the names of nodes, other prefixes mean what they do in the document. */
  namespaces?: Readonly<Record<string, string>>;
  /**
   * The namespace of element names without a prefix: a URI, `##root` for that of the document's root element, or
   * `##any` for every namespace. By default such names are in no namespace.
   */
  defaultElementNamespace?: string;
  /** By name, such as `slug` or `my:slug`, or by signature: `slug($text as xs:string) as xs:string`. */
  functions?: Readonly<Record<string, CustomFunction>>;
  /** The base for `doc` and `resolve-uri`. */
  baseUrl?: string | URL;
  defaultCollation?: string;
  /** For `format-number`, by name; the name '' changes the default format. */
  decimalFormats?: Readonly<Record<string, Partial<DecimalFormat>>>;
}

/** What may differ from one evaluation to the next. */
export interface EvaluateOptions
  extends Pick<SessionOptions, 'resolver' | 'limits' | 'implicitTimezone' | 'now' | 'maxSteps' | 'environment'> {
  /** By name, without the `$`. */
  variables?: Readonly<Record<string, XPathInput>>;
  /** The items of `collection`; `url` is absent for the default collection. */
  collection?(url: string | undefined): XPathInput;
  /** Receives what `trace` is given. */
  onTrace?(values: XPathValue[], label: string): void;
}

export interface XPathOptions extends CompileOptions, EvaluateOptions {}

type Check = readonly [expected: string, test: (value: never) => boolean];

const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !(Symbol.iterator in value);
const recordOf = (type: string): Check => [
  `an object whose values are ${type}s`,
  (value: unknown) => isRecord(value) && Object.values(value).every((each) => typeof each === type),
];
const STRING: Check = ['a string', (value: unknown) => typeof value === 'string'];
const OBJECT: Check = ['an object', isRecord];
const FUNCTION: Check = ['a function', (value: unknown) => typeof value === 'function'];

function isDecimalFormat(format: unknown): boolean {
  if (!isRecord(format)) return false;
  return Object.entries(format).every(
    ([name, symbol]) =>
      Object.hasOwn(DEFAULT_DECIMAL_FORMAT, name) &&
      typeof symbol === 'string' &&
      (name === 'infinity' || name === 'NaN' || [...symbol].length === 1),
  );
}

const CHECKS: Record<keyof XPathOptions, Check> = {
  version: [`'1.0' or '3.1'`, (value: unknown) => value === '1.0' || value === '3.1'],
  namespaces: recordOf('string'),
  defaultElementNamespace: STRING,
  functions: recordOf('function'),
  baseUrl: ['a string or a URL', (value: unknown) => typeof value === 'string' || value instanceof URL],
  defaultCollation: STRING,
  decimalFormats: [
    'formats by name, whose symbols are single characters, and strings for infinity and NaN',
    (value: unknown) => isRecord(value) && Object.values(value).every(isDecimalFormat),
  ],
  variables: OBJECT,
  resolver: ['a Resolver', (value: { resolve?: unknown } | null) => typeof value?.resolve === 'function'],
  limits: OBJECT,
  implicitTimezone: [
    'whole minutes from -840 to 840',
    (value: number) => Number.isInteger(value) && Math.abs(value) <= 840,
  ],
  now: ['a valid Date', (value: unknown) => value instanceof Date && !Number.isNaN(value.getTime())],
  maxSteps: ['a number, 0 or more', (value: unknown) => typeof value === 'number' && value >= 0],
  environment: OBJECT,
  collection: FUNCTION,
  onTrace: FUNCTION,
};

export function badOption(message: string, hint?: string): XmlError {
  return new XmlError('failure', { code: 'bad-option', message, hint });
}

/** Refuses a value of the wrong type and a misspelt name. Other unknown names pass, as options are often shared. */
export function checkOptions(options: XPathOptions): void {
  if (!isRecord(options)) throw badOption('The options must be an object');
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (Object.hasOwn(CHECKS, name)) {
      const [expected, test] = CHECKS[name as keyof XPathOptions];
      if (!test(value as never)) throw badOption(`The option ${name} must be ${expected}`);
      continue;
    }
    const similar = name === 'defaultNamespace' ? 'defaultElementNamespace' : nearest(name, Object.keys(CHECKS));
    if (similar) throw badOption(`There is no option named "${name}"`, `Did you mean "${similar}"?`);
  }
  if (options.namespaces && Object.hasOwn(options.namespaces, '') && options.defaultElementNamespace !== undefined) {
    if (options.namespaces[''] !== options.defaultElementNamespace) {
      throw badOption('The options namespaces and defaultElementNamespace give different default namespaces');
    }
  }
}
