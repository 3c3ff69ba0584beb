// Building a tree against libxml2-wasm, the memory that the tree retains, and writing and streaming it.
import { readFileSync } from 'node:fs';
import { getHeapStatistics } from 'node:v8';
import { file } from '@xylem/base';
import { canonicalize, type Document, elements, parseXml } from '@xylem/dom';
import { XmlDocument } from 'libxml2-wasm';
import { orders } from '../inputs.js';
import { compareFunctions, type Workload } from '../measure.js';

/** Large strings and buffers live outside the heap, so that memory counts too. */
function liveBytes(): number {
  globalThis.gc?.();
  globalThis.gc?.();
  const { used_heap_size, external_memory } = getHeapStatistics();
  return used_heap_size + external_memory;
}

/** A large document makes its nodes when they are first reached, so this is part of its cost to some users. */
function visitElements(document: Document): void {
  document.getElementsByTagName('absent').item(0);
}

function reportRetained(path: string, size: number): void {
  const before = liveBytes();
  const document = parseXml(readFileSync(path));
  const print = (name: string): void => {
    const bytes = liveBytes() - before;
    console.log(
      `  ${name.padEnd(34)}${(bytes / 1e6).toFixed(0).padStart(5)} MB${(bytes / size).toFixed(2).padStart(7)}×`,
    );
  };
  console.log("\nRetained by the tree, and as a multiple of the file's size");
  print('as read');
  visitElements(document);
  print('after visiting every element');
  Array.from(document.getElementsByTagName('*'), (element) => element.firstChild);
  print('after visiting every text node');
  // Keeps the tree alive until here.
  document.documentElement?.remove();
}

export const run: Workload = async ({ size = 10, runs = 9 }) => {
  const path = orders(size);
  const bytes = readFileSync(path);
  await compareFunctions(
    `Building the tree of ${size} MB of orders`,
    {
      'libxml2-wasm': () => XmlDocument.fromBuffer(bytes).dispose(),
      xylem: () => parseXml(bytes),
      'xylem, then visiting every element': () => visitElements(parseXml(bytes)),
    },
    runs,
  );
  reportRetained(path, bytes.length);

  const [theirs, ours] = [XmlDocument.fromBuffer(bytes), parseXml(bytes)];
  const stream = async (): Promise<void> => {
    for await (const order of elements(file(path), 'orders/order')) order.getAttribute('id');
  };
  await compareFunctions(
    'Writing the tree, and streaming the file',
    {
      'libxml2-wasm toString()': () => theirs.toString({ format: false }),
      outerXml: () => ours.outerXml,
      'canonicalize()': () => canonicalize(ours),
      'elements()': stream,
    },
    Math.min(runs, 3),
  );
  theirs.dispose();
};
