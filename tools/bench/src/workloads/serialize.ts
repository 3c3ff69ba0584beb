// Conversion to JSON against fast-xml-parser and txml, and the memory that streaming records and payloads takes.

import { execFileSync } from 'node:child_process';
import { createCipheriv } from 'node:crypto';
import { appendFileSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { file } from '@xylem/base';
import { fromObject, toObject } from '@xylem/serialize';
import { compileXsd } from '@xylem/xsd';
import { XMLBuilder, XMLParser } from 'fast-xml-parser';
import { generated, orders, ordersSchema } from '../inputs.js';
import { compareFunctions, compareProcesses, type Workload, xylem } from '../measure.js';

const require = createRequire(import.meta.url);
// Its exports map does not lead to its types.
const { parse: txml, simplify }: Record<string, (input: unknown) => unknown> = require('txml');

/** The same job as `xylem convert`: attributes kept, values left as text, indented output. */
const PEER = `
  const [, library, path] = process.argv;
  const fs = require('node:fs');
  const parser = new (require(library).XMLParser)({ ignoreAttributes: false, parseTagValue: false });
  fs.writeFileSync(1, JSON.stringify(parser.parse(fs.readFileSync(path, 'utf8')), null, 2));`;

function noise(megabytes: number): string {
  return generated(`noise-${megabytes}.bin`, (path) => {
    const cipher = createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16));
    for (let i = 0; i < megabytes; i++) appendFileSync(path, cipher.update(Buffer.alloc(1e6)));
  });
}

async function compareSpeed(size: number, runs: number | undefined): Promise<void> {
  const path = orders(size);
  const library = require.resolve('fast-xml-parser');
  const commands = {
    xylem: xylem('convert', path, '--to', 'json'),
    'fast-xml-parser': [process.execPath, '-e', PEER, library, path],
  };
  compareProcesses(`${size} MB of orders to JSON`, commands, runs);

  const text = readFileSync(path, 'utf8');
  const schema = await compileXsd(file(ordersSchema));
  const options = { ignoreAttributes: false, parseTagValue: false };
  const readers = {
    xylem: () => toObject(text),
    'txml, nodes': () => txml(text),
    'txml, simplified to objects': () => simplify(txml(text)),
    'fast-xml-parser': () => new XMLParser(options).parse(text),
    'xylem, validated and typed': () => toObject(text, { schema }),
  };
  await compareFunctions(`${size} MB of orders to objects`, readers, runs);

  const [ours, theirs] = [readers.xylem(), readers['fast-xml-parser']()];
  const writers = { xylem: () => fromObject(ours), 'fast-xml-parser': () => new XMLBuilder(options).build(theirs) };
  await compareFunctions('Those objects to XML', writers, runs);
}

function measureStreams(size: number): void {
  const data = noise(size);
  const parcel = generated(`noise-${size}.xml`, (path) => {
    const [program, ...args] = xylem('embed', data, '-o', path);
    execFileSync(program, args);
  });
  const commands = {
    'orders to JSON Lines': xylem('convert', orders(size), '--to', 'jsonl', '--records', 'orders/order'),
    'embed a payload': xylem('embed', data),
    'extract it': xylem('extract', parcel, '-o', '-'),
  };
  compareProcesses(`Streaming ${size} MB`, commands, 1);
}

/** Streaming takes a hundred times the size: 1 GB by default. */
export const run: Workload = async ({ size = 10, runs }) => {
  await compareSpeed(size, runs);
  measureStreams(100 * size);
};
