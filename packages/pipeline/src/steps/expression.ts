// XPath as the steps use it: from the root element, with the item's variables, and names in any namespace.
import type { Element } from '@xylem/dom';
import type { EvaluateOptions, XPathExpression } from '@xylem/xpath';
import type { PipelineItem } from '../engine/item.js';
import type { Item, SetupContext } from '../step.js';

export async function compileXPath(source: string, { namespaces, locate }: SetupContext): Promise<XPathExpression> {
  const { compile } = await import('@xylem/xpath');
  const defaultElementNamespace = Object.hasOwn(namespaces, '') ? namespaces[''] : '##any';
  return compile(source, { namespaces, defaultElementNamespace, baseUrl: locate('xylem.yaml') });
}

export const OWN_VARIABLES: readonly string[] = ['name', 'dir', 'ext', 'index', 'file'];

export function variablesOf({ name, dir, extension, index = 1, file = '', variables }: Item): Item['variables'] {
  return { ...variables, name, dir, ext: extension, index, file };
}

export function optionsOf(item: Item): EvaluateOptions {
  return { variables: variablesOf(item), resolver: item.options.resolver, limits: item.options.limits };
}

/** After a step that made HTML, JSON or the like, that of the latest XML. */
export async function rootOf(item: Item): Promise<Element> {
  return (await (item as PipelineItem).latestXml.document()).documentElement as Element;
}
