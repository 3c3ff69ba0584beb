import { engineIndents, isYes, type OutputProperties, type RawOutput } from '../engine.js';
import { unescapeRawText } from '../output/raw-text.js';
import { type SaxonNode, saxon } from './api.js';

/** Keeps saxon-js from the parts of serialization that `output/finish.ts` does. */
export function overrides(properties: OutputProperties): Record<string, unknown> {
  const isOldHtml = (version: string | undefined): boolean =>
    Number(version) < 5 && (properties.method === 'html' || Number(version) >= 2);
  return {
    encoding: 'UTF-8',
    ...(!engineIndents(properties.method) && { indent: false }),
    // It refuses HTML 4, which differs in little but the DOCTYPE.
    ...([properties.version, properties['html-version']].some(isOldHtml) && { 'html-version': 5 }),
  };
}

/** Of the element that starts one of our own messages. An empty one counts as absent. */
export function attributesIn(message: SaxonNode): OutputProperties {
  const attributes = Array.from(message.childNodes[0].attributes, ({ name, value }) => [name, value.trim()]);
  return Object.fromEntries(attributes.filter(([, value]) => value !== ''));
}

export function exsltDocument(message: SaxonNode, outputUrl: string): RawOutput {
  const { href = '', ...properties } = attributesIn(message);
  message.removeChild(message.childNodes[0]);
  const options: Record<string, unknown> = { 'omit-xml-declaration': isYes(properties['omit-xml-declaration']) };
  for (const name of ['method', 'doctype-public', 'doctype-system', 'media-type']) {
    if (properties[name]) options[name] = properties[name];
  }
  if (properties.standalone && properties.standalone !== 'omit') options.standalone = isYes(properties.standalone);
  options['cdata-section-elements'] =
    properties['cdata-section-elements']?.split(/\s+/).map((name) => `Q{}${name}`) ?? [];
  // Given an encoding, it returns a Buffer.
  const text = String(saxon.serialize(message, { ...options, ...overrides(properties) }));
  return { url: new URL(href, outputUrl).href, text, properties };
}

export function messageText(content: SaxonNode): string {
  if (Array.from(content.childNodes).every((child) => child.nodeType === 3)) return content.textContent;
  return unescapeRawText(saxon.serialize(content, { method: 'xml', 'omit-xml-declaration': true }), false);
}
