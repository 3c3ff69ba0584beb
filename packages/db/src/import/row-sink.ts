import {
  type EventContext,
  type EventSink,
  type Name,
  type StartTag,
  type TextEvent,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
  XSD_NAMESPACE,
  XSI_NAMESPACE,
} from '@xylem/base';
import { suggest } from '../errors.js';
import { ANY_TYPES, type Value, XSD_TYPES } from '../model.js';
import { decodeName, decodeText } from '../values/escapes.js';
import { localPart } from './schema-columns.js';
import type { RowShape } from './schema-tables.js';
import { invalid, type StagedRow } from './staged.js';

const DIFFGRAM = 'urn:schemas-microsoft-com:xml-diffgram-v1';
const MSDATA = 'urn:schemas-microsoft-com:xml-msdata';
const NOT_DATA = new Set([XMLNS_NAMESPACE, XML_NAMESPACE, XSI_NAMESPACE, DIFFGRAM, MSDATA]);
const TAGS = new Map<string, string>(Object.entries(ANY_TYPES).map(([tag, type]) => [XSD_TYPES[type], tag]));

/** In a column of type `any`, the tag of a value that does not say what it is. */
export const UNTYPED = 'u';

export interface RowTarget {
  /** The table that a top-level element belongs to. It throws if there is none. */
  shapeOf(name: string, at: EventContext): RowShape;
  add(shape: RowShape, row: StagedRow): void;
}

interface OpenRow {
  shape: RowShape;
  line: number;
  column: number;
  values: Value[];
  text: string;
}

/** Turns the events of an export or a DataSet into rows. All that the tables have no place for is an error. */
export class RowSink implements EventSink {
  #context!: EventContext;
  readonly #rows: OpenRow[] = [];
  readonly #counters = new Map<RowShape, number>();
  #depth = 0;
  /** The depth of the rows' parent: the root, or the DataSet in a diffgram. */
  #containerDepth = 1;
  #skipFrom = 0;
  /** The column whose element is open, or -1. */
  #field = -1;
  #value: string | null = '';
  #tag = UNTYPED;

  constructor(
    private readonly target: RowTarget,
    /** Whether values have the escapes of our own format. */
    private readonly isEscaped: boolean,
  ) {}

  startDocument(context: EventContext): void {
    this.#context = context;
  }

  startElement(tag: StartTag): void {
    const { localName, namespaceURI } = tag.name;
    const depth = ++this.#depth;
    if (this.#skipFrom) return;
    const row = this.#rows.at(-1);
    if (!row) {
      if (namespaceURI === DIFFGRAM && localName === 'diffgram') this.#containerDepth = depth + 1;
      // A diffgram's other parts hold old versions of rows, and errors.
      else if (namespaceURI === XSD_NAMESPACE || namespaceURI === DIFFGRAM) this.#skipFrom = depth;
      else if (depth > this.#containerDepth) this.#startRow(this.target.shapeOf(localName, this.#context), tag);
      return;
    }
    if (this.#field >= 0) {
      const message = `The column "${row.shape.table.columns[this.#field].name}" holds an element <${localName}>, not a value`;
      throw invalid('unknown-column', message, this.#context);
    }
    const field = row.shape.elements.get(localName);
    if (field !== undefined) this.#startField(row, field, tag);
    else this.#startRow(row.shape.children.get(localName) ?? this.#unknown(row.shape, tag.name), tag);
  }

  text(text: TextEvent): void {
    if (this.#skipFrom) return;
    const row = this.#rows.at(-1);
    if (this.#field >= 0 && this.#value !== null) this.#value += text.value;
    else if (row?.shape.textColumn !== undefined) row.text += text.value;
    else if (!text.isWhitespace) throw invalid('stray-text', 'This text belongs to no column', this.#context);
  }

  endElement(): void {
    const depth = this.#depth--;
    if (this.#skipFrom) {
      if (depth === this.#skipFrom) this.#skipFrom = 0;
    } else if (this.#field >= 0) {
      this.#store(this.#rows[this.#rows.length - 1], this.#field, this.#value, this.#tag);
      this.#field = -1;
    } else if (this.#rows.length > 0) {
      this.#endRow(this.#rows.pop() as OpenRow);
    }
  }

  #startRow(shape: RowShape, tag: StartTag): void {
    const { line, column } = this.#context;
    const row = { shape, line, column, values: new Array(shape.table.columns.length).fill(null), text: '' };
    for (let i = 0; i < tag.attributeCount; i++) {
      const name = tag.attributeName(i);
      const isData = !NOT_DATA.has(name.namespaceURI);
      const field = isData || name.namespaceURI === MSDATA ? shape.attributes.get(name.localName) : undefined;
      if (field !== undefined) this.#store(row, field, tag.attributeValue(i), UNTYPED);
      else if (isData) this.#unknown(shape, name);
    }
    if (shape.counterColumn !== undefined) {
      const next = this.#counters.get(shape) ?? 0;
      row.values[shape.counterColumn] ??= String(next);
      this.#counters.set(shape, next + 1);
    }
    this.#rows.push(row);
  }

  #endRow(row: OpenRow): void {
    const { shape, values } = row;
    if (shape.textColumn !== undefined && row.text) this.#store(row, shape.textColumn, row.text, UNTYPED);
    const parent = this.#rows.at(-1);
    if (parent) {
      for (const [index, from] of shape.inherited.get(parent.shape) ?? []) values[index] ??= parent.values[from];
    }
    this.target.add(shape, [row.line, row.column, values]);
  }

  #startField(row: OpenRow, field: number, tag: StartTag): void {
    if (row.values[field] !== null) {
      const message = `The row has the column "${row.shape.table.columns[field].name}" twice`;
      throw invalid('duplicate-column', message, this.#context);
    }
    this.#field = field;
    this.#value = '';
    this.#tag = UNTYPED;
    for (let i = 0; i < tag.attributeCount; i++) {
      const { namespaceURI, localName } = tag.attributeName(i);
      if (!NOT_DATA.has(namespaceURI)) this.#unknown(row.shape, tag.attributeName(i));
      if (namespaceURI !== XSI_NAMESPACE) continue;
      if (localName === 'nil' && /^\s*(?:true|1)\s*$/.test(tag.attributeValue(i))) this.#value = null;
      if (localName === 'type') this.#tag = TAGS.get(localPart(tag.attributeValue(i))) ?? UNTYPED;
    }
  }

  #store({ shape, values }: OpenRow, field: number, value: string | null, tag: string): void {
    if (value === null) return;
    const text = this.isEscaped ? decodeText(value) : value;
    values[field] = shape.table.columns[field].type === 'any' ? tag + text : text;
  }

  #unknown({ table }: RowShape, { localName }: Name): never {
    const name = decodeName(localName);
    const names = table.columns.map((column) => column.name);
    const message = `The table "${table.name}" has no column "${name}" here`;
    throw invalid('unknown-column', message, this.#context, suggest(name, names, 'columns'));
  }
}
