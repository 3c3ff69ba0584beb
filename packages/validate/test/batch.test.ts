import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expandInputs } from '@xylem/validate/inputs';
import { shard, validateFiles } from '@xylem/validate/node';
import { describe, expect, it, onTestFinished } from 'vitest';
import { scratch } from '../../../tools/testing/index.js';

async function batch(cwd, patterns, options = {}, settingsOf = () => undefined) {
  const files = (await expandInputs(patterns, { cwd })).map((file) => ({ ...file, settings: settingsOf(file) }));
  const results = [];
  for await (const result of validateFiles(files, { cwd, catalogs: [], ...options })) results.push(result);
  return results;
}

describe('inputs', () => {
  const tree = {
    'd/b.xml': '',
    'd/A.XML': '',
    'd/s/c.xml.gz': '',
    'd/n.txt': '',
    'd/.git/x.xml': '',
    'd/node_modules/y.xml': '',
    'e [1].xml': '',
  };
  const names = async (patterns) =>
    (await expandInputs(patterns, { cwd: scratch(tree) })).map(({ name, subpath }) => `${name} ${subpath}`);

  it('are expanded in order, each once', async () => {
    expect(await names(['e [1].xml', 'd', 'd/b.xml'])).toEqual([
      'e [1].xml e [1].xml',
      'd/A.XML A.XML',
      'd/b.xml b.xml',
      'd/s/c.xml.gz s/c.xml.gz',
    ]);
    expect(await names(['d/**/*.{xml,gz}', '!**/b.xml', 'gone.xml', '-'])).toEqual([
      'd/s/c.xml.gz s/c.xml.gz',
      'gone.xml gone.xml',
      '<stdin> stdin.xml',
    ]);
  });

  it('must match something', async () => {
    await expect(names(['d', '*.svg'])).rejects.toThrow('No file matches "*.svg"');
    await expect(expandInputs(['.'], { cwd: scratch({ 'a.txt': '' }) })).rejects.toThrow('holds no .xml file');
  });

  it('are shared among shards without loss', () => {
    expect([1, 2, 3].map((index) => shard([...'abcde'], index, 3).join(''))).toEqual(['ad', 'be', 'c']);
    expect(() => shard([], 0, 3)).toThrow('no shard 0/3');
  });
});

describe('a batch', () => {
  const dtd = '<!ELEMENT r (a*)><!ELEMENT a EMPTY>';

  it('goes on after a file that cannot be read, and takes a schema for each file', async () => {
    const cwd = scratch({
      'r.dtd': dtd,
      'b.dtd': '<!ELEMENT b EMPTY>',
      '1.xml.gz': gzipSync('<r/>'),
      '3.xml': '<b/>',
      '4.xml': '<b/>',
    });
    const settingsOf = ({ name }) => (name === '3.xml' ? { schemas: ['b.dtd'] } : undefined);
    expect(await batch(cwd, ['1.xml.gz', '2.xml', '3.xml', '4.xml'], { schemas: ['r.dtd'] }, settingsOf)).toMatchObject(
      [
        { file: '1.xml.gz', valid: true },
        { file: '2.xml', valid: false, failed: true },
        { file: '3.xml', valid: true },
        { file: '4.xml', valid: false, diagnostics: [{ file: '4.xml' }] },
      ],
    );
    await expect(batch(cwd, ['3.xml'], { schemas: ['gone.dtd'] })).rejects.toThrow('gone.dtd');
  });

  it('lets documents read only the working folder, their own and what is allowed, links resolved', async () => {
    const doctype = (location) => `<!DOCTYPE r SYSTEM "${location}"><r/>`;
    const root = scratch({
      'away/r.dtd': dtd,
      'away/own.xml': doctype('r.dtd'),
      'away/back.xml': doctype('../work/r.dtd'),
      'work/r.dtd': dtd,
      'work/out.xml': doctype('../away/r.dtd'),
      'work/link.xml': doctype('link.dtd'),
    });
    symlinkSync(join(root, 'away/r.dtd'), join(root, 'work/link.dtd'));
    const verdicts = async (options) =>
      (await batch(join(root, 'work'), ['../away', '.'], options)).map((r) => r.diagnostics[0]?.code);
    expect(await verdicts()).toEqual([undefined, undefined, 'read-not-allowed', 'read-not-allowed']);
    expect(await verdicts({ allowRead: ['../away'] })).toEqual([undefined, undefined, undefined, undefined]);
  });

  it('gives the same results in the same order on workers, which a small batch does without', async () => {
    const content = (i) => `<r>${'<a/>'.repeat(i % 5 === 0 ? 100 : 60_000)}${i % 3 === 0 ? '<z/>' : ''}</r>`;
    const cwd = scratch({
      'r.dtd': dtd,
      ...Object.fromEntries(Array.from({ length: 120 }, (_, i) => [`${100 + i}.xml`, content(i)])),
    });
    let workers = 0;
    const count = () => workers++;
    process.on('worker', count);
    onTestFinished(() => void process.off('worker', count));
    await batch(cwd, ['100.xml', '105.xml', '110.xml'], { schemas: ['r.dtd'], jobs: 4 });
    const alone = await batch(cwd, ['.'], { schemas: ['r.dtd'], jobs: 1 });
    expect(workers).toBe(0);

    // The calling thread dawdles over its own first file, so that the worker must take part.
    const slow = (async function* () {
      await new Promise((resolve) => setTimeout(resolve, 1500));
      yield readFileSync(join(cwd, '100.xml'));
    })();
    const [first, ...rest] = await expandInputs(['.'], { cwd });
    const order = [];
    const options = { cwd, schemas: ['r.dtd'], jobs: 2, onProgress: (done) => order.push(done) };
    const together = [];
    for await (const result of validateFiles([{ ...first, source: slow }, ...rest], options)) together.push(result);
    expect(workers).toBe(1);
    expect(together).toEqual(alone);
    expect(order).toHaveLength(120);
    expect(alone.filter(({ valid }) => !valid)).toHaveLength(40);
  });

  it('stops when its signal aborts', async () => {
    const controller = new AbortController();
    const run = batch(scratch({ 'a.xml': '<r/>', 'b.xml': '<r/>' }), ['.'], {
      signal: controller.signal,
      onProgress: () => controller.abort(),
    });
    await expect(run).rejects.toMatchObject({ name: 'AbortError' });
  });
});
