import { types } from 'node:util';
import { fieldTypes, methodPropertiesOf, usesByProperty, valueForms } from 'servletry/internal/beans';
import { messageOf } from 'servletry/internal/support';
import { BigDecimal } from '../runtime/big-decimal';
import { Enum } from '../runtime/enums';
import { SimpleDateFormat } from '../runtime/formats';
import { LocalValue } from '../runtime/local-times';
import { toText, unboxed } from '../runtime/objects';
import { decimalMethods } from '../runtime/signatures';
import { doubleText, floatText } from '../runtime/numbers';
import type { JavaClass } from './classes';
import { namedError } from './marks';

const MAX_DEPTH = 255;
const HTML_SIGNS = /[<>&='\u2028\u2029]/g;

/** Gson writes an object's fields, and Jackson's `ObjectMapper` its getters. */
export class JsonMapper {
  #hasNulls: boolean;
  #escapesHtml: boolean;
  #dates: SimpleDateFormat | null;
  #indent = '';

  constructor(private readonly library: 'Gson' | 'Jackson') {
    this.#escapesHtml = library === 'Gson';
    this.#hasNulls = library === 'Jackson';
    this.#dates = library === 'Gson' ? new SimpleDateFormat('MMM d, yyyy, h:mm:ss a') : null;
  }

  serializeNulls(): this {
    this.#hasNulls = true;
    return this;
  }

  disableHtmlEscaping(): this {
    this.#escapesHtml = false;
    return this;
  }

  setPrettyPrinting(): this {
    this.#indent = '  ';
    return this;
  }

  setDateFormat(pattern: string): this {
    this.#dates = new SimpleDateFormat(pattern);
    return this;
  }

  write(value: unknown): string {
    return this.#write(value, 0);
  }

  /** @param type A class, whose `@Field` decorators give the types of its fields. */
  read<T>(text: string, type: JavaClass<T>): T {
    try {
      return this.#read(JSON.parse(text.trim() || 'null'), type, 0) as T;
    } catch (error) {
      throw namedError(
        this.library === 'Gson' ? 'JsonSyntaxException' : 'JsonProcessingException',
        messageOf(error),
        error,
      );
    }
  }

  #write(value: unknown, depth: number): string {
    if (depth > MAX_DEPTH)
      throw new RangeError(`The object refers to itself, or nests deeper than ${MAX_DEPTH} levels`);
    if (value == null) return 'null';
    if (typeof value === 'string' || value instanceof LocalValue) return this.#quote(String(value));
    if (value instanceof Enum) return this.#quote(value.name());
    if (typeof value !== 'object' || value instanceof Number || value instanceof BigDecimal) return toText(value);
    if (types.isDate(value)) return this.#dates ? this.#quote(this.#dates.format(value)) : String(value.getTime());
    if ('toJSON' in value) return this.#write((value.toJSON as () => unknown)(), depth + 1);
    const wrap = (open: string, items: string[], close: string): string => {
      const newLine = (level: number): string =>
        this.#indent && items.length > 0 ? `\n${this.#indent.repeat(level)}` : '';
      return `${open}${items.map((item) => newLine(depth + 1) + item).join(',')}${newLine(depth)}${close}`;
    };
    if (Symbol.iterator in value && !types.isMap(value))
      return wrap(
        '[',
        Array.from(value as Iterable<unknown>, (item) => this.#write(item, depth + 1)),
        ']',
      );
    const members = this.#membersOf(value).filter(([, member]) => this.#hasNulls || member != null);
    const pairs = members.map(([name, member]) => {
      const getter: unknown = Reflect.get(value, `get${name.charAt(0).toUpperCase()}${name.slice(1)}`);
      const decimal = typeof member === 'number' ? decimalMethods.get(getter as object) : undefined;
      const text = decimal
        ? (decimal === 'float' ? floatText : doubleText)(member as number)
        : this.#write(member, depth + 1);
      return `${this.#quote(name)}:${this.#indent && ' '}${text}`;
    });
    return wrap('{', pairs, '}');
  }

  #membersOf(value: object): [string, unknown][] {
    if (types.isMap(value)) return Array.from(value, ([key, member]) => [toText(key), member]);
    // A field that shared its name with a method has got an underscore.
    const fields = Object.entries(value).map(([name, member]): [string, unknown] => [
      name.slice(1) in value ? name.replace(/^_/, '') : name,
      member,
    ]);
    const getters = [...methodPropertiesOf(value.constructor as JavaClass<object>).values()].filter(({ read }) => read);
    if (this.library === 'Gson' || getters.length === 0) return fields;
    const place = (name: string): number => fields.findIndex(([field]) => field === name) + 1 || fields.length + 1;
    return getters.sort((a, b) => place(a.name) - place(b.name)).map(({ name, read }) => [name, read!(value)]);
  }

  #quote(text: string): string {
    const escape = (sign: string): string => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`;
    return this.#escapesHtml ? JSON.stringify(text).replace(HTML_SIGNS, escape) : JSON.stringify(text);
  }

  #read(json: unknown, given: unknown, depth: number): unknown {
    if (depth > MAX_DEPTH) throw new RangeError(`The JSON nests deeper than ${MAX_DEPTH} levels`);
    const type: unknown = typeof given === 'function' && !given.prototype ? given() : given;
    if (json === null) return null;
    const expect = (fits: boolean, what: string): void => {
      if (!fits) throw new TypeError(`Expected ${what}`);
    };
    if (Array.isArray(type) || type === Array || (type === Object && Array.isArray(json))) {
      expect(Array.isArray(json), 'an array');
      return (json as unknown[]).map((item) => this.#read(item, (type as unknown[])[0] ?? Object, depth + 1));
    }
    if (type === Object && typeof json !== 'object') return json;
    const parse = this.#parserOf(type as JavaClass);
    expect(
      parse ? typeof json !== 'object' : typeof json === 'object' && !Array.isArray(json),
      parse ? 'a plain value' : 'an object',
    );
    if (parse) return parse(String(json));
    const entries = Object.entries(json as object);
    if (type === Map || type === Object)
      return new Map(entries.map(([key, item]) => [key, this.#read(item, Object, depth + 1)]));
    const [bean, fields] = [new (type as new () => object)(), usesByProperty(fieldTypes, type as JavaClass<object>)];
    for (const [name, item] of entries) {
      const use = fields.get(name)?.at(-1);
      if (!use && this.library === 'Jackson') throw new TypeError(`Unrecognized field "${name}"`);
      const before: unknown = use && Reflect.get(bean, use.name!);
      if (!use || (item === null && ['number', 'boolean'].includes(typeof before))) continue;
      const value = unboxed(this.#read(item, use.value, depth + 1));
      Reflect.set(bean, use.name!, types.isSet(before) && value ? new Set(value as unknown[]) : value);
    }
    return bean;
  }

  #parserOf(type: JavaClass): ((text: string) => unknown) | undefined {
    if ((type as unknown) === String) return String;
    if ((type as unknown) === Boolean) return (text) => text === 'true';
    if ((type as unknown) === Date) return (text) => this.#dates?.parse(text) ?? new Date(Number(text) || text);
    return valueForms.get(type)?.parse ?? (type as { fromString?(text: string): unknown }).fromString?.bind(type);
  }
}
