/** V8 copies a shorter piece of a string by itself. */
const SHORTEST_SLICE = 13;

/** The same text, with no tie to a longer string that it was cut from. V8 would keep all of that alive for its sake. */
export function ownCopy(text: string): string {
  return text.length < SHORTEST_SLICE ? text : ` ${text}`.slice(1);
}
