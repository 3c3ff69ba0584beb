import { isQName } from '@xylem/base';
import { type AnyNode, Attr, Document, Element, type Node, type ParentNode, parseFragment, Text } from '@xylem/dom';
import type { EvaluateOptions, XPathExpression } from '@xylem/xpath';
import type { Edit, StepOptions } from '../definition.js';
import { failure, toXmlError } from '../errors.js';
import { defineStep, type SetupContext } from '../step.js';
import { compileXPath, optionsOf } from './expression.js';

interface Operation {
  source: string;
  isOptional: boolean;
  target: XPathExpression;
  /** Works out the change to a node. All are worked out before the first is made. */
  plan(node: AnyNode, options: EvaluateOptions): () => void;
}

const KEYS = { set: ['value', 'select'], insert: ['xml', 'position'], delete: [], rename: ['to'] } as const;
const LAST_ATTRIBUTE = /^(?:(.*[^/])\/)?@([^\s/[\]()*|]+)$/s;

export const edit = defineStep<StepOptions['edit'], Operation[]>({
  async setup(edits, context) {
    const operations: Operation[] = [];
    for (const each of [edits].flat()) operations.push(await compileEdit(each, context));
    return operations;
  },
  async process(item, operations, { report }) {
    const document = await item.document();
    const options = optionsOf(item);
    for (const { source, isOptional, target, plan } of operations) {
      const nodes = target.selectNodes(document.documentElement, options) as AnyNode[];
      if (nodes.length === 0 && !isOptional) {
        const hint = 'If that is as it should be, add "optional: true".';
        report({ severity: 'warning', code: 'no-match', message: `"${source}" selects nothing to edit`, hint });
      }
      for (const change of nodes.map((node) => plan(node, options))) change();
    }
    if (!document.documentElement) throw refusal('The root element cannot be deleted');
    return item.with(document);
  },
});

const refusal = (message: string, hint?: string): Error => failure('bad-edit', message, { hint });

async function compileEdit(given: Edit, context: SetupContext): Promise<Operation> {
  const verbs = (Object.keys(KEYS) as (keyof typeof KEYS)[]).filter((verb) => given[verb] !== undefined);
  if (verbs.length !== 1) throw refusal('An edit must have exactly one of set, insert, delete and rename');
  const [verb] = verbs;
  const stray = Object.keys(given).find((key) => ![verb, 'optional', ...KEYS[verb]].includes(key));
  if (stray) throw refusal(`"${stray}" does not go with ${verb}`);
  const source = given[verb] as string;
  const operation = { source, isOptional: given.optional === true, target: await compileXPath(source, context) };
  const { value, select, xml, position = 'last', to } = given;
  const { namespaces } = context;
  if (verb === 'delete') return { ...operation, plan: (node) => () => remove(node) };
  if (verb === 'rename') {
    if (to === undefined || !isQName(to)) throw refusal('rename needs "to", which must be an XML name');
    return { ...operation, plan: (node) => () => rename(node, to, namespaces) };
  }
  if (verb === 'insert') {
    if (xml === undefined) throw refusal('insert needs "xml"');
    return { ...operation, plan: (node) => () => insert(node, xml, position) };
  }
  if ((value === undefined) === (select === undefined)) throw refusal('set needs one of "value" and "select"');
  const computed = select && (await compileXPath(`string-join(data((${select})), ' ')`, context));
  const textFor = (node: Node, options: EvaluateOptions): string =>
    computed ? computed.evaluateString(node, options) : String(value);
  // An attribute that is not there yet is added to its element. In a union, only those that exist are set.
  const [, owner = '.', attribute] = (!/\||\bunion\b/.test(source) && LAST_ATTRIBUTE.exec(source)) || [];
  if (attribute && isQName(attribute)) {
    const plan: Operation['plan'] = (node, options) => {
      if (!(node instanceof Element)) throw refusal(`Only an element can have the attribute ${attribute}`);
      const uri = namespaceOf(attribute, node, namespaces) ?? null;
      const text = textFor(node, options);
      return () => node.setAttributeNS(uri, attribute, text);
    };
    return { ...operation, target: await compileXPath(owner, context), plan };
  }
  const plan: Operation['plan'] = (node, options) => {
    if (node instanceof Document) throw refusal('A document has no value to set');
    const text = textFor((node instanceof Attr && node.ownerElement) || node, options);
    return () => {
      for (const rest of runOf(node).slice(1)) rest.parentNode?.removeChild(rest);
      node.textContent = text;
    };
  };
  return { ...operation, plan };
}

const localPart = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Nothing for a name without a prefix. */
function namespaceOf(name: string, at: Element, namespaces: SetupContext['namespaces']): string | undefined {
  if (!name.includes(':')) return undefined;
  const prefix = name.slice(0, name.indexOf(':'));
  const uri = Object.hasOwn(namespaces, prefix) ? namespaces[prefix] : at.namespaces.lookup(prefix);
  if (uri === undefined)
    throw refusal(`The prefix of "${name}" is not declared`, 'Add it to the project\'s "namespaces".');
  return uri;
}

/** Adjacent text and CDATA sections are one node to XPath, which gives the first of them. */
function runOf(node: Node): Node[] {
  const run = [node];
  for (let next = node.nextSibling; node instanceof Text && next instanceof Text; next = next.nextSibling)
    run.push(next);
  return run;
}

function remove(node: AnyNode): void {
  if (node instanceof Attr) node.ownerElement?.removeAttributeNode(node);
  else if (node instanceof Document) throw refusal('The document cannot be deleted');
  else for (const each of runOf(node)) each.parentNode?.removeChild(each);
}

/** Without a prefix, an element stays in its namespace. */
function rename(node: AnyNode, name: string, namespaces: SetupContext['namespaces']): void {
  if (node instanceof Attr) {
    const owner = node.ownerElement as Element;
    const uri = namespaceOf(name, owner, namespaces) ?? null;
    const taken = owner.getAttributeNodeNS(uri, localPart(name));
    if (taken && taken !== node) throw refusal(`${owner.path} already has an attribute ${name}`);
    owner.removeAttributeNode(node);
    owner.setAttributeNS(uri, name, node.value);
  } else if (node instanceof Element) {
    const qualified = name.includes(':') || !node.prefix ? name : `${node.prefix}:${name}`;
    const renamed = node.ownerDocument.createElementNS(
      namespaceOf(name, node, namespaces) ?? node.namespaceURI,
      qualified,
    );
    for (const attribute of [...node.attributes]) renamed.setAttributeNodeNS(node.removeAttributeNode(attribute));
    for (const child of node.childNodes) renamed.appendChild(child);
    node.parentNode?.replaceChild(renamed, node);
  } else throw refusal(`${node.path} is neither an element nor an attribute, and cannot be renamed`);
}

/** The content is read as if it were written at that place, with the namespaces that are in scope there. */
function insert(node: AnyNode, xml: string, position: NonNullable<Edit['position']>): void {
  const isInside = position === 'first' || position === 'last';
  const parent = (isInside ? node instanceof Element && node : node.parentNode) as ParentNode | false | null;
  if (!parent) throw refusal(`Nothing can be inserted ${isInside ? 'in' : position} ${node.path}`);
  const before = { first: node.firstChild, last: null, before: node, after: runOf(node).at(-1)?.nextSibling ?? null }[
    position
  ];
  try {
    parent.insertBefore(parseFragment(xml, { context: parent }), before);
  } catch (error) {
    const [{ message, hint }] = toXmlError(error).diagnostics;
    throw refusal(`Cannot insert ${xml}: ${message}`, hint);
  }
}
