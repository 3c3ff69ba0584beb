// The commands that read documents, each on `in.xml` with a folder of its own for results, under caps on time and memory.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { bin } from '../../../tools/testing/index.js';

/** Each leaves `out/NAME/result`. They suit a document such as `<r><a>QUJD</a></r>`. */
export const COMMANDS = {
  validate: 'validate in.xml --format json -o out/validate/result',
  format: 'format in.xml --indent 0 -o out/format/result',
  query: 'query string(/) in.xml -o out/query/result',
  convert: 'convert in.xml --to json --indent 0 -o out/convert/result',
  infer: 'infer in.xml -o out/infer/result',
  transform: 'transform text.xsl in.xml -o out/transform/result',
  extract: 'extract in.xml --path r/a -o out/extract/result',
  db: 'db import sqlite:out/db/result in.xml --table t --records r/a --column value=.',
  run: 'run --force',
};

export const PROJECT = {
  // SQLite makes no folders.
  'out/db/keep': '',
  'text.xsl': `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
    <xsl:template match="/"><text><xsl:value-of select="."/></text></xsl:template></xsl:stylesheet>`,
  'xylem.yaml':
    'version: 1\npipelines:\n  p:\n    input: in.xml\n    outDir: out/run\n    steps: [xinclude, {write: result}]\n',
};

/** Processor seconds rather than the clock's, so that a busy machine fails no test; 1.5 GB in all, 512 MB of it heap; 256 MB a file. */
const CAPS = 'ulimit -c 0; ulimit -t 20; ulimit -d 1500000; ulimit -f 500000';

/** Starts a command. `wrapper` is a program that runs the rest of its arguments. */
export function startCapped(line, cwd, { wrapper = [], nodeFlags = [], env = {}, uid = undefined } = {}) {
  const args = typeof line === 'string' ? line.split(' ') : line;
  const node = [process.execPath, '--max-old-space-size=512', ...nodeFlags, bin, ...args];
  const child = spawn('sh', ['-c', `${CAPS}; exec "$@"`, 'sh', ...wrapper, ...node], {
    cwd,
    uid,
    // For a command that waits for ever, and so uses no processor time.
    timeout: 240_000,
    killSignal: 'SIGKILL',
    env: { ...process.env, NO_COLOR: '1', XML_CATALOG_FILES: '', ...env },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (data) => {
      output += data;
    });
  }
  // A command that refuses its input stops reading it.
  child.stdin.on('error', () => {});
  return { child, ended: once(child, 'close').then(([code, signal]) => ({ status: code ?? signal, output })) };
}

export const capped = (line, cwd, options = {}) => startCapped(line, cwd, options).ended;

/** Calls `check` for all the commands at once. */
export async function eachCommand(check) {
  const results = await Promise.allSettled(Object.entries(COMMANDS).map(([name, line]) => check(name, line)));
  for (const result of results) if (result.status === 'rejected') throw result.reason;
}
