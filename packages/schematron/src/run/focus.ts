import type { Document } from '@xylem/dom';
import {
  type AtomicItem,
  type Expression,
  type Item,
  type Sequence,
  Session,
  type SessionOptions,
} from '@xylem/xpath/host';

/** One validation. */
export class RuleSession extends Session {
  constructor(
    /** The context of global variables. Absent while the schema's own files are being found. */
    readonly root: Document | undefined,
    documents: ReadonlyMap<string, Document>,
    options: SessionOptions,
  ) {
    super(options);
    for (const [url, document] of documents) this.documents.set(url, document);
    if (root?.documentURI) this.documents.set(root.documentURI, root);
  }
}

/** One of `xsl:for-each-group`'s. */
export interface Group {
  key?: AtomicItem;
  items: Item[];
}

/** Where an expression is evaluated. XPath hands it back to variables and functions as `context.frame`. */
export class Focus {
  constructor(
    readonly session: Session,
    readonly item: Item | undefined,
    readonly position: number = 1,
    readonly size: number = 1,
    /** By slot: a local variable's value or, until it is first read, the focus in which it was declared. */
    readonly locals: (Sequence | Focus | undefined)[] = [],
    /** What `regex-group` gives. */
    readonly groups: readonly string[] | undefined = undefined,
    readonly group: Group | undefined = undefined,
  ) {}

  moveTo(item: Item, position: number, size: number, groups = this.groups, group = this.group): Focus {
    return new Focus(this.session, item, position, size, this.locals, groups, group);
  }

  /** A focus on each item in turn. */
  over(items: readonly Item[]): Focus[] {
    return items.map((item, i) => this.moveTo(item, i + 1, items.length));
  }

  evaluate(expression: Expression): readonly Item[] {
    return expression.evaluate(this.session, this.item, this, this.position, this.size);
  }

  test(expression: Expression): boolean {
    return expression.test(this.session, this.item, this, this.position, this.size);
  }

  string(expression: Expression): string {
    return expression.string(this.session, this.item, this, this.position, this.size);
  }
}

export type Compute<T = Sequence> = (focus: Focus) => T;
export type Items = Compute<readonly Item[]>;
