const TOKEN_CHARACTERS = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w!#$%&'*+.^`|~-]/.test(String.fromCharCode(code))),
);

/** Whether `text` can name a header, a cookie or a method (RFC 9110, section 5.6.2). */
export function isToken(text: unknown): text is string {
  if (typeof text !== 'string' || text === '') return false;
  for (let index = 0; index < text.length; index++) if (!TOKEN_CHARACTERS[text.charCodeAt(index)]) return false;
  return true;
}

/** Whether a header can carry `value`, and it is ASCII. Entering a regular expression would cost more than this loop. */
export function isAsciiValue(value: string): boolean {
  for (let index = 0; index < value.length; index++) {
    const code = value.charCodeAt(index);
    if (code > 126 || (code < 32 && code !== 9)) return false;
  }
  return true;
}

/** Whether a header can carry `value`, with one byte for each character. */
export function isLatin1Value(value: string): boolean {
  return /^[\t -~\x80-\xff]*$/.test(value);
}

/**
 * Trims only spaces and tabs, as browsers do. With `trim()`, a name that starts with a Unicode space would pass for
 * one that starts with `__Host-`, which no other domain may set.
 */
export function trimBlanks(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && isBlank(text.charCodeAt(start))) start++;
  while (end > start && isBlank(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

function isBlank(code: number): boolean {
  return code === 0x20 || code === 0x09;
}

/** The members of a comma-separated header, across all of its lines. */
export function membersOf(lines: readonly string[]): string[] {
  return lines.flatMap((line) => line.split(',').map((member) => member.trim())).filter((member) => member !== '');
}
