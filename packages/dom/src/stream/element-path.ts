import { isNCName, type StartTag, XmlError } from '@xylem/base';

interface Step {
  readonly matches: (tag: StartTag) => boolean;
  /** Any number of levels may come before it. */
  readonly isDeep: boolean;
  readonly isLast: boolean;
}

/** The steps that the children of an element may match, a bit for each. */
export type PathState = number;
export const MATCHED: PathState = -1;

const MAX_STEPS = 30;
const MATCH_BIT = 1 << MAX_STEPS;
const TOKEN = /\s*(\/\/?)?\s*((?:Q\{[^}]*\})?[^\s/|]+)\s*(\|)?/y;

/** Matches paths such as `orders/order`, `/a/*` or `a//b | c` against a stream of start tags. */
export class ElementPath {
  /** The state outside the root element. */
  readonly start: PathState = 0;
  readonly #steps: Step[] = [];

  constructor(
    private readonly path: string,
    private readonly namespaces: Record<string, string> = {},
  ) {
    const token = new RegExp(TOKEN);
    for (let isFirst = true; isFirst || token.lastIndex < path.length; ) {
      const [, slashes, name, bar]: (string | undefined)[] = (typeof path === 'string' && token.exec(path)) || [];
      if (name === undefined || (!isFirst && !slashes)) throw this.#error('it is not a list of names between slashes');
      if (this.#steps.length === MAX_STEPS) throw this.#error(`it has more than ${MAX_STEPS} steps`);
      if (isFirst) this.start |= 1 << this.#steps.length;
      isFirst = bar !== undefined;
      const isLast = isFirst || token.lastIndex === path.length;
      this.#steps.push({ matches: this.#nameTest(name), isDeep: slashes !== '/', isLast });
    }
  }

  /** The state inside an element, given the state outside it; `MATCHED` if the element matches. */
  enter(outer: PathState, tag: StartTag): PathState {
    const inner = this.descend(outer, tag);
    return ElementPath.isMatch(inner) ? MATCHED : inner;
  }

  /** As `enter`, but with a state that goes on into a match. `isMatch` tells whether the element is one. */
  descend(outer: PathState, tag: StartTag): PathState {
    let inner = 0;
    for (let i = 0; (outer & ~MATCH_BIT) >> i !== 0; i++) {
      if ((outer & (1 << i)) === 0) continue;
      const step = this.#steps[i];
      if (step.isDeep) inner |= 1 << i;
      if (step.matches(tag)) inner |= step.isLast ? MATCH_BIT : 2 << i;
    }
    return inner;
  }

  static isMatch(state: PathState): boolean {
    return (state & MATCH_BIT) !== 0;
  }

  #nameTest(text: string): (tag: StartTag) => boolean {
    const [, braced, prefix, local] = /^(?:Q\{([^}]*)\}|([^:]+):)?(.*)$/s.exec(text) as (string | undefined)[];
    if (![prefix ?? '*', local as string].every((part) => part === '*' || isNCName(part))) {
      throw this.#error(`"${text}" is not an element name`);
    }
    const key = prefix ?? (local === '*' ? '*' : '');
    const uri = braced ?? (Object.hasOwn(this.namespaces, key) ? this.namespaces[key] : undefined);
    const isAnyNamespace = uri === undefined && (prefix === undefined || prefix === '*');
    return ({ name, namespaces }) =>
      (local === '*' || name.localName === local) &&
      (isAnyNamespace || name.namespaceURI === (uri ?? namespaces.lookup(key)));
  }

  #error(reason: string): XmlError {
    return new XmlError('failure', {
      code: 'bad-path',
      message: `Cannot use the path "${this.path}": ${reason}`,
      hint: 'A path has element names, *, /, // and |, as in orders/order. Test attributes and text in your loop.',
    });
  }
}
