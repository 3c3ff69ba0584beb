// The schema for schemas, as a table. It describes XSD 1.1; `!` marks what XSD 1.0 lacks.
import { ContentModel } from '../automaton/model.js';
import type { ContentParticle } from '../automaton/tree.js';

const ID = 'id:ID';
const OCCURS = 'minOccurs:count maxOccurs:limit';
const VALUE = 'default:string fixed:string';
const XPATH = '!xpathDefaultNamespace:xpathNamespace';
const WILDCARD = 'namespace:namespaces !notNamespace:notNamespaces processContents:process';
const ELEMENT = `type:QName ${VALUE} nillable:boolean block:blockSet`;
const ATTRIBUTE = `type:QName ${VALUE} !inheritable:boolean`;
const COMPLEX_TYPE = 'mixed:boolean !defaultAttributesApply:boolean';
const FACETS =
  'minExclusive|minInclusive|maxExclusive|maxInclusive|totalDigits|fractionDigits|length|minLength|maxLength|' +
  'enumeration|whiteSpace|pattern|!assertion|!explicitTimezone';
const ATTRIBUTES = 'attribute.local|attributeGroup.ref* anyAttribute?';
const MODEL = 'group.ref|all|choice|sequence';
const STRUCTURE = `!openContent? ${MODEL}? ${ATTRIBUTES} !assert*`;
const PARTICLES = 'annotation? element.local|group.ref|choice|sequence|any*';
const ALL_PARTICLES = 'annotation? element.local|!any|!group.ref*';
const ELEMENT_CONTENT = 'annotation? simpleType.local|complexType.local? !alternative* unique|key|keyref*';
const TYPE_CONTENT = `annotation? simpleContent|complexContent / annotation? ${STRUCTURE}`;
const SIMPLE_CONTENT = 'annotation? restriction.simple|list|union';
const DEFINITIONS = 'simpleType|complexType|group|attributeGroup';
const COMPONENTS = `${DEFINITIONS}|element|attribute|notation`;
const PREAMBLE = 'include|import|redefine|!override|annotation*';
const CONSTRAINT = 'annotation? selector field+ / annotation?';
const NOTE = 'annotation?';

/**
 * By rule: attributes as `name:kind`, a required one ending in `*`; then children, where `|` binds tighter than `?`, `*`
 * and `+`, and `/` separates whole alternatives. A rule's name is that of its element, with the context after a dot.
 */
const RULES: Record<string, [attributes: string, children: string]> = {
  schema: [
    'targetNamespace:anyURI version:token finalDefault:fullFinalSet blockDefault:blockSet attributeFormDefault:form ' +
      `elementFormDefault:form !defaultAttributes:QName ${XPATH}`,
    `${PREAMBLE} !defaultOpenContent? ${COMPONENTS}|annotation*`,
  ],
  annotation: ['', 'appinfo|documentation*'],
  appinfo: ['source:anyURI', ''],
  documentation: ['source:anyURI', ''],
  include: ['schemaLocation:location*', NOTE],
  import: ['namespace:anyURI schemaLocation:location', NOTE],
  redefine: ['schemaLocation:location*', `annotation|${DEFINITIONS}*`],
  override: ['schemaLocation:location*', `annotation|${COMPONENTS}*`],
  notation: ['name:NCName* public:token system:anyURI', NOTE],
  element: [`name:NCName* ${ELEMENT} substitutionGroup:QNames abstract:boolean final:derivationSet`, ELEMENT_CONTENT],
  'element.local': [`name:NCName ref:QName ${ELEMENT} ${OCCURS} form:form !targetNamespace:anyURI`, ELEMENT_CONTENT],
  alternative: [`test:string type:QName ${XPATH}`, 'annotation? simpleType.local|complexType.local?'],
  attribute: [`name:NCName* ${ATTRIBUTE}`, 'annotation? simpleType.local?'],
  'attribute.local': [
    `name:NCName ref:QName ${ATTRIBUTE} use:use form:form !targetNamespace:anyURI`,
    'annotation? simpleType.local?',
  ],
  attributeGroup: ['name:NCName*', `annotation? ${ATTRIBUTES}`],
  'attributeGroup.ref': ['ref:QName*', NOTE],
  anyAttribute: [`${WILDCARD} !notQName:attributeNames`, NOTE],
  complexType: [`name:NCName* ${COMPLEX_TYPE} abstract:boolean final:derivationSet block:derivationSet`, TYPE_CONTENT],
  'complexType.local': [COMPLEX_TYPE, TYPE_CONTENT],
  simpleContent: ['', 'annotation? restriction.value|extension.value'],
  complexContent: ['mixed:boolean', 'annotation? restriction.complex|extension.complex'],
  'restriction.value': ['base:QName*', `annotation? simpleType.local? ${FACETS}* ${ATTRIBUTES} !assert*`],
  'extension.value': ['base:QName*', `annotation? ${ATTRIBUTES} !assert*`],
  'restriction.complex': [
    'base:QName*',
    `annotation? !openContent? ${MODEL} ${ATTRIBUTES} !assert* / annotation? ${ATTRIBUTES} !assert*`,
  ],
  'extension.complex': ['base:QName*', `annotation? ${STRUCTURE}`],
  openContent: ['mode:openMode', 'annotation? any.open?'],
  defaultOpenContent: ['appliesToEmpty:boolean mode:defaultOpenMode', 'annotation? any.open'],
  assert: [`test:string* ${XPATH}`, NOTE],
  group: ['name:NCName*', 'annotation? all.named|choice.named|sequence.named'],
  'group.ref': [`ref:QName* ${OCCURS}`, NOTE],
  all: [OCCURS, ALL_PARTICLES],
  choice: [OCCURS, PARTICLES],
  sequence: [OCCURS, PARTICLES],
  'all.named': ['', ALL_PARTICLES],
  'choice.named': ['', PARTICLES],
  'sequence.named': ['', PARTICLES],
  any: [`${WILDCARD} !notQName:elementNames ${OCCURS}`, NOTE],
  'any.open': [`${WILDCARD} !notQName:elementNames`, NOTE],
  unique: ['name:NCName !ref:QName', CONSTRAINT],
  key: ['name:NCName !ref:QName', CONSTRAINT],
  keyref: ['name:NCName !ref:QName refer:QName', CONSTRAINT],
  selector: [`xpath:token* ${XPATH}`, NOTE],
  field: [`xpath:token* ${XPATH}`, NOTE],
  simpleType: ['name:NCName* final:simpleFinalSet', SIMPLE_CONTENT],
  'simpleType.local': ['', SIMPLE_CONTENT],
  'restriction.simple': ['base:QName', `annotation? simpleType.local? ${FACETS}*`],
  list: ['itemType:QName', 'annotation? simpleType.local?'],
  union: ['memberTypes:QNames', 'annotation? simpleType.local*'],
  minExclusive: ['value:string* fixed:boolean', NOTE],
  minInclusive: ['value:string* fixed:boolean', NOTE],
  maxExclusive: ['value:string* fixed:boolean', NOTE],
  maxInclusive: ['value:string* fixed:boolean', NOTE],
  totalDigits: ['value:positive* fixed:boolean', NOTE],
  fractionDigits: ['value:count* fixed:boolean', NOTE],
  length: ['value:count* fixed:boolean', NOTE],
  minLength: ['value:count* fixed:boolean', NOTE],
  maxLength: ['value:count* fixed:boolean', NOTE],
  whiteSpace: ['value:whiteSpace* fixed:boolean', NOTE],
  explicitTimezone: ['value:timezone* fixed:boolean', NOTE],
  enumeration: ['value:string*', NOTE],
  pattern: ['value:string*', NOTE],
  assertion: [`test:string* ${XPATH}`, NOTE],
};

