import { decodeText, decodeXml } from '@xylem/io';
import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { events, eventsAsync, failure, inChunks } from './events.js';

const declared = (encoding, text) => `<?xml version="1.0" encoding="${encoding}"?><a>${text}</a>`;

it.each([
  ['ISO-8859-1', 'é\u0080ÿ'],
  ['ISO-8859-2', 'Łódź'],
  ['ISO-8859-9', 'ğış\u0080'],
  ['ISO-8859-15', '€œ'],
  ['ISO-8859-16', 'șț'],
  ['windows-1251', 'Привет'],
  ['windows-1252', '€“é”'],
  ['KOI8-R', 'Привет'],
  ['Shift_JIS', 'ソ表こんにちは\u007f'],
  ['EUC-JP', 'こんにちは'],
  ['EUC-KR', '안녕똠'],
  ['GBK', '你好'],
  ['GB18030', '你好𝄞\ufffd'],
  ['Big5', '許功蓋'],
  ['UTF-16LE', 'é𝄞'],
  ['UTF-16BE', 'é𝄞'],
  ['UTF-32LE', 'é𝄞'],
])('reads %s, whole and byte by byte', async (encoding, text) => {
  const bytes = iconv.encode(declared(encoding, text), encoding);
  expect(events(bytes)).toBe(`<a>"${text}"</a>`);
  expect(await eventsAsync(inChunks(bytes, [1]))).toBe(`<a>"${text}"</a>`);
  expect(decodeXml(bytes)).toBe(declared(encoding, text));
});

it.each(['utf-8', 'utf-16le', 'utf-16be'])('follows the byte order mark of %s', (encoding) => {
  const bytes = iconv.encode('<a>é</a>', encoding, { addBOM: true });
  expect(events(bytes)).toBe('<a>"é"</a>');
  expect(decodeText(bytes, 'windows-1252')).toBe('<a>é</a>');
});

it('ignores the declared encoding of a string, and a mark left in it', () => {
  expect(events(`\ufeff${declared('UTF-16', 'é')}`)).toBe('<a>"é"</a>');
});

it('lets the option override the declaration', () => {
  expect(events(iconv.encode(declared('UTF-8', 'é'), 'latin1'), { encoding: 'latin1' })).toBe('<a>"é"</a>');
});

it.each([
  ['windows-1252', 'Müller und Söhne'],
  ['windows-1251', 'Добрый вечер, страна'],
  ['KOI8-R', 'Добрый вечер, страна'],
  ['Shift_JIS', '今日はいい天気ですね'],
  ['EUC-JP', '今日はいい天気ですね'],
  ['GBK', '今天的天气非常好，我们去公园散步'],
])('names %s as the likely encoding of bytes that are not UTF-8', (encoding, text) => {
  const error = failure(iconv.encode(`<a>\n${text}</a>`, encoding));
  expect(error).toMatchObject({
    code: 'bad-encoding',
    line: 2,
    hint: expect.stringContaining(`probably in ${encoding}`),
  });
});

it.each([
  ['US-ASCII', [0xc3, 0xa9]],
  ['windows-1252', [0x81]],
  ['ISO-8859-3', [0xa5]],
  ['Shift_JIS', [0x81, 0x20]],
  ['EUC-KR', [0xc9, 0x20]],
  ['UTF-8', [0xed, 0xa0, 0x80]],
  ['UTF-8', [0xc0, 0xaf]],
])('refuses bytes that do not fit %s, at their place', (encoding, bad) => {
  const [before, after] = declared(encoding, '\nxy|').split('|');
  const bytes = Buffer.concat([Buffer.from(before), Buffer.from(bad), Buffer.from(after)]);
  expect(failure(bytes)).toMatchObject({ code: 'bad-encoding', line: 2, column: 3 });
  expect(() => decodeXml(bytes)).toThrow(/^2:3: .* is not valid/);
});

it('explains a declaration that contradicts the bytes', () => {
  expect(failure(Buffer.from(declared('UTF-16', 'x'))).message).toContain('probably saved as UTF-8');
  expect(failure(iconv.encode(declared('UTF-8', 'x'), 'utf-16le', { addBOM: true })).hint).toContain(
    'encoding="UTF-16"',
  );
  expect(failure(Buffer.from(declared('UTF-7', 'x'))).code).toBe('unknown-encoding');
});
