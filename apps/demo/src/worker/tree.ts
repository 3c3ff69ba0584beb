import { type Element, Text } from '@xylem/dom';
import type { Workspace } from './workspace.js';

/** The shape of the tree, by element number. Names and values are fetched only for the rows in sight. */
export type Outline = Record<'from' | 'to' | 'parent' | 'last', Int32Array>;

export interface Row {
  name: string;
  attributes: [name: string, value: string][];
  text: string;
}

export interface ElementDetails {
  id: number;
  name: string;
  path: string;
  /** Its place among the elements of its name. */
  index: number;
  /** A value that is too long for a form is left out. */
  attributes: [name: string, value: string | undefined][];
  /** Only if there is nothing but text in it. */
  text: string | undefined;
  inEntity: boolean;
}

export const abridge = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text;

function attributesOf(element: Element, most: number): [string, string][] {
  return [...element.attributes].slice(0, most).map(({ name, value }) => [name, value]);
}

function leadingText(element: Element): string {
  let text = '';
  for (let node = element.firstChild; node instanceof Text; node = node.nextSibling) text += node.data;
  return text;
}

export function outline({ model: { extents } }: Workspace): Outline {
  const column = (key: keyof Outline): Int32Array => new Int32Array(extents.length).map((_, i) => extents[i][key]);
  return { from: column('from'), to: column('to'), parent: column('parent'), last: column('last') };
}

export function rows({ model }: Workspace, ids: number[]): Map<number, Row> {
  const rowOf = (element: Element): Row => ({
    name: element.tagName,
    attributes: attributesOf(element, 8).map(([name, value]) => [name, abridge(value, 60)]),
    text: abridge(leadingText(element).trim(), 120),
  });
  return new Map(ids.map((id) => [id, rowOf(model.elements[id])]));
}

export function element({ model }: Workspace, id: number): ElementDetails {
  const node = model.elements[id];
  const ifShort = (value: string): string | undefined => (value.length > 10_000 ? undefined : value);
  const isLeaf = model.extents[id].last === id && [...node.childNodes].every((child) => child instanceof Text);
  return {
    id,
    name: node.tagName,
    path: node.path,
    index: model.elements.slice(0, id).filter((other) => other.tagName === node.tagName).length,
    attributes: attributesOf(node, 200).map(([name, value]) => [name, ifShort(value)]),
    text: isLeaf ? ifShort(leadingText(node)) : undefined,
    inEntity: model.extents[id].inEntity,
  };
}
