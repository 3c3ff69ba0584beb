import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { XmlWriter } from '@xylem/io';
import { extractFiles, filePayload } from '@xylem/serialize/node';
import { embedPayloads, extractPayloads, writePayload } from '@xylem/serialize/payloads';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { scratch } from '../../../tools/testing/index.js';
import { all, failure, joined, pieces, seeded } from './helpers.js';

const hello = new TextEncoder().encode('hello');
const pack = (...names) => joined(embedPayloads(names.map((name) => ({ name, data: hello }))));

async function unpack(source, options) {
  const found = [];
  for await (const payload of extractPayloads(source, options))
    found.push([payload.name, payload.mediaType, await payload.bytes()]);
  return found;
}

it('has a fixed, versioned form', async () => {
  expect(await pack('a.txt')).toBe(`<?xml version="1.0" encoding="UTF-8"?>
<payloads xmlns="urn:xylem:payloads:1">
  <payload name="a.txt" mediaType="text/plain">
    <data codec="base64">aGVsbG8=</data>
    <size>5</size>
    <sha256>${createHash('sha256').update(hello).digest('hex')}</sha256>
  </payload>
</payloads>
`);
});

it("hashes the same without Node's crypto", async () => {
  const expected = await pack('a');
  const spy = vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  onTestFinished(() => spy.mockRestore());
  expect(await pack('a')).toBe(expected);
});

it('round-trips any bytes in any pieces', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.uint8Array({ maxLength: 300 }),
      fc.constantFrom('base64', 'hex'),
      fc.integer({ min: 1, max: 70 }),
      async (bytes, codec, size) => {
        const xml = await joined(
          embedPayloads([{ name: 'é <&>', mediaType: 'a/b', data: pieces(bytes, size) }], { codec }),
        );
        expect(await unpack(pieces(xml, size))).toEqual([['é <&>', 'a/b', bytes]]);
      },
    ),
    { ...seeded, numRuns: 60 },
  );
});

it('takes blobs and files as they are, into a document of any kind', async () => {
  const packed = new Uint8Array(gzipSync('x'));
  const large = Buffer.alloc(300_000, 'abcdefg');
  const writer = new XmlWriter().writeStartElement('mail');
  await writePayload(writer, filePayload(join(scratch({ 'a.gz': packed }), 'a.gz')));
  await writePayload(writer, { name: 'b', data: new Blob([large]) });
  const [first, second] = await unpack(writer.toString());
  expect(first).toEqual(['a.gz', 'application/gzip', packed]);
  expect(large.equals(second[2])).toBe(true);
  expect(await failure(() => all(embedPayloads([filePayload(join(scratch(), 'absent'))])))).toMatchObject({
    code: 'read-failed',
  });
});

it("finds other people's payloads by path", async () => {
  const xml =
    '<i xmlns:c="u"><c:Doc mimeCode="application/pdf" filename="a.pdf">\n aGVs\n bG8=</c:Doc><c:Doc mimeCode="image/png"/></i>';
  expect(await unpack(xml, { path: 'Doc' })).toEqual([
    ['a.pdf', 'application/pdf', hello],
    ['payload-2.png', 'image/png', new Uint8Array()],
  ]);
  expect(await unpack('<d ref="x">68656C6c6f</d>', { path: 'd', codec: 'hex', nameAttribute: 'ref' })).toEqual([
    ['x', undefined, hello],
  ]);
  expect(await failure(() => unpack(xml, { path: 'i' }))).toMatchObject({ code: 'bad-payload' });
});

it.each([
  ['aGVsbG8=', 'aGVs\n b*8=', { code: 'bad-base64', line: 5, column: 3 }],
  ['aGVsbG8=', 'aGVsb', { code: 'bad-base64', line: 4 }],
  ['aGVsbG8=', 'aGVsbHA=', { code: 'bad-checksum', line: 3 }],
  [/<sha256>.*/, '', { code: 'bad-payload' }],
  [':1"', ':2"', { code: 'bad-format' }],
])('finds damage, read or not: %s as %j', async (from, to, expected) => {
  const xml = (await pack('a')).replace(from, to);
  expect(await failure(() => unpack(xml))).toMatchObject(expected);
  expect(await failure(() => all(extractPayloads(xml)))).toMatchObject(expected);
});

it('does not give the wrong bytes to a reader that comes late', async () => {
  const [first] = await all(extractPayloads(await pack('a', 'b')));
  expect(await failure(() => first.bytes())).toMatchObject({ code: 'payload-gone' });
});

describe('files', () => {
  const listing = (folder) => readdirSync(folder, { recursive: true }).sort();

  it('keeps every name inside the folder, and every payload', async () => {
    const folder = scratch();
    const names = [
      'docs/a.txt',
      '../up.txt',
      join(folder, 'absolute'),
      'C:\\x\\win.txt',
      '..',
      'docs/A.txt',
      'docs',
      'up.txt/z',
      'nul',
    ];
    const files = await extractFiles(await pack(...names), join(folder, 'out'));
    expect(listing(join(folder, 'out'))).toEqual([
      '_nul',
      'absolute',
      'docs',
      'docs-2',
      'docs/A-2.txt',
      'docs/a.txt',
      'payload',
      'up.txt',
      'win.txt',
      'z',
    ]);
    expect(readdirSync(folder)).toEqual(['out']);
    expect(files.map(({ name, path, size }) => [name, readFileSync(path, 'utf8'), size])).toEqual(
      names.map((name) => [name, 'hello', 5]),
    );
  });

  it('follows no link, and replaces a file only when asked', async () => {
    const folder = scratch({ 'out/old': 'old', 'other/kept': 'kept' });
    const out = join(folder, 'out');
    symlinkSync(join(folder, 'other'), join(out, 'link'));
    symlinkSync(join(folder, 'other/kept'), join(out, 'file'));
    expect(await failure(async () => extractFiles(await pack('link/x'), out, { overwrite: true }))).toMatchObject({
      code: 'file-exists',
    });
    expect(await failure(async () => extractFiles(await pack('old'), out))).toMatchObject({ code: 'file-exists' });
    await extractFiles(await pack('old', 'file'), out, { overwrite: true });
    expect(['out/old', 'other/kept'].map((path) => readFileSync(join(folder, path), 'utf8'))).toEqual([
      'hello',
      'kept',
    ]);
  });

  it('writes nothing of a damaged document', async () => {
    const folder = scratch();
    await failure(async () => extractFiles((await pack('a', 'b')).replace('</payloads>', ''), join(folder, 'out')));
    expect(listing(folder)).toEqual([]);
  });
});
