import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { scratch, xylem } from '../../../tools/testing/index.js';

const messy = '<a><b>1</b></a>';
const tidy = '<a>\n  <b>1</b>\n</a>\n';

it('prints, or writes elsewhere', () => {
  const cwd = scratch({ 'in/é a.xml': messy });
  expect(xylem(['format', '-', '--indent', 'tab'], { input: messy }).stdout).toBe(tidy.replace('  ', '\t'));
  expect(xylem(['format', 'in', '--out-dir', 'out'], { cwd }).status).toBe(0);
  expect(readFileSync(join(cwd, 'out/é a.xml'), 'utf8')).toBe(tidy);
});

it('checks, then rewrites only what changes and is well-formed', () => {
  const cwd = scratch({ 'a.xml': messy, 'b.xml': tidy, 'c.xml.gz': gzipSync(messy), 'd.xml': `${tidy}\n` });
  const { ino } = statSync(join(cwd, 'b.xml'));
  const changed = 'a.xml\nc.xml.gz\nd.xml\n';
  expect(xylem(['format', '--check', '.'], { cwd })).toMatchObject({ status: 1, stdout: changed });
  expect(xylem(['format', '--write', '.'], { cwd })).toMatchObject({ status: 0, stdout: changed });
  expect(xylem(['format', '--check', '.'], { cwd })).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(readFileSync(join(cwd, 'a.xml'), 'utf8')).toBe(tidy);
  expect(String(gunzipSync(readFileSync(join(cwd, 'c.xml.gz'))))).toBe(tidy);
  expect(statSync(join(cwd, 'b.xml')).ino).toBe(ino);
  expect(xylem(['format', '--check', '-'], { input: messy }).status).toBe(1);
});

it('leaves a malformed file alone and goes on', () => {
  const cwd = scratch({ 'a.xml': '<a>\n<b></a>', 'b.xml': messy });
  const { status, stdout, stderr } = xylem(['format', '--write', '.'], { cwd });
  expect([status, stdout]).toEqual([1, 'b.xml\n']);
  expect(stderr).toContain('a.xml:2:');
  expect(readFileSync(join(cwd, 'a.xml'), 'utf8')).toBe('<a>\n<b></a>');
  expect(readdirSync(cwd)).toEqual(['a.xml', 'b.xml']);
});

it('writes the canonical forms', () => {
  const input = `<?xml version="1.0"?><a z='1' xmlns:p="urn:p" b="&#65;"><!--c--><b/></a>`;
  expect(xylem(['format', '--canonical', '-'], { input }).stdout).toBe(
    '<a xmlns:p="urn:p" b="A" z="1"><!--c--><b></b></a>',
  );
  expect(xylem(['format', '--exclusive', '--no-comments', '-'], { input }).stdout).toBe('<a b="A" z="1"><b></b></a>');
});

it.each([
  [['--write', '-'], 'no local file'],
  [['--write', '--check', 'a.xml'], 'cannot be used with'],
  [['-o', 'out.xml', '.'], 'takes one input'],
  [['--no-comments', 'a.xml'], 'needs --canonical'],
  [['--check', 'absent.xml'], 'absent.xml'],
])('refuses %j', (args, message) => {
  const { status, stderr } = xylem(['format', ...args], { cwd: scratch({ 'a.xml': messy, 'b.xml': messy }) });
  expect(status).toBe(2);
  expect(stderr).toContain(message);
});

it('gzips an output that is named so', () => {
  const cwd = scratch({ 'a.xml': messy });
  expect(xylem(['format', 'a.xml', '-o', 'b.xml.gz'], { cwd }).status).toBe(0);
  expect(String(gunzipSync(readFileSync(join(cwd, 'b.xml.gz'))))).toBe(tidy);
});
