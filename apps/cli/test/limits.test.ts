import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { scratch } from '../../../tools/testing/index.js';
import { COMMANDS, capped, eachCommand, PROJECT, startCapped } from './capped.js';

const cache = mkdtempSync(join(tmpdir(), 'xylem-'));
const env = { XYLEM_CACHE_DIR: cache };
afterAll(() => rmSync(cache, { recursive: true, force: true }));

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('');
const xsd = (components) =>
  `<schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:t="urn:t" targetNamespace="urn:t">${components}</schema>`;
const XI = 'xmlns:xi="http://www.w3.org/2001/XInclude"';

/** Runs a command, and gives its status with all that it printed and wrote. */
async function outcome(name, line, cwd) {
  const { status, output } = await capped(line, cwd, { env });
  const result = join(cwd, 'out', name, 'result');
  return { status, text: output + (existsSync(result) ? readFileSync(result, 'latin1') : '') };
}

async function expectOutcome(line, cwd, status, pattern, name = 'none') {
  const { text, ...ended } = await outcome(name, line, cwd);
  expect
    .soft({ ...ended, text: text.slice(0, 2000) }, `${line}`.slice(0, 80))
    .toEqual({ status, text: expect.stringMatching(pattern) });
  expect.soft(text).not.toMatch(/\n\s+at .*:\d+:\d+|internal error/i);
}

