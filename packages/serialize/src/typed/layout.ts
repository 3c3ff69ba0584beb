// Which keys the objects of a complex type have. Reading, writing and the generated types all go by this.
import { XML_NAMESPACE, XSD_NAMESPACE, XSI_NAMESPACE } from '@xylem/base';
import type { AttributeUse, ComplexType, ElementDeclaration, Particle, Type, Wildcard, XsdSchema } from '@xylem/xsd';
import { badOption } from '../problems.js';

export const ANY = '#any';
export const ORDER = '#order';
export const TEXT = '#text';
export const XSI_TYPE = '@xsi:type';
export const XSI_NIL = '@xsi:nil';

export interface Child {
  readonly key: string;
  /** Nothing for what wildcards let in. */
  readonly declaration: ElementDeclaration | undefined;
  readonly documentation: string | undefined;
  readonly maxOccurs: number;
  readonly isArray: boolean;
  readonly isRequired: boolean;
}

export function checkSchema(schema: XsdSchema): XsdSchema {
  if (typeof schema.createValidator === 'function' && Array.isArray(schema.elements)) return schema;
  throw badOption('The schema must be the result of compileXsd', 'Import compileXsd from @xylem/xsd, and await it.');
}

export const expandedName = (namespace: string, name: string): string => `Q{${namespace}}${name}`;

export function splitName(text: string): [namespace: string | undefined, name: string] {
  const match = /^Q\{([^}]*)\}(.*)$/s.exec(text);
  return match ? [match[1], match[2]] : [undefined, text];
}

export function isAnyType(type: Type): boolean {
  return type.kind === 'complex' && type.base === undefined;
}

/** Whether a value of the type is its text alone, with no object around it. */
export function isBare(type: Type): boolean {
  return (
    type.kind === 'simple' || (type.content === 'simple' && type.attributeUses.length === 0 && !type.attributeWildcard)
  );
}

/** The elements that can appear where a declaration does. */
export function standIns(declaration: ElementDeclaration): readonly ElementDeclaration[] {
  return declaration.abstract ? declaration.substitutes : [declaration, ...declaration.substitutes];
}

export function foreignAttributeKey(namespace: string, name: string): string {
  return `@${namespace === '' ? name : namespace === XML_NAMESPACE ? `xml:${name}` : expandedName(namespace, name)}`;
}

type Counts = Map<string, [min: number, max: number]>;

export class Layout {
  readonly children = new Map<string, Child>();
  readonly attributes = new Map<string, AttributeUse>();
  /** The keys alone do not always tell the order of the children. */
  readonly needsOrder: boolean;
  private readonly keys = new Map<string, string>();
  private readonly declared = new Map<string, Omit<Child, 'maxOccurs' | 'isArray' | 'isRequired'>>();
  private readonly wildcards: Wildcard[] = [];
  private isAmbiguous = false;

  constructor(readonly type: ComplexType) {
    for (const use of type.attributeUses) {
      const { namespace, name } = use.declaration;
      if (namespace === XSI_NAMESPACE) continue;
      const hasTwin = type.attributeUses.some((other) => other !== use && other.declaration.name === name);
      const key = hasTwin || namespace === XML_NAMESPACE ? foreignAttributeKey(namespace, name) : `@${name}`;
      this.attributes.set(key, use);
      this.keys.set(`@${name} ${namespace}`, key);
    }
    const counts: Counts = type.particle ? this.count(type.particle) : new Map();
    if (type.openContent) counts.set(ANY, [0, Number.POSITIVE_INFINITY]);
    for (const [key, [min, max]] of counts) {
      const child = this.declared.get(key) ?? { key, declaration: undefined, documentation: undefined };
      if (max > 0)
        this.children.set(key, { ...child, maxOccurs: max, isArray: max > 1 || key === ANY, isRequired: min > 0 });
    }
    // A wildcard may take an element that has a key of its own.
    this.isAmbiguous ||= [...this.declared.values()].some(({ declaration }) =>
      this.wildcards.some(({ namespaces, negated }) => namespaces.includes(declaration?.namespace ?? '') !== negated),
    );
    this.needsOrder = this.children.size > 1 && (this.isAmbiguous || type.openContent !== undefined);
  }

  childKey(namespace: string, name: string): string | undefined {
    return this.keys.get(`${name} ${namespace}`);
  }

  attributeKey(namespace: string, name: string): string | undefined {
    return this.keys.get(`@${name} ${namespace}`);
  }

  /** How often each key can occur within a particle. */
  private count(particle: Particle): Counts {
    const { term, minOccurs, maxOccurs } = particle;
    const counts: Counts = new Map();
    if (maxOccurs === 0) return counts;
    if (term.kind === 'any') {
      this.wildcards.push(term);
      counts.set(ANY, [1, 1]);
    } else if (term.kind === 'element') {
      const all = standIns(term);
      for (const element of all) counts.set(this.declare(element, particle), [all.length === 1 ? 1 : 0, 1]);
    } else {
      const parts = term.particles.map((part) => this.count(part));
      for (const [key, [min, max]] of parts.flatMap((part) => [...part])) {
        const [least, most] = counts.get(key) ?? [0, 0];
        this.isAmbiguous ||= counts.has(key);
        if (term.kind !== 'choice') counts.set(key, [least + min, most + max]);
        else counts.set(key, [parts.every((part) => part.get(key)?.[0]) ? 1 : 0, Math.max(most, max)]);
      }
    }
    this.isAmbiguous ||= maxOccurs > 1 && counts.size > 1;
    for (const [key, [min, max]] of counts) counts.set(key, [min * minOccurs, max * maxOccurs]);
    return counts;
  }

  /** An element's key is its local name, unless an earlier one in another namespace has that. */
  private declare(declaration: ElementDeclaration, particle: Particle): string {
    const { namespace, name } = declaration;
    let key = this.childKey(namespace, name);
    if (key !== undefined) return key;
    key = this.declared.has(name) ? expandedName(namespace, name) : name;
    this.keys.set(`${name} ${namespace}`, key);
    const documentation = (particle.term === declaration && particle.documentation) || declaration.documentation;
    this.declared.set(key, { key, declaration, documentation });
    return key;
  }
}

// A schema never changes, so what is worked out about its types can live as long as they do.
const layouts = new WeakMap<ComplexType, Layout>();

export function layoutOf(type: ComplexType): Layout {
  const layout = layouts.get(type) ?? new Layout(type);
  layouts.set(type, layout);
  return layout;
}

interface Named {
  readonly name: string | undefined;
  readonly namespace: string;
}

/** The local name of a global element or type, unless an earlier one in another namespace has it. */
export function globalKey(component: Named, all: readonly Named[]): string {
  const { namespace, name = '' } = component;
  const first = all.find((other) => other.name === name);
  if (first?.namespace === namespace) return name;
  return namespace === XSD_NAMESPACE ? `xs:${name}` : expandedName(namespace, name);
}

export function findGlobal<T extends Named>(key: string, all: readonly T[]): T | undefined {
  const [namespace, name] = splitName(key);
  return all.find((other) => other.name === name && (namespace ?? other.namespace) === other.namespace);
}
