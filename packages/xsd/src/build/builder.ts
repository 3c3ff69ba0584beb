import { type Diagnostic, type Position, XSD_NAMESPACE } from '@xylem/base';
import type { XsdVersion } from '@xylem/datatypes';
import { MAX_NESTING, tooComplex } from '../limits.js';
import type { Loader } from '../load/loader.js';
import { errorAt } from '../load/schema-node.js';
import { Builtins } from '../model/builtins.js';
import type {
  AttributeDeclaration,
  ComplexType,
  ElementDeclaration,
  IdentityConstraint,
  ModelGroup,
  Type,
} from '../model/components.js';
import type { XPathSupport } from '../model/conditions.js';
import { NameKeys } from '../model/keys.js';
import { ALLOWED_IN_1_1 } from '../wording.js';
import { type AttributeGroup, buildAttributeGroup, buildGlobalAttribute } from './attributes.js';
import { buildComplexType } from './complex-types.js';
import { buildGlobalElement } from './elements.js';
import { buildIdentityConstraint } from './identity-constraints.js';
import { buildNamedGroup } from './particles.js';
import { type Entry, Registry, type Space } from './registry.js';
import { buildSimpleType } from './simple-types.js';
import { Site } from './site.js';

export interface ComponentOf {
  type: Type;
  element: ElementDeclaration;
  attribute: AttributeDeclaration;
  group: ModelGroup;
  attributeGroup: AttributeGroup;
  notation: object;
  constraint: IdentityConstraint;
}

/**
 * Turns schema documents into components. A definition is built when it is first referred to. The types of elements are
 * filled in later, since only through them may definitions be circular; constraints are checked once all is complete.
 */
export class Builder {
  readonly version: XsdVersion;
  readonly problems: Diagnostic[];
  readonly keys = new NameKeys();
  readonly builtins: Builtins;
  readonly registry: Registry;
  readonly complexTypes: ComplexType[] = [];
  /** Elements whose types are still to be filled in. */
  readonly pending = new Map<ElementDeclaration, () => void>();
  readonly checks: (() => void)[] = [];
  /** Components with an error, or built on one. Checking them further would only report its consequences. */
  readonly broken = new Set<object>();
  /** How many particles and levels a group stands for, references expanded. */
  readonly extents = new Map<object, { size: number; depth: number }>();
  /** By head, the abstract members of its substitution group. */
  readonly abstractMembers = new Map<ElementDeclaration, ElementDeclaration[]>();
  hasInheritable = false;
  /** Rises with each error, and each use of something broken. */
  faults = 0;
  #depth = 0;

  constructor(
    readonly loader: Loader,
    readonly xpath: XPathSupport | undefined,
    private readonly isVersionGiven: boolean,
  ) {
    this.version = loader.version;
    this.problems = loader.problems;
    this.builtins = new Builtins(this.version, this.keys);
    this.registry = new Registry(loader, loader.problems);
  }

  error(at: Position, code: string, message: string, hint?: string): void {
    this.problems.push(errorAt(at, code, message, hint));
    this.faults++;
  }

  /**
   * For a rule that XSD 1.1 dropped and that few validators check, so that published schemas break it. It is a warning
   * unless 1.0 was asked for by name.
   */
  errorIn10(at: Position, code: string, message: string, remedy: string): void {
    const hint = `${remedy}, so XSD 1.1 accepts this. Strict XSD 1.0 validators do not.`;
    if (this.isVersionGiven) this.error(at, code, message, ALLOWED_IN_1_1);
    else this.problems.push({ ...errorAt(at, code, message, hint), severity: 'warning' });
  }

  /** Goes around each step of recursion. */
  descend(at: Position): void {
    if (++this.#depth <= MAX_NESTING) return;
    const { file, line, column } = at;
    throw tooComplex(`Definitions build on one another here more than ${MAX_NESTING} levels deep`, {
      file,
      line,
      column,
    });
  }

  ascend(): void {
    this.#depth--;
  }

  buildAll(): void {
    for (const entry of this.registry.entries) this.component(entry);
    for (const element of this.pending.keys()) this.complete(element);
  }

  complete(element: ElementDeclaration): void {
    const fill = this.pending.get(element);
    this.pending.delete(element);
    this.descend(element.position);
    fill?.();
    this.ascend();
  }

  /** The components that are in force, once all are built. */
  all<S extends Space>(space: S): ComponentOf[S][] {
    const entries = this.registry.space(space).values();
    return entries.map(({ component }) => component).filter(Boolean) as ComponentOf[S][];
  }

  component(entry: Entry): object | undefined {
    if (entry.progress === 'new') {
      const before = this.faults;
      entry.progress = 'building';
      this.descend(entry.node.source);
      entry.component = this.#build(entry);
      this.ascend();
      entry.progress = 'built';
      this.blame(entry.component, before);
    }
    const { component } = entry;
    if (!component || (this.broken.size > 0 && this.broken.has(component))) this.faults++;
    return component;
  }

  /** Marks a component as broken if something went wrong since `faults` was at `before`. */
  blame<T extends object | undefined>(component: T, before: number): T {
    if (component && this.faults > before) this.broken.add(component);
    return component;
  }

  #build(entry: Entry): object | undefined {
    const site = new Site(this, entry);
    const { node, name } = entry;
    switch (entry.space) {
      case 'type': {
        // The schema for schemas defines the built-in types, in ways that no other schema may.
        const builtin = site.targetNamespace === XSD_NAMESPACE ? this.builtins.types.get(name) : undefined;
        return builtin ?? (node.name === 'simpleType' ? buildSimpleType(site, node) : buildComplexType(site, node));
      }
      case 'element':
        return buildGlobalElement(site, node);
      case 'attribute':
        return buildGlobalAttribute(site, node);
      case 'group':
        return buildNamedGroup(site, node);
      case 'attributeGroup':
        return buildAttributeGroup(site, node);
      case 'constraint':
        return buildIdentityConstraint(site, node);
      case 'notation':
        if (node.attributes.public === undefined && node.attributes.system === undefined && !node.damaged) {
          site.error(node, 's4s-att-must-appear', `The notation "${name}" needs a public or a system identifier`);
        }
        return node;
    }
  }
}
