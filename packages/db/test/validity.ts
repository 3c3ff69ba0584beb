import { createRequire } from 'node:module';
import { needsLibxmljs2 } from '../../../tools/testing/index.js';

/** What is wrong with an export according to its own schema. */
export async function schemaErrors(xml: string, xsd = /<xs:schema[\s\S]*<\/xs:schema>/.exec(xml)?.[0] ?? '') {
  const errors: string[] = [];
  if (!needsLibxmljs2()) {
    const libxml = createRequire(import.meta.url)('libxmljs2');
    const document = libxml.parseXml(xml, { noent: true });
    if (!document.validate(libxml.parseXml(xsd, { noent: true })))
      errors.push(...document.validationErrors.map(String));
  }
  // libxml2 stops at 24 digits.
  return errors.filter((error) => !/'-?[\d.]{25,}' is not a valid/.test(error));
}
