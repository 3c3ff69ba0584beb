import { canonicalize, parseXml } from '@xylem/dom';
import { csvToXml, openTable, toCsv, toXlsx, xlsxToXml } from '@xylem/table';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bytesOf } from './helpers.js';

const PIECES = [...'aé😀07 ,;|\t\n\r"\'=-@<&', '_x000D_', '_x005F_', '1,5', 'sep=;'];
const text = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 5 })
  .map((pieces) => pieces.join('').replace(/[<&"\t\n\r]/g, (c) => `&#${c.charCodeAt(0)};`));
const maybe = (wrap) => fc.option(text.map(wrap), { nil: '' });
const record = fc
  .tuple(
    maybe((v) => ` a="${v}"`),
    maybe((v) => `<b>${v}</b>`),
    maybe((v) => `<x:c><d e="1">x${v}</d></x:c>`),
  )
  .map(([attribute, ...children]) => `<i k="1"${attribute}>${children.join('')}</i>`);
const groups = fc.array(
  fc.tuple(
    fc.array(record, { minLength: 2, maxLength: 3 }),
    maybe((v) => `<late>${v}</late>`),
  ),
  { minLength: 2, maxLength: 4 },
);
const documents = groups.map(
  (list) =>
    `<r xmlns="urn:r" xmlns:x="urn:x">${list.map(([records, late], n) => `<g n="${n}">${records.join('')}${late}</g>`).join('')}</r>`,
);

it.for([
  ['CSV', toCsv, csvToXml],
  ['XLSX', toXlsx, xlsxToXml],
] as const)('gets generated documents back from %s', async ([, write, read]) => {
  const property = fc.asyncProperty(documents, async (xml) => {
    const table = await openTable(xml);
    const back = await bytesOf(read(await bytesOf(write(table)), { mapping: table.mapping }));
    expect(canonicalize(parseXml(back, { ignoreWhitespace: true }))).toBe(
      canonicalize(parseXml(xml, { ignoreWhitespace: true })),
    );
  });
  await fc.assert(property, { seed: 9, numRuns: Number(process.env.XYLEM_RUNS ?? 100) });
});
