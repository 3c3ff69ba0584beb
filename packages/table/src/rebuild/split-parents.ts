import type { Layout, Template } from './template.js';

const MAX_REMEMBERED = 100_000;
const LIKE_KEY = /(?:^|[^a-z])(?:[iI][dD]|[kK]ey)$|[a-z]I[dD]$/;

interface Level {
  template: Template;
  /** The columns that tell one such parent from another. */
  identity: number[];
  /** Where each began. */
  seen: Map<string, number>;
}

/** Notices a parent that is about to be written twice: its rows are apart, or only some of them were edited. */
export class SplitParents {
  readonly #levels: Level[];

  constructor({ levels, columns }: Layout) {
    this.#levels = levels.slice(0, -1).map((template) => {
      const own = [...template.attributes.map(({ column }) => column), ...template.children.map(({ text }) => text)];
      const key = own.find(
        (column) => column !== undefined && template.columns.includes(column) && LIKE_KEY.test(columns[column].name),
      );
      return { template, identity: key === undefined ? template.columns : [key], seen: new Map() };
    });
  }

  /** For a row that opens the levels from `first` on: the name of the split parent, and its earlier row. */
  check(first: number, values: (string | null)[], line: number): [tag: string, line: number] | undefined {
    let found: [string, number] | undefined;
    for (let i = first; i < this.#levels.length; i++) {
      const { template, identity, seen } = this.#levels[i];
      if (i > first) seen.clear();
      if (identity.every((column) => values[column] === null)) continue;
      const key = identity.map((column) => values[column]?.normalize('NFKC').replace(/\s+/g, ' ').trim()).join('\0');
      const earlier = seen.get(key);
      if (earlier !== undefined) found ??= [template.tag, earlier];
      else if (seen.size < MAX_REMEMBERED) seen.set(key, line);
    }
    return found;
  }
}
