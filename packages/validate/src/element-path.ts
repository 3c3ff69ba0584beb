/** An element, as far as its path needs it. */
export interface PathStep {
  readonly name: string;
  /** Among its siblings of that name, from 1. */
  readonly position: number;
  readonly parent: PathStep | undefined;
}

/** An XPath to the element, in the document's own prefixes. */
export function pathOf(element: PathStep): string {
  let path = '';
  for (let step: PathStep | undefined = element; step; step = step.parent) {
    path = `/${step.name}${step.parent ? `[${step.position}]` : ''}${path}`;
  }
  return path;
}

/** Numbers the elements of one name among their siblings, in constant time for each. */
export class SiblingCounter {
  // One entry for each depth at which the name is being counted, deepest last.
  readonly #depths: number[] = [];
  readonly #parents: unknown[] = [];
  readonly #counts: number[] = [];
  #top = -1;

  next(parent: unknown, depth: number): number {
    let top = this.#top;
    while (top >= 0 && this.#depths[top] > depth) top--;
    if (top < 0 || this.#depths[top] < depth) {
      this.#depths[++top] = depth;
      this.#parents[top] = this;
    }
    this.#top = top;
    if (this.#parents[top] !== parent) {
      this.#parents[top] = parent;
      this.#counts[top] = 0;
    }
    return ++this.#counts[top];
  }
}
