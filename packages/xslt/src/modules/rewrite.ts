import { XMLNS_NAMESPACE } from '@xylem/base';
import { engineIndents, isYes, XSLT_NAMESPACE } from '../engine.js';
import { Calls } from './calls.js';
import { declaredVariable } from './dynamic.js';
import { type CallRewriter, rewriteExpression, rewriteTemplate } from './expressions.js';
import { EXSLT_FUNCTIONS } from './functions.js';
import { isExsltFunction, replaceInstruction } from './instructions.js';
import {
  type Attribute,
  attribute,
  childElements,
  type Element,
  isXsl,
  type Place,
  setAttribute,
  standardAttribute,
} from './tree.js';
import { restateInstruction, restateOutputs } from './xslt1.js';

const EXPRESSIONS = new Set(
  `select test use value group-by group-adjacent key xpath context-item namespace-context with-params initial-value
   for-each-item for-each-source use-when`.split(/\s+/),
);
const PATTERNS = new Set(['match', 'count', 'from', 'group-starting-with', 'group-ending-with']);
/** Their attributes hold braces, if at all, as plain characters. */
const NO_TEMPLATES = ['output', 'output-character', 'decimal-format'];
const COLLATING = ['lang', 'case-order', 'collation'];
const CODEPOINT_COLLATION = 'http://www.w3.org/2005/xpath-functions/collation/codepoint';

type Syntax = 'expression' | 'pattern' | 'template';

interface Scope {
  xpath1: boolean;
  expandText: boolean;
  hasDefaultCollation: boolean;
  /** Some `xsl:output` has a method that the engine indents. */
  hasOtherMethods: boolean;
  locals: readonly string[];
}

/** Turns each module, in place, into XSLT that the engine runs as xsltproc or Saxon would run the original. */
export function rewriteModules(roots: Element[]): { xslt1: boolean; usesDoc: boolean } {
  const calls = new Calls(roots);
  const outputs = roots.flatMap(childElements).filter((child) => isXsl(child, 'output'));
  const hasOtherMethods = outputs.some((output) => engineIndents(attribute(output, 'method')));
  const xslt1 = roots.every((root) => Number(standardAttribute(root, 'version')) < 2);
  if (xslt1) restateOutputs(roots);
  for (const root of roots) {
    // Data elements are for document(''), which reads the original. Without them there is less to compile.
    root.children = root.children.filter((child) => typeof child === 'string' || !isData(child));
    rewriteElement(
      root,
      { xpath1: false, expandText: false, hasDefaultCollation: false, hasOtherMethods, locals: [] },
      calls,
    );
  }
  roots[0].children.push(...calls.evaluations.declarations(roots));
  return { xslt1, usesDoc: calls.usesDoc };
}

const isData = (element: Element): boolean =>
  ![XSLT_NAMESPACE, ''].includes(element.namespaceURI) && !isExsltFunction(element);

/** Returns what stands in its place. */
function rewriteElement(element: Element, outer: Scope, calls: Calls): Element[] {
  const version = isXsl(element, 'output') ? undefined : standardAttribute(element, 'version');
  const expandText = standardAttribute(element, 'expand-text');
  const scope = {
    ...outer,
    xpath1: version === undefined ? outer.xpath1 : Number(version) < 2,
    expandText: expandText === undefined ? outer.expandText : isYes(expandText),
    hasDefaultCollation: outer.hasDefaultCollation || standardAttribute(element, 'default-collation') !== undefined,
  };
  const rewrite = (text: string, syntax: Syntax, place: Place): string => {
    const isPattern = syntax === 'pattern';
    const dialect = { xpath1: scope.xpath1, isPattern };
    const call: CallRewriter = (name, args, nested) =>
      calls.rewrite(name, args, { element, place, dialect, isStep: isPattern && !nested, locals: outer.locals });
    return (syntax === 'template' ? rewriteTemplate : rewriteExpression)(text, call, dialect);
  };

  for (const attribute of element.attributes) {
    const syntax = syntaxOf(element, attribute);
    if (syntax) attribute.value = rewrite(attribute.value, syntax, attribute.place ?? element.place);
  }
  element.children = element.children.flatMap<Element | string>((child) => {
    if (typeof child === 'string') return scope.expandText ? rewrite(child, 'template', element.place) : child;
    const rewritten = rewriteElement(child, scope, calls);
    const variable = !isXsl(element, 'stylesheet', 'transform', 'package') && declaredVariable(child);
    if (variable) scope.locals = [...scope.locals, variable];
    return rewritten;
  });
  // saxon-js would sort by the machine's locale, where xsltproc and Saxon sort by code point.
  if (isXsl(element, 'sort') && !scope.hasDefaultCollation && !COLLATING.some((name) => attribute(element, name))) {
    setAttribute(element, 'collation', CODEPOINT_COLLATION);
  }
  const replaced = replaceInstruction(element, scope.hasOtherMethods);
  return scope.xpath1 ? replaced.flatMap(restateInstruction) : replaced;
}

function syntaxOf(element: Element, attribute: Attribute): Syntax | undefined {
  const { localName, namespaceURI } = attribute;
  if (namespaceURI === XMLNS_NAMESPACE) return undefined;
  if (namespaceURI === XSLT_NAMESPACE) return localName === 'use-when' ? 'expression' : undefined;
  const isInstruction = element.namespaceURI === XSLT_NAMESPACE || element.namespaceURI === EXSLT_FUNCTIONS;
  if (!isInstruction) return 'template';
  if (namespaceURI !== '' || isXsl(element, ...NO_TEMPLATES)) return undefined;
  return EXPRESSIONS.has(localName) ? 'expression' : PATTERNS.has(localName) ? 'pattern' : 'template';
}
