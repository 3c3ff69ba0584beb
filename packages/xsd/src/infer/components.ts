import { XML_NAMESPACE, XmlError } from '@xylem/base';
import type { Collector } from './collector.js';
import { orderedGroups, type Term } from './content-model.js';
import { Plan, simpleType } from './plan.js';
import type { AttributeUse, ChildUse, ElementUse, ExpandedName, Shape } from './shape.js';

/** An element of a schema document. An `ExpandedName` is written as a QName. */
export type Component = [name: string, attributes: Attributes, ...children: Component[]];
type Attributes = Record<string, string | ExpandedName | undefined>;

/** Builds the declarations and types of every namespace, or of a single one with wildcards for the others. */
export class Components {
  /** The top-level components by target namespace, the first root's first. */
  readonly byNamespace = new Map<string, Component[]>();
  readonly #plan: Plan;
  readonly #isSingle: boolean;
  readonly #declaredAttributes = new Set<AttributeUse['value']>();

  constructor(samples: Collector, isSingle: boolean) {
    this.#isSingle = isSingle;
    const plan = new Plan(samples);
    this.#plan = plan;
    this.byNamespace.set(plan.main, []);
    const needed = [...samples.roots, ...samples.types.values()].find(({ name }) => name.namespaceURI !== plan.main);
    if (isSingle && needed) throw needsSeveral(needed.name);
    for (const element of plan.globalElements) {
      const { namespaceURI } = element.name;
      if (!this.#isLeftOut(namespaceURI)) this.#add(namespaceURI, ['element', this.#declaration(element)]);
    }
    // Defining a type adds the types that it uses to the map.
    for (const [shape, name] of plan.typeNames) {
      this.#add(plan.home(shape), this.#complexType(shape, name));
    }
  }

  #isLeftOut(namespaceURI: string): boolean {
    return this.#isSingle && namespaceURI !== this.#plan.main;
  }

  #add(namespaceURI: string, component: Component): void {
    if (!this.byNamespace.has(namespaceURI)) this.byNamespace.set(namespaceURI, []);
    this.byNamespace.get(namespaceURI)?.push(component);
  }

  #declaration(element: ElementUse, use?: ChildUse): Attributes {
    const nillable = element.isNillable ? 'true' : undefined;
    return { name: element.name.localName, type: this.#plan.typeOf(element, use), nillable };
  }

  #complexType(shape: Shape, name: string): Component {
    const totals = this.#plan.totals(shape);
    const attributes = this.#attributes(shape, totals.count);
    if (shape.children.size > 0) {
      const mixed = totals.hasText ? 'true' : undefined;
      return ['complexType', { name, mixed }, this.#contentModel(shape), ...attributes];
    }
    if (!totals.hasCharacters && totals.withContent > 0) return ['complexType', { name }, ...attributes];
    return ['complexType', { name }, ['simpleContent', {}, ['extension', { base: simpleType(totals) }, ...attributes]]];
  }

  #attributes(shape: Shape, total: number): Component[] {
    const components: Component[] = [];
    const wildcard = new Set<string>();
    for (const { name, count, value } of shape.attributes.values()) {
      const { namespaceURI, localName } = name;
      const use = count === total ? 'required' : undefined;
      const type = simpleType({ types: value.types, withContent: 1 });
      if (namespaceURI === '') {
        components.push(['attribute', { name: localName, type, use }]);
      } else if (namespaceURI === XML_NAMESPACE || this.#isLeftOut(namespaceURI)) {
        // Validators differ in whether they know the xml: attributes without a schema for them.
        wildcard.add(namespaceURI);
      } else {
        if (!this.#declaredAttributes.has(value)) this.#add(namespaceURI, ['attribute', { name: localName, type }]);
        this.#declaredAttributes.add(value);
        components.push(['attribute', { ref: name, use }]);
      }
    }
    if (wildcard.size === 0) return components;
    return [...components, ['anyAttribute', { namespace: [...wildcard].join(' '), processContents: 'skip' }]];
  }

  #contentModel(shape: Shape): Component {
    const { withContent, hasText } = this.#plan.totals(shape);
    const terms = this.#terms(shape, withContent);
    const groups = hasText ? [terms] : orderedGroups(terms);
    const once = ({ value: [name, attributes], isRequired }: Term<Component>): Component => [
      name,
      { ...attributes, minOccurs: isRequired ? undefined : '0' },
    ];
    const anyOrder = (group: Term<Component>[]): Component => {
      const isRequired =
        group.some((term) => term.isRequired) || (groups.length === 1 && shape.withChildren === withContent);
      const minOccurs = isRequired && !hasText ? undefined : '0';
      return ['choice', { minOccurs, maxOccurs: 'unbounded' }, ...group.map(({ value }) => value)];
    };
    if (hasText) return anyOrder(terms);
    const varies = groups.length < terms.length;
    if (varies && terms.every(({ isRepeated, value }) => !isRepeated && value[0] === 'element')) {
      return ['all', {}, ...terms.map(once)];
    }
    if (varies && groups.length === 1) return anyOrder(terms);
    const particles = groups.map((group): Component => {
      if (group.length > 1) return anyOrder(group);
      const [name, attributes] = once(group[0]);
      return [name, { ...attributes, maxOccurs: group[0].isRepeated ? 'unbounded' : undefined }];
    });
    return ['sequence', {}, ...particles];
  }

  #terms(shape: Shape, total: number): Term<Component>[] {
    const home = this.#plan.home(shape);
    const byKey = new Map<ChildUse | string, Term<Component>>();
    const termOf = (use: ChildUse): Term<Component> => {
      const { element } = use;
      const { namespaceURI } = element.name;
      const isWildcard = this.#isLeftOut(this.#plan.home(element.shape));
      const key = isWildcard ? namespaceURI : use;
      let term = byKey.get(key);
      if (term) return term;
      let value: Component;
      if (isWildcard) {
        value = ['any', { namespace: namespaceURI || '##local', processContents: 'skip' }];
      } else if (element.isGlobal) {
        value = ['element', { ref: element.name }];
      } else {
        const form = namespaceURI === home ? undefined : 'unqualified';
        value = ['element', { ...this.#declaration(element, use), form }];
      }
      term = { value, isRequired: false, isRepeated: isWildcard, followers: new Set() };
      byKey.set(key, term);
      return term;
    };
    for (const use of shape.children.values()) {
      const term = termOf(use);
      term.isRequired ||= use.parents === total;
      term.isRepeated ||= use.isRepeated;
    }
    for (const use of shape.children.values()) {
      for (const follower of use.followers) termOf(use).followers.add(termOf(follower));
    }
    return [...byKey.values()];
  }
}

function needsSeveral({ localName, namespaceURI }: ExpandedName): XmlError {
  const namespace = namespaceURI ? `"${namespaceURI}"` : 'no namespace';
  return new XmlError('failure', {
    code: 'several-namespaces',
    message: `The samples need "${localName}" in ${namespace}, which takes a second schema document`,
    hint: 'Write the schema to files: -o FILE, or leave out the option singleFile.',
  });
}
