// Filter, aggregate and sibling queries against libxml2-wasm and the JavaScript engines, and how their time grows.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parseXml } from '@xylem/dom';
import { evaluateNumber } from '@xylem/xpath';
import { XmlDocument } from 'libxml2-wasm';
import { orders } from '../inputs.js';
import { compareFunctions, type Workload } from '../measure.js';

const require = createRequire(import.meta.url);
const namespaces = { o: 'urn:example:orders' };

/** Each is XPath 1.0 as well as 3.1, and gives a number, so that no engine pays for handing over nodes. */
const QUERIES = {
  filter: "count(//o:order[@status = 'shipped'][o:customer/@country = 'FR']/o:line[o:quantity > 25])",
  aggregate: "sum(//o:line[o:price/@currency = 'EUR']/o:quantity)",
  sibling: 'count(//o:line[number(o:quantity) > following-sibling::o:line[1]/o:quantity])',
};

/** Parses a document, and gives the function that queries it. */
type Engine = (bytes: Buffer) => (query: string) => unknown;

const libxml2: Engine = (bytes) => {
  const document = XmlDocument.fromBuffer(bytes);
  return (query) => document.eval(query, namespaces);
};

function xylem(version: '1.0' | '3.1'): Engine {
  return (bytes) => {
    const document = parseXml(bytes);
    return (query) => evaluateNumber(query, document, { namespaces, version });
  };
}

const SCRIPT_ENGINES: Record<string, Engine> = {
  'saxon-js'(bytes) {
    const { XPath } = require('saxon-js');
    const document = XPath.evaluate('parse-xml($text)', null, { params: { text: bytes.toString() } });
    return (query) => XPath.evaluate(query, document, { namespaceContext: namespaces });
  },
  fontoxpath(bytes) {
    const document = require('slimdom').parseXmlDocument(bytes.toString());
    const options = { namespaceResolver: () => namespaces.o };
    return (query) => require('fontoxpath').evaluateXPathToNumber(query, document, null, null, options);
  },
  xpath(bytes) {
    const document = new (require('@xmldom/xmldom').DOMParser)().parseFromString(bytes.toString(), 'text/xml');
    return (query) => require('xpath').useNamespaces(namespaces)(query, document);
  },
};

/** Each time includes compiling the query, on a tree that has been queried before. */
async function compareEngines(size: number, engines: Record<string, Engine>, runs: number): Promise<void> {
  const bytes = readFileSync(orders(size));
  const loaded = Object.entries(engines).map(([name, engine]) => [name, engine(bytes)] as const);
  for (const [kind, query] of Object.entries(QUERIES)) {
    const results = new Set<unknown>();
    const contenders = loaded.map(([name, ask]) => [name, () => results.add(ask(query))]);
    await compareFunctions(`The ${kind} query on ${size} MB of orders`, Object.fromEntries(contenders), runs);
    if (results.size !== 1) throw new Error(`The engines disagree on ${query}: ${[...results].join(', ')}`);
  }
}

/** The first query on a large tree also pays for making its nodes and its name index. */
async function compareFirstQuery(size: number, runs: number): Promise<void> {
  const bytes = readFileSync(orders(size));
  const theirs = (): void => {
    const document = XmlDocument.fromBuffer(bytes);
    document.eval(QUERIES.filter, namespaces);
    document.dispose();
  };
  const contenders = { 'libxml2-wasm': theirs, xylem: () => xylem('3.1')(bytes)(QUERIES.filter) };
  await compareFunctions(`Parsing ${size} MB of orders and one filter query`, contenders, runs);
}

async function compareSizes(size: number, runs: number): Promise<void> {
  const contenders = [size, size * 10].map((megabytes) => {
    const ask = xylem('3.1')(readFileSync(orders(megabytes)));
    return [`${megabytes} MB`, () => Object.values(QUERIES).map(ask)];
  });
  await compareFunctions('All three queries in Xylem, by the size of the input', Object.fromEntries(contenders), runs);
}

export const run: Workload = async ({ size = 10, runs = 7 }) => {
  const fast = { 'libxml2-wasm': libxml2, xylem: xylem('3.1'), 'xylem, version 1.0': xylem('1.0') };
  await compareEngines(size, fast, runs);
  await compareFirstQuery(size, runs);
  await compareSizes(size, Math.min(runs, 3));
  const references = { 'libxml2-wasm': libxml2, xylem: xylem('3.1') };
  await compareEngines(size, { ...references, 'saxon-js': SCRIPT_ENGINES['saxon-js'] }, 1);
  // A tenth of the size, since fontoxpath and xpath take many minutes on the whole.
  await compareEngines(size / 10, { ...references, ...SCRIPT_ENGINES }, 1);
};
