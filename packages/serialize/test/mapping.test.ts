import * as xml from '@xylem/serialize/mapping';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { failure, pieces, seeded, typeErrors } from './helpers.js';

const Price = xml.object({ currency: xml.attribute(xml.enumeration(['EUR', 'USD'])), amount: xml.text(xml.decimal) });
const Payment = xml.subtypes(
  { Cash: xml.object({}), Card: xml.object({ digits: xml.string }) },
  { key: 'kind', base: 'Cash', namespace: 'urn:pay' },
);
const order = xml.document(
  'order',
  xml.object({
    id: xml.attribute(xml.bigint),
    lang: xml.attribute(xml.string, { namespace: 'http://www.w3.org/XML/1998/namespace' }).default('en'),
    day: xml.element(xml.date, { name: 'order-date' }),
    shipped: xml.element(xml.dateTime).nullable().optional(),
    prices: xml.array(Price, { wrapper: 'prices', name: 'price' }),
    notes: xml.array(xml.string, { name: 'note', namespace: 'urn:notes' }),
    scan: xml.element(xml.base64).optional(),
    payment: Payment,
  }),
  { namespace: 'urn:o', namespaces: { n: 'urn:notes', pay: 'urn:pay' } },
);
const value = {
  id: 9007199254740993n,
  lang: 'en',
  day: new Date('2024-02-29'),
  shipped: null,
  prices: [{ currency: 'EUR', amount: '19.90' }],
  notes: ['a', '<b>'],
  scan: Uint8Array.of(1, 2),
  payment: { kind: 'Card', digits: '007' },
};
const text = `<order xmlns:n="urn:notes" xmlns:pay="urn:pay" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns="urn:o" id="9007199254740993" xml:lang="en">
 <order-date>2024-02-29</order-date>
 <shipped xsi:nil="true"/>
 <prices>
  <price currency="EUR">19.90</price>
 </prices>
 <n:note>a</n:note>
 <n:note>&lt;b&gt;</n:note>
 <scan>AQI=</scan>
 <payment xsi:type="pay:Card">
  <digits>007</digits>
 </payment>
</order>
`;

it('writes and reads every kind of field', async () => {
  expect(order.serialize(value, { indent: 1 }).replace(/ xmlns="urn:o"/, '')).toBe(text.replace(/ xmlns="urn:o"/, ''));
  expect(order.deserialize(text)).toEqual(value);
  expect(await order.load(pieces(text.replace(' xml:lang="en"', ''), 3))).toEqual(value);
});

it('round-trips any value', () => {
  const values = fc.record({
    id: fc.bigInt(),
    lang: fc.string(),
    day: fc.integer({ min: -1e6, max: 4e6 }).map((days) => new Date(days * 864e5)),
    shipped: fc.option(fc.date({ noInvalidDate: true })),
    prices: fc.array(
      fc.record({ currency: fc.constantFrom('EUR', 'USD'), amount: fc.stringMatching(/^-?\d{1,25}\.\d{2}$/) }),
    ),
    notes: fc.array(fc.string()),
    scan: fc.uint8Array(),
    payment: fc.constantFrom({ kind: 'Cash' }, { kind: 'Card', digits: ' ' }),
  });
  fc.assert(
    fc.property(values, (each) => {
      expect(order.deserialize(order.serialize(each, { indent: 2 }))).toEqual(each);
    }),
    seeded,
  );
});

it('makes instances, of recursive types too', () => {
  class Shape {
    parts = [];
  }
  class Circle extends Shape {
    radius = 1;
  }
  const parts = xml.array(
    xml.lazy(() => Any),
    { name: 'part' },
  );
  const Any = xml.subtypes({
    Shape: xml.object({ parts }, { class: Shape }),
    Circle: xml.object({ parts, radius: xml.attribute(xml.number) }, { class: Circle }),
  });
  const drawing = xml.document('drawing', Any);
  const shape = Object.assign(new Shape(), { parts: [new Circle()] });
  expect(drawing.deserialize(drawing.serialize(shape))).toStrictEqual(shape);
  shape.parts.push(shape);
  expect(() => drawing.serialize(shape)).toThrow(/cycle/);
});

