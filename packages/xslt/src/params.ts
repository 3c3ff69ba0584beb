import { type Diagnostic, isNCName, type NamespaceScope, nearest, type Replayable, XmlError } from '@xylem/base';
import { isYes, type Value } from './engine.js';
import { stringLiteral } from './modules/expressions.js';
import { attribute, childElements, type Element, expandName, isXsl, setAttribute } from './modules/tree.js';
import type { Tape } from './tape.js';
import type { CompileOptions, ParamValue } from './types.js';

/** A parameter's value as an XPath expression, such as `1 to 3` or `xs:date('2030-01-31')`. It has no context item. */
export class Expression {
  constructor(readonly text: string) {}
}

type LoadDocument = (source: URL | Uint8Array | Replayable) => Promise<Tape>;

const badOption = (message: string): XmlError => new XmlError('failure', { code: 'bad-option', message });

/** The global parameters of a stylesheet, and the names that callers use for what it declares. */
export class Parameters {
  readonly #namespaces: NamespaceScope;
  readonly #file: string | undefined;
  /** The `as` attribute of each, by expanded name. */
  readonly #types = new Map<string, string | undefined>();
  /** The value that each static one was compiled with. */
  readonly #static = new Map<string, unknown>();

  /** Writes the values of static parameters into the modules. */
  constructor(roots: Element[], staticParams: CompileOptions['staticParams'] = {}) {
    this.#namespaces = roots[0].namespaces;
    this.#file = roots[0].place.file;
    const given = new Map(Object.entries(staticParams).map(([name, value]) => [this.expand(name), value]));
    for (const param of roots.flatMap(childElements).filter((child) => isXsl(child, 'param'))) {
      const name = expandName(attribute(param, 'name')?.trim() ?? '', param.namespaces) ?? '';
      if (!this.#types.has(name)) this.#types.set(name, attribute(param, 'as'));
      const value = given.get(name);
      if (!isYes(attribute(param, 'static'))) continue;
      this.#static.set(name, value);
      if (value === undefined) continue;
      setAttribute(param, 'select', asXPath(value));
      setAttribute(param, 'required', undefined);
    }
  }

  expand(name: string): string {
    const expanded = expandName(name.replace(/^\{/, 'Q{'), this.#namespaces);
    if (expanded === undefined) throw badOption(`The prefix of "${name}" is not declared on the stylesheet's root`);
    if (!isNCName(expanded.slice(expanded.indexOf('}') + 1))) throw badOption(`"${name}" is not a name`);
    return expanded;
  }

  async convert(
    params: Readonly<Record<string, ParamValue>>,
    load: LoadDocument,
    warn: (diagnostic: Diagnostic) => void,
  ): Promise<Map<string, Value>> {
    const values = new Map<string, Value>();
    for (const [name, value] of Object.entries(params)) {
      if (value === undefined) continue;
      const expanded = this.expand(name);
      if (this.#static.has(expanded)) {
        if (this.#static.get(expanded) === value) continue;
        throw badOption(`The parameter "${name}" is static: set it in staticParams, when compiling`);
      }
      if (this.#types.has(expanded)) {
        values.set(expanded, await toValue(value, { name, as: this.#types.get(expanded) ?? '', load }));
        continue;
      }
      const names = [...this.#types.keys()].map((declared) => declared.replace('Q{}', ''));
      const likely = nearest(name, names);
      const message = `The stylesheet has no parameter "${name}"`;
      const hint = likely && `Did you mean "${likely}"?`;
      warn({ severity: 'warning', code: 'unknown-parameter', message, hint, file: this.#file });
    }
    return values;
  }
}

function asXPath(value: string | number | boolean | Expression): string {
  if (value instanceof Expression) return value.text;
  if (typeof value === 'boolean') return `${value}()`;
  if (typeof value === 'number') return Number.isFinite(value) ? String(value) : `number('${doubleText(value)}')`;
  return `Q{http://www.w3.org/2001/XMLSchema}untypedAtomic(${stringLiteral(value)})`;
}

const doubleText = (value: number): string => String(value).replace('Infinity', 'INF');

async function toValue(value: ParamValue, param: { name: string; as: string; load: LoadDocument }): Promise<Value> {
  if (value === null || value === undefined) return { type: 'sequence', items: [] };
  if (typeof value === 'string') return { type: 'untypedAtomic', text: value };
  if (typeof value === 'boolean') return { type: 'boolean', text: String(value) };
  if (typeof value === 'bigint' || typeof value === 'number') {
    // No number is promoted to these types, but its digits convert.
    if (/:(decimal|float|string)\b/.test(param.as)) return { type: 'untypedAtomic', text: String(value) };
    if (Number.isSafeInteger(Number(value))) return { type: 'integer', text: String(value) };
    return typeof value === 'bigint'
      ? { type: 'decimal', text: String(value) }
      : { type: 'double', text: doubleText(value) };
  }
  if (value instanceof Expression) return { type: 'expression', text: value.text };
  if (value instanceof Date && !Number.isNaN(value.getTime())) return { type: 'dateTime', text: value.toISOString() };
  if (value instanceof URL || value instanceof Uint8Array || typeof (value as Replayable).replay === 'function') {
    return { type: 'document', tape: await param.load(value as URL | Uint8Array | Replayable) };
  }
  if (Array.isArray(value)) {
    return { type: 'sequence', items: await Promise.all(value.map((item) => toValue(item, param))) };
  }
  const problem = `The value of the parameter "${param.name}" has no counterpart in XSLT`;
  if (![null, Object.prototype].includes(Object.getPrototypeOf(value))) throw badOption(problem);
  try {
    return { type: 'json', text: JSON.stringify(value) };
  } catch (cause) {
    throw badOption(`${problem}: ${(cause as Error).message}`);
  }
}