const PLAIN: Record<string, RegExp | undefined> = {
  string: /^/,
  NCName: /^[A-Za-z_][\w.-]*$/,
  // All but the types that only XSD 1.1 has. Prefixes are looked up when the name is resolved.
  QName: /^(?:[A-Za-z_][\w.-]*:)?(?!dateTimeStamp|\w+Duration$|anyAtomicType|error$)[A-Za-z_][\w.-]*$/,
  count: /^\d+$/,
  limit: /^(?:\d+|unbounded)$/,
  use: /^(?:optional|required)$/,
};

export interface AttributeRule {
  readonly name: string;
  readonly kind: string;
  /** Matches common values that need no closer look. */
  readonly plain: RegExp | undefined;
  readonly isNew: boolean;
}

export interface ChildRule {
  readonly name: string;
  readonly rule: string;
  readonly isNew: boolean;
}

export interface Rule {
  readonly attributes: ReadonlyMap<string, AttributeRule>;
  /** What a schema with such an element needs beyond the ordinary. */
  readonly feature: 'usesXPath' | 'hasConstraints' | undefined;
  readonly required: string | undefined;
  readonly children: ContentModel<ChildRule, string>;
}

/** Compiles the table's rules as they are needed. */
export class Grammar {
  readonly #rules = new Map<string, Rule>();

  rule(name: string): Rule {
    let rule = this.#rules.get(name);
    if (!rule) {
      rule = compileRule(name);
      this.#rules.set(name, rule);
    }
    return rule;
  }
}

function compileRule(rule: string): Rule {
  const [attributeList, childList] = RULES[rule];
  const attributes = new Map<string, AttributeRule>();
  let required: string | undefined;
  const hasId = rule !== 'appinfo' && rule !== 'documentation';
  for (const [, mark, name, kind, star] of `${attributeList} ${hasId ? ID : ''}`.matchAll(/(!?)(\w+):(\w+)(\*?)/g)) {
    attributes.set(name, { name, kind, plain: mark ? undefined : PLAIN[kind], isNew: mark !== '' });
    if (star) required = name;
  }
  const alternatives = childList.split(' / ').map((list) => group('sequence', (list.match(/\S+/g) ?? []).map(step)));
  const feature = attributes.has('test') ? 'usesXPath' : childList === CONSTRAINT ? 'hasConstraints' : undefined;
  const matches = (leaf: ChildRule, name: string): boolean => leaf.name === name;
  return {
    attributes,
    required,
    feature,
    children: new ContentModel(group('choice', alternatives), { matches }),
  };
}

function step(text: string): ContentParticle<ChildRule> {
  const leaves = [...text.matchAll(/(!?)((\w+)[.\w]*)/g)].map(([, mark, rule, name]) => ({
    minOccurs: 1,
    maxOccurs: 1,
    term: { name, rule, isNew: mark !== '' },
  }));
  const { term } = group('choice', leaves);
  return { minOccurs: /[?*]$/.test(text) ? 0 : 1, maxOccurs: /[*+]$/.test(text) ? Infinity : 1, term };
}

function group(kind: 'sequence' | 'choice', particles: ContentParticle<ChildRule>[]): ContentParticle<ChildRule> {
  return { minOccurs: 1, maxOccurs: 1, term: { kind, particles } };
}
