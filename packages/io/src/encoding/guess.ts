import { createDecoder } from './decoders.js';
import { findInvalidUtf8 } from './utf8.js';

/** Encodings to try, each with what running text in it is mostly made of. */
const CANDIDATES: readonly (readonly [string, RegExp])[] = [
  ['Shift_JIS', /[\u4e00-\u9fff]*[\u3041-\u30ff][\u3001-\u30ff\u4e00-\u9fff]+/g],
  ['EUC-JP', /[\u4e00-\u9fff]*[\u3041-\u30ff][\u3001-\u30ff\u4e00-\u9fff]+/g],
  ['windows-1251', /[А-ЯЁ]?[а-яё]{3,}/g],
  ['KOI8-R', /[А-ЯЁ]?[а-яё]{3,}/g],
  ['EUC-KR', /[\uac00-\ud7a3]{2,}/g],
  ['GBK', /[\u3001\u3002\uff0c\u4e00-\u9fff]{2,}/g],
  ['Big5', /[\u3001\u3002\uff0c\u4e00-\u9fff]{2,}/g],
];

/** The encoding that `sample` is most likely in. Only ever used in a hint: a guess never decodes a document. */
export function guessEncoding(sample: Uint8Array): string {
  let high = 0;
  let inRuns = 0;
  let zeros = 0;
  for (let i = 0; i < sample.length; i++) {
    if (sample[i] === 0) zeros++;
    if (sample[i] < 0x80) continue;
    high++;
    if (sample[i - 1] >= 0x80 || sample[i + 1] >= 0x80) inRuns++;
  }
  if (zeros > sample.length / 4) return 'UTF-16';
  const invalid = findInvalidUtf8(sample);
  // The sample may end in the middle of a character.
  if (invalid < 0 || (invalid > sample.length - 4 && high > 4)) return 'UTF-8';
  // In Latin scripts an accented letter mostly stands alone among ASCII ones.
  if (inRuns < high * 0.6) return 'windows-1252';
  let best = 'windows-1252';
  let bestScore = 0.5;
  for (const [name, typical] of CANDIDATES) {
    const decoder = createDecoder(name.toLowerCase());
    const text = decoder?.decode(sample, false) ?? '';
    if (decoder?.fault) continue;
    const score = (text.match(typical) ?? []).join('').length / (text.match(/[^\0-\x7f]/g)?.length ?? 1);
    if (score > bestScore + 0.1) [best, bestScore] = [name, score];
  }
  return best;
}

/** What to do about bytes that don't fit `encoding`. `sample` holds them, and some of their surroundings. */
export function encodingHint(sample: Uint8Array, encoding: string): string {
  const likely = guessEncoding(sample);
  if (encoding.toUpperCase().startsWith(likely.toUpperCase())) return 'The file may be cut off or damaged here.';
  return `The file is probably in ${likely}. Save it as ${encoding}, declare encoding="${likely}", or pass --encoding ${likely} (the option \`encoding\`).`;
}
