// The samples, which are files of examples/: a garden supplier's orders, with their invoices and a shipment.
export const PANELS = ['Tree', 'Validate', 'Query', 'Transform', 'Convert', 'Binary', 'Database'] as const;
export type PanelName = (typeof PANELS)[number];

export interface Sample {
  title: string;
  document: string;
  /** The panel that it shows off. */
  panel: PanelName;
  schemas: string[];
  /** Schemas that are listed, but not ticked. */
  spares?: string[];
  stylesheet?: string;
  queries: string[];
  /** The elements that hold base64. */
  payloadPath?: string;
  /** Repeat the root's content up to this many characters. */
  size?: number;
}

const ORDERS = {
  document: 'orders.xml',
  schemas: ['orders.xsd'],
  stylesheet: 'orders.xsl',
  queries: [
    '//line[quantity > 3]/description',
    '//order/@status',
    'sum(//line/(xs:decimal(price) * xs:integer(quantity)))',
    '//order ! map { "id": string(@id), "lines": count(line) }',
  ],
};

const INVOICES = {
  schemas: ['invoices/invoice.xsd', 'invoices/invoice.sch'],
  stylesheet: 'invoices/invoice.xsl',
  queries: ['//name', '//@country', 'xs:date(//due) - xs:date(//issued)'],
  payloadPath: 'attachment',
};

export const SAMPLES: Sample[] = [
  { ...ORDERS, title: 'Three orders', panel: 'Tree', spares: ['orders.dtd'] },
  {
    ...ORDERS,
    title: 'An order with a mistake',
    document: 'order-broken.xml',
    panel: 'Validate',
    spares: ['orders.dtd'],
  },
  { ...ORDERS, title: 'The orders under a DTD', panel: 'Validate', schemas: ['orders.dtd'], spares: ['orders.xsd'] },
  { ...INVOICES, title: 'An invoice that bends a rule', document: 'invoices/INV-2026-002.xml', panel: 'Validate' },
  { ...INVOICES, title: 'An invoice with an attachment', document: 'invoices/INV-2026-003.xml', panel: 'Transform' },
  {
    title: 'A shipment with its label',
    document: 'shipment.xml',
    panel: 'Binary',
    schemas: ['shipment.xsd'],
    spares: ['orders.xsd'],
    queries: ['//customer/*', '//*:payload/@name'],
  },
  { ...ORDERS, title: '10 MB of orders', panel: 'Query', size: 10_000_000 },
];

export const SAMPLE_FILES = [
  ...new Set(
    SAMPLES.flatMap(({ document, schemas, spares = [], stylesheet = [] }) =>
      [document, schemas, spares, stylesheet].flat(),
    ),
  ),
];
