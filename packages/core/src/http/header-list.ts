// Headers are kept as names and values in turn. A message has few, so a scan beats building a map.

/** The position of the first header of that name at or after `from`, or -1. */
export function findHeader(headers: readonly string[], name: string, from = 0): number {
  for (let index = from; index < headers.length; index += 2) {
    const candidate = headers[index]!;
    if (candidate.length === name.length && (candidate === name || sameIgnoringCase(candidate, name))) return index;
  }
  return -1;
}

export function firstHeader(headers: readonly string[], name: string): string | null {
  const index = findHeader(headers, name);
  return index < 0 ? null : headers[index + 1]!;
}

export function allHeaders(headers: readonly string[], name: string): string[] {
  const values: string[] = [];
  for (let index = findHeader(headers, name); index >= 0; index = findHeader(headers, name, index + 2)) {
    values.push(headers[index + 1]!);
  }
  return values;
}

export function removeHeader(headers: string[], name: string): void {
  for (let index = findHeader(headers, name); index >= 0; index = findHeader(headers, name, index)) {
    headers.splice(index, 2);
  }
}

/** Each name once, by its lower-case form, with its first spelling. */
export function headerNames(headers: readonly string[]): Map<string, string> {
  const names = new Map<string, string>();
  for (let index = 0; index < headers.length; index += 2) {
    const name = headers[index]!;
    if (!names.has(name.toLowerCase())) names.set(name.toLowerCase(), name);
  }
  return names;
}

/** The values of each name, by its lower-case form. */
export function groupHeaders(headers: readonly string[]): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (let index = 0; index < headers.length; index += 2) {
    const name = headers[index]!.toLowerCase();
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name)!.push(headers[index + 1]!);
  }
  return groups;
}

/** For strings of one length. Most differ in their last character, which spares the two conversions. */
function sameIgnoringCase(a: string, b: string): boolean {
  const last = a.length - 1;
  return (a.charCodeAt(last) | 0x20) === (b.charCodeAt(last) | 0x20) && a.toLowerCase() === b.toLowerCase();
}

/** Whether a later layer adds to an earlier layer's values of this header. It replaces those of all others. */
export function isCumulative(name: string): boolean {
  return /^(?:set-cookie|vary)$/i.test(name);
}
