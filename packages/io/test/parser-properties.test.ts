import { createRequire } from 'node:module';
import { XmlError } from '@xylem/base';
import { parse, parseAsync } from '@xylem/io';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { describeWith, needsLibxmljs2 } from '../../../tools/testing/index.js';
import { inChunks, recorder } from './events.js';

const joined = (...parts) => fc.array(fc.constantFrom(...parts), { maxLength: 6 }).map((list) => list.join(''));
const name = fc.constantFrom('a', 'ab', 'abcde', 'p:a', 'é', 'aé');
const value = joined('x', ' ', '\r\n', '\t', 'é', '𝄞', '>', "'", '&lt;', '&#xA;', '&t;');
const text = joined(
  'x',
  'longer text',
  ' ',
  '\n',
  '\r\n',
  '\r',
  'é',
  '\u0085',
  '𝄞',
  ']',
  ']]',
  '&amp;',
  '&#x1F600;',
  '&e;',
);
const { element } = fc.letrec((tie) => ({
  node: fc.oneof(
    { maxDepth: 3 },
    text,
    fc.constantFrom('<!-- - é -->', '<?p ? >?>', '<![CDATA[]] <é&]]]>'),
    tie('element'),
  ),
  element: fc
    .tuple(
      name,
      fc.uniqueArray(fc.tuple(name, value), { selector: ([n]) => n, maxLength: 3 }),
      fc.array(tie('node'), { maxLength: 4 }),
    )
    .map(([tag, attributes, children]) => {
      const written = attributes.map(([n, v], i) => (i === 1 ? `\n ${n} = "${v}"` : ` ${n}="${v}"`)).join('');
      return children.length === 0 ? `<${tag}${written}/>` : `<${tag}${written}>${children.join('')}</${tag}>`;
    }),
}));
const DTD = `<!DOCTYPE r [<!-- ] ' --><?p "?><!ENTITY t "]>"><!ENTITY e "<a>&t;</a>"><!ATTLIST ab d NMTOKEN ' x '>]>\n`;
const documents = (...prologs) =>
  fc
    .tuple(fc.constantFrom(...prologs), element)
    .map(([prolog, body]) => `${prolog}${DTD}<r xmlns:p="urn:p">${body}</r>\n`);
const damaged = (document) =>
  fc
    .tuple(
      document,
      fc.nat(),
      fc.nat(3),
      fc.constantFrom('', '', '<', '>', '&', '"', '/', '--', ']]>', '\u0001', ' ', '='),
    )
    .map(([xml, seed, removed, inserted]) => {
      const characters = [...xml];
      characters.splice(seed % characters.length, removed, inserted);
      return characters.join('');
    });

async function outcome(source, recover) {
  const { log, sink } = recorder(true);
  const note = ({ line, column, message }) => log.push(`${line}:${column} ${message}`);
  try {
    await parseAsync(source, sink, { recover, onDiagnostic: note });
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    note(error.diagnostics[0]);
  }
  return log;
}

const anyVersion = documents('', '\ufeff<?xml version="1.0"?>\r\n', '<?xml version="1.1"?>');
const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 4 });

it('gives the same events, positions and errors at any chunk boundaries', async () => {
  const forms = {
    text: (xml) => xml,
    utf8: (xml) => Buffer.from(xml),
    utf16: (xml) => Buffer.from(`\ufeff${xml.replace('\ufeff', '')}`, 'utf16le'),
  };
  const property = fc.asyncProperty(
    fc.oneof(anyVersion, damaged(anyVersion)),
    fc.constantFrom(...Object.values(forms)),
    sizes,
    async (xml, form, lengths) => {
      expect(await outcome(inChunks(form(xml), lengths), false)).toEqual(await outcome(form(xml), false));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 500) });
});

it('checks content that the sink ignores, and keeps the positions after it', async () => {
  const plain = joined(
    'x',
    ' ',
    '\n',
    '<b>t</b>',
    '<p:c>\n<p:d>u</p:d></p:c>',
    '<q:e></q:e>',
    '<b><b><b></b></b></b>',
    '&amp;',
  );
  const xml = fc
    .tuple(plain, plain)
    .map(([one, two]) => `<r xmlns:p="u"><skip>${one}</skip><skip>${two}</skip><end/></r>`);
  const ends = async (source, ignores) => {
    const { log, sink } = recorder(true);
    const ignoresContent = () => ignores && log.at(-1).endsWith('<skip>');
    await parseAsync(source, { ...sink, ignoresContent }).catch((error) => log.push(`<end> ${error.message}`));
    return log.filter((line) => /<(end|\/skip)>/.test(line));
  };
  const property = fc.asyncProperty(
    fc.oneof(xml, damaged(xml)),
    fc.integer({ min: 1, max: 200 }),
    async (text, size) => {
      expect(await ends(inChunks(text, [size]), true)).toEqual(await ends(text, false));
    },
  );
  await fc.assert(property, { seed: 4, numRuns: Number(process.env.RUNS ?? 500) });
});

it('cuts long text at the same places whatever the chunks', async () => {
  const xml = Buffer.from(
    `<a>${'xé&amp;]\r\n'.repeat(20_000)}<![CDATA[${']]𝄞'.repeat(40_000)}]]>${' '.repeat(65_536)}</a>`,
  );
  const whole = await outcome(xml, false);
  for (const size of [997, 4096, 65_535]) expect(await outcome(inChunks(xml, [size]), false)).toEqual(whole);
});

it('keeps start and end events balanced when recovering', async () => {
  const property = fc.asyncProperty(damaged(damaged(anyVersion)), sizes, async (xml, lengths) => {
    const open = [];
    let ended = false;
    const sink = {
      startElement: (tag) => open.push(tag.name),
      endElement: (name) => expect(open.pop()).toBe(name),
      text: (text) => expect(open.length > 0 && text.value.isWellFormed()).toBe(true),
      endDocument() {
        ended = true;
      },
    };
    await parseAsync(inChunks(Buffer.from(xml), lengths), sink, { recover: true });
    expect([open, ended]).toEqual([[], true]);
  });
  await fc.assert(property, { seed: 2, numRuns: Number(process.env.RUNS ?? 300) });
});

describeWith('against libxml2', [needsLibxmljs2()], () => {
  it('agrees on what is well-formed, and on the text', () => {
    const libxmljs = createRequire(import.meta.url)('libxmljs2');
    const theirs = (xml) => {
      try {
        const document = libxmljs.parseXml(xml, { noent: true, nonet: true });
        // libxml2 builds a tree despite namespace errors (its domain 3), and lists them.
        const broken = document.errors.some(
          ({ domain, level, message }) => domain === 3 && level > 1 && !/URI/.test(message),
        );
        return broken ? undefined : document.root().text();
      } catch {
        return undefined;
      }
    };
    const ours = (xml) => {
      const parts = [];
      try {
        parse(xml, { text: ({ value }) => parts.push(value) });
        return parts.join('');
      } catch (error) {
        if (!(error instanceof XmlError)) throw error;
        return undefined;
      }
    };
    const body = element.map((xml) => `<r xmlns:p="urn:p">${xml}</r>`);
    const property = fc.property(fc.oneof(body, damaged(body)), (xml) => {
      expect(ours(DTD + xml)).toBe(theirs(DTD + xml));
    });
    fc.assert(property, { seed: 3, numRuns: Number(process.env.RUNS ?? 500) });
  });
});
