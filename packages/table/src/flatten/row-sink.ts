// The second pass. It keeps only the open elements and what the columns need of their children.
import {
  type EventContext,
  type EventSink,
  isWhitespace,
  type Position,
  type StartTag,
  type TextEvent,
  XmlError,
  XSI_NAMESPACE,
} from '@xylem/base';
import type { Element } from '@xylem/dom';
import type { Column } from '../mapping.js';
import type { ComputedColumns } from './computed.js';
import type { Role, Route } from './plan.js';
import type { Shape } from './survey.js';

export interface TableRow extends Position {
  /** One for each column, as the document writes it. `null` where the document has none. */
  values: (string | null)[];
}

export const severalValues = (column: string, { file, line, column: at }: Position): XmlError =>
  new XmlError('invalid', {
    code: 'several-values',
    message: `The column "${column}" has more than one value in this record`,
    hint: `Pick one, as in phone[1], or join them: string-join(phone, ', ').`,
    file,
    line,
    column: at,
  });

export class Item {
  attributes: (string | undefined)[] | undefined;
  /** The kept children, by the slot of their shape. */
  children: (Item[] | undefined)[] | undefined;
  text = '';
  ownText = '';
  isNil = false;
  isOpen = true;
  rowsBefore = 0;

  constructor(
    readonly role: Role,
    readonly parent: Item | undefined,
    readonly line: number,
    readonly column: number,
  ) {}
}

const BATCH_CELLS = 2 ** 17;

interface PendingRow extends Position {
  /** Made early only for computed columns. */
  values: TableRow['values'] | undefined;
  item: Item;
  routes: (Route | undefined)[];
  /** It must have ended. */
  gate: Item;
  /** Set while the computed columns wait for the end of their tree. */
  element: Element | undefined;
}

export interface RowSinkOptions {
  root: Role;
  columns: readonly Column[];
  computed?: ComputedColumns;
  selected?: Set<number>;
  /** The elements outside all lists, complete, from an earlier pass. */
  trailers?: Map<Shape, Item>;
  /** Makes this that earlier pass: it fills `trailers`, and gives no rows. */
  isScouting?: boolean;
}

export class RowSink implements EventSink {
  #complete: PendingRow[] = [];
  #pending: PendingRow[] = [];
  #next = 0;
  #firstUncomputed = 0;
  #started = 0;
  #context!: EventContext;
  #item: Item | undefined;
  /** Levels of elements that no column needs, inside `#item`. */
  #passed = 0;
  #ordinal = 0;
  /** The open items that want all the text inside them. */
  readonly #collectors: Item[] = [];
  #unit: Item | undefined;

  constructor(private readonly options: RowSinkOptions) {}

