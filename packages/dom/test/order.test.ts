import { parseXml } from '@xylem/dom';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { allNodes } from './helpers.js';

const ordersIn = (root) => allNodes(root).map((node) => node.documentOrder);

it('keeps the order and the index of names right when edits and queries alternate', () => {
  const step = fc.tuple(fc.nat(7), fc.nat(), fc.nat(), fc.constantFrom(1, 1, 1, 30, 300));
  const check = (steps) => {
    const document = parseXml('<r><a x="1">t</a><b><a/>u<c y="2">v</c></b></r>');
    const pool = [...document.getElementsByTagName('*')];
    for (const [kind, i, j, count] of steps) {
      const [one, other] = [pool[i % pool.length], pool[j % pool.length]];
      const make = () => document.createElement(j % 2 ? 'a' : 'b');
      const repeat = (edit) => Array.from({ length: count }, (_, n) => edit(n));
      [
        () => repeat(() => one.prepend(make())),
        () => repeat(() => one.append(make())),
        () => repeat((n) => one.setAttribute(`n${n}`, '')),
        () => one.remove(),
        () => other.contains(one) || one.append(other),
        () => pool.push(one.appendChild(other.cloneNode(true))),
        () => Object.assign(one, { textContent: 't' }),
        () => one.attributeCount > 0 && one.removeAttributeNode(one.attributeNode(0)),
      ][kind]();
      // Each tree's numbers rise, and no other tree's lie among them.
      const roots = [...new Set([document, ...pool.map((node) => node.getRootNode())])];
      const trees = roots.map(ordersIn).sort((a, b) => a[0] - b[0]);
      expect(trees.flat().every((order, n, all) => n === 0 || order > all[n - 1])).toBe(true);
      const { expandedId } = make().xmlName;
      const named = allNodes(document).filter((node) => node.nodeType === 1 && node.xmlName.expandedId === expandedId);
      const indexed = document.elementsNamed(expandedId);
      expect(indexed.length === named.length && named.every((node, n) => node === indexed[n])).toBe(true);
    }
  };
  fc.assert(fc.property(fc.array(step, { maxLength: 20, size: 'max' }), check), { seed: 3, numRuns: 40 });
});

it('renumbers and indexes only what an edit concerns', () => {
  const document = parseXml(`<r>${'<a>t</a>'.repeat(5000)}</r>`);
  const items = [...document.documentElement.children];
  const last = items.at(-1);
  const index = document.elementsNamed(last.xmlName.expandedId);
  const seen = new Set();
  for (const item of items.slice(0, 1000)) {
    item.setAttribute('b', '');
    item.firstChild.remove();
    item.append(document.createElement('c'));
    items[0].prepend(document.createElement('c'));
    seen.add(last.documentOrder);
  }
  expect(seen.size).toBe(1);
  expect(document.elementsNamed(last.xmlName.expandedId) === index).toBe(true);
});
