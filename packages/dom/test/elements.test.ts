import { spawnSync } from 'node:child_process';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { elements, loadXml, parseXml } from '@xylem/dom';
import fc from 'fast-check';
import { expect, it } from 'vitest';

async function ids(source, path, options) {
  const found = [];
  for await (const element of elements(source, path, options)) found.push(element.getAttribute('id'));
  return found.join(' ');
}

const xml = `<r xmlns="urn:a" xmlns:p="urn:p" id="0"><o id="1"><o id="2"/></o><g id="3"><o id="4">é</o></g><p:o id="5"/></r>`;

it.each([
  ['r/o', '1 5'],
  ['o', '1 4 5'],
  ['/o', ''],
  ['/r', '0'],
  ['/r/*', '1 3 5'],
  ['r//o', '1 4 5'],
  ['//o/o', '2'],
  ['p:o', '5'],
  ['p:*', '5'],
  ['*:o', '1 4 5'],
  ['Q{urn:a}o', '1 4'],
  ['Q{}o', ''],
  ['g/o | /r/p:o', '4 5'],
])('matches %s', async (path, expected) => {
  expect(await ids(xml, path)).toBe(expected);
});

it("prefers the caller's namespaces", async () => {
  expect(await ids(xml, 'r/o', { namespaces: { '': 'urn:a' } })).toBe('1');
  expect(await ids(xml, 'p:o', { namespaces: { p: 'urn:a' } })).toBe('1 4');
  expect(await ids(xml, '/*/*', { namespaces: { '': 'urn:a' } })).toBe('1 3 5');
});

it.each(['', 'a/', 'a[1]', 'a/@b', 'a b', 'a|', '../a', undefined])('refuses the path %j', async (path) => {
  await expect(ids(xml, path)).rejects.toMatchObject({ code: 'bad-path' });
});

it('warns when nothing matches', async () => {
  const codes = [];
  await ids(xml, 'r/x', { onDiagnostic: ({ code }) => codes.push(code) });
  expect(codes).toEqual(['no-match']);
});

it('yields documents that stand on their own', async () => {
  const source = '<r xmlns="urn:a" xmlns:p="urn:p" xml:base="sub/">\n<o t="p:T"><!--c-->x</o></r>';
  const { value } = await elements(source, 'o', { baseUrl: 'https://example.org/r.xml' }).next();
  expect(value.outerXml).toBe('<o xmlns="urn:a" xmlns:p="urn:p" t="p:T"><!--c-->x</o>');
  expect([value.line, value.baseURI, value.path]).toEqual([2, 'https://example.org/sub/', '/o']);
});

it('reads trees and gzip, in any pieces', async () => {
  expect([await ids(parseXml(xml), 'o'), await ids(gzipSync(xml), 'o')]).toEqual(['1 4 5', '1 4 5']);
  const bytes = Buffer.from(xml);
  const check = async (cuts) => {
    const ends = [...cuts.sort((a, b) => a - b), bytes.length];
    const stream = () => Readable.from(ends.map((end, i) => bytes.subarray(ends[i - 1] ?? 0, end)));
    expect(await ids(stream(), 'o')).toBe('1 4 5');
    expect((await loadXml(stream())).outerXml).toBe(xml);
  };
  await fc.assert(fc.asyncProperty(fc.array(fc.nat(bytes.length)), check), { seed: 4, numRuns: 30 });
});

it('yields what came before an error', async () => {
  const iterator = elements('<r><o/><o></r>', 'o');
  expect((await iterator.next()).value.tagName).toBe('o');
  await expect(iterator.next()).rejects.toMatchObject({ kind: 'malformed' });
});

function endless() {
  const state = { pieces: 0, isClosed: false };
  async function* pieces() {
    try {
      yield '<r>';
      for (; ; state.pieces++) yield '<o>text</o>'.repeat(1000);
    } finally {
      state.isClosed = true;
    }
  }
  return [pieces(), state];
}

it('waits for the caller, and closes the source when the caller leaves', async () => {
  const [source, state] = endless();
  for await (const _ of elements(source, 'o')) {
    await new Promise((resolve) => setTimeout(resolve, 20));
    break;
  }
  expect(state.pieces).toBeLessThan(20);
  await expect.poll(() => state.isClosed).toBe(true);
});

it('stops at a signal', async () => {
  const [source, state] = endless();
  const controller = new AbortController();
  let count = 0;
  const read = async () => {
    for await (const _ of elements(source, 'o', { signal: controller.signal })) if (++count === 3) controller.abort();
  };
  await expect(read()).rejects.toMatchObject({ name: 'AbortError' });
  expect(count).toBe(3);
  await expect.poll(() => state.isClosed).toBe(true);
});

it('reads more than fits in memory, though the caller keeps a value of each piece', { timeout: 60_000 }, () => {
  const script = `
    import { elements } from '@xylem/dom';
    async function* source() {
      yield '<r>';
      for (let i = 0; i < 1000; i++) yield '<o id="a-long-identifier-' + i + '">' + 'x'.repeat(60000) + '</o>';
      yield '</r>';
    }
    const ids = [];
    for await (const o of elements(source(), 'o')) ids.push(o.getAttribute('id'));
    console.log(ids.length);`;
  const args = ['--max-old-space-size=24', '--input-type=module', '-e', script];
  expect(spawnSync(process.execPath, args, { cwd: import.meta.dirname, encoding: 'utf8' }).stdout).toBe('1000\n');
});
