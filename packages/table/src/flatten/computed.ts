// Columns and records that need the XPath engine. This module, and with it the DOM, is loaded only for them.
import { type Position, type Source, XmlError } from '@xylem/base';
import { type Document, type Element, loadXml, TreeBuilder } from '@xylem/dom';
import type { ParseOptions } from '@xylem/io';
import { compile, type XPathExpression, type XPathInput, type XPathOptions } from '@xylem/xpath';
import { badOption, COLUMN_TYPES, type ColumnType, type WantedColumn } from '../mapping.js';
import { severalValues } from './row-sink.js';

export type Variables = Readonly<Record<string, XPathInput>>;

function optionsFor(namespaces: ReadonlyMap<string, string>, variables: Variables | undefined): XPathOptions {
  const prefixed = Object.fromEntries([...namespaces].filter(([prefix]) => prefix));
  return { namespaces: prefixed, defaultElementNamespace: '##any', variables };
}

/** Says whose expression failed, and where in the document. */
function blame(error: unknown, subject: string, at?: Position): unknown {
  if (!(error instanceof XmlError)) return error;
  const { code, message, hint } = error.diagnostics[0];
  return new XmlError(
    at ? 'invalid' : 'failure',
    { code, message: `${subject}: ${message}`, hint, ...at },
    { cause: error },
  );
}

/** How many levels above its context an expression may look. It errs towards too many. */
function climbOf(expression: string): number {
  const code = expression.replace(/"[^"]*"|'[^']*'|Q\{[^}]*\}/g, '""');
  const isAnywhere =
    /(?:ancestor|parent|preceding|following)[\w-]*\s*::|\b(?:root|id|idref|element-with-id|lang|base-uri|document-uri|path|function-lookup|generate-id)\s*[(#]/;
  const isAbsolute = /(?:^|[-+*|,=<>!:([{]\s*|\s)\//;
  if (isAnywhere.test(code) || isAbsolute.test(code.replace(/(?<=[/@:])\*/g, 'x'))) return Number.POSITIVE_INFINITY;
  const chains = (code.match(/\.\.(?:\s*\/\s*\.\.)*/g) ?? []).map((chain) => chain.split('/').length);
  // Chains add up only where one can start from the end of another.
  const canAddUp = /[[!$]|[^.\s]\s*\/+\s*\.\.|\/\s*(?:\(|[\w:-]+\s*\((?!\)))|\/\.\/|\/\//.test(code);
  return canAddUp ? chains.reduce((sum, length) => sum + length, 0) : Math.max(0, ...chains);
}

export class ComputedColumns {
  readonly builder = new TreeBuilder();
  readonly climb: number;
  /** Of the first value that each column has had. */
  readonly types: (ColumnType | undefined)[] = [];
  readonly #columns: { index: number; name: string; value: XPathExpression; type: XPathExpression }[] = [];

  constructor(columns: Map<number, WantedColumn>, namespaces: ReadonlyMap<string, string>, variables?: Variables) {
    const options = optionsFor(namespaces, variables);
    const tests = COLUMN_TYPES.map((type) => `if (. instance of xs:${type}) then '${type}' else`).join(' ');
    for (const [index, { name, path }] of columns) {
      try {
        compile(path, options);
        const value = compile(`data((${path})) ! string()`, options);
        this.#columns.push({ index, name, value, type: compile(`data((${path})) ! (${tests} 'string')`, options) });
      } catch (error) {
        throw blame(error, `The column "${name}" (${path})`);
      }
    }
    this.climb = Math.max(...[...columns.values()].map(({ path }) => climbOf(path)));
  }

  /** Puts the values of a record's computed columns into `values`. */
  evaluate(record: Element, values: (string | null)[], at: Position): void {
    for (const { index, name, value, type } of this.#columns) {
      let items: unknown[];
      try {
        items = value.evaluate(record);
        if (items.length === 1) this.types[index] ??= type.evaluateString(record) as ColumnType;
      } catch (error) {
        throw blame(error, `The column "${name}"`, at);
      }
      if (items.length > 1) throw severalValues(name, at);
      values[index] = (items[0] as string | undefined) ?? null;
    }
  }
}

/** Loads a document, and finds the numbers of the elements that an expression selects in it. */
export function recordSelector(
  expression: string,
  namespaces: ReadonlyMap<string, string>,
  variables: Variables | undefined,
): (source: Source, options: ParseOptions) => Promise<[Document, Set<number>]> {
  const subject = `The records path ${expression}`;
  const attempt = <T>(action: () => T): T => {
    try {
      return action();
    } catch (error) {
      throw blame(error, subject);
    }
  };
  const compiled = attempt(() => compile(expression, optionsFor(namespaces, variables)));
  // As with a plain path, a relative one matches at any depth.
  const anywhere = /^\s*[/(]/.test(expression)
    ? compiled
    : compile(`//(${expression})`, optionsFor(namespaces, variables));
  return async (source, options) => {
    const document = await loadXml(source, options);
    const nodes = new Set<unknown>(attempt(() => anywhere.selectNodes(document)));
    const selected = new Set<number>();
    let ordinal = 0;
    for (const element of document.getElementsByTagName('*')) {
      if (nodes.has(element)) selected.add(ordinal);
      ordinal++;
    }
    if (selected.size < nodes.size) throw badOption(`${subject} selects nodes that are not elements`);
    return [document, selected];
  };
}
