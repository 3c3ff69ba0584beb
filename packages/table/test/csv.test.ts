import { Readable } from 'node:stream';
import { csvToXml, openTable, toCsv } from '@xylem/table';
import { describe, expect, it } from 'vitest';
import { bytesOf, csvOf, ORDERS, ORDERS_BACK, ORDERS_CSV, problemOf, SCHEMA, xmlOf } from './helpers.js';

describe('writing', () => {
  it('keeps formulas as text, and numbers as numbers', async () => {
    const values = ['=1+1', '+a', '-1.5', '-x', '@SUM(A1)', ' =1', "'=1", "'a"];
    const xml = `<rows>${values.map((value) => `<row><v>${value}</v></row>`).join('')}</rows>`;
    const csv = await csvOf(xml);
    expect(csv.trim().split('\n').slice(1)).toEqual(["'=1+1", "'+a", '-1.5', "'-x", "'@SUM(A1)", "' =1", "''=1", "'a"]);
    expect(await xmlOf(csv)).toBe(xml);
  });

  it('writes for a continental Excel, and reads that back', async () => {
    const table = await openTable(ORDERS, { schema: SCHEMA });
    const csv = await bytesOf(toCsv(table, { delimiter: ';', decimal: ',', bom: true }));
    expect(String(csv)).toMatch(/^\ufefforders.year;.*\n2024;A;2024-01-31;007;2;"1234,50";/);
    expect(await xmlOf(csv, { schema: SCHEMA })).toBe(ORDERS_BACK);
  });
});

describe('reading back', () => {
  it('restores the document through its mapping, or from the schema alone', async () => {
    const mapping = JSON.parse(JSON.stringify((await openTable(ORDERS)).mapping));
    expect(await xmlOf(ORDERS_CSV, { mapping })).toBe(ORDERS_BACK);
    expect(await xmlOf(ORDERS_CSV, { schema: SCHEMA })).toBe(ORDERS_BACK);
    expect(await csvOf(ORDERS, { mapping })).toBe(ORDERS_CSV);
    expect((await problemOf(xmlOf(ORDERS_CSV, { mapping: { ...mapping, version: 2 } }))).message).toContain('version');
  });

  it('makes elements of plain headers, and follows those that are paths', async () => {
    expect(await xmlOf('First Name,@id,a.b,p,p.u\nAnn,1,2,3,m')).toBe(
      '<rows><row id="1"><First_x0020_Name>Ann</First_x0020_Name><a><b>2</b></a><p u="m">3</p></row></rows>',
    );
    expect(await xmlOf('../@id,g.t,v\n1,a,x\n1,a,y\n2,b,z', { records: '/r/g/i' })).toBe(
      '<r><g id="1"><t>a</t><i><v>x</v></i><i><v>y</v></i></g><g id="2"><t>b</t><i><v>z</v></i></g></r>',
    );
  });

  it("fits a hand-made sheet to the schema's names and order", async () => {
    expect(await xmlOf('Price,Qty,SKU,Paid,Date,ID\n1.5,2,x,,2024-01-31,A', { schema: SCHEMA, records: 'line' })).toBe(
      '<orders xmlns="urn:o"><order id="A"><date>2024-01-31</date><line sku="x"><qty>2</qty><price>1.5</price></line>' +
        '<paid xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"/></order></orders>',
    );
  });

  it('names the line of the table that is invalid', async () => {
    const csv = ORDERS_CSV.replace('007', '"two\nlines"').replace('0.10', '0.101').replace(',C,', ',A,');
    const error = await xmlOf(csv, { schema: SCHEMA, baseUrl: 'a.csv' }).catch((reason) => reason);
    expect(error.kind).toBe('invalid');
    expect(error.diagnostics.map(({ file, line }) => `${file}:${line}`)).toEqual(['a.csv:4', 'a.csv:6']);
  });

  it.for([
    ['a misspelt column', ORDERS_CSV.replace('qty', 'qtty'), 'unknown-column', 1],
    ['an unquoted delimiter', ORDERS_CSV.replace('0.10', '0,10'), 'extra-value', 3],
    ['an open quote', `${ORDERS_CSV}2024,"D`, 'bad-csv', 6],
    ['two roots', ORDERS_CSV.replace('2024,B', '2025,B'), 'several-roots', 4],
    ['a control character', ORDERS_CSV.replace('007', '\x01'), undefined, 2],
    ['no header', ORDERS_CSV.replace(/.*\n/, ''), 'no-header', 1],
    ['nothing', '\n\n', 'no-header', 1],
    ['windows-1252', Buffer.from(ORDERS_CSV, 'latin1'), 'bad-encoding', 5],
  ] as const)('explains %s', async ([, csv, code, line]) => {
    expect(await problemOf(xmlOf(csv, { schema: SCHEMA }))).toMatchObject({ line, ...(code && { code }) });
  });
});

