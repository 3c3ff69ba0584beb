import { nearest, XSD_NAMESPACE } from '@xylem/base';
import { QName } from '@xylem/datatypes';
import { type Context, StaticContext } from '../model/context.js';
import { report } from '../model/errors.js';
import type { AtomicItem } from '../model/items.js';
import { ARRAY_NAMESPACE, FN_NAMESPACE, MAP_NAMESPACE, MATH_NAMESPACE } from '../model/namespaces.js';
import { schemaType, schemaTypeNames, xs } from '../model/schema-types.js';
import type { SequenceType } from '../model/sequence-type.js';
import { castToSimple } from '../operators/cast.js';
import { Parser } from '../syntax/parser.js';
import { coreFunctions } from './core.js';
import {
  acceptsArity,
  type Dependency,
  type FunctionDefinition,
  type FunctionTable,
  type Implementation,
} from './definition.js';
import { extendedFunctions } from './extended.js';
import { version1Arity, version1Functions } from './version1.js';

const PREFIXES = new Map([
  [FN_NAMESPACE, 'fn'],
  [MATH_NAMESPACE, 'math'],
  [MAP_NAMESPACE, 'map'],
  [ARRAY_NAMESPACE, 'array'],
]);

const DEPENDENCIES: Record<string, Dependency> = {
  'fn:position': 'focus',
  'fn:last': 'focus',
  'fn:function-lookup': 'focus',
  'fn:trace': 'anything',
  'fn:error': 'anything',
};

/** The functions of some tables by prefixed name. A signature is parsed when its name is first asked for. */
class Library {
  readonly #signatures = new Map<string, [string, Implementation][]>();
  readonly #definitions = new Map<string, FunctionDefinition[]>();

  constructor(tables: FunctionTable[]) {
    for (const entry of tables.flatMap((table) => Object.entries(table))) {
      const name = entry[0].slice(0, entry[0].indexOf('('));
      this.#signatures.set(name, [...(this.#signatures.get(name) ?? []), entry]);
    }
  }

  names(): string[] {
    return [...this.#signatures.keys()];
  }

  named(name: string): readonly FunctionDefinition[] {
    const signatures = this.#signatures.get(name);
    let definitions = this.#definitions.get(name);
    if (signatures && !definitions) {
      definitions = signatures.map(([signature, body]) => ({
        ...declareFunction(signature, body, DEPENDENCIES[name] ?? 'arguments'),
        standard: name.replace(/^fn:/, ''),
      }));
      this.#definitions.set(name, definitions);
    }
    return definitions ?? [];
  }
}

// Constant tables, built on first use to keep loading cheap.
let standard: Library | undefined;
let version1: Library | undefined;

function standardLibrary(): Library {
  standard ??= new Library([...coreFunctions(), ...extendedFunctions()]);
  return standard;
}

/** Declares a function by its signature, as `FunctionTable` describes. `statics` binds the prefixes in it. */
export function declareFunction(
  signature: string,
  implementation: Implementation,
  dependsOn: Dependency = 'anything',
  statics: StaticContext = new StaticContext(),
): FunctionDefinition {
  try {
    return new Parser(signature, statics.with({ mode: '3.1' })).signature(implementation, dependsOn);
  } catch (error) {
    throw report(error, signature);
  }
}

/** Parses a sequence type, such as `xs:decimal?`. */
export function parseType(text: string, statics: StaticContext = new StaticContext()): SequenceType {
  try {
    const parser = new Parser(text, statics.with({ mode: '3.1' }));
    const type = parser.sequenceType();
    parser.finish();
    return type;
  } catch (error) {
    throw report(error, text);
  }
}

export function builtIn(localName: string, arity: number): FunctionDefinition {
  return findFunction(new QName(FN_NAMESPACE, localName), arity, new StaticContext()) as FunctionDefinition;
}

export function findFunction(name: QName, arity: number, statics: StaticContext): FunctionDefinition | undefined {
  const own = statics.function(name, arity);
  if (own || (statics.strict && arity > version1Arity(name))) return own;
  return candidates(name, statics).find((each) => acceptsArity(each, arity));
}

function candidates({ namespaceURI, localName }: QName, statics: StaticContext): readonly FunctionDefinition[] {
  const name = `${PREFIXES.get(namespaceURI)}:${localName}`;
  if (statics.mode === '1.0') {
    version1 ??= new Library([version1Functions]);
    const own = version1.named(name);
    if (own.length > 0) return [...own, ...standardLibrary().named(name)];
  }
  return namespaceURI === XSD_NAMESPACE ? constructorFor(localName) : standardLibrary().named(name);
}

function constructorFor(localName: string): FunctionDefinition[] {
  const type = schemaType(localName);
  if (!type || type.variety === 'complex' || type.variety === 'simple') return [];
  if (type === xs.anyAtomicType || type === xs.NOTATION) return [];
  const isList = type.variety === 'list';
  return [
    {
      name: new QName(XSD_NAMESPACE, localName, 'xs'),
      parameters: [{ name: 'arg', type: { item: { kind: 'atomic', type: xs.anyAtomicType }, occurrence: '?' } }],
      result: { item: { kind: 'atomic', type: isList ? type.members[0] : type }, occurrence: isList ? '*' : '?' },
      dependsOn: 'arguments',
      implementation: (context: Context, value: AtomicItem | undefined) =>
        value === undefined ? undefined : castToSimple(value, type, context.staticContext),
    },
  ];
}

export function explainMissingFunction(
  name: QName,
  arity: number,
  statics: StaticContext,
): { message: string; hint?: string } {
  const others = candidates(name, statics);
  if (statics.strict && others.some((each) => acceptsArity(each, arity))) {
    const message = `XPath 1.0 has no function ${name}()${version1Arity(name) < 0 ? '' : ` with ${arity} arguments`}`;
    return { message, hint: 'Leave out the version option to use XPath 3.1.' };
  }
  if (others.length > 0) {
    const arities = [0, 1, 2, 3, 4, 5].filter((count) => others.some((each) => acceptsArity(each, count)));
    const counts = others[0].variadic ? `${arities[0]} or more` : arities.join(', ').replace(/, (\d)$/, ' or $1');
    return { message: `${name}() takes ${counts} argument${counts === '1' ? '' : 's'}, not ${arity}` };
  }
  const message = `There is no function ${name}() with ${arity} argument${arity === 1 ? '' : 's'}`;
  const known = [...standardLibrary().names(), ...schemaTypeNames().map((type) => `xs:${type}`)];
  const shown = known.map((each) => each.replace(/^fn:/, ''));
  const written = name.namespaceURI === FN_NAMESPACE ? name.localName : String(name);
  const similar = nearest(written, shown) ?? shown.find((each) => each.endsWith(`:${written}`));
  return { message, hint: similar && `Did you mean ${similar}()?` };
}
