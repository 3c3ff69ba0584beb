// What the declarations of elements and attributes have in common.
import type { SchemaNode } from '../load/schema-node.js';
import type { ValueConstraint } from '../model/components.js';
import type { SimpleType } from '../model/simple-type.js';
import { explainValue } from '../values/explain.js';
import { ALLOWED_IN_1_1, quote } from '../wording.js';
import type { Site } from './site.js';

/** `mayRetarget`: the declaration is part of a restriction, where XSD 1.1 lets it be in another namespace. */
export function localNamespace(site: Site, node: SchemaNode, mayRetarget: boolean): string {
  const { form = site.document.root.attributes[`${node.name}FormDefault`], targetNamespace } = node.attributes;
  if (targetNamespace === undefined) return form === 'qualified' ? site.targetNamespace : '';
  const code = node.name === 'element' ? 'src-element.4' : 'src-attribute.6';
  site.forbid(node, code, ['form'], '"targetNamespace"');
  if (targetNamespace !== site.targetNamespace && !mayRetarget) {
    const message = `A local ${node.name} can be in another namespace only within the restriction of a complex type`;
    site.error(node, code, message, 'targetNamespace');
  }
  return targetNamespace;
}

export function readValueConstraint(site: Site, node: SchemaNode): ValueConstraint | undefined {
  const { default: fallback, fixed } = node.attributes;
  if (fixed !== undefined) site.forbid(node, `src-${node.name}.1`, ['default'], '"fixed"');
  const text = fixed ?? fallback;
  if (text === undefined) return undefined;
  return { kind: fixed === undefined ? 'default' : 'fixed', text, namespaces: node.source.scope };
}

export function checkValueConstraint(
  site: Site,
  node: SchemaNode,
  constraint: ValueConstraint,
  type: SimpleType,
): void {
  const { kind, text, namespaces } = constraint;
  const rule = node.name === 'element' ? 'e-props-correct' : 'a-props-correct';
  if (site.builder.broken.has(type)) return;
  if (!site.is11 && type.builtin.name === 'ID') {
    site.error(
      node,
      `${rule}.${node.name === 'element' ? 5 : 3}`,
      `An ID cannot have a ${kind} value`,
      kind,
      ALLOWED_IN_1_1,
    );
  } else if (!type.checker.accepts(text, namespaces)) {
    const { reason, hint } = explainValue(type, text, namespaces);
    site.error(node, `${rule}.2`, `The ${kind} value ${quote(text)} is not valid: ${reason}`, kind, hint);
  }
}
