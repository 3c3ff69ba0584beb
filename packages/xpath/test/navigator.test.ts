import { parseXml } from '@xylem/dom';
import { XmlWriter } from '@xylem/io';
import { compile, XPathNavigator } from '@xylem/xpath';
import { describe, expect, it } from 'vitest';

const xml = `<!DOCTYPE r><?p d?><r xmlns:n="urn:n" a="1" xmlns:m="urn:m" n:b="2" xml:lang="fr">x<![CDATA[<y]]><c xml:id="i"><d/></c>
<n:c>z</n:c><!--e--></r>`;
const at = (path, options) => new XPathNavigator(parseXml(xml), options).selectSingleNode(path);
const names = (navigators) => navigators.map((navigator) => navigator.name);

describe('moving', () => {
  it('visits the nodes that XPath sees, forwards and backwards', () => {
    const navigator = new XPathNavigator(parseXml(xml));
    const visited = [];
    const visit = () => {
      visited.push(navigator.path);
      if (navigator.moveToFirstAttribute()) {
        do visited.push(navigator.path);
        while (navigator.moveToNextAttribute());
        navigator.moveToParent();
      }
      if (!navigator.moveToFirstChild()) return;
      do visit();
      while (navigator.moveToNext());
      navigator.moveToParent();
    };
    visit();
    expect(visited).toEqual(navigator.select('/ | //node() | //@*').map((each) => each.path));
    const back = at('//comment()');
    const types = [];
    while (back.moveToPrevious()) types.push(back.nodeType);
    expect(types).toEqual(['element', 'text', 'element', 'text']);
    expect([back.value, back.outerXml]).toEqual(['x<y', 'x&lt;y']);
  });

  it('stays where it is when it cannot move', () => {
    const navigator = at('/r/@a');
    const moves = [
      'moveToFirstChild',
      'moveToNext',
      'moveToPrevious',
      'moveToFirstAttribute',
      'moveToAttribute',
      'moveToId',
    ];
    expect(moves.filter((move) => navigator[move]('none'))).toEqual([]);
    expect(navigator.outerXml).toBe('a="1"');
    navigator.moveToRoot();
    expect([navigator.nodeType, navigator.moveToParent()]).toEqual(['document', false]);
  });

  it('goes by name or ID, apart from its clones', () => {
    const navigator = at('/r');
    const clone = navigator.clone();
    expect([navigator.moveToFirstChild('c'), navigator.moveToNext('c'), navigator.moveToNext('c', 'urn:n')]).toEqual([
      true,
      false,
      true,
    ]);
    expect(navigator).toMatchObject({
      name: 'n:c',
      localName: 'c',
      prefix: 'n',
      namespaceURI: 'urn:n',
      xmlLang: 'fr',
      position: { line: 2 },
    });
    expect([clone.name, clone.isSamePosition(navigator)]).toEqual(['r', false]);
    expect([
      clone.moveToId('i'),
      clone.moveToFollowing(),
      clone.name,
      clone.moveToFollowing(),
      clone.isSamePosition(navigator),
    ]).toEqual([true, true, 'd', true, true]);
  });

  it('reads attributes, which namespace declarations are not', () => {
    const navigator = at('/r');
    const values = [['a'], ['n:b'], ['b', 'urn:n'], ['b'], ['xmlns:n']].map((name) => navigator.getAttribute(...name));
    expect(values).toEqual(['1', '2', '2', undefined, undefined]);
    expect(at('/r/namespace::n')).toMatchObject({
      nodeType: 'namespace',
      outerXml: 'xmlns:n="urn:n"',
      path: '/r/namespace::n',
    });
    expect(navigator.lookupNamespace('m')).toBe('urn:m');
  });

  it('needs a node', () => {
    expect(() => new XPathNavigator(xml)).toThrow('parseXml');
  });
});

