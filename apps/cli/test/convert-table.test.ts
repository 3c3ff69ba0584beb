import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { compact, ORDERS, ORDERS_BACK, ORDERS_CSV, SCHEMA } from '../../../packages/table/test/helpers.js';
import { scratch, xylem } from '../../../tools/testing/index.js';

const files = { 'a.xml': ORDERS, 'a.xsd': SCHEMA };

it('prints CSV, and says on standard error which records it chose', () => {
  const { status, stdout, stderr } = xylem(['convert', '-', '--to', 'csv'], { input: ORDERS });
  expect([status, stdout]).toEqual([0, ORDERS_CSV]);
  expect(stderr).toContain('Each /orders/order/line is a row');
});

it.for([
  ['a.xlsx', ['--schema', 'a.xsd'], ['--schema', 'a.xsd']],
  ['a.tsv', ['--save-mapping', 'm.json'], ['--mapping', 'm.json']],
] as const)('goes to %s and back', ([name, out, back]) => {
  const cwd = scratch(files);
  expect(xylem(['convert', 'a.xml', '-o', name, ...out], { cwd }).status).toBe(0);
  expect(compact(xylem(['convert', name, '--to', 'xml', ...back], { cwd }).stdout)).toBe(ORDERS_BACK);
});

it('joins the files of a folder', () => {
  const cwd = scratch({ 'in/1.xml': '<p id="1"><a>x</a><b>y</b></p>', 'in/2.xml': '<p id="2"><c>z</c></p>' });
  expect(xylem(['convert', 'in', '--to', 'csv'], { cwd }).stdout).toBe('id,a,b,c\n1,x,y,\n2,,,z\n');
});

it('takes columns in all three forms', () => {
  const columns = ['price[@currency="EUR"]', 'Order no.=../@id', 'p:decimal=price'].flatMap((c) => ['--column', c]);
  const flags = ['--to', 'csv', '--records', 'line', '--delimiter', 'tab', '--decimal', ',', ...columns];
  expect(xylem(['convert', '-', ...flags], { input: ORDERS }).stdout.split('\n', 2)).toEqual([
    '"price[@currency=""EUR""]"\tOrder no.\tp',
    '1234.50\tA\t"1234,50"',
  ]);
});

it('shows the invalid row of a table, and leaves the output as it was', () => {
  const cwd = scratch({ ...files, 'a.csv': ORDERS_CSV.replace(',1,0.10', ',0,0.10') });
  const { status, stderr } = xylem(['convert', 'a.csv', '--schema', 'a.xsd', '-o', 'a.xml'], { cwd });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^a.csv:3: error: .*\n.* 3 \| 2024,A/)]);
  expect(readFileSync(join(cwd, 'a.xml'), 'utf8')).toBe(ORDERS);
});

it('gzips a file that is named so', () => {
  const cwd = scratch({
    ...files,
    'xylem.yaml': 'version: 1\npipelines: { p: { input: a.xml, steps: [write: a.xml.gz] } }',
  });
  const unzipped = (name) => gunzipSync(readFileSync(join(cwd, name))).toString();
  xylem(['convert', 'a.xml', '-o', 'a.csv.gz'], { cwd });
  expect(unzipped('a.csv.gz')).toBe(ORDERS_CSV);
  xylem(['run'], { cwd });
  expect(unzipped('out/a.xml.gz')).toBe(ORDERS);
  xylem(['db', 'import', 'sqlite:a.db', 'a.xml', '--table', 't'], { cwd });
  xylem(['db', 'export', 'sqlite:a.db', '--xsd', 'beside', '-o', 'b.xml.gz'], { cwd });
  expect(unzipped('b.xml.gz')).toContain('xsi:noNamespaceSchemaLocation="b.xsd"');
});

it.for([
  [['-o', 'a.xls'], 'does not tell which format'],
  [['--save-mapping', 'm.json'], '--save-mapping does not apply to json'],
  [['--to', 'csv', '--array', 'line'], '--array does not apply to csv'],
] as const)('refuses %j', ([flags, message]) => {
  const { status, stderr } = xylem(['convert', 'a.xml', ...flags], { cwd: scratch(files) });
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

it('makes up no row for an empty document', () => {
  const { status, stdout, stderr } = xylem(['convert', '-', '--to', 'csv'], { input: '<orders>\n</orders>' });
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining('/orders is empty')]);
});
