// XSD validation against libxml2: one large file, identity constraints, many invoices, and a cold start.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { file } from '@xylem/base';
import { compileXsd } from '@xylem/xsd';
import { XmlDocument, XsdValidator } from 'libxml2-wasm';
import { xmlRegisterFsInputProviders } from 'libxml2-wasm/lib/nodejs.mjs';
import { generated, orders, ordersSchema, shared } from '../inputs.js';
import { compareFunctions, compareProcesses, type Workload, xylem } from '../measure.js';

const UBL = join(shared, 'corpus/ubl-en16931');
const INVOICE_SCHEMA = join(UBL, 'xsd/maindoc/UBL-Invoice-2.1.xsd');
const ROUNDS = 25;

function compareOnFile(title: string, schema: string, document: string, runs: number | undefined): void {
  const commands = {
    xylem: xylem('validate', '--jobs', '1', '--schema', schema, document),
    'xmllint --sax': ['xmllint', '--nonet', '--sax', '--noout', '--schema', schema, document],
  };
  compareProcesses(title, commands, runs);
}

/** The schema for orders, with a key on each order's id. */
function keyedSchema(): string {
  const key =
    '<xs:key name="id" xmlns:o="urn:example:orders"><xs:selector xpath="o:order"/><xs:field xpath="@id"/></xs:key>';
  return generated('orders-keyed.xsd', (path) => {
    writeFileSync(
      path,
      readFileSync(ordersSchema, 'utf8').replace(/<\/xs:complexType>(?=\s*<\/xs:element>)/, `$&${key}`),
    );
  });
}

async function compareOnInvoices(runs: number | undefined): Promise<void> {
  const schema = await compileXsd(file(INVOICE_SCHEMA));
  const invoices: Buffer[] = [];
  for (const folder of ['examples', 'testfiles', 'oasis-examples']) {
    for (const name of readdirSync(join(UBL, folder), { recursive: true }) as string[]) {
      const bytes = name.endsWith('.xml') ? readFileSync(join(UBL, folder, name)) : undefined;
      if (bytes && (await schema.validate(bytes)).valid) invoices.push(bytes);
    }
  }
  xmlRegisterFsInputProviders();
  const peer = XsdValidator.fromDoc(XmlDocument.fromBuffer(readFileSync(INVOICE_SCHEMA), { url: INVOICE_SCHEMA }));
  const batch = Array.from({ length: ROUNDS }, () => invoices).flat();
  const contenders = {
    xylem: async (): Promise<void> => {
      for (const bytes of batch) await schema.validate(bytes);
    },
    'libxml2-wasm': (): void => {
      for (const bytes of batch) {
        const document = XmlDocument.fromBuffer(bytes);
        peer.validate(document);
        document.dispose();
      }
    },
  };
  await compareFunctions(`${batch.length} UBL invoices with a compiled schema`, contenders, runs);
}

export const run: Workload = async ({ size = 100, runs }) => {
  compareOnFile(`XSD: ${size} MB of orders`, ordersSchema, orders(size), runs);
  compareOnFile(`XSD: ${size} MB of orders with a key`, keyedSchema(), orders(size), runs);
  if (!existsSync(UBL)) {
    console.log(`Left out: UBL invoices (${UBL} is absent)`);
    return;
  }
  const invoice = join(UBL, 'examples/guide-example1.xml');
  const cold = {
    'node -e 0': [process.execPath, '-e', '0'],
    xylem: xylem('validate', '--schema', INVOICE_SCHEMA, invoice),
    xmllint: ['xmllint', '--nonet', '--noout', '--schema', INVOICE_SCHEMA, invoice],
  };
  compareProcesses('XSD: one UBL invoice from a cold start', cold, runs ?? 15);
  await compareOnInvoices(runs);
};
