import { inspect } from 'node:util';
import { XMLNS_NAMESPACE } from '@xylem/base';
import {
  DOMImplementation,
  DOMParser,
  Document,
  Node,
  parseFragment,
  parseXml,
  recoverXml,
  TreeBuilder,
} from '@xylem/dom';
import { parse } from '@xylem/io';
import { describe, expect, it } from 'vitest';
import { allNodes, failure, rootOf } from './helpers.js';

const names = (list) => Array.from(list, (node) => node.nodeName);

describe('reading', () => {
  it('makes a node of each kind', () => {
    const document = parseXml(
      '<!DOCTYPE a SYSTEM "a.dtd" [<!ENTITY e "y">]><?p d?><a>x&e;&amp;<![CDATA[<]]><!--c--><b/></a>',
    );
    expect(Array.from(document.childNodes, (node) => node.nodeType)).toEqual([10, 7, 1]);
    expect(document.doctype).toMatchObject({
      name: 'a',
      publicId: '',
      systemId: 'a.dtd',
      internalSubset: '<!ENTITY e "y">',
    });
    expect(Array.from(document.documentElement.childNodes, (node) => [node.nodeName, node.nodeValue])).toEqual([
      ['#text', 'xy&'],
      ['#cdata-section', '<'],
      ['#comment', 'c'],
      ['b', null],
    ]);
    expect(document.documentElement.textContent).toBe('xy&<');
    expect(document.textContent).toBeNull();
  });

  it('makes one node of text or CDATA of any length', () => {
    const long = 'é𝄞x'.repeat(60_000);
    const root = rootOf(`<a>${long}<![CDATA[${long}]]><![CDATA[]]></a>`);
    expect(Array.from(root.childNodes, (node) => node.data)).toEqual([long, long, '']);
  });

  it('knows where nodes begin', () => {
    const root = rootOf('<a>\r\n  <b x="1"\r\n     y="𝄞" z="2">text</b></a>', { baseUrl: 'in.xml' });
    const b = root.firstElementChild;
    expect(b.position).toEqual({ file: 'in.xml', line: 2, column: 3 });
    expect(Array.from(b.attributes, ({ line, column }) => `${line}:${column}`)).toEqual(['2:6', '3:6', '3:12']);
    expect(b.firstChild.position).toEqual({ file: 'in.xml', line: 3, column: 18 });
    expect(new Document().importNode(b, true).getAttributeNode('y').position).toEqual({
      file: 'in.xml',
      line: 3,
      column: 6,
    });
    expect(root.ownerDocument.createElement('c').position).toEqual({});
  });

  it.each([
    [1, 5000],
    [9, 5000],
    [2_200_000, 2],
  ])('keeps the position %i:%i', (line, column) => {
    const lead = line === 1 ? ' '.repeat(column - 4) : '\n'.repeat(line - 1) + ' '.repeat(column - 1);
    expect(rootOf(`<a>${lead}<b/></a>`).lastChild.position).toEqual({ line, column });
  });

  it('gives nodes of an external entity its file and base', () => {
    const resolver = { resolve: () => ({ url: 'https://example.org/parts/e.xml', content: '\n<b/>' }) };
    const xml = '<!DOCTYPE a [<!ENTITY e SYSTEM "parts/e.xml">]><a xml:base="x/">&e;<c xml:base="y/z"/></a>';
    const [b, c] = rootOf(xml, { resolver, baseUrl: 'https://example.org/a.xml' }).children;
    expect(b.position).toEqual({ file: 'https://example.org/parts/e.xml', line: 2, column: 1 });
    expect([b.baseURI, c.baseURI]).toEqual(['https://example.org/parts/e.xml', 'https://example.org/x/y/z']);
  });

  it('leaves out what the options say', () => {
    const xml =
      '<a>\n <p><b><i/> <i/></b>x</p>\n <s xml:space="preserve"> <i/></s>\n <t> </t><u>1<!--c--><?p?><![CDATA[2]]></u></a>';
    const root = rootOf(xml, {
      ignoreWhitespace: true,
      ignoreComments: true,
      ignoreProcessingInstructions: true,
      cdataAsText: true,
    });
    expect(root.innerXml).toBe('<p><b><i/> <i/></b>x</p><s xml:space="preserve"> <i/></s><t> </t><u>12</u>');
    expect(root.lastChild.childNodes.length).toBe(1);
  });

  it('recovers on request, with every error', () => {
    const xml = '<a>\n<b>1 & 2</b>\n<c x=1></a>';
    expect(failure(() => parseXml(xml))).toMatchObject({ kind: 'malformed', line: 2 });
    const { document, diagnostics } = recoverXml(xml);
    expect(names(document.documentElement.children)).toEqual(['b', 'c']);
    expect([...new Set(diagnostics.map(({ line }) => line))]).toEqual([2, 3]);
    expect(recoverXml('').document.documentElement).toBeNull();
  });

  it('reads a fragment', () => {
    const fragment = parseFragment('x<a/><b/>', { baseUrl: 'in.xml' });
    expect(names(fragment.childNodes)).toEqual(['#text', 'a', 'b']);
    expect(fragment.lastChild.position).toEqual({ file: 'in.xml', line: 1, column: 6 });
    expect(failure(() => parseXml(fragment)).code).toBe('HierarchyRequestError');
    fragment.firstChild.remove();
    expect(failure(() => parseXml(fragment)).code).toBe('HierarchyRequestError');
  });

  it('has a DOMParser', () => {
    expect(new DOMParser().parseFromString('<a/>', 'text/xml').documentElement.tagName).toBe('a');
    expect(failure(() => new DOMParser().parseFromString('<p>', 'text/html')).hint).toContain('@xylem/dom/html');
  });

  it('builds one subtree of a stream, with the namespaces it inherits', () => {
    const builder = new TreeBuilder();
    let context = null;
    parse('<a xmlns="urn:a" xmlns:p="urn:p"><b t="p:x">1</b></a>', {
      startDocument: (given) => (context = given),
      startElement(tag) {
        if (tag.name.localName !== 'b') return;
        builder.startDocument(context);
        builder.startElement(tag);
      },
      text: (text) => builder.text(text),
      endElement: () => builder.currentElement && builder.endElement(),
    });
    expect(builder.document.outerXml).toBe('<b xmlns="urn:a" xmlns:p="urn:p" t="p:x">1</b>');
  });

  it('handles the deepest document without recursion', () => {
    const xml = `${'<a>'.repeat(10_000)}x${'</a>'.repeat(10_000)}`;
    const document = parseXml(xml, { ignoreWhitespace: true });
    const copy = document.cloneNode(true);
    copy.normalize();
    expect(copy.isEqualNode(document)).toBe(true);
    expect(new Document().adoptNode(copy.documentElement).outerXml).toBe(xml);
    expect(document.getElementsByTagName('a')[9999].path).toBe('/a'.repeat(10_000));
  });
});

