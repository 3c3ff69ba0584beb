// The functions that saxon-js lacks or gets wrong, each as the XPath 3.1 that replaces a call to it.
// Replacing calls in place keeps their context item and their line, and costs nothing where they are not used.
import { EXTENSION_CALL } from '../engine.js';

export const FN = 'http://www.w3.org/2005/xpath-functions';
export const EXSLT_COMMON = 'http://exslt.org/common';
export const EXSLT_FUNCTIONS = 'http://exslt.org/functions';
export const DYNAMIC_EVALUATE = 'Q{http://exslt.org/dynamic}evaluate';
const MATH = 'Q{http://www.w3.org/2005/xpath-functions/math}';
export const XS = 'Q{http://www.w3.org/2001/XMLSchema}';

interface Replacement {
  min: number;
  max: number;
  expand(...args: string[]): string;
}

type Module = Record<string, Replacement>;

const takes = (min: number, max: number, expand: Replacement['expand']): Replacement => ({ min, max, expand });
export const call = (name: string, ...args: string[]): string =>
  `${EXTENSION_CALL}(${[`'${name}'`, ...args].join(', ')})`;

export const isStringLiteral = (text: string): boolean => /^\s*('[^']*'|"[^"]*")\s*$/.test(text);
export const isNumberLiteral = (text: string): boolean => /^\s*-?[\d.]*\d\.?\s*$/.test(text);

// The conversions of XPath 1.0, which take the first of several nodes.
export const string = (arg: string): string => (isStringLiteral(arg) ? arg : `string((${arg})[1])`);
export const number = (arg: string): string => (isNumberLiteral(arg) ? arg : `number((${arg})[1])`);
const strings = (arg: string): string => `((${arg}) ! string())`;
const numbers = (arg: string): string => `((${arg}) ! number())`;
/** Evaluates each argument once, as `$xylem.0`, `$xylem.1` and so on. */
export const bind = (args: string[], body: string): string =>
  `let ${args.map((arg, index) => `$xylem.${index} := (${arg})`).join(', ')} return ${body}`;
export const [A, B] = ['$xylem.0', '$xylem.1'];

const nodeSet = takes(1, 1, (value) =>
  bind([value], `if (${A} instance of node()*) then ${A} else ${call('text', string(A))}`),
);

const COMMON: Module = {
  'node-set': nodeSet,
  'object-type': takes(1, 1, (value) =>
    bind(
      [value],
      `if (${A} instance of node()*) then (if (${call('is-fragment', A)}) then 'RTF' else 'node-set')` +
        ` else if (${A} instance of ${XS}boolean) then 'boolean'` +
        ` else if (${A} instance of ${XS}numeric) then 'number' else 'string'`,
    ),
  ),
};

const STRINGS: Module = {
  tokenize: takes(1, 2, (...args) => call('tokenize', ...args.map(string))),
  split: takes(1, 2, (...args) => call('split', ...args.map(string))),
  concat: takes(1, 1, (nodes) => `string-join(${strings(nodes)}, '')`),
  replace: takes(3, 3, (text, from, to) => call('replace', string(text), strings(from), strings(to))),
  padding: takes(1, 2, (length, ...rest) => `string(${call('padding', number(length), ...rest.map(string))})`),
  align: takes(2, 3, (...args) => `string(${call('align', ...args.map(string))})`),
  'encode-uri': takes(
    2,
    3,
    (text, all, ...rest) => `string(${call('encode-uri', string(text), `boolean(${all})`, ...rest.map(string))})`,
  ),
  'decode-uri': takes(1, 2, (...args) => `string(${call('decode-uri', ...args.map(string))})`),
};

