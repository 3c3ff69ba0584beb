// Words what is wrong with the elements in an element.
import type { ContentState } from '../automaton/model.js';
import type { ComplexType, ElementDeclaration, Leaf, Particle } from '../model/components.js';
import type { NameKey } from '../model/keys.js';
import { findDeclaration, leafParticles, modelOf } from '../model/particles.js';
import { closest, describeNamespace, list } from '../wording.js';
import type { Frame } from './frame.js';
import { choicesOf, concreteElements, elementName, listChoices, listLeaves, tagOf, typeName } from './naming.js';
import type { Problem } from './reporter.js';

type State = ContentState<Leaf, NameKey>;

/** A candidate with the same local name as the element, in another namespace. */
export function namespaceTwin(frame: Frame, candidates: readonly ElementDeclaration[]): ElementDeclaration | undefined {
  const { localName, namespaceURI } = frame.name;
  return candidates.find(({ name, namespace }) => name === localName && namespace !== namespaceURI);
}

function namespaceHint(frame: Frame, twin: ElementDeclaration): string {
  const facts = `It is in ${describeNamespace(frame.name.namespaceURI)}, but belongs in ${describeNamespace(twin.namespace)}`;
  return `${facts}: write ${elementName(twin, frame.scope)}.`;
}

/** Guesses which of the candidates an unknown element was meant to be. */
function nameHint(frame: Frame, candidates: readonly ElementDeclaration[]): string | undefined {
  const twin = namespaceTwin(frame, candidates);
  if (twin) return namespaceHint(frame, twin);
  const meant = closest(
    frame.name.localName,
    candidates.map(({ name }) => name),
  );
  const element = candidates.find(({ name }) => name === meant);
  return element && `Did you mean ${elementName(element, frame.scope)}?`;
}

export function undeclaredRoot(frame: Frame, elements: readonly ElementDeclaration[]): Problem {
  const concrete = elements.filter((element) => !element.abstract);
  const { namespaceURI } = frame.name;
  const namespaces = [...new Set(concrete.map(({ namespace }) => namespace))];
  let hint = nameHint(frame, concrete);
  if (!hint && namespaces.length > 0 && !namespaces.includes(namespaceURI)) {
    hint = `It is in ${describeNamespace(namespaceURI)}, but the schema is for ${list(namespaces.map(describeNamespace), 'and')}. Is this the right schema?`;
  }
  const candidates = concrete.filter(({ namespace }) => namespace === namespaceURI);
  const expected = candidates.length > 0 ? `: expected ${listLeaves(candidates, frame.scope)}` : '';
  return {
    code: 'cvc-elt.1',
    message: `The schema does not declare the root element ${tagOf(frame)}${expected}`,
    hint,
  };
}

export function undeclaredInWildcard(frame: Frame, elements: readonly ElementDeclaration[]): Problem {
  const { namespaceURI } = frame.name;
  const isKnown = elements.some(({ namespace }) => namespace === namespaceURI);
  return {
    code: 'cvc-complex-type.2.4.c',
    message: `${tagOf(frame)} must have a declaration here, and the schema has none`,
    hint: isKnown ? nameHint(frame, elements) : `Pass the schema for ${describeNamespace(namespaceURI)} too.`,
  };
}

export function unexpectedChild(frame: Frame, parent: Frame, state: State, key: NameKey): Problem {
  const leaves = state.expected();
  const expected = choicesOf(leaves, frame.scope);
  if (state.accepting) expected.push(`the end of ${tagOf(parent)}`);
  const wanted = expected.length > 0 ? `: expected ${listChoices(expected, frame.scope)}` : '';
  return {
    code: leaves.length > 0 ? 'cvc-complex-type.2.4.a' : 'cvc-complex-type.2.4.d',
    message: `${tagOf(frame)} is not allowed here${wanted}`,
    hint: childHint(frame, parent, state, key, leaves),
  };
}

