import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratch, xylem } from '../../../tools/testing/index.js';

const files = {
  'a.xml':
    '<shop xmlns="urn:shop" xmlns:p="urn:p">\n<item id="1">Tea &amp; <![CDATA[milk]]></item>\n<item id="2"><p:size>9</p:size></item></shop>',
  'b.xml': '<shop>\n\n<item id="10"/></shop>',
};

const query = (args, more = {}, input = undefined) =>
  xylem(['query', ...args], { cwd: scratch({ ...files, ...more }), input });

it.each([
  [['//item[2]/p:size'], '<p:size xmlns="urn:shop" xmlns:p="urn:p">9</p:size>\n'],
  [['//item[1]/(@id, text())'], 'id="1"\nTea &amp; milk\n'],
  [['//item', '--values'], 'Tea & milk\n9\n'],
  [['count(//s:item), [1, "<"]', '--ns', 's=urn:shop'], '2\n[1,"<"]\n'],
  [['//size/string()', '--ns', '=urn:p'], '9\n'],
  [['//item[@id = $n][number(@id) = $n]/@id', '--var', 'n=2'], 'id="2"\n'],
  [['string(//item/@id)', '--xpath-version', '1.0'], '1\n'],
  [['doc("b.xml")//@id/string()'], '10\n'],
  [['//none'], ''],
])('prints %j', (args, stdout) => {
  expect(query([...args, 'a.xml'])).toMatchObject({ status: 0, stdout, stderr: '' });
});

it('gives the file and line, with the default namespace of each file', () => {
  expect(query(['-n', '--values', '//item/@id, count(/*)', '.']).stdout).toBe(
    'a.xml:2: 1\na.xml:3: 2\na.xml: 1\nb.xml:3: 10\nb.xml: 1\n',
  );
  expect(JSON.parse(query(['-n', '--json', '//item', 'b.xml']).stdout)).toEqual([
    { file: 'b.xml', line: 3, column: 1, path: '/shop/item', value: '<item id="10"/>' },
  ]);
});

it('finds names as they are written under a prefixed root', () => {
  expect(query(['count(/s:a/b)', '-'], {}, '<s:a xmlns:s="urn:s"><b/></s:a>').stdout).toBe('1\n');
  expect(query(['count(/a/b)', '-'], {}, '<s:a xmlns:s="urn:s"><s:b/></s:a>').stdout).toBe('1\n');
});

it('prints JSON without losing digits', () => {
  const expression = 'map { "id": //@id, "none": (), "big": 12345678901234567890.5 }, 1e0 div 0, true(), "true", 1e30';
  expect(query(['--json', expression, 'a.xml']).stdout).toBe(
    '[\n  {"id":["1","2"],"none":null,"big":12345678901234567890.5},\n  "INF",\n  true,\n  "true",\n  1.0E30\n]\n',
  );
  expect(query(['--json', '//none', 'a.xml']).stdout).toBe('[]\n');
});

it('says when only a namespace is in the way', () => {
  const { status, stdout, stderr } = query(['//size', 'a.xml']);
  expect([status, stdout]).toEqual([0, '']);
  expect(stderr).toMatch(/^a\.xml:3:14: warning: .*"urn:p".*p:size/s);
});

it('says so for a count too', () => {
  expect(query(['count(//size)', 'a.xml'])).toMatchObject({
    stdout: '0\n',
    stderr: expect.stringContaining('"urn:p"'),
  });
  expect(query(['count(//none)', 'a.xml'])).toMatchObject({ stdout: '0\n', stderr: '' });
  expect(query(['xs:date("2020-01-01") => trace("day")', 'a.xml']).stderr).toBe("day: '2020-01-01'\n");
});

it('notices a file in the place of the expression', () => {
  expect(query(['a.xml', '//item'])).toMatchObject({ status: 2, stderr: expect.stringContaining('comes first') });
});

it('points into the expression for its errors', () => {
  expect(query(['//item[', 'missing.xml'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^xylem: error: .*\/\/item\[\n +\^/s),
  });
  expect(query(['xs:integer(//item[1])', 'a.xml'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^a\.xml: error: .*FORG0001/s),
  });
  expect(query(['count#1', 'a.xml'])).toMatchObject({ status: 2, stderr: expect.stringContaining('a function') });
});

it('goes on after a malformed file, but then writes no file', () => {
  const cwd = scratch({ ...files, '0.xml': '<a>', 'out.txt': 'old' });
  const run = xylem(['query', '--json', '//@id', '.'], { cwd });
  expect([run.status, JSON.parse(run.stdout), run.stderr.split(':')[0]]).toEqual([1, ['1', '2', '10'], '0.xml']);
  const written = (input) => [
    xylem(['query', '-o', 'out.txt', '//@id', input], { cwd }).status,
    readFileSync(join(cwd, 'out.txt'), 'utf8'),
  ];
  expect([written('.'), written('b.xml')]).toEqual([
    [1, 'old'],
    [0, 'id="10"\n'],
  ]);
});

it('reads includes and HTML on request', () => {
  const more = {
    'c.xml': '<c xmlns:xi="http://www.w3.org/2001/XInclude"><xi:include href="b.xml"/></c>',
    'd.html': '<p><A HREF=x>',
  };
  expect(query(['-n', '--xinclude', '//@id', 'c.xml'], more).stdout).toBe('b.xml:3: id="10"\n');
  expect(query(['--html', '--values', '//a/@href', '.'], more).stdout).toBe('x\n');
});
