import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { scratch, xylem } from '../../../tools/testing/index.js';

it('unpacks what embed packed', () => {
  const packed = gzipSync('x');
  const cwd = scratch({ 'in/sub/é a.gz': packed, 'b.txt': '' });
  expect(xylem(['embed', 'in', 'b.txt', '-o', 'p.xml'], { cwd }).status).toBe(0);
  expect(xylem(['extract', 'p.xml', '--out-dir', 'out'], { cwd }).stdout).toBe('out/sub/é a.gz\nout/b.txt\n');
  expect(readFileSync(join(cwd, 'out/sub/é a.gz'))).toEqual(packed);
  expect(xylem(['extract', 'p.xml', '--out-dir', 'out'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--overwrite'),
  });
  expect(xylem(['extract', 'p.xml', '-o', 'one'], { cwd }).status).toBe(2);
  expect(xylem(['embed', 'b.txt', '-o', 'b.txt'], { cwd }).status).toBe(2);
});

it('works in a pipe', () => {
  const { stdout } = xylem(['embed', '-', '--codec', 'hex'], { input: 'hello' });
  expect(xylem(['extract', '-', '-o', '-'], { input: stdout }).stdout).toBe('hello');
});

it('reports corrupt data at its place, and a path without a match', () => {
  const cwd = scratch({ 'a.xml': '<i>\n<d>aGV*</d></i>' });
  const run = xylem(['extract', 'a.xml', '--path', 'd', '--out-dir', 'out'], { cwd });
  expect(run).toMatchObject({ status: 1, stderr: expect.stringContaining('a.xml:2:7') });
  expect(existsSync(join(cwd, 'out'))).toBe(false);
  expect(xylem(['extract', 'a.xml'], { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining('--path') });
});
