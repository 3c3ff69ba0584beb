// A position automaton with counters, read straight off the expression's tree, so `a{1,1000000}` is two nodes.
import type { CharSet } from './char-set.js';
import type { Expression } from './syntax.js';

interface Node {
  id: number;
  type: 'set' | 'sequence' | 'choice' | 'repeat';
  parent: Node | undefined;
  /** The next item, in a sequence. */
  next: Node | undefined;
  children: Node[];
  nullable: boolean;
  /** An index into the automaton's sets. */
  set: number;
  min: number;
  max: number;
  /** Whether this is a repeat other than `?`, `*` and `+`. */
  counted: boolean;
}

/** For each counted repeat around a node, outermost first: the least and the most rounds that may still follow. */
type Counters = readonly number[];

/** One way in which the text so far can have matched: the set that took its last character. */
export interface Thread {
  node: Node;
  counters: Counters;
}

/** How many earlier threads one is tried against for merging, which keeps a step near linear in their number. */
const MERGE_WINDOW = 8;

function compareThreads(a: Thread, b: Thread): number {
  if (a.node !== b.node) return a.node.id - b.node.id;
  for (let i = 0; i < a.counters.length; i++) {
    // Wider ranges first: least ascending, most descending.
    if (a.counters[i] !== b.counters[i]) return a.counters[i] < b.counters[i] === (i % 2 === 0) ? -1 : 1;
  }
  return 0;
}

/** Counters that allow just what `a` or `b` allows, if there are such. */
function merge(a: Counters, b: Counters): Counters | undefined {
  let covers = true;
  let differences = 0;
  let at = 0;
  for (let i = 0; i < a.length; i += 2) {
    if (a[i] === b[i] && a[i + 1] === b[i + 1]) continue;
    covers &&= a[i] <= b[i] && a[i + 1] >= b[i + 1];
    differences++;
    at = i;
  }
  if (covers) return a;
  if (differences > 1 || b[at] > a[at + 1] + 1 || a[at] > b[at + 1] + 1) return undefined;
  return a.toSpliced(at, 2, Math.min(a[at], b[at]), Math.max(a[at + 1], b[at + 1]));
}

/** Sorts threads and joins those that differ only in counts, so that nested repeats keep few of them. */
function simplify(threads: Thread[]): Thread[] {
  if (threads.length < 2) return threads;
  const kept: Thread[] = [];
  next: for (const thread of threads.sort(compareThreads)) {
    for (let i = kept.length - 1; i >= 0 && i >= kept.length - MERGE_WINDOW && kept[i].node === thread.node; i--) {
      const counters = merge(kept[i].counters, thread.counters);
      if (!counters) continue;
      kept[i].counters = counters;
      continue next;
    }
    kept.push(thread);
  }
  return kept;
}

function keyOf(node: Node, counters: Counters): string | number {
  return counters.length === 0 ? node.id : `${node.id},${counters}`;
}

export function threadsKey(threads: readonly Thread[]): string {
  return threads.map(({ node, counters }) => keyOf(node, counters)).join(' ');
}

export class Nfa {
  /** The distinct sets in the expression. */
  readonly sets: CharSet[];
  readonly start: readonly Thread[];
  #size = 0;

  /** The expression has no anchor or back-reference. */
  constructor(expression: Expression) {
    const sets = new Map<CharSet, number>();
    // Matching starts after an empty first item.
    const root = this.#build({ type: 'sequence', items: [{ type: 'sequence', items: [] }, expression] }, sets);
    this.sets = [...sets.keys()];
    this.start = [{ node: root.children[0], counters: [] }];
  }

  #build(expression: Expression, sets: Map<CharSet, number>, parent?: Node): Node {
    if (expression.type === 'group') return this.#build(expression.body, sets, parent);
    const node: Node = {
      id: this.#size++,
      type: expression.type as Node['type'],
      parent,
      next: undefined,
      children: [],
      nullable: false,
      set: 0,
      min: 0,
      max: 0,
      counted: false,
    };
    if (expression.type === 'set') {
      node.set = sets.get(expression.set) ?? sets.size;
      sets.set(expression.set, node.set);
    } else if (expression.type === 'repeat') {
      node.children = [this.#build(expression.body, sets, node)];
      // Empty rounds can make up any minimum, so only rounds that take a character are counted.
      node.min = node.children[0].nullable ? 0 : expression.min;
      node.max = expression.max;
      node.nullable = node.min === 0;
      node.counted = node.min > 1 || (node.max > 1 && node.max < Infinity);
    } else if (expression.type === 'choice') {
      node.children = expression.items.map((item) => this.#build(item, sets, node));
      node.nullable = node.children.some((child) => child.nullable);
    } else if (expression.type === 'sequence') {
      node.children = expression.items.map((item) => this.#build(item, sets, node));
      node.nullable = node.children.every((child) => child.nullable);
      for (let i = 1; i < node.children.length; i++) node.children[i - 1].next = node.children[i];
    }
    return node;
  }

  /** Whether the text may end here. */
  accepts(threads: readonly Thread[]): boolean {
    return threads.some(({ node: last, counters }) => {
      for (let i = 0; i < counters.length; i += 2) if (counters[i] > 0) return false;
      for (let node: Node | undefined = last; node; node = node.parent) {
        for (let next = node.next; next; next = next.next) if (!next.nullable) return false;
      }
      return true;
    });
  }

  /** The threads after one more character; `members[i]` is "1" if set `i` holds it. */
  step(threads: readonly Thread[], members: string): Thread[] {
    const found: Thread[] = [];
    const left = new Set<string | number>();

    const enterRound = (repeat: Node, outer: Counters, least: number, most: number): void => {
      if (most > 0) enter(repeat.children[0], repeat.counted ? [...outer, Math.max(least - 1, 0), most - 1] : outer);
    };

    const enter = (node: Node, counters: Counters): void => {
      if (node.type === 'set') {
        if (members[node.set] === '1') found.push({ node, counters });
      } else if (node.type === 'repeat') enterRound(node, counters, node.min, node.max);
      else {
        for (const child of node.children) {
          enter(child, counters);
          if (node.type === 'sequence' && !child.nullable) break;
        }
      }
    };

    for (let { node, counters } of threads) {
      while (node.parent) {
        if (threads.length > 1 && left.size === left.add(keyOf(node, counters)).size) break;
        if (node.next) {
          node = node.next;
          enter(node, counters);
          if (node.nullable) continue;
          break;
        }
        node = node.parent;
        if (node.counted) {
          const [least, most] = counters.slice(-2);
          counters = counters.slice(0, -2);
          enterRound(node, counters, least, most);
          if (least > 0) break;
        } else if (node.max === Infinity) enter(node.children[0], counters);
      }
    }
    return simplify(found);
  }
}
