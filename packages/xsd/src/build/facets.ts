// The facets of a restriction, and the constraints on them.
import { XmlError } from '@xylem/base';
import {
  type AtomicValue,
  compilePattern,
  type FacetName,
  type Pattern,
  type QName,
  type XsdVersion,
} from '@xylem/datatypes';
import { isTrue, type SchemaNode } from '../load/schema-node.js';
import type { Mutable } from '../model/components.js';
import { describeType } from '../model/derivation.js';
import type { Bound, EnumerationValue, Facets, SimpleType } from '../model/simple-type.js';
import { explainValue } from '../values/explain.js';
import { list, quote } from '../wording.js';
import type { Site } from './site.js';

type CountFacet = 'length' | 'minLength' | 'maxLength' | 'totalDigits' | 'fractionDigits';
type BoundFacet = 'minInclusive' | 'minExclusive' | 'maxInclusive' | 'maxExclusive';

const NOT_FACETS = ['simpleType', 'attribute', 'attributeGroup', 'anyAttribute', 'assert'];
const UNION_FACETS = ['pattern', 'enumeration', 'assertion'];
const LIST_FACETS = [...UNION_FACETS, 'length', 'minLength', 'maxLength', 'whiteSpace'];
const WHITE_SPACE = ['preserve', 'replace', 'collapse'];
const TWINS: Record<BoundFacet, BoundFacet> = {
  minInclusive: 'minExclusive',
  minExclusive: 'minInclusive',
  maxInclusive: 'maxExclusive',
  maxExclusive: 'maxInclusive',
};
const ORDERED_COUNTS: [CountFacet, CountFacet, code: string][] = [
  ['minLength', 'maxLength', 'minLength-less-than-equal-to-maxLength'],
  ['minLength', 'length', 'length-minLength-maxLength'],
  ['length', 'maxLength', 'length-minLength-maxLength'],
  ['fractionDigits', 'totalDigits', 'fractionDigits-totalDigits'],
];
const ORDERED_BOUNDS: [BoundFacet, BoundFacet, mayEqual: boolean][] = [
  ['minInclusive', 'maxInclusive', true],
  ['minExclusive', 'maxExclusive', true],
  ['minInclusive', 'maxExclusive', false],
  ['minExclusive', 'maxInclusive', false],
];

export function restrictFacets(site: Site, restriction: SchemaNode, base: SimpleType): Facets {
  return new FacetReader(site, base).read(restriction);
}

function patternOf(sources: string[], version: XsdVersion): Pattern | XmlError {
  try {
    return compilePattern(sources, version);
  } catch (error) {
    if (error instanceof XmlError) return error;
    throw error;
  }
}

class FacetReader {
  private readonly facets: Mutable<Facets>;
  private readonly own = new Map<string, SchemaNode>();

  constructor(
    private readonly site: Site,
    private readonly base: SimpleType,
  ) {
    this.facets = { ...base.facets };
  }

  read(restriction: SchemaNode): Facets {
    const { site, facets } = this;
    const enumeration: EnumerationValue[] = [];
    const patterns: SchemaNode[] = [];
    for (const node of restriction.children) {
      if (NOT_FACETS.includes(node.name) || !this.applies(node) || node.name === 'assertion') continue;
      if (node.name === 'pattern') patterns.push(node);
      else if (node.name === 'enumeration') this.enumerate(node, enumeration);
      else if (this.own.has(node.name)) site.error(node, 'src-single-facet-value', `${node.name} is given twice`);
      else this.single(node);
    }
    if (enumeration.length > 0) facets.enumeration = enumeration;
    const pattern = patterns.length > 0 ? this.pattern(patterns) : undefined;
    if (pattern) facets.patterns = [...facets.patterns, pattern];
    if (site.is11) facets.assertions = [...facets.assertions, ...site.assertions(restriction, 'assertion')];
    if (this.own.size > 0) this.checkTogether();
    return facets;
  }

  private error(node: SchemaNode, code: string, message: string, hint?: string): void {
    this.site.error(node, code, message, 'value', hint);
  }

  private applies(node: SchemaNode): boolean {
    const { variety, builtin } = this.base;
    const allowed = variety === 'union' ? UNION_FACETS : variety === 'list' ? LIST_FACETS : undefined;
    if (allowed ? allowed.includes(node.name) : builtin.applicableFacets.has(node.name as FacetName)) return true;
    const names = (allowed ?? [...builtin.applicableFacets]).filter((name) => this.site.is11 || name !== 'assertion');
    const message = `The facet ${node.name} does not apply to ${allowed ? `a ${variety}` : `xs:${builtin.name}`}`;
    const hint = names.length > 0 ? `Its facets are ${list(names, 'and')}.` : undefined;
    this.site.error(node, 'cos-applicable-facets', message, undefined, hint);
    return false;
  }