const CONSTANTS = `map { 'PI': ${Math.PI}e0, 'E': ${Math.E}e0, 'SQRRT2': ${Math.SQRT2}e0, 'LN2': ${Math.LN2}e0, 'LN10': ${Math.LN10}e0, 'LOG2E': ${Math.LOG2E}e0, 'SQRT1_2': ${Math.SQRT1_2}e0 }`;
const extreme = (which: string): Replacement => takes(1, 1, (nodes) => `number(${which}(${numbers(nodes)}))`);
const nodesAt = (which: string): Replacement =>
  takes(1, 1, (nodes) => bind([nodes, `${which}(${numbers(A)})`], `${A}[number() = ${B}]`));
const numeric = (name: string, arity = 1): Replacement =>
  takes(arity, arity, (...args) => `${name}(${args.map(number).join(', ')})`);

const MATHS: Module = {
  min: extreme('min'),
  max: extreme('max'),
  lowest: nodesAt('min'),
  highest: nodesAt('max'),
  abs: numeric('abs'),
  power: numeric(`${MATH}pow`, 2),
  atan2: numeric(`${MATH}atan2`, 2),
  random: takes(0, 0, () => call('random')),
  constant: takes(
    2,
    2,
    (name, length) => `number(substring(string((${CONSTANTS})(${string(name)})), 1, ${number(length)}))`,
  ),
  ...Object.fromEntries('sqrt log exp sin cos tan asin acos atan'.split(' ').map((f) => [f, numeric(MATH + f)])),
};

const beside = (operator: string): Replacement =>
  takes(2, 2, (nodes, marks) =>
    bind(
      [nodes, `(${marks})[1]`],
      `if (empty(${B})) then ${A} else if (${A}[. is ${B}]) then ${A}[. ${operator} ${B}] else ()`,
    ),
  );

const SETS: Module = {
  difference: takes(2, 2, (a, b) => `(${a}) except (${b})`),
  intersection: takes(2, 2, (a, b) => `(${a}) intersect (${b})`),
  'has-same-node': takes(2, 2, (a, b) => `exists((${a}) intersect (${b}))`),
  distinct: takes(1, 1, (nodes) => bind([nodes], call('distinct', A, strings(A)))),
  leading: beside('<<'),
  trailing: beside('>>'),
};

function dates(names: string, min: number, max: number, convert: string, argument = string): Module {
  const expand = (name: string): Replacement =>
    takes(min, max, (...args) => `${convert}(${call('date', `'${name}'`, ...args.map(argument))})`);
  return Object.fromEntries(names.split(' ').map((name) => [name, expand(name)]));
}

const DATES: Module = {
  ...dates('date-time', 0, 0, 'string'),
  ...dates('date time month-name month-abbreviation day-name day-abbreviation duration', 0, 1, 'string'),
  ...dates('year leap-year month-in-year week-in-year week-in-month day-in-year day-in-month day-in-week', 0, 1, ''),
  ...dates('day-of-week-in-month hour-in-day minute-in-hour second-in-minute seconds', 0, 1, ''),
  ...dates('add add-duration difference format-date', 2, 2, 'string'),
  ...dates('sum', 1, 1, 'string', strings),
};

const byExpandedName = (modules: Record<string, Module>): ReadonlyMap<string, Replacement> =>
  new Map(
    Object.entries(modules).flatMap(([uri, functions]) =>
      Object.entries(functions).map(([name, replacement]) => [`Q{${uri}}${name}`, replacement] as const),
    ),
  );

export const EXTENSION_FUNCTIONS = byExpandedName({
  [EXSLT_COMMON]: COMMON,
  'http://exslt.org/strings': STRINGS,
  'http://exslt.org/math': MATHS,
  'http://exslt.org/sets': SETS,
  'http://exslt.org/dates-and-times': DATES,
  'http://xmlsoft.org/XSLT/namespace': { 'node-set': nodeSet },
  'urn:schemas-microsoft-com:xslt': { 'node-set': nodeSet },
  'http://xml.apache.org/xalan': { nodeset: nodeSet },
});

