import { file } from '@xylem/base';
import { SchemaCache, validate } from '@xylem/validate';
import { Trust } from '@xylem/validate/inputs';
import { expect, it } from 'vitest';

const XSI = 'http://www.w3.org/2001/XMLSchema-instance';

it.for([
  [XSI.replace('http', 'https'), 'noNamespaceSchemaLocation', `must be "${XSI}"`],
  [XSI.replace('2001', '1999'), 'schemaLocation', `must be "${XSI}"`],
  [XSI, 'schemalocation', 'Did you mean "schemaLocation"?'],
])('does not pass a document that names its schema by {%s}%s', async ([namespace, name, hint]) => {
  expect(await validate(`<r xmlns:xsi="${namespace}" xsi:${name}="u a.xsd"/>`)).toMatchObject({
    valid: false,
    diagnostics: [{ code: 'bad-schema-hint', hint: expect.stringContaining(hint) }],
  });
});

it.for(['urn:example:r.xsd', 'Q:\\schemas\\r.xsd'])('says how to map %s', async (location) => {
  const resolver = new Trust().forDocument(file('r.xml'));
  await expect(
    validate(`<r xmlns:xsi="${XSI}" xsi:noNamespaceSchemaLocation="${location}"/>`, { resolver }),
  ).rejects.toMatchObject({
    kind: 'unavailable',
    diagnostics: [{ hint: expect.stringContaining('--catalog') }],
  });
});

it('explains a misplaced #PCDATA', async () => {
  const { diagnostics } = await validate('<!DOCTYPE r [<!ELEMENT r (a|#PCDATA)*>]><r/>');
  expect(diagnostics).toMatchObject([{ column: 29, hint: expect.stringContaining('(#PCDATA | a | b)*') }]);
});

it('warns once of a fault in a schema that documents name', async () => {
  const content =
    '<schema xmlns="http://www.w3.org/2001/XMLSchema"><import namespace="u" schemaLocation="gone.xsd"/><element name="r"/></schema>';
  const resolver = { resolve: ({ href }) => (href === 'r.xsd' ? { url: 'file:///r.xsd', content } : undefined) };
  const warnings = [];
  const options = { resolver, cache: new SchemaCache(), onDiagnostic: ({ message }) => warnings.push(message) };
  const document = `<r xmlns:xsi="${XSI}" xsi:noNamespaceSchemaLocation="r.xsd"/>`;
  for (const _ of [1, 2]) expect((await validate(document, options)).valid).toBe(true);
  expect(warnings).toEqual([expect.stringContaining('gone.xsd')]);
});
