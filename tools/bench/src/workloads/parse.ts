// The tokenizer against libxml2 and saxes: on orders, on prose, and on many small files.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type EventSink, NameTable } from '@xylem/base';
import { parse } from '@xylem/io';
import { SaxesParser } from 'saxes';
import { generated, orders } from '../inputs.js';
import { compareFunctions, compareProcesses, type Workload, xylem } from '../measure.js';

/** Long paragraphs with a little inline markup, a few references and some accents. */
function prose(megabytes: number): string {
  return generated(`prose-${megabytes}.xml`, (path) => {
    const words = 'water rises through the narrow vessels of a stem while sugar travels back down to every root'.split(
      ' ',
    );
    const rare = ['café', '&amp;', '<em>sapwood</em>', '“heartwood”', '\n'];
    let seed = 11;
    const word = (): string => {
      seed = (Math.imul(seed, 1103515245) + 12345) >>> 0;
      return seed >>> 26 === 0 ? rare[(seed >>> 12) % rare.length] : words[(seed >>> 12) % words.length];
    };
    const parts = ['<?xml version="1.0" encoding="UTF-8"?>\n<book>\n'];
    for (let size = 0; size < megabytes * 1e6; size += parts[parts.length - 1].length) {
      parts.push(`<p>${Array.from({ length: 150 }, word).join(' ')}</p>\n`);
    }
    writeFileSync(path, `${parts.join('')}</book>\n`);
  });
}

const SMALL_FILES = 5000;

function smallFiles(): string[] {
  const folder = generated('small-files', (path) => {
    mkdirSync(path);
    const records = readFileSync(orders(10), 'utf8').match(/<order .*?<\/order>/gs) ?? [];
    for (let i = 0; i < SMALL_FILES; i++) {
      const content = records.slice(3 * i, 3 * i + 3).join('\n');
      writeFileSync(
        join(path, `${i}.xml`),
        `<?xml version="1.0"?>\n<orders xmlns="urn:example:orders">${content}</orders>\n`,
      );
    }
  });
  return readdirSync(folder).map((name) => join(folder, name));
}

/** Both parsers start from bytes, and touch every name, attribute value and text. */
function deliverStrings(title: string, paths: string[], runs: number | undefined): Promise<unknown> {
  const documents = paths.map((path) => readFileSync(path));
  let length = 0;
  const sink: EventSink = {
    startElement(tag) {
      length += tag.name.localName.length;
      for (let i = 0; i < tag.attributeCount; i++)
        length += tag.attributeName(i).localName.length + tag.attributeValue(i).length;
    },
    text(text) {
      length += text.value.length;
    },
  };
  const nameTable = new NameTable();
  const saxes = new SaxesParser({ xmlns: true });
  saxes.on('opentag', (tag) => {
    length += tag.local.length;
    for (const name in tag.attributes) length += tag.attributes[name].local.length + tag.attributes[name].value.length;
  });
  saxes.on('text', (text) => {
    length += text.length;
  });
  const all = (read: (bytes: Buffer) => unknown) => (): number => {
    for (const bytes of documents) read(bytes);
    return length;
  };
  return compareFunctions(
    `Every name, attribute and text as a string: ${title}`,
    {
      xylem: all((bytes) => parse(bytes, sink, { nameTable })),
      saxes: all((bytes) => saxes.write(bytes.toString()).close()),
    },
    runs,
  );
}

export const run: Workload = async ({ size = 100, runs }) => {
  const inputs = {
    [`${size} MB of orders`]: [orders(size)],
    [`${size} MB of prose`]: [prose(size)],
    [`${SMALL_FILES} small files`]: smallFiles(),
  };
  for (const [title, paths] of Object.entries(inputs)) {
    const commands = {
      xylem: xylem('validate', '--jobs', '1', ...paths),
      'xmllint --stream': ['xmllint', '--nonet', '--stream', '--noout', ...paths],
    };
    compareProcesses(`Well-formedness: ${title}`, commands, runs);
  }
  for (const [title, paths] of Object.entries(inputs)) await deliverStrings(title, paths, runs);
};
