import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { bin, describeWith, needsProgram, root, scratch, xylem } from '../../../tools/testing/index.js';

const env = { ...process.env, NO_COLOR: '1', XML_CATALOG_FILES: '' };
const onUnix = it.skipIf(process.platform === 'win32');

describe('usage', () => {
  it('prints the version, and help with examples for every command', () => {
    const { version } = JSON.parse(readFileSync(join(root, 'apps/cli/package.json'), 'utf8'));
    expect(xylem(['--version'])).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
    const overview = xylem(['--help']).stdout;
    for (const name of readdirSync(join(root, 'apps/cli/src/commands'))) {
      expect(overview).toMatch(new RegExp(`^  ${name} `, 'm'));
      const help = xylem([name, '--help']).stdout;
      const subcommands = [...help.matchAll(/^ {2}(\w+) \[options\]/gm)].map((match) => match[1]);
      const pages = subcommands.length > 0 ? subcommands.map((sub) => xylem([name, sub, '--help']).stdout) : [help];
      for (const page of pages) expect(page).toContain('Examples:');
    }
  });

  it.each([
    [[], /Usage: xylem/],
    [['valdate'], /Did you mean validate/],
    [['validate', 'a.xml', '--shema', 's'], /Did you mean --schema/],
    [['validate', 'a.xml', '--limit', 'depth=1'], /The limits are maxDepth/],
    [['validate', 'a.xml', '--limit', 'maxDepth=lots'], /must be a number/],
    [['validate', 'a.xml', '--catalog', 'gone.xml'], /gone.xml: error: The catalog does not exist/],
    [['validate', 'a.xml', '--encoding', 'klingon'], /"klingon" is not supported/],
    [['validate', 'a.xml', '--schema', 'gone.xsd'], /The schema cannot be read: .*gone.xsd/],
    [['validate', 'a.xml', '*.svg'], /No file matches "\*.svg"/],
    [['validate', 'a.xml', '-o', 'a.xml/report'], /a.xml\/report/],
  ])('exits 2 for %j', (args, message) => {
    const run = xylem(args, { cwd: scratch({ 'a.xml': '<a/>' }) });
    expect(run).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
    expect(run.stderr).not.toMatch(/^\s+at .*:\d+/m);
  });
});

describe('code frames', () => {
  const frame = (content, ...flags) => {
    const cwd = scratch({ 'a.xml': content, 'r.dtd': '<!ELEMENT r ANY>' });
    return xylem(['validate', 'a.xml', '--schema', 'r.dtd', ...flags], { cwd })
      .stdout.split('\n')
      .slice(1, 3)
      .join('\n');
  };
  const text = '<r>\r\n\tcafé <bad/></r>';
  const expected = '  2 |     café <bad/></r>\n    |          ^^^^';

  it('are the same in any encoding, gzipped, and from standard input', () => {
    const declared = `<?xml version="1.0" encoding="ISO-8859-1"?>${text}`;
    const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
    for (const content of [
      text,
      text.replace('\n', ''),
      gzipSync(text),
      utf16,
      Buffer.from(utf16).swap16(),
      Buffer.from(declared, 'latin1'),
    ]) {
      expect(frame(content)).toBe(expected);
    }
    expect(frame(Buffer.from(text, 'latin1'), '--encoding', 'latin1')).toBe(expected);
    const cwd = scratch({ 'r.dtd': '<!ELEMENT r ANY>' });
    expect(xylem(['validate', '-', '--schema', 'r.dtd'], { cwd, input: text }).stdout).toContain(expected);
  });

  it('show a window on a very long line, aligned under wide characters', () => {
    const [line, marks] = frame(`<r>${'😀'.repeat(100_000)}<bad/>${'y'.repeat(100_000)}</r>`).split('\n');
    expect(line).toMatch(/^ {2}1 \| …(😀)+<bad\/>y+…$/u);
    expect(line.length).toBeLessThan(125);
    expect(marks.indexOf('^^^^')).toBe(line.indexOf('<bad'));
  });

  it('let no control character through', () => {
    const { stdout } = xylem(['validate', '-'], { input: '<r>\x1b[2J\x07\u009b\u202e</r>' });
    expect(stdout).toContain('<r>␛[2J␇��</r>');
  });
});