describe('every command refuses', () => {
  const laughs = times(12, (i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`);
  const cases = {
    'entities within entities': [/maxEntity/, () => `<!DOCTYPE r [<!ENTITY e0 "QUJD">${laughs}]><r><a>&e12;</a></r>`],
    'one large entity, used often in an attribute': [
      /maxEntity/,
      () => `<!DOCTYPE r [<!ENTITY e "${'x'.repeat(50_000)}">]><r><a b="${'&e;'.repeat(50_000)}"/></r>`,
    ],
    'a million levels': [/maxDepth/, () => `<r>${'<b>'.repeat(1e6)}${'</b>'.repeat(1e6)}</r>`],
    'a million attributes': [/maxAttributes/, () => `<r><a${times(1e6, (i) => ` b${i}=""`)}/></r>`],
    'a gzip bomb': [
      /maxInflated/,
      // Gzip members may follow one another: these unpack to 4 GB.
      () => Buffer.concat([gzipSync('<r><a>QUJD</a></r>'), ...Array(1024).fill(gzipSync(' '.repeat(2 ** 22)))]),
    ],
  };
  it.for(Object.keys(cases))('%s', async (title) => {
    const [limit, make] = cases[title];
    const cwd = scratch({ ...PROJECT, 'in.xml': make() });
    await eachCommand(async (name, line) => {
      // Without expanding entities, format has the right answer.
      if (name === 'format' && title.includes('entit')) return expectOutcome(line, cwd, 0, /<!DOCTYPE r/, name);
      await expectOutcome(line, cwd, 1, limit, name);
    });
  });

  it.for([
    ['name', '<r><', /maxNameLength/],
    ['comment', '<r><!--', /maxTokenSize/],
  ])('an endless %s', async ([, start, limit]) => {
    const piece = Buffer.alloc(2 ** 20, 'x');
    // A pipeline reads only files, so its token just outlasts the limit.
    const cwd = scratch({ ...PROJECT, 'in.xml': Buffer.concat([Buffer.from(start), ...Array(66).fill(piece)]) });
    const check = async (name, line) => {
      const { child, ended } = startCapped(line.replace('in.xml', '-'), cwd, { env });
      const feed = () => child.stdin.write(piece, (error) => error || feed());
      child.stdin.write(start, feed);
      const { status, output } = await ended;
      const report = name === 'validate' ? readFileSync(join(cwd, 'out/validate/result'), 'utf8') : '';
      expect.soft([status, output + report], name).toEqual([1, expect.stringMatching(limit)]);
    };
    await eachCommand(check);
    await check('format --check', 'format --check in.xml');
  });
});

it('makes a very wide table a few rows at a time', async () => {
  const cwd = scratch({ 'in.xml': `<r><a>${times(1000, (i) => `<b${i}>1</b${i}>`)}</a>${'<a/>'.repeat(6000)}</r>` });
  const ended = await capped('convert in.xml --records r/a -o a.csv', cwd, { nodeFlags: ['--max-old-space-size=48'] });
  expect(ended.status, ended.output).toBe(0);
  expect(readFileSync(join(cwd, 'a.csv'), 'utf8').split('\n')).toHaveLength(6003);
});

it("does not repeat the root's namespaces on each record of a split", async () => {
  const cwd = scratch({
    'in.xml': `<r xmlns="urn:r" xmlns:p="urn:p"><a p:b="1"/><a xmlns:p="urn:q" p:b="2"/></r>`,
    'xylem.yaml': PROJECT['xylem.yaml'].replace('xinclude', '{split: {records: a, size: 2}}'),
  });
  await expectOutcome(COMMANDS.run, cwd, 0, '<a p:b="1"/>\n<a xmlns:p="urn:q" p:b="2"/>', 'run');
});

describe('cycles', () => {
  it('of XIncludes are refused', async () => {
    const cwd = scratch({
      ...PROJECT,
      'in.xml': `<r ${XI}><xi:include href="b.xml"/></r>`,
      'b.xml': `<b ${XI}><xi:include href="in.xml"/></b>`,
    });
    await expectOutcome('query --xinclude . in.xml', cwd, 1, /includes itself|loop|cycl/i);
    await expectOutcome(COMMANDS.run, cwd, 1, /includes itself|loop|cycl/i);
  });

  it('of external entities are refused', async () => {
    const cwd = scratch({ 'in.xml': '<!DOCTYPE r SYSTEM "a.dtd"><r/>', 'a.dtd': '<!ENTITY % a SYSTEM "a.dtd">%a;' });
    await expectOutcome('validate in.xml', cwd, 1, /itself|recurs/i);
  });

  it('of XSD includes are legal, and of stylesheets and Schematron are refused', async () => {
    const cwd = scratch({
      'in.xml': '<r xmlns="urn:t">1</r>',
      'a.xsd': xsd('<include schemaLocation="b.xsd"/><element name="r" type="t:b"/>'),
      'b.xsd': xsd('<include schemaLocation="a.xsd"/><simpleType name="b"><restriction base="int"/></simpleType>'),
      'a.xsl':
        '<stylesheet version="3.0" xmlns="http://www.w3.org/1999/XSL/Transform"><include href="a.xsl"/></stylesheet>',
      'a.sch': '<schema xmlns="http://purl.oclc.org/dsdl/schematron"><include href="b.sch"/></schema>',
      'b.sch': '<pattern xmlns="http://purl.oclc.org/dsdl/schematron"><include href="b.sch"/></pattern>',
    });
    await expectOutcome('validate in.xml -s a.xsd', cwd, 0, /valid/);
    await expectOutcome('transform a.xsl in.xml', cwd, 2, /itself/);
    await expectOutcome('validate in.xml -s a.sch', cwd, 2, /itself/);
  });

  it('of catalogs end, and what lies beyond them is found', async () => {
    const catalog = (entries) => `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entries}</catalog>`;
    const cwd = scratch({
      ...PROJECT,
      'in.xml': '<!DOCTYPE r SYSTEM "urn:t:dtd"><r><a>&e;</a></r>',
      'r.dtd': '<!ELEMENT r (a)><!ELEMENT a ANY><!ENTITY e "QUJD">',
      'a.xml': catalog('<nextCatalog catalog="b.xml"/><nextCatalog catalog="c.xml"/>'),
      'b.xml': catalog('<nextCatalog catalog="a.xml"/><nextCatalog catalog="b.xml"/>'),
      'c.xml': catalog('<system systemId="urn:t:dtd" uri="r.dtd"/>'),
    });
    await eachCommand((name, line) => expectOutcome(`${line} --catalog a.xml`, cwd, 0, /./, name));
  });
});

describe('schemas and expressions', () => {
  it('counts to a huge maxOccurs without unrolling it', async () => {
    const particle =
      '<sequence maxOccurs="999999999999"><element name="a" minOccurs="2" maxOccurs="2000000000"/></sequence>';
    const cwd = scratch({
      'a.xsd': xsd(`<element name="r"><complexType>${particle}</complexType></element>`),
      'good.xml': `<t:r xmlns:t="urn:t">${'<a/>'.repeat(10_000)}</t:r>`,
      'bad.xml': '<t:r xmlns:t="urn:t"><a/></t:r>',
    });
    await expectOutcome('validate good.xml -s a.xsd', cwd, 0, /valid/);
    await expectOutcome('validate bad.xml -s a.xsd', cwd, 1, /cvc-complex-type/);
    await expectOutcome('convert good.xml --schema a.xsd', cwd, 0, /"a"/);
  });

  it('refuses a chain of definitions that would use up the stack', async () => {
    const type = (i) =>
      `<simpleType name="t${i}"><restriction base="t:t${i + 1}"><pattern value="\\p{Lu}|.*"/></restriction></simpleType>`;
    const chain = `${times(20_000, type)}<simpleType name="t20000"><restriction base="date"/></simpleType>`;
    const cwd = scratch({ 'a.xsd': xsd(chain), 'in.xml': '<r/>' });
    await expectOutcome('validate in.xml -s a.xsd', cwd, 2, /schema-too-complex/);
  });

  it.for([
    [
      'elements',
      `<rule context="/"><assert test="1">${'<emph>'.repeat(5000)}${'</emph>'.repeat(5000)}</assert></rule>`,
    ],
    [
      'abstract rules',
      `${times(5000, (i) => `<rule abstract="true" id="r${i}"><extends rule="r${i + 1}"/></rule>`)}<rule context="/"><extends rule="r0"/></rule>`,
    ],
  ])('refuses Schematron with too many nested %s', async ([, rules]) => {
    const schema = `<schema xmlns="http://purl.oclc.org/dsdl/schematron"><pattern>${rules}</pattern></schema>`;
    await expectOutcome(
      'validate in.xml -s a.sch',
      scratch({ 'in.xml': '<r/>', 'a.sch': schema }),
      2,
      /more than 200 levels/,
    );
  });

  it.for([
    ['parentheses', `${'('.repeat(30_000)}1${')'.repeat(30_000)}`],
    ['predicates', `${'a['.repeat(30_000)}1${']'.repeat(30_000)}`],
    ['operators', `1${'+1'.repeat(30_000)}`],
    ['calls', 'let $f := function($f, $n) { matches("a", "\\p{Lu}" || $n) or $f($f, $n + 1) } return $f($f, 1)'],
  ])('refuses XPath with too many nested %s', async ([, expression]) => {
    const cwd = scratch({
      'in.xml': '<r xmlns="urn:t"><a/></r>',
      'a.sch': `<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt3"><pattern><rule context="/"><assert test='${expression}'/></rule></pattern></schema>`,
    });
    for (const line of [['query', expression, 'in.xml'], 'validate in.xml -s a.sch']) {
      const { status, output } = await capped(line, cwd);
      expect
        .soft([status, output.slice(0, 2000)])
        .toEqual([expect.toBeOneOf([1, 2]), expect.stringMatching(/too deeply|levels/)]);
    }
  });
});

