// XmlWriter against xmlbuilder2, and the reader and formatter against the bare parser and xmllint.
import { readFileSync } from 'node:fs';
import { parse, XmlReader, XmlWriter } from '@xylem/io';
import { create, createCB } from 'xmlbuilder2';
import { orders } from '../inputs.js';
import { compareFunctions, compareProcesses, type Workload, xylem } from '../measure.js';

const NAMESPACE = 'urn:example:orders';
const CUSTOMERS = ['Müller & Söhne', 'Acme Ltd', 'Société Générale du Nord', 'Tanaka Trading'];
const BYTES_PER_ORDER = 520;

interface Order {
  id: string;
  customer: string;
  lines: { sku: string; description: string; quantity: string; price: string }[];
}

function makeOrders(megabytes: number): Order[] {
  return Array.from({ length: (megabytes * 1e6) / BYTES_PER_ORDER }, (_, id) => ({
    id: `o${id}`,
    customer: CUSTOMERS[id % CUSTOMERS.length],
    lines: [0, 1, 2].map((n) => ({
      sku: `AB-${1000 + ((id + n) % 9000)}`,
      description: `Item number ${id + n} of the spring catalogue`,
      quantity: String(1 + (id % 50)),
      price: `${id % 900}.${10 + n}`,
    })),
  }));
}

function withXylem(data: Order[]): string {
  const writer = new XmlWriter().writeStartElement('orders', NAMESPACE);
  for (const { id, customer, lines } of data) {
    writer.writeStartElement('order').writeAttribute('id', id).writeElementString('customer', customer);
    for (const { sku, description, quantity, price } of lines) {
      writer.writeStartElement('line').writeAttribute('sku', sku);
      writer.writeElementString('description', description).writeElementString('quantity', quantity);
      writer.writeStartElement('price').writeAttribute('currency', 'EUR').writeText(price).writeEndElement();
      writer.writeEndElement();
    }
    writer.writeEndElement();
  }
  return writer.toString();
}

/** What xmlbuilder2's tree and callback interfaces have in common. */
interface Builder {
  ele(name: string): Builder;
  att(name: string, value: string): Builder;
  txt(text: string): Builder;
  up(): Builder;
}

function build(root: Builder, data: Order[]): void {
  for (const { id, customer, lines } of data) {
    const order = root.ele('order').att('id', id).ele('customer').txt(customer).up();
    for (const { sku, description, quantity, price } of lines) {
      const line = order.ele('line').att('sku', sku);
      line.ele('description').txt(description).up().ele('quantity').txt(quantity).up();
      line.ele('price').att('currency', 'EUR').txt(price).up().up();
    }
    order.up();
  }
}

function withTree(data: Order[]): string {
  const root = create().ele(NAMESPACE, 'orders');
  build(root, data);
  return root.end({ headless: true });
}

function withCallbacks(data: Order[]): string {
  let text = '';
  const root = createCB({ data: (chunk: string) => (text += chunk) }).ele(NAMESPACE, 'orders');
  build(root, data);
  root.end();
  return text;
}

export const run: Workload = async ({ size = 10, runs }) => {
  // A tenth of the size, because xmlbuilder2 takes minutes over the whole.
  const data = makeOrders(size / 10);
  const sample = data.slice(0, 50);
  if (withXylem(sample) !== withTree(sample)) throw new Error('The writers disagree');
  await compareFunctions(
    `Writing ${size / 10} MB of orders to a string`,
    {
      xylem: () => withXylem(data),
      'xmlbuilder2, callbacks': () => withCallbacks(data),
      'xmlbuilder2, tree': () => withTree(data),
    },
    runs,
  );

  const path = orders(size);
  const bytes = readFileSync(path);
  await compareFunctions(
    `Reading ${size} MB of orders`,
    {
      'parse, with an empty sink': () => parse(bytes, {}),
      XmlReader: () => {
        for (const reader = new XmlReader(bytes); reader.read(); );
      },
      'XmlWriter as the sink': () => parse(bytes, new XmlWriter()),
    },
    runs,
  );
  const commands = { xylem: xylem('format', path), xmllint: ['xmllint', '--nonet', '--format', path] };
  compareProcesses(`Formatting ${size} MB of orders`, commands, runs);
};
