import { Base64Decoder, Base64Encoder, HexDecoder, HexEncoder } from '@xylem/io';
import fc from 'fast-check';
import { expect, it } from 'vitest';

function decode(decoder, text, size = text.length) {
  const chunks = [];
  for (let i = 0; i < text.length; i += size) chunks.push(decoder.write(text.slice(i, i + size)));
  decoder.end();
  return Buffer.concat(chunks);
}

it('agrees with Buffer, however the data is cut', () => {
  const property = fc.property(fc.array(fc.uint8Array()), fc.integer({ min: 1, max: 20 }), (chunks, size) => {
    const bytes = Buffer.concat(chunks);
    const encode = (encoder) => chunks.map((chunk) => encoder.write(chunk)).join('') + encoder.end();
    const wrapped = encode(new Base64Encoder({ lineLength: 8 }));
    expect(encode(new Base64Encoder())).toBe(bytes.toString('base64'));
    expect(wrapped).toBe(bytes.toString('base64').replace(/.{8}(?!$)/g, '$&\n'));
    expect(encode(new HexEncoder())).toBe(bytes.toString('hex').toUpperCase());
    expect(decode(new Base64Decoder(), wrapped, size)).toEqual(bytes);
    expect(decode(new HexDecoder(), ` ${bytes.toString('hex')}\n`, size)).toEqual(bytes);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it.each([
  [Base64Decoder, 'QUJD*UJD', 'illegal character "*" at character 5'],
  [Base64Decoder, 'QUJDQéJDQUJD', 'illegal character U+00E9 at character 6'],
  [Base64Decoder, 'QQ==QUJD', 'goes on after its closing "=" at character 5'],
  [Base64Decoder, 'QQ=Q', 'goes on after'],
  [Base64Decoder, 'QQ===', 'misplaced "=" at character 5'],
  [Base64Decoder, 'Q===', 'misplaced "=" at character 2'],
  [Base64Decoder, 'QR==', 'bits left over'],
  [Base64Decoder, 'QUJ=', 'bits left over'],
  [Base64Decoder, 'QUI', 'cut short'],
  [Base64Decoder, 'QQ=', 'cut short'],
  [HexDecoder, '0a0G', 'illegal character "G" at character 4'],
  [HexDecoder, '0a0', 'odd number'],
])('rejects bad data: %# ', (Decoder, text, message) => {
  for (const size of [1, 3, 100]) expect(() => decode(new Decoder(), text, size)).toThrow(message);
});

it('is as strict with long pieces', () => {
  const bytes = Buffer.from(Array.from({ length: 3001 }, (_, i) => i * 7));
  const encoder = new Base64Encoder();
  const text = encoder.write(bytes.subarray(0, 1)) + encoder.write(bytes.subarray(1)) + encoder.end();
  expect(text).toBe(bytes.toString('base64'));
  for (const size of [257, 1002, 5000]) {
    expect(decode(new Base64Decoder(), ` ${text.slice(0, 501)} ${text.slice(501)}`, size)).toEqual(bytes);
    for (const bad of '-_=*Ł') {
      const broken = text.slice(0, 600) + bad + text.slice(601);
      expect(() => decode(new Base64Decoder(), broken, size)).toThrow('at character 601');
    }
  }
});

it('gives the line and column of a fault', () => {
  const at = { file: 'a.xml', line: 4, column: 10 };
  expect(() => new Base64Decoder().write('QUJD\n  QU!D', at)).toThrow('a.xml:5:5:');
  expect(() => new HexDecoder().write('00x', at)).toThrow('a.xml:4:12:');
});