const id = takes(1, 2, (ids, node = '.') =>
  bind(
    [`string-join(${strings(ids)}, ' ')`, `root(${node})`],
    `if (${call('has-dtd-ids', B)}) then ${call('id', B, A)} else id(${A}, ${B})`,
  ),
);
const namespaceUri = (prefix: string): string => `${B}/namespace::*[name() = ${prefix}] ! ${XS}anyURI(.)`;
const unparsedEntity = (part: number): Replacement =>
  takes(1, 2, (name, node = '.') => `string(${call('unparsed-entity', `root(${node})`, string(name), `${part}`)})`);
const withEncoding = (name: string): Replacement =>
  takes(
    2,
    2,
    (href, encoding) =>
      `${name}(${call('use-encoding', strings(href), string(encoding), 'string(static-base-uri())')})`,
  );

/** XPath 1.0's `!=`, which is true of NaN. */
export function notEqual(a: string, b: string): string {
  if (isStringLiteral(a) || isStringLiteral(b)) return `${a}!=${b}`;
  if (isNumberLiteral(b)) return `(some ${A} in (${a}) satisfies not(${A} = ${b}))`;
  const hasNumber = `${A} instance of ${XS}numeric or ${B} instance of ${XS}numeric`;
  const differ = `some ${A} in ${A}, ${B} in ${B} satisfies not(${A} = ${B})`;
  return `(${bind([a, b], `if (${hasNumber}) then (${differ}) else ${A} != ${B}`)})`;
}

/** saxon-js would find every collection empty or unknown. */
const noCollections = takes(0, 1, () => {
  const code = "QName('http://www.w3.org/2005/xqt-errors', 'FODC0002')";
  return `[0 + error(${code}, 'Collections are not supported. Pass the file names as a parameter, and read each with doc()')](1)`;
});

export const STANDARD_FUNCTIONS = byExpandedName({
  [FN]: {
    id,
    'element-with-id': id,
    collection: noCollections,
    'uri-collection': noCollections,
    // saxon-js's own two see only the namespaces of its own tree.
    'namespace-uri-for-prefix': takes(2, 2, (prefix, element) => bind([prefix, element], namespaceUri(`string(${A})`))),
    'resolve-QName': takes(2, 2, (name, element) =>
      bind(
        [name, element],
        `${A} ! normalize-space() ! (let $xylem.prefix := substring-before(., ':'),` +
          ` $xylem.uri := ${namespaceUri('$xylem.prefix')}` +
          ` return if ($xylem.uri) then QName($xylem.uri, .) else resolve-QName(., ${B}))`,
      ),
    ),
    'generate-id': takes(0, 1, (node = '.') =>
      bind([`(${node})[1]`, call('generate-id', A)], `if (${B}) then string(${B}) else generate-id(${A})`),
    ),
    // saxon-js gives an error the line of its template, unless it comes from an operand of arithmetic.
    error: takes(0, 3, (...args) => `[0 + error(${args.join()})](1)`),
    'unparsed-entity-uri': unparsedEntity(0),
    'unparsed-entity-public-id': unparsedEntity(1),
    'unparsed-text': withEncoding('unparsed-text'),
    'unparsed-text-lines': withEncoding('unparsed-text-lines'),
    'unparsed-text-available': withEncoding('unparsed-text-available'),
  },
});

/** Where XPath 1.0 converts a value that saxon-js, even in its compatibility mode, does not. */
export const XPATH1_FUNCTIONS = byExpandedName({
  [FN]: {
    sum: takes(1, 1, (nodes) => `sum(${numbers(nodes)})`),
    'format-number': takes(2, 3, (value, ...rest) => `format-number(${[number(value), ...rest.map(string)].join()})`),
    substring: takes(2, 3, (text, ...range) => `substring(${[text, ...range.map(number)].join()})`),
    round: numeric('round'),
    floor: numeric('floor'),
    ceiling: numeric('ceiling'),
  },
});
