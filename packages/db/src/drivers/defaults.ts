import { type Column, type Engine, isNumeric, isTimestamp } from '../model.js';
import { NUMBER } from '../values/numbers.js';

const NOW =
  /^(?:current_timestamp|localtimestamp|now|getdate|sysdatetime(?:offset)?)(?:\(\d?\))?$|^datetime\('now'\)$/i;

/** A column's default, where it is a constant or the current time. Other expressions belong to their engine. */
export function parseDefault(sql: unknown): Pick<Column, 'defaultValue' | 'defaultNow'> {
  if (typeof sql !== 'string') return {};
  let text = sql.replace(/::[\w ]+$/, '');
  while (text.startsWith('(') && text.endsWith(')')) text = text.slice(1, -1);
  if (NOW.test(text)) return { defaultNow: true };
  if (NUMBER.test(text) || /^(?:true|false)$/i.test(text)) return { defaultValue: text.toLowerCase() };
  const quoted = /^N?'((?:[^'\\]|'')*)'$/.exec(text);
  return quoted ? { defaultValue: quoted[1].replaceAll("''", "'") } : {};
}

/** No engine binds parameters in DDL, so only defaults that mean the same under every escaping mode are written. */
export function defaultClause({ type, nativeType, defaultValue, defaultNow }: Column, engine: Engine): string {
  if (defaultNow && (isTimestamp(type) || engine === 'sqlite')) {
    if (engine === 'mssql') return type === 'timestamptz' ? ' DEFAULT SYSDATETIMEOFFSET()' : ' DEFAULT SYSDATETIME()';
    return ` DEFAULT CURRENT_TIMESTAMP${engine === 'mysql' ? (/\(\d\)/.exec(nativeType ?? '')?.[0] ?? '') : ''}`;
  }
  if (defaultValue === undefined || /[\\\0]/.test(defaultValue)) return '';
  if (type === 'boolean' && /^(?:true|false|[01])$/.test(defaultValue)) {
    const bit = defaultValue === 'true' || defaultValue === '1' ? '1' : '0';
    return engine === 'postgres' ? ` DEFAULT '${bit}'` : ` DEFAULT ${bit}`;
  }
  if (isNumeric(type)) return NUMBER.test(defaultValue) ? ` DEFAULT ${defaultValue}` : '';
  if (type !== 'text' && type !== 'json') return '';
  const literal = `${engine === 'mssql' ? 'N' : ''}'${defaultValue.replaceAll("'", "''")}'`;
  return engine === 'mysql' && /text|json/i.test(nativeType ?? '') ? ` DEFAULT (${literal})` : ` DEFAULT ${literal}`;
}
