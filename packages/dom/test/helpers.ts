import { XmlError } from '@xylem/base';
import { parseXml } from '@xylem/dom';
import fc from 'fast-check';

export const rootOf = (xml, options) => parseXml(xml, options).documentElement;

/** The first diagnostic of the XmlError that `work` throws, with the error's kind. */
export function failure(work) {
  try {
    work();
  } catch (error) {
    if (error instanceof XmlError) return { kind: error.kind, ...error.diagnostics[0] };
    throw error;
  }
  throw new Error('Nothing was thrown');
}

/** A node, its attributes and its descendants, in document order. */
export function allNodes(node) {
  return [node, ...(node.attributes ?? []), ...[...node.childNodes].flatMap(allNodes)];
}

const characters = fc.constantFrom(...'ab <>&"\']\t\n\r-?é€\u0085\u2028𝄞', ']]>');
export const texts = fc.string({ unit: characters, maxLength: 8 });
const names = fc.record({
  uri: fc.constantFrom(null, 'urn:a', 'urn:b', 'urn:c'),
  prefix: fc.constantFrom('', 'p', 'q', 'ns1'),
  local: fc.constantFrom('a', 'b', 'é', '__proto__'),
});

/** Descriptions of elements whose prefixes and declarations clash in every way. */
export const trees = fc.letrec((tie) => ({
  element: fc.record({
    name: names,
    attributes: fc.array(fc.tuple(names, texts), { maxLength: 3 }),
    declarations: fc.array(names, { maxLength: 2 }),
    children: fc.array(
      fc.oneof(
        { maxDepth: 3 },
        texts,
        fc.record({ cdata: texts }),
        fc.record({ comment: fc.constantFrom('', ' c ', '<&>') }),
        fc.record({ instruction: fc.constantFrom('', 'x="1" ') }),
        tie('element'),
        tie('element'),
      ),
      { maxLength: 4 },
    ),
  }),
})).element;

const qualified = ({ uri, prefix, local }) => (uri && prefix ? `${prefix}:${local}` : local);

export function build(document, tree) {
  if (typeof tree === 'string') return document.createTextNode(tree);
  if ('cdata' in tree) return document.createCDATASection(tree.cdata);
  if ('comment' in tree) return document.createComment(tree.comment);
  if ('instruction' in tree) return document.createProcessingInstruction('t', tree.instruction);
  const element = document.createElementNS(tree.name.uri, qualified(tree.name));
  for (const [name, value] of tree.attributes) element.setAttributeNS(name.uri, qualified(name), value);
  for (const { uri, prefix } of tree.declarations) {
    if (!uri || (!prefix && !tree.name.uri)) continue;
    element.setAttributeNS('http://www.w3.org/2000/xmlns/', prefix ? `xmlns:${prefix}` : 'xmlns', uri);
  }
  element.append(...tree.children.map((child) => build(document, child)));
  return element;
}
