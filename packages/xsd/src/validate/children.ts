// Finds the declaration of an element that its parent's content model does not name outright.
import { XmlError } from '@xylem/base';
import { Recovery } from '../automaton/recovery.js';
import type { ComplexType, ElementDeclaration, Leaf, Type, Wildcard } from '../model/components.js';
import { derivesFrom } from '../model/derivation.js';
import type { NameKey } from '../model/keys.js';
import { findDeclaration, modelOf, wildcardMatches } from '../model/particles.js';
import { childInLeaf, namespaceTwin, unexpectedChild } from './child-problems.js';
import type { Frame } from './frame.js';
import { concreteElements, tagOf, typeName } from './naming.js';
import type { Reporter } from './reporter.js';
import type { SchemaParts, Tables } from './tables.js';

/** A declaration; a wildcard that matched; or, after an error, how to treat the element. */
export type Match = Leaf | 'lax' | 'skip';

/** For a child that the parent's state refuses, or whose parent has no state. */
export function matchRefused({ end }: Tables, reporter: Reporter, frame: Frame, parent: Frame, key: NameKey): Match {
  const { state, plan } = parent;
  if (!plan.type) return 'skip';
  const extras = parent.extra();
  if (!state) {
    if (!extras.childReported) reporter.error(frame.place(), () => childInLeaf(frame, parent));
    extras.childReported = true;
    return 'skip';
  }
  const { openContent } = plan.complexType as ComplexType;
  const { leaves } = modelOf(plan.complexType as ComplexType);
  if (openContent && wildcardMatches(openContent.wildcard, key, leaves)) {
    const isSuffix = openContent.mode === 'suffix';
    // Once the suffix has begun, the content model is over.
    if (isSuffix && state.accepting) parent.state = end;
    if (!isSuffix || state.accepting) return openContent.wildcard;
  }

  const declaration = findDeclaration(leaves, key);
  if (reporter.isFull) {
    reporter.errorCount++;
    return declaration ?? 'lax';
  }
  const excused = extras.recovery?.excuse(state, key);
  if (excused) {
    parent.state = excused;
    return declaration ?? 'lax';
  }
  // One wrong xmlns puts many elements in the wrong namespace. After the first, they are read as they were meant.
  const twin = declaration ? undefined : namespaceTwin(frame, concreteElements(state.expected()));
  const { namespaceURI } = frame.name;
  if (!twin || extras.mistakenNamespace !== namespaceURI) {
    reporter.error(frame.place(), () => unexpectedChild(frame, parent, state, key));
  }
  if (twin) {
    extras.mistakenNamespace = frame.extra().mistakenNamespace = namespaceURI;
    parent.state = state.next(twin.key);
    return twin;
  }
  extras.recovery ??= new Recovery();
  parent.state = extras.recovery.skip(state, key);
  return declaration ?? 'lax';
}

/** Nothing passes because its schema could not be read. */
export function requireLoaded(schema: SchemaParts, namespace: string): void {
  const cause = schema.unloaded.get(namespace);
  if (cause) throw new XmlError('unavailable', [cause]);
}

/** XSD 1.1: what a wildcard lets in must agree with an element of that name in the parent's type or its bases. */
export function checkLocalType(reporter: Reporter, frame: Frame, key: NameKey, wildcard: Wildcard): void {
  const { type } = frame.plan;
  if (wildcard.processContents === 'skip' || !type || (!frame.declaration && !type.base)) return;
  let local: ElementDeclaration | undefined;
  for (let outer: Type | undefined = frame.parent?.plan.type; outer?.kind === 'complex' && !local; outer = outer.base) {
    local = outer.particle && findDeclaration(modelOf(outer).leaves, key);
  }
  if (!local || derivesFrom(type, local.type)) return;
  const wanted = typeName(local.type, frame.scope);
  reporter.error(frame.place(), () => ({
    code: 'cvc-complex-type.5',
    message: `A wildcard lets in ${tagOf(frame)}, but its type does not derive from the one it has elsewhere in this content, ${wanted}`,
  }));
}
