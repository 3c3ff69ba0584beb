// An edit is made twice: on the DOM, which checks it and sends the events, and as splices to the source.
import { XmlError } from '@xylem/base';
import { Attr, type ChangeEvent, type ChangeType, Element } from '@xylem/dom';
import { parse } from '@xylem/io';
import { failure } from '../shared/problems.js';
import { type Splice, Splicer } from './splices.js';
import { abridge } from './tree.js';
import type { Workspace } from './workspace.js';

export type Edit =
  | { kind: 'rename' | 'appendChild' | 'insertAfter' | 'removeAttribute'; name: string }
  | { kind: 'addAttribute' | 'setAttribute' | 'renameAttribute'; name: string; value: string }
  | { kind: 'setText'; value: string }
  | { kind: 'remove' };

export interface LoggedEvent {
  type: ChangeType;
  subject: string;
  detail: string;
}

export interface EditResult {
  splices: Splice[];
  /** In the element to select afterwards. */
  cursor: number;
  events: LoggedEvent[];
  /** Of an element that the edit made. */
  namespace: string | null;
}

const TYPES: ChangeType[] = ['inserting', 'inserted', 'removing', 'removed', 'changing', 'changed'];
const MAX_EVENTS = 40;

function logged(type: ChangeType, { node, oldParent, newParent, oldValue, newValue }: ChangeEvent): LoggedEvent {
  const { nodeName } = node;
  const subject = node instanceof Attr ? `@${nodeName}` : node instanceof Element ? `<${nodeName}>` : nodeName;
  const quoted = (value: string | null | undefined): string => JSON.stringify(abridge(value ?? '', 40));
  if (type.startsWith('chang')) return { type, subject, detail: `${quoted(oldValue)} → ${quoted(newValue)}` };
  return { type, subject, detail: type.startsWith('insert') ? `into ${newParent?.path}` : `from ${oldParent?.path}` };
}

function apply(element: Element, source: Splicer, change: Edit, create: (name: string) => Element): Splice[] {
  switch (change.kind) {
    case 'rename': {
      // The DOM cannot rename: a new element takes over the content.
      const renamed = create(change.name);
      for (const child of element.childNodes) renamed.append(child);
      for (const attribute of [...element.attributes]) renamed.setAttributeNode(element.removeAttributeNode(attribute));
      element.replaceWith(renamed);
      return source.rename(change.name);
    }
    case 'appendChild':
      element.append(create(change.name));
      return [source.append(() => `<${change.name}/>`)];
    case 'insertAfter':
      element.after(create(change.name));
      return [source.insertAfter(`<${change.name}/>`)];
    case 'remove':
      element.remove();
      return [source.remove()];
    case 'setText':
      element.textContent = change.value;
      return [source.setText(change.value)];
    case 'addAttribute':
    case 'setAttribute':
      if (change.kind === 'addAttribute' && element.hasAttribute(change.name)) {
        throw failure('duplicate-attribute', `<${element.tagName}> already has the attribute "${change.name}"`);
      }
      element.setAttribute(change.name, change.value);
      return [source.setAttribute(change.name, change.value)];
    case 'renameAttribute':
      element.setAttribute(change.value, element.getAttribute(change.name) ?? '');
      element.removeAttribute(change.name);
      return [source.renameAttribute(change.name, change.value)];
    case 'removeAttribute':
      element.removeAttribute(change.name);
      return [source.removeAttribute(change.name)];
  }
}

function checkWellFormed({ text, options }: Workspace, splices: Splice[]): void {
  const edited = splices.reduceRight((all, { from, to, insert }) => all.slice(0, from) + insert + all.slice(to), text);
  try {
    parse(edited, {}, options);
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    // Its place is in a text that the editor will never hold.
    const [{ code, message, hint }] = error.diagnostics;
    throw failure(code, message, hint);
  }
}

export function edit(workspace: Workspace, { id, change }: { id: number; change: Edit }): EditResult {
  const model = workspace.takeModel();
  const element = model.elements[id];
  if (model.extents[id].inEntity) throw failure('in-entity', 'This element comes from an entity: edit its declaration');
  const result: EditResult = { splices: [], cursor: model.extents[id].from + 1, events: [], namespace: null };
  for (const type of TYPES) {
    model.document.on(type, (event) => {
      if (result.events.length < MAX_EVENTS) result.events.push(logged(type, event));
    });
  }
  const create = (name: string): Element => {
    const scope = (change.kind === 'insertAfter' && element.parentElement) || element;
    const prefix = name.includes(':') ? name.slice(0, name.indexOf(':')) : null;
    result.namespace = scope.lookupNamespaceURI(prefix);
    if (prefix && !result.namespace) {
      throw failure('undeclared-prefix', `The prefix "${prefix}" is not declared`, `Add xmlns:${prefix} first.`);
    }
    return model.document.createElementNS(result.namespace, name);
  };
  result.splices = apply(element, new Splicer(model, id), change, create);
  checkWellFormed(workspace, result.splices);
  const [{ from, insert }] = result.splices;
  if (change.kind === 'remove') result.cursor = from;
  if (change.kind === 'appendChild' || change.kind === 'insertAfter') result.cursor = from + insert.indexOf('<') + 1;
  return result;
}
