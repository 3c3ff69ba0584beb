import { XmlError } from '@xylem/base';
import { Document, parseXml } from '@xylem/dom';
import fc from 'fast-check';
import { parseXmlDocument } from 'slimdom';
import { describe, expect, it } from 'vitest';
import { allNodes, failure, rootOf } from './helpers.js';

describe('mutation agrees with slimdom, which follows the standard step by step', () => {
  // No CDATA: slimdom lets a document hold it, and the standard does not.
  const sources = ['<!DOCTYPE a><a x="1"><b>t</b>u<c y="2" z="3"><d/>v</c></a><!--e-->', '<f><g>w</g><?h i?></f>'];
  // A refused call with several arguments is left out: there the standard stops half-way, and we change nothing.
  const operations = [
    (a, b) => a.appendChild(b),
    (a, b, c) => a.insertBefore(b, c),
    (a, b) => a.parentNode?.insertBefore(b, a),
    (a, b) => a.parentNode?.replaceChild(b, a),
    (a) => a.parentNode?.removeChild(a),
    (a, b) => a.parentNode && a.after(b),
    (a, b) => a.parentNode && a.before(b),
    (a, b) => a.parentNode && a.replaceWith(b),
    (a, b) => a.prepend?.(b),
    (a, b) => a.nodeType === 1 && b.nodeType === 3 && a.replaceChildren(b, 's', b),
    (a) => a.normalize(),
    (a) => a.cloneNode(true),
    (a, b) => a.ownerDocument?.adoptNode(b),
    (a, b) => a.ownerDocument?.importNode(b, true),
    (a) => a.ownerDocument?.createDocumentFragment(),
    (a) => a.splitText?.(Math.min(1, a.length)),
    (a) => a.setAttribute?.('y', '4'),
    (a) => a.removeAttribute?.('y'),
    (a) => Reflect.set(a, 'textContent', 'n'),
  ];

  function run(parser, steps) {
    const documents = sources.map((source) => parser(source));
    const pool = documents.flatMap(allNodes).filter((node) => node.nodeType !== 2);
    const log = [];
    for (const [operation, ...picks] of steps) {
      const [a, b, c] = picks.map((pick) => pool[pick % pool.length]);
      try {
        const result = operations[operation](a, b, c);
        if (result?.nodeType && !pool.includes(result)) pool.push(result);
      } catch (error) {
        // Where two rules are broken, either may be named.
        log.push(/^(HierarchyRequest|NotFound)/.test(error.name) ? 'refused' : error.name);
      }
      const shape = (node) => [
        node.nodeName,
        node.nodeValue,
        Array.from(node.attributes ?? [], shape),
        Array.from(node.childNodes ?? [], shape),
      ];
      log.push(
        pool.map((node) =>
          JSON.stringify([
            shape(node),
            pool.indexOf(node.parentNode),
            Array.from(node.children ?? [], (child) => child.tagName),
          ]),
        ),
      );
    }
    return { log, pool };
  }

  const step = fc.tuple(fc.nat(operations.length - 1), fc.nat(99), fc.nat(99), fc.nat(99));

  it('while live lists follow', () => {
    const check = (steps) => {
      const pool = sources.flatMap((source) => allNodes(parseXml(source))).filter((node) => node.nodeType !== 2);
      const parents = pool.filter((node) => node.children);
      const lists = parents.flatMap((parent) =>
        ['b', 'd', '*'].map((name) => [parent, name, parent.getElementsByTagName(name)]),
      );
      for (const [operation, ...picks] of steps) {
        try {
          operations[operation](...picks.map((pick) => pool[pick % pool.length]));
        } catch (error) {
          if (!(error instanceof XmlError)) throw error;
        }
        // Some lists are read in full, some in part and some not at all.
        for (const [parent, name, list] of lists.filter((_, i) => (i + picks[0]) % 3 > 0)) {
          const expected = allNodes(parent)
            .slice(1)
            .filter((node) => node.nodeType === 1 && ['*', node.tagName].includes(name));
          const found = picks[1] % 2 ? [...list] : [list[0]].filter(Boolean);
          expect(found.map((node) => pool.indexOf(node))).toEqual(
            expected.slice(0, picks[1] % 2 ? undefined : 1).map((node) => pool.indexOf(node)),
          );
        }
      }
    };
    fc.assert(fc.property(fc.array(step, { maxLength: 25, size: 'max' }), check), { seed: 7, numRuns: 60 });
  });

  it('in results, refusals and order', () => {
    const check = (steps) => {
      const { log, pool } = run(parseXml, steps);
      expect(log).toEqual(run(parseXmlDocument, steps).log);
      for (const root of pool.filter((node) => node.parentNode === null)) {
        const owners = new Set(allNodes(root).map((node) => node.ownerDocument ?? node));
        expect(owners.size).toBe(1);
        const orders = allNodes(root).map((node) => node.documentOrder);
        expect(orders).toEqual([...new Set(orders)].sort((a, b) => a - b));
      }
    };
    fc.assert(fc.property(fc.array(step, { maxLength: 25, size: 'max' }), check), { seed: 1, numRuns: 150 });
  });
});

