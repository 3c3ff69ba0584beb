import type { Context } from '../../model/context.js';
import { fail, quote } from '../../model/errors.js';
import { firstOf, type Item, type Sequence } from '../../model/items.js';
import type { MapItem } from '../../model/map-item.js';
import { convert } from '../../operators/conversion.js';
import { parseType } from '../library.js';

/** An argument that follows the option parameter conventions: unknown keys are ignored, and values are converted. */
export class Options {
  constructor(
    private readonly context: Context,
    private readonly map: MapItem | undefined,
  ) {}

  /** Nothing for an option that is absent. */
  sequence(name: string, type: string): Sequence | undefined {
    const value = this.map?.get(name);
    return value === undefined ? undefined : convert(value, parseType(type), this.context, `The option "${name}"`);
  }

  item<T extends Item>(name: string, type: string): T | undefined {
    const value = this.sequence(name, type);
    return value === undefined ? undefined : (firstOf(value) as T | undefined);
  }

  flag(name: string): boolean {
    return this.item<boolean>(name, 'xs:boolean') ?? false;
  }

  /** One of `values`, of which the first is the default. */
  choice<T extends string>(name: string, values: readonly T[]): T {
    const value = this.item<T>(name, 'xs:string') ?? values[0];
    if (values.includes(value)) return value;
    return fail('FOJS0005', `The option "${name}" cannot be ${quote(value)}`, `Its values are ${values.join(', ')}.`);
  }
}
