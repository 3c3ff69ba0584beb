// Schemas as people write them who know other languages better than XSD.
import { expect, it } from 'vitest';
import { codes, compile, rejection, restriction, root } from './helpers.js';

const withPatterns = (...patterns) =>
  `<xs:element name="r">${restriction('xs:string', patterns.map((it) => `<xs:pattern value="${it}"/>`).join(''))}</xs:element>`;

async function withWarnings(body, attributes = '') {
  const warnings = [];
  const schema = await compile(body, attributes, { onDiagnostic: ({ code }) => warnings.push(code) });
  return { schema, warnings };
}

it.for([[['[\\w-.]+']], [['[a-z0-9-_]+']], [['x', '[a-z-_]+']]])(
  'takes the hyphen in %j for itself',
  async ([patterns]) => {
    const body = withPatterns(...patterns);
    const { schema, warnings } = await withWarnings(body);
    expect(warnings).toEqual(['invalid-pattern']);
    expect(await codes(schema, '<r>a-b</r>')).toEqual([]);
    expect(await codes(schema, '<r>a:b</r>')).toEqual(['cvc-pattern-valid']);
    expect((await rejection(compile(body, '', { xsdVersion: '1.0' }))).code).toBe('invalid-pattern');
  },
);

it('refuses a misspelt block, which 1.1 would let match anything', async () => {
  expect((await rejection(compile(withPatterns('[a-z-_]\\p{IsBasicLatn}')))).code).toBe('invalid-pattern');
});

it.for([
  ['^[0-9]+$', '12', /ordinary characters/],
  ['\\w+', 'a_b', /does not match "_"/],
  ['^[0-9]+$', '?', /^$/],
  ['[0-9]+\\p{Sc}', '12', /^$/],
] as const)('hints at why %s refuses %s', async ([pattern, value, hint]) => {
  const { diagnostics } = await (await compile(withPatterns(pattern))).validate(`<r>${value}</r>`);
  expect(diagnostics[0].hint ?? '').toMatch(hint);
});

it.for([
  ['a', 'qualified', ['path-selects-nothing']],
  ['.//a', 'qualified', ['path-selects-nothing']],
  ['u:a', 'qualified', []],
  ['a', 'unqualified', []],
] as const)('checks the selector %s among %s elements', async ([selector, form, expected]) => {
  const unique = `<xs:unique name="k"><xs:selector xpath="${selector}"/><xs:field xpath="@id"/></xs:unique>`;
  const body = root('<xs:sequence><xs:element name="a"/></xs:sequence>', unique);
  const { warnings } = await withWarnings(
    body,
    `xmlns="u" xmlns:u="u" targetNamespace="u" elementFormDefault="${form}"`,
  );
  expect(warnings).toEqual(expected);
});

it('takes an all group that extends another for XSD 1.1', async () => {
  const all = (name) => `<xs:all><xs:element name="${name}"/></xs:all>`;
  const body = `<xs:complexType name="B">${all('a')}</xs:complexType>${root(`<xs:complexContent><xs:extension base="B">${all('b')}</xs:extension></xs:complexContent>`)}`;
  expect(await codes(await compile(body), '<r><b/><a/></r>')).toEqual([]);
  expect((await rejection(compile(body, '', { xsdVersion: '1.0' }))).code).toBe('cos-all-limited.1.2');
});
