import { valueForms } from 'servletry/internal/beans';
import { isColumnType } from './cells';
import type { ResultSet } from './result-set';

/** A column as a value of a class, which may be an enum or another type of a ported application. */
export function columnAs(rs: ResultSet, index: number, type: unknown): unknown {
  if (isColumnType(type)) return rs.getObject(index, type);
  const form = typeof type === 'function' ? valueForms.get(type) : undefined;
  const parse = form?.parse ?? (type as { fromString?(text: string): unknown } | undefined)?.fromString?.bind(type);
  const value = rs.getObject(index);
  if (!parse || value === null) return value;
  if (form?.clock && value instanceof Date)
    return form.clock.from(new Date(value.getTime() - value.getTimezoneOffset() * 60_000));
  return parse(rs.getString(index)!);
}
