import type { ChildNode, Node } from '../nodes/node.js';
import { COMMENT_NODE, PROCESSING_INSTRUCTION_NODE } from './node-type.js';
import { container, isAttr, isElement, isText } from './walk.js';

/** The steps of all the children of a parent, worked out together so that many paths cost one pass. */
export type StepCache = WeakMap<Node, Map<Node, string>>;

/** An XPath to the node, with names as written and a position wherever siblings share a name. */
export function pathOf(node: Node): string {
  const state = node.origin.state;
  state.steps ??= new WeakMap();
  let path = '';
  for (let at: Node | null = node; at !== null; at = container(at)) {
    const step = stepOf(at, state.steps);
    if (step !== undefined) path = `/${step}${path}`;
  }
  return path || '/';
}

function stepOf(node: Node, cache: StepCache): string | undefined {
  if (isAttr(node)) return `@${node.name}`;
  const parent = node.parentNode;
  if (parent === null) return testOf(node);
  let steps = cache.get(parent);
  if (steps === undefined) {
    steps = stepsOfChildren(parent);
    cache.set(parent, steps);
  }
  return steps.get(node);
}

function testOf(node: Node): string | undefined {
  if (isElement(node)) return node.tagName;
  if (isText(node)) return 'text()';
  if (node.nodeType === COMMENT_NODE) return 'comment()';
  return node.nodeType === PROCESSING_INSTRUCTION_NODE ? `processing-instruction('${node.nodeName}')` : undefined;
}

function stepsOfChildren(parent: Node): Map<Node, string> {
  const counts = new Map<string | number, number>();
  const places: { child: ChildNode; test: string; key: string | number; place: number }[] = [];
  for (let child = parent.firstChild; child !== null; child = child.nextSibling) {
    const test = testOf(child);
    if (test === undefined) continue;
    const key = isElement(child) ? child.xmlName.expandedId : test;
    const place = (counts.get(key) ?? 0) + (isText(child) && !child.startsRun ? 0 : 1);
    counts.set(key, place);
    places.push({ child, test, key, place });
  }
  return new Map(
    places.map(({ child, test, key, place }) => [child, (counts.get(key) as number) > 1 ? `${test}[${place}]` : test]),
  );
}
