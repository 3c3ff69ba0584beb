import { inspect } from 'node:util';
import { parseXml } from '@xylem/dom';
import { view } from '@xylem/serialize/view';
import { expect, it } from 'vitest';

const STAFF =
  '<staff><worker id="1"><name>Ann</name><start-date>2020</start-date></worker><worker id="2"><name>Bo</name></worker></staff>';

it('reads children, attributes and repeats', async () => {
  const xml = await view(STAFF);
  expect([`${xml.worker.name}`, xml.worker[1]['@id'], Number(xml.worker['start-date'])]).toEqual(['Ann', '2', 2020]);
  expect([...xml.worker].map((worker) => worker.name.$text)).toEqual(['Ann', 'Bo']);
  expect([xml.worker.$length, xml.no.such.$length, 'worker' in xml, 'no' in xml, xml['@no']]).toEqual([
    2,
    0,
    true,
    false,
    undefined,
  ]);
  expect(Object.keys(xml.worker)).toEqual(['@id', 'name', 'start-date']);
  expect(JSON.stringify(xml.worker[1])).toBe('{"@id":"2","name":"Bo"}');
  expect(inspect(xml.worker[1])).toContain("name: 'Bo'");
  expect(xml.$xml).toBe(STAFF);
});

it('assigns, adds and removes', () => {
  const xml = view(STAFF);
  xml.worker[0].name = 'A & <B>';
  xml.worker[0]['@id'] = 7;
  delete xml.worker['start-date'];
  xml.office.city = 'Oslo';
  xml.worker[2] = { '@id': 3, name: 'Cy' };
  delete xml.worker[1];
  xml.office.$add('room', 1)['@floor'] = 2;
  xml.office.room = [5, 6];
  xml.office.boss = xml.worker[1].name;
  expect(xml.$xml).toBe(
    '<staff><worker id="7"><name>A &amp; &lt;B&gt;</name></worker><worker id="3"><name>Cy</name></worker>' +
      '<office><city>Oslo</city><room floor="2">5</room><room>6</room><boss>Cy</boss></office></staff>',
  );
});

it('is live, and keeps namespaces', () => {
  const document = parseXml('<r xmlns="u" xmlns:p="v"><p:a>1</p:a></r>');
  const xml = view(document);
  const { a } = xml;
  xml.$add('p:a', 2);
  xml.b = { 'p:c': '' };
  expect([...a].map(String)).toEqual(['1', '2']);
  document.documentElement.firstChild.remove();
  expect(String(a)).toBe('2');
  expect(xml.b.$node.namespaceURI).toBe('u');
  expect(document.outerXml).toBe('<r xmlns="u" xmlns:p="v"><p:a>2</p:a><b><p:c/></b></r>');
});

it('changes nothing when an assignment fails', () => {
  const xml = view(STAFF);
  const changes = [
    [xml, 'worker', 'x'],
    [xml, 'worker', ['x', { 'a b': 1 }]],
    [xml, 'fresh', ['x', { 'a b': 1 }]],
    [xml.fresh, 'a b', 1],
    [xml.fresh, '@a b', 1],
    [xml.worker, '5', 'x'],
  ];
  for (const [target, key, value] of changes) expect(() => Reflect.set(target, key, value)).toThrow();
  expect(xml.$xml).toBe(STAFF);
});
