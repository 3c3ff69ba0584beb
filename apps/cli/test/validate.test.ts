import { execFile, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { bin, describeWith, needsLibxmljs2, needsProgram, scratch, xylem } from '../../../tools/testing/index.js';

const xsd = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"><xs:element name="r"><xs:complexType><xs:sequence>
  <xs:element name="n" type="xs:int" maxOccurs="unbounded"/></xs:sequence></xs:complexType></xs:element></xs:schema>`;
const project = (more = {}) =>
  scratch({
    's.xsd': xsd,
    'mes données/good.xml': '<r><n>1</n></r>',
    'mes données/bad.xml': '<r>\n<n>x</n>\n<n>y</n></r>',
    ...more,
  });
const [good, bad] = ['mes données/good.xml', 'mes données/bad.xml'];
const run = (args, options = {}) => xylem(['validate', ...args], { cwd: options.cwd ?? project(), ...options });

it('exits 0, 1 or 2, and tells which files were valid', () => {
  expect(run([good, '--schema', 's.xsd'])).toEqual({ status: 0, stdout: `${good} is valid\n`, stderr: '' });
  expect(run(['.', '--schema', 's.xsd'])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/2 files: 1 valid, 1 not valid; 2 errors\n$/),
    stderr: '',
  });
  expect(run([good, '--schema', bad])).toMatchObject({ status: 2, stdout: '' });
  expect(run([good, '--schema', 'cut.xsd'], { cwd: project({ 'cut.xsd': xsd.slice(0, -4) }) })).toMatchObject({
    status: 2,
    stdout: '',
  });
});

it('says so when only well-formedness was checked', () => {
  expect(run([bad])).toMatchObject({ status: 0, stdout: expect.stringContaining('only well-formedness was checked') });
  expect(run([bad, '--format', 'concise']).stderr).toContain('only well-formedness was checked');
  expect(JSON.parse(run([bad, '--format', 'json']).stdout).files[0].checked).toEqual(['well-formedness']);
});

it('goes on after a missing file, which is in the report and on standard error', () => {
  const { status, stdout, stderr } = run(['gone.xml', bad, good, '--schema', 's.xsd', '--format', 'json']);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^gone.xml: error/)]);
  expect(JSON.parse(stdout)).toMatchObject({
    files: [
      { file: 'gone.xml', valid: false, failed: true },
      { file: bad, valid: false, diagnostics: [{ file: bad, line: 2 }, { line: 3 }] },
      { file: good, valid: true, diagnostics: [] },
    ],
    summary: { files: 3, valid: 1, invalid: 1, failed: 1 },
  });
});

it('ignores rules, changes their severity, and limits errors and warnings', () => {
  const concise = (...flags) => {
    const { status, stdout } = run([bad, '--schema', 's.xsd', '--format', 'concise', ...flags]);
    return [status, ...[...stdout.matchAll(/^mes données\/bad.xml:\d+:\d+: (\w+)/gm)].map((match) => match[1])];
  };
  expect(concise('--ignore', 'other,cvc-*')).toEqual([0]);
  expect(concise('--max-errors', '1')).toEqual([1, 'error', 'info']);
  expect(concise('--severity', 'cvc-*=warning', '--max-warnings', '2')).toEqual([0, 'warning', 'warning']);
  expect(concise('--severity', 'cvc-*=warning', '--max-warnings', '1')).toEqual([1, 'warning', 'warning']);
  expect(concise('--severity', 'cvc-*=loud')).toEqual([2]);
  expect(run([bad, '--schema', 's.xsd', '--summary']).stdout).toMatch(/^ +2 +1 +error +cvc-/m);
});

it('writes a report to a file, but never over an input', () => {
  const cwd = project();
  expect(run([bad, '--schema', 's.xsd', '--format', 'junit', '--output-file', 'out/r.xml'], { cwd })).toMatchObject({
    status: 1,
    stdout: '',
  });
  expect(readFileSync(join(cwd, 'out/r.xml'), 'utf8')).toContain('failures="1"');
  expect(run([bad, '--schema', 's.xsd', '-o', 's.xsd'], { cwd }).status).toBe(2);
  expect(readFileSync(join(cwd, 's.xsd'), 'utf8')).toBe(xsd);
});

it('writes SVRL, and keeps other errors in sight', () => {
  const rules = `<schema xmlns="http://purl.oclc.org/dsdl/schematron"><pattern><rule context="r">
    <report id="many" role="warning" test="n[2]">Many</report></rule></pattern></schema>`;
  const cwd = project({ 'r.sch': rules });
  const svrl = (...args) => run([...args, '--format', 'svrl'], { cwd });
  expect(svrl(bad, '--schema', 'r.sch')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^<\?xml.*\n<svrl:schematron-output.*id="many"/s),
  });
  const both = svrl('.', '--schema', 'r.sch', '--schema', 's.xsd');
  expect(both).toMatchObject({ status: 1, stderr: expect.stringContaining('[cvc-') });
  expect(both.stdout.match(/<report file=/g)).toHaveLength(2);
  expect(run(['-'], { input: both.stdout }).status).toBe(0);
  expect(svrl(bad, '--schema', 's.xsd')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('needs a Schematron'),
  });
});

it('names files from the root of the repository for GitHub', () => {
  const root = project();
  const { stdout } = run(['bad.xml', '--schema', '../s.xsd', '--format', 'github'], {
    cwd: join(root, 'mes données'),
    env: { GITHUB_WORKSPACE: root },
  });
  expect(stdout).toMatch(/^::error file=mes données\/bad.xml,line=2,/);
});

it('splits a batch into shards, of which one may be empty', () => {
  const files = (shard) =>
    JSON.parse(run(['.', '--shard', shard, '--format', 'json']).stdout).files.map(({ file }) => file);
  expect(['1/3', '2/3', '3/3'].map(files)).toEqual([[bad], [good], []]);
  expect(run(['.', '--shard', '4/3']).status).toBe(2);
});

it('finds its workers and further encodings from the bundle', () => {
  const many = Object.fromEntries(
    Array.from({ length: 2200 }, (_, i) => [`many/${i}.xml`, `<r><n>${i % 100 ? i : 'x'}</n></r>`]),
  );
  const cwd = project({
    ...many,
    'dos.xml': Buffer.from('<?xml version="1.0" encoding="IBM437"?><r>\x82</r>', 'latin1'),
  });
  const withJobs = (jobs) => run(['many/*.xml', '--schema', 's.xsd', '--format', 'concise', '--jobs', jobs], { cwd });
  expect(withJobs('2')).toEqual({ ...withJobs('1'), stderr: '2200 files: 2178 valid, 22 not valid; 22 errors\n' });
  expect(run(['dos.xml'], { cwd }).status).toBe(0);
});

it('vendors a schema, after which a document that names it validates offline', async () => {
  const server = createServer((_, response) => response.end(xsd)).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}/s.xsd`;
  const cwd = scratch({ 'a.xml': `<?xml-model href="${url}"?><r><n>1</n></r>` });
  expect(run(['a.xml'], { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining(`xylem vendor ${url}`) });
  const { stdout } = await promisify(execFile)(process.execPath, [bin, 'vendor', url], { cwd });
  expect(stdout).toContain('--catalog vendor/catalog.xml');
  server.close();
  expect(run(['a.xml', '--catalog', 'vendor/catalog.xml'], { cwd })).toMatchObject({
    status: 0,
    stdout: 'a.xml is valid\n',
  });
});

