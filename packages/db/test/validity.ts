import { createRequire } from 'node:module';
import { compileXsd } from '@xylem/xsd';
import { needsLibxmljs2 } from '../../../tools/testing/index.js';

/** What is wrong with an export according to its own schema, as Xylem and libxml2 see it. */
export async function schemaErrors(xml: string, xsd = /<xs:schema[\s\S]*<\/xs:schema>/.exec(xml)?.[0] ?? '') {
  const { diagnostics } = await (await compileXsd(xsd)).validate(xml);
  const errors = diagnostics.map(({ message }) => message);
  if (!needsLibxmljs2()) {
    const libxml = createRequire(import.meta.url)('libxmljs2');
    const document = libxml.parseXml(xml, { noent: true });
    if (!document.validate(libxml.parseXml(xsd, { noent: true })))
      errors.push(...document.validationErrors.map(String));
  }
  // libxml2 stops at 24 digits.
  return errors.filter((error) => !/^Error: .*'-?[\d.]{25,}' is not a valid/.test(error));
}
