// What a second thread gains on a large batch of invoices.
import { copyFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { generated, shared } from '../inputs.js';
import { compareProcesses, type Workload, xylem } from '../measure.js';

const COUNT = 10_000;
const ubl = join(shared, 'corpus/ubl-en16931');
const XSD = 'xsd/maindoc/UBL-Invoice-2.1.xsd';
const RULES = 'schematron/EN16931-UBL-validation.sch';

/** The corpus's valid invoices, repeated. */
function invoices(): string {
  return generated(`invoices-${COUNT}`, (path) => {
    type Case = { document: string; schema: string; valid: boolean };
    const { cases }: { cases: Case[] } = JSON.parse(readFileSync(join(ubl, 'manifest.json'), 'utf8'));
    const validAgainst = (name: string): string[] =>
      cases.filter(({ schema, valid }) => valid && schema === name).map(({ document }) => document);
    const samples = validAgainst(XSD).filter((document) => validAgainst(RULES).includes(document));
    mkdirSync(path);
    for (let i = 0; i < COUNT; i++) copyFileSync(join(ubl, samples[i % samples.length]), join(path, `${i}.xml`));
  });
}

export const run: Workload = ({ runs = 3 }) => {
  if (!existsSync(ubl)) {
    console.log('Left out: batches of invoices (../shared is absent)');
    return;
  }
  for (const [title, schemas] of Object.entries({ XSD: [XSD], 'XSD and the EN 16931 rules': [XSD, RULES] })) {
    const flags = schemas.flatMap((schema) => ['--schema', join(ubl, schema)]);
    const withJobs = (jobs: string): string[] => xylem('validate', invoices(), ...flags, '--jobs', jobs);
    compareProcesses(`${COUNT} invoices, ${title}`, { '--jobs 2': withJobs('2'), '--jobs 1': withJobs('1') }, runs);
  }
};
