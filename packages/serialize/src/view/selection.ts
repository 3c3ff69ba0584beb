import { type Document, type Element, parseFragment } from '@xylem/dom';
import { badValue } from '../problems.js';
import { isFields, textOf } from '../values.js';
import { fromObject } from '../write/document.js';

type ChildIndex = WeakMap<object, Map<string, Element[]>>;

// One index for each document, which lives as long as the document does.
const indexes = new WeakMap<Document, ChildIndex>();

function indexOf(document: Document): ChildIndex {
  const known = indexes.get(document);
  if (known) return known;
  const index: ChildIndex = new WeakMap();
  document.on('inserted', ({ newParent }) => newParent && index.delete(newParent));
  document.on('removed', ({ oldParent }) => oldParent && index.delete(oldParent));
  indexes.set(document, index);
  return index;
}

/** The children by their names as written. */
export function childrenByName(parent: Element): Map<string, Element[]> {
  const index = indexOf(parent.ownerDocument as Document);
  const known = index.get(parent);
  if (known) return known;
  const groups = new Map<string, Element[]>();
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    const group = groups.get(child.tagName);
    if (group) group.push(child);
    else groups.set(child.tagName, [child]);
  }
  index.set(parent, groups);
  return groups;
}

/** The elements that a view stands for, found afresh at each use. */
export interface Selection {
  all(): readonly Element[];
  /** The first, which is made, with its ancestors, if there is none. */
  ensure(): Element;
  append(values: readonly unknown[]): void;
  /** Throws if the value cannot be written here, so that a change can be refused before it starts. */
  check(value: unknown): void;
  /** The first element, or else its nearest ancestor that exists. */
  nearest(): Element;
}

export function fixed(element: Element | undefined): Selection {
  const refuse = (): never => {
    throw badValue(
      'no-such-element',
      'There is no element at this index',
      'Add one with $add, or assign to the next index.',
    );
  };
  const ensure = (): Element => element ?? refuse();
  return { all: () => (element ? [element] : []), ensure, nearest: ensure, append: refuse, check: refuse };
}

/** The children of a name. One without a prefix finds prefixed children if none lack a prefix. */
export function named(owner: Selection, name: string): Selection {
  const all = (): readonly Element[] => {
    const [parent] = owner.all();
    if (!parent) return [];
    const groups = childrenByName(parent);
    return groups.get(name) ?? [...groups.values()].find(([{ localName }]) => localName === name) ?? [];
  };
  return {
    all,
    ensure: () => all()[0] ?? addChild(owner, name, ''),
    nearest: () => all()[0] ?? owner.nearest(),
    check: (value) => createElement(owner.nearest(), name, value),
    append(values: readonly unknown[]): void {
      let last = all().at(-1);
      for (const value of values) {
        const element = last
          ? createElement(last.parentElement as Element, last.tagName, value)
          : addChild(owner, name, value);
        last?.after(element);
        last = element;
      }
    },
  };
}

export function addChild(owner: Selection, name: string, value: unknown): Element {
  // A value that cannot be written must not leave new ancestors behind.
  if (owner.all().length === 0) createElement(owner.nearest(), name, value);
  const parent = owner.ensure();
  const element = createElement(parent, name, value);
  parent.append(element);
  return element;
}

/** An element for a value in the default convention, with names that mean what they would inside `parent`. */
function createElement(parent: Element, name: string, value: unknown): Element {
  const inherited = [...parent.namespaces.bindings()].filter(([prefix]) => prefix !== '' && prefix !== 'xml');
  const namespaces = Object.fromEntries(inherited);
  const element = parseFragment(fromObject(value, { root: name, namespaces }), { context: parent })
    .firstChild as Element;
  for (const [prefix] of inherited) element.removeAttribute(`xmlns:${prefix}`);
  return element;
}

/** Text replaces the content and keeps the attributes. An object replaces both. */
export function assign(element: Element, value: unknown): void {
  if (!isFields(value)) {
    element.textContent = value === null ? '' : textOf(value);
    return;
  }
  const model = createElement(element, element.tagName, value);
  for (const attribute of [...element.attributes]) {
    if (!/^xmlns(?::|$)/.test(attribute.name)) element.removeAttributeNode(attribute);
  }
  for (const { namespaceURI, name, value: text } of model.attributes) element.setAttributeNS(namespaceURI, name, text);
  element.replaceChildren();
  while (model.firstChild) element.append(model.firstChild);
}

/** Makes the selection have exactly these values, keeping the elements that are there in their places. */
export function assignAll(selection: Selection, values: readonly unknown[]): void {
  const elements = selection.all();
  const kept = Math.min(elements.length, values.length);
  for (const value of values) selection.check(value);
  for (let i = 0; i < kept; i++) assign(elements[i], values[i]);
  for (const element of elements.slice(kept)) element.remove();
  selection.append(values.slice(kept));
}