describe('CSV as people save it', () => {
  const semicolons = ORDERS_CSV.replaceAll(',', ';');
  const utf16 = Buffer.from(`\ufeff${ORDERS_CSV.replaceAll(',', '\t')}`, 'utf16le');

  it.for([
    ['semicolons and decimal commas', semicolons.replace(/(\d)\.(\d)/g, '$1,$2')],
    ['thousands', semicolons.replace('1234.50', '1.234,50')],
    ["Excel's sep line", `sep=|\r\n${ORDERS_CSV.replaceAll(',', '|')}`],
    ['a BOM and CRLF', Buffer.from(`\ufeff${ORDERS_CSV.replaceAll('\n', '\r\n')}`)],
    ['month names', ORDERS_CSV.replace('2024-02-01', '1-Feb-2024').replace('2024-02-02', '"February 2, 2024"')],
    ['exponents and wide digits', ORDERS_CSV.replace(',2,', ',2.0E+00,').replace('0.10', '０．１０')],
    ['CR', ORDERS_CSV.replaceAll('\n', '\r')],
    ['UTF-16', utf16],
    ['UTF-16 BE without a BOM', Buffer.from(utf16.subarray(2)).swap16()],
    ['a title and empty rows', `Orders, all of them;;\n\n${semicolons.replaceAll('\n', '\n;;;\n\n')}`],
    ['empty columns', ORDERS_CSV.replace(/^(.+)$/gm, ',$1,,')],
    [
      'local dates and truth',
      ORDERS_CSV.replace('2024-02-01', '1.2.2024').replaceAll('2024-01-31', '1/31/2024').replaceAll('true', 'TRUE'),
    ],
  ])('reads %s', async ([, csv]) => {
    expect(await xmlOf(csv, { schema: SCHEMA })).toBe(ORDERS_BACK);
  });

  it.for([
    ['a column of remarks', ORDERS_CSV.replace('\n', ',Remarks\n').replaceAll('e\n', 'e,ok\n'), 'unknown-column:1'],
    ['a parent edited in one row', ORDERS_CSV.replace('2024-01-31', '2024-01-30'), 'parent-split:3'],
    ['a parent whose rows are apart', ORDERS_CSV + ORDERS_CSV.split('\n')[1], 'parent-split:6'],
  ])('warns of %s', async ([, csv, expected]) => {
    const warnings: string[] = [];
    const { mapping } = await openTable(ORDERS);
    await xmlOf(csv, { mapping, onDiagnostic: ({ code, line }) => warnings.push(`${code}:${line}`) });
    expect(warnings).toEqual([expected]);
  });

  it('warns of a row of totals', async () => {
    const codes: string[] = [];
    await xmlOf('a,b,c\nx,y,1\nTotal,,1', { onDiagnostic: ({ code }) => codes.push(code) });
    expect(codes).toEqual(['total-row']);
  });

  it('reads windows-1252 when told', async () => {
    expect(await xmlOf(Buffer.from('a\n\x80 \xe9', 'latin1'), { encoding: 'windows-1252' })).toContain('<a>€ é</a>');
  });

  it.for([
    ['1234.50', '"1,234"', { decimal: '.' }, '>1234<'],
    ['2024-02-01', '01/02/2024', { dateOrder: 'mdy' }, '>2024-01-02<'],
  ] as const)('does not guess when %s is %s', async ([clean, odd, option, expected]) => {
    const csv = ORDERS_CSV.replace(clean, odd);
    expect((await problemOf(xmlOf(csv, { schema: SCHEMA }))).message).toContain('is ambiguous');
    expect(await xmlOf(csv, { schema: SCHEMA, ...option })).toContain(expected);
  });

  it('notices digits that a spreadsheet has dropped', async () => {
    const csv = ORDERS_CSV.replace('12345678901234567890', '1.23457E+19');
    expect((await problemOf(xmlOf(csv, { schema: SCHEMA }))).message).toContain('shortened by a spreadsheet');
  });

  it.for(['utf8', 'utf16le'] as const)('gives the same for any chunks of %s', async (encoding) => {
    const csv = Buffer.from(`\ufeffa,b\r\n${'"x\r\n😀",\u0a0a\r\n'.repeat(6000)}`, encoding);
    const chunks = Array.from({ length: Math.ceil(csv.length / 1021) }, (_, i) =>
      csv.subarray(i * 1021, i * 1021 + 1021),
    );
    const xml = String(await bytesOf(csvToXml(Readable.from(chunks))));
    expect(
      xml.split('<a>x&#13;\n😀</a>\n    <b>\u0a0a</b>'.replace('&#13;', /&#\w+;/.exec(xml)?.[0] ?? '')),
    ).toHaveLength(6001);
  });
});
