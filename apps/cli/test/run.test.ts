import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { tree } from '../../../packages/pipeline/test/helpers.js';
import { root, scratch, xylem } from '../../../tools/testing/index.js';
import { holdingStep, startXylem, until } from './processes.js';

const project = (steps) => `version: 1\npipelines:\n  p:\n    input: in\n    steps: ${JSON.stringify(steps)}\n`;

function examples() {
  const cwd = scratch();
  cpSync(join(root, 'examples'), cwd, {
    recursive: true,
    filter: (path) => !/[\\/]examples[\\/](out|\.xylem)$/.test(path),
  });
  return cwd;
}

describe('xylem run', () => {
  it('runs the invoice example, and then has nothing to do', () => {
    const cwd = examples();
    const first = xylem(['run'], { cwd });
    expect(first).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/3 files written[\s\S]*2 transform .* 3 documents/),
    });
    expect(readFileSync(join(cwd, 'out/invoices/INV-2026-001.html'), 'utf8')).toContain('Müller &amp; Söhne');
    const second = xylem(['run'], { cwd: join(cwd, 'invoices') });
    expect(second.stdout).toMatch(/^INV-2026-002.xml:4:3: warning: Step 1 \(validate\)[\s\S]*3 up to date/);
  });

  it('reports in the formats of validate, and exits 1 for a bad document', () => {
    const cwd = scratch({ 'xylem.yaml': project(['format', 'write']), 'in/a.xml': '<a>\n<b></a>', 'in/b.xml': '<b/>' });
    const json = xylem(['run', '--format', 'json'], { cwd });
    expect(json.status).toBe(1);
    expect(JSON.parse(json.stdout)).toMatchObject({
      files: [
        { file: 'in/a.xml', valid: false, diagnostics: [{ file: 'in/a.xml', line: 2, step: '1 format' }] },
        { file: 'in/b.xml', valid: true, status: 'done' },
      ],
      summary: { valid: 1, invalid: 1 },
    });
    expect(xylem(['run', '-f', 'github'], { cwd }).stdout).toMatch(/^::error file=in\/a.xml,line=2.*Step 1 \(format\)/);
    xylem(['run', '-f', 'junit', '-o', 'report.xml'], { cwd });
    expect(readFileSync(join(cwd, 'report.xml'), 'utf8')).toContain('failures="1"');
    expect(xylem(['run', '-o', 'in/b.xml'], { cwd }).status).toBe(2);
    expect(readFileSync(join(cwd, 'in/b.xml'), 'utf8')).toBe('<b/>');
  });

  it('exits 2 when the job cannot be done', () => {
    const cwd = scratch({
      'xylem.yaml': project([{ write: 'same.xml' }]),
      'bad.yaml': project(['formt']),
      'in/a.xml': '<a/>',
      'in/b.xml': '<b/>',
    });
    const failure = (...args) => {
      const { status, stderr } = xylem(['run', ...args], { cwd });
      return `${status} ${stderr}`;
    };
    expect(failure()).toMatch(/^2 .*out\/same.xml would be written from both in\/a.xml and in\/b.xml/);
    expect(failure('q')).toMatch(/^2 .*no pipeline named "q"/);
    expect(failure('-c', 'bad.yaml')).toMatch(/^2 bad.yaml:5:13: error: There is no step "formt".*\n +5 \|/);
  });

  it('lists what a dry run would write', () => {
    const cwd = scratch({ 'xylem.yaml': project(['write']), 'in/a.xml': '<a/>' });
    expect(xylem(['run', '--dry-run'], { cwd }).stdout).toContain('would write out/a.xml\n');
    expect(Object.keys(tree(cwd))).toEqual(['in/a.xml', 'xylem.yaml']);
  });

  it.each([
    ['SIGINT', '1'],
    ['SIGINT', '2'],
    ['SIGKILL', '2'],
  ])('leaves no partial file after %s with %s jobs, and picks up the rest', async (signal, jobs) => {
    const inputs = Object.fromEntries([...'abcd'].map((name) => [`in/${name}.xml`, `<${name}/>`]));
    const cwd = scratch({ 'xylem.yaml': project(['write', { use: 'hold.mjs' }]), 'hold.mjs': holdingStep, ...inputs });
    const running = startXylem(['run', '-j', jobs], { cwd, env: { HOLD: 'c' } });
    await until(
      () =>
        existsSync(join(cwd, 'held')) &&
        Object.values(tree(join(cwd, '.xylem')))
          .join()
          .includes('b.xml'),
    );
    running.kill(signal);
    expect(await running.ended).toEqual([null, signal]);
    const leftovers = () => Object.keys(tree(join(cwd, '.xylem'))).filter((path) => !/(state|\.gitignore)$/.test(path));
    expect(tree(join(cwd, 'out'))).toEqual({ 'a.xml': '<a/>', 'b.xml': '<b/>' });
    if (signal === 'SIGINT') expect([leftovers(), running.output]).toEqual([[], '']);
    expect(xylem(['run'], { cwd }).stdout).toContain('2 done, 2 up to date');
    expect(leftovers()).toEqual([]);
  });

  it('watches inputs, modules and the project file, and outlives their errors', async () => {
    const step = "import { tag } from './tag.mjs'; export default { process: (item) => item.with(tag + item.name) };";
    const files = { 'in/a.xml': '<a/>', 'step.mjs': step, 'tag.mjs': 'export const tag = 1;' };
    const cwd = scratch({ 'xylem.yaml': project([{ use: 'step.mjs' }, 'write']), ...files });
    const running = startXylem(['run', '--watch'], { cwd });
    const after = async (name, text, condition) => {
      await until(() => running.output.endsWith('ends it.\n'));
      running.output = '';
      writeFileSync(join(cwd, name), text);
      await until(() => condition(tree(join(cwd, 'out'))));
    };
    await after('in/b.xml', '<b/>', (out) => out['b.xml'] === '1b');
    await after('tag.mjs', 'export const tag = ;', () => running.output.includes('cannot be loaded'));
    await after('tag.mjs', 'export const tag = 2;', (out) => out['b.xml'] === '2b');
    await after('xylem.yaml', 'version: 7', () => running.output.includes('xylem.yaml:1:10'));
    await after('xylem.yaml', project(['write']), (out) => out['b.xml'] === '<b/>');
    running.kill('SIGINT');
    expect(await running.ended).toEqual([null, 'SIGINT']);
  }, 120_000);
});