describe('a reference out of bounds', () => {
  // Base64, so that it suits every command; extract would decode it to "secret".
  const SECRET = 'c2VjcmV0';
  const outside = {
    'secret.txt': SECRET,
    'secret.xsd': `<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="r"/></schema>`,
  };

  /** A working folder, and the start of a reference to the files outside it. */
  async function setUp(way) {
    const folder = scratch({
      ...outside,
      ...Object.fromEntries(Object.entries(PROJECT).map(([name, text]) => [`work/${name}`, text])),
    });
    const cwd = join(folder, 'work');
    symlinkSync(folder, join(cwd, 'link'));
    const requests = [];
    const server = createServer((request, response) => {
      requests.push(request.url);
      response.end(outside[request.url.slice(1)]);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    const base = {
      path: '../',
      URL: `${pathToFileURL(folder)}/`,
      link: 'link/',
      server: `http://127.0.0.1:${server.address().port}/`,
    }[way];
    return { cwd, base, requests, flag: way === 'server' ? '--allow-net' : '--allow-read ..' };
  }

  it.for(['path', 'link', 'server'])('is not followed by any command for an entity, by %s', async (way) => {
    const { cwd, base, requests, flag } = await setUp(way);
    writeFileSync(join(cwd, 'in.xml'), `<!DOCTYPE r [<!ENTITY e SYSTEM "${base}secret.txt">]><r><a>&e;</a></r>`);
    await eachCommand(async (name, line) => {
      const { status, text } = await outcome(name, line, cwd);
      expect.soft(text, name).not.toMatch(/c2VjcmV0|secret(?!\.txt)/);
      // Format keeps references as they are.
      expect
        .soft([status, text], name)
        .toEqual(
          name === 'format' ? [0, expect.stringContaining('&e;')] : [2, expect.stringContaining(flag.split(' ')[0])],
        );
    });
    expect(requests).toEqual([]);
    // With leave it is read, so the refusals were for want of that alone.
    await expectOutcome(`query string(/) in.xml ${flag}`, cwd, 0, SECRET);
  });

  it.for(['path', 'URL', 'link', 'server'])('is not followed for an XInclude or a schema hint, by %s', async (way) => {
    const { cwd, base, requests, flag } = await setUp(way);
    const xsi = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
    writeFileSync(join(cwd, 'in.xml'), `<r ${XI}><xi:include href="${base}secret.txt" parse="text"/></r>`);
    writeFileSync(join(cwd, 'hint.xml'), `<r ${xsi} xsi:noNamespaceSchemaLocation="${base}secret.xsd"/>`);
    writeFileSync(join(cwd, 'relay.xml'), `<r ${xsi} xsi:noNamespaceSchemaLocation="relay.xsd"/>`);
    writeFileSync(
      join(cwd, 'relay.xsd'),
      `<schema xmlns="http://www.w3.org/2001/XMLSchema"><include schemaLocation="${base}secret.xsd"/></schema>`,
    );
    const lines = ['query --xinclude string(/) in.xml', COMMANDS.run, 'validate hint.xml', 'validate relay.xml'];
    await Promise.all(lines.map((line) => expectOutcome(line, cwd, 2, flag.split(' ')[0])));
    expect(requests).toEqual([]);
    await expectOutcome(`validate hint.xml relay.xml ${flag}`, cwd, 0, /valid/);
  });
});
