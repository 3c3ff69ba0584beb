import { isNCName, type NamespaceScope } from '@xylem/base';
import { type SchemaNode, tagOf } from '../load/schema-node.js';
import type { ConstraintExpression, ConstraintPath, IdentityConstraint, NameTest } from '../model/components.js';
import { count, quote } from '../wording.js';
import type { Site } from './site.js';

const KINDS = ['key', 'unique', 'keyref'];

export function identityConstraintsOf(site: Site, element: SchemaNode): IdentityConstraint[] {
  const constraints = element.children
    .filter(({ name }) => KINDS.includes(name))
    .map((node) => constraintOf(site, node));
  return [...new Set(constraints.filter((constraint) => constraint !== undefined))];
}

function constraintOf(site: Site, node: SchemaNode): IdentityConstraint | undefined {
  const { name, ref } = node.attributes;
  if (ref === undefined) {
    if (name === undefined) return site.lack(node, 'src-identity-constraint.1', 'the attribute "name"');
    const entry = site.builder.registry.space('constraint').get(site.targetNamespace, name);
    return entry && (site.builder.component(entry) as IdentityConstraint | undefined);
  }
  site.forbid(node, 'src-identity-constraint.4', ['name', 'refer'], '"ref"');
  if (node.children.length > 0)
    site.error(node, 'src-identity-constraint.4', 'A reference to a constraint can hold only an annotation');
  const constraint = site.resolve('constraint', node, 'ref');
  if (constraint && constraint.kind !== node.name) {
    site.error(
      node,
      'src-identity-constraint.5',
      `${tagOf(node)} cannot refer to "${ref}", which is a ${constraint.kind}`,
      'ref',
    );
  }
  return constraint;
}

export function buildIdentityConstraint(site: Site, node: SchemaNode): IdentityConstraint | undefined {
  const kind = node.name as IdentityConstraint['kind'];
  const name = node.attributes.name as string;
  const [selector, ...fields] = node.children.map((part) => buildExpression(site, part));
  if (!selector) return site.lack(node, 'src-identity-constraint.2', 'a selector and a field');
  let referencedKey: IdentityConstraint | undefined;
  if (kind === 'keyref') {
    const { refer } = node.attributes;
    if (refer === undefined) return site.lack(node, 'src-identity-constraint.3', 'the attribute "refer"');
    referencedKey = site.resolve('constraint', node, 'refer');
    if (referencedKey?.kind === 'keyref') {
      site.error(
        node,
        'c-props-correct.1',
        `"${refer}" is a keyref, but a key or unique constraint is needed`,
        'refer',
      );
    } else if (referencedKey && referencedKey.fields.length !== fields.length) {
      const message = `The keyref "${name}" has ${count(fields.length, 'field')}, but "${refer}" has ${referencedKey.fields.length}`;
      site.error(node, 'c-props-correct.2', message, 'refer');
    }
  }
  return { kind, name, namespace: site.targetNamespace, selector, fields, referencedKey, ...site.describe(node) };
}

function buildExpression(site: Site, node: SchemaNode): ConstraintExpression {
  const xpath = node.attributes.xpath as string;
  const isField = node.name === 'field';
  const paths: ConstraintPath[] = [];
  for (const text of xpath.split('|')) {
    const path = parsePath(text.trim(), isField, node.source.scope, site.xpathNamespace(node));
    if (typeof path !== 'string') paths.push(path);
    else {
      const hint = `A ${node.name} has the form a/b, .//a or a|b${isField ? ', and may end in @c' : ''}.`;
      const code = isField ? 'c-fields-xpaths' : 'c-selector-xpath';
      site.error(node, code, `The ${node.name} ${quote(xpath)} is not valid: ${path}`, 'xpath', hint);
    }
  }
  if (site.targetNamespace !== '') site.builder.checks.push(() => warnOfMissingPrefix(site, node, paths));
  return { xpath, paths };
}

/** The default namespace does not apply in a path, so a constraint that forgets the prefix silently checks nothing. */
function warnOfMissingPrefix(site: Site, node: SchemaNode, paths: readonly ConstraintPath[]): void {
  const { builder, targetNamespace } = site;
  const isKnown = (namespace: string, name: string): boolean => builder.keys.find(namespace, name).name === name;
  const step = paths
    .flatMap(({ steps }) => steps)
    .find(({ namespace, name }) => namespace === '' && name && !isKnown('', name) && isKnown(targetNamespace, name));
  if (!step) return;
  builder.problems.push({
    severity: 'warning',
    code: 'path-selects-nothing',
    message: `In the ${node.name} ${quote(node.attributes.xpath as string)}, "${step.name}" matches nothing: a name without a prefix is in no namespace`,
    hint: `Give it a prefix that is declared for "${targetNamespace}".`,
    ...site.position(node, 'xpath'),
  });
}

/** The path, or what is wrong with it. */
function parsePath(
  text: string,
  isField: boolean,
  scope: NamespaceScope,
  defaultNamespace: string,
): ConstraintPath | string {
  const start = /^\. ?\/\//.exec(text)?.[0] ?? '';
  const steps: NameTest[] = [];
  let attribute: NameTest | undefined;
  for (const step of text
    .slice(start.length)
    .split('/')
    .map((it) => it.trim())) {
    if (attribute) return 'nothing can follow an attribute';
    if (step === '.') continue;
    const [axis, attributeAxis] = /^(?:(@|attribute ?::)|child ?::)? ?/.exec(step) as RegExpExecArray;
    const test = step.slice(axis.length);
    const colon = test.indexOf(':');
    const [prefix, name] = [test.slice(0, Math.max(colon, 0)), test.slice(colon + 1)];
    if (step === '') return 'a step is missing';
    if ((name !== '*' && !isNCName(name)) || (colon >= 0 && !isNCName(prefix)))
      return `${quote(step)} is not a name or "*"`;
    if (attributeAxis && !isField) return 'it cannot select attributes';
    const namespace = prefix ? scope.lookup(prefix) : attributeAxis ? '' : defaultNamespace;
    if (namespace === undefined) return `the prefix "${prefix}" is not declared`;
    const nameTest = { namespace: test === '*' ? undefined : namespace, name: name === '*' ? undefined : name };
    if (attributeAxis) attribute = nameTest;
    else steps.push(nameTest);
  }
  return { descendant: start !== '', steps, attribute };
}