  private pattern(nodes: SchemaNode[]): Pattern | undefined {
    const { site } = this;
    const sources = nodes.map(({ attributes }) => attributes.value as string);
    const pattern = patternOf(sources, site.builder.version);
    if (!(pattern instanceof XmlError)) return pattern;
    // Published schemas are full of classes such as [\w-.], which only 1.1 allows. But there a misspelt block matches all.
    const blocks = sources.flatMap((source) => source.match(/\\[pP]\{Is[^}]*\}/g) ?? []);
    const hasUnknownBlock = blocks.some((block) => patternOf([block], '1.0') instanceof XmlError);
    const lenient = hasUnknownBlock ? pattern : patternOf(sources, '1.1');
    if (nodes.length > 1) for (const node of nodes) this.pattern([node]);
    else {
      const [{ message, hint }] = pattern.diagnostics;
      if (lenient instanceof XmlError) this.error(nodes[0], 'invalid-pattern', message, hint);
      else
        site.builder.errorIn10(site.position(nodes[0], 'value'), 'invalid-pattern', message, 'It can only mean "\\-"');
    }
    return lenient instanceof XmlError ? undefined : lenient;
  }

  private invalidValue(node: SchemaNode): void {
    const { base } = this;
    const text = node.attributes.value as string;
    // The base lacks something that was reported already.
    if (this.site.builder.broken.has(base)) return;
    const { reason, hint } = explainValue(base, text, node.source.scope);
    const message = `The ${node.name} ${quote(text)} is not a value of the base, ${describeType(base)}: ${reason}`;
    this.error(node, `${node.name}-valid-restriction`, message, hint);
  }

  private enumerate(node: SchemaNode, into: EnumerationValue[]): void {
    const { checker } = this.base;
    const [text, { scope }] = [node.attributes.value as string, node.source];
    const parsed =
      checker.failure(text, scope) === 'notation' ? checker.valueOf(text, scope) : checker.parse(text, scope);
    if (!parsed) {
      this.invalidValue(node);
      return;
    }
    if (parsed.type.primitive === 'NOTATION') {
      const name = this.site.qualify(node, String(parsed.value as QName));
      this.site.find('notation', node, 'value', name);
    }
    into.push({ ...parsed, documentation: node.documentation });
  }

  private single(node: SchemaNode): void {
    const { facets } = this;
    const name = node.name as Exclude<FacetName, 'pattern' | 'enumeration' | 'assertion'>;
    const text = node.attributes.value as string;
    const before = this.base.facets[name];
    let isSame = text === before;
    let loosens: boolean;
    if (name === 'whiteSpace') {
      loosens = WHITE_SPACE.indexOf(text) < WHITE_SPACE.indexOf(before as string);
      facets.whiteSpace = text as Facets['whiteSpace'];
    } else if (name === 'explicitTimezone') {
      loosens = !isSame && before !== 'optional';
      facets.explicitTimezone = text as Facets['explicitTimezone'];
    } else if (name in TWINS) {
      const bound = this.bound(node, name as BoundFacet);
      if (!bound) return;
      isSame = before !== undefined && this.base.builtin.compare(bound.value, (before as Bound).value) === 0;
      loosens = false;
    } else {
      const value = Math.abs(Number(text));
      isSame = value === before;
      loosens = !isSame && (name === 'length' || (name === 'minLength') === value < (before as number));
      facets[name as CountFacet] = value;
    }
    this.own.set(name, node);
    if (isTrue(node.attributes.fixed)) facets.fixed = [...facets.fixed, name];
    if (before === undefined || isSame) return;
    const was = typeof before === 'object' ? before.text : before;
    const code = `${name}-valid-restriction`;
    if (this.base.facets.fixed.includes(name)) this.error(node, code, `${name} is fixed at ${was} in the base type`);
    else if (loosens) this.error(node, code, `${name} ${text} allows values that the base type's ${was} does not`);
  }

  private bound(node: SchemaNode, name: BoundFacet): Bound | undefined {
    const { base, facets } = this;
    const text = base.checker.normalize(node.attributes.value as string);
    const value = base.builtin.parse(text) as AtomicValue | undefined;
    const before = base.facets[name];
    // An exclusive bound may be repeated, although it is no value of the base.
    const isRepeated = value !== undefined && before !== undefined && base.builtin.compare(value, before.value) === 0;
    if (value === undefined || !(isRepeated || base.checker.accepts(text, node.source.scope))) {
      this.invalidValue(node);
      return undefined;
    }
    const twin = TWINS[name];
    if (this.own.has(twin)) this.error(node, `${name}-${twin}`, `A restriction cannot have both ${twin} and ${name}`);
    facets[twin] = undefined;
    facets[name] = { text, value };
    return facets[name];
  }

  private checkTogether(): void {
    const { facets, own, base } = this;
    for (const [low, high, code] of ORDERED_COUNTS) {
      const node = own.get(high) ?? own.get(low);
      if (!node || !((facets[low] ?? 0) > (facets[high] ?? Infinity))) continue;
      this.error(node, code, `${low} ${facets[low]} is more than ${high} ${facets[high]}`);
    }
    for (const name of ['minLength', 'maxLength'] as const) {
      const node = own.get(name);
      if (!node || !own.has('length') || facets[name] === base.facets[name]) continue;
      this.error(node, 'length-minLength-maxLength', `A restriction cannot have both length and ${name}`);
    }
    for (const [low, high, mayEqual] of ORDERED_BOUNDS) {
      const [node, min, max] = [own.get(high) ?? own.get(low), facets[low], facets[high]];
      if (!node || !min || !max) continue;
      const order = base.builtin.compare(min.value, max.value);
      if (!(order > 0 || (order === 0 && !mayEqual))) continue;
      const code = `${low}-less-than-${mayEqual ? 'equal-to-' : ''}${high}`;
      this.error(node, code, `${low} ${min.text} and ${high} ${max.text} leave no values between them`);
    }
  }
}
