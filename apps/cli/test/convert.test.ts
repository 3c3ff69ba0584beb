import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratch, xylem } from '../../../tools/testing/index.js';

const XML = '<r><o n="007"><l>1.50</l></o></r>';
const XSD = `<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="r"><complexType><sequence>
  <element name="o" maxOccurs="unbounded"><complexType><sequence><element name="l" type="decimal"/></sequence>
  <attribute name="n" type="int"/></complexType></element></sequence></complexType></element></schema>`;

it('converts to JSON and back, by the extensions', () => {
  const cwd = scratch({ 'é a.xml': XML });
  expect(xylem(['convert', 'é a.xml', '-o', 'out/a.json'], { cwd }).status).toBe(0);
  expect(JSON.parse(readFileSync(join(cwd, 'out/a.json'), 'utf8'))).toEqual({ r: { o: { '@n': '007', l: '1.50' } } });
  expect(xylem(['convert', 'out/a.json', '--indent', '0'], { cwd }).stdout).toBe(
    `<?xml version="1.0" encoding="UTF-8"?>${XML}\n`,
  );
});

it('takes presets, arrays and options', () => {
  const flags = ['--preset', 'cake', '--array', 'o/l', '--option', 'preserveRoot=false', '--indent', '0'];
  expect(xylem(['convert', '-', ...flags], { input: XML }).stdout).toBe('{"o":{"@n":"007","l":["1.50"]}}\n');
  expect(xylem(['convert', '-', '--option', 'preserveRot=1'], { input: XML })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('preserveRoot'),
  });
});

it('streams typed records both ways', () => {
  const cwd = scratch({ 'a.xml': XML, 'a.xsd': XSD });
  const flags = ['--schema', 'a.xsd', '--records', 'r/o', '--indent', '0'];
  const { stdout } = xylem(['convert', 'a.xml', '--to', 'jsonl', ...flags], { cwd });
  expect(stdout).toBe('{"@n":7,"l":1.5}\n');
  expect(xylem(['convert', '-', '--from', 'jsonl', ...flags], { cwd, input: stdout }).stdout).toContain(
    '<r><o n="7"><l>1.5</l></o></r>',
  );
});

it('reports bad input at its place, and leaves no file', () => {
  const cwd = scratch({ 'a.json': '{\n  "r": 1,\n}', 'b.json': '{"r":{"o":[{"l":"x"}]}}', 'a.xsd': XSD });
  expect(xylem(['convert', 'a.json', '-o', 'a.xml'], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('a.json:3:1'),
  });
  expect(xylem(['convert', 'b.json', '--schema', 'a.xsd'], { cwd })).toMatchObject({ status: 1, stdout: '' });
  expect(xylem(['convert', 'a.json', '--to', 'jsonl'], { cwd }).status).toBe(2);
  expect(existsSync(join(cwd, 'a.xml'))).toBe(false);
});

it.each([
  ['convert a.xml --to json -o ./a.xml'],
  ['convert a.xml --to json --schema a.xsd -o a.xsd'],
  ['query //l a.xml -o a.xml'],
  ['types a.xsd -o a.xsd'],
  ['infer a.xml -o a.xml'],
])('does not write a result over its input: %s', (command) => {
  const cwd = scratch({ 'a.xml': XML, 'a.xsd': XSD });
  expect(xylem(command.split(' '), { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is an input'),
  });
  expect(['a.xml', 'a.xsd'].map((name) => readFileSync(join(cwd, name), 'utf8'))).toEqual([XML, XSD]);
});
