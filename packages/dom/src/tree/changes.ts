import { XmlError } from '@xylem/base';
import { domError } from '../errors.js';
import type { Node } from '../nodes/node.js';
import type { ParentNode } from '../nodes/parent-node.js';
import type { DocumentState } from './state.js';

export type ChangeType = 'inserting' | 'inserted' | 'removing' | 'removed' | 'changing' | 'changed';

export interface ChangeEvent {
  readonly type: ChangeType;
  readonly node: Node;
  /** The parent of an attribute is its element. */
  readonly oldParent: ParentNode | null;
  readonly newParent: ParentNode | null;
  /** The `nodeValue` before and after. */
  readonly oldValue: string | null;
  readonly newValue: string | null;
  /** Before a change, refuses it: the method that would make it throws, with the code `change-vetoed`. */
  preventDefault(): void;
}

export type ChangeListener = (event: ChangeEvent) => void;

export interface Change extends Omit<ChangeEvent, 'type' | 'preventDefault'> {
  readonly action: 'insert' | 'remove' | 'change';
}

const BEFORE = { insert: 'inserting', remove: 'removing', change: 'changing' } as const;
const AFTER = { insert: 'inserted', remove: 'removed', change: 'changed' } as const;
export const CHANGE_TYPES: readonly ChangeType[] = [
  'inserting',
  'inserted',
  'removing',
  'removed',
  'changing',
  'changed',
];

export function insertion(node: Node, newParent: ParentNode): Change {
  return { action: 'insert', node, oldParent: null, newParent, oldValue: node.nodeValue, newValue: node.nodeValue };
}

export function removal(node: Node, oldParent: ParentNode): Change {
  return { action: 'remove', node, oldParent, newParent: null, oldValue: node.nodeValue, newValue: node.nodeValue };
}

export function valueChange(node: Node, parent: ParentNode | null, newValue: string): Change {
  return { action: 'change', node, oldParent: parent, newParent: parent, oldValue: node.nodeValue, newValue };
}

export class ChangeListeners {
  /** Replaced, never changed, so that a listener may add or remove listeners. */
  entries: readonly { readonly type: ChangeType; readonly listener: ChangeListener }[] = [];
  isAsking = false;

  /** Returns whether a listener called `preventDefault`. */
  send(type: ChangeType, { action: _, ...change }: Change): boolean {
    let isVetoed = false;
    const preventDefault = (): void => {
      isVetoed = true;
    };
    for (const entry of this.entries) if (entry.type === type) entry.listener({ type, ...change, preventDefault });
    return isVetoed;
  }
}

/**
 * Runs `apply` between the events of its `changes`. Every "before" event comes first, so a veto of any step of a move
 * or a replacement leaves the whole tree as it was.
 */
export function announce(changes: readonly Change[], apply: () => void): void {
  // Taken now: `apply` may move a node to another document.
  const audiences = changes.map(({ node, oldParent, newParent }) => (newParent ?? oldParent ?? node).origin.state);
  for (const [i, change] of changes.entries()) ask(audiences[i], change);
  apply();
  for (const [i, change] of changes.entries()) audiences[i].listeners?.send(AFTER[change.action], change);
}

function ask({ listeners }: DocumentState, change: Change): void {
  if (listeners === undefined) return;
  if (listeners.isAsking) {
    const hint = 'Make the change in a listener for "inserted", "removed" or "changed".';
    throw domError('InvalidStateError', 'The document cannot change while a listener considers another change', hint);
  }
  listeners.isAsking = true;
  try {
    if (!listeners.send(BEFORE[change.action], change)) return;
  } finally {
    listeners.isAsking = false;
  }
  const { node, action } = change;
  const message = `A listener refused to ${action} ${node.nodeName}`;
  throw new XmlError('failure', { code: 'change-vetoed', message, ...node.position });
}
