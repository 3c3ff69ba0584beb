import { type EventSink, type Resource, requireResource, XML_NAMESPACE, XSD_NAMESPACE } from '@xylem/base';
import { parseAsync } from '@xylem/io';
import { type EngineOptions, isReplayable, type SchemaDocument } from '../checker.js';
import { withoutDtdForSchemas } from '../language.js';
import { type Reference, ReferenceFinder } from '../references.js';
import { schemaFileName } from './protocol.js';
import { escapeText, Transcript } from './transcript.js';

const XML_SCHEMA: Resource = {
  url: 'xylem:xml.xsd',
  content: `<schema xmlns="${XSD_NAMESPACE}" targetNamespace="${XML_NAMESPACE}">
    <attribute name="lang"><simpleType><union memberTypes="language">
      <simpleType><restriction base="string"><enumeration value=""/></restriction></simpleType>
    </union></simpleType></attribute>
    <attribute name="space"><simpleType><restriction base="NCName">
      <enumeration value="default"/><enumeration value="preserve"/>
    </restriction></simpleType></attribute>
    <attribute name="base" type="anyURI"/>
    <attribute name="id" type="ID"/>
    <attributeGroup name="specialAttrs">
      <attribute ref="xml:base"/><attribute ref="xml:lang"/><attribute ref="xml:space"/><attribute ref="xml:id"/>
    </attributeGroup>
  </schema>`,
};

/**
 * Reads the schemas and all that they refer to, and writes each reference anew to name another of the transcripts. So
 * libxml2 never sees a real location. The first transcript is the one to compile.
 */
export async function stageSchemas(roots: readonly SchemaDocument[], options: EngineOptions): Promise<Transcript[]> {
  const { limits, signal } = options;
  const resolver = withoutDtdForSchemas(options.resolver);
  const read = (document: SchemaDocument, sink: EventSink): Promise<void> =>
    isReplayable(document)
      ? parseAsync(document, sink)
      : parseAsync(document.content, sink, { baseUrl: document.url || undefined, resolver, limits, signal });

  // With several roots, the first place is kept for a schema that gathers them.
  const first = roots.length > 1 ? 1 : 0;
  const documents: SchemaDocument[] = [];
  const indexes = new Map<unknown, number>();
  const add = (document: SchemaDocument, key: unknown): number => {
    if (!indexes.has(key)) indexes.set(key, first + documents.push(document) - 1);
    return indexes.get(key) as number;
  };
  // Texts that were given with one `baseUrl` are still different schemas.
  for (const root of roots) add(root, isReplayable(root) || indexes.has(root.url) ? root : root.url);

  const transcripts: Transcript[] = [];
  const rootsByNamespace = new Map<string, string>();
  for (const [index, document] of documents.entries()) {
    const finder = new ReferenceFinder();
    await read(document, finder);
    const locations = new Map<number, [string, string]>();
    for (const reference of finder.references) {
      const target = await resolve(reference, options);
      if (target) locations.set(reference.element, [reference.attribute, schemaFileName(add(target, target.url))]);
    }
    transcripts[first + index] = new Transcript(locations);
    await read(document, transcripts[first + index]);
    if (index >= roots.length) continue;
    const include = `<include schemaLocation="${schemaFileName(first + index)}"/>`;
    rootsByNamespace.set(finder.targetNamespace, (rootsByNamespace.get(finder.targetNamespace) ?? '') + include);
  }
  if (first === 0) return transcripts;

  // libxml2 imports one file for a namespace, so each namespace gets one that includes its roots.
  const generate = async (index: number, attributes: string, content: string): Promise<void> => {
    transcripts[index] = new Transcript();
    await read(
      { url: '', content: `<schema xmlns="${XSD_NAMESPACE}"${attributes}>${content}</schema>` },
      transcripts[index],
    );
  };
  let main = rootsByNamespace.get('') ?? '';
  for (const [namespace, includes] of rootsByNamespace) {
    if (namespace === '') continue;
    main += `<import namespace="${escapeText(namespace)}" schemaLocation="${schemaFileName(transcripts.length)}"/>`;
    await generate(transcripts.length, ` targetNamespace="${escapeText(namespace)}"`, includes);
  }
  await generate(0, '', main);
  return transcripts;
}

/** Nothing for an import without a location that no catalog knows. */
async function resolve({ request, at }: Reference, { resolver }: EngineOptions): Promise<Resource | undefined> {
  try {
    return await requireResource(resolver, request, at);
  } catch (error) {
    if (request.namespace === XML_NAMESPACE) return XML_SCHEMA;
    if (request.href === '') return undefined;
    throw error;
  }
}
