import type { Class } from 'servletry';
import { fieldTypes, methodPropertiesOf, usesByProperty, valueForms, writeProperty } from 'servletry/internal/beans';
import { describeValue } from 'servletry/internal/support';
import { columnAs } from '../jdbc/column-as';
import type { ResultSet } from '../jdbc/result-set';
import { DataAccessException } from './exceptions';

interface Property {
  readonly name: string;
  /** From `@Field`, the initial value, or else the declared type. */
  readonly type: unknown;
  /** It starts as a number or a boolean, as Java's primitives do, which cannot be null. */
  readonly isPrimitive: boolean;
}

/** `first_name`, `FIRSTNAME` and `firstName` are one name. */
export function looseName(name: string): string {
  return name.replace(/[_ ]/g, '').toLowerCase();
}

/** Makes an instance for each row, and sets the property that is named like each column: `first_name` is `firstName`. */
export class BeanPropertyRowMapper<T extends object> {
  readonly #type: Class<T>;
  #properties: Map<string, Property> | undefined;

  constructor(type: Class<T>) {
    this.#type = type;
  }

  static newInstance<T extends object>(type: Class<T>): BeanPropertyRowMapper<T> {
    return new BeanPropertyRowMapper(type);
  }

  mapRow(rs: ResultSet, _rowNum?: number): T {
    const bean = new this.#type();
    const properties = (this.#properties ??= propertiesOf(this.#type, bean));
    const meta = rs.getMetaData();
    let matches = 0;
    for (let index = 1; index <= meta.getColumnCount(); index++) {
      const property = properties.get(looseName(meta.getColumnLabel(index)));
      if (!property) continue;
      matches++;
      const value = columnAs(rs, index, property.type);
      if (value !== null || !property.isPrimitive) writeProperty(bean, property.name, value);
    }
    if (matches > 0) return bean;
    throw new DataAccessException(
      `No column is named like a property of ${describeValue(this.#type)}. Give its fields initial values or setters.`,
    );
  }
}

function propertiesOf(type: Class, bean: object): Map<string, Property> {
  const methods = methodPropertiesOf(type);
  const given = usesByProperty(fieldTypes, type);
  const writable = [...methods.values()].filter(({ write }) => write).map(({ name }) => name);
  // The setters come last, so that one takes the place of its field, such as `_name`.
  return new Map(
    [...Object.keys(bean), ...writable].map((name) => {
      const initial: unknown = Reflect.get(bean, name) ?? Reflect.get(bean, `_${name}`);
      const declared: unknown = Reflect.getMetadata('design:type', bean, name);
      const isPrimitive = typeof initial === 'number' || typeof initial === 'boolean';
      return [
        looseName(name),
        { name, type: given.get(name)?.at(-1)?.value ?? initial?.constructor ?? declared, isPrimitive },
      ];
    }),
  );
}
