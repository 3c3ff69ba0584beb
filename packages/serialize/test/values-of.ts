import { XMLNS_NAMESPACE, XSI_NAMESPACE } from '@xylem/base';
import { parse } from '@xylem/io';

const nameOf = ({ namespaceURI, localName }) => `{${namespaceURI}}${localName}`;
const keyOf = ({ type, value, items }) =>
  items ? items.map(keyOf).join(' ') : `${type.primitive}:${type.builtin.key(value)}`;

/** A valid document as its names, types and values, by the validator alone. Only xs:all makes order meaningless. */
export function valuesOf(xml, schema) {
  const open = [{ nodes: [] }];
  const next = {
    startElement(tag, info) {
      const attributes = {};
      for (let i = 0; i < tag.attributeCount; i++) {
        const name = tag.attributeName(i);
        if (name.namespaceURI === XMLNS_NAMESPACE || name.namespaceURI === XSI_NAMESPACE) continue;
        const typed = info.attributeDeclaration(i)?.type.parse(tag.attributeValue(i), tag.namespaces);
        attributes[nameOf(name)] = typed ? keyOf(typed) : tag.attributeValue(i);
      }
      open.push({ attributes, nodes: [], scope: tag.namespaces });
    },
    text({ value }) {
      const { nodes } = open.at(-1);
      nodes.push(typeof nodes.at(-1) === 'string' ? nodes.pop() + value : value);
    },
    endElement(name, { simpleType, type, nil, defaultValue }) {
      const { attributes, nodes, scope } = open.pop();
      const hasChildren = nodes.some((node) => typeof node !== 'string');
      const isProse = (type?.content === 'mixed' && type.base) || (!hasChildren && !type?.base);
      let content = nodes.filter((node) => isProse || typeof node !== 'string' || node.trim() !== '');
      if (simpleType && !nil) content = [keyOf(simpleType.parse(nodes[0] ?? defaultValue ?? '', scope))];
      if (type?.particle?.term.kind === 'all') content.sort((a, b) => a.name.localeCompare(b.name));
      open.at(-1).nodes.push({ name: nameOf(name), type: type?.name, nil, attributes, content });
    },
  };
  const onDiagnostic = ({ severity, message }) => {
    if (severity === 'error') throw new Error(message);
  };
  parse(xml, schema.createValidator({ next, onDiagnostic }));
  return open[0].nodes;
}
