import { csvToXml, openTable, type TableOptions, toCsv } from '@xylem/table';
import { expect } from 'vitest';

export async function bytesOf(chunks: AsyncIterable<Uint8Array>): Promise<Buffer> {
  const all: Uint8Array[] = [];
  for await (const chunk of chunks) all.push(chunk);
  return Buffer.concat(all);
}

export const csvOf = async (source, options?: TableOptions): Promise<string> =>
  String(await bytesOf(toCsv(await openTable(source, options))));

/** Without the declaration and the indentation. */
export const compact = (xml: Buffer | string): string =>
  String(xml)
    .replace(/^<\?xml.*\?>/, '')
    .replace(/(?<=^|>)\n *(?=<|$)/g, '');

export const xmlOf = async (csv, options?): Promise<string> => compact(await bytesOf(csvToXml(csv, options)));

/** The first diagnostic of the `XmlError` that the job ends with. */
export async function problemOf(job: Promise<unknown>) {
  const error = await job.then(
    () => expect.unreachable('the job did not fail'),
    (reason) => reason,
  );
  expect(error.name, error.stack).toBe('XmlError');
  return { kind: error.kind, ...error.diagnostics[0] };
}

export const ORDERS = `<orders xmlns="urn:o" year="2024">
  <order id="A"><date>2024-01-31</date>
    <line sku="007"><qty>2</qty><price currency="EUR">1234.50</price></line>
    <line sku="=1+1"><qty>1</qty><price currency="USD">0.10</price></line>
    <paid>true</paid>
  </order>
  <order id="B"><date>2024-02-01</date><paid>false</paid></order>
  <order id="C"><date>2024-02-02</date>
    <line sku="Zoë; &quot;x&quot;"><qty>12345678901234567890</qty><price currency="EUR">5.00</price><note/></line>
    <paid>true</paid>
  </order>
</orders>`;

export const SCHEMA = `<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:o" xmlns:o="urn:o" elementFormDefault="qualified">
  <element name="orders"><complexType>
    <sequence><element name="order" minOccurs="0" maxOccurs="unbounded"><complexType>
      <sequence>
        <element name="date" type="date"/>
        <element name="line" minOccurs="0" maxOccurs="unbounded"><complexType>
          <sequence>
            <element name="qty" type="positiveInteger"/>
            <element name="price"><complexType><simpleContent>
              <extension base="o:Amount"><attribute name="currency" type="token"/></extension>
            </simpleContent></complexType></element>
            <element name="note" type="string" minOccurs="0"/>
          </sequence>
          <attribute name="sku" type="string" use="required"/>
        </complexType></element>
        <element name="paid" type="boolean" nillable="true"/>
      </sequence>
      <attribute name="id" type="ID" use="required"/>
    </complexType></element></sequence>
    <attribute name="year" type="gYear"/>
  </complexType></element>
  <simpleType name="Amount"><restriction base="decimal"><fractionDigits value="2"/></restriction></simpleType>
</schema>`;

export const ORDERS_CSV = `orders.year,order.id,order.date,sku,qty,price,price.currency,note,order.paid
2024,A,2024-01-31,007,2,1234.50,EUR,,true
2024,A,2024-01-31,'=1+1,1,0.10,USD,,true
2024,B,2024-02-01,,,,,,false
2024,C,2024-02-02,"Zoë; ""x""",12345678901234567890,5.00,EUR,"",true
`;

export const ORDERS_BACK = compact(ORDERS);
