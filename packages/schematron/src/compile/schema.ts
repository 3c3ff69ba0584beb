import { nearest, XmlError } from '@xylem/base';
import type { Element } from '@xylem/dom';
import { type Mode, PatternIndex, type Sequence, type VariableDeclaration } from '@xylem/xpath/host';
import type { Sources } from '../load/sources.js';
import {
  invalid,
  isAbstract,
  kindOf,
  misplaced,
  normalizeSpace,
  optional,
  refuseAttributes,
  required,
  token,
  unknownId,
  unsupported,
} from '../load/vocabulary.js';
import { reachOf } from '../run/walk.js';
import type { SchematronOptions } from '../types.js';
import { declareDecimalFormat, declareFunctions } from '../xslt/declarations.js';
import { addXsltFunctions } from '../xslt/functions.js';
import { Keys } from '../xslt/keys.js';
import { Globals, paramValue } from './globals.js';
import type { Pass, Pattern, Rule, Schema } from './model.js';
import { expandName, Queries } from './queries.js';
import { compileRule, type Library, RULE_CONTENT } from './rules.js';
import { Scope } from './scope.js';

const VARIABLES = ['let', 'xsl:variable'];
const PARAMETERS = ['param', 'xsl:param'];
const PATTERN_CONTENT = ['rule', 'param', 'title', 'p', 'xsl:key', 'xsl:function', ...VARIABLES];
const SCHEMA_CONTENT = [
  ...['title', 'p', 'ns', 'phase', 'pattern', 'group', 'rules', 'diagnostics', 'properties', 'function', 'key'],
  ...['xsl:function', 'xsl:key', 'xsl:decimal-format', 'xsl:output', ...VARIABLES, ...PARAMETERS],
];

type Variables = Map<string, () => VariableDeclaration>;

/** A pattern that is not abstract, with the content of the one that it instantiates. */
interface Instance {
  readonly element: Element;
  readonly id: string | undefined;
  readonly content: readonly Element[];
  readonly scope: Scope;
  readonly variables: Variables;
}

function ofKind(elements: readonly Element[], ...kinds: string[]): Element[] {
  return elements.filter((element) => kinds.includes(kindOf(element)));
}

function byId(elements: readonly Element[]): Map<string, Element> {
  return new Map(elements.map((element) => [required(element, 'id').trim(), element]));
}

function titleOf(content: readonly Element[]): string | undefined {
  const [title] = ofKind(content, 'title');
  return title && normalizeSpace(title.textContent);
}

/** Rules embedded in a grammar have nowhere to name their binding, and those in use need XPath 2.0. */
function modeOf(root: Element): Mode {
  if (kindOf(root) !== 'schema') return '3.1';
  const binding = token(root, 'queryBinding') ?? 'xslt';
  if (/^(xslt|xpath|exslt)(1(\.[01])?)?$/i.test(binding)) return '1.0';
  if (/^(xslt|xpath)(2|3|2\.0|3\.0|3\.?1)$/i.test(binding)) return '3.1';
  const hint = 'The bindings are xslt, xslt2, xslt3, xpath, xpath2, xpath3 and xpath31.';
  throw unsupported(root.getAttributeNode('queryBinding') ?? root, `The query binding "${binding}"`, hint);
}

/** Turns the elements of a schema into rules that can run. */
export class SchemaCompiler {
  readonly queries: Queries;
  readonly #globals: Globals;
  readonly #scope: Scope;
  readonly #variables: Variables = new Map();
  /** XSLT implementations make a pattern's variables global, and rule sets such as XRechnung's count on it. */
  readonly #patternVariables: Variables = new Map();
  readonly #unusedParams = new Map<string, string>();

