// Checks a schema document against the schema for schemas.
import { type Diagnostic, nearest, XML_NAMESPACE, XSD_NAMESPACE } from '@xylem/base';
import { builtinType, collapseWhiteSpace, QName, splitList, type XsdVersion } from '@xylem/datatypes';
import type { ContentState } from '../automaton/model.js';
import type { Mutable } from '../model/components.js';
import { ALLOWED_IN_1_1, describeNamespace, didYouMean, list, quote } from '../wording.js';
import { expectation } from './attribute-kinds.js';
import type { AttributeRule, ChildRule, Grammar, Rule } from './grammar.js';
import { errorAt, positionOf, type SchemaNode } from './schema-node.js';
import type { SourceAttribute, SourceElement } from './source-tree.js';
import { admits, isBuiltinTypeName, VERSIONING_NAMESPACE } from './versioning.js';

export interface Examination {
  /** Nothing if the document is no schema at all. */
  readonly root: SchemaNode | undefined;
  readonly problems: readonly Diagnostic[];
  /** It uses a construct of XSD 1.1, or asks for that version. */
  readonly wants11: boolean;
  readonly usesXPath: boolean;
  readonly hasConstraints: boolean;
  /** It refers to an attribute of the `xml:` namespace. */
  readonly usesXml: boolean;
}

const TYPE_ATTRIBUTES = ['type', 'base', 'itemType', 'memberTypes'];
const NO_CHILDREN: readonly SchemaNode[] = [];

export function examine(source: SourceElement, grammar: Grammar, version: XsdVersion): Examination {
  const examiner = new Examiner(grammar, version);
  const root = examiner.document(source);
  const { problems, wants11, usesXPath, hasConstraints, usesXml } = examiner;
  return { root, problems, wants11, usesXPath, hasConstraints, usesXml };
}

const tag = (source: SourceElement): string => `<${source.name.qualifiedName}>`;

class Examiner {
  readonly problems: Diagnostic[] = [];
  wants11 = false;
  usesXPath = false;
  hasConstraints = false;
  usesXml = false;
  private readonly ids = new Set<string>();

  constructor(
    private readonly grammar: Grammar,
    private readonly version: XsdVersion,
  ) {}

  document(source: SourceElement): SchemaNode | undefined {
    const { localName, namespaceURI } = source.name;
    if (localName !== 'schema' || namespaceURI !== XSD_NAMESPACE) {
      const found = localName === 'schema' ? `is in ${describeNamespace(namespaceURI)}` : `is ${tag(source)}`;
      const hint = `A schema starts with <xs:schema xmlns:xs="${XSD_NAMESPACE}">.`;
      this.error(source, 's4s-elt-schema-ns', `This is not an XML Schema: its root element ${found}`, undefined, hint);
      return undefined;
    }
    if (this.isIncluded(source)) return this.element(source, 'schema');
    if (this.version === '1.0' && this.wants11) {
      const message = 'This schema document is for XSD 1.1 only, and XSD 1.0 ignores all of it';
      this.problems.push({
        ...errorAt(positionOf(source), 'schema-ignored', message, ALLOWED_IN_1_1),
        severity: 'warning',
      });
    }
    const attributes = source.attributes.filter(({ name }) => name.qualifiedName === 'targetNamespace');
    return this.element({ ...source, attributes, children: [] }, 'schema');
  }

  private error(source: SourceElement, code: string, message: string, attribute?: string, hint?: string): void {
    this.problems.push(errorAt(positionOf(source, attribute), code, message, hint));
  }

  private needs11(source: SourceElement, code: string, what: string, attribute?: string): void {
    this.wants11 = true;
    if (this.version === '1.0') this.error(source, code, `${what} is not part of XSD 1.0`, attribute, ALLOWED_IN_1_1);
  }

  private isIncluded(source: SourceElement): boolean {
    let included = true;
    for (let i = 0; i < source.attributes.length; i++) {
      const attribute = source.attributes[i];
      if (attribute.name.namespaceURI !== VERSIONING_NAMESPACE) continue;
      const { localName, qualifiedName } = attribute.name;
      const verdict = admits(attribute, source, this.version);
      if (verdict === undefined && this.version === '1.1') {
        this.error(source, 'src-cip', `${quote(attribute.value)} is not a valid ${qualifiedName}`, qualifiedName);
      }
      if (verdict !== false) continue;
      included = false;
      if (localName === 'minVersion' && admits(attribute, source, '1.1')) this.wants11 = true;
    }
    return included;
  }

