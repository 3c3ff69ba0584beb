import type { Name } from '@xylem/base';
import type { Element } from '../nodes/element.js';
import { isElement, visitIfSmall } from './walk.js';

const MAX_NAMES = 1024;

/**
 * The names of the elements that lately came or went. A live list that holds none of them need not search again, so a
 * loop over one kind of element may add others in linear time.
 */
export class NameLog {
  #names: Name[] = [];
  /** The version at which `#names` begins. */
  #start = 0;

  get version(): number {
    return this.#start + this.#names.length;
  }

  record(root: Element): void {
    const isSmall = visitIfSmall(root, (node) => {
      if (isElement(node)) this.#names.push(node.xmlName);
    });
    if (!isSmall || this.#names.length > MAX_NAMES) this.forget();
  }

  /** Makes every list search again. */
  forget(): void {
    this.#start = this.version + 1;
    this.#names = [];
  }

  /** Whether an element whose name passes `test` may have come or gone since `version`. */
  mayConcern(version: number, test: (name: Name) => boolean): boolean {
    return version < this.#start || this.#names.slice(version - this.#start).some(test);
  }
}
