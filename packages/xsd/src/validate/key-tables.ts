// The tables of keys that keyrefs are checked against. They pass upward from the elements that define them.
import type { IdentityConstraint } from '../model/components.js';
import { closest, quote } from '../wording.js';
import type { Frame, Place } from './frame.js';
import { MAX_GUESSED } from './ids.js';
import { tagOf } from './naming.js';
import type { LargeMap } from './place-table.js';
import type { Problem, Reporter } from './reporter.js';

interface Reference {
  readonly key: string;
  readonly text: string;
  readonly place: Place;
}

/** An identity constraint, within one open element that declares it. */
export interface Scope {
  readonly constraint: IdentityConstraint;
  readonly frame: Frame;
  /** Where each key was found. */
  keys: LargeMap | undefined;
  /** Of a keyref: the scope of its key, if the same element declares that. */
  partner: Scope | undefined;
  /** Of a keyref: those that have no key yet. */
  references: Reference[] | undefined;
}

type Tables = Map<IdentityConstraint, LargeMap>;

/** Stands for a key that two children both have, which therefore identifies nothing. */
const CONFLICT = -1;

export class KeyTables {
  /** By depth, what the children of the open element have passed up. */
  private readonly inherited = new Map<number, Tables>();
  /** How many open keyrefs refer to each key. */
  private readonly wanted = new Map<IdentityConstraint, number>();

  constructor(
    private readonly reporter: Reporter,
    private readonly scopes: Scope[],
  ) {}

  get isPropagating(): boolean {
    return this.inherited.size > 0;
  }

  /** Begins the scopes of an element. */
  open(frame: Frame, constraints: readonly IdentityConstraint[]): void {
    const own = constraints.map(
      (constraint): Scope => ({ constraint, frame, keys: undefined, partner: undefined, references: undefined }),
    );
    for (const scope of own) {
      const { referencedKey } = scope.constraint;
      this.scopes.push(scope);
      if (!referencedKey) continue;
      scope.partner = own.find(({ constraint }) => constraint === referencedKey);
      this.#want(referencedKey, 1);
    }
  }

  #want(key: IdentityConstraint, change: number): void {
    this.wanted.set(key, (this.wanted.get(key) ?? 0) + change);
  }

  /** Ends the scopes of an element. */
  close(frame: Frame): void {
    const { scopes, inherited } = this;
    let first = scopes.length;
    while (first > 0 && scopes[first - 1].frame === frame) first--;
    if (first === scopes.length && !inherited.has(frame.depth)) return;
    const ending = scopes.splice(first);
    const tables: Tables = inherited.get(frame.depth) ?? new Map();
    inherited.delete(frame.depth);
    for (const { constraint, keys } of ending) {
      if (keys)
        tables.set(
          constraint,
          merge(tables.get(constraint), keys, (_, own) => own),
        );
    }
    for (const { constraint, references = [] } of ending) {
      if (!constraint.referencedKey) continue;
      this.#want(constraint.referencedKey, -1);
      const keys = tables.get(constraint.referencedKey);
      for (const reference of references) {
        const found = keys?.get(reference.key);
        if (found !== undefined && found !== CONFLICT) continue;
        this.reporter.error(reference.place, () => dangling(frame, constraint, reference, keys));
      }
    }
    for (const [constraint, keys] of tables) {
      if (!this.wanted.get(constraint)) continue;
      frame.parent?.extra();
      const above: Tables = inherited.get(frame.depth - 1) ?? new Map();
      inherited.set(
        frame.depth - 1,
        above.set(
          constraint,
          merge(above.get(constraint), keys, () => CONFLICT),
        ),
      );
    }
  }
}

/** Pours the smaller table into the larger. */
function merge(
  earlier: LargeMap | undefined,
  later: LargeMap,
  settle: (earlier: number, later: number) => number,
): LargeMap {
  if (!earlier) return later;
  const [small, large] = earlier.size < later.size ? [earlier, later] : [later, earlier];
  for (const [key, value] of small) {
    const other = large.get(key);
    if (other === undefined) large.set(key, value);
    else large.set(key, small === earlier ? settle(value, other) : settle(other, value));
  }
  return large;
}

export function describeFields({ fields }: Pick<IdentityConstraint, 'fields'>): string {
  return fields.map(({ xpath }) => (xpath === '.' ? 'value' : xpath)).join(', ');
}

function dangling(
  frame: Frame,
  keyref: IdentityConstraint,
  { key, text }: Reference,
  keys: LargeMap | undefined,
): Problem {
  const { name, selector, fields } = keyref.referencedKey as IdentityConstraint;
  const sought = `${selector.xpath} with that ${describeFields({ fields })}`;
  const how = keys?.get(key) === CONFLICT ? 'more than one' : 'no';
  return {
    code: 'cvc-identity-constraint.4.3',
    message: `${text} refers to nothing: ${tagOf(frame)} has ${how} ${sought} (keyref "${keyref.name}" to "${name}")`,
    hint: how === 'no' && fields.length === 1 && keys && keys.size <= MAX_GUESSED ? keyHint(key, keys) : undefined,
  };
}

/** The key of an atomic value is its primitive type, a space, and the value. */
function keyHint(key: string, keys: LargeMap): string | undefined {
  const split = (text: string): [string, string] => [
    text.slice(0, text.indexOf(' ')),
    text.slice(text.indexOf(' ') + 1),
  ];
  const [primitive, value] = split(key);
  const known = [...keys].map(([other]) => split(other));
  const twin = known.find(([, other]) => other === value);
  if (twin)
    return `There is such a key, but of type xs:${twin[0]}, which never equals a value of type xs:${primitive}.`;
  const meant =
    primitive === 'string' && !value.includes('\0')
      ? closest(
          value,
          known.map(([, other]) => other),
        )
      : undefined;
  return meant && `Did you mean ${quote(meant)}?`;
}
