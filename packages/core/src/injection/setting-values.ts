import { IllegalArgumentException } from '../errors/exceptions';
import type { Environment } from '../settings/environment';
import { describeValue } from '../support/describe';

/** A use of `@Value`. */
export interface SettingRequest {
  readonly text: string;
  /** `undefined` if neither the decorator nor the compiler names one. */
  readonly type: unknown;
}

const BOOLEANS = new Map([
  ...['true', 'on', 'yes', '1'].map((word) => [word, true] as const),
  ...['false', 'off', 'no', '0'].map((word) => [word, false] as const),
]);

/** By the name of the type, because a test runner may load the application in another realm. */
const CONVERTERS = new Map<string, (text: string) => unknown>([
  ['String', (text) => text],
  ['Boolean', (text) => BOOLEANS.get(text.trim().toLowerCase())],
  [
    'Number',
    (text) => (text.trim() !== '' && Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER ? Number(text) : undefined),
  ],
  ['BigInt', (text) => (/^\s*-?\d+\s*$/.test(text) ? BigInt(text) : undefined)],
]);

/** @throws an error that names the cause, but never the value, which may be a password */
export function settingValue({ text, type }: SettingRequest, environment: Environment): unknown {
  if (text.includes('#{')) throw new IllegalArgumentException('#{…} expressions are not supported');
  return convertSetting(environment.resolveRequiredPlaceholders(text), type);
}

export function convertSetting(text: string, type: unknown): unknown {
  const name = (type as { name?: string } | undefined)?.name;
  if (Array.isArray(type) || name === 'Array') {
    const items = text.trim() === '' ? [] : text.split(',');
    return items.map((item) => convertSetting(item.trim(), (type as unknown[])[0]));
  }
  const convert = CONVERTERS.get(name ?? 'String');
  if (!convert) throw new IllegalArgumentException(`A setting cannot be converted to ${describeValue(type)}`);
  const value = convert(text);
  if (value !== undefined) return value;
  throw new IllegalArgumentException(`Its value is not a ${name}`);
}