function childHint(
  frame: Frame,
  parent: Frame,
  state: State,
  key: NameKey,
  expected: readonly Leaf[],
): string | undefined {
  const type = parent.plan.complexType as ComplexType;
  const model = modelOf(type);
  const declaration = findDeclaration(model.leaves, key);
  if (!declaration) {
    if (key.element?.abstract)
      return `${tagOf(frame)} is abstract: it only stands for the elements that substitute for it.`;
    const guess = nameHint(frame, concreteElements(expected)) ?? nameHint(frame, concreteElements(model.leaves));
    return (
      guess ??
      blockedHint(key, expected, frame) ??
      derivedTypeHint(parent, type, key) ??
      nestingHint(frame, model.leaves, key)
    );
  }
  const gaps = state.missing(key);
  if (gaps?.length) {
    const names = gaps.map((leaves) => listLeaves(leaves, frame.scope));
    return `${list(names, 'and')} must come before it.`;
  }
  const places = leafParticles(type.particle as Particle).filter(
    ({ term }) => term.kind === 'element' && findDeclaration([term], key),
  );
  const most = places.length === 1 ? places[0].maxOccurs : Infinity;
  if (parent.childIndex() > most)
    return `${tagOf(parent)} can have ${most === 1 ? 'only one' : `at most ${most}`} ${tagOf(frame)}.`;
  const { leaf } = state;
  if (leaf?.kind !== 'element' || leaf.key === key || parent.extras?.recovery) return undefined;
  const other = elementName(leaf, frame.scope);
  return model.canPrecede(key, leaf.key)
    ? `It is out of order: move it before ${other}.`
    : `It cannot be used together with ${other}.`;
}

function blockedHint({ element }: NameKey, expected: readonly Leaf[], frame: Frame): string | undefined {
  const head = element?.substitutionHeads.find((it) => expected.includes(it));
  return head && `The schema blocks it from substituting for ${elementName(head, frame.scope)}.`;
}

function derivedTypeHint(parent: Frame, type: ComplexType, key: NameKey): string | undefined {
  const derived = type.base ? [...type.derivedTypes] : [];
  for (const candidate of derived) {
    if (candidate.kind === 'simple') continue;
    if (candidate.particle && !candidate.abstract && findDeclaration(modelOf(candidate).leaves, key)) {
      return `It belongs to a derived type: add xsi:type=${typeName(candidate, parent.scope)} to ${tagOf(parent)}.`;
    }
    derived.push(...candidate.derivedTypes);
  }
  return undefined;
}

/** For an element that is one level too high or too low. */
function nestingHint(frame: Frame, siblings: readonly Leaf[], key: NameKey): string | undefined {
  const holds = (type: ElementDeclaration['type'] | undefined): boolean =>
    type?.kind === 'complex' && type.particle !== undefined && findDeclaration(modelOf(type).leaves, key) !== undefined;
  const homes = siblings.filter((leaf): leaf is ElementDeclaration => leaf.kind === 'element' && holds(leaf.type));
  if (homes.length > 0 && homes.length <= 3) return `It belongs inside ${listLeaves(homes, frame.scope)}.`;
  const outer = frame.parent?.parent;
  return outer?.parent && holds(outer.plan.type) ? `It belongs one level up, in ${tagOf(outer)}.` : undefined;
}

export function incomplete(frame: Frame, state: State): Problem {
  const phrases = (state.missing() ?? []).flatMap((leaves) => {
    const choices = choicesOf(leaves, frame.scope);
    const isRepeated = choices.length === 1 && state.leaf?.kind === 'element' && leaves[0] === state.leaf;
    const lead = choices.length > 1 ? 'one of ' : isRepeated ? 'another ' : '';
    return choices.length > 0 ? lead + listChoices(choices, frame.scope) : [];
  });
  const lacking =
    phrases.length > 0 ? `it lacks ${list([...new Set(phrases)], 'and')}` : 'its type allows no content at all';
  return { code: 'cvc-complex-type.2.4.b', message: `${tagOf(frame)} is incomplete: ${lacking}` };
}

export function childInLeaf(frame: Frame, parent: Frame): Problem {
  const { complexType, checker } = parent.plan;
  const found = `but has the child ${tagOf(frame)}`;
  if (parent.extras?.nil) return { code: 'cvc-elt.3.2.1', message: `${tagOf(parent)} is nil, ${found}` };
  if (!checker) return { code: 'cvc-complex-type.2.1', message: `${tagOf(parent)} must be empty, ${found}` };
  return {
    code: complexType ? 'cvc-complex-type.2.2' : 'cvc-type.3.1.2',
    message: `${tagOf(parent)} can hold only text, ${found}`,
    hint: checker.isText
      ? 'If the markup is part of the text, write "<" as &lt; or put it in a CDATA section.'
      : undefined,
  };
}

export function abstractElement(frame: Frame, declaration: ElementDeclaration): Problem {
  const { substitutes } = declaration;
  const hint = substitutes.length > 0 ? `Use ${listChoices(substitutes, frame.scope)} in its place.` : undefined;
  return { code: 'cvc-elt.2', message: `${tagOf(frame)} is abstract, so it cannot appear in a document`, hint };
}
