import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { canonicalize, Document, parseXml } from '@xylem/dom';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { describeWith, needsProgram, needsShared, scratch, shared } from '../../../tools/testing/index.js';
import { build, failure, rootOf, trees } from './helpers.js';

describe('canonical XML', () => {
  const xml = `<?xml version="1.0"?>\n<?p  d ?>\n<!DOCTYPE a [<!ATTLIST a d CDATA "x">]>\n<a z='"&#9;' b = "1"><!--c--><![CDATA[<]]>&#13;<e/></a>\n<!--end-->`;

  it('normalises a document, from text or from a tree', () => {
    const expected = '<?p d ?>\n<a b="1" d="x" z="&quot;&#x9;">&lt;&#xD;<e></e></a>';
    expect([canonicalize(xml), canonicalize(parseXml(xml))]).toEqual([expected, expected]);
    expect(canonicalize(xml, { withComments: true })).toBe(`${expected.replace('&lt;', '<!--c-->&lt;')}\n<!--end-->`);
  });

  it('sorts by code point', () => {
    expect(canonicalize('<a 𐀀="1" \uf900="2"/>')).toBe('<a \uf900="2" 𐀀="1"></a>');
  });

  it('gives an element its context, or with `exclusive` only what it uses', () => {
    const part = rootOf(
      '<a xmlns="urn:d" xmlns:p="urn:p" xmlns:q="urn:q" xml:lang="en"><p:b><c q:x="1"/></p:b></a>',
    ).firstChild;
    expect(canonicalize(part)).toBe(
      '<p:b xmlns="urn:d" xmlns:p="urn:p" xmlns:q="urn:q" xml:lang="en"><c q:x="1"></c></p:b>',
    );
    expect(canonicalize(part, { exclusive: true })).toBe(
      '<p:b xmlns:p="urn:p"><c xmlns="urn:d" xmlns:q="urn:q" q:x="1"></c></p:b>',
    );
    expect(canonicalize(part, { exclusive: true, inclusivePrefixes: ['#default', 'unbound'] })).toBe(
      '<p:b xmlns="urn:d" xmlns:p="urn:p"><c xmlns:q="urn:q" q:x="1"></c></p:b>',
    );
  });

  it('refuses what has no canonical form', () => {
    expect(failure(() => canonicalize('<a>\n<b xmlns="here"/></a>'))).toMatchObject({
      code: 'relative-namespace',
      line: 2,
    });
    expect(failure(() => canonicalize('<?xml version="1.1"?><a>&#1;</a>')).code).toBe('illegal-character');
  });
});

const FORMS = [
  ['--c14n', { withComments: true }],
  ['--exc-c14n', { withComments: true, exclusive: true }],
];

/** Runs xmllint once for many files: it prints their canonical forms one after another. */
function expectSame(paths, flag, options) {
  const env = { ...process.env, XML_CATALOG_FILES: '' };
  const { stdout } = spawnSync('xmllint', ['--nonet', flag, ...paths], { encoding: 'utf8', maxBuffer: 2 ** 28, env });
  let at = 0;
  for (const path of paths) {
    const ours = canonicalize(parseXml(readFileSync(path)), options);
    expect(ours, path).toBe(stdout.slice(at, at + ours.length));
    at += ours.length;
  }
  expect(at).toBe(stdout.length);
}

describeWith('canonical XML beside xmllint', [needsProgram('xmllint')], () => {
  it.each(FORMS)('%s of generated documents', (flag, options) => {
    const documents = fc
      .sample(trees, { seed: 3, numRuns: 200 })
      .map((tree, i) => [`${i}.xml`, build(new Document(), tree).outerXml]);
    const folder = scratch(Object.fromEntries(documents));
    expectSame(
      documents.map(([name]) => join(folder, name)),
      flag,
      options,
    );
  });
});

describeWith('canonical XML of the corpus', [needsProgram('xmllint'), needsShared()], () => {
  it.each(FORMS)('%s', { timeout: 60_000 }, (flag, options) => {
    const corpus = join(shared, 'corpus');
    const paths = readdirSync(corpus, { recursive: true })
      .filter((name) => name.endsWith('.xml'))
      .map((name) => join(corpus, name));
    expect(paths.length).toBeGreaterThan(100);
    expectSame(paths, flag, options);
  });
});
