import { simpleName } from '../support/strings';
import type { Element } from '../webxml/element';
import type { Merge } from '../webxml/merging';
import type { ValueProvider } from './providers';

const signed = (bits: number) => (value: Element) => value.integer(-(2 ** (bits - 1)), 2 ** (bits - 1) - 1);

const CONVERTERS = new Map<string, (value: Element, merge: Merge) => unknown>([
  ['String', (value) => value.text()],
  ['Boolean', (value) => value.boolean()],
  ['Byte', signed(8)],
  ['Short', signed(16)],
  ['Integer', signed(32)],
  ['Long', (value) => value.integer(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER)],
  ['Float', decimal],
  ['Double', decimal],
  ['Character', character],
  ['Class', (value, { classes }) => classes.find(value)],
]);

/** Each entry becomes a provider, ahead of those of the options so that they can replace it. */
export function mergeEnvEntries(merge: Merge): void {
  const entries = merge.webApp.byKey('env-entry', 'env-entry-name', (name) => name.replace(/^java:comp\/env\//, ''));
  const providers = [...entries].map(([name, entry]): ValueProvider => {
    const targets = injectionTargets(entry, merge);
    return { provide: name, useValue: valueOf(entry, merge), targets };
  });
  merge.deployment.providers.unshift(...providers);
}

export function injectionTargets(entry: Element, { classes }: Merge): ValueProvider['targets'] {
  return entry.all('injection-target').flatMap((target) => {
    const type = classes.find(target.required('injection-target-class'));
    const property = target.required('injection-target-name')?.word();
    return type && property !== undefined ? { type, property } : [];
  });
}

function valueOf(entry: Element, merge: Merge): unknown {
  const [type, value] = [entry.optional('env-entry-type'), entry.optional('env-entry-value')];
  const typeName = type?.word() ?? 'String';
  const convert = CONVERTERS.get(simpleName(typeName));
  if (convert) return value && convert(value, merge);
  // Any class of the application's own is an enum, and the values of enums are strings here.
  const text = value?.text();
  if (typeName.includes('.') && !/^java\.(lang|math)\./.test(typeName)) return text;
  const remedy = `Use an enum, or a class of java.lang: ${[...CONVERTERS.keys()].join(', ')}.`;
  return type!.reject(`is ${JSON.stringify(typeName)}`, remedy);
}

function decimal(value: Element): number | undefined {
  const text = value.text();
  const isDecimal = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?[fd]?$/i.test(text);
  if (isDecimal) return Number.parseFloat(text);
  return value.reject(`is ${JSON.stringify(text)}`, 'Give it a number with a decimal point, such as 0.19.');
}

function character(value: Element): string | undefined {
  const text = value.text();
  return text.length === 1 ? text : value.reject(`is ${JSON.stringify(text)}`, 'Give it one character.');
}
