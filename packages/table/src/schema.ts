import { type Resolver, type Source, XmlError } from '@xylem/base';
import type { AttributeDeclaration, ElementDeclaration, Particle, SimpleType, Type, XsdSchema } from '@xylem/xsd';
import type { Column } from './mapping.js';

export interface SchemaOptions {
  /** An XSD, compiled or not. It gives columns their types, and the XML must be valid against it in both directions. */
  schema?: XsdSchema | Source;
  resolver?: Resolver;
}

export interface Child {
  declaration: ElementDeclaration;
  repeats: boolean;
  isRequired: boolean;
}

interface Members {
  children: Child[];
  attributes: AttributeDeclaration[];
}

/** A schema, as far as tables care: what may be inside an element. */
export class SchemaView {
  readonly #members = new Map<Type, Members>();

  private constructor(readonly schema: XsdSchema) {}

  static async of({ schema, resolver }: SchemaOptions): Promise<SchemaView | undefined> {
    if (schema === undefined) return undefined;
    if (typeof schema === 'object' && 'createValidator' in schema) return new SchemaView(schema);
    try {
      return new SchemaView(await (await import('@xylem/xsd')).compileXsd(schema, { resolver }));
    } catch (error) {
      // A broken schema is no fault of the document.
      throw error instanceof XmlError && error.kind !== 'unavailable'
        ? new XmlError('failure', error.diagnostics)
        : error;
    }
  }

  /** In the order of the content model, followed by what derived types add. */
  membersOf({ type }: ElementDeclaration): Members {
    let members = this.#members.get(type);
    if (members) return members;
    members = { children: [], attributes: [] };
    const types = [type];
    for (const each of types) {
      if (each.kind !== 'complex') continue;
      if (each.base) types.push(...each.derivedTypes);
      if (each.particle) collect(each.particle, false, each === type, members.children);
      for (const { declaration } of each.attributeUses) {
        if (!members.attributes.some((other) => sameName(other, declaration))) members.attributes.push(declaration);
      }
    }
    this.#members.set(type, members);
    return members;
  }

  child(parent: ElementDeclaration | undefined, name: Named): ElementDeclaration | undefined {
    const local = parent && this.membersOf(parent).children.find(({ declaration }) => sameName(declaration, name));
    return local?.declaration ?? this.schema.element(name.namespace, name.name);
  }

  attribute(element: ElementDeclaration, name: Named): AttributeDeclaration | undefined {
    return this.membersOf(element).attributes.find((declaration) => sameName(declaration, name));
  }
}

export interface Named {
  name: string;
  namespace: string;
}

export const sameName = (a: Named, b: Named): boolean => a.name === b.name && a.namespace === b.namespace;

function collect({ term, minOccurs, maxOccurs }: Particle, inList: boolean, isNeeded: boolean, found: Child[]): void {
  const repeats = inList || maxOccurs > 1;
  const isRequired = isNeeded && minOccurs > 0;
  if (term.kind === 'element') {
    for (const declaration of term.abstract ? term.substitutes : [term, ...term.substitutes]) {
      if (found.some((other) => sameName(other.declaration, declaration))) continue;
      found.push({ declaration, repeats, isRequired: isRequired && term.substitutes.length === 0 });
    }
  } else if (term.kind !== 'any') {
    for (const particle of term.particles) collect(particle, repeats, isRequired && term.kind !== 'choice', found);
  }
}

export const simpleTypeOf = ({ type }: { type: Type }): SimpleType | undefined =>
  type.kind === 'simple' ? type : type.simpleType;

export function columnTypeOf(declaration: { type: Type } | undefined): Pick<Column, 'type' | 'scale'> {
  const type = declaration && simpleTypeOf(declaration);
  switch (type?.variety === 'atomic' ? type.primitive : undefined) {
    case 'decimal':
      return type?.builtin.derivesFrom('integer')
        ? { type: 'integer' }
        : { type: 'decimal', scale: type?.facets.fractionDigits };
    case 'float':
    case 'double':
      return { type: 'double' };
    case 'boolean':
    case 'date':
    case 'time':
    case 'dateTime':
    case 'base64Binary':
      return { type: type?.primitive as Column['type'] };
    default:
      return { type: 'string' };
  }
}
