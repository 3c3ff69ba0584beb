import { type EventContext, type EventSink, type StartTag, unavailable, XSI_NAMESPACE } from '@xylem/base';
import { type Hint, requestOf, schemaLocations } from './hints.js';

/**
 * Follows a document that has named XSD schemas on its root. It notes those that other elements name, and stops at the
 * first name from a namespace whose schema was not loaded, which a lax wildcard would let pass unchecked.
 */
export class HintWatcher implements EventSink {
  readonly furtherHints: Hint[] = [];
  #context!: EventContext;
  readonly #known: Set<string>;

  /** `missing` has the reason for each hint that was not loaded, by its namespace. */
  constructor(
    private readonly hints: readonly Hint[],
    covered: readonly string[],
    private readonly missing: ReadonlyMap<string, unknown>,
  ) {
    this.#known = new Set([...covered, ...hints.flatMap(({ namespace }) => namespace ?? [])]);
  }

  startDocument(context: EventContext): void {
    this.#context = context;
  }

  startElement(tag: StartTag): void {
    if (this.missing.size > 0) this.#need(tag.name.namespaceURI);
    for (let i = 0; i < tag.attributeCount; i++) {
      const { namespaceURI } = tag.attributeName(i);
      if (namespaceURI === XSI_NAMESPACE) this.#note(schemaLocations(tag, i, this.#context, false));
      else if (namespaceURI !== '' && this.missing.size > 0) this.#need(namespaceURI);
    }
  }

  #note(hints: readonly Hint[]): void {
    for (const hint of hints) {
      const namespace = hint.namespace as string;
      if (!this.#known.has(namespace)) this.furtherHints.push(hint);
      this.#known.add(namespace);
    }
  }

  #need(namespace: string): void {
    if (!this.missing.has(namespace)) return;
    const hint = this.hints.find((it) => it.namespace === namespace) as Hint;
    throw unavailable(requestOf(hint), hint.at, this.missing.get(namespace));
  }
}