describe('the process', () => {
  it('uses colour only when asked or on a terminal, and never under NO_COLOR', () => {
    const output = (variables) =>
      xylem(['validate', '-'], { input: '<r>', env: { NO_COLOR: '', FORCE_COLOR: '', ...variables } }).stdout;
    expect(output({})).not.toContain('\x1b');
    expect(output({ FORCE_COLOR: '1' })).toContain('\x1b[31m');
    expect(output({ FORCE_COLOR: '1', NO_COLOR: '1' })).not.toContain('\x1b');
  });

  it.each([
    [[], 1],
    [['--severity', 'vc-*=warning'], 1],
    [['--severity', 'vc-*=warning', '!z.xml'], 0],
  ])('ends quietly on a closed pipe, with the true verdict: %j', async (flags, status) => {
    const noisy = `<!DOCTYPE r [<!ELEMENT r ANY>]><r>${'<x/>\n'.repeat(900)}</r>`;
    const cwd = scratch({ 'a.xml': noisy, 'b.xml': noisy, 'c.xml': noisy, 'z.xml': '<r>' });
    const child = spawn(process.execPath, [bin, 'validate', '.', ...flags], { cwd, env });
    child.stdout.destroy();
    const [errors, [code]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
    expect([code, errors.join('')]).toEqual([status, '']);
  });

  onUnix('leaves no temporary file after Ctrl-C', async () => {
    const cwd = scratch({ 'out.xml': 'old' });
    const child = spawn(process.execPath, [bin, 'format', '-', '-o', 'out.xml'], { cwd, env });
    onTestFinished(() => void child.kill('SIGKILL'));
    child.stdin.on('error', () => {}).write(`<r>${'<a>1</a>'.repeat(50_000)}`);
    await vi.waitFor(() => expect(readdirSync(cwd)).toHaveLength(2), 20_000);
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
    expect(readdirSync(cwd)).toEqual(['out.xml']);
    expect(readFileSync(join(cwd, 'out.xml'), 'utf8')).toBe('old');
  });

  it('fetches an input that is named, but not what that input names', async () => {
    const requests = [];
    const server = createServer((request, response) => {
      requests.push(request.url);
      response.end(request.url === '/r.dtd' ? '<!ELEMENT r EMPTY>' : '<!DOCTYPE r SYSTEM "r.dtd"><r/>');
    }).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    const run = async (...flags) => {
      const url = `http://127.0.0.1:${server.address().port}/a.xml`;
      return (
        await once(spawn(process.execPath, [bin, 'validate', url, ...flags], { env, stdio: 'ignore' }), 'exit')
      )[0];
    };
    expect([await run(), requests.splice(0)]).toEqual([2, ['/a.xml']]);
    expect([await run('--allow-net'), requests]).toEqual([0, ['/a.xml', '/r.dtd']]);
  });
});

it('does without cached code that is damaged or stale', () => {
  const copy = scratch();
  for (const folder of ['bin', 'dist/standalone'])
    cpSync(join(root, 'apps/cli', folder), join(copy, folder), { recursive: true });
  const folder = join(copy, 'dist/standalone/validate');
  const run = () =>
    spawnSync(process.execPath, [join(copy, 'bin/xylem.js'), 'validate', '-'], { input: '<a/>', env, encoding: 'utf8' })
      .stdout;
  const edit = (suffix, change) => {
    const names = readdirSync(folder).filter((name) => name.endsWith(suffix));
    expect(names).not.toEqual([]);
    for (const name of names) writeFileSync(join(folder, name), change(readFileSync(join(folder, name))));
  };
  edit('.cache', (bytes) => bytes.fill(0, Math.floor(bytes.length * 0.5), Math.floor(bytes.length * 0.6)));
  expect(run()).toContain('is well-formed');
  edit('.cjs', (bytes) => String(bytes).replaceAll('is well-formed', 'IS WELL-FORMED'));
  expect(run()).toContain('IS WELL-FORMED');
});

describeWith('on a terminal', [needsProgram('script')], () => {
  it('shows progress, and erases it', () => {
    const cwd = scratch({ 'a.xml': '<a/>', 'b.xml': '<a/>' });
    const command = `(sleep 2; echo '<a/>') | "${process.execPath}" "${bin}" validate - a.xml b.xml`;
    const { stdout } = spawnSync('script', ['-qec', command, '/dev/null'], {
      cwd,
      env: { ...env, TERM: 'xterm' },
      encoding: 'utf8',
    });
    expect(stdout).toContain('░ 1/3 files\x1b[K\r\x1b[K3 files');
  });
});
