// Without a mapping, the names in the header say where values go: they are read as `discoverColumns` writes them.
import { isNameChar, isNameStartChar, isNCName } from '@xylem/base';
import type { ElementDeclaration } from '@xylem/xsd';
import { type PlainPath, parsePlainPath, type Step } from '../path.js';
import { type SchemaView, simpleTypeOf } from '../schema.js';

/** Other text as an XML name, with the `_xHHHH_` escapes of SQL/XML. */
const escapeName = (text: string): string =>
  [...text]
    .map((c, i) => {
      const code = c.codePointAt(0) as number;
      const isAllowed = c !== ':' && (i === 0 ? isNameStartChar(code) : isNameChar(code));
      return isAllowed
        ? c
        : `_x${code
            .toString(16)
            .toUpperCase()
            .padStart(code > 0xffff ? 8 : 4, '0')}_`;
    })
    .join('');

/** A header that is written as a path, such as `../@id`. */
export function asPath(header: string, namespaces: ReadonlyMap<string, string>): PlainPath | undefined {
  const isPath = /^(?:\.\.|@[^.]*$|\.$)|\/@/.test(header);
  return isPath ? parsePlainPath(header, namespaces) : undefined;
}

/** `line` holds the names from the root to the record. */
export function pathByName(header: string, line: Step[], all: string[]): PlainPath {
  const record = line.length - 1;
  const parts = header.split('.').map((part) => /^(@?)(.*?)(?:\[([1-9]\d*)\])?$/s.exec(part) as string[]);
  if (!parts.every(([, at, name], i) => isNCName(name) && (!at || i === parts.length - 1))) {
    return { up: 0, steps: [{ name: escapeName(header) }] };
  }
  if (header === line[record].name) return { up: 0, steps: [] };
  const level = parts.length > 1 ? line.slice(0, -1).findLastIndex(({ name }) => name === parts[0][0]) : -1;
  const steps = parts
    .slice(level < 0 ? 0 : 1)
    .map(([, , name, n]): Step => ({ name, position: n ? Number(n) : undefined }));
  const owner = parts.length > 1 ? header.replace(/\.[^.]*$/, '') : line[record].name;
  // What has text of its own has attributes rather than children.
  const isAttribute = parts[parts.length - 1][1] === '@' || (!steps.at(-1)?.position && all.includes(owner));
  const attribute = isAttribute ? steps.pop() : undefined;
  return { up: level < 0 ? 0 : record - level, steps, attribute };
}

/** Finds headers among what a schema allows in a record and its ancestors. */
export class HeaderResolver {
  constructor(
    private readonly schema: SchemaView,
    private readonly line: ElementDeclaration[],
  ) {}

  /** Failing the exact name, one that differs in case, or the only value of that name anywhere in reach. */
  resolve(header: string, isLenient: boolean): PlainPath | undefined {
    const exact = this.#byName(header, (name) => name);
    if (exact || !isLenient) return exact;
    const fold = (name: string): string =>
      name
        .toLowerCase()
        .replace(/[\s_-]/g, '')
        .replaceAll('/', '.');
    const loose = this.#byName(fold(header), fold);
    if (loose) return loose;
    const found = [...this.values()].filter((name) => fold(`.${name}`).endsWith(`.${fold(header)}`));
    return found.length === 1 ? this.#byName(found[0], (name) => name) : undefined;
  }

  /** The names of the values near the record, as headers. */
  *values(): Generator<string> {
    const pending = this.line.map((element, i): [ElementDeclaration, string[]] => [
      element,
      i === this.line.length - 1 ? [] : [element.name],
    ]);
    for (const [element, name] of pending) {
      const { attributes, children } = this.schema.membersOf(element);
      if (simpleTypeOf(element)) yield name.join('.') || element.name;
      for (const attribute of attributes) yield [...name, attribute.name].join('.');
      for (const { declaration } of children) {
        const isNear = pending.length < 2000 && name.length < 5 && !this.line.includes(declaration);
        if (isNear) pending.push([declaration, [...name, declaration.name]]);
      }
    }
  }

  #byName(header: string, fold: (name: string) => string): PlainPath | undefined {
    const record = this.line[this.line.length - 1];
    const own = this.#inside(record, header, fold);
    if (own) return own;
    if (header === fold(record.name) && hasText(record)) return { up: 0, steps: [] };
    for (let up = 1; up < this.line.length; up++) {
      const ancestor = this.line[this.line.length - 1 - up];
      const prefix = `${fold(ancestor.name)}.`;
      const path = header.startsWith(prefix) ? this.#inside(ancestor, header.slice(prefix.length), fold) : undefined;
      if (path) return { ...path, up };
    }
    return undefined;
  }

  /** Names may hold dots themselves, so each member is tried as the start of the header. */
  #inside(element: ElementDeclaration, header: string, fold: (name: string) => string): PlainPath | undefined {
    const { attributes, children } = this.schema.membersOf(element);
    for (const { declaration } of children) {
      const { name, namespace } = declaration;
      const match =
        header.startsWith(fold(name)) && /^(?:\[([1-9]\d*)\])?(?:\.(.+))?$/s.exec(header.slice(fold(name).length));
      if (!match) continue;
      const rest = match[2] ? this.#inside(declaration, match[2], fold) : hasText(declaration) && { up: 0, steps: [] };
      if (rest)
        return {
          ...rest,
          steps: [{ name, namespace, position: match[1] ? Number(match[1]) : undefined }, ...rest.steps],
        };
    }
    const attribute = attributes.find(({ name }) => fold(name) === header.replace(/^@/, ''));
    return attribute && { up: 0, steps: [], attribute: { name: attribute.name, namespace: attribute.namespace } };
  }
}

/** An empty element, too, has a column. */
const hasText = ({ type }: ElementDeclaration): boolean => type.kind === 'simple' || type.content !== 'elements';

/** The lines of declarations from a root to each element that could be a record, nearest first. */
export function* candidateLines(schema: SchemaView): Generator<ElementDeclaration[]> {
  const lines = schema.schema.elements
    .filter(({ type, abstract }) => type.kind === 'complex' && !abstract)
    .map((e) => [e]);
  // A global element that others contain is less likely to be the root.
  const inner = new Set(
    lines.flatMap(([root]) => schema.membersOf(root).children.map(({ declaration }) => declaration)),
  );
  for (const pending of [lines.filter(([root]) => !inner.has(root)), lines.filter(([root]) => inner.has(root))]) {
    for (const line of pending) {
      yield line;
      for (const { declaration } of schema.membersOf(line[line.length - 1]).children) {
        if (pending.length < 20_000 && !line.includes(declaration)) pending.push([...line, declaration]);
      }
    }
  }
}
