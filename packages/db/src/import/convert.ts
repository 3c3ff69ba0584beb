import type { Driver } from '../drivers/driver.js';
import { BadValue } from '../errors.js';
import { ANY_TYPES, type Column, type Engine } from '../model.js';
import { fit } from '../values/fit.js';
import { UNTYPED } from './row-sink.js';
import type { SourceColumn } from './staged.js';

/** From a value in the document to a parameter for the target column. Throws `BadValue` if it would change. */
export type Converter = (value: string) => unknown;

export function converter(source: SourceColumn, engine: Engine | undefined, target: Column, driver: Driver): Converter {
  const isSqlite = driver.engine === 'sqlite';
  if (source.type === 'any') {
    const convert = (type: Column['type'], isUntyped: boolean): Converter =>
      // SQLite keeps a value of any type in any column.
      isSqlite && !isUntyped
        ? bound({ ...target, ...UNSIZED, type }, driver)
        : converter({ ...source, type, isUntyped: isUntyped || target.type === 'text' }, undefined, target, driver);
    const byTag = new Map(Object.entries(ANY_TYPES).map(([tag, type]) => [tag, convert(type, false)]));
    byTag.set(UNTYPED, convert('text', true));
    return (value) => (byTag.get(value[0]) as Converter)(value.slice(1));
  }
  // A column declared as the exported one was takes all that one held, even what its type's name does not promise.
  const isTwin = engine === driver.engine && source.nativeType === target.nativeType;
  if (isTwin || target.type === 'any') return bound({ ...source, nativeType: target.nativeType }, driver);

  if (!source.isUntyped && (source.type === 'binary') !== (target.type === 'binary')) {
    return (value) => {
      throw new BadValue(value, `is of type ${source.type}, and the column of type ${target.nativeType}`);
    };
  }
  const convert = bound(isSqlite ? { ...target, ...UNSIZED } : target, driver);
  if (source.isWallClock && target.type !== 'timestamptz' && target.type !== 'text') {
    return (value) => convert(value.replace(/[+-]\d\d:\d\d\s*$/, ''));
  }
  // In ordinary XML, an empty element is how a number or a date is left out.
  const canBeEmpty = target.type === 'text' || target.type === 'binary';
  return canBeEmpty || engine ? convert : (value) => (value.trim() === '' ? null : convert(value));
}

/** SQLite neither cuts nor rounds to a declared size. */
const UNSIZED = { length: undefined, precision: undefined, scale: undefined };

function bound(column: Column, driver: Driver): Converter {
  const bind = driver.binder(column);
  return (value) => bind(fit(value, column));
}
