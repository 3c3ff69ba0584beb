import { type Diagnostic, type Name, NameTable, XMLNS_NAMESPACE } from '@xylem/base';
import type { XsdVersion } from '@xylem/datatypes';
import type { ComplexType, ElementDeclaration, IdentityConstraint, Mutable, Type } from '../model/components.js';
import type { XPathSupport } from '../model/conditions.js';
import type { NameKey, NameKeys, NameMap } from '../model/keys.js';
import { createModel, EMPTY_PARTICLE } from '../model/particles.js';
import { Plan } from './plan.js';

export interface SchemaParts {
  readonly version: XsdVersion;
  readonly keys: NameKeys;
  readonly types: NameMap<Type>;
  readonly elements: readonly ElementDeclaration[];
  readonly constraints: readonly IdentityConstraint[];
  readonly anyType: ComplexType;
  readonly xpath: XPathSupport | undefined;
  /** Type alternatives may depend on the attributes of ancestors. */
  readonly hasInheritable: boolean;
  /** By namespace, why a schema document for it was not read. */
  readonly unloaded: ReadonlyMap<string, Diagnostic>;
}

const MAX_SHARED_NAMES = 50_000;

/** What the validators of one schema share and fill as they go. */
export class Tables {
  readonly skip = new Plan(undefined, false);
  /** The state in which no more children can come. */
  readonly end = createModel(EMPTY_PARTICLE).start;
  readonly #plans = new Map<Type, Plan>();
  readonly #keysByTable = new WeakMap<NameTable, (NameKey | undefined)[]>();

  #nameTable = new NameTable();

  /** The local names in which selectors and fields end. */
  readonly #selectedNames = new Set<string | undefined>();

  constructor(readonly schema: SchemaParts) {
    for (const { selector, fields } of schema.constraints) {
      for (const { steps } of [selector, ...fields].flatMap(({ paths }) => paths))
        this.#selectedNames.add(steps.at(-1)?.name);
    }
  }

  /** Shared, so that a small document does not pay for learning its names, until documents have made it large. */
  nameTable(): NameTable {
    if (this.#nameTable.size > MAX_SHARED_NAMES) this.#nameTable = new NameTable();
    return this.#nameTable;
  }

  planOf(type: Type): Plan {
    let plan = this.#plans.get(type);
    if (!plan) {
      plan = new Plan(type, this.schema.hasInheritable);
      this.#plans.set(type, plan);
    }
    return plan;
  }

  /** Notes on a declaration what the validator needs for each of its elements. */
  prepare(declaration: Mutable<ElementDeclaration>): Plan {
    const { abstract, valueConstraint, identityConstraints, alternatives, type } = declaration;
    const plan = this.planOf(type);
    const isSpecial = abstract || valueConstraint !== undefined || identityConstraints.length + alternatives.length > 0;
    declaration.isSpecial = isSpecial || plan.isSpecial || this.#selectedNames.has(declaration.name);
    declaration.plan = plan;
    return plan;
  }

  /** Indexed by the id of a name. */
  keysOf(table: NameTable): (NameKey | undefined)[] {
    let keys = this.#keysByTable.get(table);
    if (!keys) {
      keys = [];
      this.#keysByTable.set(table, keys);
    }
    return keys;
  }

  keyOf(name: Name): NameKey {
    const { namespaceURI, localName, id } = name;
    const { keys } = this.schema;
    const known = this.keysOf(name.table);
    while (known.length <= id) known.push(undefined);
    known[id] ??= namespaceURI === XMLNS_NAMESPACE ? keys.xmlns : keys.find(namespaceURI, localName);
    return known[id];
  }
}
