// Where saxon-js's backwards-compatible mode departs from XSLT 1.0, instructions are restated so that it does not.
import { moduleUrl, RAW_TEXT_END, RAW_TEXT_START, XSLT_NAMESPACE } from '../engine.js';
import { number, string } from './functions.js';
import { carrier } from './instructions.js';
import { attribute, childElements, type Element, isXsl, setAttribute, xsl } from './tree.js';

export function restateInstruction(element: Element): Element[] {
  if (element.namespaceURI !== XSLT_NAMESPACE) return [element];
  const select = attribute(element, 'select');
  switch (element.localName) {
    case 'key':
      // It takes the version of a key from that element alone.
      setAttribute(element, 'version', '1.0');
      break;
    case 'sort':
      restateSort(element);
      break;
    case 'number': {
      // It takes any value but a number for NaN, and keeps only the first of several levels.
      const value = attribute(element, 'value');
      if (value === undefined) return restateLevels(element);
      setAttribute(element, 'value', number(value));
      break;
    }
    case 'attribute':
    case 'comment':
    case 'processing-instruction':
      // It keeps only the first node of the content.
      if (!makesOnlyText(element)) element.children = [xsl(element, 'value-of', { separator: '' }, element.children)];
      break;
    case 'copy-of':
      // An empty text node keeps two copied strings or numbers from being joined with a space.
      return /[$('"\d]/.test(select ?? '') ? [element, xsl(element, 'value-of', { select: "''" })] : [element];
    case 'text':
    case 'value-of':
      return markRawText(element);
  }
  return [element];
}

/** As 2.0, with its value templates computed before it, where the rules of 1.0 still apply. */
function restateLevels(element: Element): Element[] {
  setAttribute(element, 'version', '2.0');
  const attributes = element.attributes.filter(
    ({ qualifiedName, value }) =>
      /^(format|lang|letter-value|grouping-\w+)$/.test(qualifiedName) && value.includes('{'),
  );
  if (attributes.length === 0) return [element];
  for (const { localName } of attributes) setAttribute(element, localName, `{$xylem.number/*/@${localName}}`);
  return [xsl(element, 'variable', { name: 'xylem.number' }, [{ ...carrier(element), attributes }]), element];
}

function restateSort(sort: Element): void {
  const type = attribute(sort, 'data-type')?.trim() ?? 'text';
  if (childElements(sort).length === 0) {
    setAttribute(sort, 'select', (type === 'number' ? number : string)(attribute(sort, 'select') ?? '.'));
  }
}

const makesOnlyText = (element: Element): boolean =>
  childElements(element).every(
    (child) =>
      isXsl(child, 'text', 'value-of', 'number', 'variable', 'sort') ||
      (isXsl(child, 'if', 'choose', 'when', 'otherwise', 'for-each') && makesOnlyText(child)),
  );

/** Disabled escaping outlives a variable in XSLT 1.0. Only nodes do in saxon-js, so two of them mark the text. */
function markRawText(element: Element): Element[] {
  if (attribute(element, 'disable-output-escaping')?.trim() !== 'yes') return [element];
  setAttribute(element, 'disable-output-escaping', undefined);
  const mark = (name: string): Element => xsl(element, 'processing-instruction', { name });
  return [mark(RAW_TEXT_START), element, mark(RAW_TEXT_END)];
}

/** Of two `xsl:output` declarations that disagree the later wins, where XSLT 2.0 has an error. */
export function restateOutputs(roots: Element[]): void {
  const byUrl = new Map(roots.map((root, index) => [moduleUrl(index), root]));
  const outputsOf = (root: Element | undefined): Element[] =>
    (root ? childElements(root) : []).flatMap((child) => {
      if (isXsl(child, 'include')) return outputsOf(byUrl.get(attribute(child, 'href') ?? ''));
      return isXsl(child, 'output') && attribute(child, 'name') === undefined ? [child] : [];
    });
  for (const root of roots) {
    const seen = new Set<string>();
    for (const output of new Set(outputsOf(root).reverse())) {
      if (attribute(output, 'omit-xml-declaration') === 'yes') setAttribute(output, 'standalone', undefined);
      output.attributes = output.attributes.filter(({ qualifiedName }) => !seen.has(qualifiedName));
      for (const { qualifiedName } of output.attributes) seen.add(qualifiedName);
      seen.delete('cdata-section-elements');
    }
  }
}
