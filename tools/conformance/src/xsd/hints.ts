import { existsSync } from 'node:fs';
import { XmlError, XSI_NAMESPACE } from '@xylem/base';
import { parse } from '@xylem/io';
import type { SchemaInput } from '@xylem/xsd';

const NO_DECLARATIONS = '<schema xmlns="http://www.w3.org/2001/XMLSchema"/>';

function targetNamespace(schema: URL): string {
  let namespace: string | undefined;
  parse(schema, {
    startElement(tag) {
      if (namespace !== undefined) return;
      namespace = '';
      for (let i = 0; i < tag.attributeCount; i++) {
        if (tag.attributeName(i).qualifiedName === 'targetNamespace') namespace = tag.attributeValue(i);
      }
    },
  });
  return namespace ?? '';
}

/** The schemas of a test group, and those that an instance names for other namespaces, as the suite expects. */
export function schemaHints(instance: URL, given: readonly URL[]): SchemaInput[] {
  const hints: URL[] = [];
  const schemas = [...given];
  try {
    parse(instance, {
      startElement(tag) {
        for (let i = 0; i < tag.attributeCount; i++) {
          const { namespaceURI, localName } = tag.attributeName(i);
          if (namespaceURI !== XSI_NAMESPACE || !/schemaLocation$/i.test(localName)) continue;
          const tokens = tag.attributeValue(i).match(/\S+/g) ?? [];
          const locations = tokens.filter((_, index) => localName !== 'schemaLocation' || index % 2 === 1);
          for (const href of locations) if (URL.canParse(href, instance.href)) hints.push(new URL(href, instance));
        }
      },
    });
    for (const hint of hints) {
      if (hint.protocol !== 'file:' || schemas.some(({ href }) => href === hint.href) || !existsSync(hint)) continue;
      if (!schemas.map(targetNamespace).includes(targetNamespace(hint))) schemas.push(hint);
    }
  } catch (error) {
    // The test itself finds a malformed file.
    if (!(error instanceof XmlError)) throw error;
  }
  return schemas.length > 0 ? schemas : [NO_DECLARATIONS];
}