  /** The rows that are complete. Cells are made a batch at a time, since a few bytes can stand for a very wide row. */
  *take(): Generator<TableRow[]> {
    const rows = this.#complete;
    this.#complete = [];
    const size = Math.ceil(BATCH_CELLS / (this.options.columns.length + 1));
    for (let at = 0; at < rows.length; at += size) yield rows.slice(at, at + size).map((row) => this.#fill(row));
  }

  startDocument(context: EventContext): void {
    this.#context = context;
  }

  startElement(tag: StartTag): void {
    const { root, computed, selected, trailers, isScouting } = this.options;
    const parent = this.#item;
    const ordinal = this.#ordinal++;
    const role = this.#passed > 0 ? undefined : parent ? parent.role.children.get(tag.name.expandedId) : root;
    const item = role && new Item(role, parent, this.#context.line, this.#context.column);
    if (computed && !this.#unit && role?.isUnit) {
      this.#unit = item;
      computed.builder.startDocument(this.#context);
    }
    if (this.#unit) computed?.builder.startElement(tag);
    if (!role || !item) {
      this.#passed++;
      return;
    }
    this.#item = item;
    item.rowsBefore = this.#started;
    if (tag.attributeCount > 0) readAttributes(item, tag);
    if (role.wantsText) this.#collectors.push(item);
    if (parent && role.isKept) {
      parent.children ??= [];
      const siblings = parent.children[role.shape.slot];
      if (siblings) siblings.push(item);
      else parent.children[role.shape.slot] = [item];
    }
    if (isScouting) {
      if (!role.shape.repeats && (!parent || trailers?.has(parent.role.shape))) trailers?.set(role.shape, item);
    } else if (role.routes && (!selected || selected.has(ordinal))) {
      this.#startRow(item, role, computed?.builder.currentElement ?? undefined);
    }
  }

  text(text: TextEvent): void {
    if (this.#unit) this.options.computed?.builder.text(text);
    for (const item of this.#collectors) item.text += text.value;
    if (this.#passed === 0 && this.#item?.role.wantsOwnText) this.#item.ownText += text.value;
  }

  comment(text: string): void {
    if (this.#unit) this.options.computed?.builder.comment(text);
  }

  processingInstruction(target: string, data: string): void {
    if (this.#unit) this.options.computed?.builder.processingInstruction(target, data);
  }

  endElement(): void {
    const { computed, isScouting } = this.options;
    if (this.#unit) computed?.builder.endElement();
    if (this.#passed > 0) {
      this.#passed--;
      return;
    }
    const item = this.#item as Item;
    const { role } = item;
    item.isOpen = false;
    this.#item = item.parent;
    if (role.wantsText) this.#collectors.pop();
    if (role.standsFor && item.rowsBefore === this.#started && !isScouting)
      this.#startRow(item, role.standsFor, undefined);
    if (item === this.#unit) {
      this.#unit = undefined;
      computed?.builder.endDocument();
      for (const row of this.#pending.slice(this.#firstUncomputed)) {
        if (row.element && row.values) computed?.evaluate(row.element, row.values, row);
        row.element = undefined;
      }
      this.#firstUncomputed = this.#pending.length;
    }
    if (this.#pending.length > 0) this.#release();
  }

  #startRow(item: Item, record: Role, element: Element | undefined): void {
    let gate = item;
    while (gate.role.shape.depth > record.gateDepth) gate = gate.parent as Item;
    const { line, column } = item;
    this.#pending.push({
      values: element ? this.#emptyValues() : undefined,
      file: this.#context.file,
      line,
      column,
      item,
      routes: record.routes ?? [],
      gate,
      element,
    });
    this.#started++;
  }

  /** Rows leave in document order, each as soon as nothing more can be added to it. */
  #release(): void {
    for (; this.#next < this.#pending.length; this.#next++) {
      const row = this.#pending[this.#next];
      if (row.gate.isOpen || row.element) return;
      this.#complete.push(row);
    }
    this.#pending = [];
    this.#next = 0;
    this.#firstUncomputed = 0;
  }

  #emptyValues(): TableRow['values'] {
    return new Array(this.options.columns.length).fill(null);
  }

  #fill(row: PendingRow): TableRow {
    const { values = this.#emptyValues(), routes, file, line, column } = row;
    for (let i = 0; i < routes.length; i++) {
      const route = routes[i];
      if (route) values[i] = this.#valueAt(route, row, this.options.columns[i]);
    }
    return { values, file, line, column };
  }

  #valueAt(route: Route, row: PendingRow, column: Column): string | null {
    let anchor = row.item;
    while (anchor.role.shape.depth > route.anchor.depth) anchor = anchor.parent as Item;
    if (anchor.role.shape !== route.anchor) return null;
    let items = [this.options.trailers?.get(route.anchor) ?? anchor];
    for (const { shape, position } of route.steps) {
      const select = ({ children }: Item): Item[] =>
        (position ? children?.[shape.slot]?.slice(position - 1, position) : children?.[shape.slot]) ?? [];
      items = items.length === 1 ? select(items[0]) : items.flatMap(select);
    }
    let found: string | undefined;
    for (const item of items) {
      const value = valueIn(item, route);
      if (value !== undefined && found !== undefined) throw severalValues(column.name, row);
      found ??= value;
    }
    return found === undefined ? null : column.type === 'string' ? found : found.trim();
  }
}

function valueIn(item: Item, { attribute, attributeSlot, isOwnText }: Route): string | undefined {
  if (attribute) return item.attributes?.[attributeSlot];
  if (isOwnText) return isWhitespace(item.ownText) ? undefined : item.ownText;
  return item.isNil ? undefined : item.text;
}

function readAttributes(item: Item, tag: StartTag): void {
  const { wantsAttributes, shape } = item.role;
  for (let i = 0; i < tag.attributeCount; i++) {
    const name = tag.attributeName(i);
    if (name.localName === 'nil' && name.namespaceURI === XSI_NAMESPACE) {
      item.isNil = /^\s*(?:true|1)\s*$/.test(tag.attributeValue(i));
    }
    const slot = wantsAttributes ? shape.attributeSlots.get(name.expandedId) : undefined;
    if (slot === undefined) continue;
    item.attributes ??= [];
    item.attributes[slot] = tag.attributeValue(i);
  }
}
