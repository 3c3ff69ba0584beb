// Random schemas and documents, judged by libxml2 too. The generators keep clear of its known faults: counted groups
// within counted groups, and decimals of more than 24 digits.
import { createRequire } from 'node:module';
import { XmlError } from '@xylem/base';
import { compileXsd } from '@xylem/xsd';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { describeWith, needsLibxmljs2 } from '../../../tools/testing/index.js';
import { restriction, root, schemaText } from './helpers.js';

const numRuns = 60;
const many = (arbitrary) => fc.array(arbitrary, { minLength: 12, maxLength: 12 });

/** Also demands that both verdicts come up often, so that the generators are known to test something. */
async function agree(schemas, documents) {
  const { parseXml } = createRequire(import.meta.url)('libxmljs2');
  const counts = { true: 0, false: 0 };
  const property = fc.asyncProperty(schemas, many(documents), async (body, documents) => {
    const text = schemaText(body);
    const schema = await compileXsd(text, { xsdVersion: '1.0' }).catch((error) => {
      if (!(error instanceof XmlError)) throw error;
    });
    fc.pre(schema !== undefined);
    const theirs = parseXml(text, { nonet: true });
    for (const document of documents) {
      const { valid, diagnostics } = await schema.validate(document);
      expect(valid, `${document} ${diagnostics[0]?.message}`).toBe(parseXml(document).validate(theirs));
      counts[valid]++;
    }
  });
  await fc.assert(property, { seed: 4, numRuns });
  expect(Math.min(counts.true, counts.false)).toBeGreaterThan(numRuns / 2);
}

const occurs = (...ranges) => fc.constantFrom(...ranges).map(([min, max]) => `minOccurs="${min}" maxOccurs="${max}"`);
const UNCOUNTED = [
  [1, 1],
  [0, 1],
  [0, 'unbounded'],
  [1, 'unbounded'],
];
const name = fc.constantFrom('a', 'b', 'c', 'd');
const children = fc.array(name, { maxLength: 4 }).map((names) => `<r>${names.map((it) => `<${it}/>`).join('')}</r>`);
const element = (range) => fc.tuple(name, range).map(([name, range]) => `<xs:element name="${name}" ${range}/>`);
const group = (item, range, ...kinds) =>
  fc
    .tuple(fc.constantFrom(...kinds), fc.array(item, { minLength: 1, maxLength: 3 }), range)
    .map(([kind, items, range]) => `<xs:${kind} ${range}>${items.join('')}</xs:${kind}>`);

describeWith('agreement with libxml2', [needsLibxmljs2()], () => {
  it('on nested sequences and choices', async () => {
    const range = occurs(...UNCOUNTED);
    const inner = fc.oneof(element(range), group(element(range), range, 'sequence', 'choice'));
    await agree(
      group(inner, range, 'sequence', 'choice').map((it) => root(it)),
      children,
    );
  });

  it('on counts and all groups', async () => {
    const counted = group(element(occurs([0, 2], [2, 3], [2, 2], [1, 1])), occurs([1, 1]), 'sequence');
    const all = group(element(occurs([0, 1], [1, 1])), occurs([0, 1], [1, 1]), 'all');
    await agree(
      fc.oneof(counted, all).map((it) => root(it)),
      children,
    );
  });

  const facets = (choices) =>
    fc
      .subarray(Object.entries(choices), { maxLength: 2 })
      .chain((chosen) =>
        fc.tuple(...chosen.map(([facet, value]) => value.map((it) => `<xs:${facet} value="${it}"/>`))),
      );
  const typed = (bases, choices) =>
    fc
      .tuple(fc.constantFrom(...bases), facets(choices))
      .map(([base, list]) => `<xs:element name="r">${restriction(`xs:${base}`, list.join(''))}</xs:element>`);
  const small = fc.integer({ min: 1, max: 4 });

  it('on numbers and their facets', async () => {
    const number = fc.stringMatching(/^-?[0-2]{1,3}(\.[0-2]{1,3})?$/);
    const choices = {
      minInclusive: number,
      maxExclusive: number,
      enumeration: number,
      totalDigits: small,
      fractionDigits: small,
    };
    await agree(
      typed(['decimal', 'integer', 'byte', 'nonPositiveInteger'], choices),
      number.map((it) => `<r>${it}</r>`),
    );
  });

  it('on text, white space and patterns', async () => {
    const text = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '1', 'é'), maxLength: 4 });
    const pattern = fc.constantFrom('[ab]*', '\\w+( \\w+)?', '[\\i-[a]].*', '\\p{L}{1,2}\\d?');
    const choices = { minLength: small, maxLength: small, enumeration: fc.constantFrom('a', 'a b'), pattern };
    await agree(
      typed(['string', 'token', 'NCName', 'normalizedString'], choices),
      text.map((it) => `<r>${it}</r>`),
    );
  });

  it('on attributes and keys', async () => {
    const use = fc.constantFrom('', 'use="required"', 'default="1"');
    const schemas = fc
      .tuple(use, fc.constantFrom('key', 'unique'), fc.constantFrom('a', '*', './/a|b'))
      .map(([use, kind, selector]) => {
        const item = (name) =>
          `<xs:element name="${name}"><xs:complexType><xs:attribute name="k" type="xs:int" ${use}/><xs:attribute name="to" type="xs:int"/></xs:complexType></xs:element>`;
        const keys = `<xs:${kind} name="k"><xs:selector xpath="${selector}"/><xs:field xpath="@k"/></xs:${kind}>
        <xs:keyref name="f" refer="k"><xs:selector xpath="b"/><xs:field xpath="@to"/></xs:keyref>`;
        return root(`<xs:choice minOccurs="0" maxOccurs="unbounded">${item('a')}${item('b')}</xs:choice>`, keys);
      });
    const attribute = (name) => fc.constantFrom('', ...['1', '01', '2', '3'].map((value) => ` ${name}="${value}"`));
    const item = fc
      .tuple(fc.constantFrom('a', 'b'), attribute('k'), attribute('to'))
      .map((parts) => `<${parts.join('')}/>`);
    await agree(
      schemas,
      fc.array(item, { maxLength: 3 }).map((items) => `<r>${items.join('')}</r>`),
    );
  });
});