describe('comparing', () => {
  it('places nodes and attributes as the standard does', () => {
    const [document, a, x, y, b, z, c] = allNodes(parseXml('<a x="1" y="2"><b z="3"/><c/></a>'));
    const positions = (node) => [document, a, x, y, b, z, c].map((other) => node.compareDocumentPosition(other));
    expect(positions(a)).toEqual([10, 0, 20, 20, 20, 20, 20]);
    expect(positions(x)).toEqual([10, 10, 0, 36, 4, 4, 4]);
    expect(positions(z)).toEqual([10, 10, 2, 2, 10, 0, 4]);
    b.remove();
    expect(a.compareDocumentPosition(z) + z.compareDocumentPosition(a)).toBe(35 + 37);
  });

  it.each([
    ['<a x="1" y="2">t</a>', '<a y="2" x="1">t</a>', true],
    ['<a x="1"/>', '<a x="1" y="2"/>', false],
    ['<a>t</a>', '<a>u</a>', false],
    ['<a>t</a>', '<a><![CDATA[t]]></a>', false],
    ['<a><b/></a>', '<a><b/><b/></a>', false],
  ])('%s with %s', (first, second, expected) => {
    expect(parseXml(first).isEqualNode(parseXml(second))).toBe(expected);
  });
});

describe('innerXml and outerXml', () => {
  it('read content with the namespaces and entities in scope', () => {
    const root = rootOf('<!DOCTYPE a [<!ENTITY e "!">]><a xmlns="urn:a" xmlns:p="urn:p"><old/></a>');
    root.innerXml = 'x&e;<p:b/><c/>y';
    expect(Array.from(root.childNodes, (node) => node.nodeValue ?? node.namespaceURI)).toEqual([
      'x!',
      'urn:p',
      'urn:a',
      'y',
    ]);
    root.firstElementChild.outerXml = '<d/>z';
    expect(root.outerXml).toBe('<a xmlns="urn:a" xmlns:p="urn:p">x!<d/>z<c/>y</a>');
    root.innerXml = '';
    expect(root.hasChildNodes()).toBe(false);
  });

  it('change nothing when the XML is malformed', () => {
    const root = rootOf('<a><b/></a>');
    expect(failure(() => Reflect.set(root, 'innerXml', '<c/><d>')).kind).toBe('malformed');
    expect(root.innerXml).toBe('<b/>');
  });

  it('replace the root element', () => {
    const document = parseXml('<a/>');
    document.documentElement.outerXml = '\n<b/>\n';
    expect(document.outerXml).toBe('<b/>');
  });
});

describe('change events', () => {
  function listen(document) {
    const log = [];
    for (const type of ['inserting', 'inserted', 'removing', 'removed', 'changing', 'changed']) {
      document.on(type, ({ node, oldParent, newParent, oldValue, newValue }) => {
        const values = oldValue === newValue ? '' : ` ${oldValue}→${newValue}`;
        log.push(`${type} ${node.nodeName} ${oldParent?.nodeName ?? '-'}→${newParent?.nodeName ?? '-'}${values}`);
      });
    }
    return log;
  }

  it('report a move as a removal and an insertion', () => {
    const root = rootOf('<a><b/><c/></a>');
    const log = listen(root.ownerDocument);
    root.lastChild.appendChild(root.firstChild);
    expect(log).toEqual(['removing b a→-', 'inserting b a→c', 'removed b a→-', 'inserted b a→c']);
  });

  it('report attributes and text', () => {
    const root = rootOf('<a x="1">t</a>');
    const log = listen(root.ownerDocument);
    root.setAttribute('x', '2');
    root.setAttribute('y', '3');
    root.removeAttribute('x');
    root.textContent = 'u';
    root.firstChild.appendData('v');
    expect(log.filter((line) => line.includes('ed '))).toEqual([
      'changed x a→a 1→2',
      'inserted y -→a',
      'removed x a→-',
      'removed #text a→-',
      'inserted #text -→a',
      'changed #text a→a u→uv',
    ]);
    expect(log.length).toBe(12);
  });

  it('reach both documents of a move', () => {
    const [from, to] = [rootOf('<a><b/></a>'), rootOf('<c/>')];
    const logs = [listen(from.ownerDocument), listen(to.ownerDocument)];
    to.append(from.firstChild);
    expect(logs).toEqual([
      ['removing b a→-', 'removed b a→-'],
      ['inserting b a→c', 'inserted b a→c'],
    ]);
  });

  it.each([
    ['inserting', (root) => root.replaceChild(root.lastChild, root.firstChild)],
    ['inserting', (root) => Reflect.set(root, 'innerXml', '<d/>')],
    ['inserting', (root) => root.setAttribute('y', '2')],
    ['removing', (root) => root.removeAttribute('x')],
    ['removing', (root) => new Document().adoptNode(root)],
    ['changing', (root) => Reflect.set(root.attributes[0], 'value', '2')],
    ['changing', (root) => root.firstChild.splitText(1)],
  ])('can veto %s, which changes nothing: %s', (type, work) => {
    const document = parseXml('<a x="1">tu<b/></a>');
    const stop = document.on(type, (event) => event.preventDefault());
    expect(failure(() => work(document.documentElement)).code).toBe('change-vetoed');
    expect(document.outerXml).toBe('<a x="1">tu<b/></a>');
    stop();
    expect(() => work(document.documentElement)).not.toThrow();
  });

  it('allow changes in listeners only after the event', () => {
    const document = parseXml('<a/>');
    const root = document.documentElement;
    const stop = document.on('inserting', () => root.remove());
    expect(failure(() => root.append('x')).code).toBe('InvalidStateError');
    stop();
    document.on('inserted', ({ node }) => node.setAttribute?.('new', 'yes'));
    root.append(document.createElement('b'));
    expect(document.outerXml).toBe('<a><b new="yes"/></a>');
    expect(failure(() => document.on('insert', () => {})).hint).toContain('inserted');
  });
});
