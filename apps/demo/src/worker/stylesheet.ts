import { type Element, parseXml } from '@xylem/dom';
import { selectNodes } from '@xylem/xpath';
import { type NamedText, resolverOf, urlOf } from '../shared/files.js';
import type { Workspace } from './workspace.js';

const namespaces = { xsl: 'http://www.w3.org/1999/XSL/Transform' };

/** The parameters that the modules declare, each with its default as written. */
export function stylesheetParams(_: Workspace, modules: NamedText[]): Map<string, string> {
  const params = new Map<string, string>();
  for (const { name, text } of modules) {
    try {
      const module = parseXml(text, { baseUrl: urlOf(name), resolver: resolverOf(modules) });
      for (const param of selectNodes<Element>('/xsl:*/xsl:param[@name]', module, { namespaces })) {
        const key = param.getAttribute('name') as string;
        if (!params.has(key)) params.set(key, param.getAttribute('select') ?? param.textContent ?? '');
      }
    } catch {
      // Running the stylesheet reports what is wrong with it.
    }
  }
  return params;
}
