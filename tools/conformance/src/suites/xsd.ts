// The W3C XML Schema test suite. Without --xsd-version, both versions run.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { formatPosition, XmlError } from '@xylem/base';
import { createResolver, withLocalFiles } from '@xylem/io';
import { compileXsd, type SchemaInput, type XsdSchema, type XsdVersion } from '@xylem/xsd';
import { failed, type Outcome, PASSED, type Suite, skipped, type TestCase } from '../suite.js';
import { readTestGroups, type Test, type TestGroup } from '../xsd/catalog.js';
import { schemaHints } from '../xsd/hints.js';

const resolver = withLocalFiles(createResolver({ catalogs: [] }));

/** What the suite's `version` attributes can ask for, beside a version of XSD, that Xylem has. */
const FEATURES = ['full-xpath-in-CTA', 'Unicode_6.0.0'];

async function compile(inputs: SchemaInput[], xsdVersion: XsdVersion): Promise<XsdSchema | XmlError> {
  try {
    return await compileXsd(inputs, { xsdVersion, resolver });
  } catch (error) {
    if (error instanceof XmlError) return error;
    throw error;
  }
}

function judge(expected: string, error: string | undefined): Outcome {
  if ((expected === 'valid') === (error === undefined)) return PASSED;
  return failed(error === undefined ? 'was accepted' : `was rejected: ${error}`);
}

async function instanceError(schema: XsdSchema, document: URL): Promise<string | undefined> {
  const { diagnostics } = await schema.validate(document, { resolver });
  const first = diagnostics.find(({ severity }) => severity === 'error');
  return first && `${formatPosition(first)}: ${first.message}`;
}

function* casesOf(group: TestGroup, version: XsdVersion, label: string): Generator<TestCase> {
  const supports = (token: string): boolean => token === version || FEATURES.includes(token);
  // A feature that only XSD 1.1 has implies that version.
  const applies = (tokens: string[]): boolean =>
    tokens.length === 0 || tokens.some((token) => supports(token) && (version === '1.1' || !token.endsWith('CTA')));
  const compiled = new Map<string, Promise<XsdSchema | XmlError>>();
  const schemaOf = (inputs: SchemaInput[]): Promise<XsdSchema | XmlError> => {
    const key = JSON.stringify(inputs);
    compiled.set(key, compiled.get(key) ?? compile(inputs, version));
    return compiled.get(key) as Promise<XsdSchema | XmlError>;
  };

  const verdictOf = (test: Test): string | undefined => {
    const fitting = test.expected.filter(({ versions }) => versions.every(supports));
    return (fitting.find(({ versions }) => versions.length > 0) ?? fitting[0])?.validity;
  };
  const isSettled = ({ status }: Test): boolean => status === 'accepted' || status === 'stable';
  const mustLoad = group.tests.some((test) => !test.instance && isSettled(test) && verdictOf(test) === 'valid');

  const run = async (test: Test): Promise<Outcome> => {
    const expected = verdictOf(test);
    if (!isSettled(test)) return skipped('its status is not accepted or stable');
    if (expected !== 'valid' && expected !== 'invalid') return skipped('it expects neither valid nor invalid');
    const inputs = test.instance ? schemaHints(test.instance, group.schemas) : group.schemas;
    const schema = await schemaOf(inputs);
    if (schema instanceof XmlError) {
      // No instance is valid against a broken schema, but refusing one that the suite calls valid earns nothing.
      return judge(test.instance && mustLoad ? 'valid' : expected, schema.message);
    }
    return judge(expected, test.instance && (await instanceError(schema, test.instance)));
  };

  for (const test of group.tests) {
    if (![...group.versions, test.versions].every(applies)) continue;
    yield { id: `${version}/${group.id}/${test.name}`, group: `XSD ${version}, ${label}`, run: () => run(test) };
  }
}

/** The NIST set follows from its file names: every schema is valid, and so are the instances of those marked IV. */
function* nistGroups(folder: string): Generator<TestGroup> {
  const paths = (readdirSync(join(folder, 'nistData'), { recursive: true }) as string[]).sort();
  const url = (path: string): URL => pathToFileURL(join(folder, 'nistData', path));
  const test = (name: string, validity: string, instance?: URL): Test => {
    return { name, versions: [], status: 'accepted', expected: [{ versions: [], validity }], instance };
  };
  const groups = new Map<string, TestGroup>();
  for (const path of paths) {
    const [, name] = /^NISTSchema-(.*)\.xsd$/.exec(basename(path)) ?? [];
    if (name)
      groups.set(name, { id: `nist/${name}`, versions: [], schemas: [url(path)], tests: [test('schema', 'valid')] });
  }
  for (const path of paths) {
    const [, name, number] = /^NISTXML-(.*)-(\d+)\.xml$/.exec(basename(path)) ?? [];
    groups.get(name)?.tests.push(test(number, name.startsWith('SV-IV') ? 'valid' : 'invalid', url(path)));
  }
  yield* groups.values();
}

export const suite: Suite = {
  archive: 'xsdtests',
  flags: ['xsd-version'],
  *cases(folder, flags) {
    const wanted = flags['xsd-version'];
    const versions = (['1.0', '1.1'] as const).filter((version) => wanted === undefined || wanted === version);
    const groups = readTestGroups(folder);
    for (const version of versions) {
      for (const group of groups) yield* casesOf(group, version, 'outside NIST');
      for (const group of nistGroups(folder)) yield* casesOf(group, version, 'NIST');
    }
  },
};
