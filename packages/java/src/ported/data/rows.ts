import type { ResultSet } from 'servletry/data';
import { columnAs as readColumn } from 'servletry/data/internal';
import type { JavaClass } from '../classes';
import '../value-types';

/** `getObject(column, type)`. `null` stays. */
export function columnAs<T>(rs: ResultSet, column: number | string, type: JavaClass<T>): T {
  return readColumn(rs, typeof column === 'number' ? column : rs.findColumn(column), type) as T;
}

/** The row mapper for a query of one column. */
export function singleColumn<T>(type: JavaClass<T>): (rs: ResultSet) => T {
  return (rs) => columnAs(rs, 1, type);
}

/** A row of `queryForList`. As in Spring, the case of a column's name does not matter. */
export function rowAsMap(row: Readonly<Record<string, unknown>>): Map<string, unknown> {
  const map = new Map(Object.entries(row));
  const keyFor = (name: string): string =>
    Object.keys(row).find((key) => key.toLowerCase() === String(name).toLowerCase()) ?? name;
  return Object.defineProperties(map, {
    get: { value: (name: string): unknown => Map.prototype.get.call(map, keyFor(name)) },
    has: { value: (name: string): boolean => Map.prototype.has.call(map, keyFor(name)) },
  });
}