  // This runs once for each element, before the engine has optimised it: hence indexed loops, and few calls.
  private element(source: SourceElement, ruleName: string, name = ruleName): SchemaNode | undefined {
    const rule = this.grammar.rule(ruleName);
    const node: Mutable<SchemaNode> = {
      name,
      attributes: {},
      children: NO_CHILDREN,
      documentation: source.documentation,
      damaged: false,
      source,
    };
    const attributes = node.attributes as Record<string, string | undefined>;
    for (let i = 0; i < source.attributes.length; i++) {
      const attribute = source.attributes[i];
      const declared = rule.attributes.get(attribute.name.qualifiedName);
      if (declared?.plain?.test(attribute.value)) attributes[declared.name] = attribute.value;
      else if (!this.attribute(source, attribute, declared, rule, attributes)) node.damaged = true;
    }
    const { required } = rule;
    const isUsable = required === undefined || attributes[required] !== undefined;
    if (!isUsable && !node.damaged) {
      this.error(source, 's4s-att-must-appear', `${tag(source)} needs the attribute "${required}" here`);
    }
    if (source.text !== '') {
      const hint = 'Notes belong in <annotation><documentation>, or in a comment.';
      const message = `${tag(source)} cannot hold the text ${quote(source.text.trim())}`;
      this.error(source, 's4s-elt-character', message, undefined, hint);
    }
    if (source.children.length > 0 || !rule.children.start.accepting) this.children(node, rule);
    if (rule.feature) this[rule.feature] = true;
    if (attributes.ref?.startsWith('xml:')) this.usesXml = true;
    if (this.version === '1.0' && (name === 'all' || attributes.substitutionGroup !== undefined))
      this.noteFeatures(node);
    return isUsable ? node : undefined;
  }

  private children(node: Mutable<SchemaNode>, rule: Rule): void {
    const { source } = node;
    const children: SchemaNode[] = [];
    let state = (source.isAnnotated && rule.children.start.next('annotation')) || rule.children.start;
    for (let i = 0; i < source.children.length; i++) {
      const item = source.children[i];
      if (!this.isIncluded(item)) continue;
      const next = item.name.namespaceURI === XSD_NAMESPACE ? state.next(item.name.localName) : undefined;
      const leaf = next ? next.leaf : this.misplaced(item, source, rule, state);
      state = next ?? state;
      if (leaf?.isNew) this.needs11(item, 's4s-elt-invalid-content.1', `${tag(item)} in ${tag(source)}`);
      const isKnown = leaf && (!leaf.isNew || this.version === '1.1');
      const child = isKnown ? this.element(item, leaf.rule, leaf.name) : undefined;
      if (!child || !next) node.damaged = true;
      if (child && child.name !== 'annotation') children.push(child);
    }
    node.children = children;
    if (state.accepting || node.damaged) return;
    const wanted = list((state.missing()?.[0] ?? []).map((leaf) => sibling(source, leaf)));
    this.error(source, 's4s-elt-must-match.2', `${tag(source)} is incomplete: expected ${wanted}`);
    node.damaged = true;
  }