describeWith('a pipe named as a file', [needsProgram('bash')], () => {
  it('may be a schema', () => {
    const script = `"$0" "$1" validate "${bad}" --schema <(cat s.xsd)`;
    expect(spawnSync('bash', ['-c', script, process.execPath, bin], { cwd: project(), timeout: 30_000 }).status).toBe(
      1,
    );
  });

  it('is read once, though its root names a schema', () => {
    const cwd = project();
    const script = `"$0" "$1" validate <(echo '<?xml-model href="${cwd}/s.xsd"?><r><n>x</n></r>') --format concise`;
    const { status, stdout } = spawnSync('bash', ['-c', script, process.execPath, bin], {
      cwd,
      encoding: 'utf8',
      timeout: 30_000,
    });
    expect([status, stdout]).toEqual([1, expect.stringContaining('[cvc-')]);
  });
});

describeWith('--engine libxml2', [needsLibxmljs2()], () => {
  it('gives the same verdicts and lines', () => {
    const { files } = JSON.parse(run(['.', '--schema', 's.xsd', '--engine', 'libxml2', '--format', 'json']).stdout);
    expect(files).toMatchObject([
      { valid: false, diagnostics: [{ line: 2, code: 'libxml2-1824' }, { line: 3 }] },
      { valid: true },
    ]);
  });
});
