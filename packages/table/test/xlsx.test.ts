import { openTable, toXlsx, xlsxToXml } from '@xylem/table';
import { readXlsx, writeXlsx } from 'hucre/xlsx';
import { expect, it } from 'vitest';
import { bytesOf, compact, ORDERS, ORDERS_BACK, problemOf, SCHEMA } from './helpers.js';

const workbookOf = async (xml, options?) => bytesOf(toXlsx(await openTable(xml, options)));
const cellsOf = async (bytes) => (await readXlsx(bytes)).sheets[0].rows;
const xmlOf = async (bytes, options?) => compact(await bytesOf(xlsxToXml(bytes, options)));

it('writes typed cells from a schema, but only where no digit is lost', async () => {
  const rows = await cellsOf(await workbookOf(ORDERS, { schema: SCHEMA }));
  expect(rows[1]).toEqual(['2024', 'A', new Date('2024-01-31'), '007', 2, 1234.5, 'EUR', null, true]);
  expect([rows[2][3], rows[4][4]]).toEqual(['=1+1', '12345678901234567890']);
});

it('writes text without a schema', async () => {
  expect((await cellsOf(await workbookOf(ORDERS)))[1].slice(2, 6)).toEqual(['2024-01-31', '007', '2', '1234.50']);
});

it('reads its own workbook back', async () => {
  expect(await xmlOf(await workbookOf(ORDERS, { schema: SCHEMA }), { schema: SCHEMA })).toBe(ORDERS_BACK);
});

it('reads a sheet as people keep it', async () => {
  const columns = [{}, { numFmt: 'hh:mm' }, { numFmt: 'dd.mm.yyyy hh:mm' }];
  const rows = [['Report'], [], ['sum', 'at', 'when'], [0.1 + 0.2, 0.5, new Date('2024-03-31T02:30:00Z')], []];
  const bytes = await writeXlsx({
    sheets: [
      { name: 'Notes', rows: [['x']] },
      { name: 'Data', rows, columns },
    ],
  });
  expect(await xmlOf(bytes, { sheet: 'Data' })).toBe(
    '<rows><row><sum>0.3</sum><at>12:00:00</at><when>2024-03-31T02:30:00</when></row></rows>',
  );
  const codes: string[] = [];
  await xmlOf(bytes, { onDiagnostic: ({ code }) => codes.push(code) });
  expect(codes).toEqual(['other-sheets']);
  expect((await problemOf(xmlOf(bytes, { sheet: 'Dates' }))).message).toContain('no sheet "Dates"');
});

it('refuses what a workbook cannot hold, or no longer holds', async () => {
  expect(await problemOf(workbookOf(`<r>\n<i>${'x'.repeat(40_000)}</i><i/></r>`))).toMatchObject({
    code: 'too-large-for-xlsx',
    line: 2,
  });
  const bytes = await writeXlsx({ sheets: [{ name: 'S', rows: [['card'], [4.11111111111111e15]] }] });
  expect((await problemOf(xmlOf(bytes))).message).toMatch(/^Row 2: .* keeps 15 digits/);
});

it('explains files that are no workbooks', async () => {
  const whole = await workbookOf(ORDERS);
  for (const bytes of [Buffer.from('a,b'), Buffer.from('d0cf11e0', 'hex'), whole.subarray(0, 900)]) {
    expect(await problemOf(xmlOf(bytes))).toMatchObject({ kind: 'malformed', code: 'bad-xlsx' });
  }
});
