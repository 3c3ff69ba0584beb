// The W3C XML Conformance Test Suite, run as a validating, namespace-aware parser.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type EventContext, type EventSink, file, XmlError } from '@xylem/base';
import { createResolver, type ParseOptions, parse } from '@xylem/io';
import { validate } from '@xylem/validate';
import { failed, type Outcome, PASSED, type Suite, skipped, type TestCase } from '../suite.js';
import { CanonicalSink } from '../xml/canonical.js';

/** The attributes of a TEST element, and the URL that its own are relative to. */
type Test = Record<string, string | undefined> & { base: string };

function readTests(folder: string, options: ParseOptions): Test[] {
  const tests: Test[] = [];
  let context: EventContext;
  const sink: EventSink = {
    startDocument(documentContext) {
      context = documentContext;
    },
    startElement(tag) {
      if (tag.name.localName !== 'TEST') return;
      const test: Test = { base: context.baseUrl as string };
      for (let i = 0; i < tag.attributeCount; i++) test[tag.attributeName(i).qualifiedName] = tag.attributeValue(i);
      tests.push(test);
    },
  };
  parse(file(join(folder, 'xmlconf.xml')), sink, options);
  return tests;
}

async function run(test: Test, common: ParseOptions): Promise<Outcome> {
  if (test.EDITION && !test.EDITION.split(' ').includes('5')) return skipped('for editions before the fifth');
  if (test.TYPE === 'error') return skipped('an error that a parser need not report');
  const url = new URL(test.URI as string, test.base);
  const options = { ...common, namespaceAware: test.NAMESPACE !== 'no' };
  const sink = new CanonicalSink();
  try {
    parse(url, sink, { ...options, entities: 'expand-declared' });
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    return test.TYPE === 'not-wf' && error.kind === 'malformed' ? PASSED : failed(error.message);
  }
  if (test.TYPE === 'not-wf') return failed('accepted a malformed document');
  if (test.OUTPUT) {
    const expected = readFileSync(new URL(test.OUTPUT, test.base), 'utf8');
    if (sink.output !== expected)
      return failed(`wrote ${JSON.stringify(sink.output)}, not ${JSON.stringify(expected)}`);
  }
  const { valid, diagnostics } = await validate(url, { ...options, doctype: true });
  return valid === (test.TYPE === 'valid') ? PASSED : failed(diagnostics[0]?.message ?? 'accepted an invalid document');
}

export const suite: Suite = {
  archive: 'xmlconf',
  *cases(folder): Generator<TestCase> {
    const options = { resolver: createResolver({ allowRead: [folder], catalogs: [] }) };
    for (const test of readTests(folder, options)) yield { id: test.ID as string, run: () => run(test, options) };
  },
};
