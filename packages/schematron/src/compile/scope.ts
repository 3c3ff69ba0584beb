import type { Mode, VariableDeclaration } from '@xylem/xpath/host';
import { type Compute, Focus } from '../run/focus.js';

export type Lookup = (expandedName: string) => VariableDeclaration | undefined;

const REFERENCE = /\$([\w.·\u00c0-\u1fff\u3001-\ufffd-]+)/g;

/** What an element of the schema can see: variables, and the parameters of the abstract pattern that it is in. */
export class Scope {
  constructor(
    readonly mode: Mode,
    readonly variable: Lookup,
    private readonly parameters?: ReadonlyMap<string, string>,
  ) {}

  with(expandedName: string, declaration: VariableDeclaration): Scope {
    return this.seeing((name) => (name === expandedName ? declaration : this.variable(name)));
  }

  seeing(variable: Lookup): Scope {
    return new Scope(this.mode, variable, this.parameters);
  }

  /** Puts in the parameters of an abstract pattern, which are text and not values. */
  substitute(text: string): string {
    const { parameters } = this;
    if (!parameters || !text.includes('$')) return text;
    return text.replace(REFERENCE, (reference, name: string) => {
      // In a message, a full stop may follow the name.
      const stem = parameters.has(name) ? name : name.replace(/\.+$/, '');
      const value = parameters.get(stem);
      return value === undefined ? reference : value + name.slice(stem.length);
    });
  }
}

/** A variable in a slot of `Focus.locals`. As in XSLT processors, it is computed only if it is read. */
export function localVariable(slot: number, compute: Compute): VariableDeclaration {
  return {
    read(context) {
      const focus = context.frame as Focus;
      let value = focus.locals[slot] ?? focus;
      if (value instanceof Focus) {
        value = compute(value);
        focus.locals[slot] = value;
      }
      return value;
    },
  };
}
