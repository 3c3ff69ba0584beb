import type { FieldPacket } from 'mysql2';
import { failure } from '../../errors.js';
import type { Column, Table } from '../../model.js';
import { foreignKeysFrom, keysFrom, pluck } from '../catalog.js';
import { parseDefault } from '../defaults.js';
import type { Driver } from '../driver.js';
import { typeOf } from './types.js';

/** The comment on a DATETIME column that holds instants. */
export const UTC_MARK = 'Instants in UTC';

export const OF_TABLE = 'TABLE_SCHEMA = DATABASE() AND TABLE_NAME = ?';

const COLUMNS = `
  SELECT COLUMN_NAME, CAST(COLUMN_TYPE AS CHAR), IS_NULLABLE, CAST(COLUMN_DEFAULT AS CHAR), EXTRA,
    CAST(COLUMN_COMMENT AS CHAR), COLLATION_NAME
  FROM information_schema.COLUMNS WHERE ${OF_TABLE} ORDER BY ORDINAL_POSITION`;

const KEYS = `
  SELECT INDEX_NAME, INDEX_NAME = 'PRIMARY', COLUMN_NAME FROM information_schema.STATISTICS
  WHERE ${OF_TABLE} AND NON_UNIQUE = 0 ORDER BY INDEX_NAME, SEQ_IN_INDEX`;

const FOREIGN_KEYS = `
  SELECT k.CONSTRAINT_NAME, k.COLUMN_NAME, k.REFERENCED_TABLE_NAME, k.REFERENCED_COLUMN_NAME, r.DELETE_RULE,
    r.UPDATE_RULE, 0
  FROM information_schema.KEY_COLUMN_USAGE k JOIN information_schema.REFERENTIAL_CONSTRAINTS r
    ON r.CONSTRAINT_SCHEMA = DATABASE() AND r.TABLE_NAME = ? AND r.CONSTRAINT_NAME = k.CONSTRAINT_NAME
  WHERE k.TABLE_SCHEMA = DATABASE() AND k.TABLE_NAME = ? AND k.REFERENCED_TABLE_SCHEMA = DATABASE()
  ORDER BY k.CONSTRAINT_NAME, k.ORDINAL_POSITION`;

const CHECKS = `
  SELECT CHECK_CLAUSE FROM information_schema.CHECK_CONSTRAINTS WHERE CONSTRAINT_SCHEMA = DATABASE() AND TABLE_NAME = ?`;

export async function describeTable(driver: Driver, name: string, isMariaDb: boolean): Promise<Table | undefined> {
  const rows = await driver.query(COLUMNS, [name]);
  if (rows.length === 0) return undefined;
  // MariaDB's JSON is a LONGTEXT with a check.
  const checks = isMariaDb ? pluck(await driver.query(CHECKS, [name]), 0) : [];
  const columns = rows.map(([column, declared, nullable, fallback, extra, comment, collation]): Column => {
    const isJson = checks.includes(`json_valid(${driver.quote(String(column))})`);
    const nativeType = isJson ? 'json' : `${declared}${collation ? ` COLLATE ${collation}` : ''}`;
    const type = typeOf(nativeType);
    if (type.type === 'timestamp' && comment === UTC_MARK) type.type = 'timestamptz';
    // MariaDB reports every default as SQL, and MySQL a constant as its bare value.
    const isSql = isMariaDb || fallback === null || String(extra).includes('DEFAULT_GENERATED');
    return {
      name: String(column),
      ...type,
      ...(isSql ? parseDefault(fallback) : { defaultValue: String(fallback) }),
      nativeType,
      nullable: nullable === 'YES',
      autoIncrement: String(extra).includes('auto_increment'),
      generated: /(?:VIRTUAL|STORED) GENERATED/.test(String(extra)),
    };
  });
  const keys = keysFrom(await driver.query(KEYS, [name]));
  // A key on an expression has no column.
  const uniqueKeys = keys.uniqueKeys.filter((key) => key.every((part) => columns.some((c) => c.name === part)));
  const foreignKeys = foreignKeysFrom(await driver.query(FOREIGN_KEYS, [name, name]));
  return { name, columns, ...keys, uniqueKeys, foreignKeys };
}

/** By the protocol's column type. */
const FIELD_TYPES: Record<number, string> = {
  0: 'decimal',
  1: 'tinyint',
  2: 'smallint',
  3: 'int',
  4: 'float',
  5: 'double',
  6: 'longtext',
  7: 'timestamp',
  8: 'bigint',
  9: 'mediumint',
  10: 'date',
  11: 'time',
  12: 'datetime',
  13: 'year',
  16: 'bit',
  245: 'json',
  246: 'decimal',
};
const VECTOR = 242;
const GEOMETRY = 255;
const BINARY_CHARSET = 63;
const UNSIGNED_FLAG = 32;

export function describeField({
  name,
  columnType = 0,
  columnLength,
  characterSet,
  flags,
  decimals,
}: FieldPacket): Column {
  if (columnType === GEOMETRY || columnType === VECTOR) {
    const hint = 'Select it as text or bytes, as with ST_AsText or CAST(… AS BINARY).';
    throw failure('unsupported-type', `The query's column "${name}" is a geometry or a vector`, hint);
  }
  let nativeType = FIELD_TYPES[columnType] ?? (characterSet === BINARY_CHARSET ? 'longblob' : 'longtext');
  if (nativeType.includes('time')) nativeType += `(${Math.min(6, decimals)})`;
  if (nativeType === 'bit' || nativeType === 'tinyint') nativeType += `(${columnLength})`;
  if (nativeType.includes('int') && Number(flags) & UNSIGNED_FLAG) nativeType += ' unsigned';
  // A bare `decimal` would be declared without a fraction.
  return { name, ...typeOf(nativeType), nativeType: nativeType === 'decimal' ? undefined : nativeType, nullable: true };
}
