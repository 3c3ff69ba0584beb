import type { Diagnostic, Severity } from '@xylem/base';
import type { Fault } from './engine.js';
import { attribute, childElements, type Element, isXsl, type Place } from './modules/tree.js';

const HINTS: Record<string, string> = {
  'recursion-too-deep': 'Look for a template or function that calls itself without end.',
  'out-of-memory': 'Split the input into records, or raise the limit with NODE_OPTIONS=--max-old-space-size=MEGABYTES.',
  XTDE0040: 'Without an input, the stylesheet starts at --initial-template, or else at xsl:initial-template.',
  XTDE0050: 'Give it a value: --param name=value, or the option { params: { name: value } }.',
};

const squeeze = (text: string): string => text.replace(/\s+/g, '');

/** Leads from the lines of a program back to the files that the user wrote. */
export class SourceMap {
  readonly #elements: (Element | undefined)[];
  readonly file: string | undefined;

  constructor(elements: (Element | undefined)[], file: string | undefined) {
    this.#elements = elements;
    this.file = file;
  }

  place({ line = 0, expression, message }: Fault): Place {
    const element = this.#elements[line];
    if (!element) return { file: this.file };
    const nearer = onlyCast(element, message) ?? onlyMessage(element, message);
    if (nearer) return nearer;
    if (!expression) return element.place;
    return element.attributes.find(({ value }) => squeeze(value).includes(squeeze(expression)))?.place ?? element.place;
  }

  describe(fault: Fault, severity: Severity): Diagnostic {
    const { code, message } = fault;
    return { severity, code, message, ...this.place(fault), ...(Object.hasOwn(HINTS, code) && { hint: HINTS[code] }) };
  }
}

const descendants = (element: Element): Element[] => [element, ...childElements(element).flatMap(descendants)];

/** The engine places a failed cast at its template. If that has just one cast to the type, we can do better. */
function onlyCast(template: Element, message: string): Place | undefined {
  const type = /is not a valid xs:(\w+)/.exec(message)?.[1];
  if (!type || !isXsl(template, 'template', 'function')) return undefined;
  const cast = new RegExp(`:${type}\\s*\\(|cast\\s+as\\s+\\S+:${type}\\b`);
  const found = descendants(template).flatMap(({ attributes }) => attributes.filter(({ value }) => cast.test(value)));
  return found.length === 1 ? found[0].place : undefined;
}

/** The same goes for a message that terminates, which its fixed words tell from others in the template. */
function onlyMessage(template: Element, message: string): Place | undefined {
  if (!message.startsWith('Terminated')) return undefined;
  const fits = (element: Element): boolean =>
    element.children.every((child) =>
      typeof child === 'string'
        ? squeeze(message).includes(squeeze(child.split('{')[0]))
        : !isXsl(child, 'text') || fits(child),
    );
  const found = descendants(template).filter((e) => isXsl(e, 'message') && attribute(e, 'terminate') && fits(e));
  return found.length === 1 ? found[0].place : undefined;
}
