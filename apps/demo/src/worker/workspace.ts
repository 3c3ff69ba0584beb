import type { Diagnostic, Resolver } from '@xylem/base';
import { resolverOf, urlOf } from '../shared/files.js';
import { Locator } from '../shared/locator.js';
import { named, type Problem } from '../shared/problems.js';
import type { Files } from './main.js';
import { Model } from './model.js';

/** Holds the last value that was made, for as long as its key stays the same. */
export class Memo {
  #last: { key: string; value: unknown } | undefined;

  get<T>(key: unknown, make: () => T): T {
    const text = JSON.stringify(key);
    if (this.#last?.key !== text) this.#last = { key: text, value: make() };
    return this.#last.value as T;
  }
}

/** One state of the page's files, with what has been worked out from it. */
export class Workspace {
  readonly text: string;
  readonly options: { baseUrl: URL; resolver: Resolver };
  readonly table = new Memo();
  /** These outlive the workspace, so that typing in the document compiles nothing. */
  readonly compiled: { schema: Memo; xsd: Memo };
  #model: Model | undefined;

  constructor(
    readonly files: Files,
    previous?: Workspace,
  ) {
    this.text = files.document.text;
    this.options = { baseUrl: urlOf(files.document.name), resolver: resolverOf(files.others) };
    this.compiled = previous?.compiled ?? { schema: new Memo(), xsd: new Memo() };
  }

  get model(): Model {
    this.#model ??= new Model(this.text, this.options);
    return this.#model;
  }

  /** For a job that changes the DOM, after which it no longer matches the text. */
  takeModel(): Model {
    const { model } = this;
    this.#model = undefined;
    return model;
  }

  locate(diagnostics: readonly Diagnostic[]): Problem[] {
    const { document, others } = this.files;
    const locators = new Map<string, Locator>();
    return diagnostics.map(named).map((problem) => {
      const file = [document, ...others].find(({ name }) => name === problem.file);
      if (!file) return problem;
      const locator = locators.get(file.name) ?? new Locator(file.text);
      locators.set(file.name, locator);
      return { ...problem, span: locator.span(problem) };
    });
  }
}
