// What to say about children that do not fit.
import type { Dtd } from '@xylem/base';
import type { Content, Leaf, State } from './grammar.js';
import type { OpenElement } from './open-element.js';
import { didYouMean, list, tag } from './wording.js';

export interface Wording {
  message: string;
  hint?: string;
}

const namesOf = (leaves: readonly Leaf[]): string[] => [...new Set(leaves.map((leaf) => leaf.name))];
const describeGaps = (gaps: readonly Leaf[][]): string =>
  list(
    gaps.map((gap) =>
      gap.length > 1 && gaps.length > 1 ? `(${list(namesOf(gap).map(tag))})` : list(namesOf(gap).map(tag)),
    ),
    'and',
  );

/** For a child that its parent's content refuses. */
export function unexpectedChild(name: string, parent: OpenElement, dtd: Dtd): Wording {
  const { kind, names } = parent.content as Content;
  const { state } = parent;
  const inParent = tag(parent.name);
  const allowed = state ? namesOf(state.expected()) : [...names];
  const choices = allowed.map(tag);
  if (state?.accepting) choices.splice(choices.length > 7 ? 0 : choices.length, 0, `the end of ${inParent}`);
  if (kind === 'mixed') choices.unshift('text');
  const expected = kind === 'empty' ? `${inParent} is declared EMPTY` : `expected ${list(choices)}`;

  if (!names.has(name)) {
    const isDeclared = dtd.elements.has(name);
    const hint =
      nearMiss(name, allowed) ?? nearMiss(name, [...names]) ?? (isDeclared ? properParents(name, dtd) : undefined);
    return {
      message: `Element ${tag(name)} is not ${isDeclared ? `allowed in ${inParent}` : 'declared'}; ${expected}`,
      hint,
    };
  }
  const message = `Element ${tag(name)} is not allowed here; ${expected}`;
  const gaps = state?.missing(name);
  if (gaps?.length) return { message, hint: `${describeGaps(gaps)} must come before it.` };
  if (parent.previous === name) return { message, hint: `${inParent} cannot hold another ${tag(name)} here.` };
  const order = [...names];
  const comesEarlier = parent.previous !== undefined && order.indexOf(name) < order.indexOf(parent.previous);
  return {
    message,
    hint: comesEarlier ? `It is out of order, or an alternative to ${tag(parent.previous as string)}.` : undefined,
  };
}

/** For content that ends too early. */
export function missingChildren(name: string, state: State): Wording {
  return {
    message: `Element ${tag(name)} is incomplete; it lacks ${describeGaps(state.missing() ?? [state.expected()])}`,
  };
}

export function nearMiss(name: string, candidates: readonly string[]): string | undefined {
  const local = (qualified: string): string => qualified.slice(qualified.indexOf(':') + 1);
  const otherPrefix = candidates.find((candidate) => candidate !== name && local(candidate) === local(name));
  if (otherPrefix) return `The DTD calls it ${tag(otherPrefix)}; a DTD compares names with their prefixes.`;
  return didYouMean(name, candidates, tag);
}

function properParents(name: string, dtd: Dtd): string | undefined {
  const parents: string[] = [];
  for (const { name: parent, content } of dtd.elements.values()) {
    const pending = content.kind === 'children' ? [content.particle] : [];
    for (const particle of pending) if (particle.kind !== 'name') for (const item of particle.items) pending.push(item);
    const mentions = pending.some((particle) => particle.kind === 'name' && particle.name === name);
    if (mentions || (content.kind === 'mixed' && content.names.includes(name))) parents.push(tag(parent));
  }
  return parents.length > 0 ? `It belongs in ${list(parents)}.` : undefined;
}
