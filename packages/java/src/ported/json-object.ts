import { messageOf } from 'servletry/internal/support';
import { parseDouble, toInt, toLong } from '../runtime/numbers';
import { toText } from '../runtime/objects';
import { hashMap } from '../runtime/ordered-collections';
import { JsonMapper } from './json';
import { namedError } from './marks';

// The objects of org.json.

function parse(text: string, isArray: boolean): object {
  const revive = (_: string, value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.reduce((array: JSONArray, item) => array.put(item), new JSONArray());
    return Object.entries(value).reduce((object, [key, item]) => object.put(key, item), new JSONObject());
  };
  try {
    const value: unknown = JSON.parse(text, revive);
    if (value instanceof (isArray ? JSONArray : JSONObject)) return value.toJSON();
    throw new TypeError(`The text is no JSON ${isArray ? 'array' : 'object'}`);
  } catch (error) {
    throw namedError('JSONException', messageOf(error), error);
  }
}

abstract class JsonValues {
  abstract opt(key: unknown): unknown;
  abstract toJSON(): object;

  get(key: unknown): unknown {
    return this.#checked(key, () => true);
  }

  getString(key: unknown): string {
    return this.#checked(key, (value) => typeof value === 'string');
  }

  optString(key: unknown, fallback = ''): string {
    return toText(this.opt(key) ?? fallback);
  }

  getDouble(key: unknown): number {
    return parseDouble(String(this.#checked(key, (value) => /^-?[\d.]+(e[+-]?\d+)?$/i.test(String(value)))));
  }

  getInt(key: unknown): number {
    return toInt(this.getDouble(key));
  }

  getLong(key: unknown): number {
    return toLong(this.getDouble(key));
  }

  getBoolean(key: unknown): boolean {
    return String(this.#checked(key, (value) => /^(true|false)$/.test(String(value)))) === 'true';
  }

  getJSONObject(key: unknown): JSONObject {
    return this.#checked(key, (value) => value instanceof JSONObject);
  }

  getJSONArray(key: unknown): JSONArray {
    return this.#checked(key, (value) => value instanceof JSONArray);
  }

  toString(): string {
    return new JsonMapper('Jackson').write(this);
  }

  #checked<T>(key: unknown, fits: (value: unknown) => boolean): T {
    const value = this.opt(key);
    if (value !== null && fits(value)) return value as T;
    throw namedError('JSONException', `${JSON.stringify(key)} ${value === null ? 'is not found' : 'has another type'}`);
  }
}

export class JSONObject extends JsonValues {
  readonly #members: Map<unknown, unknown>;

  constructor(text?: string) {
    super();
    this.#members = text === undefined ? hashMap() : (parse(text, false) as Map<unknown, unknown>);
  }

  /** `null` removes the key. */
  put(key: string, value: unknown): this {
    if (value == null) this.#members.delete(key);
    else this.#members.set(key, value);
    return this;
  }

  opt(key: unknown): unknown {
    return this.#members.get(key) ?? null;
  }

  has(key: string): boolean {
    return this.#members.has(key);
  }

  length(): number {
    return this.#members.size;
  }

  toJSON(): object {
    return this.#members;
  }
}

export class JSONArray extends JsonValues {
  readonly #items: unknown[];

  constructor(text?: string) {
    super();
    this.#items = text === undefined ? [] : (parse(text, true) as unknown[]);
  }

  put(value: unknown): this {
    this.#items.push(value);
    return this;
  }

  opt(index: unknown): unknown {
    return this.#items[Number(index)] ?? null;
  }

  length(): number {
    return this.#items.length;
  }

  toJSON(): object {
    return this.#items;
  }
}