  constructor(
    private readonly root: Element,
    private readonly top: readonly Element[],
    private readonly sources: Sources,
    private readonly options: SchematronOptions,
  ) {
    const allowed = kindOf(root) === 'schema' ? SCHEMA_CONTENT : [...SCHEMA_CONTENT, 'rule'];
    const stray = top.find((element) => !allowed.includes(kindOf(element)));
    if (stray) throw misplaced(stray, root, allowed);
    const namespaces = ofKind(top, 'ns').map((ns) => [required(ns, 'prefix').trim(), required(ns, 'uri')] as const);
    this.queries = new Queries(new Map(namespaces));
    this.#globals = new Globals(this.queries);
    this.#scope = new Scope(modeOf(root), (name) => {
      this.#unusedParams.delete(name);
      return (this.#variables.get(name) ?? this.#patternVariables.get(name))?.();
    });
  }

  compile(): Schema {
    const { root, top, queries } = this;
    const phases = byId(ofKind(top, 'phase'));
    const phase = this.#choosePhase(phases);
    const phaseContent = phase ? this.sources.children(phase, ['active', 'title', 'p', ...VARIABLES]) : [];
    const instances = this.#instantiate();
    const active = phase ? activeIn(phaseContent, instances) : instances;
    for (const { variables } of [...active, ...instances]) {
      for (const [name, need] of variables)
        if (!this.#patternVariables.has(name)) this.#patternVariables.set(name, need);
    }
    this.#declareVariables(ofKind([...top, ...phaseContent], ...VARIABLES, ...PARAMETERS));
    this.#declareXslt(instances);
    const { patterns, passes } = this.#compilePatterns(active, instances);
    this.#globals.compile();
    if (queries.errors.length > 0) throw new XmlError('failure', queries.errors);
    for (const name of this.#unusedParams.values()) {
      const message = `The schema has no variable $${name}, so the value given for it is not used`;
      this.options.onDiagnostic?.({ severity: 'warning', code: 'unused-param', message, file: root.position.file });
    }
    const labels = {
      title: titleOf(top),
      schemaVersion: optional(root, 'schemaVersion'),
      phase: phase && token(phase, 'id'),
    };
    return { labels, phases: [...phases.keys()], namespaces: queries.namespaces, patterns, passes };
  }

  #choosePhase(phases: ReadonlyMap<string, Element>): Element | undefined {
    const { phase: asked = '#DEFAULT' } = this.options;
    const id = asked === '#DEFAULT' ? (token(this.root, 'defaultPhase') ?? '#ALL') : asked;
    if (id === '#ALL') return undefined;
    if (id === '#ANY') throw unsupported(this.root, 'The phase #ANY');
    const phase = phases.get(id);
    if (phase) {
      refuseAttributes(phase, 'from');
      return phase;
    }
    if (asked === '#DEFAULT') throw unknownId(this.root, 'phase', id, phases.keys());
    const similar = nearest(id, phases.keys());
    throw new XmlError('failure', {
      code: 'unknown-phase',
      message: `The schema has no phase "${id}"`,
      hint: similar ? `Did you mean "${similar}"?` : `Give ${[...phases.keys(), '#ALL'].join(', ')}.`,
      file: this.root.position.file,
    });
  }

  #instantiate(): Instance[] {
    const all = ofKind(this.top, 'pattern', 'group', 'rule');
    const abstract = byId(ofKind(all, 'pattern', 'group').filter(isAbstract));
    const concrete = all.filter((element) => !isAbstract(element));
    if (concrete.length === 0) {
      throw invalid(this.root, 'The schema has no pattern to apply, so it would accept any document');
    }
    return concrete.map((element) => {
      let content = kindOf(element) === 'rule' ? [element] : this.sources.children(element, PATTERN_CONTENT);
      const params = ofKind(content, 'param');
      const isA = token(element, 'is-a');
      let parameters: Map<string, string> | undefined;
      if (isA !== undefined) {
        const base = abstract.get(isA);
        if (!base) throw unknownId(element, 'abstract pattern', isA, abstract.keys());
        content = [...content, ...this.sources.children(base, PATTERN_CONTENT)];
        // The first of a name counts, so the abstract pattern's own parameters are defaults.
        const given = ofKind(content, 'param').filter((param) => params.includes(param) || param.hasAttribute('value'));
        parameters = new Map(given.reverse().map((it) => [required(it, 'name').trim(), required(it, 'value')]));
      } else if (params.length > 0) throw invalid(params[0], 'A pattern with parameters needs the attribute "is-a"');
      const variables: Variables = new Map();
      const scope = new Scope(this.#scope.mode, (it) => variables.get(it)?.() ?? this.#scope.variable(it), parameters);
      for (const child of ofKind(content, ...VARIABLES)) {
        const name = this.queries.name(child, scope);
        // In its own value, the name still means the variable that it hides.
        const hiding = scope.seeing((it) => (it === name ? this.#scope : scope).variable(it));
        variables.set(name, this.#globals.declare(child, hiding));
      }
      return { element, id: token(element, 'id'), content, scope, variables };
    });
  }

  #declareVariables(elements: readonly Element[]): void {
    const scope = this.#scope;
    const given = new Map<string, Sequence>();
    for (const [written, raw] of Object.entries(this.options.params ?? {})) {
      const name = expandName(written, this.queries.statics(this.root, scope)) ?? written;
      const value = paramValue(raw, scope);
      given.set(name, value);
      this.#unusedParams.set(name, written);
      if (!this.#patternVariables.has(name)) this.#variables.set(name, () => ({ global: true, read: () => value }));
    }
    const names = elements.map((element) => this.queries.name(element, scope));
    for (const [i, name] of names.entries()) {
      this.#variables.set(name, this.#globals.declare(elements[i], scope, given.get(name)));
    }
    for (const name of names) scope.variable(name);
  }

  #declareXslt(instances: readonly Instance[]): void {
    const { queries, sources } = this;
    const scope = this.#scope;
    const declarations = [...new Set([...this.top, ...instances.flatMap(({ content }) => content)])];
    const keys = new Keys();
    addXsltFunctions(queries, keys, scope.mode);
    for (const element of ofKind(declarations, 'xsl:decimal-format')) declareDecimalFormat(element, scope, queries);
    declareFunctions(ofKind(declarations, 'xsl:function', 'function'), scope, queries);
    for (const element of ofKind(declarations, 'xsl:key', 'key')) keys.declare(element, undefined, scope, queries);
    for (const rule of ofKind(declarations, 'rule')) {
      for (const key of ofKind(sources.children(rule, RULE_CONTENT), 'key')) keys.declare(key, rule, scope, queries);
    }
  }

  #compilePatterns(active: readonly Instance[], all: readonly Instance[]): Pick<Schema, 'patterns' | 'passes'> {
    const { queries, sources, top } = this;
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
}

function activeIn(phaseContent: readonly Element[], instances: readonly Instance[]): Instance[] {
  const known = new Set(instances.flatMap(({ id }) => id ?? []));
  const ids = new Set<string | undefined>();
  for (const active of ofKind(phaseContent, 'active')) {
    const id = required(active, 'pattern').trim();
    if (!known.has(id)) throw unknownId(active, 'pattern', id, known);
    ids.add(id);
  }
  return instances.filter(({ id }) => ids.has(id));
}
