import type { AttributeDeclaration, ContentParticle, Diagnostic, Dtd, ElementDeclaration } from '@xylem/base';
import {
  ContentModel,
  type ContentState,
  findAmbiguity,
  type ContentParticle as Particle,
} from '@xylem/xsd/content-model';
import { declarationFaults } from './declarations.js';

export interface Leaf {
  readonly name: string;
}

export type State = ContentState<Leaf, string>;

/** An element declaration, ready for use. */
export interface Content {
  readonly declaration: ElementDeclaration;
  readonly kind: ElementDeclaration['content']['kind'];
  /** The children that it mentions. */
  readonly names: ReadonlySet<string>;
  /** For element content. */
  readonly start: State | undefined;
  /** A child that the model can match in two ways. */
  readonly ambiguity: string | undefined;
}

export interface ElementType {
  /** Nothing if the element is not declared. */
  readonly content: Content | undefined;
  readonly attributes: ReadonlyMap<string, AttributeDeclaration>;
  readonly required: readonly AttributeDeclaration[];
}

/** A DTD, compiled as far as documents have needed it. */
export class Grammar {
  /** The validity constraints that the declarations themselves break. */
  readonly faults: readonly Diagnostic[];
  readonly #types = new Map<string, ElementType>();

  constructor(
    readonly dtd: Dtd,
    private readonly contents: WeakMap<ElementDeclaration, Content>,
  ) {
    this.faults = [...dtd.validityErrors, ...declarationFaults(dtd)];
  }

  typeOf(name: string): ElementType {
    let type = this.#types.get(name);
    if (type === undefined) {
      const declaration = this.dtd.elements.get(name);
      const attributes = this.dtd.attributes.get(name) ?? new Map<string, AttributeDeclaration>();
      const required = [...attributes.values()].filter((attribute) => attribute.mode === 'required');
      if (declaration && !this.contents.has(declaration)) this.contents.set(declaration, compileContent(declaration));
      type = { content: declaration && this.contents.get(declaration), attributes, required };
      if (declaration) this.#types.set(name, type);
    }
    return type;
  }
}

/** Compiles each DTD once, and each declaration once even where DTDs share it. */
export class Grammars {
  readonly #grammars = new WeakMap<Dtd, Grammar>();
  readonly #contents = new WeakMap<ElementDeclaration, Content>();

  of(dtd: Dtd): Grammar {
    const grammar = this.#grammars.get(dtd) ?? new Grammar(dtd, this.#contents);
    this.#grammars.set(dtd, grammar);
    return grammar;
  }
}

function compileContent(declaration: ElementDeclaration): Content {
  const { content } = declaration;
  const { kind } = content;
  if (kind !== 'children') {
    const names = new Set(kind === 'mixed' ? content.names : []);
    return { declaration, kind, names, start: undefined, ambiguity: undefined };
  }
  const particle = toParticle(content.particle);
  const { start, leaves } = new ContentModel<Leaf, string>(particle, { matches: (leaf, name) => leaf.name === name });
  const names = new Set(leaves.map((leaf) => leaf.name));
  const rivals = names.size < leaves.length ? findAmbiguity(particle, { keys: (leaf) => [leaf.name] }) : undefined;
  return { declaration, kind, names, start, ambiguity: rivals?.[0].name };
}

/** The parser limits the nesting of groups, and so this recursion. */
function toParticle(particle: ContentParticle): Particle<Leaf> {
  const { occurrence } = particle;
  return {
    minOccurs: occurrence === '' || occurrence === '+' ? 1 : 0,
    maxOccurs: occurrence === '' || occurrence === '?' ? 1 : Number.POSITIVE_INFINITY,
    term:
      particle.kind === 'name'
        ? { name: particle.name }
        : { kind: particle.kind, particles: particle.items.map(toParticle) },
  };
}
