import { type Position, XML_NAMESPACE, XmlError, XSD_NAMESPACE, XSI_NAMESPACE } from '@xylem/base';
import { QName, splitList } from '@xylem/datatypes';
import type { SchemaDocument } from '../load/loader.js';
import { positionOf, type SchemaNode, tagOf } from '../load/schema-node.js';
import type { Assertion, Component, Derivation } from '../model/components.js';
import type { Condition, ConditionContext } from '../model/conditions.js';
import { quote } from '../wording.js';
import type { Builder, ComponentOf } from './builder.js';
import { type Entry, NOUNS, type Space } from './registry.js';
import { explainUnresolved, UNDECLARED } from './unresolved.js';

const CIRCULAR: Partial<Record<Space, string>> = {
  type: 'ct-props-correct.3',
  group: 'mg-props-correct.2',
  constraint: 'c-props-correct.1',
};

/** The top-level definition being built: what its names mean, and which defaults apply to it. */
export class Site {
  readonly document: SchemaDocument;
  readonly targetNamespace: string;
  readonly is11: boolean;

  constructor(
    readonly builder: Builder,
    readonly entry: Entry,
  ) {
    this.document = entry.document;
    this.targetNamespace = entry.document.targetNamespace;
    this.is11 = builder.version === '1.1';
  }

  error(node: SchemaNode, code: string, message: string, attribute?: string, hint?: string): void {
    this.builder.error(positionOf(node.source, attribute), code, message, hint);
  }

  /** Reports the attributes among `names` that cannot go with something else. */
  forbid(node: SchemaNode, code: string, names: readonly string[], beside: string): void {
    for (const name in node.attributes) {
      if (!names.includes(name)) continue;
      this.error(node, code, `${tagOf(node)} cannot have both "${name}" and ${beside}`, name);
    }
  }

  /** Reports something that is absent, unless it was left out for an error of its own. */
  lack(node: SchemaNode, code: string, what: string): undefined {
    if (node.damaged) this.builder.faults++;
    else this.error(node, code, `${tagOf(node)} needs ${what}`);
    return undefined;
  }

  describe(node: SchemaNode): Component {
    if (node.damaged) this.builder.faults++;
    return { documentation: node.documentation, position: positionOf(node.source) };
  }

  /** The value of `block` or `final`, or of the document's default for it. */
  derivations(node: SchemaNode, attribute: 'block' | 'final', relevant: readonly Derivation[]): readonly Derivation[] {
    const value =
      node.attributes[attribute] ??
      this.document.root.attributes[attribute === 'block' ? 'blockDefault' : 'finalDefault'];
    if (value === undefined) return NONE;
    return value === '#all' ? relevant : relevant.filter((derivation) => splitList(value).includes(derivation));
  }

  /** An undeclared prefix gives a namespace that nothing is in. */
  qualify(node: SchemaNode, text: string): QName {
    const colon = text.indexOf(':');
    const prefix = colon < 0 ? '' : text.slice(0, colon);
    const namespace = node.source.scope.lookup(prefix) ?? UNDECLARED;
    const isAdopted = namespace === '' && this.document.isChameleon;
    return new QName(isAdopted ? this.targetNamespace : namespace, text.slice(colon + 1), prefix);
  }

  /** The definition that a name refers to. `isSelf` marks a place where a redefinition means its original. */
  find(space: Space, node: SchemaNode, attribute: string, name: QName, isSelf = false): Entry | undefined {
    const { namespaceURI, localName } = name;
    const { builder, entry } = this;
    if (isSelf && entry.original && entry.space === space && this.isOwnName(name)) return entry.original;
    const found = builder.registry.space(space).get(namespaceURI, localName);
    if (found && this.sees(namespaceURI)) return found;
    builder.problems.push(explainUnresolved(this, space, name, node.source, attribute));
    builder.faults++;
    return undefined;
  }

  isOwnName({ namespaceURI, localName }: QName): boolean {
    return localName === this.entry.name && namespaceURI === this.targetNamespace;
  }

  sees(namespace: string): boolean {
    const { imports } = this.entry.home;
    const isBuiltIn = namespace === XSD_NAMESPACE || namespace === XSI_NAMESPACE || namespace === XML_NAMESPACE;
    return (
      namespace === this.targetNamespace || isBuiltIn || imports.has(namespace) || this.document.imports.has(namespace)
    );
  }

  /** The component that an attribute names, built if need be. Nothing after an error. */
  resolve<S extends Space>(
    space: S,
    node: SchemaNode,
    attribute: string,
    isSelf = false,
    text = node.attributes[attribute] as string,
  ): ComponentOf[S] | undefined {
    const { builder } = this;
    const name = this.qualify(node, text);
    let builtin: object | undefined;
    if (space === 'type' && name.namespaceURI === XSD_NAMESPACE) builtin = builder.builtins.types.get(name.localName);
    if (space === 'attribute' && name.namespaceURI === XSI_NAMESPACE) {
      builtin = builder.keys.find(XSI_NAMESPACE, name.localName).attribute;
    }
    if (builtin) return builtin as ComponentOf[S];
    const entry = this.find(space, node, attribute, name, isSelf);
    if (!entry) return undefined;
    if (entry.progress !== 'building') return builder.component(entry) as ComponentOf[S] | undefined;
    const code = entry.node.name === 'simpleType' ? 'st-props-correct.2' : (CIRCULAR[space] ?? 'src-resolve');
    this.error(node, code, `The ${NOUNS[space]} "${text}" is defined in terms of itself`, attribute);
    return undefined;
  }

  /** The namespace of element names without a prefix in a node's XPath expression. */
  xpathNamespace(node: SchemaNode): string {
    const holder = node.attributes.xpathDefaultNamespace === undefined ? this.document.root : node;
    const value = holder.attributes.xpathDefaultNamespace ?? '##local';
    if (value === '##defaultNamespace') return node.source.scope.lookup('') ?? '';
    return value === '##targetNamespace' ? this.targetNamespace : value === '##local' ? '' : value;
  }

  condition(node: SchemaNode): Condition | undefined {
    const test = node.attributes.test as string;
    try {
      return this.builder.xpath?.compile(test, {
        kind: node.name as ConditionContext['kind'],
        namespaces: node.source.scope,
        defaultNamespace: this.xpathNamespace(node),
        baseUrl: this.entry.home.url,
      });
    } catch (error) {
      if (!(error instanceof XmlError)) throw error;
      const [{ code, message, hint }] = error.diagnostics;
      this.error(node, code, `The test ${quote(test)} is not valid: ${message}`, 'test', hint);
      return undefined;
    }
  }

  assertions(parent: SchemaNode, name: 'assert' | 'assertion'): Assertion[] {
    return parent.children
      .filter((node) => node.name === name)
      .map((node) => ({
        test: node.attributes.test as string,
        condition: this.condition(node),
        ...this.describe(node),
      }));
  }

  position(node: SchemaNode, attribute?: string): Position {
    return positionOf(node.source, attribute);
  }
}

const NONE: readonly Derivation[] = [];