  /** Reports a child. Gives its rule if it is only out of order, so that what refers to it still finds it. */
  private misplaced(
    item: SourceElement,
    parent: SourceElement,
    rule: Rule,
    state: ContentState<ChildRule, string>,
  ): ChildRule | undefined {
    const { localName, namespaceURI } = item.name;
    const expected = state.expected().filter((leaf) => !leaf.isNew || this.version === '1.1');
    const names = [...new Set(expected.map((leaf) => sibling(parent, leaf)))];
    const known = rule.children.leaves.find((leaf) => leaf.name === localName);
    let hint: string | undefined;
    if (namespaceURI !== XSD_NAMESPACE) {
      hint = known
        ? `It is in ${describeNamespace(namespaceURI)}. Did you mean ${sibling(parent, known)}?`
        : 'Elements of other namespaces belong in <annotation><appinfo>.';
    } else if (known && state.leaf && rule.children.start.next(localName)?.missing(state.leaf.name)) {
      hint = `Put it before ${sibling(parent, state.leaf)}.`;
    } else if (!known && (localName === 'element' || localName === 'any') && rule.children.start.next('sequence')) {
      hint = `Put it in a ${sibling(parent, { name: 'sequence' })} or a ${sibling(parent, { name: 'choice' })}.`;
    } else if (!known) {
      const meant = nearest(
        localName,
        expected.map((leaf) => leaf.name),
      );
      hint = meant && `Did you mean ${sibling(parent, { name: meant })}?`;
    }
    const message = `${tag(item)} is not allowed here: expected ${names.length > 0 ? list(names) : `the end of ${tag(parent)}`}`;
    this.error(item, 's4s-elt-invalid-content.1', message, undefined, hint);
    return namespaceURI === XSD_NAMESPACE && parent.name.localName === 'schema' ? known : undefined;
  }

  private attribute(
    source: SourceElement,
    attribute: SourceAttribute,
    declared: AttributeRule | undefined,
    rule: Rule,
    into: Record<string, string | undefined>,
  ): boolean {
    const { localName, namespaceURI, qualifiedName } = attribute.name;
    const invalid = (expected: string): false => {
      const message = `${qualifiedName}=${quote(attribute.value)} is not valid on ${tag(source)}: expected ${expected}`;
      this.error(source, 's4s-att-invalid-value', message, qualifiedName);
      return false;
    };
    if (namespaceURI === XML_NAMESPACE && localName === 'lang' && attribute.value !== '') {
      return (
        builtinType('language')?.check(collapseWhiteSpace(attribute.value)) || invalid('a language such as "en-GB"')
      );
    }
    if (namespaceURI !== '' && namespaceURI !== XSD_NAMESPACE) return true;
    if (!declared) {
      const message = `${tag(source)} cannot have the attribute "${qualifiedName}" here`;
      const hint = /^m(in|ax)Occurs$/.test(localName) ? OCCURRENCE_HINT : didYouMean(localName, rule.attributes.keys());
      this.error(source, 's4s-att-not-allowed', message, qualifiedName, hint);
      return false;
    }
    if (declared.isNew) {
      this.needs11(source, 's4s-att-not-allowed', `The attribute "${localName}" of ${tag(source)}`, localName);
      if (this.version === '1.0') return false;
    }
    const value = declared.kind === 'string' ? attribute.value : collapseWhiteSpace(attribute.value);
    const expected = expectation(declared.kind, value, source.scope, this.version);
    if (expected !== undefined) return invalid(expected);
    if (declared.kind === 'ID') {
      if (this.ids.has(value)) return invalid('an id that no other element of the document has');
      this.ids.add(value);
    }
    if (this.version === '1.0' && TYPE_ATTRIBUTES.includes(localName)) {
      for (const type of splitList(value).map((text) => QName.parse(text, source.scope))) {
        if (type?.namespaceURI !== XSD_NAMESPACE || isBuiltinTypeName(type.localName, '1.0')) continue;
        this.wants11 ||= isBuiltinTypeName(type.localName, '1.1');
      }
    }
    into[declared.name] = value;
    return true;
  }

  /** The constructs of XSD 1.1 that show in values rather than names. */
  private noteFeatures({ name, attributes, children, source }: SchemaNode): void {
    const { substitutionGroup } = attributes;
    if (substitutionGroup !== undefined && splitList(substitutionGroup).length !== 1) {
      this.needs11(source, 's4s-att-invalid-value', 'A list of substitution groups', 'substitutionGroup');
    }
    if (name === 'all') {
      for (const member of children) {
        const { maxOccurs = '1' } = member.attributes;
        if (Number(maxOccurs) <= 1) continue;
        this.needs11(member.source, 'cos-all-limited.2', `An element that repeats within ${tag(source)}`, 'maxOccurs');
      }
    }
  }
}

const OCCURRENCE_HINT = 'minOccurs and maxOccurs belong on local elements, references and groups within a type.';

/** An element of XML Schema, with the prefix that `source` uses. */
function sibling(source: SourceElement, { name }: { name: string }): string {
  return `<${source.name.prefix && `${source.name.prefix}:`}${name}>`;
}