describe('a bare xylem validate', () => {
  it('checks the examples by their project file, from any folder below it', () => {
    const cwd = join(examples(), 'invoices');
    expect(xylem(['validate'], { cwd })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('4 valid; 1 warning'),
    });
    const invoice = join(cwd, 'INV-2026-001.xml');
    writeFileSync(invoice, readFileSync(invoice, 'utf8').replace('121.00', '122.00'));
    const { status, stdout } = xylem(['validate', '-f', 'concise', '--ignore', 'payment-term'], { cwd });
    expect([status, stdout]).toEqual([
      1,
      'INV-2026-001.xml:23:3: error: The total is 122.00, but the lines add up to 121.00. [total-matches-lines]\n',
    ]);
  });

  it('applies its rules to files that are named, unless flags choose the schema', () => {
    const cwd = scratch({
      'xylem.yaml': 'version: 1\nvalidate: [{ files: docs, schemas: a.dtd }, { files: "none/*.xml" }]',
      'a.dtd': '<!ELEMENT a EMPTY>',
      'docs/a.xml': '<a>x</a>',
      'docs/unnamed.xml': '<',
      'other.xml': '<a>x</a>',
    });
    const verdicts = (...flags) =>
      JSON.parse(xylem(['validate', 'docs/a.xml', 'other.xml', '-f', 'json', ...flags], { cwd }).stdout).files.map(
        ({ valid }) => valid,
      );
    expect(verdicts()).toEqual([false, true]);
    expect(xylem(['validate', 'docs', '-o', 'a.dtd'], { cwd }).stderr).toContain('would replace a.dtd');
    expect(verdicts('--well-formed')).toEqual([true, true]);
  });

  it('uses the catalogs, and every rule that matches a file', () => {
    const cwd = scratch({
      'p/xylem.yaml': `version: 1
catalogs: catalog.xml
validate:
  - files: ["docs/*.xml", "!docs/skipped.xml"]
    schemas: http://example.invalid/a.dtd
  - files: docs/b.xml
    schemas: b.xsd`,
      'p/catalog.xml':
        '<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog"><system systemId="http://example.invalid/a.dtd" uri="a.dtd"/></catalog>',
      'p/a.dtd': '<!ELEMENT a (#PCDATA)>',
      'p/b.xsd': '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a" type="int"/></schema>',
      'p/docs/a.xml': '<a>x</a>',
      'p/docs/b.xml': '<a>x</a>',
      'p/docs/skipped.xml': '<',
    });
    const { files } = JSON.parse(xylem(['validate', '-c', 'p/xylem.yaml', '-f', 'json'], { cwd }).stdout);
    expect(files.map(({ file, valid, checked }) => [file, valid, checked.length])).toEqual([
      ['p/docs/a.xml', true, 2],
      ['p/docs/b.xml', false, 3],
    ]);
    expect(xylem(['validate'], { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining('no xylem.yaml') });
  });
});
