import { spawnSync } from 'node:child_process';
import { chmodSync, closeSync, lstatSync, openSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { file } from '@xylem/base';
import { createAtomicFile, writeFileAtomic } from '@xylem/io/node';
import { expect, it } from 'vitest';
import { root, scratch } from '../../../tools/testing/index.js';

const cwd = join(root, 'packages/io');
const script = (body) => ['--input-type=module', '-e', `import * as io from '@xylem/io/node'; ${body}`];

it('writes text, bytes and iterables, to a path or a URL', async () => {
  const folder = scratch();
  const path = join(folder, 'é x.xml');
  for (const data of ['aé', Buffer.from('aé'), ['a', Buffer.from('é')], Readable.from(['a', '', 'é'])]) {
    await writeFileAtomic(path, 'old');
    await writeFileAtomic(file(path), data);
    expect(readFileSync(path, 'utf8')).toBe('aé');
  }
  expect(readdirSync(folder)).toEqual(['é x.xml']);
});

it('makes an empty file of no chunks, or says why it cannot', async () => {
  const folder = scratch({ old: 'old' });
  await writeFileAtomic(join(folder, 'old'), []);
  expect(readFileSync(join(folder, 'old'), 'utf8')).toBe('');
  await expect(writeFileAtomic(join(folder, 'absent/new'), [])).rejects.toMatchObject({ code: 'write-failed' });
});

it('keeps the mode, and follows links even when they dangle', async () => {
  const folder = scratch({ real: 'old' });
  chmodSync(join(folder, 'real'), 0o640);
  symlinkSync('real', join(folder, 'link'));
  symlinkSync('absent', join(folder, 'dangling'));
  await writeFileAtomic(join(folder, 'link'), 'new');
  await writeFileAtomic(join(folder, 'dangling'), 'made');
  expect(lstatSync(join(folder, 'link')).isSymbolicLink()).toBe(true);
  expect(statSync(join(folder, 'real')).mode & 0o777).toBe(0o640);
  expect(['real', 'absent'].map((name) => readFileSync(join(folder, name), 'utf8'))).toEqual(['new', 'made']);
});

it('leaves the target alone until commit', async () => {
  const path = join(scratch({ a: 'old' }), 'a');
  const output = createAtomicFile(path);
  await pipeline(Readable.from(['n', 'ew']), output);
  expect(readFileSync(path, 'utf8')).toBe('old');
  await output.commit();
  await output.abort();
  expect(readFileSync(path, 'utf8')).toBe('new');
});

it('leaves nothing behind when the data fails, or on abort', async () => {
  const folder = scratch({ a: 'old' });
  function* failing() {
    yield 'x'.repeat(1e6);
    throw new RangeError('mine');
  }
  await expect(writeFileAtomic(join(folder, 'a'), failing())).rejects.toThrow(RangeError);
  const output = createAtomicFile(join(folder, 'b'));
  output.write('x');
  await output.abort();
  await expect(output.commit()).rejects.toThrow('it was aborted');
  expect(readdirSync(folder)).toEqual(['a']);
  expect(readFileSync(join(folder, 'a'), 'utf8')).toBe('old');
});

it('leaves nothing behind when the process exits', () => {
  const folder = scratch();
  const body = `io.createAtomicFile(process.argv[1]).write('x', () => process.exit(3))`;
  expect(spawnSync(process.execPath, [...script(body), join(folder, 'a')], { cwd }).status).toBe(3);
  expect(readdirSync(folder)).toEqual([]);
});

it('says why a file cannot be written', async () => {
  const folder = scratch({ 'sub/a': '' });
  symlinkSync('loop', join(folder, 'loop'));
  const reasons = { 'no/a': 'folder does not exist', sub: 'is a folder', loop: 'circle', 'sub/a/b': 'not a folder' };
  for (const [name, reason] of Object.entries(reasons)) {
    for (const data of ['x', ['x'.repeat(1e6), 'y']]) {
      await expect(writeFileAtomic(join(folder, name), data)).rejects.toMatchObject({
        name: 'XmlError',
        code: 'write-failed',
        message: expect.stringContaining(reason),
      });
    }
  }
});

it.skipIf(process.platform === 'win32')('keeps the old file when the disk refuses the new one', () => {
  const folder = scratch({ a: 'old' });
  const body = `await io.writeFileAtomic(process.argv[1], 'x'.repeat(1e6)).catch((e) => console.log(e.message))`;
  const args = ['-c', 'ulimit -f 8; exec "$@"', 'sh', process.execPath, ...script(body), join(folder, 'a')];
  expect(spawnSync('sh', args, { cwd, encoding: 'utf8' }).stdout).toContain('larger than the system allows');
  expect(readdirSync(folder)).toEqual(['a']);
  expect(readFileSync(join(folder, 'a'), 'utf8')).toBe('old');
});

it.skipIf(process.platform === 'win32')('writes through /dev/stdout, to a pipe or an appended file', () => {
  const args = script(`await io.writeFileAtomic('/dev/stdout', 'new')`);
  expect(spawnSync(process.execPath, args, { cwd, encoding: 'utf8' }).stdout).toBe('new');
  const log = join(scratch({ log: 'old ' }), 'log');
  const descriptor = openSync(log, 'a');
  spawnSync(process.execPath, args, { cwd, stdio: ['ignore', descriptor, 'inherit'] });
  closeSync(descriptor);
  expect(readFileSync(log, 'utf8')).toBe('old new');
});
