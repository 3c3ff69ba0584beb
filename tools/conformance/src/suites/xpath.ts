// The W3C QT3 suite, run as an XPath 3.1 processor without schema awareness. --set REGEX picks test sets by name.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { file, XmlError } from '@xylem/base';
import type { Element } from '@xylem/dom';
import { Expression } from '@xylem/xpath/host';
import { failed, type Outcome, PASSED, type Suite, skipped, type TestCase } from '../suite.js';
import { check, type Result, show } from '../xpath/assertions.js';
import { childrenNamed, readCatalog, urlOf } from '../xpath/catalog.js';
import { isCompatibilityTest, unmetDependency } from '../xpath/dependencies.js';
import { Environments } from '../xpath/environment.js';

function run(test: Element, set: Element, environments: Environments): Outcome {
  const declared = environments.of(test, set);
  const reason = unmetDependency(test, set, declared);
  if (reason) return skipped(reason);
  const [query] = childrenNamed(test, 'test');
  const source = query.hasAttribute('file') ? readFileSync(urlOf(query), 'utf8') : query.textContent;
  const environment = environments.prepare(declared, test, isCompatibilityTest(test, set));
  let result: Result;
  try {
    result = new Expression(source, environment.statics).evaluate(environment.session, environment.item);
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    result = error;
  }
  const expected = childrenNamed(test, 'result')[0].firstElementChild as Element;
  if (check(expected, result, environment)) return PASSED;
  const brief = (text: string): string => text.replace(/\s+/g, ' ').trim();
  const wanted = brief(`${expected.localName} ${expected.getAttribute('code') ?? expected.textContent}`).slice(0, 200);
  return failed(`gave ${brief(show(result)).slice(0, 200)}, not ${wanted}, for ${brief(source).slice(0, 600)}`);
}

export const suite: Suite = {
  archive: 'qt3tests',
  flags: ['set'],
  *cases(folder, flags): Generator<TestCase> {
    const catalog = readCatalog(file(join(folder, 'catalog.xml')));
    const environments = new Environments(catalog, folder);
    const wanted = new RegExp(flags.set ?? '');
    for (const entry of childrenNamed(catalog, 'test-set')) {
      const name = entry.getAttribute('name') as string;
      if (!wanted.test(name)) continue;
      const set = readCatalog(urlOf(entry));
      for (const test of childrenNamed(set, 'test-case')) {
        yield {
          id: `${name}/${test.getAttribute('name')}`,
          group: 'XPath 3.1',
          run: () => run(test, set, environments),
        };
      }
    }
  },
};