describe('selecting', () => {
  it('finds elements along an axis', () => {
    const root = at('/r');
    expect(names(root.selectChildren())).toEqual(['c', 'n:c']);
    expect(names(root.selectChildren('*', 'urn:n'))).toEqual(['n:c']);
    expect(names(root.selectDescendants())).toEqual(['c', 'd', 'n:c']);
    expect(names(at('//c').selectDescendants())).toEqual(['d']);
    expect(at('/r/@a').selectDescendants()).toEqual([]);
    expect(names(at('//d').selectAncestors())).toEqual(['c', 'r']);
  });

  it('passes its options on to what it selects', () => {
    const root = at('/r', { namespaces: { x: 'urn:n' } });
    expect(root.selectSingleNode('c').evaluate('../x:c = $v', { variables: { v: 'z' } })).toEqual([true]);
    expect(names(root.select(compile('*[2]')))).toEqual(['n:c']);
    expect(root.selectSingleNode('none')).toBeNull();
  });

  it('can be given to a writer', () => {
    expect(new XmlWriter().writeStartElement('a').writeNode(at('/r/text()')).toString()).toBe('<a>x&lt;y</a>');
  });
});

describe('editing', () => {
  const source = '<r xmlns="urn:r"><a k="1">x<![CDATA[y]]></a></r>';

  function edit(path, change) {
    const document = parseXml(source);
    const navigator = new XPathNavigator(document, {
      editable: true,
      defaultElementNamespace: '##root',
    }).selectSingleNode(path);
    change(navigator);
    return [document.documentElement.outerXml.slice(17, -4), navigator.path];
  }

  it.each([
    ['//a', (at) => at.setValue('<'), '<a k="1">&lt;</a>', '/r/a'],
    ['//text()', (at) => at.setValue('z'), '<a k="1">z</a>', '/r/a/text()'],
    ['//@k', (at) => at.setValue('2'), '<a k="2">x<![CDATA[y]]></a>', '/r/a/@k'],
    [
      '//a',
      (at) => at.setAttribute('p:k', '2', 'urn:p'),
      '<a xmlns:p="urn:p" k="1" p:k="2">x<![CDATA[y]]></a>',
      '/r/a',
    ],
    ['//a', (at) => at.appendChild('<b/>'), '<a k="1">x<![CDATA[y]]><b/></a>', '/r/a'],
    ['//a', (at) => at.prependChild(at.selectSingleNode('text()')), '<a k="1">xyx<![CDATA[y]]></a>', '/r/a'],
    ['//a', (at) => at.insertBefore(parseXml('<b/>')), '<b xmlns=""/><a k="1">x<![CDATA[y]]></a>', '/r/a'],
    ['//text()', (at) => at.insertAfter('<b/>'), '<a k="1">x<![CDATA[y]]><b/></a>', '/r/a/text()'],
    ['//text()', (at) => at.replaceSelf('<b/>z'), '<a k="1"><b/>z</a>', '/r/a/b'],
    ['//text()', (at) => at.deleteSelf(), '<a k="1"/>', '/r/a'],
    ['//@k', (at) => at.deleteSelf(), '<a>x<![CDATA[y]]></a>', '/r/a'],
  ])('at %s: %s', (path, change, expected, after) => {
    expect(edit(path, change)).toEqual([expected, after]);
    const readOnly = new XPathNavigator(parseXml(source), { defaultElementNamespace: '##root' });
    expect(() => change(readOnly.selectSingleNode(path))).toThrow('read-only');
  });

  it.each([
    ['/', (at) => at.deleteSelf()],
    ['/', (at) => at.setValue('x')],
    ['//@k', (at) => at.appendChild('<b/>')],
    ['//@k', (at) => at.insertAfter('<b/>')],
    ['//text()', (at) => at.setAttribute('k', '')],
    ['//a', (at) => at.appendChild(at.selectSingleNode('@k'))],
  ])('refuses at %s: %s', (path, change) => {
    expect(() => edit(path, change)).toThrow(expect.objectContaining({ code: 'cannot-edit' }));
  });
});