it('reports every fault with its path and line', async () => {
  const broken = text
    .replace('02-29', '02-30')
    .replace('EUR', 'GBP')
    .replace('<scan>AQI=</scan>', '<scans/>')
    .replace('<digits>007</digits>', '');
  const { all } = await failure(() => order.deserialize(broken));
  expect(all.map(({ code, path, line }) => [code, path, line])).toEqual([
    ['bad-value', '/order/order-date', 2],
    ['bad-value', '/order/prices/price[1]/@currency', 5],
    ['unexpected-element', '/order/scans', 9],
    ['missing-element', '/order/payment', 10],
  ]);
  expect(all[2].hint).toBe('Did you mean "scan"?');
  expect((await failure(() => order.deserialize('<order/>'))).hint).toMatch(/no namespace.*urn:o/);
  expect(order.deserialize(text.replace('<scan>', '<x><y/>z</x><scan a="1">'), { ignoreUnknown: true })).toEqual(value);
});

it.each([
  [{ id: 1 }, '/order'],
  [{ day: undefined }, '/order'],
  [{ prices: [{ currency: 'GBP', amount: '1' }] }, '/order/prices/price[1]'],
  [{ payment: { kind: 'Cheque' } }, '/order/payment'],
])('refuses to write %o', async (change, path) => {
  expect(await failure(() => order.serialize({ ...value, ...change }))).toMatchObject({ kind: 'invalid', path });
});

it('refuses a mapping that cannot work', () => {
  expect(() => xml.object({ 'a b': xml.string })).toThrow(/XML name/);
  expect(() => xml.object({ a: xml.string, b: xml.element(xml.string, { name: 'a' }) })).toThrow(/same place/);
  expect(() => xml.attribute(Price)).toThrow(/Expected a type/);
  expect(() => xml.subtypes({ Price })).toThrow(/told from others/);
});

it('infers types', () => {
  const source = `
    import * as xml from '@xylem/serialize/mapping';
    import { view } from '@xylem/serialize/view';
    type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
    class Line { sku = ''; total(): number { return 1; } }
    enum Size { Small = 'S', Large = 'L' }
    const order = xml.document('order', xml.object({
      id: xml.attribute(xml.integer),
      status: xml.attribute(xml.enumeration(['open', 'paid'])).default('open'),
      size: xml.enumeration(Size),
      at: xml.element(xml.dateTime).nullable().optional(),
      scan: xml.hex,
      lines: xml.array(xml.object({ sku: xml.string }, { class: Line }), { wrapper: 'lines' }),
      pay: xml.subtypes({ Cash: xml.object({}), Card: xml.object({ digits: xml.string }) }, { key: 'kind' }),
    }));
    type Expected = {
      id: number; status: 'open' | 'paid'; size: Size; at?: Date | null; scan: Uint8Array; lines: Line[];
      pay: { kind: 'Cash' } | { kind: 'Card'; digits: string };
    };
    type Actual = xml.Infer<typeof order>;
    const sameKeys: Same<keyof Actual, keyof Expected> = true;
    const same: { [K in Exclude<keyof Expected, 'size'>]: Same<Actual[K], Expected[K]> } = { id: true, status: true, at: true, scan: true, lines: true, pay: true };
    const size: Size = order.deserialize('').size;
    const actual: Actual = {} as Expected;
    interface Tree { trees: Tree[] }
    const Tree: xml.XmlType<Tree> = xml.object({ trees: xml.array(xml.lazy(() => Tree)) });
    // @ts-expect-error
    order.serialize({ ...order.deserialize(''), status: 'lost' });
    // @ts-expect-error
    xml.object({ sku: xml.integer }, { class: Line });
    // @ts-expect-error
    xml.attribute(Tree);
    const staff = view('');
    staff.worker.name = 'x';
    const count: number = staff.$length;`;
  expect(typeErrors({ 'use.ts': source })).toBe('');
});