describe('lists', () => {
  it('stay live', () => {
    const root = rootOf('<a><b/>x<c><b/></c></a>');
    const { childNodes, children, attributes } = root;
    const found = root.getElementsByTagName('b');
    expect([childNodes.length, children.length, found.length, attributes.length]).toEqual([3, 2, 2, 0]);
    root.prepend(root.ownerDocument.createElement('b'));
    root.lastChild.remove();
    root.setAttribute('x', '1');
    expect([childNodes, children, found, attributes].map(names)).toEqual([
      ['b', 'b', '#text'],
      ['b', 'b'],
      ['b', 'b'],
      ['x'],
    ]);
    expect([childNodes[3], childNodes.item(3), childNodes.item(-1)]).toEqual([undefined, null, null]);
    expect(root.childNodes).toBe(childNodes);
    expect(Array.prototype.map.call(children, (node) => node.tagName)).toEqual(['b', 'b']);
  });

  it('visit every node when a loop removes them', () => {
    const root = rootOf('<a><b/><b/><b/></a>');
    for (const b of root.getElementsByTagName('b')) b.remove();
    expect(root.outerXml).toBe('<a/>');
  });

  it('can be emptied from the front', () => {
    const root = rootOf(`<a>${'<b/>'.repeat(50_000)}</a>`);
    while (root.childNodes.length > 0) root.removeChild(root.childNodes[0]);
    expect(root.hasChildNodes()).toBe(false);
  });

  it('match by namespace', () => {
    const document = parseXml('<a xmlns="urn:a" xmlns:p="urn:a"><p:b/><b/><b xmlns=""/></a>');
    expect(names(document.getElementsByTagNameNS('urn:a', 'b'))).toEqual(['p:b', 'b']);
    expect(document.getElementsByTagNameNS(null, '*').length).toBe(1);
    expect(document.getElementsByTagNameNS('*', 'b').length).toBe(3);
    expect(document.getElementsByTagName('p:b').length).toBe(1);
  });
});

