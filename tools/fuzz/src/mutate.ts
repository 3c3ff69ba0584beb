import type { Random } from './random.js';

const TOKEN = /[\p{L}_][\p{L}\p{N}_-]*|\d+|./gsu;
const GROUP = /<[^<>]*>|\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\}|"[^"]*"|'[^']*'/g;

/** What a token can be swapped for with the best chance of still parsing. */
const kindOf = (token: string): string => (/^[\p{L}_]/u.test(token) ? 'word' : /^\d/.test(token) ? 'number' : 'symbol');

/** Changes texts of one language, with pieces of its seeds and with `words` that the seeds lack. */
export class Mutator {
  readonly #tokens: string[];
  readonly #groups: string[];
  readonly #byKind = new Map<string, string[]>();

  constructor(seeds: readonly string[], words: readonly string[]) {
    this.#tokens = [...new Set([...seeds.flatMap((seed) => seed.match(TOKEN) ?? []), ...words])];
    this.#groups = seeds.flatMap((seed) => seed.match(GROUP) ?? []);
    for (const token of this.#tokens) {
      this.#byKind.set(kindOf(token), [...(this.#byKind.get(kindOf(token)) ?? []), token]);
    }
  }

  mutate(seed: string, random: Random): string {
    let text = seed;
    for (let left = random.few(); left > 0; left--) {
      text = random.oneIn(3) ? this.#changeGroup(text, random) : this.#changeToken(text, random);
    }
    return text;
  }

  #changeToken(text: string, random: Random): string {
    const tokens: string[] = text.match(TOKEN) ?? [''];
    const at = random.below(tokens.length);
    const token = tokens[at];
    const alike = (): string => random.pick(this.#byKind.get(kindOf(token)) ?? this.#tokens);
    random.pick<() => unknown>([
      () => tokens.splice(at, random.few()),
      () => tokens.splice(at, 0, random.pick(this.#tokens)),
      () => tokens.splice(at, 0, random.pick(this.#tokens)),
      () => tokens.splice(at, 1, alike()),
      () => tokens.splice(at, 1, alike()),
      () => tokens.splice(at, 1, random.pick(tokens)),
      () => tokens.splice(at, 0, repeated(tokens.slice(at, at + random.few()).join(''), random)),
      () => tokens.splice(random.oneIn(4) ? at : random.below(tokens.length), random.oneIn(4) ? tokens.length : 1),
    ])();
    return tokens.join('');
  }

  /** Changes a whole tag, bracket or literal, which keeps the rest balanced. */
  #changeGroup(text: string, random: Random): string {
    const found = random.pick([...text.matchAll(GROUP)]);
    if (!found) return this.#changeToken(text, random);
    const [group] = found;
    const other = random.pick(this.#groups.filter((each) => each[0] === group[0])) ?? '';
    const changed = random.pick(['', other, other, group + other, repeated(group, random)]);
    return text.slice(0, found.index) + changed + text.slice(found.index + group.length);
  }
}

const repeated = (text: string, random: Random): string =>
  text.repeat(random.oneIn(40) && text.length < 50 ? 300 : 1 + random.below(2));
