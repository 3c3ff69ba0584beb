import { XSD_NAMESPACE } from '@xylem/base';
import { XmlWriter } from '@xylem/io';
import {
  type Column,
  columnOf,
  type Engine,
  FORMAT_VERSION,
  keysOf,
  NAMESPACE,
  sameColumns,
  XSD_TYPES,
} from '../model.js';
import { encodeName, encodeText } from '../values/escapes.js';
import type { Layout } from './plan.js';

type Attributes = Record<string, string | number | boolean | undefined>;

export interface SchemaOptions {
  engine: Engine;
  rootName: string;
  namespace: string | undefined;
}

/** The XSD of an export. What XSD cannot say about a table is in attributes of our own namespace. */
export const schemaOf = (layouts: Layout[], options: SchemaOptions): string =>
  new SchemaWriter(layouts, options).write();

const MANY = { minOccurs: 0, maxOccurs: 'unbounded' };

class SchemaWriter {
  readonly #out = new XmlWriter({ indent: 2 });
  /** For the names of the target namespace. */
  readonly #prefix: string;

  constructor(
    private readonly layouts: Layout[],
    private readonly options: SchemaOptions,
  ) {
    this.#prefix = options.namespace ? 't:' : '';
  }

  write(): string {
    const { namespace, engine, rootName } = this.options;
    const target = namespace
      ? { 'xmlns:t': namespace, targetNamespace: namespace, elementFormDefault: 'qualified' }
      : {};
    const own = { 'db:version': FORMAT_VERSION, 'db:engine': engine };
    this.#tag('schema', { 'xmlns:db': NAMESPACE, ...target, ...own }, () => {
      this.#tag('element', { name: rootName }, () => {
        this.#tag('complexType', {}, () => {
          this.#tag('sequence', {}, () => {
            this.#tag('any', { namespace: XSD_NAMESPACE, processContents: 'skip', minOccurs: 0 });
            for (const layout of this.layouts) this.#rows(layout);
          });
          this.#tag('anyAttribute', { namespace: NAMESPACE, processContents: 'skip' });
        });
        for (const layout of this.layouts) this.#keys(layout);
      });
      for (const layout of this.layouts) this.#rowType(layout);
    });
    return this.#out.toString();
  }

  #tag(name: string, attributes: Attributes, content?: () => void): void {
    this.#out.writeStartElement(`xs:${name}`, XSD_NAMESPACE);
    for (const [key, value] of Object.entries(attributes))
      if (value !== undefined) this.#out.writeAttribute(key, value);
    content?.();
    this.#out.writeEndElement();
  }

  #rows({ element }: Layout): void {
    this.#tag('element', { name: element, type: this.#prefix + element, ...MANY });
  }

  #rowType({ table, element, fields, children }: Layout): void {
    const columns = (asAttributes: boolean): void => {
      for (const [i, { name, isAttribute }] of fields.entries()) {
        if (isAttribute !== asAttributes) continue;
        const isMixed = fields.some((field) => field.isAttribute !== isAttribute);
        const presence = isAttribute
          ? { use: table.columns[i].nullable ? undefined : 'required' }
          : { minOccurs: table.columns[i].nullable ? 0 : undefined };
        const own = { name, ...presence, 'db:position': isMixed ? i : undefined };
        this.#column(isAttribute ? 'attribute' : 'element', own, table.columns[i]);
      }
    };
    const renamed = element === encodeName(table.name) ? undefined : encodeText(table.name);
    this.#tag('complexType', { name: element, 'db:table': renamed }, () => {
      this.#tag('sequence', {}, () => {
        columns(false);
        for (const child of children) this.#rows(child);
      });
      columns(true);
    });
  }

  #column(kind: string, attributes: Attributes, column: Column): void {
    const { type, precision, scale, defaultValue, nativeType } = column;
    const base = `xs:${XSD_TYPES[type]}`;
    const hasFacets = type === 'decimal' && precision !== undefined;
    const all = {
      ...attributes,
      type: hasFacets ? undefined : base,
      'db:type': type,
      // Not a maxLength facet: escapes make a text longer than its value.
      'db:length': column.length,
      'db:scale': type === 'decimal' ? undefined : scale,
      'db:nativeType': nativeType && encodeText(nativeType),
      'db:autoIncrement': column.autoIncrement || undefined,
      'db:default': defaultValue && encodeText(defaultValue),
      'db:defaultNow': column.defaultNow || undefined,
    };
    this.#tag(kind, all, () => {
      if (!hasFacets) return;
      this.#tag('simpleType', {}, () =>
        this.#tag('restriction', { base }, () => {
          this.#tag('totalDigits', { value: precision });
          this.#tag('fractionDigits', { value: scale });
        }),
      );
    });
  }

  #keys(layout: Layout): void {
    const { table, element } = layout;
    for (const [i, key] of keysOf(table).entries()) {
      const isPrimary = key === table.primaryKey;
      // SQLite lets a primary key be NULL, which xs:key does not.
      const kind = isPrimary && key.every((name) => !columnOf(table, name).nullable) ? 'key' : 'unique';
      this.#constraint(kind, { name: `${element}.key${i + 1}`, 'db:primary': isPrimary || undefined }, layout, key);
    }
    for (const [i, key] of table.foreignKeys.entries()) {
      const parent = this.layouts.find((other) => other.table.name === key.parent) as Layout;
      const target = keysOf(parent.table).findIndex((columns) => sameColumns(columns, key.parentColumns));
      const columns = keysOf(parent.table)[target].map((name) => key.columns[key.parentColumns.indexOf(name)]);
      const refer = `${this.#prefix}${parent.element}.key${target + 1}`;
      const attributes = {
        name: `${element}.ref${i + 1}`,
        refer,
        'db:onDelete': key.onDelete,
        'db:onUpdate': key.onUpdate,
      };
      this.#constraint('keyref', attributes, layout, columns);
    }
  }

  #constraint(kind: string, attributes: Attributes, layout: Layout, columns: string[]): void {
    // A row without a parent is at the top, so a nested table may start at any of its ancestors.
    const paths: string[] = [];
    for (let step: Layout | undefined = layout; step; step = step.nestedIn?.layout) {
      paths.push([this.#prefix + step.element, ...paths.slice(-1)].join('/'));
    }
    this.#tag(kind, attributes, () => {
      this.#tag('selector', { xpath: paths.join('|') });
      for (const column of columns) {
        const { name, isAttribute } = layout.fields[layout.table.columns.findIndex((other) => other.name === column)];
        this.#tag('field', { xpath: (isAttribute ? '@' : this.#prefix) + name });
      }
    });
  }
}