describe('attributes', () => {
  it('keep their nodes through changes', () => {
    const root = rootOf('<a x="1" y="2" __proto__="3"/>');
    const [x, y] = root.attributes;
    root.setAttribute('y', 'two');
    root.removeAttribute('x');
    x.value = 'gone';
    y.value += '!';
    expect([x.ownerElement, root.attributes[0] === y]).toEqual([null, true]);
    expect(root.outerXml).toBe('<a y="two!" __proto__="3"/>');
    const other = rootOf('<b x="0"/>');
    expect(other.setAttributeNode(x).value).toBe('0');
    expect([other.outerXml, x.ownerDocument === other.ownerDocument]).toEqual(['<b x="gone"/>', true]);
    expect(failure(() => other.setAttributeNode(y)).code).toBe('InUseAttributeError');
    expect(failure(() => other.attributes.removeNamedItem('y')).code).toBe('NotFoundError');
    expect([root.toggleAttribute('y'), root.toggleAttribute('z'), root.getAttributeNames()]).toEqual([
      false,
      true,
      ['__proto__', 'z'],
    ]);
  });

  it('take the namespace of their prefix', () => {
    const root = rootOf('<a xmlns:p="urn:p"/>');
    for (const name of ['p:x', 'xml:lang', 'xmlns:q']) root.setAttribute(name, 'urn:v');
    expect(Array.from(root.attributes, (attr) => attr.namespaceURI)).toEqual([
      XMLNS_NAMESPACE,
      'urn:p',
      'http://www.w3.org/XML/1998/namespace',
      XMLNS_NAMESPACE,
    ]);
  });

  it('tell defaults from the DTD', () => {
    const root = rootOf('<!DOCTYPE a [<!ATTLIST a x CDATA "1">]><a/>');
    expect(root.getAttributeNode('x').specified).toBe(false);
    root.setAttribute('x', '1');
    expect(root.getAttributeNode('x').specified).toBe(true);
  });

  it('are IDs by the DTD or as xml:id', () => {
    const document = parseXml(
      '<!DOCTYPE a [<!ATTLIST b key ID #IMPLIED>]><a id="no"><b key="k"/><c xml:id=" i "/></a>',
    );
    const [b, c] = document.documentElement.children;
    const find = (...ids) => ids.map((id) => document.getElementById(id)?.tagName);
    expect(find('no', 'k', 'i')).toEqual([undefined, 'b', 'c']);
    b.setAttribute('key', 'j');
    expect(find('k', 'j')).toEqual([undefined, 'b']);
    c.remove();
    b.removeAttribute('key');
    expect(find('i', 'j')).toEqual([undefined, undefined]);
  });
});

