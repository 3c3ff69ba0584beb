// Reads the metadata of the W3C XML Schema test suite.
import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Element, parseXml } from '@xylem/dom';

export interface Test {
  name: string;
  /** It applies to a processor that has any of these. */
  versions: string[];
  status: string | undefined;
  /** Each holds for a processor that has all of its versions. */
  expected: { versions: string[]; validity: string | undefined }[];
  /** Nothing for a test of the schema. */
  instance: URL | undefined;
}

export interface TestGroup {
  id: string;
  /** Those of its set, and its own. */
  versions: string[][];
  schemas: URL[];
  tests: Test[];
}

const LEFT_OUT = /introspection|precisionDecimal|PDecimal|NISTXMLSchemaDatatypes/;

const read = (url: URL): Element => parseXml(readFileSync(url)).documentElement as Element;
const named = (parent: Element, name: string): Element[] => [...parent.children].filter((it) => it.localName === name);
const versionsOf = (element: Element): string[] => element.getAttribute('version')?.match(/\S+/g) ?? [];
const link = (element: Element, base: URL): URL =>
  new URL(element.getAttributeNS('http://www.w3.org/1999/xlink', 'href') ?? '', base);

function readTest(test: Element, base: URL): Test {
  const [instance] = named(test, 'instanceDocument');
  return {
    name: test.getAttribute('name') ?? '',
    versions: versionsOf(test),
    status: named(test, 'current')[0]?.getAttribute('status') ?? undefined,
    expected: named(test, 'expected').map((it) => ({
      versions: versionsOf(it),
      validity: it.getAttribute('validity') ?? undefined,
    })),
    instance: instance && link(instance, base),
  };
}

export function readTestGroups(folder: string): TestGroup[] {
  const suite = pathToFileURL(join(folder, 'suite.xml'));
  const sets = named(read(suite), 'testSetRef').map((reference) => link(reference, suite));
  return sets
    .filter((url) => !LEFT_OUT.test(basename(url.pathname)) && existsSync(url))
    .flatMap((url) => {
      const set = read(url);
      const setId = url.pathname
        .split('/')
        .slice(-2)
        .join('/')
        .replace(/Meta|_w3c|\.\w+$/g, '');
      return named(set, 'testGroup').map((group) => {
        const schemaTests = named(group, 'schemaTest');
        return {
          id: `${setId}/${group.getAttribute('name')}`,
          versions: [versionsOf(set), versionsOf(group)],
          schemas: schemaTests.flatMap((test) => named(test, 'schemaDocument')).map((it) => link(it, url)),
          tests: [...schemaTests, ...named(group, 'instanceTest')].map((test) => readTest(test, url)),
        };
      });
    });
}
