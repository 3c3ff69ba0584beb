import { type Dtd, detach } from '@xylem/base';
import type { TypedValue } from '../model/components.js';
import { closest, quote } from '../wording.js';
import type { Frame, Place } from './frame.js';
import { describePacked, LargeMap, packPlace } from './place-table.js';
import type { Reporter } from './reporter.js';

/** Looking for a near miss reads every candidate, so it is done only for small tables. */
export const MAX_GUESSED = 10_000;

/** The IDs of a document, and the references to them and to unparsed entities. */
export class Ids {
  dtd: Dtd | undefined = undefined;
  /** Where the element starts that each ID identifies. */
  private ids: LargeMap | undefined = undefined;
  /** References to IDs that have not come yet. */
  private readonly pending = new Map<string, Place[]>();

  constructor(
    private readonly reporter: Reporter,
    private readonly is11: boolean,
  ) {}

  reset(): void {
    this.ids = undefined;
    if (this.pending.size > 0) this.pending.clear();
  }

  /** `owner` is the element that an ID in the value identifies; nothing where there is none. */
  note(value: TypedValue, owner: Frame | undefined, place: () => Place): void {
    if (value.items) {
      for (const item of value.items) this.note(item, owner, place);
      return;
    }
    const { text } = value;
    const kind = value.type.builtin.name;
    if (kind === 'ID') {
      if (owner) this.define(text, owner, place);
    } else if (kind === 'IDREF' && this.ids?.get(text) === undefined) {
      const places = this.pending.get(text);
      if (!places) this.pending.set(detach(text), [place()]);
      else if (places.length <= this.reporter.limits.maxErrors) places.push(place());
    } else if (kind === 'ENTITY' && this.dtd?.entities.get(text)?.notation === undefined) {
      const message = `${quote(text)} is not an unparsed entity that the document's DTD declares`;
      this.reporter.error(place(), () => ({ code: 'cvc-simple-type.3', message }));
    }
  }

  finish(): void {
    for (const [id, places] of this.pending) {
      const describe = () => {
        const meant =
          this.ids && this.ids.size <= MAX_GUESSED
            ? closest(
                id,
                [...this.ids].map(([key]) => key),
              )
            : undefined;
        return {
          code: 'cvc-id.1',
          message: `No element has the ID ${quote(id)}`,
          hint: meant && `Did you mean ${quote(meant)}?`,
        };
      };
      for (const place of places) this.reporter.error(place, describe);
    }
    this.reset();
  }

  private define(id: string, owner: Frame, place: () => Place): void {
    this.ids ??= new LargeMap();
    const first = this.ids.get(id);
    if (first === undefined) {
      this.ids.set(detach(id), packPlace(owner.line, owner.column));
      if (this.pending.size > 0) this.pending.delete(id);
      if (this.is11) owner.extra().ids = (owner.extras?.ids ?? new Set<string>()).add(id);
    } else if (!owner.extras?.ids?.has(id)) {
      const at = place();
      const where = describePacked(first, at);
      const hint = where && `It is first used ${where}.`;
      this.reporter.error(at, () => ({ code: 'cvc-id.2', message: `The ID ${quote(id)} is used twice`, hint }));
    }
  }
}
