import type { Element } from '@xylem/dom';
import { PatternIndex, type VariableDeclaration } from '@xylem/xpath/host';
import type { Sources } from '../load/sources.js';
import {
  byId,
  invalid,
  isAbstract,
  kindOf,
  ofKind,
  optional,
  required,
  titleOf,
  token,
  unknownId,
} from '../load/vocabulary.js';
import { reachOf } from '../run/walk.js';
import { declareGlobal } from './globals.js';
import type { Pass, Pattern, Rule, Schema } from './model.js';
import type { Queries } from './queries.js';
import { compileRule, type Library } from './rules.js';
import { Scope } from './scope.js';

export const VARIABLES = ['let', 'xsl:variable'];
const PATTERN_CONTENT = ['rule', 'param', 'title', 'p', 'xsl:key', 'xsl:function', ...VARIABLES];

/** By expanded name. Asking for a variable marks it as needed. */
export type Variables = Map<string, () => VariableDeclaration>;

/** A pattern that is not abstract, with the content of the one that it instantiates. */
export interface Instance {
  readonly element: Element;
  readonly id: string | undefined;
  readonly content: readonly Element[];
  readonly scope: Scope;
  readonly variables: Variables;
}

export function instantiate(top: readonly Element[], outer: Scope, sources: Sources, queries: Queries): Instance[] {
  const all = ofKind(top, 'pattern', 'group', 'rule');
  const abstract = byId(ofKind(all, 'pattern', 'group').filter(isAbstract));
  const concrete = all.filter((element) => !isAbstract(element));
  return concrete.map((element) => {
    let content = kindOf(element) === 'rule' ? [element] : sources.children(element, PATTERN_CONTENT);
    const params = ofKind(content, 'param');
    const isA = token(element, 'is-a');
    let parameters: Map<string, string> | undefined;
    if (isA !== undefined) {
      const base = abstract.get(isA);
      if (!base) throw unknownId(element, 'abstract pattern', isA, abstract.keys());
      content = [...content, ...sources.children(base, PATTERN_CONTENT)];
      // The first of a name counts, so the abstract pattern's own parameters are defaults.
      const given = ofKind(content, 'param').filter((param) => params.includes(param) || param.hasAttribute('value'));
      parameters = new Map(given.reverse().map((it) => [required(it, 'name').trim(), required(it, 'value')]));
    } else if (params.length > 0) throw invalid(params[0], 'A pattern with parameters needs the attribute "is-a"');
    const variables: Variables = new Map();
    const scope = new Scope(outer.mode, (it) => variables.get(it)?.() ?? outer.variable(it), parameters);
    for (const child of ofKind(content, ...VARIABLES)) {
      const name = queries.name(child, scope);
      // In its own value, the name still means the variable that it hides.
      const hiding = scope.seeing((it) => (it === name ? outer : scope).variable(it));
      variables.set(name, declareGlobal(child, hiding, queries));
    }
    return { element, id: token(element, 'id'), content, scope, variables };
  });
}

export function activeIn(phaseContent: readonly Element[], instances: readonly Instance[]): Instance[] {
  const known = new Set(instances.flatMap(({ id }) => id ?? []));
  const ids = new Set<string | undefined>();
  for (const active of ofKind(phaseContent, 'active')) {
    const id = required(active, 'pattern').trim();
    if (!known.has(id)) throw unknownId(active, 'pattern', id, known);
    ids.add(id);
  }
  return instances.filter(({ id }) => ids.has(id));
}

export function compilePatterns(
  active: readonly Instance[],
  all: readonly Instance[],
  top: readonly Element[],
  sources: Sources,
  queries: Queries,
): Pick<Schema, 'patterns' | 'passes'> {
  const inside = (container: string, kind: string): Element[] =>
    ofKind(top, container).flatMap((it) => ofKind(sources.children(it, [kind, 'title', 'p']), kind));
  const abstractIn = (content: readonly Element[]): Map<string, Element> =>
    byId(ofKind(content, 'rule').filter(isAbstract));
  const ofAbstractPatterns = ofKind(top, 'pattern', 'group')
    .filter(isAbstract)
    .flatMap((it) => sources.children(it, PATTERN_CONTENT));
  const shared: Library = {
    sources,
    queries,
    abstractRules: abstractIn([
      ...ofAbstractPatterns,
      ...top,
      ...inside('rules', 'rule'),
      ...all.flatMap(({ content }) => content),
    ]),
    diagnostic: byId(inside('diagnostics', 'diagnostic')),
    property: byId(inside('properties', 'property')),
  };
  const main = new PatternIndex<Rule>();
  const others: Pass[] = [];
  const patterns = active.map(({ element, id, content, scope, variables }): Pattern => {
    const labels = { id, name: titleOf(content) ?? optional(element, 'name'), role: optional(element, 'role') };
    const pattern = { element, labels, isGroup: element.localName === 'group' };
    for (const need of variables.values()) need();
    const holder = [element, ...content.map((it) => it.parentElement)].find((it) => it?.hasAttribute('documents'));
    const index = holder ? new PatternIndex<Rule>() : main;
    const own = abstractIn(content);
    const hidesOthers = [...own].some(([name, rule]) => shared.abstractRules.get(name) !== rule);
    const library = hidesOthers ? { ...shared, abstractRules: new Map([...shared.abstractRules, ...own]) } : shared;
    for (const child of ofKind(content, 'rule').filter((it) => !isAbstract(it))) {
      const rule = queries.inFrame(() => compileRule(child, pattern, scope, library));
      index.add(rule.context, rule);
    }
    if (holder) {
      const documents = queries.expression(holder, 'documents', scope);
      others.push({ index, reach: reachOf(index), subordinate: { pattern, documents } });
    }
    return pattern;
  });
  return { patterns, passes: [{ index: main, reach: reachOf(main) }, ...others] };
}
