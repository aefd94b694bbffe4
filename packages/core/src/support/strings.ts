/** V8 copies a shorter piece of a string by itself. */
const SHORTEST_SLICE = 13;

/** The same text, with no tie to a longer string that it was cut from. V8 would keep all of that alive for its sake. */
export function ownCopy(text: string): string {
  return text.length < SHORTEST_SLICE ? text : ` ${text}`.slice(1);
}

/** `CartServlet` for `com.example.web.CartServlet`, and for the nested `com.example.Shop$CartServlet`. */
export function simpleName(javaName: string): string {
  return javaName.replace(/^.*[.$](?=.)/s, '');
}

/**
 * The index of the brace that closes the one at `start`, or -1.
 * @param escape A character that hides the one after it.
 */
export function closingBrace(text: string, start: number, escape?: string): number {
  for (let [index, depth] = [start, 0]; index < text.length; index++) {
    if (text[index] === escape) index++;
    else if (text[index] === '{') depth++;
    else if (text[index] === '}' && --depth === 0) return index;
  }
  return -1;
}

/** As `java.beans.Introspector` does it: `Owner` gives `owner`, and `URL` stays. */
export function decapitalize(name: string): string {
  return /^\p{Lu}{2}/u.test(name) ? name : name.charAt(0).toLowerCase() + name.slice(1);
}
