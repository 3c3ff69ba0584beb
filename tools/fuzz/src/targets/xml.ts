import { XmlError } from '@xylem/base';
import { loadXml, parseXml, recoverXml, serializeXml } from '@xylem/dom';
import { Mutator } from '../mutate.js';
import { type LibxmlError, refusal, type Target, type Verdict, when } from '../target.js';

const SEEDS = [
  `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<!-- a - b --><?go far?><a b="1" c='&lt;&#x41;'>té&amp;<d/>]]</a>\n`,
  '<a xmlns="urn:a" xmlns:p="urn:p" xmlns:q="urn:q"><p:b p:c="1" q:c="2" c="3" xml:lang="en"><d xmlns=""/></p:b></a>',
  '<a>\r\n<![CDATA[<b>]]]]><![CDATA[>]]>&#10;&#x1F333;🌳<b c="\t\r\n&#9;"  d = "é" ></b ><?p?><!----></a>',
  `<!DOCTYPE a [<!ENTITY e "<b c='&f;'>x</b>"><!ENTITY f "&#38;#60;y"><!ATTLIST a d CDATA "&f;">]><a>&e;&f;</a>`,
  `<!DOCTYPE a [<!ENTITY % p "<!ENTITY e 'x'>"> %p; <!-- c --><?p d?><!ELEMENT a (#PCDATA|b)*>]><a b="&e;">&e;</a>`,
  '<日本 語="値" xmlns:é="urn:e"><é:ü>€</é:ü><a.b-c_d·/></日本>',
];
export const XML_WORDS = [
  ...'<!-- --> <![CDATA[ ]]> <? ?> </ /> &# &#x &#0; &#xD800; &#x110000; &#60; &#38; &#37; &e; %p; &quot;'.split(' '),
  ...'xml xmlns xmlns:xml XML __proto__ 0 99999999999 http://www.w3.org/XML/1998/namespace'.split(' '),
  ...['http://www.w3.org/2000/xmlns/', '\0', '\x01', '\x7f', '\x85', '\u2028', '\ufeff', '\ufffe', '\u0300', '×'],
];
const mutator = new Mutator(SEEDS, XML_WORDS);

interface Case {
  text: string;
  /** The size of the pieces in which it is also streamed. */
  chunk: number;
  /** Where a byte is overwritten, and with what, for a reading that only has to end cleanly. */
  damage: [at: number, byte: number];
}

/** The document written out, or the error with its position. */
async function reading(read: () => ReturnType<typeof parseXml> | ReturnType<typeof loadXml>): Promise<string> {
  try {
    return serializeXml(await read());
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const [{ code, line, column }] = error.diagnostics;
    return `${code} at ${line}:${column}`;
  }
}

async function* pieces(bytes: Uint8Array, size: number): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

async function judge({ text, chunk, damage: [at, byte] }: Case): Promise<Verdict> {
  const bytes = Buffer.from(text);
  const whole = await reading(() => parseXml(bytes));
  const streamed = await reading(() => loadXml(pieces(bytes, chunk)));
  // A piece is decoded before it is parsed, so of two faults, which is met first may depend on the pieces.
  const isRace = [whole, streamed].every((each) => / at \d+:\d+$/.test(each)) && /bad-encoding/.test(whole + streamed);
  if (whole !== streamed && !isRace) throw new Error(`Whole: ${whole}; streamed: ${streamed}`);
  await reading(() => recoverXml(bytes).document);
  for (const damaged of [Buffer.from(text), Buffer.from(`\ufeff${text}`, 'utf16le')]) {
    damaged[at % damaged.length] = byte;
    await reading(() => loadXml(pieces(damaged, chunk * 8)));
  }
  try {
    parseXml(bytes);
  } catch (error) {
    return refusal('malformed', error);
  }
  if (serializeXml(parseXml(whole)) !== whole) throw new Error(`Reads back otherwise: ${whole}`);
  return { outcome: 'well-formed' };
}

export const XML_DISAGREEMENTS = [
  when({ ours: /^limit/ }, 'XML sets no limits, and each parser has its own.'),
  when(
    { theirs: /is not a valid URI/ },
    'Namespaces in XML, section 8: a processor need not check that namespace names are URIs.',
  ),
  when({ ours: /Expected a space/, input: /<!DOCTYPE\S/ }, 'XML production 28 needs white space after "<!DOCTYPE".'),
  when(
    { ours: /nsc-qname/, input: /<!DOCTYPE\s+[^\s[>]*:/ },
    'Namespaces in XML, production 16: the name in a DOCTYPE is a QName.',
  ),
  when({ ours: /xml-declaration/, input: /version="1\."/ }, 'XML production 26 needs a digit after "1.".'),
  when(
    { ours: /text-outside-root/, input: /<!DOCTYPE[^[>]*>\[/ },
    'XML production 28 has the internal subset before the ">". libxml2 also takes one after it.',
  ),
];

export const xml: Target<Case> = {
  count: 2000,
  generate: (random) => ({
    text: mutator.mutate(random.pick(SEEDS), random),
    chunk: 1 + random.below(16),
    damage: [random.below(1000), random.below(256)],
  }),
  xylem: judge,
  libxml2({ text }, libxml) {
    try {
      // Without the options dtdload, dtdvalid and noent, libxml2 reads nothing that a document names.
      const problem = libxml.parseXml(text, { nonet: true }).errors.find(({ level }) => level > 1);
      return problem ? { outcome: 'malformed', message: problem.message } : { outcome: 'well-formed' };
    } catch (error) {
      return { outcome: 'malformed', message: (error as LibxmlError).message };
    }
  },
  accepted: XML_DISAGREEMENTS,
};
