import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratch, xylem } from '../../../tools/testing/index.js';

const twoNamespaces = '<a xmlns="urn:a" xmlns:p="urn:p"><p:b>1</p:b></a>';

it('learns from all its inputs', () => {
  const cwd = scratch({ 'a.xml': '<r><n>1</n></r>' });
  const { status, stdout, stderr } = xylem(['infer', 'a.xml', '-'], { cwd, input: '<r><n>1.5</n><n>2</n></r>' });
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toContain('<xs:element name="n" type="xs:decimal" maxOccurs="unbounded"/>');
});

it('writes a file for each namespace', () => {
  const cwd = scratch({ 'a.xml': twoNamespaces });
  expect(xylem(['infer', 'a.xml', '-o', 'out/my é.xsd'], { cwd }).status).toBe(0);
  expect(readdirSync(join(cwd, 'out'))).toEqual(['my é-p.xsd', 'my é.xsd']);
  expect(readFileSync(join(cwd, 'out/my é.xsd'), 'utf8')).toContain('schemaLocation="my%20%C3%A9-p.xsd"');
});

it('says what a single document leaves unchecked', () => {
  const { status, stdout, stderr } = xylem(['infer', '-'], { input: twoNamespaces });
  expect(status).toBe(0);
  expect(stdout).toContain('<xs:any namespace="urn:p"');
  expect(stderr).toContain('does not check "urn:p"');
});

it('reports every bad sample and writes nothing', () => {
  const cwd = scratch({ 'a.xml': '<a>', 'b.xml': '<a/>', 'c.xml': '<a></b>' });
  const { status, stderr } = xylem(['infer', '.', '--out-dir', 'out'], { cwd });
  expect(status).toBe(1);
  expect(stderr).toMatch(/a\.xml:1.*c\.xml:1/s);
  expect(readdirSync(cwd)).not.toContain('out');
});
