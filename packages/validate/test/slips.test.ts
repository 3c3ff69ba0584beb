import { file } from '@xylem/base';
import { validate } from '@xylem/validate';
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
