import type { Name } from '@xylem/base';
import type { PlainPath } from '../path.js';
import { matches } from './records.js';
import type { Shape } from './survey.js';

/** A plain path, followed through the shapes from one kind of record. */
export interface Route {
  up: number;
  /** The shape that is `up` levels above the record. */
  anchor: Shape;
  steps: { shape: Shape; position: number | undefined }[];
  /** The shape that holds the value. */
  target: Shape;
  attribute: Name | undefined;
  attributeSlot: number;
  isOwnText: boolean;
}

/** Nothing if the documents have nothing at that path. */
export function routeOf(path: PlainPath, record: Shape, defaultNamespace: string): Route | undefined {
  const { line } = record;
  const isAbsolute = path.start === '/';
  if (isAbsolute && !(path.steps.length > 0 && matches(path.steps[0], line[0]))) return undefined;
  const up = isAbsolute ? record.depth : path.up;
  const anchor = line[record.depth - up];
  if (!anchor) return undefined;
  let target = anchor;
  const steps: Route['steps'] = [];
  for (const step of path.steps.slice(isAbsolute ? 1 : 0)) {
    const found = target.children.filter((child) => matches(step, child));
    if (found.length === 0) return undefined;
    target = found.find(({ name }) => name.namespaceURI === defaultNamespace) ?? found[0];
    steps.push({ shape: target, position: step.position });
  }
  const { name, namespace = '' } = path.attribute ?? {};
  const attributeSlot = target.attributes.findIndex((a) => a.localName === name && a.namespaceURI === namespace);
  if (path.attribute && attributeSlot < 0) return undefined;
  const attribute = target.attributes[attributeSlot];
  return { up, anchor, steps, target, attribute, attributeSlot, isOwnText: !!path.isOwnText };
}

/** What the second pass does with the elements of a shape. Those of other shapes are passed over. */
export interface Role {
  shape: Shape;
  children: Map<number, Role>;
  /** A column's route leads through it, so its parent holds on to it. */
  isKept: boolean;
  wantsAttributes: boolean;
  wantsText: boolean;
  wantsOwnText: boolean;
  /** A tree is built of it, for the computed columns. */
  isUnit: boolean;
  /** For a record: a route for each plain column that leads somewhere. */
  routes?: (Route | undefined)[];
  /** The depth of the element that has to end before the values of this row are all known. */
  gateDepth: number;
  /** For a parent that gets a row even without records: the role of the record. */
  standsFor?: Role;
}

export interface Plan {
  root: Role;
  /** Some value outside all lists comes after the first record. A pass of its own finds it, so that no row need wait. */
  hasTrailer: boolean;
}

/** Whether the value can come later in its anchor than a record does. */
function isLate({ up, anchor, steps, attribute }: Route, line: Shape[]): boolean {
  if (up === 0 || steps.length === 0) return up === 0 || !attribute;
  const later = new Set([line[anchor.depth + 1]]);
  for (const shape of later) for (const follower of shape.followers) later.add(follower);
  return later.has(steps[0].shape);
}

/** `climb` is how far above a record the computed columns may look, if there are any. */
export function planFor(
  records: Map<Shape, (Route | undefined)[]>,
  climb: number | undefined,
  keepParents: boolean,
): Plan {
  const roles = new Map<Shape, Role>();
  const roleOf = (shape: Shape): Role => {
    let role = roles.get(shape);
    if (!role) {
      const wants = { wantsAttributes: false, wantsText: false, wantsOwnText: false };
      role = { shape, children: new Map(), isKept: false, ...wants, isUnit: false, gateDepth: shape.depth };
      roles.set(shape, role);
      // Parents come first, here and below.
      if (shape.parent) roles.get(shape.parent)?.children.set(shape.name.expandedId, role);
    }
    return role;
  };
  let hasTrailer = false;
  for (const [shape, routes] of records) {
    const { line } = shape;
    const record = line.map(roleOf)[shape.depth];
    record.routes = routes;
    const firstList = line.findIndex(({ repeats }) => repeats);
    for (const route of routes) {
      if (!route) continue;
      for (const step of route.steps) roleOf(step.shape).isKept = true;
      roleOf(route.target)[route.attribute ? 'wantsAttributes' : route.isOwnText ? 'wantsOwnText' : 'wantsText'] = true;
      if (!isLate(route, line)) continue;
      if (route.anchor.depth < firstList) hasTrailer = true;
      else record.gateDepth = Math.min(record.gateDepth, route.anchor.depth);
    }
    if (climb !== undefined) roleOf(line[Math.max(0, shape.depth - climb)]).isUnit = true;
    if (!keepParents || records.size > 1) continue;
    for (const parent of line.slice(0, -1)) {
      if (parent.repeats && routes.some((route) => route?.anchor === parent)) roleOf(parent).standsFor = record;
    }
  }
  return { root: [...roles.values()][0], hasTrailer };
}
