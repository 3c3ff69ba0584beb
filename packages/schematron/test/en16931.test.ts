import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { file } from '@xylem/base';
import { parseXml } from '@xylem/dom';
import { compileSchematron } from '@xylem/schematron';
import { expect, it } from 'vitest';
import { describeWith, needsShared, shared } from '../../../tools/testing/index.js';

const folder = join(shared, 'corpus/ubl-en16931');
const json = (name) => JSON.parse(readFileSync(join(folder, name), 'utf8'));
const codes = (diagnostics) => [...new Set(diagnostics.map(({ code }) => code))].sort();

describeWith('EN 16931, as Saxon-HE judges it', [needsShared()], () => {
  it.each(['EN16931-UBL-validation.sch', 'preprocessed/EN16931-UBL-validation-preprocessed.sch'])(
    'passes the per-rule tests with %s',
    async (name) => {
      const rules = await compileSchematron(file(join(folder, 'schematron', name)));
      const { tests } = json('unit-results.json');
      expect(tests).toHaveLength(1131);
      const sets = new Map();
      const wrong = [];
      for (const test of tests) {
        if (!sets.has(test.file)) sets.set(test.file, parseXml(readFileSync(join(folder, test.file))));
        const element = sets.get(test.file).getElementsByTagName('test')[test.test - 1];
        const { diagnostics } = await rules.validate([...element.children].find((it) => it.localName !== 'assert'));
        const found = codes(diagnostics);
        if (found.join() !== test.rules.toSorted().join()) wrong.push({ ...test, found });
      }
      expect(wrong).toEqual([]);
    },
    60_000,
  );

  it('finds the same failures and warnings in whole invoices', async () => {
    const cases = json('manifest.json').cases.filter(({ schema }) => schema.endsWith('.sch'));
    expect(cases.length).toBeGreaterThan(50);
    const compiled = new Map();
    for (const { schema, document, rules = [], warningRules = [], failures = 0 } of cases) {
      if (!compiled.has(schema)) compiled.set(schema, await compileSchematron(file(join(folder, schema))));
      const { diagnostics } = await compiled.get(schema).validate(file(join(folder, document)));
      const warnings = diagnostics.filter(({ severity }) => severity === 'warning');
      expect([document, codes(diagnostics), codes(warnings), diagnostics.length]).toEqual([
        document,
        rules.toSorted(),
        warningRules.toSorted(),
        failures,
      ]);
    }
  }, 60_000);
});
