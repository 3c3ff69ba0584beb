import { compileXsd } from '@xylem/xsd';
import { describe, expect, it } from 'vitest';
import { compile, restriction, XS } from './helpers.js';

const url = new URL('fixtures/shop.xsd', import.meta.url);
const shop = await compileXsd(url);
const type = (name) => shop.type('urn:shop', name);
const names = (components) => components.map(({ name }) => name);

describe('the schema model', () => {
  it('lists the global components', () => {
    expect(shop.version).toBe('1.0');
    expect(shop.targetNamespaces).toEqual(['urn:shop']);
    expect(names(shop.elements)).toEqual(['shop', 'order', 'payment', 'card', 'cash']);
    expect(names(shop.types)).toEqual(['Party', 'Company', 'Line', 'Amount', 'Sku', 'Status']);
    expect(shop.element('urn:shop', 'date')).toBeUndefined();
    expect(shop.element('', '__proto__')).toBeUndefined();
  });

  it('has particles with their occurrence, and attribute uses', () => {
    const order = shop.element('urn:shop', 'order');
    const particles = order.type.particle.term.particles;
    expect(particles.map(({ term, minOccurs, maxOccurs }) => [term.name ?? term.kind, minOccurs, maxOccurs])).toEqual([
      ['date', 1, 1],
      ['customer', 1, 1],
      ['choice', 0, 1],
      ['line', 0, 3],
      ['payment', 0, 1],
      ['any', 0, 1],
    ]);
    expect(order.type.attributeUses).toMatchObject([
      { required: false, declaration: { name: 'status' }, valueConstraint: { kind: 'default', text: 'open' } },
    ]);
    expect(order.position).toMatchObject({ line: 30, column: 3 });
  });

  it('includes what a type inherits', () => {
    expect(type('Line')).toMatchObject({ content: 'simple', derivation: 'extension' });
    expect(type('Line').simpleType).toBe(type('Amount'));
    expect(type('Amount')).toMatchObject({ primitive: 'decimal', builtin: { name: 'decimal' } });
    expect(type('Amount').facets).toMatchObject({
      whiteSpace: 'collapse',
      fractionDigits: 2,
      minExclusive: { text: '0' },
    });
    expect(shop.type(XS, 'unsignedByte').facets.maxInclusive.value).toBe(255);
    expect(type('Company').particle.term.particles[0]).toBe(type('Party').particle);
  });

  it('knows derived types, substitutes and identity constraints', () => {
    expect(names(type('Party').derivedTypes)).toEqual(['Company']);
    expect(names(shop.element('urn:shop', 'payment').substitutes)).toEqual(['card', 'cash']);
    const [key, keyref] = shop.element('urn:shop', 'shop').identityConstraints;
    expect(keyref.referencedKey).toBe(key);
    expect(key.selector.paths).toEqual([{ descendant: false, steps: [{ namespace: 'urn:shop', name: 'product' }] }]);
  });

  it('keeps documentation unless told not to', async () => {
    expect(shop.element('urn:shop', 'order').documentation).toBe('What a customer asks for.');
    expect(type('Status').facets.enumeration[0]).toMatchObject({ text: 'open', documentation: 'Not paid.' });
    const notes =
      '<xs:documentation xml:lang="en">A <b>bold</b> <i>step</i></xs:documentation><xs:appinfo>x</xs:appinfo><xs:documentation>More</xs:documentation>';
    const schema = await compile(`<xs:element name="a"><xs:annotation>${notes}</xs:annotation></xs:element>`);
    expect(schema.elements[0].documentation).toBe('A bold step\n\nMore');
    expect(
      (await compileXsd(url, { documentation: false })).element('urn:shop', 'order').documentation,
    ).toBeUndefined();
  });

  it('parses values exactly, by the member of a union that takes them', async () => {
    const schema = await compile(`${restriction('xs:decimal', '', 'D')}
      <xs:simpleType name="U"><xs:union memberTypes="xs:boolean xs:long D"/></xs:simpleType>
      <xs:simpleType name="L"><xs:list itemType="U"/></xs:simpleType>`);
    const { text, items } = schema.type('', 'L').parse(' 1\n9007199254740993  0.10 ');
    expect(text).toBe('1 9007199254740993 0.10');
    expect(items.map(({ type, value }) => `${type.name} ${value}`)).toEqual([
      'boolean true',
      'long 9007199254740993',
      'D 0.1',
    ]);
    expect(schema.type('', 'L').parse('x')).toBeUndefined();
  });
});
