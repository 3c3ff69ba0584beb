// A large or streamed document makes its nodes on request. None of that may show.
import { Document, loadXml, parseXml } from '@xylem/dom';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { allNodes, build, trees } from './helpers.js';

async function* streamOf(xml) {
  yield xml;
}

const facts = (node) => [
  node.nodeName,
  node.namespaceURI,
  node.nodeValue,
  node.specified,
  node.position,
  node.baseURI,
  node.documentOrder,
];

async function expectSame(xml, change = (document) => document, options = {}) {
  const [eager, deferred] = [parseXml(xml, options), await loadXml(streamOf(xml), options)].map(change);
  expect(allNodes(deferred).map(facts)).toEqual(allNodes(eager).map(facts));
}

it('gives the same nodes, whatever is done first', async () => {
  const changes = [
    (document) => document,
    (document) => document.cloneNode(true),
    (document) => new Document().adoptNode(document.documentElement),
    (document) => document.documentElement.appendChild(document.createElement('last')).parentNode,
    (document) => document.documentElement.lastElementChild?.lastChild ?? document,
    (document) => document.createTextNode(document.outerXml + document.documentElement.textContent),
    (document) => document.documentElement.setAttribute('new', '') ?? document,
  ];
  const check = (tree, change) => expectSame(build(new Document(), tree).outerXml, change);
  await fc.assert(fc.asyncProperty(trees, fc.constantFrom(...changes), check), { seed: 6, numRuns: 200 });
});

it('keeps defaults, entities, long values and far positions', async () => {
  const resolver = { resolve: () => ({ url: 'https://example.org/e.xml', content: 'x<b>y</b>' }) };
  const prolog = '<!DOCTYPE a [<!ATTLIST b d CDATA "1"><!ENTITY e SYSTEM "e.xml">]>';
  const far = `<b x="${'é'.repeat(2000)}" y="">${'t'.repeat(2000)}</b><b/>`;
  const many = Array.from({ length: 1500 }, (_, i) => `\n <c i="${i}">${i}𝄞</c>`).join('');
  await expectSame(`${prolog}<a>${far}<c>&e;</c>${many}${far}</a>`, undefined, { resolver });
});