describe('names', () => {
  it.each([
    [(document) => document.createElement('a b'), 'InvalidCharacterError'],
    [(document) => document.createElementNS('urn:a', 'a:b:c'), 'InvalidCharacterError'],
    [(document) => document.createElementNS(null, 'p:a'), 'NamespaceError'],
    [(document) => document.createElementNS('urn:a', 'xml:a'), 'NamespaceError'],
    [(document) => document.createAttributeNS('urn:a', 'xmlns'), 'NamespaceError'],
    [(document) => document.createProcessingInstruction('p', '?>'), 'InvalidCharacterError'],
    [(document) => document.createTextNode('ab').splitText(3), 'IndexSizeError'],
    [(document) => document.importNode(document), 'NotSupportedError'],
    [(document) => document.appendChild('text'), 'TypeError'],
  ])('are checked: %s', (work, code) => {
    expect(failure(() => work(new Document())).code).toBe(code);
  });

  it('are looked up in scope', () => {
    const root = rootOf('<a xmlns="urn:a" xmlns:p="urn:p"><b xmlns="" xmlns:p="urn:q">x</b></a>');
    const text = root.firstChild.firstChild;
    expect([text.lookupNamespaceURI('p'), text.lookupNamespaceURI(null), text.lookupPrefix('urn:p')]).toEqual([
      'urn:q',
      null,
      null,
    ]);
    expect([root.ownerDocument.lookupPrefix('urn:p'), root.isDefaultNamespace('urn:a')]).toEqual(['p', true]);
    const made = new DOMImplementation().createDocument('urn:m', 'm:r');
    expect(made.lookupNamespaceURI('m')).toBe('urn:m');
  });

  it('are indexed, in the table of the document that owns them', () => {
    const document = parseXml('<a xmlns:p="urn:a" xmlns:q="urn:a"><p:b/><q:b/></a>');
    const id = document.nameTable.expandedId('urn:a', 'b');
    expect(names(document.elementsNamed(id))).toEqual(['p:b', 'q:b']);
    document.documentElement.prepend(rootOf('<b xmlns="urn:a"/>'));
    expect(names(document.elementsNamed(id))).toEqual(['b', 'p:b', 'q:b']);
  });
});

describe('order and paths', () => {
  const xml = '<?p?><a x="1"><b y="2">t</b>u<![CDATA[v]]><b/><!--c-->w</a>';

  it('gives a path to every node', () => {
    expect(allNodes(parseXml(xml)).map((node) => node.path)).toEqual([
      '/',
      "/processing-instruction('p')",
      '/a',
      '/a/@x',
      '/a/b[1]',
      '/a/b[1]/@y',
      '/a/b[1]/text()',
      '/a/text()[1]',
      '/a/text()[1]',
      '/a/b[2]',
      '/a/comment()',
      '/a/text()[2]',
    ]);
    const [first, second] = rootOf(xml).children;
    expect(inspect(second)).toBe('Element </a/b[2]>');
    first.remove();
    expect([first.path, second.path]).toEqual(['/b', '/a/b']);
  });

  it('numbers nodes that are made on request', () => {
    const document = parseXml(xml);
    const last = document.documentElement.firstChild.lastDocumentOrder;
    expect(allNodes(document).map((node) => node.documentOrder)).toEqual([...Array(12).keys()]);
    expect(last).toBe(6);
  });

  it('orders different documents consistently', () => {
    const [a, b] = [rootOf('<a/>'), rootOf('<b/>')];
    expect([a.compareDocumentPosition(b), b.compareDocumentPosition(a)].sort()).toEqual([35, 37]);
    expect(a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_DISCONNECTED).toBe(1);
  });

  it('sees adjacent text as one run', () => {
    const root = rootOf('<a><![CDATA[]]>x<![CDATA[y]]><b/><![CDATA[]]></a>');
    const runs = [...root.childNodes].filter((node) => node.startsRun);
    expect(runs.map((node) => node.wholeText)).toEqual(['xy']);
  });
});

it('has the constants on each node', () => {
  const text = parseXml('<a>t</a>').documentElement.firstChild;
  expect([text.TEXT_NODE, text.ownerDocument.ELEMENT_NODE, text.DOCUMENT_POSITION_FOLLOWING]).toEqual([3, 1, 4]);
});

it('inserts beside and inside an element', () => {
  const document = parseXml('<a><b>t</b></a>');
  const b = document.documentElement.firstElementChild;
  b.insertAdjacentText('beforebegin', '1');
  b.insertAdjacentText('afterbegin', '2');
  b.insertAdjacentText('beforeend', '3');
  expect(b.insertAdjacentElement('afterend', document.createElement('c')).tagName).toBe('c');
  expect(document.documentElement.outerXml).toBe('<a>1<b>2t3</b><c/></a>');
  expect(document.createElement('d').insertAdjacentElement('afterend', b)).toBeNull();
  expect(() => b.insertAdjacentText('inside', '')).toThrow('"inside" is not');
});
