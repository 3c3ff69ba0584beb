import { readFileSync } from 'node:fs';
import { type Diagnostic, type Position, XmlError } from '@xylem/base';
import { decodeText } from '@xylem/io';
import { type Document, isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit } from 'yaml';
import { failure, messageOf } from '../errors.js';
import type { Locator } from './check.js';

export function readYaml(file: string): { value: unknown; locate: Locator } {
  const text = readText(file);
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, merge: true, logLevel: 'error' });
  const at = (offset: number): Position => {
    const { line, col } = lineCounter.linePos(offset);
    return { file, line, column: [...text.slice(offset - col + 1, offset)].length + 1 };
  };
  const [error] = document.errors;
  if (error) {
    const position = at(error.pos[0]);
    const needsQuotes = /:\s+[{@*!]/.test(text.split('\n')[(position.line as number) - 1]);
    const hint = needsQuotes ? 'Put quotes around a value that starts with {, @, * or !.' : undefined;
    throw failure('bad-yaml', error.message, { ...position, hint });
  }
  visit(document, {
    Scalar(_, node) {
      if (node.tag && !node.tag.startsWith('tag:yaml.org')) {
        const hint = 'Put quotes around a glob that starts with !.';
        throw failure('bad-yaml', `The tag ${node.tag} is not known`, { ...at(node.range?.[0] ?? 0), hint });
      }
      // 007 and 1.10 are to reach a document as they were written.
      const isAltered = typeof node.value === 'number' && node.source !== String(node.value) && node.source !== '.inf';
      if (isAltered) node.value = node.source;
    },
    Alias(_, node, ancestors) {
      const target = node.resolve(document);
      if (target && !ancestors.includes(target)) return;
      const problem = target ? 'is inside what it names' : 'names nothing';
      const hint = 'Put quotes around a glob that starts with *.';
      throw failure('bad-yaml', `The alias *${node.source} ${problem}`, { ...at(node.range?.[0] ?? 0), hint });
    },
  });
  try {
    return { value: document.toJS() ?? {}, locate: (path, part) => at(offsetOf(document, path, part)) };
  } catch (cause) {
    throw failure('bad-yaml', messageOf(cause), { file });
  }
}

function readText(file: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    const message = code === 'ENOENT' ? 'The project file does not exist' : `Cannot read the project file (${code})`;
    throw new XmlError('unavailable', { code: code === 'ENOENT' ? 'file-not-found' : 'read-failed', message, file });
  }
  const encoding =
    bytes[0] === 0xff || bytes[1] === 0 ? 'UTF-16LE' : bytes[0] === 0xfe || bytes[0] === 0 ? 'UTF-16BE' : '';
  try {
    return decodeText(bytes, encoding || 'UTF-8')
      .replace(/^\ufeff/, '')
      .replace(/\r\n?/g, '\n');
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const named = error.diagnostics.map((d): Diagnostic => ({ ...d, file, hint: 'Save the project file as UTF-8.' }));
    throw new XmlError('failure', named);
  }
}

/** Stops at the deepest part of the path that is written. */
function offsetOf(document: Document, ...[path, part]: Parameters<Locator>): number {
  let node: unknown = document.contents;
  let key: unknown;
  for (const name of path) {
    const parent = isAlias(node) ? node.resolve(document) : node;
    const pair = isMap(parent) && parent.items.find((each) => isScalar(each.key) && String(each.key.value) === name);
    const child = pair ? (pair.value ?? pair.key) : isSeq(parent) ? parent.items[Number(name)] : undefined;
    if (!child) break;
    key = pair ? pair.key : undefined;
    node = child;
  }
  const found = (part === 'key' && key) || node;
  return (isNode(found) && found.range?.[0]) || 0;
}
