// The EN 16931 rules on invoices: from a cold start, warm, and as an invoice grows.
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { file } from '@xylem/base';
import { compileSchematron } from '@xylem/schematron';
import { generated, shared } from '../inputs.js';
import { compareFunctions, compareProcesses, type Workload, xylem } from '../measure.js';

const COUNT = 144;
const ubl = join(shared, 'corpus/ubl-en16931');
const RULES = join(ubl, 'schematron/EN16931-UBL-validation.sch');

/** The examples that come with the rules, repeated. */
function invoices(): string {
  return generated(`example-invoices-${COUNT}`, (path) => {
    const samples = readdirSync(join(ubl, 'examples')).filter((name) => !name.includes('.broken-'));
    mkdirSync(path);
    for (let i = 0; i < COUNT; i++) {
      copyFileSync(join(ubl, 'examples', samples[i % samples.length]), join(path, `${i}.xml`));
    }
  });
}

/** An example with its lines repeated. Its totals no longer add up, which costs the same to find out. */
function withLines(count: number): string {
  const text = readFileSync(join(ubl, 'examples/ubl-tc434-example1.xml'), 'utf8');
  const lines = text.match(/<cac:InvoiceLine>.*?<\/cac:InvoiceLine>/gs) as string[];
  const repeated = Array.from({ length: count }, (_, i) => lines[i % lines.length]).join('\n');
  return text.replace(/<cac:InvoiceLine>.*<\/cac:InvoiceLine>/s, () => repeated);
}

export const run: Workload = async ({ runs = 5 }) => {
  if (!existsSync(ubl)) {
    console.log('Left out: Schematron (../shared is absent)');
    return;
  }
  const folder = invoices();
  const cold = {
    'node -e 0': [process.execPath, '-e', '0'],
    'one invoice': xylem('validate', join(folder, '0.xml'), '--schema', RULES),
    [`${COUNT} invoices`]: xylem('validate', folder, '--schema', RULES, '--jobs', '1'),
  };
  compareProcesses('The modular EN 16931 rules on one thread', cold, runs);

  const rules = await compileSchematron(file(RULES));
  const documents = readdirSync(folder).map((name) => readFileSync(join(folder, name)));
  const validateAll = async (): Promise<void> => {
    for (const document of documents) await rules.validate(document);
  };
  const [{ milliseconds }] = await compareFunctions(`${COUNT} invoices`, { 'parse and check': validateAll }, runs);
  console.log(`  ${(milliseconds / COUNT).toFixed(2)} ms an invoice`);

  const [small, large] = [withLines(500), withLines(5000)];
  const sizes = { '500 lines': () => rules.validate(small), '5,000 lines': () => rules.validate(large) };
  await compareFunctions('One long invoice', sizes, runs);
};
