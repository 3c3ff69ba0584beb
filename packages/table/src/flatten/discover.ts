import { type Name, XmlError } from '@xylem/base';
import type { WantedColumn } from '../mapping.js';
import { formatPlainPath, type PlainPath, type Step } from '../path.js';
import { SHORT_LIST } from './records.js';
import { dataAttributes, type Shape } from './survey.js';

/** The most that a spreadsheet has. */
export const MAX_COLUMNS = 16_384;
const MAX_DEPTH = 100;
/** The longest list inside a record that becomes numbered columns. */
const LIST_IN_RECORD = 100;

export const stepOf = ({ localName, namespaceURI }: Name): Step => ({ name: localName, namespace: namespaceURI });

export type Warn = (code: string, message: string, hint?: string) => void;

/** A column for every value in the records and their ancestors, in document order. */
export function discoverColumns(records: Shape[], namespaces: ReadonlyMap<string, string>, warn: Warn): WantedColumn[] {
  const discovery = new Discovery(new Set(records), namespaces, warn);
  // Records at several places have no ancestors in common to take values from.
  for (const record of records) discovery.alongLine(records.length > 1 ? [record] : record.line.slice(-MAX_DEPTH));
  return [...discovery.columns.values()];
}

class Discovery {
  /** By path. */
  readonly columns = new Map<string, WantedColumn>();
  readonly #names = new Set<string>();
  readonly #reported = new Set<Shape>();

  constructor(
    private readonly records: Set<Shape>,
    private readonly namespaces: ReadonlyMap<string, string>,
    private readonly warn: Warn,
  ) {}

  alongLine(line: Shape[], level = 0, isInList = false): void {
    const shape = line[level];
    const up = line.length - 1 - level;
    const inList = isInList || shape.repeats;
    const longest = up === 0 ? LIST_IN_RECORD : inList ? SHORT_LIST : 1;
    const prefix = up === 0 ? [] : [shape.name.localName];
    this.#element(shape, { up, steps: [] }, prefix, longest, (child) => {
      if (child === line[level + 1]) this.alongLine(line, level + 1, inList);
      return child === line[level + 1];
    });
  }

  /** `divert` may deal with a child itself. */
  #element(shape: Shape, path: PlainPath, name: string[], longest: number, divert?: (child: Shape) => boolean): void {
    const attributes = dataAttributes(shape);
    const isProse = shape.isProse && (path.up === 0 || path.steps.length > 0);
    const isBare = shape.children.length === 0 && attributes.length === 0;
    const own = name.length > 0 ? name : [shape.name.localName];
    const text = (): void => {
      if (shape.hasText || isBare) this.#add({ ...path, isOwnText: shape.children.length > 0 && !isProse }, own);
    };
    if (path.steps.length > 0) text();
    for (const attribute of attributes) {
      const isTaken = shape.children.some((child) => child.name.localName === attribute.localName);
      this.#add({ ...path, attribute: stepOf(attribute) }, [...name, `${isTaken ? '@' : ''}${attribute.localName}`]);
    }
    if (path.steps.length === 0) text();
    if (isProse) {
      this.#report(
        shape,
        'markup-dropped',
        `${shape.label} has markup inside its text; its column holds the text alone`,
      );
      return;
    }
    for (const child of shape.children) {
      if (!divert?.(child) && !this.records.has(child)) this.#child(child, path, name, longest);
    }
  }

  #child(child: Shape, path: PlainPath, name: string[], longest: number): void {
    const { most, repeats } = child;
    if (path.steps.length >= MAX_DEPTH) throw tooWide(`is nested more than ${MAX_DEPTH} levels deep`);
    if (repeats) {
      const list = `The list ${child.label} (up to ${most} in one parent)`;
      const hint = `For a table with one row for each, take ${child.label} as the records.`;
      if (most > longest) {
        this.#report(child, 'list-left-out', `${list} is left out of this table`, hint);
        return;
      }
      this.#report(child, 'list-as-columns', `${list} is written as numbered columns`, hint);
    }
    for (let n = 1; n <= most; n++) {
      const steps = [...path.steps, { ...stepOf(child.name), position: repeats ? n : undefined }];
      this.#element(child, { ...path, steps }, [...name, `${child.name.localName}${repeats ? `[${n}]` : ''}`], longest);
    }
  }

  #add(plain: PlainPath, parts: string[]): void {
    const path = formatPlainPath(plain, this.namespaces);
    if (this.columns.has(path)) return;
    if (this.columns.size === MAX_COLUMNS) throw tooWide(`would have more than ${MAX_COLUMNS} columns`);
    let name = parts.join('.');
    for (let n = 2; this.#names.has(name); n++) name = `${parts.join('.')}_${n}`;
    this.#names.add(name);
    this.columns.set(path, { name, path });
  }

  #report(shape: Shape, code: string, message: string, hint?: string): void {
    if (!this.#reported.has(shape)) this.warn(code, message, hint);
    this.#reported.add(shape);
  }
}

const tooWide = (problem: string): XmlError =>
  new XmlError('failure', {
    code: 'too-many-columns',
    message: `A record ${problem}`,
    hint: 'Choose other records (--records), or name the columns (--column).',
  });
